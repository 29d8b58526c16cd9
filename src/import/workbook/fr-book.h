/* The sheets of a workbook, written out as the text that fr-grid.h describes. */
#pragma once

#include "fr-reading.h"

typedef struct
{
  char *name;
  gboolean hidden;
  GString *text;
} FrBookSheet;

/* What a cell's number format makes of its number. */
typedef enum
{
  FR_STYLE_NUMBER,
  FR_STYLE_DATE,
  FR_STYLE_DURATION,
} FrStyle;

/* Writes into `reading->sheets`. */
typedef struct
{
  FrReading *reading;
  guint row, column; /* of the last cell, from 1 */
  gsize written, unpacked;
} FrBook;

gboolean fr_book_add_sheet (FrBook *self, const char *name, gboolean hidden, GError **error);

/* Cells go to the last sheet, by rows and from left to right.  Rows and columns count from 1. */
gboolean fr_book_put_text (FrBook *self, guint row, guint column, const char *text, GError **error);
gboolean fr_book_put_number (FrBook *self, guint row, guint column, const char *number, FrStyle style,
                             GError **error);

/* Both return FALSE. */
gboolean fr_book_fail (const FrBook *self, GError **error);
gboolean fr_book_refuse_size (const FrBook *self, GError **error);

/* The sheet that the user named, or else the only one with a table. */
const FrBookSheet *fr_book_choose (FrReading *reading, GError **error);

/* Excel's number formats: a built-in one by its number, or any by its code. */
FrStyle fr_style_from_id (guint id);
FrStyle fr_style_from_code (const char *code);
