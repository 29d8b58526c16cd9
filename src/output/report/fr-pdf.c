/* The report as a PDF file, with bookmarks and links. */
#include "fr-measure.h"
#include "fr-report-private.h"
#include "fr-sheets.h"

#include <cairo-pdf.h>

static cairo_status_t
append (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static void
tag (cairo_t *cr, const char *name, char *attributes)
{
  cairo_tag_begin (cr, name, attributes);
  cairo_tag_end (cr, name);
  g_free (attributes);
}

static void
add_link (cairo_t *cr, const FrBlock *target, double x, double y, double width, double height)
{
  tag (cr, CAIRO_TAG_LINK,
       g_strdup_printf ("dest='b%u' rect=[%.0f %.0f %.0f %.0f]", target->id, x, y, width, height));
}

static void
link_spans (cairo_t *cr, const FrPiece *piece, const FrContent *content, PangoLayout *layout)
{
  const FrBlock *block = piece->block;
  const FrFace *face = &fr_faces[block->face];
  double left = FR_PAGE_MARGIN + fr_block_set_text (block, layout, content->text_width);
  for (guint i = 0; i < block->spans->len; i++)
    {
      const FrSpan *span = &g_array_index (block->spans, FrSpan, i);
      int line, start, end;
      pango_layout_index_to_line_x (layout, (int) span->start, FALSE, &line, &start);
      pango_layout_index_to_line_x (layout, (int) span->end - 1, TRUE, NULL, &end);
      line -= (int) piece->first;
      if (span->target && line >= 0 && line < (int) piece->count && end > start)
        add_link (cr, span->target, left + pango_units_to_double (start),
                  piece->top + line * face->leading + (face->fill ? FR_BOX_PADDING : 0),
                  pango_units_to_double (end - start), face->leading);
    }
}

static void
add_links (cairo_t *cr, const GArray *pieces, const FrContent *content, PangoLayout *layout)
{
  for (guint i = 0; i < pieces->len; i++)
    {
      const FrPiece *piece = &g_array_index (pieces, FrPiece, i);
      const FrBlock *block = piece->block;
      if (block->kind != FR_BLOCK_TEXT)
        continue;
      if (block->name && piece->first == 0)
        tag (cr, CAIRO_TAG_DEST,
             g_strdup_printf ("name='b%u' x=0 y=%.0f", block->id, block->top - FR_TABLE_GAP));
      if (block->target)
        add_link (cr, block->target, FR_PAGE_MARGIN, piece->top, content->text_width, piece->height);
      if (block->spans->len)
        link_spans (cr, piece, content, layout);
    }
}

static void
add_bookmarks (cairo_surface_t *surface, const FrContent *content)
{
  int section = CAIRO_PDF_OUTLINE_ROOT;
  for (guint i = 0; i < content->blocks->len; i++)
    {
      const FrBlock *block = fr_content_get (content, i);
      if (!block->name)
        continue;
      gboolean heading = block->face == FR_FACE_HEADING;
      g_autofree char *text =
          heading ? g_strdup_printf ("%s %s", block->label, block->text) : g_strdup (block->text);
      g_autofree char *link = g_strdup_printf ("dest='b%u'", block->id);
      int id =
          cairo_pdf_surface_add_outline (surface, heading ? CAIRO_PDF_OUTLINE_ROOT : section, text, link, 0);
      section = heading ? id : section;
    }
}

GBytes *
fr_report_write_pdf (const FrReport *self, FrJob *job, GError **error)
{
  const FrContent *content = self->content;
  g_autoptr (GByteArray) file = g_byte_array_new ();
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (append, file, content->page_width, content->page_height);
  cairo_t *cr = cairo_create (surface);
  gboolean good = TRUE;

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, content->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Freshet " FR_VERSION);
  if (content->author)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_AUTHOR, content->author);
  for (guint page = 0; good && page < self->sheets->len; page++)
    {
      fr_job_report (job, (double) page / self->sheets->len);
      good = fr_job_check (job, error) && fr_sheets_paint (self->sheets, content, page, cr, error);
      add_links (cr, self->sheets->pdata[page], content, layout);
      cairo_show_page (cr);
    }
  if (good)
    add_bookmarks (surface, content);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  status = status ? status : cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (good && status)
    good = fr_fail (error, FR_ERROR_OUTPUT, _ ("The PDF file cannot be made: %s"),
                    cairo_status_to_string (status));
  return good ? g_byte_array_free_to_bytes (g_steal_pointer (&file)) : NULL;
}
