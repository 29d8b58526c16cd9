/* The bulletin's examples and PeakFQ's print-outs. */
#include "fr-cases.h"

static void
test_examples (void)
{
  FR_NEED_SHARED ();
  for (gsize i = 0; i < G_N_ELEMENTS (fr_examples); i++)
    {
      g_autoptr (FrProject) project = fr_case_project (fr_examples[i].folder, fr_examples[i].low_outliers);
      g_autoptr (FrModel) model = fr_case_fit (project, 0);
      g_autoptr (FrJson) expected =
          fr_json_load (fr_test_shared ("verification/%s/expected.json", fr_examples[i].folder));
      const FrDist *dist = &model->fit.dist;

      g_test_message ("%s", fr_examples[i].name);
      fr_assert_near (dist->location, fr_json_number (expected, "log10_moments/mean"), 1e-5);
      fr_assert_near (dist->scale, fr_json_number (expected, "log10_moments/sd"), 1e-5);
      fr_assert_near (dist->shape, fr_json_number (expected, "log10_moments/skew"), 1e-5);
      fr_assert_near (model->low_outlier_count,
                      fr_json_number (expected, "derived_here_not_published/censored_count"), 0);
      for (guint j = 0; fr_json_find (expected, "b17c_quantiles/aep/%u", j); j++)
        fr_assert_close (fr_dist_quantile (dist, fr_json_number (expected, "b17c_quantiles/aep/%u", j)),
                         fr_json_number (expected, "b17c_quantiles/flow/%u", j), 1e-3);
    }
}

/* The bulletin's first example, with a regional skew of 0.44 and a mean square error of 0.078. */
static void
test_weighted_skew (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrProject) project = fr_case_project ("b17c_1_moose", "auto");
  fr_case_set (project, "model.regional-skew", "0.44:0.2793");
  g_autoptr (FrModel) model = fr_case_fit (project, 0);

  fr_assert_near (model->fit.station_skew_mse, 0.101, 5e-4);
  fr_assert_near (model->fit.dist.shape, 0.421, 5e-4);
}

/* From PeakFQ's own input files, through the command line. */
static void
test_printouts (void)
{
  FR_NEED_SHARED ();
  for (gsize i = 0; i < G_N_ELEMENTS (fr_printout_stations); i++)
    {
      FrPrintout printed = fr_printout_read (fr_printout_stations[i]);
      g_autofree char *skew =
          g_strdup_printf ("%s:%s", FR_ASCII (printed.regional_skew), FR_ASCII (printed.regional_sd));
      g_autoptr (GString) periods = g_string_new (NULL);
      for (guint r = 0; r < printed.rows; r++)
        g_string_append_printf (periods, "%s%s", r ? "," : "", FR_ASCII (1 / printed.aep[r]));
      g_autoptr (FrJson) output = FR_RUN_JSON (
          "fit", fr_test_shared ("data/watstore/%s.psf", fr_printout_stations[i]), "--method", "ema",
          "--regional-skew", skew, "--confidence", "0.95", "--draws", "100", "-T", periods->str);

      g_test_message ("%s", fr_printout_stations[i]);
      g_assert_cmpuint (fr_json_count (output, "quantiles"), ==, printed.rows);
      for (guint r = 0; r < printed.rows; r++)
        {
          /* Flows are printed to three or four digits. */
          fr_assert_close (fr_json_number (output, "quantiles/%u/flow", r), printed.flow[r], 0.005);
          fr_assert_close (fr_json_number (output, "quantiles/%u/lower", r), printed.lower[r], 0.1);
          fr_assert_close (fr_json_number (output, "quantiles/%u/upper", r), printed.upper[r], 0.1);
        }
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/bulletin-17c/examples", test_examples);
  g_test_add_func ("/bulletin-17c/weighted-skew", test_weighted_skew);
  g_test_add_func ("/bulletin-17c/printouts", test_printouts);
  return g_test_run ();
}
