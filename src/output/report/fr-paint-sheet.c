/* Paints a page of the report. */
#include "fr-measure.h"
#include "fr-sheets.h"

#define BASELINE 0.3 /* of the size of the type, below the middle of its line */
#define BAR_WIDTH 2.5

typedef struct
{
  const FrContent *content;
  PangoLayout *layout;
  cairo_t *cr;
} Painter;

static void
set_colour (cairo_t *cr, guint32 colour)
{
  cairo_set_source_rgb (cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0);
}

static void
fill (cairo_t *cr, guint32 colour, double x, double y, double width, double height)
{
  set_colour (cr, colour);
  cairo_rectangle (cr, x, y, width, height);
  cairo_fill (cr);
}

/* Shows lines of the layout, which start at `x`, or end there.  Returns the width of the last. */
static double
show_lines (const Painter *self, FrFaceId id, double x, double top, gboolean right, guint first, guint count)
{
  const FrFace *face = &fr_faces[id];
  PangoRectangle extents = { 0 };
  set_colour (self->cr, face->colour);
  for (guint i = 0; i < count; i++)
    {
      PangoLayoutLine *line = pango_layout_get_line_readonly (self->layout, (int) (first + i));
      int offset = first + i > 0 ? -pango_layout_get_indent (self->layout) : 0;
      pango_layout_line_get_extents (line, NULL, &extents);
      cairo_move_to (self->cr, x + pango_units_to_double (right ? -extents.width : offset),
                     top + (i + 0.5) * face->leading + BASELINE * face->size);
      pango_cairo_show_layout_line (self->cr, line);
    }
  return pango_units_to_double (extents.width);
}

/* One line, cut short if it is wider than `width`. */
static void
show_line (const Painter *self, FrFaceId face, const char *text, double x, double top, double width,
           gboolean right)
{
  fr_face_set_text (self->layout, face, 1, text ? text : "", width);
  pango_layout_set_ellipsize (self->layout, PANGO_ELLIPSIZE_END);
  show_lines (self, face, x, top, right, 0, 1);
}

static void
paint_page_number (const Painter *self, const FrBlock *entry, double from, double top)
{
  const FrFace *face = &fr_faces[entry->face];
  double right = FR_PAGE_MARGIN + self->content->text_width;
  g_autofree char *number = g_strdup_printf ("%u", entry->target->page + 1);
  show_line (self, entry->face, number, right, top, -1, TRUE);

  cairo_save (self->cr);
  set_colour (self->cr, fr_faces[FR_FACE_MARGIN].colour);
  cairo_set_line_width (self->cr, 0.6);
  cairo_set_dash (self->cr, (double[]){ 0.6, 2.6 }, 2, 0);
  cairo_move_to (self->cr, right - FR_PAGE_NUMBER_WIDTH + 6, top + face->leading / 2 + BASELINE * face->size);
  cairo_rel_line_to (self->cr, fmin (0, from - (right - FR_PAGE_NUMBER_WIDTH)), 0);
  cairo_stroke (self->cr);
  cairo_restore (self->cr);
}

static void
paint_text (const Painter *self, const FrPiece *piece)
{
  const FrBlock *block = piece->block;
  const FrFace *face = &fr_faces[block->face];
  double width = self->content->text_width, top = piece->top + (face->fill ? FR_BOX_PADDING : 0);

  if (face->fill)
    {
      fill (self->cr, face->fill, FR_PAGE_MARGIN, piece->top, width, piece->height);
      fill (self->cr, face->rule, FR_PAGE_MARGIN, piece->top, BAR_WIDTH, piece->height);
    }
  else if (face->rule)
    fill (self->cr, face->rule, FR_PAGE_MARGIN, piece->top + piece->height - 1, width, face->size / 20);
  if (block->label && piece->first == 0)
    show_line (self, block->face, block->label, FR_PAGE_MARGIN, top, -1, FALSE);

  double x = FR_PAGE_MARGIN + fr_block_set_text (block, self->layout, width);
  gboolean ends = (int) (piece->first + piece->count) == pango_layout_get_line_count (self->layout);
  x += show_lines (self, block->face, x, top, FALSE, piece->first, piece->count);
  if (block->target && ends)
    paint_page_number (self, block, x, top + (piece->count - 1) * face->leading);
}

static void
paint_row (const Painter *self, const FrPiece *piece)
{
  const FrListing *listing = piece->block->listing;
  const FrListingRow *row = fr_listing_get_row (listing, piece->first);
  const FrFace *face = &fr_faces[row->face];
  double x = FR_PAGE_MARGIN, bottom = piece->top + piece->height - FR_RULE_WIDTH;

  if (face->fill)
    fill (self->cr, face->fill, x, piece->top, self->content->text_width, piece->height);
  if (face->rule)
    fill (self->cr, face->rule, x, bottom, self->content->text_width, FR_RULE_WIDTH);
  for (guint c = 0; c < listing->width; c++)
    {
      const FrListingColumn *column = &listing->columns[c];
      fr_listing_set_text (listing, piece->first, c, self->layout);
      guint lines = (guint) pango_layout_get_line_count (self->layout);
      double top = row->face == FR_FACE_HEAD
                       ? bottom - FR_CELL_PADDING_Y - face->after - lines * face->leading
                       : piece->top + FR_CELL_PADDING_Y + face->before;
      gboolean right = column->right && row->face != FR_FACE_GROUP;
      show_lines (self, row->face,
                  right ? x + column->width - FR_CELL_PADDING_X
                        : x + FR_CELL_PADDING_X + fr_listing_get_inset (listing, c),
                  top, right, 0, lines);
      if (column->panel)
        fill (self->cr, FR_REPORT_RULE, x - FR_RULE_WIDTH, piece->top, 2 * FR_RULE_WIDTH, piece->height);
      x += column->width;
    }
}

static void
paint_logo (const Painter *self, const FrPiece *piece)
{
  const GdkPixbuf *image = piece->block->image;
  int width = gdk_pixbuf_get_width (image), height = gdk_pixbuf_get_height (image);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  guchar *pixels = cairo_image_surface_get_data (surface);

  for (int y = 0; pixels && y < height; y++)
    {
      const guint8 *from = gdk_pixbuf_read_pixels (image) + y * gdk_pixbuf_get_rowstride (image);
      guint32 *to = (guint32 *) (pixels + y * cairo_image_surface_get_stride (surface));
      for (int x = 0; x < width; x++, from += gdk_pixbuf_get_n_channels (image))
        to[x] = (guint32) (from[0] << 16 | from[1] << 8 | from[2]);
    }
  cairo_surface_mark_dirty (surface);
  cairo_translate (self->cr, FR_PAGE_MARGIN, piece->top);
  cairo_scale (self->cr, piece->block->width / width, piece->block->height / height);
  cairo_set_source_surface (self->cr, surface, 0, 0);
  cairo_paint (self->cr);
  cairo_surface_destroy (surface);
}

static gboolean
paint_figure (const Painter *self, const FrPiece *piece, GError **error)
{
  const FrBlock *block = piece->block;

  cairo_translate (self->cr, (self->content->page_width - block->width) / 2, piece->top);

  return fr_drawing_paint (block->drawing, self->cr, error);
}

static void
paint_margins (const Painter *self, guint page, guint pages)
{
  const FrContent *content = self->content;
  double left = FR_PAGE_MARGIN, width = content->text_width, leading = fr_faces[FR_FACE_MARGIN].leading;
  double foot = content->page_height - FR_MARGIN_TEXT - leading;
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), page + 1, pages);

  show_line (self, FR_FACE_MARGIN, content->header[0], left, FR_MARGIN_TEXT,
             (content->header[1] ? 0.62 : 1) * width, FALSE);
  show_line (self, FR_FACE_MARGIN, content->header[1], left + width, FR_MARGIN_TEXT, 0.35 * width, TRUE);
  show_line (self, FR_FACE_MARGIN, content->footer, left, foot, 0.8 * width, FALSE);
  show_line (self, FR_FACE_MARGIN, number, left + width, foot, -1, TRUE);
}

gboolean
fr_sheets_paint (const GPtrArray *sheets, const FrContent *content, guint page, cairo_t *cr, GError **error)
{
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  const Painter self = { content, layout, cr };
  const GArray *pieces = sheets->pdata[page];
  gboolean good = TRUE;

  for (guint i = 0; i < pieces->len; i++)
    {
      const FrPiece *piece = &g_array_index (pieces, FrPiece, i);
      cairo_save (cr);
      if (piece->block->kind == FR_BLOCK_TEXT)
        paint_text (&self, piece);
      else if (piece->block->kind == FR_BLOCK_LOGO)
        paint_logo (&self, piece);
      else if (piece->block->kind == FR_BLOCK_FIGURE)
        good = good && paint_figure (&self, piece, error);
      else if (piece->count)
        paint_row (&self, piece);
      else
        {
          g_autofree char *text = g_strdup_printf (_ ("%s, continued"), piece->block->target->name);
          show_line (&self, FR_FACE_CAPTION, text, FR_PAGE_MARGIN, piece->top, -1, FALSE);
        }
      cairo_restore (cr);
    }
  cairo_save (cr);
  if (page > 0)
    paint_margins (&self, page, sheets->len);
  cairo_restore (cr);
  cairo_new_path (cr);
  return good;
}
