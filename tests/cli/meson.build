product_tests += files('test-commands.c', 'test-languages.c', 'test-side-inputs.c', 'test-stations.c')
