/* Every figure of the examples, and the figure command. */
#include "fr-project-file.h"
#include "fr-test-drawing.h"
#include "fr-test-product.h"

static const char *
get_example (const char *name)
{
  g_autofree char *file = g_strconcat (name, ".freshet", NULL);
  g_autofree char *path = g_test_build_filename (G_TEST_BUILT, "..", "data", "examples", file, NULL);
  return g_intern_string (path);
}

/* With short simulations, since only the layout is in question. */
static FrProject *
open_example (const char *name)
{
  static const char *const settings[][2] = {
    { "model.draws", "500" },    { "fit.refits", "0" },
    { "promise.records", "20" }, { "promise.rules", "standard,corrected,lmom" },
    { "bounds.draws", "200" },   { "dam.outer", "100" },
    { "dam.refits", "0" }
  };
  g_autoptr (GError) error = NULL;
  FrProject *project = fr_project_load (get_example (name), &error);
  for (gsize i = 0; !error && i < G_N_ELEMENTS (settings); i++)
    fr_project_parse (project, settings[i][0], settings[i][1], &error);
  g_assert_no_error (error);
  return project;
}

static void
check_figure (const FrResult *result, const FrFigureSource *source)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrFigure) figure = fr_result_build_figure (result, source, NULL, &error);
  g_assert_no_error (error);
  for (const FrFigurePreset *preset = fr_figure_presets; isnan (preset->height); preset++)
    {
      g_autofree char *what = g_strdup_printf ("%s, %s", source->name, preset->id);
      g_autoptr (FrFigureStyle) style = fr_figure_style_new (result->project, source->name);
      fr_figure_style_use_preset (style, preset);
      g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
      assert_tidy (drawing, what);
      if (drawing->count == 0 || drawing->sheet.inks.size < 8 || drawing->sheet.unplaced > 0)
        g_error ("%s: text was shrunk to %g points, or %u names were left out", what,
                 drawing->sheet.inks.size, drawing->sheet.unplaced);
    }
}

/* The synthetic river has the inputs of every analysis. */
static void
test_layouts (gconstpointer name)
{
  g_autoptr (FrProject) project = open_example (name);
  g_assert_nonnull (fr_project_get_record (project)->credit);
  for (const FrAnalysis *const *each = fr_analyses; *each; each++)
    {
      if (!(*each)->figures
          || (!g_str_has_prefix (name, "synthetic") && !fr_analysis_check (*each, project, NULL)))
        continue;
      g_autoptr (FrResult) result = fr_test_analyse (*each, project);
      for (guint i = 0; i < result->figures->len; i++)
        check_figure (result, result->figures->pdata[i]);
    }
}

static void
test_names (void)
{
  g_autoptr (FrJson) output = FR_RUN_JSON ("figure", "--list");
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  FR_JSON_EACH (row, fr_json_get (output, "figures"))
    if (!g_hash_table_add (names, fr_json_text (row, "name")))
      g_error ("Two figures are named %s", fr_json_text (row, "name"));

  static const char *const promised[] = { "lmoments",   "frequency", "cost",   "bounds",
                                          "robustness", "anova",     "levels", "stations" };
  for (gsize i = 0; i < G_N_ELEMENTS (promised); i++)
    g_assert_true (g_hash_table_contains (names, promised[i]));
}

static void
test_one (void)
{
  const char *path = fr_test_scratch ("frequency.png"), *saved = fr_test_scratch ("edited.freshet");
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("figure", get_example ("ocmulgee-macon"), "frequency", "-o", path, "--width", "101.6",
                   "--height", "76.2", "--dpi", "100", "--draws", "200", "--x-range", "2:500",
                   "--probability-paper", "gumbel", "--save", saved);
  g_assert_cmpstr (fr_json_text (output, "figures/0/file"), ==, path);
  cairo_surface_t *image = cairo_image_surface_create_from_png (path);
  g_assert_cmpint (cairo_image_surface_get_width (image), ==, 400);
  g_assert_cmpint (cairo_image_surface_get_height (image), ==, 300);
  cairo_surface_destroy (image);

  g_autoptr (FrProject) project = fr_project_load (saved, NULL);
  g_autoptr (FrResult) result = fr_test_analyse (fr_analysis_find_by_figure ("frequency"), project);
  g_autoptr (FrFigure) figure =
      fr_result_build_figure (result, fr_result_find_figure (result, "frequency"), NULL, NULL);
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (project, "frequency");
  g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
  FrRange x, y;
  g_assert_true (fr_drawing_get_ranges (drawing, 0, &x, &y));
  g_assert_cmpint (style->paper, ==, FR_PAPER_GUMBEL);
  fr_assert_close (x.min, 1.0 / 500, 1e-9);
  fr_assert_close (x.max, 1.0 / 2, 1e-9);
}

static void
test_all (void)
{
  const char *quick = fr_test_scratch ("quick.freshet");
  g_autoptr (FrProject) project = open_example ("ocmulgee-macon");
  g_assert_true (fr_project_save (project, quick, NULL));
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("figure", quick, "--all", "-o", fr_test_scratch ("all"), "--format", "svg");
  g_assert_false (fr_test_has_warning (output, "figure_left_out"));
  g_assert_cmpuint (fr_json_count (output, "figures"), >, 10);
  FR_JSON_EACH (row, fr_json_get (output, "figures"))
    g_assert_true (
        g_file_test (fr_test_scratch ("all/%s.svg", fr_json_text (row, "name")), G_FILE_TEST_IS_REGULAR));
}

static void
test_stations (void)
{
  g_autoptr (GArray) flows = fr_test_read_column (FR_TEST_EXAMPLE, 1);
  g_autoptr (GString) table = g_string_new ("station,year,flow\n");
  for (guint i = 0; i < flows->len; i++)
    g_string_append_printf (table, "%s,%u,%s\n", i < 20 ? "Upper" : "Lower", 1910 + i,
                            FR_ASCII (g_array_index (flows, double, i)));
  const char *path = fr_test_scratch ("stations.svg");
  g_autoptr (FrJson) output = FR_RUN_JSON ("figure", fr_test_write ("stations.csv", table->str), "stations",
                                           "--all-stations", "--draws", "200", "-o", path);
  g_assert_cmpstr (fr_json_text (output, "figures/0/name"), ==, "stations");
  g_assert_true (g_file_test (path, G_FILE_TEST_IS_REGULAR));
}

static void
test_refusals (void)
{
  const char *input = FR_TEST_EXAMPLE, *kept = fr_test_write ("kept.png", "earlier");
  FR_RUN_FAILING (2, "no figure “nonsense”", "figure", input, "nonsense", "-o", kept);
  FR_RUN_FAILING (2, "-o FILE", "figure", input, "record");
  FR_RUN_FAILING (2, ".pdf, .svg, .eps or .png", "figure", input, "record", "-o",
                  fr_test_scratch ("record.bmp"));
  FR_RUN_FAILING (2, "too small", "figure", input, "record", "-o", kept, "--width", "3");
  FR_RUN_FAILING (2, "less than its end", "figure", input, "record", "-o", kept, "--y-range", "5:1");
  FR_RUN_FAILING (2, "too large", "figure", input, "record", "-o", kept, "--width", "1200", "--dpi", "2400");
  FR_RUN_FAILING (1, "absent", "figure", input, "record", "-o", fr_test_scratch ("absent/record.pdf"));

  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (kept, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "earlier");
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_data_func ("/examples/ocmulgee", "ocmulgee-macon", test_layouts);
  g_test_add_data_func ("/examples/synthetic", "synthetic-river", test_layouts);
  g_test_add_func ("/command/names", test_names);
  g_test_add_func ("/command/one", test_one);
  g_test_add_func ("/command/all", test_all);
  g_test_add_func ("/command/stations", test_stations);
  g_test_add_func ("/command/refusals", test_refusals);
  return g_test_run ();
}
