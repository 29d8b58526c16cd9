analysis_sources += files(
  'fr-read-tables.c',
  'fr-read.c',
  'fr-record-figures.c',
  'fr-stations-figure.c',
  'fr-stations.c',
)
