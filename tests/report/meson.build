product_tests += files('test-report-tables.c', 'test-report.c')
