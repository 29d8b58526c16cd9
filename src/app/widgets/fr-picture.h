/* Painting in points onto pixels, which any thread may do. */
#pragma once

#include "fr-drawing.h"

#include <gtk/gtk.h>

#define FR_PIXELS_PER_POINT (96 / 72.0)

/* A white surface for a page of so many points, at `scale` pixels to the point. */
cairo_t *fr_picture_begin (double width, double height, double scale);

/* Takes `cr`.  NULL if there was no memory for it. */
GdkTexture *fr_picture_end (cairo_t *cr, GError **error);

GdkTexture *fr_picture_of_drawing (const FrDrawing *drawing, double scale, GError **error);
