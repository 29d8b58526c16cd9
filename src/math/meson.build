configure_file(output: 'fr-config.h', configuration: config)

math_deps = [
  dependency('glib-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('gsl', version: '>= 2.6', include_type: 'system'),
  dependency('intl'),
  cc.find_library('m', required: false),
]
math_sources = files(
  'fr-chebyshev.c',
  'fr-error.c',
  'fr-file.c',
  'fr-gamma-block.c',
  'fr-gamma.c',
  'fr-inverse.c',
  'fr-job.c',
  'fr-minimise.c',
  'fr-number.c',
  'fr-order.c',
  'fr-parallel.c',
  'fr-quadrature.c',
  'fr-random.c',
  'fr-root.c',
  'fr-text.c',
  'fr-warnings.c',
)
math_dep = declare_dependency(
  link_with: static_library('math', math_sources, dependencies: math_deps),
  include_directories: '.',
  dependencies: math_deps,
)
