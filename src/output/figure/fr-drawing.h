/* A figure laid out on a page, ready to paint.  Positions are in points (1/72 inch) from the top left.  It is
 * immutable, and any thread may make or paint one.  Laying out takes the time, so keep a drawing until the
 * figure, the style or the size changes.  No value and no size can make either step fail. */
#pragma once

#include "fr-figure-style.h"
#include "fr-figure.h"

#include <cairo.h>

typedef struct FrDrawing FrDrawing;

/* Keeps a reference to `figure`, and a copy of `style`. */
FrDrawing *fr_drawing_new (const FrFigure *figure, const FrFigureStyle *style);
void fr_drawing_free (FrDrawing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrDrawing, fr_drawing_free)

double fr_drawing_get_width (const FrDrawing *self);
double fr_drawing_get_height (const FrDrawing *self);

/* Paints the page, background included, at the origin of `cr`, whose unit must be the point: a widget scales
 * by 96/72 first.  All is vectors.  Fails, with FR_ERROR_OUTPUT, only if PLplot's cairo driver is not
 * installed.  `error` may be NULL. */
gboolean fr_drawing_paint (const FrDrawing *self, cairo_t *cr, GError **error);

/* The values at a position, as plain text of a few lines, or NULL outside the plots.  Near a marker or a
 * curve it names that, gives its own values, and moves the position onto it. */
char *fr_drawing_describe (const FrDrawing *self, double *x, double *y);

/* Each sets `zoom`, to be put in the style of the next drawing, or returns FALSE if the first position is in
 * no plot.  A factor above 1 magnifies; a NaN position is the middle of the first plot, for the keyboard. */
gboolean fr_drawing_zoom_to_box (const FrDrawing *self, double x, double y, double x2, double y2,
                                 FrZoom *zoom);
gboolean fr_drawing_zoom_about (const FrDrawing *self, double x, double y, double factor, FrZoom *zoom);
gboolean fr_drawing_pan (const FrDrawing *self, double x, double y, double dx, double dy, FrZoom *zoom);

/* The ranges that a plot shows, for a dialog to offer.  FALSE if there is no such plot. */
gboolean fr_drawing_get_ranges (const FrDrawing *self, guint plot, FrRange *x, FrRange *y);
