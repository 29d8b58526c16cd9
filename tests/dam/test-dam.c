#include "fr-dam.h"
#include "fr-test-product.h"

#define YEARS 30
#define FIRST_YEAR 1981
#define TABLE "10:0:0,12:2:30,16:12:45,17:16:150,22:45:1500"
#define QUICK "dam.outer", "60", "dam.refits", "0"
#define RESERVOIR                                                                                            \
  "reservoir.storage-unit", "hm3", "reservoir.outflow-unit", "m3/s", "reservoir.reservoir", TABLE,           \
      "reservoir.crest", "17.5"
#define TYPED                                                                                                \
  "dam.peak", "gumbel:100,30", "dam.volume", "rayleigh:1e7", "dam.copula", "gumbel:2", "dam.shape",          \
      "0:0,1:1,3:0"

static double heights[YEARS], volumes[YEARS]; /* of the series' floods, in m³/s and hm³ */

/* Six-hourly flows: each year one triangular flood on a base of 5 m³/s. */
static FrRecord *
make_series (void)
{
  FrRecord *series = fr_record_new (FR_RECORD_SERIES);
  FrCopula copula = { &fr_copula_gumbel, { 2 } };
  FrRandom random;

  series->unit = g_strdup ("m3/s");
  fr_random_init (&random, 1, 0);
  for (int year = 0; year < YEARS; year++)
    {
      FrChance u, v;
      copula.type->draw (&copula, &random, &u, &v);
      double height = 100 * exp (0.4 * fr_chance_to_normal (u)), rise = 2 + year % 3,
             fall = round (4 + 12 * v.below);
      gint64 start = fr_water_year_start (FR_WATER_YEAR_DEFAULT, FIRST_YEAR + year),
             end = fr_water_year_start (FR_WATER_YEAR_DEFAULT, FIRST_YEAR + year + 1);

      heights[year] = height;
      volumes[year] = height * (rise + fall) / 2 * 6 * FR_HOUR / 1e6;
      for (gint64 time = start, step = -500; time < end; time += 6 * FR_HOUR, step++)
        {
          double flow = 5 + height * fmax (0, 1 - fabs ((double) step) / (step < 0 ? rise : fall));
          g_array_append_val (series->times, time);
          g_array_append_val (series->flows, flow);
        }
    }
  return series;
}

/* Always the same record, so that the caches serve all the tests. */
static FrProject *
make_project (void)
{
  static FrRecord *series;
  FrProject *project = fr_test_project (NULL, QUICK, RESERVOIR, NULL);
  if (!series)
    series = make_series ();
  fr_project_set_record (project, series);
  return project;
}

static void
test_panaro (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/dam_panaro_like/expected.json"));
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("dam", "--reservoir", fr_test_shared ("verification/dam_panaro_like/reservoir.csv"),
                   "--shape", fr_test_shared ("verification/dam_panaro_like/shape.csv"), "--peak",
                   "invgauss:364.12,1957.16", "--volume", "rayleigh:38.658e6", "--copula", "gumbel:2.27",
                   "-n", "52", "--crest", "42", "-T", "2,10,20,50,100,1000", "--outer", "2000");
  for (guint i = 0; i < fr_json_count (expected, "levels"); i++)
    {
      fr_assert_near (fr_json_number (output, "levels/%u/level", i),
                      fr_json_number (expected, "levels/%u/level", i), 0.04);
      fr_assert_near (fr_json_number (output, "levels/%u/lower", i),
                      fr_json_number (expected, "levels/%u/lower", i), 0.12);
      fr_assert_near (fr_json_number (output, "levels/%u/upper", i),
                      fr_json_number (expected, "levels/%u/upper", i), 0.12);
    }
  fr_assert_close (fr_json_number (output, "overtopping_probability"), 0.0036, 0.1);
  fr_assert_close (fr_json_number (output, "overtopping_probability_without_uncertainty"), 0.0031, 0.1);

  /* Michailidi and Bacchi (2017), section 3: the limits of the 50-year volume. */
  fr_assert_close (fr_json_number (output, "volumes/3/lower"), 95.5, 0.01);
  fr_assert_close (fr_json_number (output, "volumes/3/upper"), 120, 0.01);
  fr_assert_near (fr_json_number (output, "return_periods/0/T_survival_kendall"), 94, 1);
}

static void
test_jmd (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("dam", fr_test_shared ("data/reservoir/jmd/jmd_por_inflow.csv"), "--reservoir",
                   fr_test_shared ("data/reservoir/jmd/jmd_resmodel_best_est.csv"), "--start-level", "3830",
                   "--crest", "3881.8", "--outer", "200", "--refits", "19");
  double last = 3830;
  g_assert_cmpuint (fr_json_count (output, "events"), ==, 112);
  g_assert_cmpuint (fr_json_count (output, "copulas"), ==, 10);
  fr_assert_close (fr_json_number (output, "events/8/peak"), 87300, 1e-12);
  FR_JSON_EACH (row, fr_json_get (output, "levels"))
    {
      double level = fr_json_number (row, "level");
      g_assert_true (last < level && fr_json_number (row, "lower") < level
                     && level < fr_json_number (row, "upper"));
      last = level;
    }
  g_assert_true (fr_test_has_warning (output, "family_matters"));
}

static void
test_events (void)
{
  g_autoptr (FrProject) project = make_project ();
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);

  fr_assert_near (fr_test_value (result, "base_flow"), 5, 1e-9);
  for (guint i = 0; i < YEARS; i++)
    {
      fr_assert_close (fr_test_cell (result, "events", i, "peak"), 5 + heights[i], 1e-9);
      fr_assert_close (fr_test_cell (result, "events", i, "volume"), volumes[i], 1e-9);
    }
  g_assert_false (fr_warnings_has (result->warnings, "observed_above_model"));

  /* The flood that is selected is routed as the dam routed it. */
  g_assert_true (fr_project_select_event (project, FIRST_YEAR + 4, NULL));
  fr_test_set (project, "route.step", "0.25");
  g_autoptr (FrResult) routed = fr_test_analyse (&fr_analysis_route, project);
  fr_assert_near (fr_test_value (routed, "peak_level"), fr_test_cell (result, "floods", 4, "level"), 0.005);

  /* Ending it one step after its peak leaves the rising triangle and one trapezium. */
  gint64 start = (gint64) fr_test_cell (result, "events", 4, "start"),
         peak = (gint64) fr_test_cell (result, "events", 4, "time");
  double rise = (double) (peak - start) / (6 * FR_HOUR),
         fall = (fr_test_cell (result, "events", 4, "end") - (double) peak) / (6 * FR_HOUR);
  g_assert_false (fr_project_move_event (project, FIRST_YEAR + 4, start, peak, peak, NULL));
  g_assert_true (fr_project_move_event (project, FIRST_YEAR + 4, start, peak, peak + 5 * FR_HOUR, NULL));
  g_autoptr (FrResult) moved = fr_test_analyse (&fr_analysis_dam, project);
  fr_assert_close (fr_test_cell (moved, "events", 4, "volume"),
                   volumes[4] * (rise + 2 - 1 / fall) / (rise + fall), 1e-9);
  fr_assert_near (fr_test_cell (moved, "events", 4, "adjusted"), 1, 0);

  fr_project_reset_event (project, FIRST_YEAR + 4);
  g_assert_cmpuint (fr_project_get (project, "events.event-ends")->rows, ==, 0);
}

static gboolean
is_shared (const FrProject *project, const FrResult *first, const char *key, const char *text, gboolean model)
{
  g_autoptr (FrProject) changed = fr_project_copy (project);
  fr_test_set (changed, key, text);
  g_autoptr (FrResult) second = fr_test_analyse (&fr_analysis_dam, changed);
  const FrDamStudy *before = first->state, *after = second->state;
  return model ? before->fit == after->fit : before->levels == after->levels;
}

static void
test_caches (void)
{
  static const char *const views[][2] = { { "dam.T", "7" },
                                          { "reservoir.crest", "18" },
                                          { "reservoir.level", "Road:15" },
                                          { "dam.event", "1990" },
                                          { "dam.life", "30" },
                                          { "dam.flood", "200:20" },
                                          { "simulation.confidence", "0.8" },
                                          { "dam.design-period", "20" } };
  g_autoptr (FrProject) project = make_project ();
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);

  for (gsize i = 0; i < G_N_ELEMENTS (views); i++)
    g_assert_true (is_shared (project, result, views[i][0], views[i][1], FALSE));
  g_assert_true (is_shared (project, result, "reservoir.start-level", "15", TRUE));
  g_assert_false (is_shared (project, result, "reservoir.start-level", "15", FALSE));
  g_assert_false (is_shared (project, result, "record.exclude", "1990", FALSE));
}

/* The same floods as a table, in other units. */
static void
test_table_of_volumes (void)
{
  g_autoptr (FrProject) project = make_project ();
  g_autoptr (GString) text = g_string_new ("year,peak (L/s),volume (1000 m3)\n");
  for (int i = 0; i < YEARS; i++)
    g_string_append_printf (text, "%d,%s,%s\n", FIRST_YEAR + i, FR_ASCII (1000 * (5 + heights[i])),
                            FR_ASCII (1000 * volumes[i]));

  const char *path = fr_test_write ("floods.csv", text->str);
  g_autoptr (FrProject) listed =
      fr_test_project (path, QUICK, RESERVOIR, "dam.shape", "0:0,1:1,3:0", "dam.base-flow", "5000", NULL);
  const FrSetting *setting = fr_setting_find ("dam.volumes");
  g_autoptr (FrValue) preset = fr_value_ref (fr_project_get_value (listed, setting));
  g_assert_true (setting->load (listed, path, NULL));
  g_assert_true (fr_value_equal (preset, fr_project_get_value (listed, setting)));

  fr_test_set (project, "dam.shape", "0:0,1:1,3:0");
  g_autoptr (FrResult) from_series = fr_test_analyse (&fr_analysis_dam, project);
  g_autoptr (FrResult) from_table = fr_test_analyse (&fr_analysis_dam, listed);
  fr_assert_close (fr_test_value (from_table, "overtopping_probability"),
                   fr_test_value (from_series, "overtopping_probability"), 0.002);
  fr_assert_near (fr_test_cell (from_table, "levels", 4, "upper"),
                  fr_test_cell (from_series, "levels", 4, "upper"), 0.002);

  /* As many years again without a flood halve every chance. */
  for (int i = 0; i < YEARS; i++)
    g_string_append_printf (text, "%d,%d,0\n", FIRST_YEAR + YEARS + i, i % 2 * 900);
  g_autoptr (FrProject) diluted = fr_test_project (fr_test_write ("dry.csv", text->str), QUICK, RESERVOIR,
                                                   "dam.shape", "0:0,1:1,3:0", "dam.base-flow", "5000", NULL);
  g_autoptr (FrResult) halved = fr_test_analyse (&fr_analysis_dam, diluted);
  g_assert_true (fr_warnings_has (halved->warnings, "years_without_flood"));
  fr_assert_close (fr_test_value (halved, "overtopping_probability"),
                   fr_test_value (from_table, "overtopping_probability") / 2, 0.02);
}

/* Every figure has something in every plot. */
static void
check_figures (const FrResult *result, guint count)
{
  g_assert_cmpuint (result->figures->len, ==, count);
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (FrFigure) figure = fr_result_build_figure (result, result->figures->pdata[i], NULL, NULL);
      g_assert_nonnull (figure->caption);
      for (guint k = 0; k < figure->plots->len; k++)
        {
          const GPtrArray *layers = ((const FrPlot *) figure->plots->pdata[k])->layers;
          guint points = 0;
          for (guint l = 0; l < layers->len; l++)
            points += ((const FrLayer *) layers->pdata[l])->points->len;
          g_assert_cmpuint (points, >, 2);
        }
    }
}

static void
test_outside_evidence (void)
{
  g_autoptr (FrProject) project = make_project ();
  fr_test_set (project, "dam.peak", "lognormal");
  g_autoptr (FrResult) gauged = fr_test_analyse (&fr_analysis_dam, project);
  fr_test_set (project, "history.historic", "1950:600,1962:520");
  fr_test_set (project, "history.perception", "1945:1980:500");
  g_autoptr (FrResult) informed = fr_test_analyse (&fr_analysis_dam, project);

  g_assert_null (fr_result_find_table (gauged, "gauged_levels"));
  fr_assert_near (fr_test_cell (informed, "gauged_levels", 4, "upper"),
                  fr_test_cell (gauged, "levels", 4, "upper"), 1e-9);
  g_assert_cmpfloat (fr_test_value (informed, "overtopping_probability"), >,
                     1.2 * fr_test_value (gauged, "overtopping_probability"));
  check_figures (informed, 12);
}

static void
test_typed (void)
{
  g_autoptr (FrProject) project =
      fr_test_project (NULL, QUICK, RESERVOIR, TYPED, "reservoir.level", "Road:23", "dam.life", "50", NULL);
  g_autoptr (FrResult) exact = fr_test_analyse (&fr_analysis_dam, project);
  double yearly = fr_test_value (exact, "overtopping_probability");

  g_assert_true (fr_warnings_has (exact->warnings, "no_uncertainty")
                 && isnan (fr_test_cell (exact, "levels", 0, "upper")));
  g_assert_true (fr_warnings_has (exact->warnings, "level_above_table")
                 && isnan (fr_test_cell (exact, "named_levels", 1, "probability")));
  fr_assert_close (fr_test_value (exact, "overtopping_probability_in_life"), 1 - pow (1 - yearly, 50), 1e-9);
  check_figures (exact, 6);

  /* Years that share one uncertain model are less likely to bring a flood than independent ones. */
  fr_test_set (project, "dam.n", "15");
  g_autoptr (FrResult) uncertain = fr_test_analyse (&fr_analysis_dam, project);
  g_assert_cmpfloat (fr_test_value (uncertain, "overtopping_probability_in_life"), <,
                     1 - pow (1 - fr_test_value (uncertain, "overtopping_probability"), 50));

  fr_test_set (project, "reservoir.reservoir", "10:0:0,12:2:30,15:9:40");
  fr_test_set (project, "dam.direct", "yes");
  fr_test_set (project, "dam.inner", "100");
  g_autoptr (FrResult) short_table = fr_test_analyse (&fr_analysis_dam, project);
  g_assert_true (fr_warnings_has (short_table->warnings, "above_table")
                 && fr_warnings_has (short_table->warnings, "too_few_floods"));
  g_assert_true (isnan (fr_test_cell (short_table, "levels", 4, "level"))
                 && isnan (fr_test_value (short_table, "overtopping_probability")));
  check_figures (short_table, 7);
}

/* A model with half the volumes of the floods on record must not pass in silence. */
static void
test_mild_model (void)
{
  g_autoptr (FrProject) project = make_project ();
  fr_test_set (project, "dam.volume", "rayleigh:4e6");
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);
  g_assert_true (fr_warnings_has (result->warnings, "observed_above_model"));
}

static void
check_lacking (const FrProject *project, const char *key)
{
  const char *message = NULL;
  g_assert_cmpstr (fr_analysis_dam.lacks (project, &message), ==, key);
}

static void
test_refusals (void)
{
  static const char *const wrong[][2] = {
    { "dam.peak", "invgauss:364" }, { "dam.peak", "gumbel:100,-3" }, { "dam.volume", "rayleigh:1,2" },
    { "dam.copula", "gumbel:0.5" }, { "dam.copula", "t:0.5" },       { "dam.shapes", "7" },
    { "dam.shape", "0:1,1:0" },     { "dam.shape", "0:0,1:1,1:0" },  { "dam.volumes", "1990:1,1990:2" },
  };
  g_autoptr (FrProject) project = fr_test_project (FR_TEST_EXAMPLE, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (wrong); i++)
    g_assert_false (fr_project_parse (project, wrong[i][0], wrong[i][1], NULL));

  static const char *const steps[][2] = {
    { "reservoir.reservoir", TABLE },    { "reservoir.storage-unit", "hm3" },
    { "reservoir.outflow-unit", "cfs" }, { "dam.volumes", "1910:1,1911:2" },
    { "dam.volume-unit", "hm3" },        { "dam.shape", "0:0,1:1,2:0" }
  };
  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      check_lacking (project, steps[i][0]);
      fr_test_set (project, steps[i][0], steps[i][1]);
    }
  fr_project_set_unit (project, NULL);
  check_lacking (project, "record.unit");
  fr_project_set_unit (project, "cfs");

  g_autoptr (GError) error = NULL;
  g_assert_null (fr_analysis_run (&fr_analysis_dam, project, NULL, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_FIT);
}

static gpointer
cancel_midway (gpointer job)
{
  while (fr_job_get_progress (job) < 0.055)
    g_usleep (1000);
  fr_job_cancel (job);
  return NULL;
}

/* Uncancelled, this would route a thousand million floods. */
static void
test_cancel (void)
{
  g_autoptr (FrProject) project = fr_test_project (NULL, RESERVOIR, TYPED, "dam.n", "10", "dam.outer", "1000",
                                                   "dam.direct", "yes", "dam.inner", "1000000", NULL);
  g_autoptr (GError) error = NULL;
  FrJob job = FR_JOB_INIT;
  GThread *thread = g_thread_new ("cancel", cancel_midway, &job);

  g_assert_null (fr_analysis_run (&fr_analysis_dam, project, &job, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_CANCELLED);
  g_thread_join (thread);
}

/* A hundred floods for each draw cannot show that a chance is below one in a hundred. */
static void
test_direct_limits (void)
{
  g_autoptr (FrProject) project = fr_test_project (NULL, QUICK, RESERVOIR, TYPED, "dam.n", "30", "dam.direct",
                                                   "yes", "dam.inner", "100", "reservoir.crest", "20", NULL);
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_dam, project);
  g_assert_true (isnan (fr_test_cell (result, "named_levels", 0, "upper")));
  g_assert_nonnull (
      strstr (result->paragraphs->pdata[0], "limit of the yearly chance is less than 1 in 100."));
}

static void
test_typed_output_unit (void)
{
  g_autoptr (FrProject) project =
      fr_test_project (NULL, QUICK, RESERVOIR, TYPED, "dam.base-flow", "20", NULL);
  g_autoptr (FrResult) metric = fr_test_analyse (&fr_analysis_dam, project);
  fr_test_set (project, "record.output-unit", "L/s");
  g_autoptr (FrResult) litres = fr_test_analyse (&fr_analysis_dam, project);
  fr_assert_close (fr_test_value (litres, "base_flow"), 20000, 1e-12);
  fr_assert_near (fr_test_cell (litres, "levels", 4, "level"), fr_test_cell (metric, "levels", 4, "level"),
                  1e-6);
}

/* A flood from a gauge elsewhere is routed as the dam's own table of floods has it. */
static void
test_route_at_site (void)
{
  g_autoptr (FrProject) project = make_project ();
  fr_test_set (project, "route.event", "1981");
  fr_test_set (project, "history.area", "400");
  fr_test_set (project, "history.gauge-area", "100");
  fr_test_set (project, "history.exponent", "0.5:0");
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_route, project);
  fr_assert_close (fr_test_value (result, "peak_inflow"), 2 * (5 + heights[0]), 1e-12);
  g_assert_true (fr_warnings_has (result->warnings, "volumes_scaled"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/dam/panaro", test_panaro);
  g_test_add_func ("/dam/jmd", test_jmd);
  g_test_add_func ("/dam/events", test_events);
  g_test_add_func ("/dam/caches", test_caches);
  g_test_add_func ("/dam/table-of-volumes", test_table_of_volumes);
  g_test_add_func ("/dam/outside-evidence", test_outside_evidence);
  g_test_add_func ("/dam/typed", test_typed);
  g_test_add_func ("/dam/mild-model", test_mild_model);
  g_test_add_func ("/dam/refusals", test_refusals);
  g_test_add_func ("/dam/cancel", test_cancel);
  g_test_add_func ("/dam/direct-limits", test_direct_limits);
  g_test_add_func ("/dam/typed-output-unit", test_typed_output_unit);
  g_test_add_func ("/dam/route-at-site", test_route_at_site);
  return g_test_run ();
}
