numeric_tests += files('test-dist.c', 'test-ensemble.c', 'test-record-tests.c', 'test-uncode.c')
product_tests += files('test-project.c')
verifiers += files('verify-10-uncode.c')

if not get_option('numerics_only')
  whole_layers = [support_dep, app_dep]
  foreach layer : [math_dep, stats_dep, hydro_dep, import_dep, project_dep, analysis_dep, output_dep, cli_dep]
    whole_layers += layer.as_link_whole()
  endforeach
  test('test-names', executable('test-names', 'test-names.c', dependencies: whole_layers),
    env: test_env, protocol: 'tap')
endif
