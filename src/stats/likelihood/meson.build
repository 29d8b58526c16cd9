stats_sources += files(
  'fr-criteria.c',
  'fr-edf.c',
  'fr-family.c',
  'fr-importance.c',
  'fr-likelihood.c',
  'fr-mle.c',
  'fr-newton.c',
  'fr-posterior.c',
  'fr-prior.c',
  'fr-proposal.c',
  'fr-search.c',
  'fr-surface.c',
)
