numeric_tests += files('test-mle.c', 'test-posterior.c')
