#include "fr-face.h"

#include "fr-text.h"

#define INK 0x1a1a1a
#define GREY 0x59636d
#define WHITE 0xffffff
#define ACCENT FR_REPORT_ACCENT
#define RULE FR_REPORT_RULE
#define TINT 0xe9f1f8

const FrFace fr_faces[FR_FACES] = {
  [FR_FACE_BODY] = { "BodyText", "Body Text", 10, 14, 0, 7, INK },
  [FR_FACE_FIRM] = { "Firm", "Firm", 13, 17, 8, 0, GREY, TRUE },
  [FR_FACE_TITLE] = { "Title", "Title", 30, 40, 14, 14, ACCENT, TRUE, .rule = ACCENT },
  [FR_FACE_SUBTITLE] = { "Subtitle", "Subtitle", 18, 23, 0, 6, INK },
  [FR_FACE_SITE] = { "Site", "Site", 12, 16, 0, 14, GREY },
  [FR_FACE_HEADING] = { "Heading1", "heading 1", 15, 19, 22, 10, ACCENT, TRUE, 30, .rule = ACCENT },
  [FR_FACE_SUBHEADING] = { "Heading2", "heading 2", 11, 15, 10, 5, ACCENT, TRUE },
  [FR_FACE_CONTENTS] = { "TOCHeading", "TOC Heading", 15, 19, 22, 10, ACCENT, TRUE, .rule = ACCENT },
  [FR_FACE_SUBCONTENTS] = { "ListHeading", "List Heading", 11, 15, 14, 5, ACCENT, TRUE },
  [FR_FACE_ENTRY] = { "TOC1", "toc 1", 10, 14, 0, 2.5, INK, .hang = 26 },
  [FR_FACE_SUBENTRY] = { "TableofFigures", "table of figures", 9, 12, 0, 1, INK, .hang = 48 },
  [FR_FACE_FINDING] = { "Finding", "Finding", 10.5, 14.5, 4, 10, ACCENT, TRUE, .fill = TINT, .rule = ACCENT },
  [FR_FACE_FAILURE] = { "Failure", "Failure", 10, 14, 4, 10, INK, .fill = 0xfdf0e3, .rule = 0xc05600 },
  [FR_FACE_NOTE] = { "Note", "Note", 10, 14, 0, 7, INK },
  [FR_FACE_ITEM] = { "List", "List", 10, 14, 0, 4, INK, .hang = 20 },
  [FR_FACE_REFERENCE] = { "Bibliography", "Bibliography", 9, 12.5, 0, 4, INK, .hang = 18 },
  [FR_FACE_CAPTION] = { "Caption", "caption", 9, 12, 4, 3, ACCENT, TRUE },
  [FR_FACE_REMARK] = { "Remark", "Remark", 8.5, 11.5, 0, 10, GREY },
  [FR_FACE_MARGIN] = { "Header", "header", 8, 10, 0, 0, GREY },
  [FR_FACE_CELL] = { "TableText", "Table Text", 8.5, 10.5, 0, 0, INK, .rule = RULE },
  [FR_FACE_HEAD] = { "TableHeading", "Table Heading", 8.5, 10.5, 1, 1, WHITE, TRUE, .fill = ACCENT },
  [FR_FACE_STRONG] = { "TableStrong", "Table Strong", 8.5, 10.5, 0, 0, INK, TRUE, .rule = RULE },
  [FR_FACE_GROUP] = { "TableGroup", "Table Group", 8.5, 10.5, 1, 0, ACCENT, TRUE, .fill = TINT,
                      .rule = RULE },
  [FR_FACE_FORM] = { "TitleBlock", "Title Block", 10, 13, 3, 3, INK, .rule = RULE },
  [FR_FACE_SIGN] = { "Signature", "Signature", 10, 13, 17, 3, INK, .rule = GREY },
  [FR_FACE_KEY] = { "KeyFigure", "Key Figure", 15, 19, 0, 2, ACCENT, TRUE, .rule = RULE },
  [FR_FACE_KEY_LABEL] = { "KeyLabel", "Key Label", 8.5, 10.5, 0, 0, GREY },
};

void
fr_face_set_text (PangoLayout *layout, FrFaceId face, double scale, const char *text, double width)
{
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  pango_font_description_set_family_static (font, FR_REPORT_FONT ",Liberation Sans,Helvetica,sans-serif");
  pango_font_description_set_weight (font, fr_faces[face].bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, fr_faces[face].size * scale * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);

  /* With no ligature and no added hyphen, what is searched for or copied is the text itself. */
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("liga=0,kern=0"));
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  pango_layout_set_attributes (layout, attributes);

  pango_layout_set_indent (layout, 0);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_NONE);
  pango_layout_set_width (layout, width < 0 ? -1 : pango_units_from_double (width));
  pango_layout_set_text (layout, text, -1);
}

double
fr_face_measure (PangoLayout *layout, FrFaceId face, const char *text)
{
  int width;
  fr_face_set_text (layout, face, 1, text, -1);
  pango_layout_get_size (layout, &width, NULL);
  return pango_units_to_double (width);
}

char *
fr_face_clean_text (const char *text)
{
  return text ? g_strdelimit (fr_text_clean (text), "\n\t", ' ') : NULL;
}
