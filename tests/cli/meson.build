product_tests += files('test-commands.c')
