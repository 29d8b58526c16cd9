#include "fr-band-memo.h"

#define MOST 1000

typedef struct
{
  double aep, confidence;
  FrBand band;
} Entry;

gboolean
fr_band_memo_find (FrBandMemo *self, double aep, double confidence, FrBand *band)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  for (guint i = 0; self->entries && i < self->entries->len; i++)
    {
      const Entry *entry = &g_array_index (self->entries, Entry, i);
      if (entry->aep == aep && entry->confidence == confidence)
        {
          *band = entry->band;
          return TRUE;
        }
    }
  return FALSE;
}

void
fr_band_memo_add (FrBandMemo *self, double aep, double confidence, FrBand band)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  Entry entry = { aep, confidence, band };
  if (!self->entries)
    self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  if (self->entries->len == MOST)
    g_array_remove_index (self->entries, 0);
  g_array_append_val (self->entries, entry);
}

void
fr_band_memo_clear (FrBandMemo *self)
{
  g_clear_pointer (&self->entries, g_array_unref);
}
