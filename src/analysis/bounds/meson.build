analysis_sources += files('fr-bounds.c', 'fr-thresholds.c')
