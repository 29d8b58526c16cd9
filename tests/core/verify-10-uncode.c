/* The UNCODE flood beside a second implementation's. */
#include "fr-test-product.h"

#include <stdio.h>

static void
compare (const FrJson *row, double worst[3])
{
  const char *series = fr_json_text (row, "series"), *dist = fr_json_text (row, "dist");
  g_autoptr (FrProject) project =
      fr_test_project (fr_test_shared ("reference/series/%s.csv", series), "model.dist", dist, "design.T",
                       FR_ASCII (fr_json_number (row, "T")), NULL);
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_design, project);
  const FrTable *floods = fr_result_find_table (result, "floods");
  static const char *const keys[] = { "uncode", "lower", "upper" };

  printf ("| %s | %s | %s |", series, dist, FR_NUMBER (fr_json_number (row, "T")));
  for (gsize k = 0; k < G_N_ELEMENTS (keys); k++)
    {
      double want = fr_json_number (row, "%s", keys[k]), got = fr_table_get_number (floods, 0, keys[k]);
      printf (" %s / %s |", FR_DIGITS (want, 4), FR_DIGITS (got, 4));
      worst[k > 0] = fmax (worst[k > 0], fabs (got / want - 1));
    }
  double want = fr_json_number (row, "gamma"), got = fr_table_get_number (floods, 0, "gamma");
  printf (" %s / %s |\n", FR_FIXED (want, 3), FR_FIXED (got, 3));
  worst[2] = fmax (worst[2], fabs (got - want));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/uncode/expected.json"));
  double worst[3] = { 0 };

  puts ("## The UNCODE flood\n\n"
        "Each cell gives the value of an independent NumPy implementation of the same method, with 100,000 "
        "draws or\n"
        "more, then Freshet's with its default 10,000. The reference values are not published ones.\n\n"
        "| Record | Family | T | UNCODE flood | 5% limit | 95% limit | γ |\n|---|---|--:|--:|--:|--:|--:|");
  FR_JSON_EACH (row, fr_json_get (expected, "floods"))
    compare (row, worst);
  printf ("\nThe largest differences are %s%% on the flood, %s%% on a limit and %s on γ.\n",
          FR_FIXED (100 * worst[0], 1), FR_FIXED (100 * worst[1], 1), FR_FIXED (worst[2], 3));
  return 0;
}
