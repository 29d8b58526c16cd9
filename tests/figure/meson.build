product_tests += files('test-drawing.c', 'test-examples.c', 'test-export.c', 'test-storm.c')

if not get_option('numerics_only')
  benchmark('figure', executable('bench-figure', 'bench-figure.c', dependencies: product_support_dep), env: test_env)
endif
