install_data('freshet.xsd', install_dir: get_option('datadir') / 'freshet')
subdir('examples')
