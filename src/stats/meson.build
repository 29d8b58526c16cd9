stats_folders = ['b17c', 'bounds', 'copula', 'likelihood']
stats_sources = files(
  'dist/fr-birnbaum-saunders.c',
  'dist/fr-gamma-dist.c',
  'dist/fr-gev.c',
  'dist/fr-glo.c',
  'dist/fr-gpa.c',
  'dist/fr-invgauss.c',
  'dist/fr-lcv.c',
  'dist/fr-ln3.c',
  'dist/fr-lognormal.c',
  'dist/fr-pearson.c',
  'dist/fr-reduced.c',
  'dist/fr-weibull.c',
  'fr-bootstrap.c',
  'fr-correction.c',
  'fr-costs.c',
  'fr-dist.c',
  'fr-ellipse.c',
  'fr-ensemble-flood.c',
  'fr-ensemble.c',
  'fr-lmoment-draws.c',
  'fr-lmoments.c',
  'fr-model.c',
  'fr-moment-fits.c',
  'fr-positions.c',
  'fr-predictive.c',
  'fr-ranking.c',
  'fr-record-tests.c',
  'fr-sample.c',
  'fr-simulate.c',
)
foreach folder : stats_folders
  subdir(folder)
endforeach

stats_includes = include_directories('.', stats_folders)
stats_dep = declare_dependency(
  link_with: static_library('stats', stats_sources, include_directories: stats_includes,
    dependencies: math_dep),
  include_directories: stats_includes,
  dependencies: math_dep,
)
