numeric_tests += files('test-ema.c', 'test-low-outliers.c')
product_tests += files('test-bulletin-17c.c', 'test-evidence.c', 'test-promise.c')
verifiers += files('../bench/verify-20-simulation.c', 'verify-40-bulletin-17c.c', 'verify-50-promise.c')
