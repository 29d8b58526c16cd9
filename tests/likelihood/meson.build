numeric_tests += files('test-mle.c', 'test-posterior.c')
product_tests += files('test-goodness.c')
verifiers += files('verify-30-bayes.c')
