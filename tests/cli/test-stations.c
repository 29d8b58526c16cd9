/* --all-stations, and series taken directly. */
#include "fr-test-product.h"

#include <string.h>

static const char *
write_stations (void)
{
  g_autoptr (GArray) flows = fr_test_read_column (FR_TEST_EXAMPLE, 1);
  g_autoptr (GString) text = g_string_new ("station,year,flow\n");
  for (guint i = 0; i < flows->len; i++)
    g_string_append_printf (text, "Upper,%u,%s\nLower,%u,%s\n", 1910 + i,
                            FR_ASCII (g_array_index (flows, double, i)), 1910 + i,
                            FR_ASCII (4 * g_array_index (flows, double, i)));
  g_string_append (text, "Brief,1990,5\nBrief,1991,7\n");
  return fr_test_write ("stations.csv", text->str);
}

static void
test_one_fails (void)
{
  const char *path = write_stations ();
  g_autoptr (FrJson) all =
      FR_RUN_JSON ("design", path, "--all-stations", "--dist", "gev", "-T", "100", "--draws", "500");
  g_autoptr (FrJson) one =
      FR_RUN_JSON ("design", path, "--station", "Lower", "--dist", "gev", "-T", "100", "--draws", "500");

  g_assert_cmpuint (fr_json_count (all, "stations"), ==, 3);
  g_assert_cmpuint (fr_json_count (all, "floods"), ==, 2);
  g_assert_null (fr_json_text (all, "stations/0/error"));
  fr_assert_near (fr_json_number (all, "stations/0/n"), 40, 0);
  g_assert_cmpstr (fr_json_text (all, "stations/2/station"), ==, "Brief");
  g_assert_nonnull (strstr (fr_json_text (all, "stations/2/error"), "at least 5"));
  g_assert_cmpstr (fr_json_text (all, "floods/1/station"), ==, "Lower");
  fr_assert_near (fr_json_number (all, "floods/1/uncode"), fr_json_number (one, "floods/0/uncode"), 0);
  fr_assert_close (fr_json_number (all, "floods/1/uncode"), 4 * fr_json_number (all, "floods/0/uncode"),
                   1e-8);
}

static void
test_all_fail (void)
{
  FR_RUN_FAILING (1, "Every station failed", "design", write_stations (), "--all-stations", "--dist", "gev",
                  "--method", "mom");
  FR_RUN_FAILING (1, "--station", "design", write_stations ());
}

/* A flow of 1 but for two floods a year, the larger on 15 March.  The last water year stops in May. */
static void
test_series (void)
{
  g_autoptr (GString) text = g_string_new ("date,flow (m3/s)\n");
  g_autoptr (GDate) day = g_date_new_dmy (1, G_DATE_OCTOBER, 1999);
  for (; g_date_get_year (day) < 2013 || g_date_get_month (day) < G_DATE_MAY; g_date_add_days (day, 1))
    {
      int year = g_date_get_year (day), month = g_date_get_month (day), date = g_date_get_day (day);
      int flow = date == 15 && month == 3 ? 100 + year * 7 % 13 * 10 : date == 2 && month == 11 ? 40 : 1;
      g_string_append_printf (text, "%d-%02d-%02d,%d\n", year, month, date, flow);
    }
  const char *path = fr_test_write ("daily.csv", text->str);

  g_autoptr (FrJson) read = FR_RUN_JSON ("read", path, "--peak-threshold", "30");
  g_assert_cmpstr (fr_json_text (read, "kind"), ==, "series");
  g_assert_cmpstr (fr_json_text (read, "values/0/time"), ==, "1999-10-01");
  g_assert_cmpstr (fr_json_text (read, "maxima/0/time"), ==, "2000-03-15");
  g_assert_cmpuint (fr_json_count (read, "peaks"), ==, 28);

  g_autoptr (FrJson) design = FR_RUN_JSON ("design", path, "--draws", "200");
  g_autoptr (FrJson) kept = FR_RUN_JSON ("describe", path, "--keep-incomplete");
  fr_assert_near (fr_json_number (design, "n"), 13, 0);
  fr_assert_near (fr_json_number (kept, "n"), 14, 0);
  g_assert_true (fr_test_has_warning (design, "daily_means"));
  g_assert_true (fr_test_has_warning (design, "incomplete_years"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/stations/one-fails", test_one_fails);
  g_test_add_func ("/stations/all-fail", test_all_fail);
  g_test_add_func ("/series/annual-maxima", test_series);
  return g_test_run ();
}
