/* From the look that a layer asks for to the colours, dashes and sizes of a palette. */
#pragma once

#include "fr-figure-settings.h"
#include "fr-scene.h"

typedef struct
{
  const FrFigure *figure;
  FrPalette palette;
  guint32 background, ink, grid;
  double size;  /* of the axis labels, in points */
  double small; /* of all other text but the title */
  double unit;  /* lengths grow with the font: this is 1 at 9 points */
} FrInks;

FrInks fr_inks_get (const FrFigure *figure, FrPalette palette, double font_size);

/* `share` of the way from one colour to the other. */
guint32 fr_inks_blend (guint32 from, guint32 to, double share);

/* For frames and ticks. */
FrStroke fr_inks_get_rule (const FrInks *self);

/* The stroke of a layer of the figure: its fill, if it is an area.  In greyscale, layers that differ only in
 * colour get different dashes, markers or greys. */
FrStroke fr_inks_get_stroke (const FrInks *self, const FrLayer *layer);

/* The edge of a box or region filled with `fill`. */
FrStroke fr_inks_get_edge (const FrInks *self, FrStroke fill);
