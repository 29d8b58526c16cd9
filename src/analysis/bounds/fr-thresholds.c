#include "fr-thresholds.h"

#include "fr-number.h"
#include "fr-unit.h"

#include <math.h>

FrPeaks *
fr_thresholds_find_peaks (const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  const FrValue *excluded = fr_project_get (project, "record.exclude");
  FrWaterYear water_year = fr_project_get_water_year (project);
  if (record->kind == FR_RECORD_SERIES && fr_record_get_step (record) >= FR_DAY)
    water_year.hour = 0; /* a day is not split between years */

  g_autoptr (GArray) left_out = g_array_new (FALSE, FALSE, sizeof (FrPeriod));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  for (guint row = 0; row < excluded->rows; row++)
    {
      int year = (int) fr_value_number (excluded, row, 0);
      if (year < 1 || year > 9999 || !g_hash_table_add (seen, GINT_TO_POINTER (year)))
        continue;
      FrPeriod period = { fr_water_year_start (water_year, year),
                          fr_water_year_start (water_year, year + 1) };
      g_array_append_val (left_out, period);
    }
  return fr_peaks_find (record, fr_project_get_number (project, "record.separation"), left_out);
}

static void
offer (GArray *thresholds, const FrPeaks *peaks, double threshold, const char *unit, FrWarnings *warnings)
{
  const char *flow = FR_AMOUNT (FR_NUMBER (threshold), unit);
  guint count = (guint) fr_peaks_count_over (peaks, threshold), at = 0;
  if (threshold < peaks->floor)
    {
      fr_warn (warnings, "threshold_dropped",
               _ ("The record lists only the peaks over %s, so the threshold of %s is not used."),
               FR_AMOUNT (FR_NUMBER (peaks->floor), unit), flow);
      return;
    }
  if (count < FR_FEWEST_PEAKS)
    {
      fr_warn (warnings, "threshold_dropped",
               ngettext ("The threshold of %s is not used: %u peak exceeds it, and a fit needs 10.",
                         "The threshold of %s is not used: %u peaks exceed it, and a fit needs 10.", count),
               flow, count);
      return;
    }
  if (count > FR_MOST_PEAKS)
    {
      fr_warn (warnings, "threshold_dropped",
               _ ("The threshold of %s is not used: %s peaks exceed it, and the limit is %s."), flow,
               FR_NUMBER (count), FR_NUMBER (FR_MOST_PEAKS));
      return;
    }

  while (at < thresholds->len && g_array_index (thresholds, double, at) > threshold)
    at++;
  if (at < thresholds->len && g_array_index (thresholds, double, at) == threshold)
    fr_warn (warnings, "threshold_dropped", _ ("Two rates give the threshold of %s, which is used once."),
             flow);
  else
    g_array_insert_val (thresholds, at, threshold);
}

GArray *
fr_thresholds_choose (const FrProject *project, const FrPeaks *peaks, FrWarnings *warnings)
{
  const FrValue *given = fr_project_get (project, "bounds.thresholds"),
                *rates = fr_project_get (project, "bounds.rates");
  const char *unit = fr_unit_symbol (fr_project_get_record (project)->unit);
  GArray *thresholds = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint row = 0; row < given->rows; row++)
    offer (thresholds, peaks, fr_value_number (given, row, 0), unit, warnings);
  for (guint row = 0; given->rows == 0 && row < rates->rows; row++)
    {
      double rate = fr_value_number (rates, row, 0), threshold = fr_peaks_threshold_for_rate (peaks, rate);
      if (isnan (threshold))
        fr_warn (
            warnings, "rate_dropped",
            _ ("No threshold gives a rate of %s a year: the record has %u independent peaks in %s years."),
            FR_NUMBER (rate), (guint) fr_peaks_count_over (peaks, peaks->floor), FR_FIXED (peaks->years, 1));
      else
        offer (thresholds, peaks, threshold, unit, warnings);
    }
  return thresholds;
}
