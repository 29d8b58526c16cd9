analysis_sources += files('fr-goodness-figures.c', 'fr-goodness-prose.c', 'fr-goodness.c')
