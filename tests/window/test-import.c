/* The ways into the window, and the preview. */
#include "test-window.h"

#include <xlsxwriter.h>

/* A title, two gauges side by side and a footer, on each of two sheets. */
static const char *
write_workbook (void)
{
  const char *path = fr_test_scratch ("gauges.xlsx");
  lxw_workbook *workbook = workbook_new (path);

  for (int s = 0; s < 2; s++)
    {
      lxw_worksheet *sheet = workbook_add_worksheet (workbook, s ? "South" : "North");
      worksheet_write_string (sheet, 0, 0, "Synthetic annual peaks", NULL);
      for (lxw_col_t c = 0; c < 3; c++)
        worksheet_write_string (sheet, 2, c, (const char *[]){ "Year", "Upper", "Lower" }[c], NULL);
      for (int y = 0; y < 20; y++)
        for (lxw_col_t c = 0; c < 3; c++)
          worksheet_write_number (sheet, 3 + y, c, c ? 100.5 * c + 30 * s + y * y % 17 : 1990 + y, NULL);
      worksheet_write_string (sheet, 24, 0, "Provisional", NULL);
    }
  g_assert_cmpint (workbook_close (workbook), ==, LXW_NO_ERROR);
  return path;
}

static void
test_workbook (void)
{
  const char *path = write_workbook ();
  FrWindow *window = fr_drive_open (path);
  GtkWindow *dialog = fr_drive_get_dialog (window);

  g_assert_nonnull (dialog);
  g_assert_false (gtk_widget_is_sensitive (gtk_window_get_default_widget (dialog)));
  fr_drive_choose (dialog, "sheet", "South");
  fr_drive_settle (window);
  fr_drive_choose (dialog, "column", "Lower");
  fr_drive_type (dialog, "unit", "cfs");
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (dialog, "20 annual maxima from 1990 to 2009"));
  fr_drive_press (dialog, "Import");

  g_autoptr (FrJson) output =
      FR_RUN_JSON ("read", path, "--sheet", "South", "--column", "Lower", "--unit", "cfs");
  assert_same_column (fr_drive_get_table (window, "values"), output, "flow");
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "values"), 3, "flow"), ==, 240);
  g_assert_cmpstr (fr_drive_get_result (window)->unit, ==, "cfs");

  fr_drive_press (window, "Import Options");
  fr_drive_press (fr_drive_get_dialog (window), "Cancel");
  fr_drive_close (window);
}

static void
test_paste (void)
{
  FrWindow *window = fr_drive_open (NULL);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)),
                          "1990\t1,5\n1991\t2,25\n1992\t3\n\t\n");
  fr_drive_press (window, "Paste");
  FR_DRIVE_UNTIL (fr_drive_get_dialog (window));
  fr_drive_settle (window);
  fr_drive_press (fr_drive_get_dialog (window), "Import");
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "values"), 1, "flow"), ==, 2.25);
  g_assert_true (fr_document_is_modified (fr_window_get_document (window)));

  /* What is opened next must not replace the pasted work. */
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));
  fr_drive_act (window, "win.open-file", FR_TEST_EXAMPLE);
  g_assert_cmpuint (fr_drive_get_table (window, "values")->rows, ==, 3);
  g_assert_cmpuint (g_list_length (gtk_application_get_windows (application)), ==, 2);
  fr_drive_close (window);
  window = gtk_application_get_windows (application)->data;
  g_assert_cmpuint (fr_drive_get_table (window, "values")->rows, ==, 40);
  fr_drive_close (window);
}

static void
drop_file (FrWindow *window, const char *path)
{
  g_autoptr (GListModel) controllers =
      gtk_widget_observe_controllers (fr_drive_find (window, GTK_TYPE_STACK, NULL));
  g_autoptr (GObject) target = g_list_model_get_item (controllers, 0);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean taken = FALSE;

  g_value_set_boxed (g_value_init (&value, GDK_TYPE_FILE_LIST), &(GSList){ file });
  g_signal_emit_by_name (GTK_DROP_TARGET (target), "drop", &value, 0.0, 0.0, &taken);
  g_assert_true (taken);
  fr_drive_settle (window);
}

/* A sandbox shows the program only the file that was dropped. */
static void
test_data_file_is_asked_for (void)
{
  FrWindow *window = fr_drive_open (NULL);

  drop_file (window,
             fr_test_write ("alone.psf", "I ASCI PEAKS.TXT\nStation 01234567\n     SkewOpt Station\n"));
  GtkWindow *dialog = fr_drive_get_dialog (window);
  g_assert_true (fr_drive_shows (dialog, "“PEAKS.TXT”, is not beside it"));
  g_assert_true (fr_drive_shows (dialog, "Choose a File"));
  g_assert_false (fr_drive_shows (dialog, "--data-file"));
  fr_drive_close (window);
}

static void
test_bad_files (void)
{
  const char *paths[] = { fr_test_scratch ("absent.csv"), fr_test_write ("empty.csv", ""),
                          fr_test_write ("cut.freshet",
                                         "<?xml version=\"1.0\"?>\n<freshet format=\"1\"><rec") };
  FrWindow *window = fr_drive_open (FR_TEST_EXAMPLE);

  for (gsize i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      g_autofree char *name = g_path_get_basename (paths[i]);
      fr_drive_act (window, "win.open-file", paths[i]);
      g_assert_cmpuint (fr_drive_get_table (window, "values")->rows, ==, 40);
      g_assert_true (fr_drive_shows (fr_drive_get_dialog (window), name));
      gtk_window_close (fr_drive_get_dialog (window));
    }
  fr_drive_close (window);
}

void
add_import_tests (void)
{
  g_test_add_func ("/window/import/workbook", test_workbook);
  g_test_add_func ("/window/import/paste", test_paste);
  g_test_add_func ("/window/import/data-file", test_data_file_is_asked_for);
  g_test_add_func ("/window/import/bad-files", test_bad_files);
}
