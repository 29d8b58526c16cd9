/* The main job: from a record to a design flood, a figure and a saved project. */
#include "fr-project-file.h"
#include "test-window.h"

#include <string.h>

static GBytes *
read_file (const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = g_file_new_for_path (path);
  GBytes *bytes = g_file_load_bytes (file, NULL, NULL, &error);
  g_assert_no_error (error);
  return bytes;
}

static void
assert_floods (FrWindow *window, const FrJson *output)
{
  const FrTable *floods = fr_drive_get_table (window, "floods");
  for (const char *const *column = (const char *[]){ "T", "standard", "uncode", "lower", "upper", NULL };
       *column; column++)
    assert_same_column (floods, output, *column);
  g_assert_true (fr_drive_shows (window, fr_json_text (output, "finding")));
  g_assert_true (fr_drive_shows (window, FR_ESTIMATE (fr_json_number (output, "floods/1/upper"))));
}

static void
test_main_job (void)
{
  const char *figure = fr_test_scratch ("cost.svg"), *project = fr_test_scratch ("río macon.freshet");
  FrWindow *window = fr_drive_open (FR_TEST_EXAMPLE);

  g_assert_true (fr_drive_shows (window, "40 annual maxima"));
  fr_drive_go (window, "design-flood");
  fr_drive_choose (window, "model.dist", "GEV");
  fr_drive_type (window, "design.T", "25, 200");
  g_autoptr (FrJson) expected = FR_RUN_JSON ("design", FR_TEST_EXAMPLE, "--dist", "gev", "-T", "25,200");
  assert_floods (window, expected);

  fr_drive_act (window, "pane.export", NULL);
  fr_drive_act (fr_drive_get_dialog (window), "export.file-to", figure);
  fr_drive_settle (window);
  g_assert_cmpint (fr_test_run ((const char *[]){ "figure", FR_TEST_EXAMPLE, "cost", "--dist", "gev", "-T",
                                                  "25,200", "-o", fr_test_scratch ("cli.svg"), NULL },
                                NULL, NULL),
                   ==, 0);
  g_autoptr (GBytes) exported = read_file (figure);
  g_autoptr (GBytes) printed = read_file (fr_test_scratch ("cli.svg"));
  g_assert_cmpuint (g_bytes_get_size (exported), >, 10000);
  fr_assert_near ((double) g_bytes_get_size (exported), (double) g_bytes_get_size (printed),
                  8); /* cairo's serial numbers */

  fr_drive_choose (window, "model.dist", "PE3");
  g_assert_cmpstr (fr_drive_get_result (window)->finding, !=, fr_json_text (expected, "finding"));
  fr_drive_act (window, "win.undo", NULL);
  assert_floods (window, expected);

  g_assert_true (g_str_has_prefix (gtk_window_get_title (GTK_WINDOW (window)), "•"));
  fr_drive_act (window, "win.save-to", project);
  fr_drive_settle (window);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "río macon – Freshet");
  fr_drive_close (window);

  window = fr_drive_open (NULL);
  g_assert_true (fr_drive_shows (window, "río macon.freshet"));
  fr_drive_act (window, "win.open-file", project);
  fr_drive_settle (window);
  fr_drive_go (window, "design-flood");
  assert_floods (window, expected);
  g_autoptr (FrJson) reopened = FR_RUN_JSON ("design", project);
  assert_floods (window, reopened);
  fr_drive_close (window);
}

static void
test_drag (void)
{
  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");
  FrDocument *document = fr_window_get_document (window);
  GtkRange *slider = fr_drive_find (window, GTK_TYPE_SCALE, "design.design-period");
  double start = gtk_range_get_value (slider);

  for (int step = 1; step <= 23; step++)
    {
      gtk_range_set_value (slider, start + step);
      g_assert_null (fr_figures_get_current (fr_result_pane_get_figures (fr_drive_get_pane (window))));
      fr_drive_idle (2);
    }
  g_assert_nonnull (strstr (fr_drive_get_result (window)->finding, "1,000-year"));
  fr_drive_act (window, "win.undo", NULL);
  g_assert_null (fr_document_get_undo_label (document));
  g_assert_false (fr_document_is_modified (document));
  g_assert_nonnull (strstr (fr_drive_get_result (window)->finding, "100-year"));
  g_assert_cmpfloat (gtk_range_get_value (slider), ==, start);

  fr_drive_type (window, "design.T", "100, 0.5");
  g_assert_true (fr_drive_shows (window, "0.5 is too small"));
  g_assert_false (fr_document_is_modified (document));
  fr_drive_close (window);
}

static void
test_styles (void)
{
  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");

  fr_drive_go (window, "frequency");
  fr_drive_settle (window);
  fr_drive_act (window, "pane.export", NULL);
  fr_drive_type (fr_drive_get_dialog (window), "TITLE", "Never kept");
  fr_drive_press (fr_drive_get_dialog (window), "Cancel");
  g_assert_false (fr_document_is_modified (fr_window_get_document (window)));

  fr_drive_act (window, "pane.export", NULL);
  GtkWindow *dialog = fr_drive_get_dialog (window);
  fr_drive_type (dialog, "figure.width", "85");
  fr_drive_type (dialog, "figure.height", "70");
  fr_drive_type (dialog, "TITLE", "=1+1 <b>&#");
  fr_drive_type (dialog, "XMAX", "500");
  FR_DRIVE_UNTIL (fr_drive_shows (dialog, "85 × 70 mm"));
  fr_drive_act (dialog, "export.all-to", fr_test_scratch ("."));
  fr_drive_settle (window);

  g_autoptr (FrFigureStyle) style = fr_figure_style_new (fr_drive_get_project (window), "frequency");
  g_assert_cmpstr (style->title, ==, "=1+1 <b>&#");
  fr_assert_close (style->x.min, 1 / 500.0, 1e-12);
  g_assert_cmpfloat (style->width, ==, 85);
  g_assert_true (g_file_test (fr_test_scratch ("ocmulgee-macon-figures/lmoments.pdf"), G_FILE_TEST_EXISTS));
  g_assert_true (g_file_test (fr_test_scratch ("ocmulgee-macon-figures/cost.pdf"), G_FILE_TEST_EXISTS));

  fr_drive_act (window, "pane.copy-figure", NULL);
  fr_drive_settle (window);
  g_assert_true (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (window))), "image/png"));
  fr_drive_close (window);
}

static void
test_closing (void)
{
  const char *path = fr_test_scratch ("closing.freshet");
  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");

  fr_drive_set (window, "model.dist", "glo");
  fr_drive_act (window, "win.save-to", fr_test_scratch ("no such folder/x.freshet"));
  fr_drive_settle (window);
  g_assert_true (fr_drive_shows (fr_drive_get_dialog (window), "Cannot Be Saved"));
  g_assert_true (fr_document_is_modified (fr_window_get_document (window)));
  fr_drive_press (fr_drive_get_dialog (window), "Close");
  fr_drive_act (window, "win.save-to", path);
  fr_drive_settle (window);

  fr_drive_set (window, "model.dist", "ln3");
  gtk_window_close (GTK_WINDOW (window));
  fr_drive_press (fr_drive_get_dialog (window), "Cancel");
  g_assert_true (gtk_widget_get_visible (GTK_WIDGET (window)));
  gtk_window_close (GTK_WINDOW (window));
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  fr_drive_press (fr_drive_get_dialog (window), "Save");
  FR_DRIVE_UNTIL (!window);

  g_autoptr (FrProject) saved = fr_project_load (path, NULL);
  g_assert_cmpstr (fr_project_get_text (saved, "model.dist"), ==, "ln3");
}

static void
test_size_is_remembered (void)
{
  static const int sizes[][2] = { { 990, 650 }, { 1280, 720 } };
  for (gsize i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      FrWindow *window = fr_drive_open (NULL);
      gtk_window_set_default_size (GTK_WINDOW (window), sizes[i][0], sizes[i][1]);
      FR_DRIVE_UNTIL (gtk_widget_get_allocated_width (GTK_WIDGET (window)) == sizes[i][0]);
      fr_drive_close (window);

      window = fr_drive_open (NULL);
      g_assert_cmpint (gtk_widget_get_allocated_width (GTK_WIDGET (window)), ==, sizes[i][0]);
      g_assert_cmpint (gtk_widget_get_allocated_height (GTK_WIDGET (window)), ==, sizes[i][1]);
      fr_drive_close (window);
    }
}

void
add_design_tests (void)
{
  g_test_add_func ("/window/design/main-job", test_main_job);
  g_test_add_func ("/window/design/drag", test_drag);
  g_test_add_func ("/window/design/styles", test_styles);
  g_test_add_func ("/window/design/closing", test_closing);
  g_test_add_func ("/window/design/size", test_size_is_remembered);
}
