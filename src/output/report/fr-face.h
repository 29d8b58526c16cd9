/* The report's styles of type.  The PDF is set from this table, and the Word file's styles are made from it.
 */
#pragma once

#include "fr-lettering.h"

#define FR_REPORT_FONT "Arial"
#define FR_REPORT_ACCENT 0x17466e
#define FR_REPORT_RULE 0xc5ced6

/* In points. */
#define FR_BOX_PADDING 7.0 /* around a paragraph that has a fill */
#define FR_CELL_PADDING_X 4.5
#define FR_CELL_PADDING_Y 2.0
#define FR_APPENDIX_HANG 104.0 /* room for "Appendix A" before its title */
#define FR_RULE_WIDTH 0.5
#define FR_TABLE_GAP 12.0   /* below a table */
#define FR_FIGURE_GAP 6.0   /* above a figure */
#define FR_HEADING_RULE 3.0 /* from a heading to its rule */

typedef enum
{
  FR_FACE_BODY,
  FR_FACE_FIRM,
  FR_FACE_TITLE,
  FR_FACE_SUBTITLE,
  FR_FACE_SITE,
  FR_FACE_HEADING,
  FR_FACE_SUBHEADING,
  FR_FACE_CONTENTS, /* headings that are not in the contents themselves */
  FR_FACE_SUBCONTENTS,
  FR_FACE_ENTRY,
  FR_FACE_SUBENTRY,
  FR_FACE_FINDING,
  FR_FACE_FAILURE,
  FR_FACE_NOTE,
  FR_FACE_ITEM,
  FR_FACE_REFERENCE,
  FR_FACE_CAPTION,
  FR_FACE_REMARK,
  FR_FACE_MARGIN,
  FR_FACE_CELL, /* from here on, the rows of tables */
  FR_FACE_HEAD,
  FR_FACE_STRONG,
  FR_FACE_GROUP, /* its first cell spans the table */
  FR_FACE_FORM,
  FR_FACE_SIGN,
  FR_FACE_KEY,
  FR_FACE_KEY_LABEL,
  FR_FACES
} FrFaceId;

typedef struct
{
  const char *id, *name; /* of its style in Word */
  double size, leading;
  double before, after; /* between paragraphs the larger one holds; in a cell they add to the padding */
  guint32 colour;       /* 0xRRGGBB */
  gboolean bold;
  double hang;  /* the indent of all lines but a paragraph's first, or of the text after its label */
  guint32 fill; /* 0 for none */
  guint32 rule; /* at the left of a filled paragraph, and under anything else; 0 for none */
} FrFace;

extern const FrFace fr_faces[FR_FACES];

/* `scale` multiplies the size.  A negative `width` keeps the text on one line. */
void fr_face_set_text (PangoLayout *layout, FrFaceId face, double scale, const char *text, double width);

double fr_face_measure (PangoLayout *layout, FrFaceId face, const char *text);

/* A copy that is valid, on one line, and safe in XML.  NULL gives NULL. */
char *fr_face_clean_text (const char *text);
