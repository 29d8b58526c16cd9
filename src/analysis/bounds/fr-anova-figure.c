/* The sources of the spread in cost: Figure 8 of Qi et al. (2016). */
#include "fr-bounds-parts.h"

#define POINTS 150
#define MOST_INTERVALS 6

static void
add_strips (FrPlot *plot, const FrDecision *decision)
{
  static const char *const labels[FR_SOURCES] = { N_ ("Data"), N_ ("Distribution"), N_ ("Parameters"),
                                                  N_ ("Interaction") };
  static const FrColour colours[FR_SOURCES] = { FR_BLUE, FR_ORANGE, FR_GREEN, FR_GREY };
  gboolean one_data_set = decision->anova_members->len == decision->anova_families;
  FrLayer *strips[FR_SOURCES] = { NULL }, *edges[FR_SOURCES] = { NULL };
  for (int source = one_data_set; source < FR_SOURCES; source++)
    {
      strips[source] =
          fr_plot_add_layer (plot, FR_LAYER_BAND, _ (labels[source]), (FrLook){ (int) colours[source] });
      edges[source] =
          fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ (int) colours[source], .weight = FR_THIN });
    }

  for (int i = 0; i < POINTS; i++)
    {
      double flow = plot->x.min + (plot->x.max - plot->x.min) * pow ((double) i / (POINTS - 1), 2), below = 0;
      FrShares shares = fr_decision_get_shares (decision, flow);
      for (int source = one_data_set; source < FR_SOURCES; source++)
        {
          double above = below + 100 * shares.of[source];
          fr_layer_add_band (strips[source], flow, below, above);
          fr_layer_add (edges[source], flow, above);
          below = above;
        }
    }
}

/* Of many periods, only some are shown. */
static void
add_intervals (FrPlot *plot, const FrDecision *decision)
{
  guint count = MIN (decision->periods->len, MOST_INTERVALS);
  FrLayer *bars = fr_plot_add_layer (plot, FR_LAYER_RANGES, _ ("Design interval"), (FrLook){ FR_INK });
  FrLayer *medians =
      fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Median design"), (FrLook){ FR_INK, .solid = TRUE });

  fr_axis_set (&plot->y, FR_AXIS_CATEGORY, _ ("Return period"), "T", _ ("years"));
  plot->y.categories = g_new0 (char *, count + 1);
  for (guint i = 0; i < count; i++)
    {
      double period = g_array_index (decision->periods, double,
                                     count > 1 ? i * (decision->periods->len - 1) / (count - 1) : 0);
      FrBounds floods = fr_envelope_flood (decision->overall, 1 / period);
      plot->y.categories[i] = g_strdup (FR_NUMBER (period));
      fr_layer_add_point (bars, (FrPoint){ floods.lower, i, floods.upper, i }, NULL);
      fr_layer_add (medians, floods.median, i);
    }
}

static FrPlot *
add_plot (FrFigure *figure, const FrResult *result)
{
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Design flood"), "q", fr_result_get_unit_symbol (result));
  fr_decision_get_anova_range (result->state, &plot->x.min, &plot->x.max);
  return plot;
}

static gboolean
build (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrDecision *decision = result->state;
  FrPlot *plot = add_plot (figure, result);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Share of the variance of cost"), NULL, "%");

  plot->y.min = 0;
  plot->y.max = 100;
  add_strips (plot, decision);
  add_intervals (add_plot (figure, result), decision);
  fr_figure_set_caption (
      figure, "%s",
      _ ("The share of each source in the variance of the total cost, as the depth of its strip. "
         "At one flow the shares are the same for every return period. Bars mark the design "
         "intervals."));
  return TRUE;
}

const FrFigureSource fr_figure_anova = { "anova", N_ ("Sources of spread"), build };
