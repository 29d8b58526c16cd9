numeric_tests += files('test-years.c')
product_tests += files('test-import.c', 'test-import-formats.c', 'test-import-index.c')

if not get_option('numerics_only')
  executable('bench-import', 'bench-import.c', dependencies: import_dep)
endif
