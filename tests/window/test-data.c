/* Editing the record and its history. */
#include "fr-table-editor.h"
#include "fr-typed.h"
#include "test-window.h"

#include <string.h>

static double
get_flow (FrWindow *window, guint row)
{
  return fr_table_get_number (fr_drive_get_table (window, "values"), row, "flow");
}

static void
test_annual (void)
{
  FrWindow *window = fr_drive_open (fr_test_write (
      "twins.csv",
      "year,flow (m3/s)\n2001,10\n2002,25\n2002,25\n2003,31\n2004,12\n2005,44\n2006,19\n2007,27\n"));

  fr_drive_select (window, 2);
  fr_drive_fill_form (window, "table.edit", NULL, "1,250.5");
  g_assert_cmpfloat (get_flow (window, 1), ==, 25);
  g_assert_cmpfloat (get_flow (window, 2), ==, 1250.5);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "values"), 2, "original"), ==, 25);

  fr_drive_fill_form (window, "table.add", "2000", "-3");
  g_assert_true (fr_drive_shows (window, "is too small"));
  fr_drive_fill_form (window, "table.add", "2000", "7");
  g_assert_cmpfloat (get_flow (window, 0), ==, 7);

  fr_drive_select (window, 2);
  fr_drive_act (window, "table.delete", NULL);
  g_assert_cmpfloat (get_flow (window, 2), ==, 1250.5);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "set_aside"), 0, "line"), ==, 3);

  fr_drive_get_table (window, "values");
  gtk_check_button_set_active (
      fr_drive_find (fr_drive_find (window, FR_TYPE_TABLES, NULL), GTK_TYPE_CHECK_BUTTON, NULL), FALSE);
  g_assert_true (fr_project_lists (fr_drive_get_project (window), "record.exclude", 2000));

  fr_drive_type (window, "record.name", "=1+1 <b>&#");
  fr_drive_type (window, "record.unit", "cfs");
  fr_drive_choose (window, "record.output-unit", "m³/s");
  fr_assert_close (get_flow (window, 0), 7 * pow (0.3048, 3), 1e-12);
  g_assert_true (fr_drive_shows (window, "=1+1 <b>&#"));

  for (int step = 0; step < 7; step++)
    fr_drive_act (window, "win.undo", NULL);
  g_assert_cmpfloat (get_flow (window, 2), ==, 25);
  g_assert_false (fr_document_is_modified (fr_window_get_document (window)));

  fr_drive_act (window, "table.export-to", fr_test_scratch ("values.csv"));
  fr_drive_act (window, "table.copy", NULL);
  fr_drive_settle (window);
  g_autofree char *copied = fr_drive_read_clipboard (window);
  g_autoptr (GArray) written = fr_test_read_column (fr_test_scratch ("values.csv"), 0);
  g_assert_true (g_str_has_prefix (copied, "Year\tFlow (m³/s)\n2001\t10\n2002\t25\n"));
  g_assert_cmpuint (written->len, ==, 8);
  fr_drive_close (window);
}

/* Seven whole water years of daily flows, and three months of an eighth. */
static const char *
write_series (void)
{
  g_autoptr (GString) text = g_string_new ("date,flow (m3/s)\n");
  gint64 start = fr_water_year_start (FR_WATER_YEAR_DEFAULT, 2001);
  for (int day = 0; day < 7 * 365 + 92; day++)
    g_string_append_printf (text, "%s,%d\n", FR_TIME (start + (gint64) day * FR_DAY, FR_PRECISION_DAY),
                            10 + day * day % 997);
  return fr_test_write ("daily.csv", text->str);
}

static void
test_series (void)
{
  FrWindow *window = fr_drive_open (write_series ());

  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "maxima"), 7, "used"), ==, 0);
  fr_drive_toggle (window, 7, TRUE);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "maxima"), 7, "used"), ==, 1);
  fr_drive_toggle (window, 7, FALSE);
  g_assert_cmpuint (fr_project_get (fr_drive_get_project (window), "record.keep")->rows, ==, 0);
  g_assert_cmpuint (fr_project_get (fr_drive_get_project (window), "record.exclude")->rows, ==, 0);

  fr_drive_get_table (window, "values");
  fr_drive_select (window, 1000);
  fr_drive_fill_form (window, "table.edit", NULL, "5000");
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "maxima"), 2, "flow"), ==, 5000);
  g_assert_true (fr_drive_shows (window, "was changed by the user"));
  fr_drive_get_table (window, "values");
  fr_drive_fill_form (window, "table.add", "2001-01-01", "3");
  g_assert_true (fr_drive_shows (window, "already has a flow"));
  fr_drive_act (window, "win.undo", NULL);
  g_assert_cmpfloat (get_flow (window, 1000), ==, 10 + 1000 * 1000 % 997);
  fr_drive_close (window);
}

static void
test_history (void)
{
  FrWindow *window = fr_drive_open (FR_TEST_EXAMPLE);

  fr_drive_press (fr_drive_find (window, GTK_TYPE_WIDGET, "history.historic"), "Add");
  GtkWindow *editor = fr_drive_get_dialog (window);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), "1887\t95\r\n1887\t80\t90\r\n");
  fr_drive_press (editor, "Paste Rows");
  FR_DRIVE_UNTIL (fr_drive_shows (editor, "3"));
  fr_drive_press (editor, "Apply");
  g_assert_true (fr_drive_shows (editor, "given twice"));
  fr_drive_type (editor, NULL, "1871");
  fr_drive_press (editor, "Apply");

  g_autofree char *text =
      fr_value_to_text (fr_project_get (fr_drive_get_project (window), "history.historic"));
  g_assert_cmpstr (text, ==, "1871:95,1887:80:90");
  fr_drive_settle (window);
  g_assert_cmpstr (
      fr_switcher_get_key (fr_figures_get_switcher (fr_result_pane_get_figures (fr_drive_get_pane (window)))),
      ==, "chronology");
  fr_drive_close (window);
}

static double
read_typed (const char *text)
{
  g_autoptr (FrValue) value =
      fr_typed_to_value (fr_setting_find ("costs.fixed-cost"), &(FrEntry){ (char *) text }, 1, NULL);
  return value ? fr_value_number (value, 0, 0) : -1;
}

static void
test_typed (void)
{
  static const struct
  {
    const char *text;
    double with_point, with_comma; /* -1 if it is refused */
  } cases[] = {
    { "1.5", 1.5, 1.5 },          { "1,5", -1, 1.5 },    { "1,500", 1500, 1.5 },    { "1.500", 1.5, -1 },
    { "0,500", -1, 0.5 },         { "0.500", 0.5, 0.5 }, { "1,234.5", 1234.5, -1 }, { "1.234,5", -1, 1234.5 },
    { " 12 500 ", 12500, 12500 }, { "1e3", 1000, 1000 }, { "1 2", -1, -1 },         { "nan", -1, -1 },
  };

  for (int comma = 1; comma >= 0; comma--)
    {
      fr_number_set_decimal_comma (comma);
      for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
        g_assert_cmpfloat (read_typed (cases[i].text), ==, comma ? cases[i].with_comma : cases[i].with_point);

      g_autoptr (FrValue) list = fr_value_parse (fr_setting_find ("design.T"), "2.333,100,1000", NULL);
      g_autofree char *shown = fr_typed_from_list (list);
      g_autoptr (FrValue) again = fr_typed_to_list (list->setting, shown, NULL);
      g_assert_true (fr_value_equal (list, again));
    }
}

static void
test_typed_list (void)
{
  static const char *const cases[][2] = {
    { "100, 1,000, 10,000", "100,1000,10000" },
    { "50,100,200", "50,100,200" },
    { "10,50 200;500", "10,50,200,500" },
    { "2,500", NULL },
    { "100, 2,500", NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FrValue) list = fr_typed_to_list (fr_setting_find ("design.T"), cases[i][0], NULL);
      g_autofree char *text = list ? fr_value_to_text (list) : NULL;
      g_assert_cmpstr (text, ==, cases[i][1]);
    }
}

void
add_data_tests (void)
{
  g_test_add_func ("/window/data/annual", test_annual);
  g_test_add_func ("/window/data/series", test_series);
  g_test_add_func ("/window/data/history", test_history);
  g_test_add_func ("/window/data/typed", test_typed);
  g_test_add_func ("/window/data/typed-list", test_typed_list);
}
