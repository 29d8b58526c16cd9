fuzz_args = '-DFR_FUZZ_CARDS="@0@"'.format(meson.project_source_root() / 'tests/import/samples/cards.txt')

test('test-findings',
  executable('test-findings', 'test-findings.c', 'fr-fuzz.c', c_args: fuzz_args,
    dependencies: product_support_dep),
  env: test_env, protocol: 'tap', timeout: 300)

# Only tests/fuzz/run builds these: they need clang, and a tree that is compiled for libFuzzer.
foreach target : ['import', 'project']
  executable('fuzz-' + target, 'fuzz-' + target + '.c', 'fr-fuzz.c', c_args: fuzz_args,
    link_args: '-fsanitize=fuzzer', dependencies: project_dep, build_by_default: false)
endforeach
