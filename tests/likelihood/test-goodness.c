/* Goodness of fit and the likelihood's methods, as a user meets them. */
#include "fr-model.h"
#include "fr-test-product.h"

#include <string.h>

static const FrJson *
find_family (const FrJson *output, const char *table, const char *id)
{
  FR_JSON_EACH (row, fr_json_get (output, "%s", table))
    if (g_str_equal (fr_json_text (row, "dist"), id))
      return row;
  g_assert_not_reached ();
}

static void
test_tables (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/mle_fits.json"));
  g_autoptr (FrJson) output = FR_RUN_JSON ("goodness", fr_test_shared ("reference/series/evd_sask.csv"),
                                           "--dist", "gumbel,pe3,gev", "--refits", "199");
  const FrJson *gev = fr_json_get (reference, "series/evd_sask/gev");
  double lead = fr_json_number (reference, "series/evd_sask/gum/aic") - fr_json_number (gev, "aic");

  g_assert_cmpstr (fr_json_text (output, "best"), ==, "gev");
  fr_assert_near (fr_json_number (output, "criteria/0/bic"), fr_json_number (gev, "bic"), 1e-4);
  fr_assert_near (fr_json_number (output, "criteria/0/weight"), 1 / (1 + exp (-lead / 2)), 1e-6);
  fr_assert_near (fr_json_number (output, "fit_tests/0/ad"), fr_json_number (gev, "ad"), 1e-4);
  fr_assert_close (fr_json_number (output, "estimates/2/standard_error"), fr_json_number (gev, "se/2"), 1e-3);
  g_assert_cmpfloat (fr_json_number (output, "fit_tests/0/rejected"), ==, 0);
  g_assert_cmpfloat (fr_json_number (find_family (output, "fit_tests", "gumbel"), "rejected"), ==, 1);

  /* PE3 has no maximum here: it is not ranked, but its fit by L-moments is tested. */
  g_assert_true (fr_test_has_warning (output, "no_maximum"));
  g_assert_true (isnan (fr_json_number (find_family (output, "criteria", "pe3"), "aic")));
  g_assert_cmpstr (fr_json_text (find_family (output, "fit_tests", "pe3"), "method"), ==, "lmom");
}

static void
test_figures (void)
{
  const char *dry = fr_test_write ("dry.csv", "year,flow\n2001,0\n2002,14\n2003,0\n2004,90\n2005,31\n2006,8\n"
                                              "2007,55\n2008,22\n2009,19\n2010,40\n");
  g_autoptr (FrProject) project = fr_test_project (dry, "fit.refits", "0", NULL);
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_goodness, project);
  g_autoptr (FrFigure) qq = fr_result_build_figure (result, fr_result_find_figure (result, "qq"), NULL, NULL);
  g_autoptr (FrFigure) density =
      fr_result_build_figure (result, fr_result_find_figure (result, "density"), NULL, NULL);
  const FrLayer *points = ((FrPlot *) qq->plots->pdata[0])->layers->pdata[1];
  const FrLayer *bars = ((FrPlot *) density->plots->pdata[0])->layers->pdata[0];
  double area = 0;

  g_assert_cmpuint (points->points->len, ==, 8);
  for (guint i = 0; i < bars->points->len; i++)
    {
      FrPoint bar = g_array_index (bars->points, FrPoint, i);
      area += (bar.x2 - bar.x) * bar.y2;
    }
  fr_assert_close (area, 1, 1e-12);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/goodness/tables", test_tables);
  g_test_add_func ("/goodness/figures", test_figures);
  return g_test_run ();
}
