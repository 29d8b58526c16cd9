analysis_sources += files('fr-promise.c')
