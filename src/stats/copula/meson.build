stats_sources += files()
