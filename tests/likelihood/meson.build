numeric_tests += files('test-mle.c')
