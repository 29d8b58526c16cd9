/* The members' floods and their bounds: Figures 3 and 4 of Qi et al. (2016). */
#include "fr-bounds-parts.h"

#include "fr-order.h"
#include "fr-positions.h"

#define POINTS 120
#define COMMONEST_AEP 0.5

static void
set_axes (FrPlot *plot, const FrResult *result)
{
  const FrDecision *decision = result->state;
  fr_axis_set (&plot->x, FR_AXIS_PROBABILITY, NULL, NULL, NULL);
  fr_axis_set (&plot->y, decision->floods.lower > 0 ? FR_AXIS_LOG : FR_AXIS_LINEAR, _ ("Flow"), "Q",
               fr_result_get_unit_symbol (result));
}

/* From common floods to a little beyond the design period. */
static double
aep_at (const FrDecision *decision, int point)
{
  double design = 1 / decision->prices.period, first = MAX (COMMONEST_AEP, design),
         last = MIN (design / 2.5, 0.01);
  return first * pow (last / first, (double) point / (POINTS - 1));
}

static void
add_bounds (FrPlot *plot, const FrDecision *decision, const FrEnvelope *envelope)
{
  FrLayer *band = fr_plot_add_layer (plot, FR_LAYER_BAND, _ ("Bounds"), (FrLook){ FR_GREY });
  FrLayer *median =
      fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Median"), (FrLook){ FR_INK, .weight = FR_BOLD });
  for (int i = 0; i < POINTS; i++)
    {
      FrBounds floods = fr_envelope_flood (envelope, aep_at (decision, i));
      fr_layer_add_band (band, aep_at (decision, i), floods.lower, floods.upper);
      fr_layer_add (median, aep_at (decision, i), floods.median);
    }
}

static void
add_member (FrPlot *plot, const FrDecision *decision, const FrMember *member, const char *label, FrLook look)
{
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, label, look);
  for (int i = 0; i < POINTS; i++)
    fr_layer_add (line, aep_at (decision, i), fr_predictive_flood (member->predictive, aep_at (decision, i)));
}

static void
add_interval (FrPlot *plot, const FrDecision *decision, const FrEnvelope *envelope)
{
  double aep = 1 / decision->prices.period;
  FrBounds floods = fr_envelope_flood (envelope, aep);
  fr_layer_add_point (fr_plot_add_layer (plot, FR_LAYER_RANGES, _ ("Design interval"), (FrLook){ FR_INK }),
                      (FrPoint){ aep, floods.lower, aep, floods.upper }, NULL);
}

static void
add_observed (FrPlot *plot, const FrDecision *decision)
{
  const FrSample *sample = decision->study->sample;
  if (sample->area_ratio != 1)
    return;

  g_autofree double *aeps = fr_plotting_positions (sample, fr_position_constant ("cunnane"));
  FrLayer *points = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Annual maxima"), (FrLook){ FR_INK });
  FrLayer *historic = NULL;
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      if (!(flood->low == flood->high && flood->low > 0 && aeps[i] <= aep_at (decision, 0)))
        continue;
      if (flood->historic && !historic)
        historic = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Historical floods"),
                                      (FrLook){ FR_INK, .marker = FR_TRIANGLE, .solid = TRUE });
      fr_layer_add (flood->historic ? historic : points, aeps[i], flood->low);
    }
}

static gboolean
build_bounds (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
              GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  const FrMembers *members = decision->members;
  FrPlot *plot = fr_figure_add_plot (figure, NULL);

  set_axes (plot, result);
  for (guint k = 0; k < members->families; k++)
    for (guint i = k; i < members->count; i += members->families)
      if (decision->accepted[i])
        add_member (plot, decision, &members->members[i], _ (members->members[i].type->symbol),
                    fr_bounds_look (k, FR_THIN));
  add_bounds (plot, decision, decision->overall);
  add_observed (plot, decision);
  add_interval (plot, decision, decision->overall);
  fr_figure_set_caption (
      figure,
      _ ("Lower and upper bounds of the annual exceedance probability. Each thin line is the "
         "predictive curve of one family on one data set. The bar is the %s-year design interval, "
         "and the annual maxima stand at Cunnane's positions."),
      FR_NUMBER (decision->prices.period));
  return TRUE;
}

const FrFigureSource fr_figure_bounds = { "bounds", N_ ("Probability bounds"), build_bounds };

static gboolean
build_family_bounds (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                     GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  const FrMembers *members = decision->members;
  double low = fr_envelope_flood (decision->overall, aep_at (decision, 0)).lower;
  double high = fr_envelope_flood (decision->overall, aep_at (decision, POINTS - 1)).upper;

  for (guint k = 0; k <= members->families; k++)
    {
      const FrEnvelope *envelope = k < members->families ? decision->of_family[k] : decision->overall;
      if (!envelope)
        continue;
      FrPlot *plot = fr_figure_add_plot (figure, k < members->families ? _ (members->members[k].type->symbol)
                                                                       : _ ("All families"));
      set_axes (plot, result);
      plot->y.min = low > 0 ? 0.9 * low : (double) NAN;
      plot->y.max = high > 0 ? 1.1 * high : (double) NAN;
      add_bounds (plot, decision, envelope);
      add_interval (plot, decision, envelope);
    }
  fr_figure_arrange (figure);
  fr_figure_set_caption (
      figure,
      _ ("Lower and upper bounds of the annual exceedance probability over the data sets, for each "
         "family and for all together, with the %s-year design interval."),
      FR_NUMBER (decision->prices.period));
  return TRUE;
}

const FrFigureSource fr_figure_family_bounds = { "family-bounds", N_ ("Bounds by family"),
                                                 build_family_bounds, .minor = TRUE };

#define TAIL_SHARE 0.005

/* Adds the distribution of the member's flood over its parameters, and widens the range to hold its middle.
 */
static void
add_sampling (FrLayer *line, const FrMember *member, double aep, double *low, double *high)
{
  double shares[POINTS], at[POINTS];
  g_autofree double *floods = fr_ensemble_member_floods (member->ensemble, aep);
  for (int i = 0; i < POINTS; i++)
    shares[i] = TAIL_SHARE + (1 - 2 * TAIL_SHARE) * (1 - cos (G_PI * i / (POINTS - 1))) / 2;
  fr_quantiles (floods, member->ensemble->weights, member->ensemble->size, shares, POINTS, at);
  for (int i = 0; i < POINTS; i++)
    if (at[i] > 0)
      {
        fr_layer_add (line, at[i], shares[i]);
        *low = fmin (*low, at[i]);
        *high = fmax (*high, at[i]);
      }
}

static gboolean
build_member_floods (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                     GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  const FrMembers *members = decision->members;
  double confidence = fr_project_get_number (result->project, "simulation.confidence"), low = NAN, high = NAN;
  g_autofree char *label = g_strdup_printf (_ ("%s-year flood"), FR_NUMBER (decision->prices.period));

  for (guint k = 0; k < members->families; k++)
    {
      if (!decision->of_family[k])
        continue;
      FrPlot *plot = fr_figure_add_plot (figure, _ (members->members[k].type->symbol));
      fr_axis_set (&plot->x, FR_AXIS_LOG, label, NULL, fr_result_get_unit_symbol (result));
      fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Cumulative probability"), NULL, NULL);
      plot->y.min = 0;
      plot->y.max = 1;
      FrLayer *limits =
          fr_plot_add_layer (plot, FR_LAYER_HLINES, NULL, (FrLook){ FR_GREY, FR_DOTTED, .weight = FR_THIN });
      fr_layer_add (limits, 0, (1 - confidence) / 2);
      fr_layer_add (limits, 0, (1 + confidence) / 2);
      for (guint j = 0, i = k; j < members->data_sets; j++, i += members->families)
        if (decision->accepted[i])
          add_sampling (
              fr_plot_add_layer (plot, FR_LAYER_LINE, members->data[j].label, fr_bounds_look (j, FR_NORMAL)),
              &members->members[i], 1 / decision->prices.period, &low, &high);
    }
  for (guint i = 0; i < figure->plots->len; i++)
    {
      ((FrPlot *) figure->plots->pdata[i])->x.min = low;
      ((FrPlot *) figure->plots->pdata[i])->x.max = high;
    }
  fr_figure_arrange (figure);
  fr_figure_set_caption (
      figure,
      _ ("The distribution of the %s-year flood over the uncertain parameters, for each member "
         "that counts. The dotted lines cut off the %s%% credible interval."),
      FR_NUMBER (decision->prices.period), FR_NUMBER (100 * confidence));
  return TRUE;
}

const FrFigureSource fr_figure_member_floods = { "member-floods", N_ ("Members' floods"), build_member_floods,
                                                 .minor = TRUE };
