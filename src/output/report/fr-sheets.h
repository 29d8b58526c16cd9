/* The report's content, broken into sheets of paper. */
#pragma once

#include "fr-content.h"

/* Lines of a paragraph, a row of a table, or a whole picture. */
typedef struct
{
  const FrBlock *block;
  double top, height;
  guint first,
      count; /* lines; of a table, the row and 1, or a count of 0 for the line that says it continues */
} FrPiece;

/* A GArray of FrPiece for each page.  It notes each block's place in it, and to fill pages it may shrink a
 * figure a little, or let what follows a figure or a table in its section go before it. */
GPtrArray *fr_sheets_typeset (FrContent *content);

/* Fails only if figures cannot be painted at all. */
gboolean fr_sheets_paint (const GPtrArray *sheets, const FrContent *content, guint page, cairo_t *cr,
                          GError **error);
