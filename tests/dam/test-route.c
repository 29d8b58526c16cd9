#include "fr-test-product.h"

#define TABLE "level (m),storage (hm3),outflow (m3/s)\n10,0,0\n11,1,20\n12,3,20\n14,8,300\n"
#define INFLOW "time_hr,inflow (m3/s)\n0,0\n2,100\n4,200\n6,150\n8,80\n10,30\n12,0\n14,0\n"

static void
check_against_hms (const FrJson *output, const char *name, guint first, double level_tolerance)
{
  const char *path = fr_test_shared ("verification/%s/hms_results.csv", name);
  g_autoptr (GArray) levels = fr_test_read_column (path, 2);
  g_autoptr (GArray) outflows = fr_test_read_column (path, 4);

  g_assert_cmpuint (fr_json_count (output, "hydrograph"), >, 200);
  for (guint i = 0; i < fr_json_count (output, "hydrograph"); i++)
    {
      fr_assert_near (fr_json_number (output, "hydrograph/%u/level", i),
                      g_array_index (levels, double, first + i), level_tolerance);
      fr_assert_near (fr_json_number (output, "hydrograph/%u/outflow", i),
                      g_array_index (outflows, double, first + i), 1);
    }
  fr_assert_near (fr_json_number (output, "mass_error"), 0, 1e-12);
}

static void
test_cherry_cricket (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) output = FR_RUN_JSON (
      "route", fr_test_shared ("verification/routing_cherry_cricket/inflow.csv"), "--reservoir",
      fr_test_shared ("verification/routing_cherry_cricket/reservoir.csv"), "--start-level", "5565");
  check_against_hms (output, "routing_cherry_cricket", 0, 0.001);
  fr_assert_near (fr_json_number (output, "peak_level"), 5572.9426, 0.001);
  fr_assert_near (fr_json_number (output, "peak_outflow"), 1617.8195, 0.01);
  g_assert_cmpstr (fr_json_text (output, "unit"), ==, "cfs");
  g_assert_cmpstr (fr_json_text (output, "level_unit"), ==, "ft");
}

/* HEC-HMS prints these levels to a tenth of a foot, and its outflow overshoots at five times the flood. */
static void
test_jmd (void)
{
  FR_NEED_SHARED ();
  static const char *const scales[] = { "1", "1.5", "5", "12" };
  g_autoptr (GArray) inflows =
      fr_test_read_column (fr_test_shared ("verification/routing_jmd_may1955/hms_results.csv"), 1);
  g_autoptr (GString) text = g_string_new ("time_hr,inflow_cfs\n");
  guint rows = inflows->len / G_N_ELEMENTS (scales);

  for (guint i = 0; i < rows; i++)
    g_string_append_printf (text, "%u,%s\n", i, FR_ASCII (g_array_index (inflows, double, i)));
  const char *inflow = fr_test_write ("may.csv", text->str),
             *table = fr_test_shared ("verification/routing_jmd_may1955/reservoir.csv");
  for (guint k = 0; k < G_N_ELEMENTS (scales); k++)
    {
      g_autoptr (FrJson) output = FR_RUN_JSON ("route", inflow, "--reservoir", table, "--start-level", "3830",
                                               "--multiplier", scales[k]);
      check_against_hms (output, "routing_jmd_may1955", k * rows, 0.051);
      g_assert_cmpint (fr_test_has_warning (output, "outflow_overshoots"), ==, k == 2);
    }

  g_autoptr (FrJson) finer = FR_RUN_JSON ("route", inflow, "--reservoir", table, "--start-level", "3830",
                                          "--multiplier", "5", "--step", "0.1");
  g_assert_false (fr_test_has_warning (finer, "outflow_overshoots"));
}

/* The same reservoir in feet, with its columns in another order, and one more. */
static void
test_units (void)
{
  static const double rows[][3] = { { 10, 0, 0 }, { 11, 1, 20 }, { 12, 3, 20 }, { 14, 8, 300 } };
  g_autoptr (GString) text = g_string_new ("discharge_cfs,elev_ft,area_acres,stor_acft\n");
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    g_string_append_printf (text, "%s,%s,7,%s\n", FR_ASCII (rows[i][2] / pow (0.3048, 3)),
                            FR_ASCII (rows[i][0] / 0.3048),
                            FR_ASCII (rows[i][1] * 1e6 / (43560 * pow (0.3048, 3))));

  const char *inflow = fr_test_write ("inflow.csv", INFLOW), *table = fr_test_write ("table.csv", TABLE);
  const char *bare = fr_test_write ("bare.csv", "10,0,0\n11,1,20\n12,3,20\n14,8,300\n");
  g_autoptr (FrJson) metric = FR_RUN_JSON ("route", inflow, "--reservoir", table);
  g_autoptr (FrJson) imperial = FR_RUN_JSON ("route", inflow, "--reservoir",
                                             fr_test_write ("feet.csv", text->str), "--output-unit", "L/s");
  g_autoptr (FrJson) told =
      FR_RUN_JSON ("route", inflow, "--storage-unit", "hm3", "--reservoir", bare, "--outflow-unit", "m3/s");
  g_autoptr (FrJson) overruled = FR_RUN_JSON ("route", inflow, "--reservoir", table, "--outflow-unit", "cfs");

  fr_assert_close (fr_json_number (imperial, "peak_level") * 0.3048, fr_json_number (metric, "peak_level"),
                   1e-9);
  fr_assert_close (fr_json_number (imperial, "peak_outflow") / 1000, fr_json_number (metric, "peak_outflow"),
                   1e-9);
  fr_assert_near (fr_json_number (told, "peak_level"), fr_json_number (metric, "peak_level"), 0);
  g_assert_true (fr_test_has_warning (overruled, "unit_overridden"));
  FR_RUN_FAILING (2, "--storage-unit", "route", inflow, "--reservoir", bare);
  FR_RUN_FAILING (2, "--unit", "route", fr_test_write ("plain.csv", "time_hr,flow\n0,0\n1,5\n2,0\n"),
                  "--reservoir", table);
}

static void
test_bad_tables (void)
{
  static const char *const cases[][2] = {
    { "10,0,0\n11,1,20\n11,3,30\n", "line 4 (row 3 of the table): The level must rise" },
    { "10,0,0\n11,1,20\n12,1,30\n", "line 4 (row 3 of the table): The storage must rise" },
    { "10,0,0\n11,1,20\n12,3,19\n", "line 4 (row 3 of the table): The outflow must not fall" },
    { "10,0,0\n11,,20\n12,3,30\n", "line 3 (row 2 of the table): Column 2" },
    { "10,-1,0\n11,1,20\n", "row 1" },
    { "10,0,0\n", "two rows" },
  };
  const char *inflow = fr_test_write ("inflow.csv", INFLOW);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat ("level (m),storage (hm3),outflow (m3/s)\n", cases[i][0], NULL);
      FR_RUN_FAILING (1, cases[i][1], "route", inflow, "--reservoir", fr_test_write ("bad.csv", text));
    }
  FR_RUN_FAILING (
      1, "total outflow", "route", inflow, "--reservoir",
      fr_test_write ("two.csv", "level (m),storage (hm3),outlet (m3/s),spillway (m3/s)\n1,0,0,0\n2,1,1,1\n"));
  FR_RUN_FAILING (1, "starting level", "route", inflow, "--reservoir", fr_test_write ("table.csv", TABLE),
                  "--start-level", "9");
}

static void
test_above_table (void)
{
  g_autoptr (FrJson) output = FR_RUN_JSON ("route", fr_test_write ("inflow.csv", INFLOW), "--reservoir",
                                           fr_test_write ("table.csv", TABLE), "--multiplier", "10");
  g_assert_true (fr_test_has_warning (output, "above_table"));
  g_assert_true (isnan (fr_json_number (output, "peak_level"))
                 && isnan (fr_json_number (output, "peak_outflow")));
  FR_JSON_EACH (row, fr_json_get (output, "hydrograph"))
    {
      g_assert_false (fr_json_number (row, "level") > 14);
    }
}

/* A hydrograph from another file is routed instead of the record, in its own unit, and saved with the
 * project. */
static void
test_other_hydrograph (void)
{
  const char *inflow = fr_test_write ("inflow.csv", INFLOW), *table = fr_test_write ("table.csv", TABLE),
             *saved = fr_test_scratch ("routed.freshet");
  g_autoptr (FrJson) own = FR_RUN_JSON ("route", inflow, "--reservoir", table);
  g_autoptr (FrJson) other = FR_RUN_JSON ("route", FR_TEST_EXAMPLE, "--unit", "cfs", "--reservoir", table,
                                          "--hydrograph", inflow, "--save", saved);
  g_autoptr (FrJson) reopened = FR_RUN_JSON ("route", saved);

  fr_assert_close (fr_json_number (other, "peak_level"), fr_json_number (own, "peak_level"), 1e-12);
  fr_assert_close (fr_json_number (other, "peak_inflow"), 200 / pow (0.3048, 3), 1e-12);
  fr_assert_near (fr_json_number (reopened, "peak_level"), fr_json_number (other, "peak_level"), 0);
  FR_RUN_FAILING (2, "--hydrograph", "route", FR_TEST_EXAMPLE, "--reservoir", table);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/route/cherry-cricket", test_cherry_cricket);
  g_test_add_func ("/route/jmd", test_jmd);
  g_test_add_func ("/route/units", test_units);
  g_test_add_func ("/route/bad-tables", test_bad_tables);
  g_test_add_func ("/route/above-table", test_above_table);
  g_test_add_func ("/route/other-hydrograph", test_other_hydrograph);
  return g_test_run ();
}
