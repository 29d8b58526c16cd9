project_sources += files('fr-dam-settings.c')
