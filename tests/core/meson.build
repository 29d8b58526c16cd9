numeric_tests += files('test-dist.c', 'test-ensemble.c', 'test-record-tests.c', 'test-uncode.c')
product_tests += files('test-project.c')
verifiers += files('verify-10-uncode.c')
