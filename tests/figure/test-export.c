/* Exported files, read back by other tools. */
#include "fr-figure-export.h"
#include "fr-test-drawing.h"
#include "fr-test.h"

#include <string.h>

/* What a program of poppler's prints about a file, or NULL if it is not installed. */
static char *
ask_poppler (const char *program, const char *first, const char *second)
{
  char *out = NULL;
  g_spawn_sync (NULL, (char **) (const char *[]){ program, first, second, NULL }, NULL, G_SPAWN_SEARCH_PATH,
                NULL, NULL, &out, NULL, NULL, NULL);
  return out;
}

static const char *
export_curve (const char *name)
{
  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  style->width = 127;
  style->height = 76.2;
  style->dpi = 200;
  g_assert_true (fr_figure_export (figure, style, fr_test_scratch ("%s", name), NULL));
  return fr_test_scratch ("%s", name);
}

static void
test_pdf (void)
{
  const char *path = export_curve ("curve.pdf");
  g_autofree char *info = ask_poppler ("pdfinfo", path, NULL), *text = ask_poppler ("pdftotext", path, "-");
  g_autofree char *images = ask_poppler ("pdfimages", "-list", path);
  if (!info || !text || !images)
    {
      g_test_skip ("poppler's tools are not installed");
      return;
    }
  g_assert_nonnull (strstr (info, "360 x 216 pts"));
  g_assert_nonnull (strstr (text, "Río #u10053 <b>A & B</b> 5% τ"));
  g_assert_null (strstr (images, "image"));
}

static void
test_vectors (void)
{
  g_autofree char *svg = NULL, *eps = NULL;
  g_assert_true (g_file_get_contents (export_curve ("curve.svg"), &svg, NULL, NULL));
  g_assert_nonnull (strstr (svg, "width=\"360pt\" height=\"216pt\""));
  g_assert_null (strstr (svg, "<image"));
  g_assert_true (g_file_get_contents (export_curve ("curve.EPS"), &eps, NULL, NULL));
  g_assert_nonnull (strstr (eps, "%%BoundingBox: 0 0 360 216"));
  g_assert_null (strstr (eps, "Fallback Image"));
}

/* The flood's marker is where the layout put it, to the pixel. */
static void
test_png (void)
{
  const char *path = export_curve ("curve.png");
  g_autofree char *bytes = NULL;
  g_assert_true (g_file_get_contents (path, &bytes, NULL, NULL));
  g_assert_cmpmem (bytes + 37, 13, "pHYs\0\0\x1e\xc2\0\0\x1e\xc2\1", 13); /* 7874 to the metre */

  g_autoptr (FrFigure) figure = make_curve ();
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (NULL, NULL);
  style->width = 127;
  style->height = 76.2;
  g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
  FrSpot flood = fr_panel_place (drawing->panels, 0.02, 171.5), centre = { 0, 0 };
  cairo_surface_t *image = cairo_image_surface_create_from_png (path);
  g_assert_cmpint (cairo_image_surface_get_width (image), ==, 1000);
  g_assert_cmpint (cairo_image_surface_get_height (image), ==, 600);

  double scale = 200.0 / 72, ink = 0;
  for (int row = (int) (flood.y * scale) - 8; row <= (int) (flood.y * scale) + 8; row++)
    for (int column = (int) (flood.x * scale) - 8; column <= (int) (flood.x * scale) + 8; column++)
      {
        double dark = fmax (200
                                - cairo_image_surface_get_data (
                                    image)[row * cairo_image_surface_get_stride (image) + 4 * column + 1],
                            0);
        centre = (FrSpot){ centre.x + dark * (column + 0.5), centre.y + dark * (row + 0.5) };
        ink += dark;
      }
  fr_assert_near (centre.x / ink, flood.x * scale, 0.3);
  fr_assert_near (centre.y / ink, flood.y * scale, 0.3);
  cairo_surface_destroy (image);
}

static gpointer
render_svg (gpointer figure)
{
  g_autoptr (FrDrawing) drawing = draw (figure, 85);
  GBytes *bytes = fr_drawing_to_bytes (drawing, FR_FIGURE_SVG, NULL);
  gsize size = g_bytes_get_size (bytes);
  g_bytes_unref (bytes);
  return GSIZE_TO_POINTER (size);
}

/* Cairo numbers its surfaces in the SVG, so the sizes may differ by those digits. */
static void
test_threads (void)
{
  g_autoptr (FrFigure) figure = make_curve ();
  double alone = (double) GPOINTER_TO_SIZE (render_svg (figure));
  GThread *threads[4];
  for (gsize i = 0; i < G_N_ELEMENTS (threads); i++)
    threads[i] = g_thread_new (NULL, render_svg, figure);
  for (gsize i = 0; i < G_N_ELEMENTS (threads); i++)
    fr_assert_near ((double) GPOINTER_TO_SIZE (g_thread_join (threads[i])), alone, 4);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/export/pdf", test_pdf);
  g_test_add_func ("/export/vectors", test_vectors);
  g_test_add_func ("/export/png", test_png);
  g_test_add_func ("/export/threads", test_threads);
  return g_test_run ();
}
