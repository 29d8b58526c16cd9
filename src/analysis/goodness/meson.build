analysis_sources += files('fr-goodness.c')
