/* Figures of peak and volume together. */
#include "fr-dam.h"
#include "fr-hdr.h"
#include "fr-parallel.h"

#define SIMULATED 2000
#define CURVE_POINTS 40
#define MOST_FLOODS 10000 /* behind the regions */
#define FEWEST_FLOODS 10
#define WIDE_RANGE 5 /* from the median to the 100-year value: beyond it, axes are logarithmic */

static FrPairs *
get_pairs (const FrDamStudy *self)
{
  g_autofree double *peaks = fr_observed_column (self->observed, FALSE, self->site->flow);
  g_autofree double *volumes = fr_observed_column (self->observed, TRUE, self->site->storage);
  return fr_pairs_new (peaks, volumes, self->observed->used->len);
}

static FrPlot *
add_square (FrFigure *figure, const char *title, const char *x, const char *y, double min)
{
  FrPlot *plot = fr_figure_add_plot (figure, title);
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, x, NULL, NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, y, NULL, NULL);
  plot->x.min = plot->y.min = min;
  plot->x.max = plot->y.max = 1;
  return plot;
}

static void
add_chi_plot (const FrPairs *pairs, FrFigure *figure)
{
  FrPlot *plot =
      add_square (figure, _ ("Chi-plot"), _ ("Distance from the centre, λ"), _ ("Association, χ"), -1);
  FrLayer *points = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Observed floods"), (FrLook){ FR_BLUE });
  FrLayer *limits = fr_plot_add_layer (plot, FR_LAYER_BAND, _ ("Independence"), (FrLook){ FR_GREY });
  double lambda, chi, limit = fr_chi_limit (pairs->n);

  fr_layer_add_band (limits, -1, -limit, limit);
  fr_layer_add_band (limits, 1, -limit, limit);
  for (guint i = 0; i < pairs->n; i++)
    if (fr_chi_point (pairs, i, &lambda, &chi))
      fr_layer_add (points, lambda, chi);
}

static void
add_k_plot (const FrPairs *pairs, FrFigure *figure)
{
  FrPlot *plot = add_square (figure, _ ("K-plot"), _ ("Expected under independence"),
                             _ ("Share of floods smaller in both"), 0);
  FrLayer *points = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Observed floods"), (FrLook){ FR_BLUE });
  FrLayer *diagonal = fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Independence"), (FrLook){ FR_GREY });
  FrLayer *ceiling =
      fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Perfect dependence"), (FrLook){ FR_ORANGE, FR_DASHED });
  g_autofree double *expected = g_new (double, pairs->n);
  g_autofree double *observed = g_new (double, pairs->n);

  fr_k_plot (pairs, expected, observed);
  for (guint i = 0; i < pairs->n; i++)
    fr_layer_add (points, expected[i], observed[i]);
  for (int i = 0; i <= CURVE_POINTS; i++)
    {
      double w = pow (i / (double) CURVE_POINTS, 2);
      fr_layer_add (diagonal, w, w);
      fr_layer_add (ceiling, w, fr_k_plot_ceiling (w));
    }
}

static gboolean
build_dependence (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                  GError **error G_GNUC_UNUSED)
{
  g_autoptr (FrPairs) pairs = get_pairs (result->state);
  figure->columns = 2;
  add_chi_plot (pairs, figure);
  add_k_plot (pairs, figure);
  fr_figure_set_caption (figure, _ ("The dependence between flood peak and volume. If they were independent, "
                                    "95%% of the points would lie in the "
                                    "chi-plot's band, and they would follow the K-plot's diagonal."));
  return TRUE;
}

static FrFlood
flood_at (const FrDamStudy *self, double aep)
{
  return fr_flood_model_quantile (fr_dam_get_model (self), fr_chance_above (aep), fr_chance_above (aep));
}

static FrAxisKind
choose_axes (const FrDamStudy *self)
{
  FrFlood usual = flood_at (self, 0.5), rare = flood_at (self, 0.01);
  return MAX (rare.peak / usual.peak, rare.volume / usual.volume) > WIDE_RANGE ? FR_AXIS_LOG : FR_AXIS_LINEAR;
}

static gboolean
build_copula (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
              GError **error G_GNUC_UNUSED)
{
  const FrDamStudy *self = result->state;
  const FrFloodModel *model = fr_dam_get_model (self);
  FrLook cloud = { FR_SKY, .marker = FR_DOT };
  FrPlot *plane = fr_dam_add_plane (self, figure, NULL, choose_axes (self));
  FrPlot *square = add_square (figure, NULL, _ ("Share of peaks that are smaller"),
                               _ ("Share of volumes that are smaller"), 0);
  FrLayer *floods = fr_plot_add_layer (plane, FR_LAYER_POINTS, _ ("Simulated floods"), cloud);
  FrLayer *ranks = fr_plot_add_layer (square, FR_LAYER_POINTS, _ ("Simulated floods"), cloud);
  FrRandom random;

  figure->columns = 2;
  fr_random_init (&random, fr_dam_seed (result->project, FR_SEED_FIGURES), 0);
  for (int i = 0; i < SIMULATED; i++)
    {
      FrChance u, v;
      model->copula.type->draw (&model->copula, &random, &u, &v);
      fr_dam_plot_flood (self, floods, fr_flood_model_quantile (model, u, v));
      fr_layer_add (ranks, u.below, v.below);
    }
  fr_dam_plot_floods (self, plane);
  if (self->observed->used->len)
    {
      g_autoptr (FrPairs) pairs = get_pairs (self);
      FrLayer *observed =
          fr_plot_add_layer (square, FR_LAYER_POINTS, _ ("Observed floods"), (FrLook){ FR_INK });
      for (guint i = 0; i < pairs->n; i++)
        fr_layer_add (observed, pairs->u[i], pairs->v[pairs->partner[i]]);
    }
  fr_figure_set_caption (figure,
                         _ ("%s floods simulated with the %s copula, as peaks and volumes and as ranks."),
                         FR_NUMBER (SIMULATED), _ (model->copula.type->label));
  return TRUE;
}

/* One arm runs from the diagonal away along the larger coordinate; the other is its mirror. */
static void
add_joint_curve (const FrDamStudy *self, FrPlot *plot, FrJointSense sense, const char *label, FrLook look)
{
  const FrFloodModel *model = fr_dam_get_model (self);
  FrJointCurve curve = fr_joint_curve (&model->copula, sense, 1 / (self->period * model->rate));
  FrChance along[CURVE_POINTS], across[CURVE_POINTS];
  double middle = fr_chance_to_normal (curve.middle);

  for (int i = 0; i < CURVE_POINTS; i++)
    {
      along[i] =
          fr_chance_normal (middle + ((curve.both ? -4 : 7) - middle) * pow (i / (CURVE_POINTS - 1.0), 3));
      across[i] = fr_joint_curve_at (&curve, along[i]);
    }
  look.loose = TRUE;
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, label, look);
  for (int i = CURVE_POINTS - 1; i > 0; i--)
    fr_dam_plot_flood (self, line, fr_flood_model_quantile (model, along[i], across[i]));
  for (int i = 0; i < CURVE_POINTS; i++)
    fr_dam_plot_flood (self, line, fr_flood_model_quantile (model, across[i], along[i]));
}

static gboolean
build_return_periods (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  static const char *const labels[FR_JOINT_SENSES] = { N_ ("OR"), N_ ("AND"), N_ ("Kendall"),
                                                       N_ ("Survival Kendall") };
  static const FrLook looks[FR_JOINT_SENSES] = {
    { FR_ORANGE }, { FR_GREEN }, { FR_BROWN, FR_DASHED }, { FR_PURPLE, FR_DASH_DOT }
  };
  const FrDamStudy *self = result->state;
  const FrValue *given = fr_project_get (result->project, "dam.flood");
  FrAxisKind kind = choose_axes (self);
  FrPlot *plot = fr_dam_add_plane (self, figure, NULL, kind);
  FrFlood low = flood_at (self, 0.5), high = flood_at (self, 0.05 / self->period);

  fr_dam_plot_contour (self, plot, fr_level_curve_level (&self->levels->best, 1 / self->period),
                       _ ("Of the level"), (FrLook){ FR_BLUE, .weight = FR_BOLD });
  for (FrJointSense sense = 0; sense < FR_JOINT_SENSES && self->period * fr_dam_get_model (self)->rate > 1;
       sense++)
    {
      if (!fr_job_check (job, error))
        return FALSE;
      add_joint_curve (self, plot, sense, _ (labels[sense]), looks[sense]);
    }
  fr_dam_plot_floods (self, plot);

  FrLayer *points = given->rows ? fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("As given"),
                                                     (FrLook){ FR_INK, .marker = FR_DIAMOND, .solid = TRUE })
                                : NULL;
  plot->x.max = high.peak / self->site->flow->in_si;
  plot->y.max = high.volume / self->site->storage->in_si;
  for (guint row = 0; row < given->rows; row++)
    fr_layer_add (points, fr_value_number (given, row, 0), fr_value_number (given, row, 1));
  for (guint i = 0; i < plot->layers->len; i++)
    {
      const FrLayer *layer = plot->layers->pdata[i];
      for (guint k = 0; layer->kind == FR_LAYER_POINTS && k < layer->points->len; k++)
        {
          plot->x.max = MAX (plot->x.max, 1.05 * g_array_index (layer->points, FrPoint, k).x);
          plot->y.max = MAX (plot->y.max, 1.05 * g_array_index (layer->points, FrPoint, k).y);
        }
    }
  plot->x.min = kind == FR_AXIS_LOG ? low.peak / self->site->flow->in_si : 0;
  plot->y.min = kind == FR_AXIS_LOG ? low.volume / self->site->storage->in_si : 0;
  fr_figure_set_caption (
      figure,
      _ ("The floods that have a return period of %s years in each of five senses, under the best fit."),
      FR_NUMBER (self->period));
  return TRUE;
}

typedef struct
{
  const FrDamStudy *study;
  guint64 seed;
  FrFlood *floods;
} Sampling;

static void
draw_flood (gsize index, gpointer data)
{
  const Sampling *sampling = data;
  const FrLevelFrequency *levels = sampling->study->levels;
  FrLevelCurve curve = fr_level_frequency_get_draw (levels, (guint) index);
  double level = fr_level_curve_level (&curve, 1 / sampling->study->period);
  FrRandom random;

  fr_random_init (&random, sampling->seed, index);
  if (!isfinite (level) || level < levels->contours->levels[0]
      || !fr_contours_draw (levels->contours, level, &levels->draws->models[index], &random,
                            &sampling->floods[index]))
    sampling->floods[index] = (FrFlood){ 0 };
}

static void
add_regions (const FrDamStudy *self, FrPlot *plot, const GArray *points)
{
  static const double shares[] = { 0.95, 0.75, 0.5 };
  static const FrLook looks[] = { { FR_SKY }, { FR_SKY, .solid = TRUE }, { FR_BLUE, .solid = TRUE } };
  g_autoptr (FrHdr) hdr = fr_hdr_new_plane ((const FrXY *) points->data, points->len);
  gboolean logs = plot->x.kind == FR_AXIS_LOG;

  for (gsize k = 0; k < G_N_ELEMENTS (shares); k++)
    {
      g_autofree char *label = g_strdup_printf (_ ("%s%% region"), FR_NUMBER (100 * shares[k]));
      g_autoptr (GArray) outlines = fr_hdr_outlines (hdr, shares[k]);
      FrLayer *region = fr_plot_add_layer (plot, FR_LAYER_REGION, label, looks[k]);
      for (guint i = 0; i < outlines->len; i++)
        {
          FrXY at = g_array_index (outlines, FrXY, i);
          fr_layer_add (region, (logs ? exp (at.x) : at.x) / self->site->flow->in_si,
                        (logs ? exp (at.y) : at.y) / self->site->storage->in_si);
        }
    }
}

static gboolean
build_level_floods (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  guint count = MIN (self->fit->draws->count, MOST_FLOODS);
  g_autofree FrFlood *floods = g_new (FrFlood, count);
  Sampling sampling = { self, fr_dam_seed (result->project, FR_SEED_FIGURES), floods };
  if (!fr_parallel_for (count, draw_flood, &sampling, job, error))
    return FALSE;

  FrAxisKind kind = choose_axes (self);
  FrPlot *plot = fr_dam_add_plane (self, figure, NULL, kind);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FrXY));
  g_autofree char *label = g_strdup_printf (_ ("%s-year level, best fit"), FR_NUMBER (self->period));
  for (guint i = 0; i < count; i++)
    if (floods[i].peak > 0)
      g_array_append_vals (points,
                           kind == FR_AXIS_LOG ? &(FrXY){ log (floods[i].peak), log (floods[i].volume) }
                                               : &(FrXY){ floods[i].peak, floods[i].volume },
                           1);

  if (points->len >= FEWEST_FLOODS)
    add_regions (self, plot, points);
  fr_dam_plot_contour (self, plot, fr_level_curve_level (&self->levels->best, 1 / self->period), label,
                       (FrLook){ FR_ORANGE, FR_DASHED });
  fr_dam_plot_floods (self, plot);
  if (points->len == count)
    fr_figure_set_caption (figure,
                           _ ("The floods that raise the reservoir to its %s-year level: highest density "
                              "regions of one such flood from each outer draw."),
                           FR_NUMBER (self->period));
  else
    fr_figure_set_caption (figure,
                           _ ("The floods that raise the reservoir to its %s-year level: highest density "
                              "regions of one such flood from each of the "
                              "%s%% of outer draws that give that level within the reservoir table."),
                           FR_NUMBER (self->period), FR_FIXED (floor (100.0 * points->len / count), 0));
  return TRUE;
}

const FrFigureSource fr_figure_dependence = { "dependence", N_ ("Dependence"), build_dependence, TRUE };
const FrFigureSource fr_figure_copula = { "copula", N_ ("Copula"), build_copula };
const FrFigureSource fr_figure_return_periods = { "return-periods", N_ ("Return periods"),
                                                  build_return_periods };
const FrFigureSource fr_figure_level_floods = { "level-floods", N_ ("Floods behind a level"),
                                                build_level_floods };
