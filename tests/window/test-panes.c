/* The panes that take long, or lack an input. */
#include "fr-load.h"
#include "fr-report-pane.h"
#include "fr-table-view.h"
#include "fr-typed.h"
#include "test-window.h"

#include <string.h>

static FrJson *
run_on_saved (FrWindow *window, const char *command)
{
  fr_drive_act (window, "win.save-to", fr_test_scratch ("pane.freshet"));
  fr_drive_settle (window);
  return FR_RUN_JSON (command, fr_test_scratch ("pane.freshet"));
}

static void
test_robustness (void)
{
  FrWindow *window = fr_drive_open_example ("synthetic-river");

  fr_drive_set (window, "bounds.draws", "500");
  fr_drive_set (window, "bounds.significance", "0");
  fr_drive_set (window, "bounds.rates", "2");
  fr_drive_go (window, "robustness");
  fr_drive_set (window, "design.design-period", "200");
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, "Defensible 200-year"));
  fr_drive_type (window, "bounds.design-period", "1000");
  fr_drive_type (window, "bounds.T", "1000");
  double upper = fr_table_get_number (fr_drive_get_table (window, "intervals"), 0, "upper");

  const FrTable *members = fr_drive_get_table (window, "members");
  guint top = 0;
  for (guint row = 1; row < members->rows; row++)
    top = fr_table_get_number (members, row, "uncode") > fr_table_get_number (members, top, "uncode") ? row
                                                                                                      : top;
  fr_drive_toggle (window, top, FALSE);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "members"), top, "accepted"), ==, 0);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "intervals"), 0, "upper"), <, upper);

  g_autoptr (FrJson) output = run_on_saved (window, "bounds");
  assert_same_column (fr_drive_get_table (window, "intervals"), output, "upper");
  fr_drive_act (window, "pane.figure", "anova");
  fr_drive_settle (window);
  g_assert_cmpstr (fr_figures_get_current (fr_result_pane_get_figures (fr_drive_get_pane (window)))->name, ==,
                   "anova");
  fr_drive_close (window);
}

static void
test_dam (void)
{
  FrWindow *window = fr_drive_open_example ("synthetic-river");

  fr_drive_set (window, "dam.outer", "200");
  fr_drive_set (window, "dam.refits", "0");
  fr_drive_go (window, "dam");
  const FrTable *events = fr_drive_get_table (window, "events");
  double year = fr_table_get_number (events, 3, "year"),
         end = fr_table_get_number (events, 3, "end") + 2 * FR_DAY;

  fr_drive_select (window, 3);
  fr_drive_settle (window);
  g_assert_cmpfloat (fr_project_get_number (fr_drive_get_project (window), "dam.event"), ==, year);
  g_assert_cmpstr (fr_figures_get_current (fr_result_pane_get_figures (fr_drive_get_pane (window)))->name, ==,
                   "event");
  g_autofree char *later = fr_typed_from_time ((gint64) end, FR_PRECISION_SECOND);
  fr_drive_fill_form (window, "table.edit", NULL, later);
  g_assert_cmpfloat (fr_table_get_number (fr_drive_get_table (window, "events"), 3, "end"), ==, end);

  g_autoptr (FrJson) output = run_on_saved (window, "dam");
  assert_same_column (fr_drive_get_table (window, "levels"), output, "upper");

  /* This would take many minutes. */
  fr_drive_set (window, "dam.outer", "100000");
  fr_drive_set (window, "dam.direct", "yes");
  FR_DRIVE_UNTIL (fr_drive_shows (window, "Computing"));
  g_assert_true (gtk_widget_has_css_class (fr_drive_find (window, FR_TYPE_FIGURE_VIEW, NULL), "stale"));
  fr_drive_press (window, "Cancel");
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, "was cancelled"));
  g_assert_false (fr_drive_shows (window, fr_json_text (output, "finding")));

  fr_drive_press (window, "Compute Again");
  g_assert_true (fr_worker_any_running ());
  fr_drive_act (window, "win.undo", NULL);
  fr_drive_act (window, "win.undo", NULL);
  assert_same_column (fr_drive_get_table (window, "levels"), output, "upper");
  fr_drive_close (window);
}

static void
test_lacking (void)
{
  FrWindow *window = fr_drive_open (NULL);

  fr_drive_press (window, "Without a Record");
  fr_drive_settle (window);
  fr_drive_press (window, "Set “Distribution”");
  g_assert_true (gtk_widget_is_ancestor (gtk_window_get_focus (GTK_WINDOW (window)),
                                         fr_drive_find (window, GTK_TYPE_WIDGET, "correct.dist")));
  fr_drive_choose (window, "correct.dist", "GEV");
  fr_drive_type (window, "correct.n", "40");
  g_autoptr (FrJson) output = FR_RUN_JSON ("correct", "--dist", "gev", "-n", "40");
  assert_same_column (fr_drive_get_table (window, "floods"), output, "y");

  fr_drive_go (window, "frequency");
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, "Open a Record"));
  fr_drive_act (window, "win.open-file", FR_TEST_EXAMPLE);
  g_assert_nonnull (fr_drive_get_result (window));
  g_assert_cmpfloat (fr_project_get_number (fr_drive_get_project (window), "correct.n"), ==, 40);

  fr_drive_go (window, "dam");
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, "Load “Reservoir table”"));
  fr_load_setting (
      GTK_WIDGET (window), fr_window_get_document (window), fr_setting_find ("reservoir.reservoir"),
      fr_test_write ("lake.csv", "level (m),storage (hm3),outflow (m3/s)\n10,0,0\n11,5,20\n12,12,90\n"));
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, "Starting level (m)"));
  fr_drive_press (window, "Edit 3 Rows");
  g_assert_true (fr_drive_shows (fr_drive_get_dialog (window), "Storage (hm³)"));
  fr_drive_close (window);
}

static void
test_report (void)
{
  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");
  g_autofree char *finding = g_strdup (fr_drive_get_result (window)->finding), *text = NULL;

  fr_drive_set (window, "fit.refits", "0");
  fr_drive_go (window, "report");
  FrReportPane *pane = FR_REPORT_PANE (fr_window_get_pane (window));
  fr_drive_type (window, "report.client", "Macon Levee Board");
  gtk_check_button_set_active (fr_drive_find (window, GTK_TYPE_CHECK_BUTTON, "distribution"), FALSE);
  g_assert_null (fr_report_pane_get_current (pane));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (fr_drive_find (window, GTK_TYPE_TEXT_VIEW, "design")),
                            "Checked on site.", -1);
  FR_DRIVE_UNTIL (fr_project_get_text (fr_drive_get_project (window), "report.design-note"));
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (window, finding));
  g_assert_cmpint (fr_report_find_section (fr_report_pane_get_current (pane), "distribution"), ==, -1);

  fr_drive_act (window, "pane.export-to", fr_test_scratch ("report.pdf"));
  fr_drive_settle (window);
  g_assert_true (g_file_test (fr_test_scratch ("report.pdf"), G_FILE_TEST_EXISTS));
  if (g_spawn_sync (NULL,
                    (char **) (const char *[]){ "pdftotext", fr_test_scratch ("report.pdf"), "-", NULL },
                    NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text, NULL, NULL, NULL))
    g_assert_true (strstr (text, "Macon Levee Board") && strstr (text, "Checked on site."));
  fr_drive_close (window);
}

static void
assert_labelled (GtkWidget *widget)
{
  gboolean control = GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget) || GTK_IS_ENTRY (widget)
                     || GTK_IS_SCALE (widget) || GTK_IS_COLUMN_VIEW (widget) || FR_IS_FIGURE_VIEW (widget);
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  if (control && gtk_widget_get_mapped (widget)
      && !gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL)
      && !gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY))
    g_error ("A %s in a %s has no label", G_OBJECT_TYPE_NAME (widget),
             G_OBJECT_TYPE_NAME (gtk_widget_get_parent (widget)));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    assert_labelled (child);
}

/* Every pane, at its least, must fit the smallest screen that Freshet is made for, and name its controls. */
static void
test_fits (void)
{
  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");

  fr_drive_set (window, "fit.refits", "0");
  fr_drive_set (window, "promise.records", "100");
  fr_drive_set (window, "model.draws", "200");
  fr_drive_set (window, "bounds.draws", "200");
  for (const FrPaneType *type = fr_pane_types; type->id; type++)
    {
      GtkRequisition least;
      fr_drive_go (window, type->id);
      fr_drive_settle (window);
      gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_HORIZONTAL, -1, &least.width, NULL, NULL,
                          NULL);
      gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_VERTICAL, 1280, &least.height, NULL, NULL,
                          NULL);
      g_assert_cmpint (least.width, <=, 1100);
      g_assert_cmpint (least.height, <=, 660);
      assert_labelled (GTK_WIDGET (window));
    }
  g_action_group_activate_action (G_ACTION_GROUP (window), "show-help-overlay", NULL);
  g_assert_true (fr_drive_shows (fr_drive_get_dialog (window), "Go to a pane"));
  fr_drive_close (window);
}

static gboolean
is_within (GtkWidget *widget, GtkWidget *other)
{
  return widget == other || gtk_widget_is_ancestor (widget, other);
}

/* Tab reaches every part of a pane in turn, and does not get lost among the rows of a table. */
static void
test_keyboard (void)
{
  FrWindow *window = fr_drive_open (FR_TEST_EXAMPLE);
  GtkWidget *stops[] = { fr_drive_find (window, FR_TYPE_SWITCHER, NULL),
                         fr_drive_find (window, FR_TYPE_FIGURE_VIEW, NULL),
                         fr_drive_find (window, FR_TYPE_TABLE_VIEW, NULL),
                         fr_drive_find (window, GTK_TYPE_WIDGET, "record.unit"),
                         fr_drive_find (window, GTK_TYPE_WIDGET, "history.gauge") };
  guint reached = 0;

  for (int press = 0; press < 25 && reached < G_N_ELEMENTS (stops); press++)
    {
      g_assert_true (gtk_widget_child_focus (fr_window_get_pane (window), GTK_DIR_TAB_FORWARD));
      reached += is_within (gtk_window_get_focus (GTK_WINDOW (window)), stops[reached]);
    }
  g_assert_cmpuint (reached, ==, G_N_ELEMENTS (stops));
  fr_drive_close (window);
}

void
add_pane_tests (void)
{
  g_test_add_func ("/window/panes/robustness", test_robustness);
  g_test_add_func ("/window/panes/dam", test_dam);
  g_test_add_func ("/window/panes/lacking", test_lacking);
  g_test_add_func ("/window/panes/report", test_report);
  g_test_add_func ("/window/panes/keyboard", test_keyboard);
  g_test_add_func ("/window/panes/fits", test_fits);
}
