analysis_sources += files('fr-bounds.c')
