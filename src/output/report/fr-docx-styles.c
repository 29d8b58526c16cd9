/* The styles and lists of the Word file. */
#include "fr-docx.h"
#include "fr-measure.h"

static void
write_border (GString *xml, const char *side, double width, double space, guint32 colour)
{
  fr_docx_append (xml, "<w:%s w:val='single' w:sz='%ld' w:space='%ld' w:color='%06X'/>", side,
                  lround (8 * width), lround (space), colour);
}

/* Word pads a paragraph only inside a border. */
static void
write_frame (const FrFace *face, GString *xml)
{
  g_string_append (xml, "<w:pBdr>");
  if (face->fill)
    {
      write_border (xml, "top", 1, FR_BOX_PADDING - 1, face->fill);
      write_border (xml, "left", 2.5, FR_BOX_PADDING + 1, face->rule);
      write_border (xml, "bottom", 1, FR_BOX_PADDING - 1, face->fill);
      write_border (xml, "right", 1, FR_BOX_PADDING - 1, face->fill);
    }
  else
    write_border (xml, "bottom", face->size / 20, FR_HEADING_RULE, face->rule);
  g_string_append (xml, "</w:pBdr>");
  if (face->fill)
    fr_docx_append (xml, "<w:shd w:val='clear' w:color='auto' w:fill='%06X'/>", face->fill);
}

static void
write_face (const FrContent *content, FrFaceId id, GString *xml)
{
  const FrFace *face = &fr_faces[id];
  gboolean heading = id >= FR_FACE_HEADING && id <= FR_FACE_SUBCONTENTS, cell = id >= FR_FACE_CELL;
  gboolean entry = id == FR_FACE_ENTRY || id == FR_FACE_SUBENTRY;

  fr_docx_append (
      xml, "<w:style w:type='paragraph' w:styleId='%s'><w:name w:val='%s'/><w:basedOn w:val='Normal'/>",
      face->id, face->name);
  g_string_append (xml, heading ? "<w:next w:val='BodyText'/><w:qFormat/><w:pPr><w:keepNext/>"
                                : "<w:qFormat/><w:pPr>");
  if (!cell && (face->fill || id == FR_FACE_REMARK))
    g_string_append (xml, "<w:keepLines/>");
  if (id == FR_FACE_HEADING)
    fr_docx_append (xml, "<w:numPr><w:numId w:val='%d'/></w:numPr>", FR_COUNT_SECTION);
  if (!cell && face->rule)
    write_frame (face, xml);
  if (entry || id == FR_FACE_MARGIN)
    fr_docx_append (xml, "<w:tabs><w:tab w:val='right' w:leader='%s' w:pos='%d'/></w:tabs>",
                    entry ? "dot" : "none", fr_twips (content->text_width));
  fr_docx_append (xml, "<w:spacing w:before='%d' w:after='%d' w:line='%d' w:lineRule='atLeast'/>",
                  fr_twips (face->before), fr_twips (face->after), fr_twips (face->leading));
  if (!cell && face->fill)
    fr_docx_append (xml, "<w:ind w:left='%d' w:right='%d'/>", fr_twips (1.5 * FR_BOX_PADDING),
                    fr_twips (FR_BOX_PADDING));
  else if (face->hang > 0)
    fr_docx_append (xml, "<w:ind w:left='%d' w:hanging='%d'/>", fr_twips (face->hang), fr_twips (face->hang));
  if (id == FR_FACE_HEADING || id == FR_FACE_SUBHEADING)
    fr_docx_append (xml, "<w:outlineLvl w:val='%d'/>", (int) (id - FR_FACE_HEADING));
  g_string_append (xml, face->bold ? "</w:pPr><w:rPr><w:b/>" : "</w:pPr><w:rPr>");
  fr_docx_append (xml, "<w:color w:val='%06X'/><w:sz w:val='%ld'/></w:rPr></w:style>", face->colour,
                  lround (2 * face->size));
}

static void
write_table_styles (GString *xml)
{
  g_string_append (
      xml,
      "<w:style w:type='table' w:default='1' w:styleId='TableNormal'><w:name w:val='Normal Table'/></w:style>"
      "<w:style w:type='table' w:customStyle='1' w:styleId='ReportTable'><w:name w:val='Report Table'/>"
      "<w:basedOn w:val='TableNormal'/><w:tblPr><w:tblBorders>");
  write_border (xml, "bottom", FR_RULE_WIDTH, 0, FR_REPORT_RULE);
  write_border (xml, "insideH", FR_RULE_WIDTH, 0, FR_REPORT_RULE);
  fr_docx_append (xml,
                  "</w:tblBorders><w:tblCellMar><w:top w:w='%d' w:type='dxa'/><w:left w:w='%d' w:type='dxa'/>"
                  "<w:bottom w:w='%d' w:type='dxa'/><w:right w:w='%d' w:type='dxa'/></w:tblCellMar></w:tblPr>"
                  "<w:tblStylePr w:type='firstRow'><w:tcPr><w:shd w:val='clear' w:color='auto' "
                  "w:fill='%06X'/></w:tcPr></w:tblStylePr></w:style>",
                  fr_twips (FR_CELL_PADDING_Y), fr_twips (FR_CELL_PADDING_X), fr_twips (FR_CELL_PADDING_Y),
                  fr_twips (FR_CELL_PADDING_X), fr_faces[FR_FACE_HEAD].fill);
}

void
fr_docx_write_styles (const FrContent *content, GString *xml)
{
  /* Translators: the tag of your language, by which Word checks the spelling of the report. */
  const char *language = _ ("en-GB");
  fr_docx_append (xml,
                  "<w:styles" FR_DOCX_NAMESPACES "><w:docDefaults><w:rPrDefault><w:rPr>"
                  "<w:rFonts w:ascii='" FR_REPORT_FONT "' w:hAnsi='" FR_REPORT_FONT "' w:cs='" FR_REPORT_FONT
                  "'/>"
                  "<w:sz w:val='20'/><w:lang w:val='%s'/></w:rPr></w:rPrDefault></w:docDefaults>"
                  "<w:style w:type='paragraph' w:default='1' w:styleId='Normal'><w:name "
                  "w:val='Normal'/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>"
                  "<w:style w:type='paragraph' w:customStyle='1' w:styleId='Figure'><w:name "
                  "w:val='Figure'/><w:basedOn w:val='Normal'/>"
                  "<w:pPr><w:keepNext/><w:spacing w:before='%d'/><w:jc w:val='center'/></w:pPr></w:style>"
                  "<w:style w:type='character' w:styleId='Strong'><w:name "
                  "w:val='Strong'/><w:rPr><w:b/></w:rPr></w:style>",
                  language, fr_twips (FR_FIGURE_GAP));
  for (FrFaceId id = 0; id < FR_FACES; id++)
    write_face (content, id, xml);
  write_table_styles (xml);
  g_string_append (xml, "</w:styles>");
}

void
fr_docx_write_numbering (const FrContent *content G_GNUC_UNUSED, GString *xml)
{
  static const struct
  {
    FrCount count;
    FrFaceId face;
    const char *format, *text;
  } lists[] = {
    { FR_COUNT_SECTION, FR_FACE_HEADING, "decimal", "%1" },
    { FR_COUNT_APPENDIX, FR_FACE_HEADING, "upperLetter", "%1" },
    { FR_COUNT_WARNING, FR_FACE_ITEM, "decimal", "%1." },
    { FR_COUNT_BULLET, FR_FACE_ITEM, "bullet", "•" },
  };

  g_string_append (xml, "<w:numbering" FR_DOCX_NAMESPACES ">");
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      gboolean appendix = lists[i].count == FR_COUNT_APPENDIX;
      int hang = fr_twips (appendix ? FR_APPENDIX_HANG : fr_faces[lists[i].face].hang);
      g_autofree char *text =
          appendix ? g_strdup_printf (_ ("Appendix\u00a0%s"), lists[i].text) : g_strdup (lists[i].text);
      fr_docx_append (
          xml,
          "<w:abstractNum w:abstractNumId='%d'><w:lvl w:ilvl='0'><w:start w:val='1'/><w:numFmt w:val='%s'/>",
          (int) lists[i].count, lists[i].format);
      if (lists[i].count == FR_COUNT_SECTION)
        fr_docx_append (xml, "<w:pStyle w:val='%s'/>", fr_faces[FR_FACE_HEADING].id);
      fr_docx_append (xml,
                      "<w:lvlText w:val='%s'/><w:lvlJc w:val='left'/><w:pPr><w:ind w:left='%d' "
                      "w:hanging='%d'/></w:pPr></w:lvl></w:abstractNum>",
                      text, hang, hang);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    fr_docx_append (xml, "<w:num w:numId='%d'><w:abstractNumId w:val='%d'/></w:num>", (int) lists[i].count,
                    (int) lists[i].count);
  g_string_append (xml, "</w:numbering>");
}
