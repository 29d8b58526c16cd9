/* Routing beside HEC-HMS, levels beside a second implementation's and USACE's, and quick beside direct. */
#include "fr-test-product.h"

#include <gsl/gsl_statistics.h>
#include <stdio.h>

#define JMD "data/reservoir/jmd/"
#define PANARO "verification/dam_panaro_like/"
#define OUTER 1000
#define INNER 1000

static void
load (FrProject *project, const char *key, const char *path)
{
  g_assert_true (fr_setting_find (key)->load (project, fr_test_shared ("%s", path), NULL));
}

/* Routes `count` rows of a case's HEC-HMS inflow, from row `first`. */
static void
print_routing (const char *label, const char *folder, const char *start, guint first, guint count)
{
  const char *path = fr_test_shared ("verification/%s/hms_results.csv", folder);
  g_autoptr (GArray) inflows = fr_test_read_column (path, 1);
  g_autoptr (GArray) levels = fr_test_read_column (path, 2);
  g_autoptr (GArray) outflows = fr_test_read_column (path, 4);
  g_autofree char *table = g_strdup_printf ("verification/%s/reservoir.csv", folder);
  g_autoptr (GString) text = g_string_new ("time_hr,inflow_cfs\n");
  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "%u,%s\n", i, FR_ASCII (g_array_index (inflows, double, first + i)));

  g_autoptr (FrProject) project =
      fr_test_project (fr_test_write ("inflow.csv", text->str), "reservoir.start-level", start, NULL);
  load (project, "reservoir.reservoir", table);
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_route, project);
  const double *level = &g_array_index (levels, double, first),
               *outflow = &g_array_index (outflows, double, first);
  double level_gap = 0, outflow_gap = 0;
  for (guint i = 0; i < count; i++)
    {
      level_gap = fmax (level_gap, fabs (fr_test_cell (result, "hydrograph", i, "level") - level[i]));
      outflow_gap = fmax (outflow_gap, fabs (fr_test_cell (result, "hydrograph", i, "outflow") - outflow[i]));
    }
  g_assert_cmpfloat (fabs (fr_test_value (result, "mass_error")), <, 1e-12);
  printf ("| %s | %s / %s | %s / %s | %s | %s |\n", label, FR_DIGITS (gsl_stats_max (level, 1, count), 6),
          FR_FIXED (fr_test_value (result, "peak_level"), 2), FR_FIXED (gsl_stats_max (outflow, 1, count), 1),
          FR_FIXED (fr_test_value (result, "peak_outflow"), 1), FR_FIXED (level_gap, 3),
          FR_FIXED (outflow_gap, 2));
}

static void
print_hms (void)
{
  static const char *const labels[] = { "JMD, May 1955", "1.5 times that", "5 times", "12 times" };
  puts (
      "## The dam\n\n### Routing beside HEC-HMS\n\n"
      "Both cases are USACE's example data from its rfaR package, routed in hourly steps. Each pair is "
      "HEC-HMS's value, then\n"
      "Freshet's. The last columns are the largest differences at any step; HEC-HMS gives the JMD levels to "
      "0.1 ft. The water\n"
      "balance closes to 10⁻¹² in every case.\n\n"
      "| Case | Peak level (ft) | Peak outflow (cfs) | Level (ft) | Outflow (cfs) |\n|---|--:|--:|--:|--:|");
  print_routing ("Cherry Cricket", "routing_cherry_cricket", "5565", 0, 457);
  for (guint k = 0; k < G_N_ELEMENTS (labels); k++)
    print_routing (labels[k], "routing_jmd_may1955", "3830", 241 * k, 241);
  puts ("\nAt 5 times the flood both programs give an outflow above the peak inflow, since an hour is too "
        "long a step for that\n"
        "rating. Freshet warns of it.");
}

static FrProject *
open_panaro (void)
{
  FrProject *project = fr_test_project (NULL, "dam.peak", "invgauss:364.12,1957.16", "dam.volume",
                                        "rayleigh:38.658e6", "dam.copula", "gumbel:2.27", "dam.n", "52",
                                        "reservoir.crest", "42", "dam.T", "2,10,20,50,100,1000", NULL);
  load (project, "reservoir.reservoir", PANARO "reservoir.csv");
  load (project, "dam.shape", PANARO "shape.csv");
  return project;
}

static void
print_panaro (void)
{
  static const char *const keys[] = { "level", "lower", "upper" };
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared (PANARO "expected.json"));
  g_autoptr (FrProject) project = open_panaro ();
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);

  puts ("\n### A reservoir like the Panaro's\n\n"
        "The flood model is that of Michailidi and Bacchi (2017), Table 2, for one site. The paper prints no "
        "reservoir table, so\n"
        "the table and the shape are synthetic, and the reference values come from an independent NumPy "
        "simulation (4 million\n"
        "floods; 1,500 bootstrap samples). Each pair is that value, then Freshet's, in metres.\n\n"
        "| T (years) | Level | 5% limit | 95% limit |\n|--:|--:|--:|--:|");
  for (guint i = 0; i < fr_json_count (expected, "levels"); i++)
    {
      printf ("| %s |", FR_NUMBER (fr_test_cell (result, "levels", i, "T")));
      for (gsize k = 0; k < G_N_ELEMENTS (keys); k++)
        printf (" %s / %s |", FR_FIXED (fr_json_number (expected, "levels/%u/%s", i, keys[k]), 2),
                FR_FIXED (fr_test_cell (result, "levels", i, keys[k]), 2));
      putchar ('\n');
    }
  printf ("\nThe yearly chance of passing 42 m is %s / %s, or %s / %s without uncertainty. The paper's "
          "limits of the 50-year\n"
          "volume are 95.5 and 120 hm³; Freshet's 5%% and 95%% limits are %s and %s hm³.\n",
          FR_NUMBER (fr_json_number (expected, "overtopping_probability")),
          FR_DIGITS (fr_test_value (result, "overtopping_probability"), 3),
          FR_NUMBER (fr_json_number (expected, "overtopping_probability_without_uncertainty")),
          FR_DIGITS (fr_test_value (result, "overtopping_probability_without_uncertainty"), 3),
          FR_FIXED (fr_test_cell (result, "volumes", 3, "lower"), 1),
          FR_FIXED (fr_test_cell (result, "volumes", 3, "upper"), 1));
}

static FrProject *
open_jmd (const char *key, const char *text)
{
  FrProject *project =
      fr_test_project (fr_test_shared (JMD "jmd_por_inflow.csv"), "reservoir.start-level", "3830",
                       "reservoir.crest", "3881.8", "dam.refits", "0", key, text, NULL);
  load (project, "reservoir.reservoir", JMD "jmd_resmodel_best_est.csv");
  return project;
}

/* Takes `project`. */
static void
print_comparison (const char *label, FrProject *project, const double *levels, guint count)
{
  g_autoptr (FrProject) owned = project;
  g_autofree FrEntry *entries = g_new0 (FrEntry, 2 * (gsize) count);
  for (guint i = 0; i < 2 * count; i++)
    entries[i].number = levels[i / 2];
  g_autoptr (FrValue) named = fr_value_new (fr_setting_find ("reservoir.level"), entries, count, NULL);

  fr_project_set_value (owned, named);
  g_assert_true (fr_project_parse (owned, "reservoir.crest", NULL, NULL)
                 && fr_project_parse (owned, "dam.outer", G_STRINGIFY (OUTER), NULL));
  g_autoptr (FrResult) quick = fr_test_analyse (&fr_analysis_dam, owned);
  g_assert_true (fr_project_parse (owned, "dam.direct", "yes", NULL)
                 && fr_project_parse (owned, "dam.inner", G_STRINGIFY (INNER), NULL));
  g_autoptr (FrResult) direct = fr_test_analyse (&fr_analysis_dam, owned);

  for (guint i = 0; i < count; i++)
    {
      double exact = fr_test_cell (quick, "named_levels", i, "probability"),
             counted = fr_test_cell (direct, "named_levels", i, "probability");
      printf ("| %s | %s | %s | %s | %s |\n", i ? "" : label, FR_NUMBER (levels[i]), FR_DIGITS (exact, 4),
              FR_DIGITS (counted, 4),
              FR_FIXED ((counted - exact) / sqrt (exact * (1 - exact) / (OUTER * INNER)), 1));
    }
}

static void
print_methods (void)
{
  static const double metres[] = { 35, 39, 41.1, 42, 43 }, feet[] = { 3835, 3850, 3861.8, 3871.8, 3872.3 };
  puts ("\n### The quick method beside the direct one\n\n"
        "The predictive yearly chance of each level, from the same 1,000 outer draws. The direct method "
        "routes 1,000 floods for\n"
        "each, and the last column is the difference in its standard errors. All cases share one random "
        "seed, so their\n"
        "differences are not independent.\n\n"
        "| Case | Level | Quick | Direct | Difference |\n|---|--:|--:|--:|--:|");
  print_comparison ("Panaro-like (m)", open_panaro (), metres, G_N_ELEMENTS (metres));
  print_comparison ("JMD, one shape (ft)", open_jmd ("dam.shapes", "1"), feet, G_N_ELEMENTS (feet));
  print_comparison ("JMD, four shapes (ft)", open_jmd ("dam.shapes", "4"), feet, G_N_ELEMENTS (feet));
}

/* Straight between its points against the logarithm of the chance. */
static double
read_usace (const GArray *aeps, const GArray *levels, double aep)
{
  const double *p = (const double *) aeps->data, *z = (const double *) levels->data;
  guint i = 0;
  while (p[i + 1] > aep)
    i++;
  return z[i] + (z[i + 1] - z[i]) * log (aep / p[i]) / log (p[i + 1] / p[i]);
}

static void
print_jmd (void)
{
  static const char *const keys[] = { "predictive", "level", "lower", "upper" };
  const char *path = fr_test_shared (JMD "jmd_rfa_expected.csv");
  g_autoptr (GArray) aeps = fr_test_read_column (path, 0);
  g_autoptr (GArray) levels = fr_test_read_column (path, 1);
  g_autoptr (FrProject) project = open_jmd ("dam.T", "2,5,10,20,50,100,200,500,1000,10000,100000");
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);
  g_assert_true (fr_project_parse (project, "dam.peak", "lp3", NULL)
                 && fr_project_parse (project, "dam.volume", "lp3", NULL));
  g_autoptr (FrResult) heavier = fr_test_analyse (&fr_analysis_dam, project);

  puts ("\n### 112 years at JMD beside USACE's curve\n\n"
        "USACE's example dam in rfaR, from its daily inflows of 1912 to 2024, with Freshet's defaults and a "
        "starting level of\n"
        "3,830 ft. USACE's published expected curve compares with the predictive one. This is a comparison "
        "and not a test:\n"
        "USACE samples the starting level and has a flood model of its own, while "
        "Freshet has only\n"
        "the daily means. Levels are in feet; a dash is a level above the table, whose top is 3,899.8 ft.\n\n"
        "| T (years) | USACE | Predictive | Best fit | 5% limit | 95% limit | Predictive, with LP3 margins "
        "|\n|--:|--:|--:|--:|--:|--:|--:|");
  for (guint i = 0; i < fr_result_find_table (result, "levels")->rows; i++)
    {
      double period = fr_test_cell (result, "levels", i, "T");
      printf ("| %s | %s |", FR_NUMBER (period), FR_FIXED (read_usace (aeps, levels, 1 / period), 1));
      for (gsize k = 0; k < G_N_ELEMENTS (keys); k++)
        printf (" %s |", FR_FIXED (fr_test_cell (result, "levels", i, keys[k]), 1));
      printf (" %s |\n", FR_FIXED (fr_test_cell (heavier, "levels", i, "predictive"), 1));
    }

  guint i = 0;
  while (g_array_index (levels, double, i + 1) < 3881.8)
    i++;
  printf ("\nUSACE's curve passes the crest, 3,881.8 ft, at a yearly chance between %s and %s. Freshet gives "
          "%s with the\n"
          "families of least BIC (%s peaks, %s volumes, the %s copula), and %s with LP3 for both margins.\n"
          "So far beyond the record the choice of family matters more than the band shows, and Freshet warns "
          "of it here.\n",
          FR_DIGITS (g_array_index (aeps, double, i + 1), 2), FR_DIGITS (g_array_index (aeps, double, i), 2),
          FR_DIGITS (fr_test_value (result, "overtopping_probability"), 2),
          fr_table_get (fr_result_find_value (result, "peak_dist"), 0, 0).label,
          fr_table_get (fr_result_find_value (result, "volume_dist"), 0, 0).label,
          fr_table_get (fr_result_find_value (result, "copula"), 0, 0).label,
          FR_DIGITS (fr_test_value (heavier, "overtopping_probability"), 2));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  print_hms ();
  print_panaro ();
  print_methods ();
  print_jmd ();
  return 0;
}
