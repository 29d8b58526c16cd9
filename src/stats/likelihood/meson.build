stats_sources += files('fr-mle.c', 'fr-posterior.c')
