project_sources += files(
  'fr-dam-files.c',
  'fr-dam-project.c',
  'fr-dam-settings.c',
  'fr-reservoir-settings.c',
)
