/* Times, water years, units and annual maxima. */
#include "fr-annual.h"
#include "fr-test.h"
#include "fr-unit.h"

static gint64
at (const char *text)
{
  gint64 time;
  g_assert_true (fr_time_parse (text, &time, NULL));
  return time;
}

static void
test_times (void)
{
  gint64 time;
  g_assert_cmpint (at ("2001-09-09T01:46:40"), ==, 1000000000);
  g_assert_cmpint (at ("1900-03-01") - at ("1900-02-28"), ==, FR_DAY);
  g_assert_cmpint (at ("2000-03-01") - at ("2000-02-28"), ==, 2 * FR_DAY);
  g_assert_cmpstr (FR_TIME (-1, FR_PRECISION_SECOND), ==, "1969-12-31T23:59:59");
  g_assert_false (fr_time_parse ("1900-02-29", &time, NULL));
  g_assert_false (fr_time_parse ("1961-12-04T25:00:00", &time, NULL));
}

static void
test_water_years (void)
{
  FrWaterYear usgs = FR_WATER_YEAR_DEFAULT, british = { 10, 9, TRUE }, calendar = { 1 };
  g_assert_cmpint (fr_water_year_of (usgs, at ("1961-12-04"), FR_PRECISION_DAY), ==, 1962);
  g_assert_cmpint (fr_water_year_of (usgs, at ("1961-09-30T23:59:59"), FR_PRECISION_SECOND), ==, 1961);
  g_assert_cmpint (fr_water_year_of (british, at ("1961-10-01T08:59:59"), FR_PRECISION_SECOND), ==, 1960);
  g_assert_cmpint (fr_water_year_of (british, at ("1961-10-01"), FR_PRECISION_DAY), ==, 1961);
  g_assert_cmpint (fr_water_year_of (british, at ("1884"), FR_PRECISION_YEAR), ==, 1884);
  g_assert_cmpint (fr_water_year_of (calendar, at ("1961-12-31"), FR_PRECISION_DAY), ==, 1961);
}

static void
test_units (void)
{
  g_assert_cmpstr (fr_unit_id ("m³ s⁻¹"), ==, "m3/s");
  g_assert_cmpstr (fr_unit_id ("ft^3/s"), ==, "cfs");
  g_assert_cmpstr (fr_unit_id ("mm/day"), ==, "mm/day");
  g_assert_null (fr_unit_find (""));
  g_assert_null (fr_unit_find ("1000 cfs"));
  fr_assert_close (fr_unit_find ("cfs")->in_si, pow (0.3048, 3), 1e-15);
  fr_assert_close (fr_unit_find ("ML/d")->in_si, 1000.0 / FR_DAY, 1e-15);
}

/* Each flow is its own day's number, but for the days of the gap. */
static FrRecord *
make_series (const char *first, const char *end, const char *gap, int gap_days)
{
  FrRecord *record = fr_record_new (FR_RECORD_SERIES);
  for (gint64 start = at (first), stop = at (end), gap_start = at (gap), time = start; time < stop;
       time += FR_DAY)
    if (time < gap_start || time >= gap_start + (gint64) gap_days * FR_DAY)
      {
        double flow = (double) (time - start) / FR_DAY;
        g_array_append_val (record->times, time);
        g_array_append_val (record->flows, flow);
      }
  return record;
}

/* In a rising series each year's largest flow is on its last day, and in a falling one on its first. */
static void
test_century (void)
{
  g_autoptr (FrRecord) rising = make_series ("1890-10-01", "2010-10-01", "1950", 0);
  g_autoptr (FrRecord) falling = fr_record_scale (rising, -1, NULL);
  g_autoptr (GArray) lasts = fr_annual_maxima (rising, FR_WATER_YEAR_DEFAULT, NULL);
  g_autoptr (GArray) firsts = fr_annual_maxima (falling, FR_WATER_YEAR_DEFAULT, NULL);
  g_assert_cmpuint (lasts->len, ==, 120);
  for (int i = 0; i < 120; i++)
    {
      const FrPeak *last = &g_array_index (lasts, FrPeak, i), *first = &g_array_index (firsts, FrPeak, i);
      g_autofree char *end = g_strdup_printf ("%d-09-30", 1891 + i),
                      *start = g_strdup_printf ("%d-10-01", 1890 + i);
      g_assert_cmpstr (FR_TIME (last->time, last->precision), ==, end);
      g_assert_cmpstr (FR_TIME (first->time, first->precision), ==, start);
      g_assert_true (last->year == 1891 + i && last->flags == 0);
    }
}

/* 329 days of 365 are 90.1%, and 328 are 89.9%. */
static void
test_completeness (void)
{
  for (int missing = 36; missing <= 37; missing++)
    {
      g_autoptr (FrRecord) record = make_series ("2000-10-01", "2001-10-01", "2001-02-01", missing);
      g_autoptr (GArray) maxima = fr_annual_maxima (record, FR_WATER_YEAR_DEFAULT, NULL);
      g_assert_cmpint (g_array_index (maxima, FrPeak, 0).flags, ==, missing == 36 ? 0 : FR_PEAK_INCOMPLETE);
    }
}

/* Models often start their clock in the year 1. */
static void
test_first_year (void)
{
  g_autoptr (FrRecord) record = make_series ("0001-01-01", "0001-01-09", "0002", 0);
  g_autoptr (GArray) maxima = fr_annual_maxima (record, FR_WATER_YEAR_DEFAULT, NULL);
  g_assert_cmpint (g_array_index (maxima, FrPeak, 0).flags, ==, FR_PEAK_INCOMPLETE);
}

static void
test_repeated_years (void)
{
  const FrPeak peaks[] = {
    { 1950, 5 }, { 1950, 7 }, { 1951, 99, .flags = FR_PEAK_DAM_FAILURE }, { 1951, 3 }
  };
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_ANNUAL);
  g_array_append_vals (record->peaks, peaks, G_N_ELEMENTS (peaks));
  g_autoptr (GArray) maxima = fr_annual_maxima (record, record->water_year, record->warnings);
  g_assert_true (maxima->len == 2 && g_array_index (maxima, FrPeak, 0).flow == 7
                 && g_array_index (maxima, FrPeak, 1).flow == 3);
  g_assert_true (fr_warnings_has (record->warnings, "repeated_years"));
}

/* A watched year with no peak stayed below the threshold; of a year in a gap nothing is known. */
static void
test_peaks_over_threshold (void)
{
  const FrPeak peaks[] = { { 0, 15, at ("1951-01-05"), FR_PRECISION_DAY },
                           { 0, 18, at ("1951-03-05"), FR_PRECISION_DAY } };
  FrPeriod gap = { at ("1952-10-01"), at ("1953-06-01") };
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_PEAKS);
  g_array_append_vals (record->peaks, peaks, G_N_ELEMENTS (peaks));
  g_array_append_val (record->gaps, gap);
  record->span = (FrPeriod){ at ("1950-10-01"), at ("1953-10-01") };
  record->threshold = 12;

  g_autoptr (GArray) maxima = fr_annual_maxima (record, record->water_year, NULL);
  const FrPeak *years = (const FrPeak *) maxima->data;
  g_assert_cmpuint (maxima->len, ==, 2);
  g_assert_true (years[0].year == 1951 && years[0].flow == 18 && years[0].flags == 0);
  g_assert_true (years[1].year == 1952 && years[1].flow == 12 && years[1].flags == FR_PEAK_LESS_THAN);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/years/times", test_times);
  g_test_add_func ("/years/water-years", test_water_years);
  g_test_add_func ("/years/units", test_units);
  g_test_add_func ("/years/century", test_century);
  g_test_add_func ("/years/completeness", test_completeness);
  g_test_add_func ("/years/first-year", test_first_year);
  g_test_add_func ("/years/repeated-years", test_repeated_years);
  g_test_add_func ("/years/peaks-over-threshold", test_peaks_over_threshold);
  return g_test_run ();
}
