/* How a figure looks: what all the figures of a project share, and the user's edits to one of them. */
#pragma once

#include "fr-figure-settings.h"
#include "fr-figure.h"
#include "fr-unit.h"

#define FR_POINTS_PER_MM (72 / 25.4)

/* An end that is NaN is automatic.  In the axis's own values: on a probability axis `min` is the smaller
 * exceedance probability, and so the longer return period; but a range that reaches above 1 is one of return
 * periods. */
typedef struct
{
  double min, max;
} FrRange;

/* A closer view of one plot, and of the same stretch of any plot that shares its horizontal axis. */
typedef struct
{
  gboolean active;
  guint plot;
  FrRange x, y;
} FrZoom;

/* Change any field; the style owns its strings. */
typedef struct
{
  /* Shared by all figures: the settings of fr_scope_figure. */
  double width, height; /* mm; a NaN height suits the figure */
  char *font;           /* a family; NULL for the default */
  double font_size;     /* points; NaN suits the width */
  double dpi;
  FrPalette palette;
  gboolean titled; /* FALSE where a caption or a tab already names the figure */

  /* Of one figure.  NULL keeps the figure's own text.  They apply to each axis that has the same kind and
   * label as that of the first plot. */
  char *title, *x_label, *y_label;
  FrRange x, y;
  const FrUnit *x_unit, *y_unit; /* in which flows were shown when each range was saved; NULL for a new one */
  FrScale y_scale;
  FrPaper paper;
  FrLegendPlace legend;

  FrZoom zoom; /* never saved */
} FrFigureStyle;

/* The style that `project` holds for the figure `name`.  Either may be NULL, for the defaults. */
FrFigureStyle *fr_figure_style_new (const FrProject *project, const char *name);
FrFigureStyle *fr_figure_style_copy (const FrFigureStyle *self);
void fr_figure_style_free (FrFigureStyle *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrFigureStyle, fr_figure_style_free)

/* The user's range for `axis`, in the axis's own values and its present unit. */
FrRange fr_figure_style_get_range (const FrFigureStyle *self, const FrAxis *axis, gboolean vertical);

/* Stores the shared part, and the edits of the figure `name`.  A value out of range fails with
 * FR_ERROR_SETTING, and leaves the project as it was. */
gboolean fr_figure_style_save (const FrFigureStyle *self, FrProject *project, const char *name,
                               GError **error);

typedef struct
{
  const char *id, *label; /* the label is marked with N_ */
  double width, height, font_size;
} FrFigurePreset;

extern const FrFigurePreset fr_figure_presets[]; /* ends with a NULL id */

void fr_figure_style_use_preset (FrFigureStyle *self, const FrFigurePreset *preset);
