#include "fr-picture.h"

cairo_t *
fr_picture_begin (double width, double height, double scale)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) MAX (round (width * scale), 1), (int) MAX (round (height * scale), 1));
  cairo_t *cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  return cr;
}

GdkTexture *
fr_picture_end (cairo_t *cr, GError **error)
{
  cairo_surface_t *surface = cairo_surface_reference (cairo_get_target (cr));
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  if (cairo_surface_status (surface) != CAIRO_STATUS_SUCCESS)
    {
      cairo_surface_destroy (surface);
      fr_fail (error, FR_ERROR_OUTPUT, _ ("The picture is too large to be drawn."));
      return NULL;
    }

  int height = cairo_image_surface_get_height (surface);
  gsize stride = (gsize) cairo_image_surface_get_stride (surface);
  g_autoptr (GBytes) pixels =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, surface);
  return gdk_memory_texture_new (cairo_image_surface_get_width (surface), height, GDK_MEMORY_DEFAULT, pixels,
                                 stride);
}

GdkTexture *
fr_picture_of_drawing (const FrDrawing *drawing, double scale, GError **error)
{
  cairo_t *cr = fr_picture_begin (fr_drawing_get_width (drawing), fr_drawing_get_height (drawing), scale);
  if (fr_drawing_paint (drawing, cr, error))
    return fr_picture_end (cr, error);
  cairo_destroy (cr);
  return NULL;
}
