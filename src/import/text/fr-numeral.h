/* A number as someone wrote it, before it is known which sign is the decimal one. */
#pragma once

#include "fr-grid.h"

typedef enum
{
  FR_DECIMAL_POINT,
  FR_DECIMAL_COMMA,
  FR_DECIMAL_EITHER, /* the column mixes them, and each of its numbers can be read in only one way */
} FrDecimal;

typedef struct
{
  double value[2];   /* by FrDecimal; NaN if it cannot be read that way */
  gboolean plain;    /* digits alone, with no separator */
  FrPeakFlags bound; /* from "<" or ">" */
  const char *mark;  /* what follows it: a footnote's star, a code such as "E", or a unit; "" if nothing */
} FrNumeral;

gboolean fr_numeral_scan (const FrGridCell *cell, FrNumeral *numeral);
double fr_numeral_get (const FrNumeral *self, FrDecimal decimal);

/* NaN unless the text is a number with a decimal point. */
double fr_read_number (const char *text);

/* Also takes "1950.0", "1950,0" and "1950*". */
gboolean fr_read_whole (const FrGridCell *cell, int least, int greatest, int *value);

/* Whether a cell is empty, or holds a word for a missing value. */
gboolean fr_is_missing (const char *text);

/* Whether a cell is a number, a date or a time of day. */
gboolean fr_is_value (const FrGridCell *cell);
