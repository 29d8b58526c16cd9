#include "fr-cases.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>

static void
print_examples (void)
{
  printf (
      "## Bulletin 17C\n\n"
      "The seven examples of the bulletin's appendix 10 (England et al., 2019), with the station skew. The\n"
      "moments are those of the base-10 logarithms, as the verification suite of RMC-BestFit quotes them.\n"
      "Low outliers are found by the multiple Grubbs–Beck test, but for Bear Creek, whose threshold is "
      "given.\n\n"
      "| Example | Mean, published | computed | Standard deviation, published | computed | Skew, published | "
      "computed | Low outliers | Below (cfs) |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (gsize i = 0; i < G_N_ELEMENTS (fr_examples); i++)
    {
      static const char *const keys[] = { "mean", "sd", "skew" };
      g_autoptr (FrProject) project = fr_case_project (fr_examples[i].folder, fr_examples[i].low_outliers);
      g_autoptr (FrModel) model = fr_case_fit (project, 0);
      g_autoptr (FrJson) expected =
          fr_json_load (fr_test_shared ("verification/%s/expected.json", fr_examples[i].folder));

      printf ("| %s |", fr_examples[i].name);
      for (int k = 0; k < FR_PARAMETERS; k++)
        printf (" %.5f | %.5f |", fr_json_number (expected, "log10_moments/%s", keys[k]),
                model->fit.dist.parameters[k]);
      printf (" %u | %s |\n", model->low_outlier_count,
              model->low_outlier_count ? FR_ASCII (model->low_outlier_threshold) : "");
    }
}

static double
larger_miss (double miss, double computed, double published)
{
  return fmax (miss, 100 * fabs (computed / published - 1));
}

static void
print_printout (const char *station)
{
  FrPrintout printed = fr_printout_read (station);
  g_autoptr (FrProject) project = fr_printout_project (station, &printed);
  g_autoptr (FrModel) model = fr_case_fit (project, 0);
  double lower[FR_PRINTOUT_ROWS], upper[FR_PRINTOUT_ROWS], floods = 0, limits = 0;
  guint hundred = 0;

  g_assert_true (fr_method_ema.limits (model, printed.aep, printed.rows, 0.95, lower, upper, NULL));
  for (guint r = 0; r < printed.rows; r++)
    {
      floods = larger_miss (floods, fr_dist_quantile (&model->fit.dist, printed.aep[r]), printed.flow[r]);
      limits = larger_miss (larger_miss (limits, lower[r], printed.lower[r]), upper[r], printed.upper[r]);
      hundred = printed.aep[r] == 0.01 ? r : hundred;
    }
  printf ("| %s | PeakFQ | %.3f | %.4f | %.3f | %.0f | %.0f | %.0f | | |\n", station, printed.station[2],
          printed.skew_mse, printed.weighted[2], printed.flow[hundred], printed.lower[hundred],
          printed.upper[hundred]);
  printf ("| | computed | %.3f | %.4f | %.3f | %.0f | %.0f | %.0f | %.1f%% | %.1f%% |\n",
          model->fit.station_skew, model->fit.station_skew_mse, model->fit.dist.shape,
          fr_dist_quantile (&model->fit.dist, 0.01), lower[hundred], upper[hundred], floods, limits);
}

static void
print_printouts (void)
{
  printf ("\n### PeakFQ\n\n"
          "Four print-outs of PeakFQ 7.1, read from their own .psf and WATSTORE files, with the regional "
          "skew that\n"
          "each prints. Flows are in cfs, and limits are at 95%%. The last two columns are the largest "
          "differences over\n"
          "all the printed probabilities, rounding included.\n\n"
          "| USGS station | | Station skew | Its mean square error | Weighted skew | 100-year flood | Lower "
          "| Upper | "
          "Floods differ | Limits differ |\n"
          "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (gsize i = 0; i < G_N_ELEMENTS (fr_printout_stations); i++)
    print_printout (fr_printout_stations[i]);
  printf ("\nAt 06838200, 20 of 37 years are censored. The error of the skew differs there because PeakFQ "
          "takes it from\n"
          "a record that includes the two missing years. The limits differ most there too: the quadrature "
          "behind them\n"
          "has no exact solution at some of its nodes, and both programs stop near one.\n");
}

static void
print_big_sandy (void)
{
  g_autoptr (FrProject) project = fr_case_project ("peakfqsa_big_sandy", "mgbt");
  g_autoptr (FrJson) expected =
      fr_json_load (fr_test_shared ("verification/peakfqsa_big_sandy/expected.json"));
  fr_case_set (project, "model.regional-skew", "-0.5:0.55");
  g_autoptr (FrModel) model = fr_case_fit (project, 0);

  printf ("\n### PeakfqSA\n\n"
          "Big Sandy River, with 40 years of history, from the manual of an earlier program (Cohn, 2012). "
          "Its weighted\n"
          "skew is %.3f, and Freshet's %.3f.\n\n"
          "| Return period | Flood, published | computed | Lower 95%% limit, published | computed | Upper, "
          "published | "
          "computed |\n"
          "|--:|--:|--:|--:|--:|--:|--:|\n",
          fr_json_number (expected, "log10_moments/skew_weighted"), model->fit.dist.shape);
  FR_JSON_EACH (limits, fr_json_get (expected, "ci95_by_aep"))
    {
      double aep = g_ascii_strtod (limits->key, NULL), lower, upper;
      g_assert_true (fr_method_ema.limits (model, &aep, 1, 0.95, &lower, &upper, NULL));
      printf ("| %.0f | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f |\n", 1 / aep,
              fr_json_number (expected, "quantiles_by_aep/%s", limits->key),
              fr_dist_quantile (&model->fit.dist, aep), fr_json_number (limits, "0"), lower,
              fr_json_number (limits, "1"), upper);
    }
}

int
main (void)
{
  gsl_set_error_handler_off ();
  if (!g_file_test (fr_test_shared ("verification"), G_FILE_TEST_IS_DIR))
    {
      g_printerr ("The published cases are not at %s.\n", fr_test_shared ("verification"));
      return 1;
    }
  print_examples ();
  print_printouts ();
  print_big_sandy ();
  return 0;
}
