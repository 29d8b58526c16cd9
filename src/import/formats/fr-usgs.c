#include "fr-usgs.h"

#include <string.h>

void
fr_usgs_mark (FrPeak *peak)
{
  static const struct
  {
    const char *codes;
    FrPeakFlags flag;
  } meanings[] = { { "3", FR_PEAK_DAM_FAILURE },
                   { "4", FR_PEAK_LESS_THAN },
                   { "56C", FR_PEAK_REGULATED },
                   { "7", FR_PEAK_HISTORIC },
                   { "8", FR_PEAK_GREATER_THAN } };
  for (gsize i = 0; i < G_N_ELEMENTS (meanings); i++)
    if (strpbrk (peak->codes, meanings[i].codes))
      peak->flags |= meanings[i].flag;
}

static guint
count_code (const FrRecord *record, char code)
{
  guint count = 0;
  for (guint i = 0; i < record->peaks->len; i++)
    count += strchr (g_array_index (record->peaks, FrPeak, i).codes, code) != NULL;
  return count;
}

void
fr_usgs_warn_of_codes (FrRecord *record)
{
  guint chance = count_code (record, 'O'), means = count_code (record, '1');
  if (chance)
    fr_warn (
        record->warnings, "opportunistic_peaks",
        ngettext (
            "%u peak has the code O: it was measured by chance, outside systematic gauging. Consider "
            "excluding its year.",
            "%u peaks have the code O: they were measured by chance, outside systematic gauging. Consider "
            "excluding their years.",
            chance),
        chance);
  if (means)
    fr_warn (
        record->warnings, "daily_mean_peaks",
        ngettext ("%u peak has the code 1: it is a daily mean, which understates the instantaneous peak.",
                  "%u peaks have the code 1: they are daily means, which understate instantaneous peaks.",
                  means),
        means);
}

void
fr_usgs_name_stations (const FrPlan *plan)
{
  const GPtrArray *lines = plan->layout->preamble;
  for (guint i = 0; i < lines->len; i++)
    {
      const char *text = ((const FrLine *) lines->pdata[i])->text;
      const char *number = text + strspn (text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
      number += strspn (number, " ");
      g_autofree char *station = g_strndup (number, strspn (number, "0123456789"));
      FrGaugeDraft *gauge =
          number > text && *station ? g_hash_table_lookup (plan->reading->by_station, station) : NULL;
      if (gauge && !gauge->record->name)
        fr_set_text (&gauge->record->name, number + strlen (station));
    }
}
