product_tests += files('test-saving.c')
