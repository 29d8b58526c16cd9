/* Figures of the reservoir's level against its chance. */
#include "fr-dam.h"
#include "fr-hdr.h"
#include "fr-parallel.h"

#define LINE_POINTS 300
#define BAND_POINTS 80
#define COMPARED_SHAPES 4
#define MOST_BOXES 12
#define MOST_OUTLIERS 150 /* drawn with each box */

static FrPlot *
add_level_paper (const FrDamStudy *self, FrFigure *figure, double last_aep)
{
  const FrReservoir *reservoir = self->site->reservoir;
  FrPlot *plot = fr_dam_add_paper (self, figure, NULL, last_aep);
  fr_site_mark_levels (self->site, plot, FALSE);
  if (fr_reservoir_top (reservoir) != self->site->crest)
    fr_layer_add_named (fr_plot_add_layer (plot, FR_LAYER_HLINES, NULL,
                                           (FrLook){ FR_GREY, FR_DOTTED, .weight = FR_THIN, .loose = TRUE }),
                        NAN, fr_reservoir_top (reservoir), _ ("Top of the table"));
  return plot;
}

/* It ends where it leaves the table, or where the routed floods run out. */
static void
add_curve (FrPlot *plot, const FrLevelCurve *curve, const char *label, FrLook look)
{
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, label, look);
  double top = curve->contours->levels[curve->contours->count - 1];
  for (guint i = 0; i < LINE_POINTS; i++)
    {
      double aep = fr_dam_paper_aep (plot, i, LINE_POINTS), level = fr_level_curve_level (curve, aep);
      if (isinf (level) && i > 0)
        fr_layer_add (line, fr_level_curve_aep (curve, top), top);
      if (!isfinite (level))
        return;
      fr_layer_add (line, aep, level);
    }
}

typedef struct
{
  FrLevelFrequency *levels;
  const FrPlot *plot;
  double confidence;
  FrLevelEstimate limits[BAND_POINTS];
} Band;

static void
find_limits (gsize index, gpointer data)
{
  Band *band = data;
  band->limits[index] = fr_level_frequency_level (
      band->levels, fr_dam_paper_aep (band->plot, (guint) index, BAND_POINTS), band->confidence);
}

/* A tinted band, or its two edges if `look` is not solid. */
static gboolean
add_band (const FrDamStudy *self, FrPlot *plot, FrLevelFrequency *levels, const char *label, FrLook look,
          FrJob *job, GError **error)
{
  Band band = { levels, plot, self->confidence };
  if (levels->draws->count == 0)
    return TRUE;
  if (!fr_parallel_for (BAND_POINTS, find_limits, &band, job, error))
    return FALSE;

  gboolean edges = look.dash != FR_SOLID;
  FrLayer *layer = fr_plot_add_layer (plot, edges ? FR_LAYER_LINE : FR_LAYER_BAND, label, look);
  double top = fr_reservoir_top (self->site->reservoir);
  for (guint i = 0; i < BAND_POINTS && isfinite (band.limits[i].lower); i++)
    fr_layer_add_band (layer, fr_dam_paper_aep (plot, i, BAND_POINTS), band.limits[i].lower,
                       MIN (band.limits[i].upper, top));
  if (edges)
    fr_layer_add (layer, NAN, NAN);
  for (guint i = 0; edges && i < BAND_POINTS && isfinite (band.limits[i].upper); i++)
    fr_layer_add (layer, fr_dam_paper_aep (plot, i, BAND_POINTS), band.limits[i].upper);
  return TRUE;
}

static void
add_routed (const FrResult *result, FrPlot *plot)
{
  const FrDamStudy *self = result->state;
  g_autofree double *levels = g_new (double, self->observed->used->len);
  for (guint i = 0; i < self->observed->used->len; i++)
    levels[i] = isnan (fr_site_known_level (self->site, self->observed_levels[i])) ? HUGE_VAL
                                                                                   : self->observed_levels[i];
  fr_dam_plot_observed (result, plot, _ ("Observed floods, routed"), levels);
}

static double
find_last_aep (const FrDamStudy *self)
{
  return MAX (FR_DAM_LAST_AEP, MIN (10 * self->levels->best.resolution, 0.001));
}

static gboolean
build_levels (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  FrPlot *plot = add_level_paper (self, figure, find_last_aep (self));
  g_autofree char *band = fr_dam_name_band (self);

  add_curve (plot, &self->levels->best, _ ("Best fit"), (FrLook){ FR_BLUE, .weight = FR_BOLD });
  if (!add_band (self, plot, self->levels, band, (FrLook){ FR_BLUE }, job, error))
    return FALSE;
  if (self->fit->draws->count)
    add_curve (plot, &self->levels->predictive, _ ("Predictive curve"), (FrLook){ FR_ORANGE, FR_DASHED });
  add_routed (result, plot);
  fr_figure_set_caption (
      figure,
      self->fit->draws->count
          ? _ ("The highest reservoir level of a year against its chance, from a starting level of %s. The "
               "predictive curve "
               "averages the chance over the uncertainty of the flood model.")
          : _ ("The highest reservoir level of a year against its chance, from a starting level of %s."),
      FR_LEVEL (self->site, self->site->reservoir->start.level));
  return TRUE;
}

static gboolean
build_evidence (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  FrPlot *plot = add_level_paper (self, figure, MAX (find_last_aep (self), 1e-4));
  const char *with = _ ("With the outside evidence");

  add_curve (plot, &self->levels->best, with, (FrLook){ FR_BLUE, .weight = FR_BOLD });
  add_curve (plot, &self->gauged->best, _ ("Gauged record alone"), (FrLook){ FR_ORANGE, FR_DASHED });
  if (!add_band (self, plot, self->levels, with, (FrLook){ FR_BLUE }, job, error)
      || !add_band (self, plot, self->gauged, _ ("Its band"), (FrLook){ FR_ORANGE, FR_DOTTED }, job, error))
    return FALSE;
  add_routed (result, plot);
  fr_figure_set_caption (figure,
                         _ ("Reservoir levels and their %s%% band, with and without the evidence from "
                            "outside the gauged record. That evidence "
                            "bears on flood peaks, not on volumes."),
                         FR_DIGITS (100 * self->confidence, 3));
  return TRUE;
}

static gboolean
build_shape_levels (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  guint groups = self->shapes->len > 1 ? self->shapes->len : COMPARED_SHAPES;
  g_autoptr (FrLevelFrequency) one = fr_dam_try_shapes (result, 1, job, 0, 0.2, error);
  g_autoptr (FrLevelFrequency) several = one ? fr_dam_try_shapes (result, groups, job, 0.2, 1, error) : NULL;
  if (!several)
    return FALSE;

  FrPlot *plot = add_level_paper (self, figure, 1e-4);
  g_autofree char *label = g_strdup_printf (ngettext ("%u shape", "%u shapes", groups), groups);
  double widest = 0;
  add_curve (plot, &one->best, _ ("One mean shape"), (FrLook){ FR_BLUE, .weight = FR_BOLD });
  add_curve (plot, &several->best, label, (FrLook){ FR_ORANGE, FR_DASHED });
  add_routed (result, plot);
  for (guint i = 0; i < LINE_POINTS; i++)
    {
      double aep = fr_dam_paper_aep (plot, i, LINE_POINTS);
      double gap = fabs (fr_level_curve_level (&one->best, aep) - fr_level_curve_level (&several->best, aep));
      widest = isfinite (gap) ? MAX (widest, gap) : widest;
    }
  fr_figure_set_caption (figure,
                         _ ("Reservoir levels under the best fit, with one hydrograph shape and with "
                            "several. The curves are at most %s apart."),
                         FR_LEVEL (self->site, widest));
  return TRUE;
}

static gboolean
is_within (const GArray *parts, double level)
{
  for (guint i = 0; i < parts->len; i++)
    if (level >= g_array_index (parts, FrXY, i).x && level <= g_array_index (parts, FrXY, i).y)
      return TRUE;
  return FALSE;
}

typedef struct
{
  const FrLevelFrequency *levels;
  double left, right; /* of a box, about its return period's place */
  FrLayer *wide, *narrow, *beyond;
} Boxes;

static Boxes
make_boxes (FrPlot *plot, const FrLevelFrequency *levels, double left, double right, int colour,
            const char *wide, const char *narrow)
{
  Boxes boxes = { levels, left, right };
  boxes.wide = fr_plot_add_layer (plot, FR_LAYER_BOXES, wide, (FrLook){ colour });
  boxes.narrow = fr_plot_add_layer (plot, FR_LAYER_BOXES, narrow, (FrLook){ colour, .solid = TRUE });
  boxes.beyond = fr_plot_add_layer (plot, FR_LAYER_POINTS, NULL,
                                    (FrLook){ colour, .marker = FR_DOT, .weight = FR_THIN });
  return boxes;
}

static void
add_parts (FrLayer *layer, const GArray *parts, double left, double right)
{
  for (guint i = 0; i < parts->len; i++)
    fr_layer_add_point (
        layer, (FrPoint){ left, g_array_index (parts, FrXY, i).x, right, g_array_index (parts, FrXY, i).y },
        NULL);
}

static void
add_box (const Boxes *boxes, FrLayer *modes, double period, double place)
{
  g_autofree double *levels = fr_level_frequency_levels (boxes->levels, 1 / period);
  if (!levels)
    return;

  guint count = boxes->levels->draws->count;
  double left = place + boxes->left, right = place + boxes->right;
  g_autoptr (FrHdr) hdr = fr_hdr_new (levels, count);
  g_autoptr (GArray) wide = fr_hdr_intervals (hdr, 0.95);
  g_autoptr (GArray) narrow = fr_hdr_intervals (hdr, 0.5);

  add_parts (boxes->wide, wide, left, right);
  add_parts (boxes->narrow, narrow, left, right);
  fr_layer_add (modes, left, fr_hdr_mode (hdr).x);
  fr_layer_add (modes, right, fr_hdr_mode (hdr).x);
  fr_layer_add (modes, NAN, NAN);
  for (guint i = 0, drawn = 0; i < count && drawn < MOST_OUTLIERS; i++)
    if (isfinite (levels[i]) && !is_within (wide, levels[i]))
      {
        fr_layer_add (boxes->beyond, (left + right) / 2, levels[i]);
        drawn++;
      }
}

static gboolean
build_boxes (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  const FrValue *periods = fr_project_get (result->project, "dam.T");
  guint count = MIN (periods->rows, MOST_BOXES);
  FrPlot *plot = fr_figure_add_plot (figure, NULL);

  fr_axis_set (&plot->x, FR_AXIS_CATEGORY, _ ("Return period"), "T", _ ("years"));
  fr_site_mark_levels (self->site, plot, TRUE);
  plot->x.categories = g_new0 (char *, count + 1);

  Boxes all = make_boxes (plot, self->levels, self->gauged ? 0.03 : -0.25, self->gauged ? 0.36 : 0.25,
                          FR_BLUE, _ ("95% region"), _ ("50% region"));
  Boxes alone = self->gauged ? make_boxes (plot, self->gauged, -0.36, -0.03, FR_ORANGE,
                                           _ ("95%, gauged record alone"), _ ("50%, gauged record alone"))
                             : all;
  FrLayer *modes =
      fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Likeliest level"), (FrLook){ FR_INK, .weight = FR_BOLD });
  for (guint i = 0; i < count; i++)
    {
      double period = fr_value_number (periods, count > 1 ? i * (periods->rows - 1) / (count - 1) : 0, 0);
      if (!fr_job_check (job, error))
        return FALSE;
      plot->x.categories[i] = g_strdup (FR_NUMBER (period));
      add_box (&all, modes, period, i);
      if (self->gauged)
        add_box (&alone, modes, period, i);
    }
  fr_figure_set_caption (figure, _ ("Highest density regions of each return period's level: the narrowest "
                                    "ranges that hold 50%% and 95%% of the outer draws. "
                                    "Dots are some of the other draws. A region that would reach above the "
                                    "reservoir table is not drawn."));
  return TRUE;
}

static gboolean
build_reservoir (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                 GError **error G_GNUC_UNUSED)
{
  fr_site_draw (((const FrDamStudy *) result->state)->site, figure);
  return TRUE;
}

const FrFigureSource fr_figure_levels = { "levels", N_ ("Level frequency"), build_levels };
const FrFigureSource fr_figure_level_evidence = { "level-evidence", N_ ("Levels and history"),
                                                  build_evidence };
const FrFigureSource fr_figure_level_boxes = { "level-boxes", N_ ("Level boxplots"), build_boxes };
const FrFigureSource fr_figure_shape_levels = { "shape-levels", N_ ("One shape or several"),
                                                build_shape_levels, TRUE };
const FrFigureSource fr_figure_reservoir = { "reservoir", N_ ("Reservoir"), build_reservoir, TRUE };
