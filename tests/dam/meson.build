numeric_tests += files('test-copula.c', 'test-reservoir.c', 'test-levels.c')
