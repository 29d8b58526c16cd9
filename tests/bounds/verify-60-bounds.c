/* The members of the bounds beside a second implementation's, and GLUE beside the posterior. */
#include "fr-test-product.h"

#include <stdio.h>

#define SEEDS 10

static FrResult *
analyse (const char *sampler, const char *draws, int seed)
{
  g_autoptr (FrProject) project = fr_test_project (
      fr_test_shared ("data/usgs_dv_rdb/WildcatCreek_Discharge_03335000_19540601-20200315.txt"),
      "bounds.thresholds", "8005,6005,4505", "bounds.T", "1000", "bounds.sampler", sampler, "bounds.draws",
      draws, "simulation.seed", FR_ASCII (seed), NULL);
  return fr_test_analyse (&fr_analysis_bounds, project);
}

static double
member_value (const FrResult *result, guint row, const char *key)
{
  return fr_table_get_number (fr_result_find_table (result, "members"), row, key);
}

static void
print_name (const FrResult *result, guint row)
{
  const FrTable *members = fr_result_find_table (result, "members");
  printf ("| %s | %s |", fr_table_get (members, row, (guint) fr_table_find_column (members, "data")).label,
          fr_table_get (members, row, (guint) fr_table_find_column (members, "dist")).label);
}

static void
print_members (const FrJson *expected)
{
  g_autoptr (FrResult) result = analyse ("posterior", "auto", 1);
  static const char *const keys[] = { "n", "standard", "uncode" };
  double worst[G_N_ELEMENTS (keys)] = { 0 };

  puts ("## Design-flood bounds\n\n"
        "The 1000-year flood, in cfs, from the daily flows of Wildcat Creek near Lafayette, Indiana (USGS "
        "03335000,\n"
        "1954 to 2020). Each cell gives the value of an independent NumPy implementation, with 40,000 draws, "
        "then\n"
        "Freshet's with its defaults. The reference values are not published ones.\n\n"
        "| Data set | Family | Size | Standard flood | UNCODE flood |\n|---|---|--:|--:|--:|");
  for (guint row = 0; row < fr_json_count (expected, "members"); row++)
    {
      print_name (result, row);
      for (gsize k = 0; k < G_N_ELEMENTS (keys); k++)
        {
          double want = fr_json_number (expected, "members/%u/%s", row, keys[k]),
                 got = member_value (result, row, keys[k]);
          printf (" %s / %s |", FR_DIGITS (want, 4), FR_DIGITS (got, 4));
          worst[k] = fmax (worst[k], fabs (got / want - 1));
        }
      putchar ('\n');
    }
  printf ("\nThe largest differences are %s%% on a standard flood and %s%% on an UNCODE flood.\n",
          FR_FIXED (100 * worst[1], 2), FR_FIXED (100 * worst[2], 1));
}

/* The root mean square, over seeds, of each member's relative difference from `exact`. */
static double *
scatter (const char *sampler, const FrResult *exact, guint count)
{
  double *errors = g_new0 (double, count);
  for (int seed = 1; seed <= SEEDS; seed++)
    {
      g_autoptr (FrResult) result = analyse (sampler, "auto", seed);
      for (guint row = 0; row < count; row++)
        errors[row] = hypot (errors[row],
                             (member_value (result, row, "uncode") / member_value (exact, row, "uncode") - 1)
                                 / sqrt (SEEDS));
    }
  return errors;
}

static void
print_glue (guint count)
{
  g_autoptr (FrResult) exact = analyse ("posterior", "500000", SEEDS + 1),
                       glue = analyse ("glue", "500000", SEEDS + 1);
  g_autofree double *posterior_errors = scatter ("posterior", exact, count),
                    *glue_errors = scatter ("glue", exact, count);

  puts ("\n### GLUE beside the posterior\n\n"
        "The same UNCODE floods from 500,000 draws of each kind. What is left of the difference comes from "
        "GLUE's\n"
        "box, which cuts off the heaviest tails. The last two columns are the root-mean-square error of the "
        "default\n"
        "number of draws, against the first column, over ten seeds.\n\n"
        "| Data set | Family | Posterior | GLUE | Difference | Posterior, default | GLUE, default |\n"
        "|---|---|--:|--:|--:|--:|--:|");
  for (guint row = 0; row < count; row++)
    {
      double want = member_value (exact, row, "uncode"), got = member_value (glue, row, "uncode");
      print_name (exact, row);
      printf (" %s | %s | %s%% | %s%% | %s%% |\n", FR_DIGITS (want, 4), FR_DIGITS (got, 4),
              FR_FIXED (100 * (got / want - 1), 1), FR_FIXED (100 * posterior_errors[row], 1),
              FR_FIXED (100 * glue_errors[row], 1));
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_autoptr (FrJson) expected =
      fr_json_load (fr_test_shared ("verification/bounds_wildcat_creek/expected.json"));
  print_members (expected);
  print_glue (fr_json_count (expected, "members"));
  return 0;
}
