output_folders = ['figure', 'report']
output_deps = [analysis_dep]
output_sources = files(
  'fr-csv.c',
  'fr-json.c',
  'fr-process.c',
  'fr-terminal.c',
)
foreach folder : output_folders
  subdir(folder)
endforeach

output_includes = include_directories('.', output_folders)
output_dep = declare_dependency(
  link_with: static_library('output', output_sources, include_directories: output_includes,
    dependencies: output_deps),
  include_directories: output_includes,
  dependencies: output_deps,
)
