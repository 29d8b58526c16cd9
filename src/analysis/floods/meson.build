analysis_sources += files('fr-design.c')
