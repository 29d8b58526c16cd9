/* What the parts of the dam's analysis share. */
#pragma once

#include "fr-joint-fit.h"
#include "fr-level-frequency.h"

#define FR_DAM_LAST_AEP 1e-6 /* the rarest that is stated in words, or drawn */

/* The state of its result. */
typedef struct
{
  FrSite *site;
  FrObserved *observed;
  FrJointFit *fit;

  FrShapeSet *observed_shapes; /* of the floods that are used; NULL if the shape is given */
  guint *groups;               /* each one's place in `shapes` */
  GPtrArray *shapes;           /* of FrFloodShape */
  GPtrArray *mean_shape;       /* the same for one group */
  FrDam dam;

  FrLevelFrequency *levels;
  FrLevelFrequency *gauged; /* without the outside evidence; NULL if there is none */
  double *observed_levels;  /* of the floods that are used; they may be above the table */
  double confidence, period, life;
} FrDamStudy;

static inline const FrFloodModel *
fr_dam_get_model (const FrDamStudy *self)
{
  return &self->fit->draws->best;
}

/* The level that a flood of the mean shape reaches. */
static inline double
fr_dam_route (const FrDamStudy *self, FrFlood flood)
{
  return fr_route_flood (self->site->reservoir, self->mean_shape->pdata[0], self->dam.base, flood);
}

/* The best fit's levels if the observed floods are sorted into so many groups of shapes. */
FrLevelFrequency *fr_dam_try_shapes (const FrResult *result, guint groups, FrJob *job, double from, double to,
                                     GError **error);

/* The values, tables and warnings about levels; then those about the floods and their model. */
void fr_dam_report_levels (const FrDamStudy *self, FrResult *result);
void fr_dam_report_floods (const FrDamStudy *self, FrResult *result);
void fr_dam_report_model (const FrDamStudy *self, FrResult *result);

/* Warns if the observed floods, or another copula that fits about as well, give higher levels. */
void fr_dam_check_levels (const FrDamStudy *self, FrWarnings *warnings);

/* Says in `text` how far the rare floods of families that fit about as well lie apart, and warns if it is
 * far. */
void fr_dam_compare_families (FrResult *result, gboolean volume, GString *text);

/* The finding, the paragraphs and the methods. */
void fr_dam_write_prose (const FrDamStudy *self, FrResult *result);

/* "90% band", as a new string. */
char *fr_dam_name_band (const FrDamStudy *self);

/* Adds a plot on probability paper out to `last_aep`, and fills `count` falling probabilities across it. */
FrPlot *fr_dam_add_paper (const FrDamStudy *self, FrFigure *figure, const char *title, double last_aep);
double fr_dam_paper_aep (const FrPlot *plot, guint index, guint count);

/* Plots a value of each observed flood that is used at its plotting position. */
void fr_dam_plot_observed (const FrResult *result, FrPlot *plot, const char *label, const double *values);

/* Adds a plot of volume against peak, and the observed floods to such a plot. */
FrPlot *fr_dam_add_plane (const FrDamStudy *self, FrFigure *figure, const char *title, FrAxisKind kind);
void fr_dam_plot_flood (const FrDamStudy *self, FrLayer *layer, FrFlood flood);
void fr_dam_plot_floods (const FrDamStudy *self, FrPlot *plot);

/* The floods of each shape that just reach `level`. */
void fr_dam_plot_contour (const FrDamStudy *self, FrPlot *plot, double level, const char *label, FrLook look);

extern const FrFigureSource fr_figure_levels, fr_figure_level_evidence, fr_figure_level_boxes,
    fr_figure_level_floods, fr_figure_event, fr_figure_shapes, fr_figure_shape_levels, fr_figure_margins,
    fr_figure_dependence, fr_figure_copula, fr_figure_return_periods, fr_figure_reservoir;
