#include "fr-goodness.h"
#include "fr-order.h"
#include "fr-positions.h"

#define MOST_PANELS 6
#define MOST_CURVES 4
#define CURVE_POINTS 300

/* The best few, as FrContender.  The family of the frequency curve is among them if it was compared. */
static GPtrArray *
choose_shown (const FrGoodness *self, guint most)
{
  GPtrArray *shown = g_ptr_array_new ();
  for (guint i = 0; i < self->candidates->len; i++)
    {
      const FrContender *each = fr_goodness_get (self, i);
      if (each->tested && shown->len < most)
        g_ptr_array_add (shown, (gpointer) each);
      else if (each->tested && each->type == self->curve)
        shown->pdata[most - 1] = (gpointer) each;
    }
  return shown;
}

typedef enum
{
  GAUGED,
  HISTORIC,
  CENSORED,
  KINDS
} Kind;

/* Raises `largest` to the points that it draws. */
static void
add_qq_points (FrPlot *plot, const FrSample *sample, const double *aeps, const FrModel *model,
               FrPoint *largest)
{
  gboolean mixed = fr_sample_has_evidence (sample) || model->low_outlier_count;
  const char *labels[KINDS] = { mixed ? _ ("Annual maxima") : NULL, _ ("Historical floods"),
                                _ ("Low outliers") };
  const FrLook looks[KINDS] = { { FR_BLUE, .weight = FR_THIN },
                                { FR_ORANGE, .marker = FR_TRIANGLE, .solid = TRUE },
                                { FR_GREY, .marker = FR_TRIANGLE_DOWN, .weight = FR_THIN } };
  FrLayer *layers[KINDS] = { NULL };

  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      if (flood->low != flood->high || flood->low == 0 || isnan (aeps[i]))
        continue;
      Kind kind = flood->historic ? HISTORIC : flood->low < model->low_outlier_threshold ? CENSORED : GAUGED;
      double fitted = fmax (fr_dist_quantile (&model->fit.dist, aeps[i]), 0),
             seen = fr_model_area_factor (model) * flood->low;
      if (!layers[kind])
        layers[kind] = fr_plot_add_layer (plot, FR_LAYER_POINTS, labels[kind], looks[kind]);
      fr_layer_add (layers[kind], fitted, seen);
      largest->x = fmax (largest->x, fitted);
      largest->y = fmax (largest->y, seen);
    }
}

static gboolean
build_qq (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrGoodness *self = result->state;
  const char *unit = fr_result_get_unit_symbol (result);
  g_autoptr (GPtrArray) shown = choose_shown (self, MOST_PANELS);
  g_autofree double *aeps = fr_plotting_positions (
      self->study->sample,
      fr_position_constant (fr_project_get_text (result->project, "plotting.positions")));

  FrPoint largest = { 0 };

  for (guint i = 0; i < shown->len; i++)
    {
      const FrContender *each = shown->pdata[i];
      FrPlot *plot = fr_figure_add_plot (figure, _ (each->type->symbol));
      fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ FR_INK, .weight = FR_THIN });
      fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Fitted flow"), NULL, unit);
      fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Observed flow"), NULL, unit);
      add_qq_points (plot, self->study->sample, aeps, each->tested, &largest);
    }

  fr_figure_arrange (figure);

  /* One scale for all, which a wild fit must not stretch. */
  double top = 1.05 * CLAMP (largest.x, largest.y, 2 * largest.y);
  for (guint i = 0; i < shown->len; i++)
    {
      FrPlot *plot = figure->plots->pdata[i];
      plot->x.min = plot->y.min = 0;
      plot->x.max = plot->y.max = top;
      fr_layer_add (plot->layers->pdata[0], 0, 0);
      fr_layer_add (plot->layers->pdata[0], top, top);
    }
  fr_figure_set_caption (
      figure, "%s%s%s",
      _ ("Each flood against the fitted flow at its plotting position. A good fit lies along the "
         "line; a flood above it is larger than the family expects."),
      largest.x > top ? " " : "",
      largest.x > top ? _ ("Fitted flows of more than twice the largest flood are off the plots.") : "");
  return TRUE;
}

/* A round class width near that of Freedman and Diaconis, for 6 to 30 classes up to the largest flow. */
static double
class_width (const double *sorted, gsize n)
{
  double width = CLAMP (2 * (sorted[3 * n / 4] - sorted[n / 4]) / cbrt ((double) n),
                        (sorted[n - 1] - sorted[0]) / 30, (sorted[n - 1] - sorted[0]) / 6);
  double power = pow (10, floor (log10 (width))), lead = width / power;
  return power * (lead < 1.5 ? 1 : lead < 2.25 ? 2 : lead < 3.5 ? 2.5 : lead < 7.5 ? 5 : 10);
}

/* Sets the axes too. */
static void
add_histogram (FrPlot *plot, const double *sorted, gsize n)
{
  FrLayer *bars = fr_plot_add_layer (plot, FR_LAYER_BOXES, _ ("Annual maxima"), (FrLook){ FR_GREY });
  double width = class_width (sorted, n), first = floor (sorted[0] / width), tallest = 0;

  for (gsize i = 0, end = 0; i < n; i = end)
    {
      double place = floor (sorted[i] / width);
      while (end < n && floor (sorted[end] / width) == place)
        end++;
      double density = (double) (end - i) / (double) n / width;
      fr_layer_add_point (bars, (FrPoint){ place * width, 0, (place + 1) * width, density }, NULL);
      tallest = fmax (tallest, density);
    }
  plot->x.min = fmax (first - 2, 0) * width;
  plot->x.max = (floor (sorted[n - 1] / width) + 2) * width;
  plot->y.min = 0;
  plot->y.max = tallest;
}

static gboolean
build_density (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const FrGoodness *self = result->state;
  const FrModel *best = fr_goodness_get (self, 0)->tested;
  const char *unit = fr_result_get_unit_symbol (result);
  g_autofree char *per_unit = unit ? g_strdup_printf (_ ("per %s"), unit) : NULL;
  g_autoptr (GPtrArray) shown = choose_shown (self, MOST_CURVES);
  g_autofree double *flows = fr_sorted_copy (self->study->flows, self->study->n);
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  gsize n = self->study->n, zeros = 0;

  for (gsize i = 0; i < n; i++)
    {
      flows[i] *= fr_model_area_factor (best);
      zeros += flows[i] == 0 && best->sample->zero_years;
    }
  if (flows[zeros] == flows[n - 1])
    return fr_fail (error, FR_ERROR_FIT, _ ("The positive flows do not vary, so they have no histogram."));
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Peak flow"), "Q", unit);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Probability density"), NULL, per_unit);
  add_histogram (plot, flows + zeros, n - zeros);

  double tallest = plot->y.max;
  for (guint i = 0; i < shown->len; i++)
    {
      const FrDist *dist = &((const FrContender *) shown->pdata[i])->tested->fit.dist;
      FrLayer *curve = fr_plot_add_layer (plot, FR_LAYER_LINE, _ (dist->type->symbol),
                                          (FrLook){ FR_BLUE + (int) i, FR_SOLID + (int) i });
      for (int j = 0; j < CURVE_POINTS; j++)
        {
          double flow = plot->x.min + (plot->x.max - plot->x.min) * (j + 0.5) / CURVE_POINTS;
          double density = exp (dist->type->log_density (dist, flow));
          fr_layer_add (curve, flow, density);
          plot->y.max =
              fmax (plot->y.max, fmin (density, 2 * tallest)); /* a density may be infinite at a bound */
        }
    }
  plot->y.max *= 1.08;
  fr_figure_set_caption (figure, "%s",
                         zeros ? _ ("The positive annual maxima, and the densities of the leading families.")
                               : _ ("The gauged annual maxima, and the densities of the leading families."));
  return TRUE;
}

const FrFigureSource fr_figure_qq = { "qq", N_ ("Q–Q plots"), build_qq };
const FrFigureSource fr_figure_density = { "density", N_ ("Density"), build_density, .minor = TRUE };
