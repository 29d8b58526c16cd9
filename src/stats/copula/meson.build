stats_sources += files(
  'fr-archimedean.c',
  'fr-clayton.c',
  'fr-copula.c',
  'fr-elliptical.c',
  'fr-frank.c',
  'fr-gumbel-copula.c',
  'fr-joe.c',
)
