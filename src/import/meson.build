import_deps = [
  hydro_dep,
  dependency('libxml-2.0', include_type: 'system'),
  dependency('libarchive', include_type: 'system'),
  dependency('freexl', include_type: 'system'),
]
import_sources = files('fr-import.c')
import_dep = declare_dependency(
  link_with: static_library('import', import_sources, dependencies: import_deps),
  include_directories: '.',
  dependencies: import_deps,
)
