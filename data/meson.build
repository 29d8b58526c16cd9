datadir = get_option('datadir')

install_data('freshet.xsd', install_dir: datadir / 'freshet')
subdir('examples')
subdir('usage')

python = find_program('python3', 'python')
cmark = find_program('cmark-gfm', required: false)
can_convert = cmark.found() or run_command(python, '-c', 'import markdown_it', check: false).returncode() == 0
if get_option('manual').require(can_convert, error_message: 'it needs cmark-gfm or markdown_it').allowed()
  custom_target('manual',
    input: ['make-manual.py', 'manual.css', icon],
    output: 'manual',
    depfile: 'manual.d',
    command: [python, '@INPUT@', meson.project_source_root() / 'docs', '@OUTPUT@', '@DEPFILE@'],
    install: true,
    install_dir: datadir / 'freshet',
  )
elif get_option('manual').auto()
  warning('Help will have no manual to open: install cmark-gfm or the Python module markdown_it.')
endif

if freedesktop
  i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop',
    po_dir: '../po', install: true, install_dir: datadir / 'applications')
  i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml',
    po_dir: '../po', install: true, install_dir: datadir / 'metainfo')
  i18n.merge_file(input: app_id + '.mime.xml.in', output: app_id + '.xml',
    po_dir: '../po', install: true, install_dir: datadir / 'mime' / 'packages')
  meson.add_install_script(find_program('refresh-desktop'), datadir)
endif
