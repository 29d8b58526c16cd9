/* The processor time to lay out and to paint a figure, 900 by 620 pixels as in the window. */
#include "fr-drawing.h"
#include "fr-random.h"
#include "fr-test-product.h"

#include <stdio.h>
#include <time.h>

#define RUNS 7

static double
get_milliseconds (void)
{
  return 1e3 * (double) clock () / CLOCKS_PER_SEC;
}

static void
measure (const char *name, const FrFigure *figure)
{
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  style->width = 900 * 25.4 / 96;
  style->height = 620 * 25.4 / 96;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 900, 620);
  cairo_t *cr = cairo_create (surface);
  cairo_scale (cr, 96.0 / 72, 96.0 / 72);

  double layout = HUGE_VAL, paint = HUGE_VAL;
  for (int run = 0; run < RUNS; run++)
    {
      double start = get_milliseconds ();
      g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
      double middle = get_milliseconds ();
      fr_drawing_paint (drawing, cr, NULL);
      layout = fmin (layout, middle - start);
      paint = fmin (paint, get_milliseconds () - middle);
    }
  printf ("| %s | %.1f | %.1f |\n", name, layout, paint);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
measure_noise (const char *name, FrLayerKind kind, int count)
{
  g_autoptr (FrFigure) figure = fr_figure_new ();
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  FrLayer *layer =
      fr_plot_add_layer (plot, kind, "Flow", (FrLook){ FR_BLUE, .marker = FR_DOT, .weight = FR_THIN });
  FrRandom random;
  fr_random_init (&random, 1, 0);
  plot->x.kind = FR_AXIS_TIME;
  for (int i = 0; i < count; i++)
    fr_layer_add (layer, 900.0 * i, exp (fr_random_normal (&random)));
  measure (name, figure);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_autoptr (FrProject) project = fr_test_project (FR_TEST_EXAMPLE, NULL);
  g_autoptr (FrResult) result = fr_test_analyse (&fr_analysis_frequency, project);
  g_autoptr (FrFigure) curve = fr_result_build_figure (result, result->figures->pdata[0], NULL, NULL);

  printf ("| Figure | Layout (ms) | Painting (ms) |\n|---|---|---|\n");
  measure ("Frequency curve", curve);
  measure_noise ("Line through 3,500,000 noisy flows", FR_LAYER_LINE, 3500000);
  measure_noise ("1,000,000 dots", FR_LAYER_POINTS, 1000000);
  return 0;
}
