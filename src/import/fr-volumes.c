/* Flood volumes that stand beside annual peaks. */
#include "fr-gauge.h"
#include "fr-number.h"
#include "fr-reservoir-units.h"

#define MOST_VOLUMES 5000

void
fr_gauge_add_volume (FrGaugeDraft *self, guint line, double volume)
{
  if (!self->volumes)
    self->volumes = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  if (g_hash_table_size (self->volumes) <= MOST_VOLUMES)
    g_hash_table_insert (self->volumes, GUINT_TO_POINTER (line), g_memdup2 (&volume, sizeof volume));
}

void
fr_gauge_preset_volumes (const FrGaugeDraft *self)
{
  if (!self->volumes || g_hash_table_size (self->volumes) > MOST_VOLUMES
      || self->record->peaks->len > MOST_VOLUMES)
    return;

  const FrPeak *peaks = (const FrPeak *) self->record->peaks->data;
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0, n = self->record->peaks->len; i < n;)
    {
      const FrPeak *top = &peaks[i];
      for (; i < n && peaks[i].year == top->year; i++)
        top = peaks[i].flow > top->flow ? &peaks[i] : top;
      const double *volume = g_hash_table_lookup (self->volumes, GUINT_TO_POINTER (top->line));
      if (volume)
        g_string_append_printf (text, "%s%d:%s", text->len ? "," : "", top->year, FR_ASCII (*volume));
    }

  const FrUnit *unit = self->volume_header ? fr_storage_unit_in_header (self->volume_header) : NULL;
  fr_record_add_preset (self->record, "dam.volumes", text->str);
  if (unit)
    fr_record_add_preset (self->record, "dam.volume-unit", unit->id);
}
