numeric_tests += files('test-copula.c', 'test-reservoir.c', 'test-levels.c')
product_tests += files('test-dam.c', 'test-route.c')
verifiers += files('verify-70-dam.c')
