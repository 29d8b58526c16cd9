hydro_sources += files('fr-peaks.c')
