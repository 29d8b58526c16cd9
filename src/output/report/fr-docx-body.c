/* The text of the Word file.  Numbers, cross-references and the contents are fields, so they follow the
 * user's edits. */
#include "fr-docx.h"
#include "fr-measure.h"

#include <string.h>

#define EMU 12700 /* in a point */
#define TAB "<w:r><w:tab/></w:r>"
#define FIELD_END "<w:r><w:fldChar w:fldCharType='end'/></w:r>"

static void
write_run (GString *xml, const char *text, gssize length, gboolean strong)
{
  g_autofree char *part = length < 0 ? g_strdup (text) : g_strndup (text, (gsize) length);
  if (!part || !*part)
    return;
  g_string_append (xml, strong ? "<w:r><w:rPr><w:rStyle w:val='Strong'/></w:rPr>" : "<w:r>");
  fr_docx_append (xml, "<w:t xml:space='preserve'>%s</w:t></w:r>", part);
}

static void
open_field (GString *xml, const char *instruction)
{
  fr_docx_append (xml,
                  "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> %s "
                  "</w:instrText></w:r>"
                  "<w:r><w:fldChar w:fldCharType='separate'/></w:r>",
                  instruction);
}

/* Writes `text`, in which the last `value` is the result of a field. */
static void
write_field (GString *xml, const char *instruction, const char *text, const char *value)
{
  const char *at = g_strrstr (text, value);
  write_run (xml, text, at ? at - text : -1, FALSE);
  if (!at)
    return;
  open_field (xml, instruction);
  write_run (xml, value, -1, FALSE);
  g_string_append (xml, FIELD_END);
  write_run (xml, at + strlen (value), -1, FALSE);
}

static void
write_spans (const FrBlock *block, GString *xml)
{
  guint done = 0;
  for (guint i = 0; i < block->spans->len; i++)
    {
      const FrSpan *span = &g_array_index (block->spans, FrSpan, i);
      const FrBlock *target = span->target;
      write_run (xml, block->text + done, span->start - done, FALSE);
      done = span->end;
      if (!target)
        {
          write_run (xml, block->text + span->start, span->end - span->start, TRUE);
          continue;
        }
      gboolean heading = target->face == FR_FACE_HEADING;
      g_autofree char *instruction = g_strdup_printf ("REF _Ref%u%s \\h", target->id, heading ? " \\r" : "");
      write_field (xml, instruction, target->name,
                   target->count == FR_COUNT_SECTION ? target->number : target->name);
    }
  write_run (xml, block->text + done, -1, FALSE);
}

static const char *
get_sequence (FrCount count)
{
  return count == FR_COUNT_FIGURE ? "Figure" : "Table";
}

/* A heading, or the name at the start of a caption, is what references lead to. */
static void
write_named (const FrBlock *block, GString *xml)
{
  g_autofree char *instruction = g_strdup_printf ("SEQ %s \\* ARABIC", get_sequence (block->count));
  gboolean heading = block->face == FR_FACE_HEADING;

  fr_docx_append (xml, "<w:bookmarkStart w:id='%u' w:name='_Ref%u'/>", block->id, block->id);
  if (heading)
    write_run (xml, block->text, -1, FALSE);
  else
    write_field (xml, instruction, block->name, block->number);
  fr_docx_append (xml, "<w:bookmarkEnd w:id='%u'/>", block->id);
  if (!heading)
    write_run (xml, block->text + strlen (block->name), -1, FALSE);
}

static void
write_entry (const FrBlock *block, gboolean first, gboolean last, GString *xml)
{
  const FrBlock *target = block->target;
  g_autofree char *list = block->face == FR_FACE_ENTRY
                              ? g_strdup ("TOC \\o \"1-1\" \\h \\z")
                              : g_strdup_printf ("TOC \\h \\z \\c \"%s\"", get_sequence (target->count));
  g_autofree char *instruction = g_strdup_printf ("PAGEREF _Ref%u \\h", target->id);
  g_autofree char *page = g_strdup_printf ("%u", target->page + 1);

  if (first)
    open_field (xml, list);
  fr_docx_append (xml, "<w:hyperlink w:anchor='_Ref%u'>", target->id);
  write_run (xml, block->label, -1, FALSE);
  g_string_append (xml, TAB);
  write_run (xml, block->text, -1, FALSE);
  g_string_append (xml, TAB);
  write_field (xml, instruction, page, page);
  g_string_append (xml, last ? "</w:hyperlink>" FIELD_END : "</w:hyperlink>");
}

static void
write_picture (const FrBlock *block, GString *xml)
{
  long width = lround (block->width * EMU), height = lround (block->height * EMU);
  const char *name = block->target ? block->target->text : _ ("Logo");
  fr_docx_append (
      xml,
      "<w:r><w:drawing><wp:inline distT='0' distB='0' distL='0' distR='0'><wp:extent cx='%ld' cy='%ld'/>"
      "<wp:docPr id='%u' name='Picture %u' descr='%s'/>"
      "<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect='1'/></wp:cNvGraphicFramePr>"
      "<a:graphic><a:graphicData uri='" FR_OOXML "drawingml/2006/picture'><pic:pic>"
      "<pic:nvPicPr><pic:cNvPr id='0' name='image%u.png'/><pic:cNvPicPr/></pic:nvPicPr>"
      "<pic:blipFill><a:blip r:embed='image%u'/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
      "<pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext cx='%ld' cy='%ld'/></a:xfrm>"
      "<a:prstGeom "
      "prst='rect'><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></"
      "w:drawing></w:r>",
      width, height, block->id + 1, block->id + 1, name, block->id, block->id, width, height);
}

static void
open_paragraph (const FrBlock *block, const FrBlock *previous, GString *xml)
{
  fr_docx_append (xml, "<w:p><w:pPr><w:pStyle w:val='%s'/>",
                  block->drawing ? "Figure"
                  : block->image ? "Normal"
                                 : fr_faces[block->face].id);
  if (block->keep_next)
    g_string_append (xml, "<w:keepNext/>");
  if (block->new_page)
    g_string_append (xml, "<w:pageBreakBefore/>");
  if (block->count && block->count != FR_COUNT_SECTION && block->label)
    fr_docx_append (xml, "<w:numPr><w:ilvl w:val='0'/><w:numId w:val='%d'/></w:numPr>", (int) block->count);

  /* A table has no space of its own below it, and Word keeps the space above a heading after a page break. */
  if (block->new_page || block->space > 0 || (previous && previous->kind == FR_BLOCK_TABLE))
    fr_docx_append (xml, "<w:spacing w:before='%d' w:after='%d'/>",
                    fr_twips (fr_block_get_gap (block, block->new_page ? NULL : previous)),
                    fr_twips (block->kind == FR_BLOCK_TEXT ? fr_faces[block->face].after + block->space : 0));
  g_string_append (xml, "</w:pPr>");
}

static void
write_block (const FrContent *content, guint index, GString *xml)
{
  const FrBlock *block = fr_content_get (content, index);
  const FrBlock *previous = index > 0 ? fr_content_get (content, index - 1) : NULL;
  const FrBlock *next = index + 1 < content->blocks->len ? fr_content_get (content, index + 1) : NULL;
  if (block->kind == FR_BLOCK_TABLE)
    {
      fr_docx_write_table (block->listing, xml);
      if (!next)
        g_string_append (xml, "<w:p><w:pPr><w:spacing w:line='20' w:lineRule='exact'/></w:pPr></w:p>");
      return;
    }

  open_paragraph (block, previous, xml);
  if (block->kind != FR_BLOCK_TEXT)
    write_picture (block, xml);
  else if (block->target)
    write_entry (block, !previous || previous->face != block->face, !next || next->face != block->face, xml);
  else if (block->name)
    write_named (block, xml);
  else
    write_spans (block, xml);
  g_string_append (xml, "</w:p>\n");
}

void
fr_docx_write_body (const FrContent *content, GString *xml)
{
  int margin = fr_twips (FR_PAGE_MARGIN), edge = fr_twips (FR_MARGIN_TEXT);
  g_string_append (xml, "<w:document" FR_DOCX_NAMESPACES " xmlns:wp='" FR_OOXML
                        "drawingml/2006/wordprocessingDrawing'"
                        " xmlns:a='" FR_OOXML "drawingml/2006/main' xmlns:pic='" FR_OOXML
                        "drawingml/2006/picture'><w:body>\n");
  for (guint i = 0; i < content->blocks->len; i++)
    write_block (content, i, xml);
  fr_docx_append (xml,
                  "<w:sectPr><w:headerReference w:type='default' r:id='header'/><w:footerReference "
                  "w:type='default' r:id='footer'/>"
                  "<w:pgSz w:w='%d' w:h='%d'/><w:pgMar w:top='%d' w:right='%d' w:bottom='%d' w:left='%d' "
                  "w:header='%d' w:footer='%d' w:gutter='0'/>"
                  "<w:titlePg/></w:sectPr></w:body></w:document>",
                  fr_twips (content->page_width), fr_twips (content->page_height), margin, margin, margin,
                  margin, edge, edge);
}

static void
open_margin (const char *element, const char *left, GString *xml)
{
  fr_docx_append (xml, "<w:%s" FR_DOCX_NAMESPACES "><w:p><w:pPr><w:pStyle w:val='%s'/></w:pPr>", element,
                  fr_faces[FR_FACE_MARGIN].id);
  write_run (xml, left, -1, FALSE);
  g_string_append (xml, TAB);
}

void
fr_docx_write_header (const FrContent *content, GString *xml)
{
  open_margin ("hdr", content->header[0], xml);
  write_run (xml, content->header[1], -1, FALSE);
  g_string_append (xml, "</w:p></w:hdr>");
}

void
fr_docx_write_footer (const FrContent *content, GString *xml)
{
  g_autofree char *text = g_strdup_printf (_ ("Page %u of %u"), 1, content->pages),
                  *pages = g_strdup_printf ("%u", content->pages);
  const char *rest = strchr (text, '1') + 1;
  g_autofree char *start = g_strndup (text, (gsize) (rest - text));

  open_margin ("ftr", content->footer, xml);
  write_field (xml, "PAGE", start, "1");
  write_field (xml, "NUMPAGES", rest, pages);
  g_string_append (xml, "</w:p></w:ftr>");
}
