numeric_tests += files('test-peaks.c')
