stats_sources += files(
  'fr-ema-limits.c',
  'fr-ema-moments.c',
  'fr-ema-variance.c',
  'fr-ema.c',
  'fr-linear.c',
  'fr-low-outliers.c',
)
