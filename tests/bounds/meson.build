numeric_tests += files('test-envelope.c', 'test-peaks.c')
product_tests += files('test-bounds.c')
verifiers += files('verify-60-bounds.c')
