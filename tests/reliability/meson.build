product_tests += files('test-saving.c', 'test-regions.c')
