analysis_sources += files(
  'fr-dam.c',
)
