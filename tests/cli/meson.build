product_tests += files('test-commands.c', 'test-languages.c', 'test-stations.c')
