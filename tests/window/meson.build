drive_dep = declare_dependency(
  link_with: static_library('drive', 'fr-drive.c', 'fr-drive-widgets.c',
    dependencies: [product_support_dep, app_dep.partial_dependency(compile_args: true, includes: true)]),
  dependencies: [product_support_dep, app_dep],
)

test_window = executable('test-window',
  'test-data.c',
  'test-design.c',
  'test-import.c',
  'test-panes.c',
  'test-recovery.c',
  'test-storm.c',
  'test-window.c',
  dependencies: drive_dep,
)
executable('bench-window', 'bench-window.c', dependencies: drive_dep)
executable('take-pictures', 'take-pictures.c', dependencies: drive_dep)

# On a display of its own where there is Xvfb, and otherwise on the desktop's.
xvfb = find_program('xvfb-run', required: false)
test('test-window', xvfb.found() ? xvfb : test_window,
  args: xvfb.found() ? ['--auto-servernum', '--server-args=-screen 0 1400x900x24 -noreset', test_window] : [],
  env: test_env, depends: [cli, examples], protocol: 'tap', timeout: 300, priority: 10)
