numeric_tests += files('test-mle.c', 'test-posterior.c')
verifiers += files('verify-30-bayes.c')
