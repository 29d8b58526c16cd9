/* Shows a figure, which it lays out and paints in the background.  It emits "drawn" for each new picture. */
#pragma once

#include "fr-drawing.h"

#include <gtk/gtk.h>

#define FR_TYPE_CANVAS (fr_canvas_get_type ())
G_DECLARE_FINAL_TYPE (FrCanvas, fr_canvas, FR, CANVAS, GtkWidget)

/* A style whose width is NaN takes the size of the widget; any other is shown as a page, scaled to fit.  The
 * figure may be NULL. */
void fr_canvas_show (FrCanvas *self, FrFigure *figure, const FrFigureStyle *style);

/* Whether what is on show is not yet the last figure given. */
gboolean fr_canvas_is_behind (FrCanvas *self);

/* Whether a new picture is coming, if only in another style or size. */
gboolean fr_canvas_is_busy (FrCanvas *self);

/* What is on show; NULL if nothing is. */
const FrDrawing *fr_canvas_get_drawing (FrCanvas *self);
const GError *fr_canvas_get_error (FrCanvas *self);
