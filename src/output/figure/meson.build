output_deps += [dependency('plplot'), dependency('pangocairo')]
output_sources += files(
  'fr-figure-style.c',
)
