test_args = ['-DFR_SOURCE_DIR="@0@"'.format(meson.project_source_root().replace('\\', '/'))]
support_dep = declare_dependency(
  link_with: static_library('support', 'fr-test.c', 'fr-test-json.c', c_args: test_args,
    dependencies: hydro_dep),
  include_directories: '.',
  dependencies: hydro_dep,
)

if not get_option('numerics_only')
  test_args += '-DFR_CLI="@0@"'.format(cli.full_path().replace('\\', '/'))
  product_support_dep = declare_dependency(
    link_with: static_library('product-support', 'fr-test-product.c', c_args: test_args,
      dependencies: [support_dep, output_dep]),
    dependencies: [support_dep, output_dep],
  )
endif
