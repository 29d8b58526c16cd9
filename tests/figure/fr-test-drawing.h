/* Checks on the geometry of a drawing, and a figure to try them on. */
#pragma once

#include "fr-panel.h"

#define FR_EACH_SHAPE(shape, drawing)                                                                        \
  for (const FrSceneShape *shape = (const FrSceneShape *) (drawing)->sheet.scene->shapes->data;              \
       shape                                                                                                 \
       && shape < (const FrSceneShape *) (drawing)->sheet.scene->shapes->data                                \
                      + (drawing)->sheet.scene->shapes->len;                                                 \
       shape++)

static inline const FrSpot *
get_spots (const FrDrawing *drawing, const FrSceneShape *shape)
{
  return &g_array_index (drawing->sheet.scene->spots, FrSpot, shape->first);
}

/* Everything is on the page, and no text meets another. */
static inline void
assert_tidy (const FrDrawing *drawing, const char *what)
{
  FrArea page = fr_area_at (0, 0, fr_drawing_get_width (drawing), fr_drawing_get_height (drawing));
  FR_EACH_SHAPE (shape, drawing)
  {
    for (guint i = 0; i < shape->count; i++)
      if (!fr_area_holds (page, get_spots (drawing, shape)[i]))
        g_error ("%s: a shape is off the page", what);
    if (shape->kind != FR_SHAPE_TEXT)
      continue;
    if (!fr_area_encloses (page, shape->area))
      g_error ("%s: “%s” is clipped", what, shape->text.markup);
    FR_EACH_SHAPE (other, drawing)
    if (other > shape && other->kind == FR_SHAPE_TEXT
        && fr_area_meets (fr_area_grow (shape->area, -0.01), other->area))
      g_error ("%s: “%s” meets “%s”", what, shape->text.markup, other->text.markup);
  }
}

static inline const FrSceneShape *
find_text (const FrDrawing *drawing, const char *markup)
{
  FR_EACH_SHAPE (shape, drawing)
  if (g_strcmp0 (shape->text.markup, markup) == 0)
    return shape;
  return NULL;
}

#define AWKWARD "Río #u10053 <b>A & B</b> 5% τ₃"

static inline FrPlot *
add_plot (FrFigure *figure, FrAxisKind x, FrAxisKind y)
{
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  fr_axis_set (&plot->x, x, "Across", NULL, NULL);
  fr_axis_set (&plot->y, y, "Flow", "Q_max", "m³/s");
  return plot;
}

/* Gumbel's curve with a location of 100 and a scale of 30, a band about it, and one flood. */
static inline FrFigure *
make_curve (void)
{
  FrFigure *figure = fr_figure_new ();
  FrPlot *plot = add_plot (figure, FR_AXIS_PROBABILITY, FR_AXIS_LINEAR);
  FrLayer *band = fr_plot_add_layer (plot, FR_LAYER_BAND, "Band", (FrLook){ FR_BLUE });
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, "Curve", (FrLook){ FR_BLUE });
  for (int i = -3; i <= 14; i++)
    {
      double aep = -expm1 (-exp (-0.5 * i)), flow = 100 + 15 * i;
      fr_layer_add (line, aep, flow);
      fr_layer_add_band (band, aep, 0.9 * flow, 1.1 * flow);
    }
  fr_layer_add_named (fr_plot_add_layer (plot, FR_LAYER_POINTS, "Floods", (FrLook){ FR_INK }), 0.02, 171.5,
                      "1954");
  figure->title = g_strdup (AWKWARD);
  return figure;
}

static inline FrDrawing *
draw (const FrFigure *figure, double width)
{
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  style->width = width;
  FrDrawing *drawing = fr_drawing_new (figure, style);
  assert_tidy (drawing, g_test_get_path ());
  return drawing;
}
