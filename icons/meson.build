icon = files(app_id + '.svg')
icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data(icon, install_dir: icon_folder / 'scalable' / 'apps')
install_data(app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')

# What Windows reads from the programs themselves: the icon, the version and the manifest.
program_resources = []
if host_machine.system() == 'windows'
  ico = custom_target('freshet.ico', input: icon, output: 'freshet.ico',
    command: [find_program('make-icon.py'), find_program('rsvg-convert'), '@INPUT@', '@OUTPUT@'])
  program_resources = import('windows').compile_resources(
    configure_file(input: 'freshet.rc.in', output: 'freshet.rc',
      configuration: {'VERSION': meson.project_version(), 'NUMBERS': meson.project_version().replace('.', ',')}),
    include_directories: include_directories('.'),
    depend_files: 'freshet.manifest',
    depends: ico,
  )
endif
