/* Costs against the design flood. */
#include "fr-design.h"

#define POINTS 120
#define SINGLE_DRAWS 15

typedef struct
{
  const FrDesign *design;
  const FrPredictive *curve;
  FrPlot *plot;
  double from, to;
} Chart;

/* From where the flood is six times as frequent, to where the cost has risen about as much again. */
static void
choose_range (Chart *chart)
{
  const FrDesign *design = chart->design;
  const FrCostCurve *table = &design->costs.building;
  double smaller = fmin (design->optimum, design->plain_optimum),
         larger = fmax (design->optimum, design->plain_optimum);
  double aep = fr_predictive_aep (chart->curve, smaller);

  chart->from = fmin (fr_predictive_flood (chart->curve, fmin (1 - pow (1 - aep, 6), 0.999)), 0.98 * smaller);
  chart->to = larger + 1.6 * (larger - chart->from);
  if (design->priced && design->period != design->implied_period)
    chart->to = fmax (chart->to, design->floods.uncode);
  if (table->rows > 0)
    {
      chart->from = table->flows[0];
      chart->to = table->flows[table->rows - 1];
    }
  if (!(chart->to > chart->from))
    chart->to = chart->curve->flows[chart->curve->count / 2];
}

static gboolean
start (Chart *chart, const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDesign *design = result->state;
  const char *unit = fr_result_get_unit_symbol (result);

  *chart = (Chart){ design, fr_estimate_get_predictive (design->estimate, job, error),
                    fr_figure_add_plot (figure, NULL) };
  if (!chart->curve)
    return FALSE;
  choose_range (chart);
  fr_axis_set (&chart->plot->x, FR_AXIS_LINEAR, _ ("Design flood"), "q*", unit);
  if (design->priced)
    fr_axis_set (&chart->plot->y, FR_AXIS_LINEAR, _ ("Expected cost"), NULL, design->currency);
  else
    fr_axis_set (&chart->plot->y, FR_AXIS_LINEAR, _ ("Expected cost"), "C/c", unit);
  chart->plot->x.min = chart->from;
  chart->plot->x.max = chart->to;
  return TRUE;
}

typedef double (*CostFunc) (const FrCosts *costs, const FrPredictive *curve, double design);

static double
building (const FrCosts *costs, const FrPredictive *curve G_GNUC_UNUSED, double design)
{
  return fr_costs_building (costs, design);
}

static void
trace (const Chart *chart, FrLayer *layer, CostFunc cost, const FrPredictive *curve)
{
  if (layer->points->len > 0)
    fr_layer_add (layer, NAN, NAN);
  for (int i = 0; i <= POINTS; i++)
    {
      double flow = chart->from + (chart->to - chart->from) * i / POINTS;
      fr_layer_add (layer, flow, cost (&chart->design->costs, curve, flow));
    }
}

static void
add_line (const Chart *chart, CostFunc cost, const FrPredictive *curve, const char *label, FrLook look)
{
  trace (chart, fr_plot_add_layer (chart->plot, FR_LAYER_LINE, label, look), cost, curve);
}

static double
mark_minimum (const Chart *chart, const FrPredictive *curve, double flow, const char *name, FrLook look)
{
  double cost = fr_costs_total (&chart->design->costs, curve, flow);
  g_autofree char *label = g_strdup_printf ("%s: %s", name, FR_ESTIMATE (flow));
  FrLayer *drop = fr_plot_add_layer (chart->plot, FR_LAYER_LINE, NULL,
                                     (FrLook){ look.colour, FR_DOTTED, .weight = FR_THIN, .loose = TRUE });

  fr_layer_add (drop, flow, cost);
  fr_layer_add (drop, flow, 0);
  look.solid = TRUE;
  look.weight = FR_BOLD;
  fr_layer_add (fr_plot_add_layer (chart->plot, FR_LAYER_POINTS, label, look), flow, cost);
  return cost;
}

static gboolean
add_single_draws (const Chart *chart, FrJob *job, GError **error)
{
  g_autoptr (FrEnsemble) draws = fr_ensemble_thin (chart->design->estimate->ensemble, SINGLE_DRAWS);
  FrLayer *layer = fr_plot_add_layer (chart->plot, FR_LAYER_LINE, _ ("Single draws"),
                                      (FrLook){ FR_GREY, .weight = FR_THIN, .loose = TRUE });

  for (gsize i = 0; i < draws->size; i++)
    {
      g_autoptr (FrEnsemble) draw = fr_ensemble_new_single (&draws->members[i]);
      g_autoptr (FrPredictive) curve = fr_predictive_new (draw, chart->curve->cut, NULL, NULL);
      if (!fr_job_check (job, error))
        return FALSE;
      trace (chart, layer, fr_costs_total, curve);
    }
  return TRUE;
}

static void
set_caption (const Chart *chart, const FrResult *result, FrFigure *figure, const char *opening)
{
  g_autoptr (GString) text = g_string_new (opening);
  if (!chart->design->priced)
    g_string_append_printf (
        g_string_append_c (text, ' '),
        _ ("Costs are in units of c, the cost of building for one more unit of flow; damage per "
           "unit is %s times c."),
        FR_NUMBER (chart->design->period));
  if (isfinite (chart->curve->cut))
    g_string_append_printf (g_string_append_c (text, ' '),
                            _ ("Damage is counted up to the million-year flood, %s."),
                            FR_FLOW (result, chart->curve->cut));
  fr_figure_set_caption (figure, "%s", text->str);
}

static gboolean
build_cost (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  Chart chart;
  if (!start (&chart, result, figure, job, error) || !add_single_draws (&chart, job, error))
    return FALSE;

  const FrDesign *design = chart.design;
  g_autoptr (FrPredictive) plain = fr_predictive_new (design->estimate->plain, chart.curve->cut, NULL, NULL);
  add_line (&chart, fr_costs_total, chart.curve, _ ("Mean of all draws"),
            (FrLook){ FR_BLUE, .weight = FR_BOLD });
  add_line (&chart, fr_costs_total, plain, _ ("Without uncertainty"), (FrLook){ FR_ORANGE, FR_DASHED });

  double mean = mark_minimum (&chart, chart.curve, design->optimum, _ ("UNCODE"), (FrLook){ FR_BLUE });
  double least = mark_minimum (&chart, plain, design->plain_optimum, _ ("Standard"),
                               (FrLook){ FR_ORANGE, .marker = FR_SQUARE });
  double right = fr_costs_total (&design->costs, chart.curve, chart.to),
         left = fr_costs_total (&design->costs, chart.curve, chart.from);
  double top = fmax (right, fmin (left, mean + 3 * fmax (right - mean, 0.2 * mean)));

  least = fmin (least, mean);
  if (top > least)
    {
      chart.plot->y.min = fmax (0, least - 0.45 * (top - least));
      chart.plot->y.max = top + 0.15 * (top - least);
    }
  set_caption (&chart, result, figure,
               _ ("Total expected cost against the design flood, for some single draws of the parameters, "
                  "for the mean "
                  "of all draws, and without uncertainty. The minimum of the mean is the UNCODE flood."));
  return TRUE;
}

static gboolean
build_parts (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  Chart chart;
  if (!start (&chart, result, figure, job, error))
    return FALSE;

  add_line (&chart, fr_costs_total, chart.curve, _ ("Total"), (FrLook){ FR_BLUE, .weight = FR_BOLD });
  add_line (&chart, building, chart.curve, _ ("Building cost"), (FrLook){ FR_GREEN, FR_DASHED });
  add_line (&chart, fr_costs_damage, chart.curve, _ ("Expected damage"), (FrLook){ FR_ORANGE, FR_DASH_DOT });
  double least = mark_minimum (&chart, chart.curve, chart.design->optimum, _ ("UNCODE"), (FrLook){ FR_BLUE });

  chart.plot->y.min = 0;
  if (least > 0 && fr_costs_total (&chart.design->costs, chart.curve, chart.from) > 4 * least)
    chart.plot->y.max = fmax (3 * least, 1.1 * fr_costs_total (&chart.design->costs, chart.curve, chart.to));
  set_caption (&chart, result, figure,
               _ ("A larger design costs more to build and leaves less damage to be expected."));
  return TRUE;
}

const FrFigureSource fr_figure_cost = { "cost", N_ ("Total cost"), build_cost };
const FrFigureSource fr_figure_cost_parts = { "cost-parts", N_ ("Cost and damage"), build_parts };
