stats_sources += files(
  'fr-anova.c',
  'fr-condense.c',
  'fr-envelope.c',
  'fr-glue.c',
  'fr-info-gap.c',
)
