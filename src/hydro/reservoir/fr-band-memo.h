/* Remembers bands that were read from thousands of draws, so that tables and figures do not read them again.
 * Any thread may use it. */
#pragma once

#include <glib.h>

typedef struct
{
  double lower, upper;
} FrBand;

/* All zeros is empty. */
typedef struct
{
  GMutex mutex;
  GArray *entries;
} FrBandMemo;

/* FALSE if there is none for this chance and confidence. */
gboolean fr_band_memo_find (FrBandMemo *self, double aep, double confidence, FrBand *band);
void fr_band_memo_add (FrBandMemo *self, double aep, double confidence, FrBand band);
void fr_band_memo_clear (FrBandMemo *self);
