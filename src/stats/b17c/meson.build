stats_sources += files('fr-ema.c', 'fr-low-outliers.c')
