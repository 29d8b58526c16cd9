project_sources = files(
  'fr-project-file.c',
  'fr-project.c',
  'fr-record-xml.c',
  'fr-setting.c',
  'fr-value.c',
  'fr-xml.c',
  'settings/fr-bounds-settings.c',
  'settings/fr-design-settings.c',
  'settings/fr-figure-settings.c',
  'settings/fr-model-settings.c',
  'settings/fr-promise-settings.c',
  'settings/fr-record-settings.c',
  'settings/fr-report-settings.c',
)
subdir('dam')

project_includes = include_directories('.', 'dam')
project_dep = declare_dependency(
  link_with: static_library('project', project_sources, include_directories: project_includes,
    dependencies: import_dep),
  include_directories: project_includes,
  dependencies: import_dep,
)
