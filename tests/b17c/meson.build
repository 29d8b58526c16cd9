numeric_tests += files('test-low-outliers.c')
