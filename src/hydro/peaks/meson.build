hydro_sources += files()
