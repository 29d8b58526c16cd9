/* What a call gives beside its record: other files, and flows that are typed in. */
#include "fr-test-product.h"

static void
test_choices_in_name (void)
{
  const char *costs = fr_test_write ("costs#1.csv", "flow;cost\n1,500;1,000\n250,000;9,000\n");
  g_autofree char *chosen = g_strconcat (costs, "#decimal=comma", NULL),
                  *wrong = g_strconcat (costs, "#decimal=dot", NULL);
  FR_RUN_FAILING (1, "#decimal=comma", "design", FR_TEST_EXAMPLE, "--cost-table", costs);
  FR_RUN_FAILING (2, "point, comma", "design", FR_TEST_EXAMPLE, "--cost-table", wrong);

  g_autoptr (FrProject) project = fr_project_new ();
  g_assert_true (fr_setting_find ("costs.cost-table")->load (project, chosen, NULL));
  fr_assert_near (fr_value_number (fr_project_get (project, "costs.cost-table"), 0, 0), 1.5, 0);

  const char *gauges = fr_test_write ("gauges.csv", "year,Upper,Lower\n1950,12,30\n1951,14,38\n");
  g_autofree char *gauge = g_strconcat (gauges, "#column=Lower#unit=cfs:310", NULL);
  g_assert_true (fr_project_parse (project, "history.gauge", gauge, NULL));
  const FrRecord *record = fr_value_get (fr_project_get (project, "history.gauge"), 0, 0)->record;
  g_assert_cmpstr (record->unit, ==, "cfs");
  g_assert_cmpstr (record->source, ==, "gauges.csv");
  fr_assert_near (g_array_index (record->peaks, FrPeak, 1).flow, 38, 0);
}

static void
test_typed_flows (void)
{
  g_autoptr (FrJson) correct = FR_RUN_JSON ("correct", "--dist", "gev", "-n", "30", "-T", "100", "--flood",
                                            "2", "--unit", "m3/s", "--output-unit", "L/s");
  g_assert_cmpstr (fr_json_text (correct, "unit"), ==, "L/s");
  fr_assert_close (fr_json_number (correct, "floods/0/standard"), 2000, 1e-12);
  FR_RUN_FAILING (1, "--unit", "correct", "--dist", "gev", "-n", "30", "--flood", "2", "--output-unit",
                  "L/s");
  FR_RUN_FAILING (2, "typed-in", "dam", "--peak", "invgauss:364,1957", "--unit", "cfs");
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/side-inputs/choices-in-name", test_choices_in_name);
  g_test_add_func ("/side-inputs/typed-flows", test_typed_flows);
  return g_test_run ();
}
