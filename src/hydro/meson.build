hydro_folders = ['peaks', 'reservoir']
hydro_sources = files(
  'fr-annual.c',
  'fr-record.c',
  'fr-time.c',
  'fr-unit.c',
)
foreach folder : hydro_folders
  subdir(folder)
endforeach

hydro_includes = include_directories('.', hydro_folders)
hydro_dep = declare_dependency(
  link_with: static_library('hydro', hydro_sources, include_directories: hydro_includes,
    dependencies: stats_dep),
  include_directories: hydro_includes,
  dependencies: stats_dep,
)
