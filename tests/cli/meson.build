product_tests += files('test-commands.c', 'test-stations.c')
