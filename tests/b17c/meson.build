numeric_tests += files('test-ema.c', 'test-low-outliers.c')
product_tests += files('test-bulletin-17c.c', 'test-evidence.c')
