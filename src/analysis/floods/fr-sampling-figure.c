/* The distribution of the T-year flood over the draws, with the standard and UNCODE floods on it. */
#include "fr-design.h"
#include "fr-order.h"

#define BINS 40
#define LEVELS 199

static void
add_histogram (FrPlot *plot, const FrEnsemble *ensemble, const double *floods)
{
  double width = (plot->x.max - plot->x.min) / BINS, shares[BINS] = { 0 };
  for (gsize i = 0; i < ensemble->size; i++)
    {
      double bin = floor ((floods[i] - plot->x.min) / width);
      if (bin >= 0 && bin < BINS)
        shares[(int) bin] += fr_ensemble_weight (ensemble, i);
    }

  FrLayer *bars = fr_plot_add_layer (plot, FR_LAYER_BOXES, NULL, (FrLook){ FR_GREY });
  for (int bin = 0; bin < BINS; bin++)
    fr_layer_add_point (
        bars, (FrPoint){ plot->x.min + bin * width, 0, plot->x.min + (bin + 1) * width, 100 * shares[bin] },
        NULL);
}

static void
mark (FrPlot *density, FrPlot *cumulative, double flow, double cp, const char *name, FrLook look)
{
  g_autofree char *label = g_strdup_printf (_ ("%s: %s, CP %s"), name, FR_ESTIMATE (flow), FR_FIXED (cp, 2));
  FrLayer *guide = fr_plot_add_layer (cumulative, FR_LAYER_LINE, label, look);

  fr_layer_add (guide, cumulative->x.min, cp);
  fr_layer_add (guide, flow, cp);
  fr_layer_add (guide, flow, 0);
  fr_layer_add (fr_plot_add_layer (cumulative, FR_LAYER_POINTS, label, look), flow, cp);
  fr_layer_add (fr_plot_add_layer (density, FR_LAYER_VLINES, NULL, look), flow, NAN);
}

static gboolean
build (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrDesign *design = result->state;
  const FrEnsemble *ensemble = design->estimate->ensemble;
  const FrFloods *marked = &design->floods;
  g_autofree double *floods = fr_ensemble_member_floods (ensemble, marked->aep);
  g_autofree double *reordered = g_memdup2 (floods, ensemble->size * sizeof (double));
  double shares[LEVELS], flows[LEVELS];

  for (int i = 0; i < LEVELS; i++)
    shares[i] = (i + 1.0) / (LEVELS + 1);
  fr_quantiles (reordered, ensemble->weights, ensemble->size, shares, LEVELS, flows);

  /* A heavy tail would squeeze the rest into a few bins. */
  double last = fmin (flows[LEVELS - 1], flows[LEVELS / 2] + 4 * (flows[LEVELS / 2] - flows[0]));
  double from = fmin (flows[0], marked->standard), to = fmax (last, fmax (marked->standard, marked->uncode));
  double margin = to > from ? 0.05 * (to - from) : 1;

  const char *period = FR_DIGITS (design->period, design->priced ? 3 : 7);
  g_autofree char *label = g_strdup_printf (_ ("%s-year flood"), period);
  FrPlot *plots[] = { fr_figure_add_plot (figure, NULL), fr_figure_add_plot (figure, NULL) };
  figure->columns = 2;
  for (gsize p = 0; p < G_N_ELEMENTS (plots); p++)
    {
      fr_axis_set (&plots[p]->x, FR_AXIS_LINEAR, label, NULL, fr_result_get_unit_symbol (result));
      plots[p]->x.min = fmax (0, from - margin);
      plots[p]->x.max = to + margin;
      plots[p]->y.min = 0;
    }
  fr_axis_set (&plots[0]->y, FR_AXIS_LINEAR, _ ("Share of draws"), NULL, "%");
  fr_axis_set (&plots[1]->y, FR_AXIS_LINEAR, _ ("Confidence probability"), "CP", NULL);
  plots[1]->y.max = 1;

  add_histogram (plots[0], ensemble, floods);
  FrLayer *curve = fr_plot_add_layer (plots[1], FR_LAYER_LINE, NULL, (FrLook){ FR_INK });
  for (int i = 0; i < LEVELS; i++)
    fr_layer_add (curve, flows[i], shares[i]);
  mark (plots[0], plots[1], marked->standard, marked->cp_standard, _ ("Standard"),
        (FrLook){ FR_ORANGE, FR_DASHED, FR_SQUARE, .solid = TRUE });
  mark (plots[0], plots[1], marked->uncode, marked->cp_uncode, _ ("UNCODE"),
        (FrLook){ FR_BLUE, .solid = TRUE });
  fr_figure_set_caption (figure,
                         _ ("The sampling distribution of the %s-year flood. CP is the share of draws whose "
                            "flood lies below a design; "
                            "the UNCODE flood gains γ = %s over the standard one."),
                         period, FR_FIXED (fr_floods_gamma (marked), 3));
  return TRUE;
}

const FrFigureSource fr_figure_sampling = { "sampling", N_ ("Sampling distribution"), build };
