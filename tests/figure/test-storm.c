/* Random figures of wild values and texts, at random sizes and zooms.  Each must be laid out tidily, and
 * painted without a word from PLplot.  With -m slow there are many more. */
#include "fr-random.h"
#include "fr-test-drawing.h"
#include "fr-test.h"

#include <float.h>
#include <plplot.h>

#define PICK(random, list) ((list)[roll (random, G_N_ELEMENTS (list))])

static guint
roll (FrRandom *random, gsize sides)
{
  return (guint) (fr_random_uniform (random) * (double) sides);
}

static const char *
draw_text (FrRandom *random)
{
  static const char *const texts[] = {
    NULL,
    "",
    "Flow",
    "90% band",
    "#",
    "#u#d#<italic/>#[0x0]",
    "<b>&amp;</span>",
    "\xff\xfe bad \xc3",
    "a\nb\tc\x01\xc2\x85",
    "%s%n",
    "نهر النيل",
    "長江",
    "_",
    "a_&_<",
    "A label that goes on for far longer than any figure has room for, whatever its size, and then some",
    "Unbrokenunbrokenunbrokenunbrokenunbrokenunbrokenunbrokenunbrokenunbroken",
  };
  return PICK (random, texts);
}

static double
draw_wild (FrRandom *random)
{
  static const double values[] = { NAN,          HUGE_VAL,        -HUGE_VAL,       0,       -0.0,     1,
                                   -1,           1e300,           -1e300,          DBL_MAX, -DBL_MAX, DBL_MIN,
                                   DBL_TRUE_MIN, 1 - DBL_EPSILON, 1 + DBL_EPSILON, 0.5,     1e-30,    1e15,
                                   1961 };
  return PICK (random, values);
}

/* The values of one axis: about `centre`, and now and then wild. */
typedef struct
{
  double centre, spread, wildness;
} Source;

static Source
draw_source (FrRandom *random)
{
  static const double spreads[] = { 0, 1e-15, 1e-9, 1e-3, 0.5, 0.5, 3, 3, 100, 1e6, 1e9, 1e200 };
  static const double wildness[] = { 0, 0, 0.1, 1 };
  return (Source){ roll (random, 2) ? 0.5 : draw_wild (random), PICK (random, spreads),
                   PICK (random, wildness) };
}

static double
draw_value (FrRandom *random, Source source)
{
  return fr_random_uniform (random) < source.wildness
             ? draw_wild (random)
             : source.centre + source.spread * (2 * fr_random_uniform (random) - 1);
}

static double
draw_limit (FrRandom *random, Source source)
{
  return roll (random, 6) ? (double) NAN : draw_value (random, source);
}

static void
draw_axis (FrRandom *random, FrAxis *axis, Source source)
{
  fr_axis_set (axis, roll (random, FR_AXIS_CATEGORY + 1), draw_text (random), draw_text (random),
               draw_text (random));
  axis->min = draw_limit (random, source);
  axis->max = draw_limit (random, source);
  guint count = roll (random, 12);
  axis->categories = count ? g_new0 (char *, count + 1) : NULL;
  for (guint i = 0; i < count; i++)
    axis->categories[i] = g_strconcat ("", draw_text (random), NULL);
}

static FrFigure *
draw_figure (FrRandom *random)
{
  static const guint plots[] = { 0, 1, 1, 1, 1, 2, 3 }, lengths[] = { 0, 1, 2, 3, 12, 40 };
  FrFigure *figure = fr_figure_new ();
  figure->title = g_strdup (draw_text (random));
  figure->columns = roll (random, 4);
  for (guint count = PICK (random, plots); count > 0; count--)
    {
      FrPlot *plot = fr_figure_add_plot (figure, draw_text (random));
      Source x = draw_source (random), y = draw_source (random);
      draw_axis (random, &plot->x, x);
      draw_axis (random, &plot->y, y);
      for (guint layers = roll (random, 6); layers > 0; layers--)
        {
          FrLook look = { (int) roll (random, 30) - 1, (int) roll (random, 9) - 1,
                          (int) roll (random, 9) - 1,  roll (random, 3),
                          roll (random, 2) == 0,       roll (random, 5) == 0 };
          FrLayer *layer =
              fr_plot_add_layer (plot, roll (random, FR_LAYER_SPANS + 1), draw_text (random), look);
          for (guint points = PICK (random, lengths); points > 0; points--)
            fr_layer_add_point (layer,
                                (FrPoint){ draw_value (random, x), draw_value (random, y),
                                           draw_value (random, x), draw_value (random, y) },
                                roll (random, 5) ? NULL : draw_text (random));
        }
    }
  return figure;
}

static FrFigureStyle *
draw_style (FrRandom *random)
{
  static const double widths[] = { 0, 12, 40, 85, 85, 180, 180, 400, NAN },
                      heights[] = { NAN, NAN, NAN, -1, 30, 60, 130 };
  static const double sizes[] = { NAN, NAN, NAN, 0, 5, 14, 48 };
  FrFigureStyle *style = fr_figure_style_new (NULL, NULL);
  Source source = draw_source (random);
  style->width = PICK (random, widths);
  style->height = PICK (random, heights);
  style->font_size = PICK (random, sizes);
  style->font = g_strdup (roll (random, 8) ? NULL : draw_text (random));
  style->palette = roll (random, FR_PALETTE_DARK + 1);
  style->paper = roll (random, FR_PAPER_LOG + 1);
  style->y_scale = roll (random, FR_SCALE_LOG + 1);
  style->legend = roll (random, FR_LEGEND_NONE + 1);
  style->x = (FrRange){ draw_limit (random, source), draw_limit (random, source) };
  style->y = (FrRange){ draw_limit (random, source), draw_limit (random, source) };
  return style;
}

static void
check (const FrDrawing *drawing, const char *what)
{
  assert_tidy (drawing, what);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 64, 64);
  cairo_t *cr = cairo_create (surface);
  g_assert_true (fr_drawing_paint (drawing, cr, NULL));
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
fail_on_complaint (const char *message)
{
  g_error ("PLplot: %s", message);
}

static void
test_storm (void)
{
  static const double factors[] = { 1e-300, 1e-3, 0.5, 2, 1e4, 1e300, HUGE_VAL };
  guint drawn = 0, count = g_test_slow () ? 5000 : 120;
  plsabort (fail_on_complaint);
  for (guint seed = 0; seed < count; seed++)
    {
      FrRandom random;
      fr_random_init (&random, seed, 0);
      g_autofree char *what = g_strdup_printf ("seed %u", seed);
      g_autoptr (FrFigure) figure = draw_figure (&random);
      g_autoptr (FrFigureStyle) style = draw_style (&random);
      g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
      check (drawing, what);
      drawn += drawing->count > 0;

      FrSpot at = { fr_random_uniform (&random) * fr_drawing_get_width (drawing),
                    fr_random_uniform (&random) * fr_drawing_get_height (drawing) };
      g_autofree char *text = fr_drawing_describe (drawing, &at.x, &at.y);
      g_assert_true (!text || g_utf8_validate (text, -1, NULL));
      if (!fr_drawing_zoom_about (drawing, at.x, at.y, PICK (&random, factors), &style->zoom))
        continue;
      g_autoptr (FrDrawing) zoomed = fr_drawing_new (figure, style);
      check (zoomed, what);
    }
  g_assert_cmpuint (drawn, >, count / 4);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/storm/figures", test_storm);
  return g_test_run ();
}
