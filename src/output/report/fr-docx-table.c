/* A table of the Word file. */
#include "fr-docx.h"
#include "fr-measure.h"

static void
write_cell (const FrListing *listing, guint r, guint c, GString *xml)
{
  const FrListingRow *row = fr_listing_get_row (listing, r);
  const FrListingColumn *column = &listing->columns[c];
  const FrFace *face = &fr_faces[row->face];
  gboolean group = row->face == FR_FACE_GROUP, head = row->face == FR_FACE_HEAD, bare = !face->rule && !head;

  if (group)
    fr_docx_append (xml, "<w:tc><w:tcPr><w:gridSpan w:val='%u'/>", listing->width);
  else
    fr_docx_append (xml, "<w:tc><w:tcPr><w:tcW w:w='%d' w:type='dxa'/>", fr_twips (column->width));
  if (column->panel)
    fr_docx_append (xml, "<w:tcBorders><w:left w:val='single' w:sz='8' w:color='%06X'/></w:tcBorders>",
                    FR_REPORT_RULE);
  else if (bare || row->face == FR_FACE_KEY)
    fr_docx_append (xml, "<w:tcBorders><w:%s w:val='nil'/></w:tcBorders>", bare ? "bottom" : "top");

  /* The fill of the heading is in the table's style too, but white text must not depend on that. */
  if (face->fill)
    fr_docx_append (xml, "<w:shd w:val='clear' w:color='auto' w:fill='%06X'/>", face->fill);
  g_string_append (xml, head ? "<w:vAlign w:val='bottom'/></w:tcPr>" : "</w:tcPr>");

  fr_docx_append (xml, "<w:p><w:pPr><w:pStyle w:val='%s'/>", face->id);
  if (r + 1 < listing->rows->len
      && (r < FR_LEAST_ROWS || r + FR_LEAST_ROWS >= listing->rows->len || group
          || fr_listing_is_short (listing)))
    g_string_append (xml, "<w:keepNext/>");
  if (fr_listing_get_inset (listing, c) > 0)
    fr_docx_append (xml, "<w:ind w:left='%d'/>", fr_twips (fr_listing_get_inset (listing, c)));
  g_string_append (xml, column->right && !group ? "<w:jc w:val='right'/></w:pPr><w:r>" : "</w:pPr><w:r>");
  if (listing->scale < 1)
    fr_docx_append (xml, "<w:rPr><w:sz w:val='%d'/></w:rPr>", (int) (2 * face->size * listing->scale));
  g_auto (GStrv) lines = g_strsplit (row->cells[c], "\n", 0);
  for (char **line = lines; *line; line++)
    fr_docx_append (
        xml, line[1] ? "<w:t xml:space='preserve'>%s</w:t><w:br/>" : "<w:t xml:space='preserve'>%s</w:t>",
        *line);
  g_string_append (xml, "</w:r></w:p></w:tc>");
}

void
fr_docx_write_table (const FrListing *listing, GString *xml)
{
  gboolean headed = fr_listing_get_row (listing, 0)->face == FR_FACE_HEAD;
  fr_docx_append (xml,
                  "<w:tbl><w:tblPr><w:tblStyle w:val='ReportTable'/><w:tblW w:w='5000' "
                  "w:type='pct'/><w:tblLayout w:type='fixed'/>"
                  "<w:tblLook w:val='%s' w:firstRow='%d' w:noHBand='1' w:noVBand='1'/></w:tblPr><w:tblGrid>",
                  headed ? "0620" : "0600", headed);
  for (guint c = 0; c < listing->width; c++)
    fr_docx_append (xml, "<w:gridCol w:w='%d'/>", fr_twips (listing->columns[c].width));
  g_string_append (xml, "</w:tblGrid>");

  for (guint r = 0; r < listing->rows->len; r++)
    {
      g_string_append (xml, r == 0 && headed ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
                                             : "<w:tr><w:trPr><w:cantSplit/></w:trPr>");
      for (guint c = 0; c < (fr_listing_get_row (listing, r)->face == FR_FACE_GROUP ? 1 : listing->width);
           c++)
        write_cell (listing, r, c, xml);
      g_string_append (xml, "</w:tr>\n");
    }
  g_string_append (xml, "</w:tbl>\n");
}
