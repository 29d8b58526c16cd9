/* A figure to explore: values under the pointer, zoom and pan, by mouse or keyboard.  It emits "changed" when
 * the picture or the zoom has changed. */
#pragma once

#include "fr-canvas.h"

#define FR_TYPE_FIGURE_VIEW (fr_figure_view_get_type ())
G_DECLARE_FINAL_TYPE (FrFigureView, fr_figure_view, FR, FIGURE_VIEW, GtkWidget)

/* With the edits that `project` holds for it.  The zoom stays while the figure has the same name and axes.
 * Both may be NULL. */
void fr_figure_view_show (FrFigureView *self, FrFigure *figure, const FrProject *project);

FrCanvas *fr_figure_view_get_canvas (FrFigureView *self);
const FrZoom *fr_figure_view_get_zoom (FrFigureView *self);
void fr_figure_view_reset_zoom (FrFigureView *self);
