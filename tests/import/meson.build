numeric_tests += files('test-years.c')
product_tests += files('test-import.c', 'test-import-formats.c', 'test-import-index.c')
