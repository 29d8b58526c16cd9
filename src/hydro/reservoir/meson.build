hydro_sources += files(
  'fr-reservoir-units.c',
  'fr-reservoir.c',
)
