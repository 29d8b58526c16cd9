numeric_tests += files('test-dist.c')
