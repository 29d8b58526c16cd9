/* The renderer, on figures made for the purpose. */
#include "fr-project-file.h"
#include "fr-test-drawing.h"
#include "fr-test-product.h"

static const FrSceneShape *
find_data (const FrDrawing *drawing, FrSceneShapeKind kind, guint skip)
{
  FR_EACH_SHAPE (shape, drawing)
  if (shape->kind == kind && shape->stroke.level == FR_LEVEL_DATA && skip-- == 0)
    return shape;
  return NULL;
}

static double
get_tick (const FrDrawing *drawing, FrSide side, const char *markup)
{
  const GArray *ticks = drawing->panels[0].borders[side].ticks.ticks;
  for (guint i = 0; i < ticks->len; i++)
    if (g_strcmp0 (g_array_index (ticks, FrTick, i).label.markup, markup) == 0)
      return g_array_index (ticks, FrTick, i).place;
  g_error ("There is no tick “%s”", markup);
}

/* The reduced variates of 2, 10 and 100 years, from the usual tables. */
static void
test_papers (void)
{
  static const double variates[][3] = { { 0, 1.28155, 2.32635 },
                                        { 0.36651, 2.25037, 4.60015 },
                                        { 0.30103, 1, 2 } };
  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  for (style->paper = FR_PAPER_NORMAL; style->paper <= FR_PAPER_LOG; style->paper++)
    {
      g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
      const double *want = variates[style->paper];
      double two = get_tick (drawing, FR_SIDE_BOTTOM, "2"), ten = get_tick (drawing, FR_SIDE_BOTTOM, "10");
      double hundred = get_tick (drawing, FR_SIDE_BOTTOM, "100");
      assert_tidy (drawing, "paper");
      fr_assert_close ((hundred - two) / (ten - two), (want[2] - want[0]) / (want[1] - want[0]), 1e-5);
      fr_assert_near (get_tick (drawing, FR_SIDE_TOP, "1"), hundred, 1e-9);
      fr_assert_near (get_spots (drawing, find_data (drawing, FR_SHAPE_MARKERS, 0))->x,
                      get_tick (drawing, FR_SIDE_TOP, "2"), 1e-9);

      const FrSpot *curve = get_spots (drawing, find_data (drawing, FR_SHAPE_LINE, 0));
      if (style->paper == FR_PAPER_GUMBEL)
        fr_assert_near (curve[2].x - curve[1].x, curve[16].x - curve[15].x, 1e-6);
    }
}

static void
assert_ticks (FrAxisKind kind, double min, double max, const char *want)
{
  g_autoptr (FrFigure) figure = fr_figure_new ();
  FrPlot *plot = add_plot (figure, kind, FR_AXIS_LINEAR);
  plot->x.min = min;
  plot->x.max = max;
  g_autoptr (FrDrawing) drawing = draw (figure, 85);
  g_autoptr (GString) got = g_string_new (NULL);
  const GArray *ticks = drawing->panels[0].borders[FR_SIDE_BOTTOM].ticks.ticks;
  for (guint i = 0; i < ticks->len; i++)
    if (g_array_index (ticks, FrTick, i).label.markup)
      g_string_append_printf (got, "%s%s", got->len ? "|" : "",
                              g_array_index (ticks, FrTick, i).label.markup);
  g_assert_cmpstr (got->str, ==, want);
}

static void
test_ticks (void)
{
  assert_ticks (FR_AXIS_LINEAR, -0.2, 0.6, "−0.2|0|0.2|0.4|0.6");
  assert_ticks (FR_AXIS_LINEAR, 0, 9000, "0|2,000|4,000|6,000|8,000");
  assert_ticks (FR_AXIS_LINEAR, 0, 2.2e10,
                "0|0.5×10<sup>10</sup>|10<sup>10</sup>|1.5×10<sup>10</sup>|2×10<sup>10</sup>");
  assert_ticks (FR_AXIS_YEAR, 1949.5, 1952.5, "1950|1951|1952");
  assert_ticks (FR_AXIS_LOG, 10, 1000, "10|20|50|100|200|500|1,000");
  assert_ticks (FR_AXIS_LOG, 1e-7, 1e-3,
                "10<sup>−7</sup>|10<sup>−6</sup>|10<sup>−5</sup>|10<sup>−4</sup>|10<sup>−3</sup>");
  assert_ticks (FR_AXIS_TIME, -21 * FR_YEAR, 21 * FR_YEAR, "1950|1960|1970|1980|1990");
  assert_ticks (FR_AXIS_TIME, -20 * FR_DAY, 70 * FR_DAY, "1970-01|1970-02|1970-03");
  assert_ticks (FR_AXIS_TIME, 5 * FR_HOUR, 26 * FR_HOUR, "06:00\n1970-01-01|12:00|18:00|00:00\n1970-01-02");
  fr_number_set_decimal_comma (TRUE);
  assert_ticks (FR_AXIS_LINEAR, 0.1, 0.5, "0,1|0,2|0,3|0,4|0,5");
  fr_number_set_decimal_comma (FALSE);
}

static void
test_legend (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrDrawing) sparse = draw (figure, 180);
  FrArea frame = sparse->panels[0].frame, text = find_text (sparse, "Curve")->area;
  g_assert_true (fr_area_encloses (frame, text));
  g_assert_cmpfloat (text.right, <, (frame.left + frame.right) / 2);
  g_assert_cmpfloat (text.bottom, <, (frame.top + frame.bottom) / 2);

  FrLayer *cloud = fr_plot_add_layer (figure->plots->pdata[0], FR_LAYER_POINTS, NULL, (FrLook){ FR_GREY });
  for (int i = 0; i < 40; i++)
    for (int j = 0; j < 20; j++)
      fr_layer_add (cloud,
                    fr_ruler_read (&sparse->panels[0].x, frame.left + (frame.right - frame.left) * i / 39),
                    50 + 15 * j);
  g_autoptr (FrDrawing) crowded = draw (figure, 180);
  g_assert_cmpfloat (find_text (crowded, "Curve")->area.top, >, crowded->panels[0].frame.bottom);
}

static void
test_unshown (void)
{
  g_autoptr (FrFigure) figure = fr_figure_new ();
  FrLayer *layer =
      fr_plot_add_layer (add_plot (figure, FR_AXIS_YEAR, FR_AXIS_LOG), FR_LAYER_POINTS, NULL, (FrLook){ 0 });
  for (int i = 0; i < 10; i++)
    fr_layer_add (layer, 2000 + i, i % 4);
  g_autoptr (FrDrawing) drawing = draw (figure, 85);
  g_assert_cmpuint (find_data (drawing, FR_SHAPE_MARKERS, 0)->count, ==, 7);
  g_assert_nonnull (find_text (drawing, "3 values of zero or less are not shown"));
}

static void
test_crowded_names (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  FrLayer *points = fr_plot_add_layer (figure->plots->pdata[0], FR_LAYER_POINTS, NULL, (FrLook){ FR_GREEN });
  FrLayer *rules = fr_plot_add_layer (figure->plots->pdata[0], FR_LAYER_HLINES, NULL, (FrLook){ FR_GREY });
  for (int i = 0; i < 8; i++)
    fr_layer_add_named (points, 0.3, 130 + i, "Close");
  for (int i = 0; i < 3; i++)
    fr_layer_add_named (rules, NAN, 300 + i, "Crest");
  g_autoptr (FrDrawing) drawing = draw (figure, 85);
  g_assert_cmpuint (drawing->sheet.unplaced, ==, 0);
}

/* Each name is on the side away from the other line, so that neither can be taken for the other's. */
static void
test_close_levels (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  FrLayer *rules = fr_plot_add_layer (figure->plots->pdata[0], FR_LAYER_HLINES, NULL, (FrLook){ FR_GREY });
  fr_layer_add_named (rules, NAN, 399, "Design level");
  fr_layer_add_named (rules, NAN, 400, "Crest");
  g_autoptr (FrDrawing) drawing = draw (figure, 85);
  g_assert_cmpfloat (find_text (drawing, "Crest")->area.bottom, <,
                     fr_ruler_place (&drawing->panels[0].y, 400));
  g_assert_cmpfloat (find_text (drawing, "Design level")->area.top, >,
                     fr_ruler_place (&drawing->panels[0].y, 399));
}

static void
test_grey (void)
{
  g_autoptr (FrFigure) figure = fr_figure_new ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  FrPlot *plot = add_plot (figure, FR_AXIS_LINEAR, FR_AXIS_LINEAR);
  for (int i = 0; i < 4; i++)
    {
      FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL,
                                         (FrLook){ FR_BLUE + i, i == 3 ? FR_DASHED : FR_SOLID });
      fr_layer_add (line, 0, i);
      fr_layer_add (line, 1, i);
    }
  style->palette = FR_PALETTE_GREY;
  g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
  guint dashes = 0;
  for (guint i = 0; i < 4; i++)
    dashes |= 1U << find_data (drawing, FR_SHAPE_LINE, i)->stroke.dash;
  g_assert_cmpuint (dashes, ==, 0xf);
  FR_EACH_SHAPE (shape, drawing)
  g_assert_cmphex (shape->stroke.rgb, ==, (shape->stroke.rgb & 0xff) * 0x010101);
}

/* One flow in a million is a flood, and one a drought. */
static void
test_long_series (void)
{
  g_autoptr (FrFigure) figure = fr_figure_new ();
  FrLayer *line =
      fr_plot_add_layer (add_plot (figure, FR_AXIS_TIME, FR_AXIS_LINEAR), FR_LAYER_LINE, NULL, (FrLook){ 0 });
  for (int i = 0; i < 1000000; i++)
    fr_layer_add (line, 900.0 * i,
                  i == 345678       ? 900
                  : i == 765432     ? 5
                  : i / 100000 == 5 ? (double) NAN
                                    : 100 + i % 17);
  g_autoptr (FrDrawing) drawing = draw (figure, 180);
  const FrPanel *panel = drawing->panels;

  FrRange heights = { HUGE_VAL, -HUGE_VAL };
  for (guint part = 0; part < 2; part++)
    {
      const FrSceneShape *shape = find_data (drawing, FR_SHAPE_LINE, part);
      for (guint i = 0; i < shape->count; i++)
        heights = (FrRange){ fmin (heights.min, get_spots (drawing, shape)[i].y),
                             fmax (heights.max, get_spots (drawing, shape)[i].y) };
    }
  g_assert_null (find_data (drawing, FR_SHAPE_LINE, 2));
  g_assert_cmpuint (drawing->sheet.scene->spots->len, <, 8000);
  fr_assert_close (fr_ruler_read (&panel->y, heights.min), 900, 1e-9);
  fr_assert_close (fr_ruler_read (&panel->y, heights.max), 5, 1e-9);
}

static void
test_pointer (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrDrawing) drawing = draw (figure, 180);
  FrSpot flood = fr_panel_place (drawing->panels, 0.02, 171.5), at = { flood.x + 2, flood.y - 3 };
  g_autofree char *text = fr_drawing_describe (drawing, &at.x, &at.y);
  g_assert_cmpstr (text, ==, "Floods\n1954\nReturn period: 50 years (2% a year)\nFlow: 171.5\u00a0m³/s");
  fr_assert_near (hypot (at.x - flood.x, at.y - flood.y), 0, 1e-9);

  at = fr_panel_place (drawing->panels, 0.5, 250);
  g_autofree char *nothing = fr_drawing_describe (drawing, &at.x, &at.y);
  g_assert_cmpstr (nothing, ==, "Return period: 2 years (50% a year)\nFlow: 250\u00a0m³/s");
  g_assert_null (fr_drawing_describe (drawing, &(double){ 1 }, &(double){ 1 }));
}

static void
test_zoom (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  g_autoptr (FrDrawing) whole = fr_drawing_new (figure, style);
  FrSpot from = fr_panel_place (whole->panels, 0.1, 150), to = fr_panel_place (whole->panels, 0.01, 250);
  FrRange x, y;

  g_assert_false (fr_drawing_zoom_to_box (whole, 1, 1, to.x, to.y, &style->zoom));
  g_assert_true (fr_drawing_zoom_to_box (whole, from.x, from.y, to.x, to.y, &style->zoom));
  g_autoptr (FrDrawing) boxed = fr_drawing_new (figure, style);
  g_assert_true (fr_drawing_get_ranges (boxed, 0, &x, &y));
  fr_assert_close (x.min, 0.01, 1e-9);
  fr_assert_close (x.max, 0.1, 1e-9);
  fr_assert_close (y.min, 150, 1e-9);

  g_assert_true (fr_drawing_zoom_about (boxed, NAN, NAN, 2, &style->zoom));
  fr_assert_close (style->zoom.y.min, 175, 1e-9);
  fr_assert_close (style->zoom.y.max, 225, 1e-9);
  FrArea frame = boxed->panels[0].frame;
  g_assert_true (fr_drawing_pan (boxed, NAN, NAN, 0, (frame.bottom - frame.top) / 10, &style->zoom));
  fr_assert_close (style->zoom.y.min, 160, 1e-9);
}

static void
test_saved_style (void)
{
  g_autoptr (FrProject) project = fr_project_new ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (project, "frequency");
  g_autoptr (GError) error = NULL;
  fr_figure_style_use_preset (style, &fr_figure_presets[0]);
  style->title = g_strdup (AWKWARD ": a, b");
  style->y.max = 1234.5;
  style->paper = FR_PAPER_GUMBEL;
  style->legend = FR_LEGEND_BELOW;
  g_assert_true (fr_figure_style_save (style, project, "frequency", NULL));

  g_autoptr (GBytes) bytes = fr_project_to_bytes (project);
  g_autoptr (FrProject) reopened = fr_project_from_bytes (bytes, "saved", NULL);
  g_autoptr (FrFigureStyle) same = fr_figure_style_new (reopened, "frequency"),
                            other = fr_figure_style_new (reopened, "cost");
  g_assert_cmpstr (same->title, ==, style->title);
  g_assert_true (same->y.max == 1234.5 && isnan (same->y.min) && same->paper == FR_PAPER_GUMBEL
                 && same->legend == FR_LEGEND_BELOW);
  g_assert_true (other->width == 85 && !other->title && other->paper == FR_PAPER_NORMAL);

  style->width = 120;
  style->y.min = 2000;
  g_assert_false (fr_figure_style_save (style, project, "frequency", &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_SETTING);
  g_assert_cmpfloat (fr_project_get_number (project, "figure.width"), ==, 85);
  g_assert_true (fr_figure_style_save (other, project, "frequency", NULL));
  g_assert_cmpuint (fr_project_get (project, "figure.edits")->rows, ==, 0);
}

static void
test_saved_range (void)
{
  g_autoptr (FrProject) project = fr_project_new ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (project, "cost");
  style->x = (FrRange){ 2, 500 };
  style->y = (FrRange){ 0, 7 };
  g_assert_true (fr_figure_style_save (style, project, "cost", NULL));
  g_assert_true (fr_project_parse (project, "record.output-unit", "L/s", NULL));

  /* Another edit, under the new unit, leaves the range as it was meant. */
  g_autoptr (FrFigureStyle) edited = fr_figure_style_new (project, "cost");
  edited->legend = FR_LEGEND_BELOW;
  g_assert_true (fr_figure_style_save (edited, project, "cost", NULL));

  g_autoptr (FrFigureStyle) saved = fr_figure_style_new (project, "cost");
  FrAxis flows = { .unit = (char *) "L/s" }, money = { .unit = (char *) "€" },
         paper = { FR_AXIS_PROBABILITY };
  fr_assert_close (fr_figure_style_get_range (saved, &flows, FALSE).max, 500000, 1e-12);
  fr_assert_close (fr_figure_style_get_range (saved, &money, TRUE).max, 7, 0);
  fr_assert_close (fr_figure_style_get_range (saved, &paper, FALSE).min, 0.002, 1e-12);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/drawing/papers", test_papers);
  g_test_add_func ("/drawing/ticks", test_ticks);
  g_test_add_func ("/drawing/legend", test_legend);
  g_test_add_func ("/drawing/unshown", test_unshown);
  g_test_add_func ("/drawing/crowded-names", test_crowded_names);
  g_test_add_func ("/drawing/close-levels", test_close_levels);
  g_test_add_func ("/drawing/grey", test_grey);
  g_test_add_func ("/drawing/long-series", test_long_series);
  g_test_add_func ("/drawing/pointer", test_pointer);
  g_test_add_func ("/drawing/zoom", test_zoom);
  g_test_add_func ("/drawing/saved-style", test_saved_style);
  g_test_add_func ("/drawing/saved-range", test_saved_range);
  return g_test_run ();
}
