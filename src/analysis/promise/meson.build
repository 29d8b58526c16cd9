analysis_sources += files('fr-promise-prose.c', 'fr-promise.c', 'fr-trial.c')
