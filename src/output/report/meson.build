output_deps += [
  dependency('gdk-pixbuf-2.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
  dependency('xlsxwriter', include_type: 'system'),
]
output_sources += files(
  'fr-sections.c',
)
