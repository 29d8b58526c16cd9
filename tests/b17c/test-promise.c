#include "fr-parallel.h"
#include "fr-promise-table.h"
#include "fr-test-product.h"

#include <gsl/gsl_cdf.h>
#include <string.h>

/* The other program's error is like ours, and it prints one decimal. */
static void
check_row (const FrPromiseRow *row, guint records, guint rules)
{
  FrVerdicts verdicts;
  fr_promise_row_run (row, records, rules, verdicts);
  for (guint r = 0; r < rules; r++)
    {
      const FrVerdict *verdict = &verdicts[r][0];
      fr_assert_near (verdict->ratio, row->ratios[r],
                      0.05 + 3 * verdict->error * sqrt (1 + (double) records / FR_TABLE_RECORDS));
      g_assert_cmpuint (verdict->records, >=, records - records / 100);
      g_assert_true (isnan (verdict->coverage) == (r < 2));
    }
}

static void
test_table (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (fr_promise_table); i++)
    check_row (&fr_promise_table[i], 3000, 2);
  check_row (&fr_promise_table[0], 200, FR_TABLE_RULES);
}

/* With the skew known to be 0, EMA fits a normal sample of logarithms by its mean and standard deviation.
 * The mean exceedance probability of that flood is Student's, and its limits are close to exact. */
static void
test_closed_form (void)
{
  const double n = 20, flows[20] = { 0 };
  g_autoptr (FrSample) plan = fr_sample_new_exact (flows, G_N_ELEMENTS (flows));
  FrTrial trial = { .parent = fr_dist_make (&fr_dist_lp3, 2, 0.3, 0),
                    .plan = plan,
                    .recipe = { &fr_dist_lp3, &fr_method_ema, .draws = 2, .regional_skew_sd = 1e-4 },
                    .confidence = 0.9,
                    .records = 20000,
                    .rule_count = 1,
                    .period_count = 1,
                    .periods = { 100 } };
  FrVerdicts verdicts;

  g_assert_true (fr_trial_run (&trial, verdicts, NULL, NULL));
  fr_assert_near (verdicts[0][0].ratio,
                  100 * gsl_cdf_tdist_Q (gsl_cdf_ugaussian_Qinv (0.01) / sqrt (1 + 1 / n), n - 1),
                  3 * verdicts[0][0].error);
  g_assert_cmpfloat (verdicts[0][0].error, <, 0.02);

  trial.records = 600;
  trial.rules[0].uncertainty = &fr_uncertainty_bootstrap;
  g_assert_true (fr_trial_run (&trial, verdicts, NULL, NULL));
  fr_assert_near (verdicts[0][0].coverage, 0.9, 3 * verdicts[0][0].coverage_error);
}

static FrProject *
quick_project (const char *key, const char *text, const char *other_key, const char *other_text)
{
  return fr_test_project (FR_TEST_EXAMPLE, "model.draws", "100", "promise.records", "30", "promise.draws",
                          "100", key, text, other_key, other_text, NULL);
}

static char *
list_rules (const FrResult *result)
{
  const FrTable *table = fr_result_find_table (result, "rules");
  GString *text = g_string_new (NULL);
  for (guint row = 0; row < table->rows && fr_table_get_number (table, row, "T") == 50; row++)
    g_string_append_printf (text, "%s%s ", fr_table_get (table, row, 0).text,
                            isnan (fr_table_get_number (table, row, "ratio")) ? "?" : "");
  return g_strchomp (g_string_free (text, FALSE));
}

static void
test_follows_settings (void)
{
  static const char *const cases[][6] = {
    { "model.dist", "gev", NULL, NULL, "standard corrected lmom bootstrap bayes", "parent_assumed" },
    { "model.dist", "gumbel", "promise.rules", "corrected,lmom,lmom", "standard corrected? lmom",
      "no_correction" },
    { "model.method", "ema", "promise.parent", "gev", "standard corrected bootstrap", "parent_assumed" },
    { "model.dist", "lp3", "promise.parent", "gumbel", "standard corrected lmom bootstrap bayes",
      "parent_assumed" },
    { "model.dist", "glo", "history.historic", "1850:120", "standard corrected bayes", "perception_assumed" },
    { "model.dist", "average", "model.average-of", "gumbel,gamma", "standard lmom bootstrap bayes",
      "average_not_checked" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FrProject) project = quick_project (cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
      g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_promise, project);
      g_autoptr (FrFigure) figure = fr_result_build_figure (result, result->figures->pdata[0], NULL, NULL);
      g_autofree char *rules = list_rules (result);

      g_assert_cmpstr (rules, ==, cases[i][4]);
      g_assert_true (fr_warnings_has (result->warnings, cases[i][5]));
      g_assert_false (fr_warnings_has (result->warnings, "records_left_out"));
      g_assert_nonnull (strstr (result->finding, "100-year"));
      g_assert_nonnull (figure->caption);
    }
}

/* The same on any number of threads, and in any unit. */
static void
test_repeats (void)
{
  g_autoptr (FrProject) project = quick_project ("model.dist", "gev", NULL, NULL);
  fr_project_set_unit (project, "cfs");
  fr_parallel_set_threads (1);
  g_autoptr (FrResult) first = fr_test_analyse (&fr_analysis_promise, project);
  fr_parallel_set_threads (3);
  g_assert_true (fr_project_parse (project, "record.output-unit", "m3/s", NULL));
  g_autoptr (FrResult) second = fr_test_analyse (&fr_analysis_promise, project);

  const FrTable *one = fr_result_find_table (first, "rules"), *other = fr_result_find_table (second, "rules");
  for (guint row = 0; row < one->rows; row++)
    fr_assert_close (fr_table_get_number (other, row, "ratio"), fr_table_get_number (one, row, "ratio"),
                     1e-4);
}

static gpointer
cancel_under_way (gpointer job)
{
  while (fr_job_get_progress (job) <= 0.05)
    g_usleep (1000);
  fr_job_cancel (job);
  return NULL;
}

static void
test_cancel (void)
{
  g_autoptr (FrProject) project = quick_project ("model.dist", "gev", "promise.records", "20000");
  g_autoptr (GError) error = NULL;
  FrJob job = FR_JOB_INIT;
  GThread *thread = g_thread_new (NULL, cancel_under_way, &job);

  g_assert_null (fr_analysis_run (&fr_analysis_promise, project, &job, &error));
  g_thread_join (thread);
  g_assert_error (error, FR_ERROR, FR_ERROR_CANCELLED);
}

static void
test_command (void)
{
  g_autoptr (FrJson) output = FR_RUN_JSON ("promise", FR_TEST_EXAMPLE, "--dist", "gev", "--records", "40",
                                           "--draws", "200", "-T", "500");

  g_assert_cmpuint (fr_json_count (output, "rules"), ==, 5);
  g_assert_cmpfloat (fr_json_number (output, "draws"), ==, 200);
  g_assert_cmpstr (fr_json_text (output, "rules/4/rule"), ==, "bayes");
  FR_JSON_EACH (row, fr_json_get (output, "rules"))
    {
      g_assert_cmpfloat (fr_json_number (row, "T"), ==, 500);
      g_assert_cmpfloat (fr_json_number (row, "error"), >, 0);
      g_assert_cmpfloat (fr_json_number (row, "ratio"), <=, fr_json_number (output, "rules/0/ratio"));
    }
  FR_RUN_FAILING (2, "records", "promise", FR_TEST_EXAMPLE, "--records", "1000000000");
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/promise/table", test_table);
  g_test_add_func ("/promise/closed-form", test_closed_form);
  g_test_add_func ("/promise/follows-settings", test_follows_settings);
  g_test_add_func ("/promise/repeats", test_repeats);
  g_test_add_func ("/promise/cancel", test_cancel);
  g_test_add_func ("/promise/command", test_command);
  return g_test_run ();
}
