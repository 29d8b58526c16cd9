test_env = environment()
test_env.set('G_TEST_SRCDIR', meson.current_source_dir())
test_env.set('G_TEST_BUILDDIR', meson.current_build_dir())
test_env.set('G_SLICE', 'always-malloc')
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('LANGUAGE', '')
test_env.set('LSAN_OPTIONS', 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp')

subdir('support')

# Each folder adds its programs to these lists, as files.
numeric_tests = []  # use the layers up to hydro only, so they cross-build
product_tests = []  # may use every layer below the two programs, and run freshet-cli
verifiers = []      # each prints a section of docs/verification.md

foreach folder : ['core', 'likelihood', 'b17c', 'import', 'bounds', 'dam', 'figure', 'report', 'cli', 'reliability']
  subdir(folder)
endforeach

fs = import('fs')
foreach source : numeric_tests
  test(fs.stem(source), executable(fs.stem(source), source, dependencies: support_dep),
    env: test_env, protocol: 'tap', timeout: 300)
endforeach

if not get_option('numerics_only')
  foreach source : product_tests
    test(fs.stem(source), executable(fs.stem(source), source, dependencies: product_support_dep),
      env: test_env, depends: [cli, examples], protocol: 'tap', timeout: 300)
  endforeach
  foreach source : verifiers
    executable(fs.stem(source), source, dependencies: product_support_dep)
  endforeach
  subdir('window')
  subdir('bench')
  subdir('race')
  subdir('fuzz')
endif
