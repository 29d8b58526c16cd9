/* Help in choosing thresholds. */
#include "fr-bounds-parts.h"

#include "fr-parallel.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

#define WIDEST_RATE 5
#define EXCESS_POINTS 300
#define FEWEST_EXCESSES 5
#define FITTED_POINTS 40
#define FEWEST_FITTED 20

/* Up to `points` falling thresholds: from that of `fewest` peaks to somewhat below the lowest in use. */
static GArray *
list_thresholds (const FrMembers *members, double fewest, guint points)
{
  const FrPeaks *peaks = members->peaks;
  double most = MAX (WIDEST_RATE * peaks->years, 1.3 * members->data[members->data_sets - 1].size);
  most = MIN (most, (double) fr_members_count_usable_peaks (members));
  fewest = MIN (fewest, most);

  GArray *thresholds = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint i = 0; i < points; i++)
    {
      double threshold = fr_peaks_threshold_for_rate (peaks, fewest * pow (most / fewest, i / (points - 1.0))
                                                                 / peaks->years);
      if (thresholds->len ? threshold < g_array_index (thresholds, double, thresholds->len - 1)
                          : !isnan (threshold))
        g_array_append_val (thresholds, threshold);
    }
  return thresholds;
}

static FrPlot *
add_threshold_plot (FrFigure *figure, const FrResult *result)
{
  const FrMembers *members = ((const FrDecision *) result->state)->members;
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Threshold"), "u", fr_result_get_unit_symbol (result));
  if (members->data_sets > 1)
    {
      FrLayer *lines = fr_plot_add_layer (plot, FR_LAYER_VLINES, _ ("Thresholds in use"),
                                          (FrLook){ FR_GREY, FR_DOTTED, .weight = FR_THIN });
      for (guint j = 1; j < members->data_sets; j++)
        fr_layer_add (lines, members->data[j].threshold, 0);
    }
  return plot;
}

static gboolean
build_mean_excess (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                   GError **error G_GNUC_UNUSED)
{
  const FrMembers *members = ((const FrDecision *) result->state)->members;
  double confidence = fr_project_get_number (result->project, "simulation.confidence");
  g_autoptr (GArray) thresholds = list_thresholds (members, FEWEST_EXCESSES, EXCESS_POINTS);
  g_autofree char *label = g_strdup_printf (_ ("%s%% band"), FR_NUMBER (100 * confidence));

  FrPlot *plot = add_threshold_plot (figure, result);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Mean excess"), NULL, fr_result_get_unit_symbol (result));
  plot->y.min = 0;
  FrLayer *band = fr_plot_add_layer (plot, FR_LAYER_BAND, label, (FrLook){ FR_BLUE });
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Mean excess"), (FrLook){ FR_BLUE });
  for (guint i = thresholds->len; i-- > 0;)
    {
      double threshold = g_array_index (thresholds, double, i);
      gsize n = fr_peaks_count_over (members->peaks, threshold);
      if (n < 2)
        continue;
      double mean = gsl_stats_mean (members->peaks->flows, 1, n) - threshold;
      double reach = gsl_cdf_tdist_Qinv ((1 - confidence) / 2, (double) n - 1)
                     * gsl_stats_sd (members->peaks->flows, 1, n) / sqrt ((double) n);
      fr_layer_add (line, threshold, mean);
      fr_layer_add_band (band, threshold, MAX (0, mean - reach), mean + reach);
    }
  fr_figure_set_caption (
      figure, "%s",
      _ ("The mean excess of the peaks over a threshold. Above a sound threshold it runs straight "
         "within its band: rising for a heavy tail, level for an exponential one, and falling for "
         "a bounded one."));
  return TRUE;
}

const FrFigureSource fr_figure_mean_excess = { "mean-excess", N_ ("Mean excess"), build_mean_excess,
                                               .minor = TRUE };

typedef struct
{
  const FrDecision *decision;
  const GArray *thresholds;
  double *floods; /* by family, then by threshold */
} Sweep;

static void
fit_at_threshold (gsize index, gpointer data)
{
  const Sweep *sweep = data;
  const FrDecision *decision = sweep->decision;
  FrMember member = { .type = decision->members->members[index / sweep->thresholds->len].type };
  double threshold = g_array_index (sweep->thresholds, double, index % sweep->thresholds->len);
  gboolean fitted =
      fr_members_fit_peaks (decision->members, decision->study, threshold, member.type, &member.fit);
  sweep->floods[index] =
      fitted ? fr_member_get_standard_flood (&member, decision->prices.period) : (double) NAN;
}

static void
add_family (FrPlot *plot, const Sweep *sweep, guint family)
{
  const FrDecision *decision = sweep->decision;
  const FrMembers *members = decision->members;
  const char *symbol = _ (members->members[family].type->symbol);
  FrLook look = fr_bounds_look (family, FR_NORMAL);

  g_autofree char *standard = g_strdup_printf (_ ("%s, standard"), symbol);
  g_autofree char *uncode = g_strdup_printf (_ ("%s, UNCODE"), symbol);
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, standard, look);
  for (guint i = 0; i < sweep->thresholds->len; i++)
    fr_layer_add (line, g_array_index (sweep->thresholds, double, i),
                  sweep->floods[family * sweep->thresholds->len + i]);
  for (guint i = members->families + family; i < members->count; i += members->families)
    {
      const FrMember *member = &members->members[i];
      look.solid = decision->accepted[i];
      if (!member->failure)
        fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_POINTS, look.solid ? uncode : NULL, look),
                      member->data->threshold, fr_member_get_uncode_flood (member, decision->prices.period));
    }
}

static gboolean
build_threshold (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDecision *decision = result->state;
  const FrMembers *members = decision->members;
  double fewest = MAX (FEWEST_FITTED, members->peaks->years / 2);
  g_autoptr (GArray) thresholds = list_thresholds (
      members, members->data_sets > 1 ? MIN (fewest, members->data[1].size) : fewest, FITTED_POINTS);
  for (guint j = 1; j < members->data_sets; j++)
    g_array_append_val (thresholds, members->data[j].threshold);
  gsl_sort ((double *) thresholds->data, 1, thresholds->len);

  gsize count = (gsize) thresholds->len * members->families;
  g_autofree double *floods = g_new (double, count);
  Sweep sweep = { decision, thresholds, floods };
  if (!fr_parallel_for (count, fit_at_threshold, &sweep, job, error))
    return FALSE;

  FrPlot *plot = add_threshold_plot (figure, result);
  g_autofree char *label = g_strdup_printf (_ ("%s-year flood"), FR_NUMBER (decision->prices.period));
  fr_axis_set (&plot->y, FR_AXIS_LOG, label, NULL, fr_result_get_unit_symbol (result));
  for (guint k = 0; k < members->families; k++)
    add_family (plot, &sweep, k);
  fr_figure_set_caption (
      figure,
      _ ("The %s-year flood against the threshold. Lines are standard floods, which should level "
         "off above a sound threshold. Markers are the members' UNCODE floods, hollow if the member "
         "does not count in the bounds."),
      FR_NUMBER (decision->prices.period));
  return TRUE;
}

const FrFigureSource fr_figure_threshold = { "threshold", N_ ("Flood against threshold"), build_threshold,
                                             .minor = TRUE };
