product_tests += files('test-drawing.c', 'test-storm.c')
