#include "test-window.h"

void
assert_same_column (const FrTable *table, const FrJson *output, const char *column)
{
  g_assert_cmpuint (table->rows, >, 0);
  g_assert_cmpuint (table->rows, ==, fr_json_count (output, "%s", table->key));
  for (guint row = 0; row < table->rows; row++)
    fr_assert_close (fr_table_get_number (table, row, column),
                     fr_json_number (output, "%s/%u/%s", table->key, row, column), 1e-12);
}

static void
test_no_display (void)
{
  g_assert_null (g_getenv ("FRESHET_REQUIRE_SHARED"));
  g_test_skip ("There is no display");
}

int
main (int argc, char **argv)
{
  if (argc == 4 && g_str_equal (argv[1], VICTIM_FLAG))
    run_victim (argv[2], argv[3]);

  fr_test_init (&argc, &argv);
  if (!fr_drive_start (NULL))
    {
      g_test_add_func ("/window/display", test_no_display);
      return g_test_run ();
    }
  add_design_tests ();
  add_data_tests ();
  add_import_tests ();
  add_pane_tests ();
  add_recovery_tests (argv[0]);
  add_storm_tests ();
  int status = g_test_run ();
  fr_drive_stop ();
  return status;
}
