ui_resources = gnome.compile_resources('freshet-resources', 'freshet.gresource.xml', c_name: 'fr')
