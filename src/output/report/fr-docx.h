/* The parts of a Word file, in the WordprocessingML of ECMA-376. */
#pragma once

#include "fr-content.h"

#define FR_XML_HEAD "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n"
#define FR_OOXML "http://schemas.openxmlformats.org/"
#define FR_DOCX_NAMESPACES                                                                                   \
  " xmlns:w='" FR_OOXML "wordprocessingml/2006/main' xmlns:r='" FR_OOXML "officeDocument/2006/"              \
  "relationships'"

/* Word counts in twentieths of a point. */
static inline int
fr_twips (double points)
{
  return (int) lround (20 * points);
}

/* Like g_string_append_printf, but every string among the arguments is escaped. */
void fr_docx_append (GString *xml, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* A picture is the relationship "image" and its block's id; the margins are "header" and "footer". */
void fr_docx_write_body (const FrContent *content, GString *xml);
void fr_docx_write_header (const FrContent *content, GString *xml);
void fr_docx_write_footer (const FrContent *content, GString *xml);
void fr_docx_write_styles (const FrContent *content, GString *xml);

/* Each FrCount that Word numbers by itself is the list of that number. */
void fr_docx_write_numbering (const FrContent *content, GString *xml);

void fr_docx_write_table (const FrListing *listing, GString *xml);
