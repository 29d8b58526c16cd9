/* The commands on one record, as a script would call them. */
#include "fr-test-product.h"

#include <string.h>

#define EXAMPLE FR_TEST_EXAMPLE

static void
assert_keys (const FrJson *output, const char *keys)
{
  g_auto (GStrv) paths = g_strsplit (keys, " ", 0);
  for (char **path = paths; *path; path++)
    if (!fr_json_find (output, "%s", *path))
      g_error ("The output lacks %s", *path);
}

/* Scripts rely on these: add to them, but never take one away. */
static void
test_released_keys (void)
{
  g_autoptr (FrJson) read = FR_RUN_JSON ("read", EXAMPLE);
  assert_keys (
      read,
      "kind unit count max mean values/0/year values/0/flow set_aside warnings/0/code warnings/0/message");
  g_autoptr (FrJson) describe = FR_RUN_JSON ("describe", EXAMPLE);
  assert_keys (describe,
               "n l1 l2 t3 t4 log_t3 log_t4 best low_outlier_count low_outlier_threshold distances/0/dist "
               "distances/0/distance tests/2/test tests/2/statistic tests/2/p");
  g_autoptr (FrJson) fit = FR_RUN_JSON ("fit", EXAMPLE, "--dist", "gev,gumbel", "--draws", "200");
  assert_keys (
      fit,
      "fits/1/dist fits/1/location fits/1/scale fits/1/shape fits/1/log_likelihood fits/1/aic fits/1/sef "
      "quantiles/0/dist quantiles/0/T quantiles/0/flow quantiles/0/lower quantiles/0/upper");
  g_autoptr (FrJson) design = FR_RUN_JSON ("design", EXAMPLE, "--draws", "200");
  assert_keys (design,
               "dist n floods/0/T floods/0/standard floods/0/corrected floods/0/uncode floods/0/lower "
               "floods/0/upper floods/0/gamma");
  g_autoptr (FrJson) correct = FR_RUN_JSON ("correct", "--dist", "gev", "-n", "40");
  assert_keys (correct, "floods/0/T floods/0/y floods/0/corrected");

  g_assert_cmpstr (fr_json_text (read, "kind"), ==, "annual");
  fr_assert_near (fr_json_number (read, "count"), 40, 0);
  fr_assert_near (fr_json_number (read, "max"), 84, 0);
  fr_assert_close (fr_json_number (describe, "l1"), fr_json_number (read, "mean"), 1e-12);
  g_assert_null (fr_json_text (read, "unit"));
  g_assert_true (fr_test_has_warning (read, "no_unit"));
  g_assert_cmpstr (fr_json_text (design, "dist"), ==, fr_json_text (describe, "best"));
}

/* The floods are those of an independent NumPy implementation, with 100,000 draws. */
static void
test_design (void)
{
  g_autoptr (FrJson) design = FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "-T", "100,1000");
  fr_assert_close (fr_json_number (design, "floods/0/standard"), 100.976, 1e-5);
  fr_assert_close (fr_json_number (design, "floods/1/uncode"), 161.1, 0.02);
  fr_assert_close (fr_json_number (design, "floods/1/upper"), 226.7, 0.03);
  fr_assert_near (fr_json_number (design, "floods/1/gamma"), 0.237, 0.02);
  fr_assert_close (fr_json_number (design, "floods/0/corrected"),
                   100.976 * (1 + 0.01 * exp (-2.27 - 0.3 * sqrt (40) + 1.11 * log (100))), 1e-5);
  fr_assert_near (fr_json_number (design, "design_flood"), fr_json_number (design, "floods/0/uncode"), 0);

  g_autoptr (FrJson) single =
      FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "-T", "100,1000", "--threads", "1");
  g_autoptr (FrJson) reseeded =
      FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "-T", "100,1000", "--seed", "2");
  fr_assert_near (fr_json_number (single, "floods/1/uncode"), fr_json_number (design, "floods/1/uncode"), 0);
  g_assert_cmpfloat (fr_json_number (reseeded, "floods/1/uncode"), !=,
                     fr_json_number (design, "floods/1/uncode"));

  g_autoptr (FrJson) metric = FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "-T", "100,1000", "--unit",
                                           "cfs", "--output-unit", "m3/s");
  g_assert_cmpstr (fr_json_text (metric, "unit"), ==, "m3/s");
  fr_assert_close (fr_json_number (metric, "floods/1/uncode"),
                   fr_json_number (design, "floods/1/uncode") * pow (0.3048, 3), 1e-8);
}

static void
test_runner_up (void)
{
  g_autoptr (FrJson) gpa = FR_RUN_JSON ("design", EXAMPLE, "--draws", "200");
  g_autoptr (FrJson) lp3 =
      FR_RUN_JSON ("design", EXAMPLE, "--draws", "200", "--dist", fr_json_text (gpa, "runner_up"));
  g_assert_cmpstr (fr_json_text (gpa, "dist"), ==, "gpa");
  g_assert_true (isnan (fr_json_number (gpa, "floods/0/corrected")));
  g_assert_true (fr_test_has_warning (gpa, "low_upper_bound"));
  fr_assert_close (fr_json_number (gpa, "floods/2/runner_up_corrected"),
                   fr_json_number (lp3, "floods/2/corrected"), 1e-12);
}

static void
test_value_of_data (void)
{
  g_autoptr (FrJson) same =
      FR_RUN_JSON ("design", EXAMPLE, "--dist", "glo", "-T", "500", "--record-length", "40");
  g_autoptr (FrJson) longer =
      FR_RUN_JSON ("design", EXAMPLE, "--dist", "glo", "-T", "500", "--record-length", "400");
  fr_assert_close (fr_json_number (same, "value_of_data/0/uncode"), fr_json_number (same, "floods/0/uncode"),
                   1e-12);

  /* To first order the increase goes as the variance, and so as 1/n. */
  fr_assert_close (fr_json_number (longer, "value_of_data/0/y"), fr_json_number (same, "floods/0/y") / 10,
                   0.3);
}

static void
test_real_costs (void)
{
  /* 8 a year for 50 years, against 2, is a return period of 200. */
  g_autoptr (FrJson) linear = FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "-T", "200", "--cost", "2",
                                           "--damage", "8", "--life", "50", "--fixed-cost", "5");
  fr_assert_close (fr_json_number (linear, "design_period"), 200, 1e-7);
  fr_assert_close (fr_json_number (linear, "design_flood"), fr_json_number (linear, "floods/0/uncode"), 1e-9);
  fr_assert_close (fr_json_number (linear, "costs/0/building"),
                   5 + 2 * fr_json_number (linear, "design_flood"), 1e-12);
  fr_assert_close (fr_json_number (linear, "costs/1/flood"), fr_json_number (linear, "floods/0/standard"),
                   1e-9);
  g_assert_cmpfloat (fr_json_number (linear, "costs/0/total"), <, fr_json_number (linear, "costs/1/total"));

  g_autoptr (FrJson) tables =
      FR_RUN_JSON ("design", EXAMPLE, "--dist", "gev", "--life", "50", "--cost-table",
                   fr_test_write ("costs.csv", "flood,cost\n50,105\n300,605\n"), "--damage-table",
                   fr_test_write ("damage.csv", "excess,damage\n0,0\n10,80\n"));
  fr_assert_close (fr_json_number (tables, "design_flood"), fr_json_number (linear, "design_flood"), 1e-3);
  fr_assert_close (fr_json_number (tables, "costs/0/total"), fr_json_number (linear, "costs/0/total"), 1e-4);

  g_autoptr (FrJson) futile =
      FR_RUN_JSON ("design", EXAMPLE, "--draws", "200", "--cost", "2", "--damage", "1");
  g_assert_true (fr_test_has_warning (futile, "optimum_at_limit"));
  g_autoptr (FrJson) half = FR_RUN_JSON ("design", EXAMPLE, "--draws", "200", "--cost", "2");
  g_assert_true (fr_test_has_warning (half, "costs_incomplete"));
}

static void
test_correct (void)
{
  /* Campos-Aranda (2020), Table 4, Acatitán. */
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("correct", "--dist", "ln3", "-n", "43", "-T", "50,1000", "--flood", "3440,7689");
  fr_assert_close (fr_json_number (output, "floods/0/corrected"), 3509, 1e-3);
  fr_assert_close (fr_json_number (output, "floods/1/corrected"), 9450, 1e-3);
  g_assert_cmpuint (fr_json_count (output, "warnings"), ==, 0);

  g_autoptr (FrJson) outside = FR_RUN_JSON ("correct", "--dist", "ln3", "-n", "20");
  g_assert_true (fr_test_has_warning (outside, "correction_extrapolated"));
  FR_RUN_FAILING (1, "no correction factor", "correct", "--dist", "gpa", "-n", "43");
  FR_RUN_FAILING (2, "-n", "correct", "--dist", "gev");
}

static const char *
write_flows (const char *name, const char *flows)
{
  g_auto (GStrv) cells = g_strsplit (flows, " ", 0);
  g_autoptr (GString) text = g_string_new ("year,flow\n");
  for (int i = 0; cells[i]; i++)
    g_string_append_printf (text, "%d,%s\n", 1990 + i, cells[i]);
  return fr_test_write (name, text->str);
}

static void
test_zero_flows (void)
{
  const char *wet = write_flows ("wet.csv", "12 31 8 44 19 25 90 15 7 22 36 11");
  const char *dry = write_flows ("dry.csv", "12 0 31 8 0 44 19 25 0 90 15 7 0 22 36 11");
  g_autoptr (FrJson) positive = FR_RUN_JSON ("design", wet, "--dist", "lp3", "-T", "75");
  g_autoptr (FrJson) mixed = FR_RUN_JSON ("design", dry, "--dist", "lp3", "-T", "100,1.2");

  g_assert_true (fr_test_has_warning (mixed, "zero_flows"));
  fr_assert_close (fr_json_number (mixed, "floods/0/standard"),
                   fr_json_number (positive, "floods/0/standard"), 1e-10);
  fr_assert_close (fr_json_number (mixed, "floods/0/uncode"), fr_json_number (positive, "floods/0/uncode"),
                   1e-8);
  fr_assert_near (fr_json_number (mixed, "floods/1/uncode"), 0, 0);
}

static void
test_bad_records (void)
{
  const char *four = write_flows ("four.csv", "5 9 4 7");
  FR_RUN_FAILING (1, "at least 5", "design", four);
  fr_json_free (FR_RUN_JSON ("read", four));
  FR_RUN_FAILING (1, "do not vary", "design", write_flows ("flat.csv", "5 5 5 5 5 5 5 5 5 5 5"));
  FR_RUN_FAILING (1, "L-moments", "design", write_flows ("spike.csv", "5 5 5 5 5 5 5 5 5 5 90"), "--dist",
                  "gev");
  FR_RUN_FAILING (1, "absent.csv", "design", fr_test_scratch ("absent.csv"));

  g_autoptr (FrJson) negative =
      FR_RUN_JSON ("describe", write_flows ("negative.csv", "5 9 -4.5 7 8 3 12 6 5 9 11"));
  g_assert_true (fr_test_has_warning (negative, "negative_flow"));

  g_autoptr (FrJson) counted =
      FR_RUN_JSON ("read", fr_test_write ("counted.txt", "6\n120\n85\n240\n97\n150\n61\n"));
  fr_assert_near (fr_json_number (counted, "count"), 6, 0);
  fr_assert_near (fr_json_number (counted, "set_aside/0/line"), 1, 0);
  g_assert_true (fr_test_has_warning (counted, "count_row"));

  g_autoptr (FrJson) seven = FR_RUN_JSON ("design", write_flows ("seven.csv", "1 90 4 7 40 2 15"), "--dist",
                                          "gumbel", "-T", "1.1,100");
  g_assert_true (fr_test_has_warning (seven, "short_record"));
  fr_assert_near (fr_json_number (seven, "floods/0/lower"), 0, 0);

  g_autoptr (FrJson) bounded =
      FR_RUN_JSON ("fit", write_flows ("bounded.csv", "10 60 80 85 88 90 91 92 93 94 95 120"), "--dist",
                   "gpa", "--draws", "200");
  g_assert_true (fr_test_has_warning (bounded, "bound_excludes_flood"));
}

static void
test_wrong_calls (void)
{
  FR_RUN_FAILING (2, "-T", "design", EXAMPLE, "-T", "1");
  FR_RUN_FAILING (2, "-T", "design", EXAMPLE, "-T", "nan");
  FR_RUN_FAILING (2, "--draws", "design", EXAMPLE, "--draws", "1e12");
  FR_RUN_FAILING (2, "gev", "design", EXAMPLE, "--dist", "cauchy");
  FR_RUN_FAILING (2, "--colour", "design", EXAMPLE, "--colour", "red");
  FR_RUN_FAILING (2, "INPUT", "design");
  FR_RUN_FAILING (2, "flood", "flood");

  for (const FrAnalysis *const *analysis = fr_analyses; *analysis; analysis++)
    {
      g_autofree char *help = NULL;
      g_assert_cmpint (fr_test_run ((const char *const[]){ (*analysis)->id, "--help", NULL }, &help, NULL),
                       ==, 0);
      g_assert_nonnull (strstr (help, (*analysis)->scopes[0]->settings->name));
    }
}

static void
test_save (void)
{
  const char *path = fr_test_scratch ("río grande.freshet");
  g_autoptr (FrJson) first = FR_RUN_JSON ("design", EXAMPLE, "--dist", "pe3", "--draws", "300", "--seed", "9",
                                          "--exclude", "1949", "--save", path);
  g_autoptr (FrJson) again = FR_RUN_JSON ("design", path),
                     other = FR_RUN_JSON ("design", path, "--dist", "glo");

  fr_assert_near (fr_json_number (again, "n"), 39, 0);
  fr_assert_near (fr_json_number (again, "floods/4/uncode"), fr_json_number (first, "floods/4/uncode"), 0);
  g_assert_cmpstr (fr_json_text (other, "dist"), ==, "glo");
  FR_RUN_FAILING (1, "not a project", "read", path, "--save", write_flows ("precious.csv", "1 2 3"));
}

/* Four times the area at an exponent of a half is twice the flow, for any length of record. */
static void
test_other_length_at_site (void)
{
  g_autoptr (FrJson) gauge =
      FR_RUN_JSON ("design", FR_TEST_EXAMPLE, "--dist", "gev", "--draws", "500", "--record-length", "80");
  g_autoptr (FrJson) site =
      FR_RUN_JSON ("design", FR_TEST_EXAMPLE, "--dist", "gev", "--draws", "500", "--record-length", "80",
                   "--area", "400", "--gauge-area", "100", "--exponent", "0.5:0");
  fr_assert_close (fr_json_number (site, "value_of_data/1/uncode"),
                   2 * fr_json_number (gauge, "value_of_data/1/uncode"), 1e-6);
  g_assert_true (fr_test_has_warning (site, "other_length_by_lmoments"));
  g_assert_false (fr_test_has_warning (gauge, "other_length_by_lmoments"));
}

static void
test_odd_findings (void)
{
  g_autoptr (FrJson) one = FR_RUN_JSON ("read", fr_test_write ("one.csv", "year,flow\n1990,12.5\n"));
  g_assert_cmpstr (fr_json_text (one, "finding"), ==, "The record has only one flow, 12.5 in 1990.");

  /* No family has an L-skewness of 1, so there is no ellipse to rule any out. */
  g_autoptr (FrJson) spike = FR_RUN_JSON (
      "describe",
      fr_test_write ("spike.csv", "year,flow\n1990,5\n1991,5\n1992,900\n1993,5\n1994,5\n1995,5\n"));
  g_assert_nonnull (strstr (fr_json_text (spike, "finding"), "cannot be simulated"));
}

static void
test_nothing_worth_building (void)
{
  g_autoptr (FrJson) output = FR_RUN_JSON ("design", FR_TEST_EXAMPLE, "--dist", "gumbel", "--draws", "200",
                                           "--cost", "1e9", "--damage", "1");
  g_assert_nonnull (strstr (fr_json_text (output, "finding"), "no useful return period"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/commands/released-keys", test_released_keys);
  g_test_add_func ("/commands/design", test_design);
  g_test_add_func ("/commands/runner-up", test_runner_up);
  g_test_add_func ("/commands/value-of-data", test_value_of_data);
  g_test_add_func ("/commands/real-costs", test_real_costs);
  g_test_add_func ("/commands/correct", test_correct);
  g_test_add_func ("/commands/zero-flows", test_zero_flows);
  g_test_add_func ("/commands/wrong-calls", test_wrong_calls);
  g_test_add_func ("/commands/save", test_save);
  g_test_add_func ("/commands/bad-records", test_bad_records);
  g_test_add_func ("/commands/other-length-at-site", test_other_length_at_site);
  g_test_add_func ("/commands/odd-findings", test_odd_findings);
  g_test_add_func ("/commands/nothing-worth-building", test_nothing_worth_building);
  return g_test_run ();
}
