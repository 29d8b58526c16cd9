/* A figure as a file of exactly the style's size.  Everything fails with FR_ERROR_OUTPUT, or with
 * FR_ERROR_SETTING for an unknown extension, an image of too many pixels or a page too small for its plots.
 */
#pragma once

#include "fr-drawing.h"

typedef enum
{
  FR_FIGURE_PDF,
  FR_FIGURE_SVG,
  FR_FIGURE_EPS,
  FR_FIGURE_PNG
} FrFigureFormat;

extern const FrChoice
    fr_figure_formats[]; /* by FrFigureFormat; an id is the extension; ends with a NULL id */

/* By the extension of `path`, in either case. */
gboolean fr_figure_format_from_path (const char *path, FrFigureFormat *format, GError **error);

/* A PNG has the style's dpi, and says so. */
GBytes *fr_drawing_to_bytes (const FrDrawing *self, FrFigureFormat format, GError **error);

/* Atomic, and in the format of the extension. */
gboolean fr_figure_export (const FrFigure *figure, const FrFigureStyle *style, const char *path,
                           GError **error);
