examples = custom_target('examples',
  input: 'ocmulgee-macon.csv',
  output: ['ocmulgee-macon.freshet', 'synthetic-river.freshet'],
  command: [
    executable('make-examples', 'make-examples.c', 'synthetic-river.c', dependencies: project_dep),
    '@INPUT@', '@OUTDIR@',
  ],
  build_by_default: true,
  install: true,
  install_dir: get_option('datadir') / 'freshet' / 'examples',
)
