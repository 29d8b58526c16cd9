/* Costs between the bounds: Figures 5 to 7 of Qi et al. (2016). */
#include "fr-bounds-parts.h"

#define POINTS 150

/* Flows that hold the design interval and every candidate. */
static double
flow_at (const FrDecision *decision, int point)
{
  double low = 0.6 * decision->floods.lower, high = 1.25 * decision->floods.upper;
  for (guint i = FR_USUAL_CANDIDATES; i < decision->candidates->len; i++)
    {
      low = MIN (low, 0.9 * fr_decision_get_candidate (decision, i)->design);
      high = MAX (high, 1.1 * fr_decision_get_candidate (decision, i)->design);
    }
  return low + (high - low) * pow ((double) point / (POINTS - 1), 2);
}

/* Every panel has the same axes, which leave out the steep rise at small designs. */
static FrPlot *
add_cost_plot (FrFigure *figure, const FrResult *result, const char *title)
{
  const FrDecision *decision = result->state;
  FrPlot *plot = fr_figure_add_plot (figure, title);
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Design flood"), "q", fr_result_get_unit_symbol (result));
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Total cost"), "C", _ (FR_COST_UNIT));
  plot->y.min = 0;
  plot->y.max = 0;
  for (guint i = 0; i < decision->candidates->len; i++)
    plot->y.max = MAX (plot->y.max, 1.15 * fr_decision_get_candidate (decision, i)->costs.upper);
  return plot;
}

static void
add_cost_bounds (FrPlot *plot, const FrDecision *decision, const FrEnvelope *envelope, gboolean with_median)
{
  FrLayer *band = fr_plot_add_layer (plot, FR_LAYER_BAND, _ ("Bounds"), (FrLook){ FR_GREY });
  FrLayer *lower = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ FR_GREY, .weight = FR_THIN });
  FrLayer *upper = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, lower->look);
  FrLayer *median =
      with_median ? fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Median curve"), (FrLook){ FR_INK, FR_DASHED })
                  : NULL;
  for (int i = 0; i < POINTS; i++)
    {
      double flow = flow_at (decision, i);
      FrBounds costs = fr_total_cost_bounds (envelope, decision->prices, flow);
      fr_layer_add_band (band, flow, costs.lower, costs.upper);
      fr_layer_add (lower, flow, costs.lower);
      fr_layer_add (upper, flow, costs.upper);
      if (median)
        fr_layer_add (median, flow, costs.median);
    }
}

static void
add_optima (FrPlot *plot, const FrDecision *decision, const FrEnvelope *envelope)
{
  FrBounds floods = fr_envelope_flood (envelope, 1 / decision->prices.period);
  FrLayer *ends = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Least cost of a bound"),
                                     (FrLook){ FR_INK, .solid = TRUE });
  fr_layer_add (ends, floods.lower, fr_total_cost_bounds (envelope, decision->prices, floods.lower).lower);
  fr_layer_add (ends, floods.upper, fr_total_cost_bounds (envelope, decision->prices, floods.upper).upper);
}

static char *
label_candidate (const FrResult *result, const FrCandidate *candidate)
{
  /* Translators: the name of a design, and its flood. */
  return g_strdup_printf (_ ("%s, %s"), candidate->label, FR_FLOW (result, candidate->design));
}

static gboolean
build_cost_bounds (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                   GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  const FrMembers *members = decision->members;

  /* With one data set a family has no bounds of its own. */
  for (guint k = 0; members->data_sets > 1 && members->families > 1 && k < members->families; k++)
    if (decision->of_family[k])
      {
        FrPlot *plot = add_cost_plot (figure, result, _ (members->members[k].type->symbol));
        add_cost_bounds (plot, decision, decision->of_family[k], TRUE);
        add_optima (plot, decision, decision->of_family[k]);
      }

  FrPlot *plot = add_cost_plot (figure, result, figure->plots->len ? _ ("All families") : NULL);
  add_cost_bounds (plot, decision, decision->overall, TRUE);
  for (guint i = 0; i < decision->candidates->len; i++)
    {
      const FrCandidate *candidate = fr_decision_get_candidate (decision, i);
      g_autofree char *label = label_candidate (result, candidate);
      FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, label, fr_bounds_look (i, FR_NORMAL));
      fr_layer_add (line, candidate->design, candidate->costs.lower);
      fr_layer_add (line, candidate->design, candidate->costs.upper);
    }
  add_optima (plot, decision, decision->overall);
  fr_figure_arrange (figure);
  fr_figure_set_caption (
      figure,
      _ ("Lower and upper bounds of the total cost, building plus expected damage, for the %s-year "
         "design. The least costs of the two bounds are the ends of the design interval. Upright "
         "lines span the cost of each candidate design."),
      FR_NUMBER (decision->prices.period));
  return TRUE;
}

const FrFigureSource fr_figure_cost_bounds = { "cost-bounds", N_ ("Cost bounds"), build_cost_bounds };

static void
add_member_costs (FrPlot *plot, const FrDecision *decision, gboolean uncertain)
{
  const FrMembers *members = decision->members;
  add_cost_bounds (plot, decision, decision->overall, FALSE);
  for (guint k = 0; k < members->families; k++)
    for (guint i = k; i < members->count; i += members->families)
      {
        const FrMember *member = &members->members[i];
        if (!decision->accepted[i])
          continue;
        FrLayer *line =
            fr_plot_add_layer (plot, FR_LAYER_LINE, _ (member->type->symbol), fr_bounds_look (k, FR_THIN));
        for (int point = 0; point < POINTS; point++)
          fr_layer_add (line, flow_at (decision, point),
                        fr_total_cost (uncertain ? member->predictive : member->plain, decision->prices,
                                       flow_at (decision, point)));
      }
}

static gboolean
build_member_costs (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                    GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  add_member_costs (add_cost_plot (figure, result, _ ("With parameter uncertainty")), decision, TRUE);
  add_member_costs (add_cost_plot (figure, result, _ ("Without it")), decision, FALSE);
  fr_figure_arrange (figure);
  fr_figure_set_caption (
      figure,
      _ ("The total cost of the %s-year design under each member that counts: by its predictive "
         "curve, and by its best fit alone. The same cost bounds are shaded in both."),
      FR_NUMBER (decision->prices.period));
  return TRUE;
}

const FrFigureSource fr_figure_member_costs = { "member-costs", N_ ("Members' costs"), build_member_costs,
                                                .minor = TRUE };

/* With a margin, since the line of a large design is nearly upright. */
static void
fit_costs (FrAxis *axis, const FrDecision *decision, gboolean greatest)
{
  double low = HUGE_VAL, high = 0;
  for (guint i = 0; i < decision->candidates->len; i++)
    {
      FrBounds costs = fr_decision_get_candidate (decision, i)->costs;
      low = MIN (low, greatest ? costs.median : costs.lower);
      high = MAX (high, greatest ? costs.upper : costs.median);
    }
  double margin = 0.05 * MAX (high - low, 0.01 * high);
  axis->min = MAX (0, low - margin);
  axis->max = high + margin;
}

static void
add_robustness_plot (FrFigure *figure, const FrResult *result, gboolean greatest)
{
  const FrDecision *decision = result->state;
  FrPlot *plot = fr_figure_add_plot (figure, greatest ? _ ("At worst") : _ ("At best"));
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, greatest ? _ ("Greatest total cost") : _ ("Least total cost"), NULL,
               _ (FR_COST_UNIT));
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Uncertainty level"), "α", "%");
  plot->y.min = 0;
  plot->y.max = 100;
  fit_costs (&plot->x, decision, greatest);

  for (guint i = 0; i < decision->candidates->len; i++)
    {
      const FrCandidate *candidate = fr_decision_get_candidate (decision, i);
      g_autofree char *label = label_candidate (result, candidate);
      FrLook look = fr_bounds_look (i, FR_NORMAL);
      FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, label, look);
      for (int step = 0; step <= FR_ROBUSTNESS_STEPS; step++)
        {
          FrBounds costs = fr_info_gap_costs (candidate->costs, (double) step / FR_ROBUSTNESS_STEPS);
          fr_layer_add (line, greatest ? costs.upper : costs.lower, 100.0 * step / FR_ROBUSTNESS_STEPS);
        }

      double tolerated = fr_info_gap_robustness (candidate->costs, decision->budget);
      if (greatest && tolerated < 1)
        fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_POINTS, NULL, (FrLook){ look.colour, .solid = TRUE }),
                      decision->budget, 100 * tolerated);
    }
  if (greatest)
    fr_layer_add_named (
        fr_plot_add_layer (plot, FR_LAYER_VLINES, NULL, (FrLook){ FR_INK, .weight = FR_THIN, .loose = TRUE }),
        decision->budget, 0, _ ("Budget"));
}

static gboolean
build_robustness (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                  GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  add_robustness_plot (figure, result, FALSE);
  add_robustness_plot (figure, result, TRUE);
  fr_figure_arrange (figure);
  fr_figure_set_caption (
      figure,
      _ ("Robustness of candidate %s-year designs: their least and greatest total cost as the curve "
         "strays from the median (α = 0) to the bounds (α = 100%%). A steeper line is a more robust "
         "design. Each tolerates the level at which it meets the budget of %s cost units."),
      FR_NUMBER (decision->prices.period), FR_ESTIMATE (decision->budget));
  return TRUE;
}

const FrFigureSource fr_figure_robustness = { "robustness", N_ ("Robustness"), build_robustness };
