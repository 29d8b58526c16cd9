analysis_sources += files('fr-read.c', 'fr-stations.c')
