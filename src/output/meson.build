# Apart from fr-config.h, so that another prefix recompiles one file.
folders = configuration_data()
folders.set_quoted('FR_DATA_DIR', get_option('prefix') / get_option('datadir') / 'freshet')
folders.set_quoted('FR_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'fr-folders.h', configuration: folders)

output_folders = ['figure', 'report']
output_deps = [analysis_dep]
output_sources = files(
  'fr-csv.c',
  'fr-json.c',
  'fr-place.c',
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
