/* The analysis, on a synthetic river and on Wildcat Creek. */
#include "fr-bounds.h"
#include "fr-decision.h"
#include "fr-parallel.h"
#include "fr-test-product.h"

#define WILDCAT fr_test_shared ("data/usgs_dv_rdb/WildcatCreek_Discharge_03335000_19540601-20200315.txt")
#define DAYS (40 * 365 + 10)

/* Storms come 4 times a year with Pareto peaks, so the annual maximum is GEV. */
static FrRecord *
river_new (double factor)
{
  FrRecord *record = fr_record_new (FR_RECORD_SERIES);
  FrDist storms = fr_dist_make (&fr_dist_gpa, 50, 40, -0.1);
  FrRandom random;
  gint64 start;
  double flow = 0;

  fr_random_init (&random, 3, 0);
  fr_time_from_date ((FrDate){ 1980, 10, 1 }, &start);
  record->unit = g_strdup ("m3/s");
  for (gint64 day = 0; day < DAYS; day++)
    {
      flow =
          fmax (0.5 * flow, fr_random_uniform (&random) < 4 / 365.25 ? fr_dist_draw (&storms, &random) : 5);
      g_array_append_vals (record->times, &(gint64){ start + day * FR_DAY }, 1);
      g_array_append_vals (record->flows, &(double){ factor * flow }, 1);
    }
  return record;
}

static FrProject *
river_project (double factor)
{
  g_autoptr (FrRecord) record = river_new (factor);
  FrProject *project = fr_test_project (NULL, "bounds.rates", "1,2", "bounds.draws", "2000", NULL);
  fr_project_set_record (project, record);
  return project;
}

static FrResult *
analyse (const FrProject *project)
{
  return fr_test_analyse (&fr_analysis_bounds, project);
}

static guint
rows_of (const FrResult *result, const char *table)
{
  return fr_result_find_table (result, table)->rows;
}

static void
check_members_within (const FrResult *result)
{
  const FrDecision *decision = result->state;
  for (guint i = 0; i < decision->members->count; i++)
    for (int step = 0; decision->accepted[i] && step < 12; step++)
      {
        const FrMember *member = &decision->members->members[i];
        double flow = decision->floods.lower * (0.3 + 0.15 * step),
               aep = fr_ensemble_aep (member->ensemble, flow);
        FrBounds aeps = fr_envelope_aep (decision->overall, flow);
        g_assert_cmpfloat (aeps.lower, <=, aep * 1.01 + 1e-7);
        g_assert_cmpfloat (aeps.upper, >=, aep / 1.01 - 1e-7);

        double cost = fr_total_cost (member->predictive, decision->prices, flow);
        FrBounds costs = fr_total_cost_bounds (decision->overall, decision->prices, flow);
        g_assert_true (costs.lower <= cost * (1 + 1e-9) && cost <= costs.upper * (1 + 1e-9));
      }
}

static void
check_intervals (const FrResult *result)
{
  for (guint t = 0; t < rows_of (result, "intervals"); t++)
    {
      double least = HUGE_VAL, greatest = 0, regret = fr_test_cell (result, "intervals", t, "least_regret");
      for (guint row = 0; row < rows_of (result, "members"); row++)
        if (fr_test_cell (result, "members", row, "T") == fr_test_cell (result, "intervals", t, "T")
            && fr_test_cell (result, "members", row, "accepted") != 0)
          {
            least = MIN (least, fr_test_cell (result, "members", row, "uncode"));
            greatest = MAX (greatest, fr_test_cell (result, "members", row, "uncode"));
          }
      g_assert_cmpfloat (fr_test_cell (result, "intervals", t, "lower"), ==, least);
      g_assert_cmpfloat (fr_test_cell (result, "intervals", t, "upper"), ==, greatest);
      g_assert_true (least <= regret && regret <= greatest);

      const FrEnvelope *bounds = ((const FrDecision *) result->state)->overall;
      fr_assert_close (1 / fr_envelope_aep (bounds, least).lower, fr_test_cell (result, "intervals", t, "T"),
                       1e-6);
      fr_assert_close (1 / fr_envelope_aep (bounds, greatest).upper,
                       fr_test_cell (result, "intervals", t, "T"), 1e-6);
    }
}

static void
check_laws (const FrResult *result)
{
  check_members_within (result);
  check_intervals (result);
  for (guint row = 0; row < rows_of (result, "anova"); row++)
    fr_assert_near (fr_test_cell (result, "anova", row, "data")
                        + fr_test_cell (result, "anova", row, "distribution")
                        + fr_test_cell (result, "anova", row, "parameters")
                        + fr_test_cell (result, "anova", row, "interaction"),
                    1, 1e-9);
  for (guint row = 0; row < rows_of (result, "robustness"); row++)
    if (fr_test_cell (result, "robustness", row, "alpha") > 0)
      {
        g_assert_cmpfloat (fr_test_cell (result, "robustness", row, "least_cost"), <=,
                           fr_test_cell (result, "robustness", row - 1, "least_cost"));
        g_assert_cmpfloat (fr_test_cell (result, "robustness", row, "greatest_cost"), >=,
                           fr_test_cell (result, "robustness", row - 1, "greatest_cost"));
      }
  for (guint i = 0; i < result->figures->len; i++)
    {
      g_autoptr (FrFigure) figure = fr_result_build_figure (result, result->figures->pdata[i], NULL, NULL);
      g_assert_true (figure && figure->plots->len && figure->caption);
    }
}

static void
test_river (void)
{
  g_autoptr (FrProject) project = river_project (1);
  fr_test_set (project, "bounds.candidates", "900");
  g_autoptr (FrResult) result = analyse (project);

  check_laws (result);
  g_assert_cmpuint (result->figures->len, ==, 9);
  g_assert_cmpuint (rows_of (result, "members"), ==, 3 * 3 * 3);
  g_assert_cmpuint (rows_of (result, "robustness"), ==, 3 * 5 * 301);
  g_assert_cmpfloat (fr_test_cell (result, "members", 3, "n"), ==, 40);
  g_assert_cmpfloat (fr_test_cell (result, "members", 6, "n"), ==, 80);
  g_assert_cmpfloat (fr_test_cell (result, "candidates", 4, "design"), ==, 900);

  /* A larger design is more robust: its cost spreads less. */
  g_assert_cmpfloat (fr_test_cell (result, "candidates", 3, "greatest_cost")
                         - fr_test_cell (result, "candidates", 3, "least_cost"),
                     <,
                     fr_test_cell (result, "candidates", 0, "greatest_cost")
                         - fr_test_cell (result, "candidates", 0, "least_cost"));
  for (guint row = 0; row < 5; row++)
    g_assert_cmpfloat (fr_test_cell (result, "candidates", FR_CANDIDATE_REGRET, "regret"), <=,
                       fr_test_cell (result, "candidates", row, "regret"));

  /* A budget at a design's greatest cost for one level tolerates that level, and fits nothing again. */
  fr_test_set (project, "bounds.budget",
               FR_ASCII (fr_test_cell (result, "robustness", 5 * 301 + 120, "greatest_cost")));
  fr_test_set (project, "bounds.T", "1000,200");
  g_autoptr (FrResult) again = analyse (project);
  fr_assert_close (fr_test_cell (again, "candidates", 0, "tolerated"), 0.4, 1e-9);
  g_assert_true (((FrDecision *) again->state)->members == ((FrDecision *) result->state)->members);
}

static void
test_units_and_threads (void)
{
  g_autoptr (FrProject) project = river_project (1), scaled = river_project (1000), same = river_project (1);
  fr_parallel_set_threads (1);
  g_autoptr (FrResult) result = analyse (project);
  fr_parallel_set_threads (3);
  g_autoptr (FrResult) large = analyse (scaled), threaded = analyse (same);
  fr_parallel_set_threads (0);
  for (guint row = 0; row < rows_of (result, "members"); row++)
    {
      g_assert_cmpfloat (fr_test_cell (threaded, "members", row, "uncode"), ==,
                         fr_test_cell (result, "members", row, "uncode"));
      fr_assert_close (fr_test_cell (large, "members", row, "standard"),
                       1000 * fr_test_cell (result, "members", row, "standard"), 1e-6);
      /* Rounding may move a draw into the next stratum. */
      fr_assert_close (fr_test_cell (large, "members", row, "uncode"),
                       1000 * fr_test_cell (result, "members", row, "uncode"), 5e-4);
    }
  fr_assert_near (fr_test_cell (large, "shares", 0, "data"), fr_test_cell (result, "shares", 0, "data"),
                  2e-3);
}

static void
test_switches (void)
{
  g_autoptr (FrProject) project = river_project (1);
  fr_test_set (project, "record.output-unit", "cfs");
  g_autoptr (FrResult) result = analyse (project);
  g_autoptr (GError) error = NULL;

  /* Every click is on the first result, as when the user is quicker than the analysis. */
  for (guint row = 0; row < 9; row++)
    if (row != 4)
      g_assert_true (fr_bounds_switch_member (project, result, 9 + row, FALSE, NULL));
  g_assert_false (fr_bounds_switch_member (project, result, 4, FALSE, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_SETTING);

  g_autoptr (FrResult) one = analyse (project);
  check_laws (one);
  g_assert_cmpfloat (fr_test_cell (one, "intervals", 1, "lower"), ==,
                     fr_test_cell (result, "members", 4, "uncode"));
  g_assert_cmpfloat (fr_test_cell (one, "intervals", 1, "upper"), ==,
                     fr_test_cell (result, "members", 4, "uncode"));
  g_assert_true (fr_warnings_has (one->warnings, "members_off"));
  g_assert_true (((FrDecision *) one->state)->members == ((FrDecision *) result->state)->members);

  for (guint row = 0; row < 9; row++)
    g_assert_true (fr_bounds_switch_member (project, one, row, TRUE, NULL));
  g_assert_cmpuint (fr_project_get (project, "bounds.member")->rows, ==, 0);

  fr_test_set (project, "bounds.member", "123:gev:no");
  g_autoptr (FrResult) stale = analyse (project);
  g_assert_true (fr_warnings_has (stale->warnings, "switch_unused"));
}

static FrProject *
annual_project (const double *flows, gsize n, const char *families)
{
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_ANNUAL);
  for (gsize i = 0; i < n; i++)
    g_array_append_vals (record->peaks, &(FrPeak){ .year = 1950 + (int) i, .flow = flows[i] }, 1);
  FrProject *project = fr_test_project (NULL, "bounds.dist", families, "bounds.draws", "1000", NULL);
  fr_project_set_record (project, record);
  return project;
}

static void
test_rejection (void)
{
  FrDist truth = fr_dist_make (&fr_dist_gev, 100, 30, -0.5);
  double flows[60];
  for (gsize i = 0; i < G_N_ELEMENTS (flows); i++)
    flows[i] = fr_dist_quantile (&truth, ((double) i + 0.5) / 60);
  g_autoptr (FrProject) project = annual_project (flows, G_N_ELEMENTS (flows), "gev,gumbel");
  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_true (fr_test_cell (result, "members", 0, "accepted") == 1
                 && fr_test_cell (result, "members", 1, "accepted") == 0);
  g_assert_cmpfloat (fr_test_cell (result, "shares", 0, "distribution"), >, 0.1);

  g_assert_true (fr_bounds_switch_member (project, result, 1, TRUE, NULL));
  g_autoptr (FrResult) kept = analyse (project);
  g_assert_cmpfloat (fr_test_cell (kept, "intervals", 1, "lower"), ==,
                     fr_test_cell (result, "members", 1, "uncode"));
  g_assert_true (fr_warnings_has (kept->warnings, "rejected_kept"));

  g_autoptr (FrProject) hopeless = annual_project (flows, G_N_ELEMENTS (flows), "gumbel,gamma");
  g_autoptr (FrResult) all = analyse (hopeless);
  check_laws (all);
  g_assert_true (fr_warnings_has (all->warnings, "all_rejected"));
  g_assert_true (fr_test_cell (all, "members", 1, "accepted") == 1
                 && fr_test_cell (all, "members", 1, "passed") == 0);
}

/* So skewed a record gives Pearson III no maximum of its likelihood. */
static void
test_failed_member (void)
{
  static const double flows[] = { 10, 10.2, 10.9, 11.5, 13, 14, 17, 22, 26, 37, 55, 90, 160, 410 };
  g_autoptr (FrProject) project = annual_project (flows, G_N_ELEMENTS (flows), "pe3,lognormal");
  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_true (fr_warnings_has (result->warnings, "member_failed"));
  g_assert_true (fr_warnings_has (result->warnings, "anova_dropped"));
  g_assert_true (isnan (fr_test_cell (result, "members", 0, "uncode"))
                 && fr_test_cell (result, "members", 0, "accepted") == 0);
  g_assert_false (fr_bounds_switch_member (project, result, 0, TRUE, NULL));

  g_autoptr (GError) error = NULL;
  fr_test_set (project, "bounds.dist", "pe3");
  g_assert_null (fr_analysis_run (&fr_analysis_bounds, project, NULL, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_FIT);
  g_assert_nonnull (strstr (error->message, "no regular maximum"));
  g_assert_null (strstr (error->message, "L-moments"));
}

static void
test_annual_only (void)
{
  g_autoptr (FrJson) output = FR_RUN_JSON ("bounds", FR_TEST_EXAMPLE, "--draws", "1000", "-T", "100");
  g_assert_true (fr_test_has_warning (output, "annual_only"));
  g_assert_cmpuint (fr_json_count (output, "members"), ==, 3);
  g_assert_cmpstr (fr_json_text (output, "members/0/data"), ==, "annual");
  fr_assert_near (fr_json_number (output, "anova/0/data"), 0, 1e-12);
  FR_RUN_FAILING (2, "twice", "bounds", FR_TEST_EXAMPLE, "--dist", "gev,gev");
}

static void
test_paper (void)
{
  g_autoptr (FrProject) project = river_project (1);
  g_autoptr (GError) error = NULL;
  fr_test_set (project, "record.separation", "0");
  g_assert_null (fr_analysis_run (&fr_analysis_bounds, project, NULL, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_SETTING);

  fr_test_set (project, "bounds.pot-model", "paper");
  fr_test_set (project, "bounds.sampler", "glue");
  fr_test_set (project, "bounds.significance", "0");
  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_true (fr_warnings_has (result->warnings, "paper_pot_model"));

  /* The paper's eq. 2, for the GEV of two peaks a year. */
  FrDist peaks = fr_dist_make (&fr_dist_gev, fr_test_cell (result, "members", 6, "location"),
                               fr_test_cell (result, "members", 6, "scale"),
                               fr_test_cell (result, "members", 6, "shape"));
  fr_assert_close (fr_test_cell (result, "members", 6, "rate")
                       * fr_dist_aep (&peaks, fr_test_cell (result, "members", 6, "standard")),
                   1e-3, 1e-9);
}

static void
test_dropped_data (void)
{
  g_autoptr (FrProject) project = river_project (1);
  fr_test_set (project, "bounds.dist", "gev");
  fr_test_set (project, "bounds.rates", "0.1,1,20");
  fr_test_set (project, "record.exclude", "1990,1991,1991");
  g_autoptr (FrResult) result = analyse (project);
  g_assert_true (fr_warnings_has (result->warnings, "rate_dropped"));
  g_assert_true (fr_warnings_has (result->warnings, "threshold_dropped"));
  g_assert_cmpuint (rows_of (result, "screening"), ==, 2);
  g_assert_true (fr_test_cell (result, "members", 0, "n") == 38
                 && fr_test_cell (result, "members", 1, "n") == 38);
}

/* The peaks of the river, listed as an agency would, give the fit that its series gives. */
static void
test_record_of_peaks (void)
{
  g_autoptr (FrProject) project = river_project (1);
  fr_test_set (project, "bounds.dist", "gev");
  fr_test_set (project, "bounds.thresholds", "100");
  g_autoptr (FrResult) of_series = analyse (project);

  g_autoptr (FrPeaks) peaks = fr_thresholds_find_peaks (project);
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_PEAKS);
  record->threshold = 90;
  record->span.start = g_array_index (fr_project_get_record (project)->times, gint64, 0);
  record->span.end = record->span.start + DAYS * (gint64) FR_DAY;
  for (gsize i = 0; i < fr_peaks_count_over (peaks, record->threshold); i++)
    g_array_append_vals (record->peaks,
                         &(FrPeak){ fr_water_year_of (record->water_year, peaks->times[i], FR_PRECISION_DAY),
                                    peaks->flows[i], peaks->times[i], FR_PRECISION_DAY },
                         1);
  fr_record_sort (record);
  fr_project_set_record (project, record);
  fr_test_set (project, "bounds.thresholds", "100,80");

  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_true (fr_warnings_has (result->warnings, "threshold_dropped"));
  fr_assert_close (fr_test_cell (result, "members", 1, "uncode"),
                   fr_test_cell (of_series, "members", 1, "uncode"), 1e-9);

  /* No year could have shown a flood below the list's threshold, and the test of fit must know it. */
  const FrSample *years = ((const FrDecision *) result->state)->study->sample;
  for (guint i = 0; i < years->observations->len; i++)
    g_assert_cmpfloat (fr_sample_get (years, i)->seen_low, ==, 90);
  g_assert_cmpfloat (fr_test_cell (result, "members", 0, "p"), >, 0.05);
}

static void
test_cancel (void)
{
  g_autoptr (FrProject) project = river_project (1);
  g_autoptr (GError) error = NULL;
  FrJob job = FR_JOB_INIT;
  fr_job_cancel (&job);
  g_assert_null (fr_analysis_run (&fr_analysis_bounds, project, &job, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_CANCELLED);
  g_autoptr (FrResult) result = analyse (project);
  g_assert_false (fr_warnings_has (result->warnings, "member_failed"));
}

static void
test_wildcat_creek (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) expected =
      fr_json_load (fr_test_shared ("verification/bounds_wildcat_creek/expected.json"));
  g_autoptr (FrJson) output = FR_RUN_JSON ("bounds", WILDCAT, "--thresholds", "8005,6005,4505", "-T", "1000");
  g_assert_cmpuint (fr_json_count (output, "members"), ==, fr_json_count (expected, "members"));
  for (guint i = 0; i < fr_json_count (expected, "members"); i++)
    {
      const FrJson *got = fr_json_get (output, "members/%u", i),
                   *want = fr_json_get (expected, "members/%u", i);
      g_assert_cmpstr (fr_json_text (got, "dist"), ==, fr_json_text (want, "dist"));
      g_assert_cmpfloat (fr_json_number (got, "n"), ==, fr_json_number (want, "n"));
      g_assert_cmpfloat (fr_json_number (got, "accepted"), ==, 1);
      fr_assert_close (fr_json_number (got, "standard"), fr_json_number (want, "standard"), 0.02);
      fr_assert_close (fr_json_number (got, "uncode"), fr_json_number (want, "uncode"), 0.05);
    }
}

/* The agency's own list of peaks, with its gaps and rejected periods. */
static void
test_nrfa_peaks (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrProject) project = fr_test_project (fr_test_shared ("data/nrfa_pt/201002.PT"), "bounds.dist",
                                                   "gev", "bounds.draws", "1000", NULL);
  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_cmpuint (rows_of (result, "screening"), ==, 6);
  fr_assert_close (fr_test_cell (result, "members", 3, "rate"), 2, 0.02);
}

/* History moves the annual member to where the frequency curve has it, and leaves the peaks' members alone.
 */
static void
test_history (void)
{
  g_autoptr (FrProject) project = river_project (1);
  fr_test_set (project, "bounds.dist", "gev");
  fr_test_set (project, "bounds.T", "100");
  g_autoptr (FrResult) plain = analyse (project);
  fr_test_set (project, "history.historic", "1900:900,1930:700:800");
  fr_test_set (project, "history.perception", "1880:1980:600");
  g_autoptr (FrResult) result = analyse (project);
  check_laws (result);
  g_assert_true (fr_warnings_has (result->warnings, "history_annual_only"));
  g_assert_cmpfloat (fr_test_cell (result, "members", 0, "n"), ==, 141);
  g_assert_cmpfloat (fr_test_cell (result, "members", 0, "standard"), >,
                     1.1 * fr_test_cell (plain, "members", 0, "standard"));
  g_assert_cmpfloat (fr_test_cell (result, "members", 1, "uncode"), ==,
                     fr_test_cell (plain, "members", 1, "uncode"));

  fr_test_set (project, "model.dist", "gev");
  fr_test_set (project, "fit.T", "100");
  g_autoptr (FrResult) curve = fr_test_analyse (&fr_analysis_frequency, project);
  fr_assert_close (fr_test_cell (result, "members", 0, "uncode"),
                   fr_test_cell (curve, "quantiles", 0, "predictive"), 0.02);
}

/* The regional skew is no setting of the bounds, so neither the cache nor the window would see it change. */
static void
test_scopes (void)
{
  g_autoptr (FrProject) plain = fr_test_project (FR_TEST_EXAMPLE, "bounds.dist", "lp3", "bounds.draws", "500",
                                                 "bounds.significance", "0", NULL);
  g_autoptr (FrProject) skewed =
      fr_test_project (FR_TEST_EXAMPLE, "bounds.dist", "lp3", "bounds.draws", "500", "bounds.significance",
                       "0", "model.regional-skew", "1:0.1", NULL);
  g_autoptr (FrResult) first = analyse (plain), second = analyse (skewed);
  g_assert_cmpfloat (fr_test_cell (first, "members", 0, "uncode"), ==,
                     fr_test_cell (second, "members", 0, "uncode"));
}

/* If every other year is dry, the 100-year flood is the 50-year flood of the others. */
static void
test_dry_years (void)
{
  FrDist parent = fr_dist_make (&fr_dist_gev, 100, 30, -0.1);
  double flows[60] = { 0 };
  for (int i = 0; i < 30; i++)
    flows[i] = fr_dist_quantile (&parent, (i + 0.5) / 30);
  g_autoptr (FrProject) wet = annual_project (flows, 30, "gev");
  g_autoptr (FrProject) dry = annual_project (flows, 60, "gev");
  fr_test_set (wet, "bounds.T", "50");
  fr_test_set (dry, "bounds.T", "100");
  g_autoptr (FrResult) first = analyse (wet), second = analyse (dry);
  fr_assert_close (fr_test_cell (second, "members", 0, "standard"),
                   fr_test_cell (first, "members", 0, "standard"), 1e-6);
  fr_assert_close (fr_test_cell (second, "members", 0, "uncode"),
                   fr_test_cell (first, "members", 0, "uncode"), 1e-3);
  g_assert_true (fr_warnings_has (second->warnings, "zero_flows"));
  g_assert_false (fr_warnings_has (second->warnings, "record_flood_unlikely"));

  flows[0] = 3000;
  g_autoptr (FrProject) outlier = annual_project (flows, 30, "gumbel");
  g_autoptr (FrResult) belied = analyse (outlier);
  g_assert_true (fr_warnings_has (belied->warnings, "record_flood_unlikely"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/bounds/river", test_river);
  g_test_add_func ("/bounds/units-and-threads", test_units_and_threads);
  g_test_add_func ("/bounds/switches", test_switches);
  g_test_add_func ("/bounds/rejection", test_rejection);
  g_test_add_func ("/bounds/failed-member", test_failed_member);
  g_test_add_func ("/bounds/annual-only", test_annual_only);
  g_test_add_func ("/bounds/paper", test_paper);
  g_test_add_func ("/bounds/dropped-data", test_dropped_data);
  g_test_add_func ("/bounds/record-of-peaks", test_record_of_peaks);
  g_test_add_func ("/bounds/cancel", test_cancel);
  g_test_add_func ("/bounds/wildcat-creek", test_wildcat_creek);
  g_test_add_func ("/bounds/nrfa-peaks", test_nrfa_peaks);
  g_test_add_func ("/bounds/history", test_history);
  g_test_add_func ("/bounds/scopes", test_scopes);
  g_test_add_func ("/bounds/dry-years", test_dry_years);
  return g_test_run ();
}
