#include "fr-figure-export.h"

#include "fr-file.h"
#include "fr-number.h"
#include "fr-panel.h"
#include "fr-text.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo-svg.h>
#include <string.h>

#define MOST_PIXELS 2e8
#define LONGEST_SIDE 32767 /* cairo's limit */
#define PNG_HEADER_SIZE 33 /* the signature, and the chunk that must come first */

const FrChoice fr_figure_formats[] = { { "pdf", N_ ("PDF document") },
                                       { "svg", N_ ("SVG drawing") },
                                       { "eps", N_ ("Encapsulated PostScript") },
                                       { "png", N_ ("PNG image") },
                                       { NULL } };

gboolean
fr_figure_format_from_path (const char *path, FrFigureFormat *format, GError **error)
{
  const char *dot = strrchr (path, '.');
  for (guint i = 0; dot && fr_figure_formats[i].id; i++)
    if (g_ascii_strcasecmp (dot + 1, fr_figure_formats[i].id) == 0)
      {
        *format = i;
        return TRUE;
      }
  g_autofree char *name = g_filename_display_name (path);
  return fr_fail (error, FR_ERROR_SETTING,
                  _ ("%s: the name of a figure's file must end in .pdf, .svg, .eps or .png."), name);
}

static cairo_status_t
append (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static guint32
get_crc (const guint8 *data, gsize length)
{
  guint32 crc = 0xffffffff;
  for (gsize i = 0; i < length; i++)
    {
      crc ^= data[i];
      for (int bit = 0; bit < 8; bit++)
        crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    }
  return ~crc;
}

/* Cairo stores no resolution, so a word processor would not know the size.  This adds PNG's pHYs chunk. */
static void
state_resolution (GByteArray *png, double dpi)
{
  guint8 chunk[21] = { 0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1 };
  guint32 per_metre = GUINT32_TO_BE ((guint32) lround (dpi / 0.0254));
  memcpy (chunk + 8, &per_metre, 4);
  memcpy (chunk + 12, &per_metre, 4);
  guint32 crc = GUINT32_TO_BE (get_crc (chunk + 4, 13));
  memcpy (chunk + 17, &crc, 4);

  guint rest = png->len - PNG_HEADER_SIZE;
  g_byte_array_set_size (png, png->len + sizeof chunk);
  memmove (png->data + PNG_HEADER_SIZE + sizeof chunk, png->data + PNG_HEADER_SIZE, rest);
  memcpy (png->data + PNG_HEADER_SIZE, chunk, sizeof chunk);
}

static cairo_surface_t *
create_image (const FrDrawing *self, GError **error)
{
  double width = fr_drawing_get_width (self), height = fr_drawing_get_height (self);
  double across = fmax (round (width * self->style->dpi / 72), 1),
         down = fmax (round (height * self->style->dpi / 72), 1);
  if (across * down > MOST_PIXELS || fmax (across, down) > LONGEST_SIDE)
    {
      fr_fail (error, FR_ERROR_SETTING,
               _ ("An image of %s by %s pixels is too large. Lower its resolution or its size."),
               FR_NUMBER (across), FR_NUMBER (down));
      return NULL;
    }
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) across, (int) down);
  cairo_surface_set_device_scale (surface, across / width, down / height);
  return surface;
}

static cairo_surface_t *
create_surface (const FrDrawing *self, FrFigureFormat format, GByteArray *bytes, GError **error)
{
  double width = fr_drawing_get_width (self), height = fr_drawing_get_height (self);
  g_autofree char *title = fr_text_clean (self->style->title ? self->style->title : self->figure->title);
  cairo_surface_t *surface;
  switch (format)
    {
    case FR_FIGURE_PDF:
      surface = cairo_pdf_surface_create_for_stream (append, bytes, width, height);
      cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Freshet " FR_VERSION);
      if (title)
        cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
      return surface;
    case FR_FIGURE_SVG:
      surface = cairo_svg_surface_create_for_stream (append, bytes, width, height);
      cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PT);
      return surface;
    case FR_FIGURE_EPS:
      {
        /* The plain bounding box is in whole points, and the figure hangs from its top. */
        g_autofree char *box = g_strdup_printf (
            "%%%%HiResBoundingBox: 0 %s %s %s", FR_ASCII (round ((ceil (height) - height) * 1e3) / 1e3),
            FR_ASCII (round (width * 1e3) / 1e3), FR_ASCII (ceil (height)));
        surface = cairo_ps_surface_create_for_stream (append, bytes, width, height);
        cairo_ps_surface_set_eps (surface, TRUE);
        cairo_ps_surface_dsc_comment (surface, box);
        return surface;
      }
    default:
      return create_image (self, error);
    }
}

GBytes *
fr_drawing_to_bytes (const FrDrawing *self, FrFigureFormat format, GError **error)
{
  if (self->count < self->figure->plots->len)
    {
      fr_fail (error, FR_ERROR_SETTING, _ ("The figure does not fit this size. Make it larger."));
      return NULL;
    }
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface = create_surface (self, format, bytes, error);
  if (!surface)
    return NULL;

  cairo_t *cr = cairo_create (surface);
  gboolean painted = fr_drawing_paint (self, cr, error);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (format == FR_FIGURE_PNG && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, append, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (painted && status != CAIRO_STATUS_SUCCESS)
    painted = fr_fail (error, FR_ERROR_OUTPUT, _ ("The figure cannot be drawn: %s"),
                       cairo_status_to_string (status));
  if (painted && format == FR_FIGURE_PNG)
    state_resolution (bytes, self->style->dpi);
  return painted ? g_byte_array_free_to_bytes (g_steal_pointer (&bytes)) : NULL;
}

gboolean
fr_figure_export (const FrFigure *figure, const FrFigureStyle *style, const char *path, GError **error)
{
  FrFigureFormat format = FR_FIGURE_PDF;
  if (!fr_figure_format_from_path (path, &format, error))
    return FALSE;
  g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
  g_autoptr (GBytes) bytes = fr_drawing_to_bytes (drawing, format, error);
  return bytes && fr_file_write (path, bytes, error);
}
