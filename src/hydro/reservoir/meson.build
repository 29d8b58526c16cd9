hydro_sources += files(
  'fr-band-memo.c',
  'fr-contour-chance.c',
  'fr-contours.c',
  'fr-events.c',
  'fr-flood-model.c',
  'fr-flood-shape.c',
  'fr-level-curve.c',
  'fr-level-frequency.c',
  'fr-reservoir-units.c',
  'fr-reservoir.c',
  'fr-routing.c',
  'fr-ward.c',
)
