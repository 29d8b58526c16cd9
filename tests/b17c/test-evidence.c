/* From a record, its codes and the history settings to a sample. */
#include "fr-evidence.h"
#include "fr-number.h"
#include "fr-test.h"

/* `flows` are "YEAR:FLOW", each with a letter or none: Historic, Less than, Greater than, Dam failure. */
static FrRecord *
make_record (const char *flows, const char *unit)
{
  FrRecord *record = fr_record_new (FR_RECORD_ANNUAL);
  g_auto (GStrv) words = g_strsplit (flows, " ", -1);

  record->unit = g_strdup (unit);
  record->name = g_strdup ("Synthetic");
  for (char **word = words; *word; word++)
    {
      char *rest;
      FrPeak peak = { .year = (int) g_ascii_strtoll (*word, &rest, 10) };
      peak.flow = g_ascii_strtod (rest + 1, &rest);
      peak.flags = (*rest == 'H') * FR_PEAK_HISTORIC | (*rest == 'L') * FR_PEAK_LESS_THAN
                   | (*rest == 'G') * FR_PEAK_GREATER_THAN | (*rest == 'D') * FR_PEAK_DAM_FAILURE;
      g_array_append_val (record->peaks, peak);
    }
  return record;
}

/* `settings` are "KEY=TEXT", parted by spaces. */
static FrProject *
make_project (const char *flows, const char *settings)
{
  g_autoptr (FrRecord) record = make_record (flows, "m3/s");
  g_auto (GStrv) words = g_strsplit_set (settings, " =", -1);
  FrProject *project = fr_project_new ();

  fr_project_set_record (project, record);
  for (char **word = words; *word; word += 2)
    g_assert_true (fr_project_parse (project, word[0], word[1], NULL));
  return project;
}

static FrSample *
gather (const FrProject *project, FrWarnings *warnings, GError **error)
{
  g_autoptr (GArray) years = fr_evidence_list_years (project, warnings);
  return fr_evidence_gather (project, years, warnings, error);
}

/* Each observation as YEAR[xYEARS]:LOW[-HIGH][>THRESHOLD][<THRESHOLD][H], then !WARNING for each warning. */
static char *
describe (const FrSample *sample, const FrWarnings *warnings)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      g_string_append_printf (text, " %d", year->year);
      if (year->years != 1)
        g_string_append_printf (text, "x%u", year->years);
      g_string_append_printf (text, ":%s", FR_ASCII (year->low));
      if (year->high != year->low)
        g_string_append_printf (text, "-%s", FR_ASCII (year->high));
      if (year->seen_low > 0)
        g_string_append_printf (text, ">%s", FR_ASCII (year->seen_low));
      if (isfinite (year->seen_high))
        g_string_append_printf (text, "<%s", FR_ASCII (year->seen_high));
      g_string_append (text, year->historic ? "H" : "");
    }
  if (sample->missing_years)
    g_string_append_printf (text, " ?%u", sample->missing_years);
  for (guint i = 0; i < warnings->len; i++)
    g_string_append_printf (text, " !%s", ((FrWarning *) warnings->pdata[i])->code);
  return g_strstrip (g_string_free (text, FALSE));
}

static void
test_years (void)
{
  static const char *const cases[][3] = {
    /* Agency codes. */
    { "50:3 51:2L 52:9G 53:99D 54:0 55:0G", "", "50:3 51:0-2>2 52:9-inf<9 54:0" },
    /* Each year counts once, whether the period stops at the gauged record or runs through it. */
    { "50:3 51:4", "history.historic=42:20,45:15:18 history.perception=40:49:12",
      "40x2:0-12>12H 42:20>12H 43x2:0-12>12H 45:15-18>12H 46x4:0-12>12H 50:3 51:4" },
    { "50:3 52:14", "history.perception=48:52:12", "48x2:0-12>12H 50:3 51:0-12>12H 52:14" },
    /* A crest gauge. */
    { "50:13 52:14", "history.perception=50:52:12:30", "50:13>12<30 51:0-12>12<30H 52:14>12<30" },
    /* The later row holds; a threshold of 0 adds nothing, and an infinite one declares years missing. */
    { "50:3", "history.perception=40:50:0,42:47:9,44:45:inf,46:46:1e20", "42x2:0-9>9H 47:0-9>9H 50:3 ?3" },
    /* A typed flood replaces a gauged one, even one that was not usable, and stays gauged. */
    { "50:3 51:4 52:99D 53:8", "history.historic=50:5:7,51:0:2,52:6,53:8:inf",
      "50:5-7 51:0-2>2 52:6 53:8-inf<8" },
    /* An excluded year is not taken to have stayed below the threshold. */
    { "50:3 51:40", "history.historic=48:20 history.perception=47:51:12 record.exclude=48,51,60",
      "47:0-12>12H 49:0-12>12H 50:3 !excluded_year_absent" },
    /* Historical floods without a threshold: before the record, in a gap of it, and after it. */
    { "44:30H 47:20H 50:3", "", "44:30>20H 45x2:0-20>20H 47:20>20H 48x2:0-20>20H 50:3 !perception_assumed" },
    { "50:3 53:20H 55:4", "", "50:3 51x2:0-20>20H 53:20>20H 54:0-20>20H 55:4 !perception_assumed" },
    { "50:3", "history.historic=54:20:inf", "50:3 51x3:0-20>20H 54:20-inf>20H !perception_assumed" },
    { "47:20H 50:3", "history.perception=40:50:0", "47:20>20H 48x2:0-20>20H 50:3 !perception_assumed" },
    /* Doubtful history. */
    { "50:3", "history.historic=48:5 history.perception=48:49:12",
      "48:5H 49:0-12>12H 50:3 !flood_below_threshold" },
    { "50:3", "history.perception=51:9050:12", "50:3 51x9000:0-12>12H !history_in_future" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FrProject) project = make_project (cases[i][0], cases[i][1]);
      g_autoptr (FrWarnings) warnings = fr_warnings_new ();
      g_autoptr (FrSample) sample = gather (project, warnings, NULL);
      g_autofree char *text = describe (sample, warnings);
      g_assert_cmpstr (text, ==, cases[i][2]);
    }
}

static void
set_gauge (FrProject *project, const char *flows, const char *unit)
{
  g_autoptr (FrRecord) record = make_record (flows, unit);
  FrEntry entries[] = { { .record = record }, { .number = 50 } };
  g_autoptr (FrValue) value = fr_value_new (fr_setting_find ("history.gauge"), entries, 1, NULL);
  fr_project_set_value (project, value);
}

static void
test_gauges (void)
{
  g_autoptr (FrProject) project = make_project ("50:3 51:4", "history.area=200 history.gauge-area=160");
  g_autoptr (FrWarnings) warnings = fr_warnings_new ();

  set_gauge (project, "30:1000 31:0 32:5000H 33:10L", "cfs");
  g_autoptr (FrSample) sample = gather (project, warnings, NULL);
  const FrGauge *gauge = &g_array_index (sample->gauges, FrGauge, 0);
  g_assert_cmpfloat (sample->area_ratio, ==, 1.25);
  g_assert_cmpfloat (sample->exponent_mean, ==, 0.772);
  g_assert_cmpfloat (gauge->area_ratio, ==, 4);
  g_assert_cmpuint (gauge->flows->len, ==, 1);
  fr_assert_close (g_array_index (gauge->flows, double, 0), 28.316846592, 1e-12);
  g_assert_true (fr_warnings_has (warnings, "gauge_years_left_out"));
  g_assert_false (fr_warnings_has (warnings, "gauge_unit"));

  /* A gauge without a unit has the main record's, whatever the unit of the results. */
  set_gauge (project, "30:28.316846592", NULL);
  g_assert_true (fr_project_parse (project, "record.output-unit", "cfs", NULL));
  g_autoptr (FrProject) converted = fr_project_in_output_unit (project, NULL);
  g_autoptr (FrSample) in_cfs = gather (converted, warnings, NULL);
  fr_assert_close (g_array_index (g_array_index (in_cfs->gauges, FrGauge, 0).flows, double, 0), 1000, 1e-12);
  g_assert_true (fr_warnings_has (warnings, "gauge_unit"));
}

static void
expect_refusal (const FrProject *project, FrError code)
{
  g_autoptr (GError) error = NULL;
  g_assert_null (gather (project, NULL, &error));
  g_assert_error (error, FR_ERROR, (int) code);
}

static void
test_refusals (void)
{
  g_autoptr (FrProject) project = make_project ("1:3 2:4", "history.gauge-area=10");
  expect_refusal (project, FR_ERROR_SETTING);

  g_assert_true (fr_project_parse (project, "history.area", "20", NULL));
  set_gauge (project, "30:0", NULL);
  expect_refusal (project, FR_ERROR_INPUT);

  g_autoptr (FrProject) undated = make_project ("1:3", "history.historic=1900:5");
  g_autoptr (FrRecord) record = make_record ("1:3 2:4", NULL);
  record->undated = TRUE;
  fr_project_set_record (undated, record);
  expect_refusal (undated, FR_ERROR_INPUT);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/evidence/years", test_years);
  g_test_add_func ("/evidence/gauges", test_gauges);
  g_test_add_func ("/evidence/refusals", test_refusals);
  return g_test_run ();
}
