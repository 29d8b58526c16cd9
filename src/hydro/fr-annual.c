#include "fr-annual.h"

#include "fr-error.h"

#include <math.h>

#define UNUSABLE (FR_PEAK_REJECTED | FR_PEAK_DAM_FAILURE)

/* Keeps the larger of two peaks of one year; a usable one beats an unusable one.  TRUE if there were two. */
static gboolean
offer (GArray *maxima, const FrPeak *peak)
{
  FrPeak *last = maxima->len ? &g_array_index (maxima, FrPeak, maxima->len - 1) : NULL;
  if (!last || last->year != peak->year)
    {
      g_array_append_vals (maxima, peak, 1);
      return FALSE;
    }
  gboolean usable = !(peak->flags & UNUSABLE), last_usable = !(last->flags & UNUSABLE);
  if (usable != last_usable ? usable : peak->flow > last->flow)
    *last = *peak;
  return TRUE;
}

static void
from_annual (const FrRecord *record, GArray *maxima, FrWarnings *warnings)
{
  guint repeats = 0;
  int example = 0;
  for (guint i = 0; i < record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      if (offer (maxima, peak) && repeats++ == 0)
        example = peak->year;
    }
  if (repeats)
    fr_warn (warnings, "repeated_years",
             ngettext ("%u row repeats a year (%d). The year's largest flow is used.",
                       "%u rows repeat a year, the first of them %d. Each year's largest flow is used.",
                       repeats),
             repeats, example);
}

static void
from_series (const FrRecord *record, FrWaterYear water_year, FrPrecision precision, GArray *maxima)
{
  const gint64 *times = (const gint64 *) record->times->data;
  const double *flows = (const double *) record->flows->data;

  for (guint i = 0; i < record->times->len;)
    {
      int year = fr_water_year_of (water_year, times[i], FR_PRECISION_SECOND);
      gint64 end = fr_water_year_start (water_year, year + 1);
      guint top = i;
      for (i++; i < record->times->len && times[i] < end; i++)
        if (flows[i] > flows[top])
          top = i;
      offer (maxima,
             &(FrPeak){ .year = year, .flow = flows[top], .time = times[top], .precision = precision });
    }
}

static void
from_peaks (const FrRecord *record, FrWaterYear water_year, GArray *maxima)
{
  const FrPeak *peaks = (const FrPeak *) record->peaks->data;
  guint n = record->peaks->len, next = 0;
  if (n == 0)
    return;

  double threshold = fr_record_get_threshold (record);

  int first = fr_water_year_of (water_year, MIN (record->span.start, peaks[0].time), FR_PRECISION_SECOND);
  int last = fr_water_year_of (water_year, MAX (record->span.end - 1, peaks[n - 1].time), FR_PRECISION_DAY);
  for (int year = first; year <= last; year++)
    {
      guint before = next;
      for (; next < n && fr_water_year_of (water_year, peaks[next].time, peaks[next].precision) <= year;
           next++)
        {
          FrPeak peak = peaks[next];
          peak.year = year;
          offer (maxima, &peak);
        }
      FrPeriod period = { fr_water_year_start (water_year, year),
                          fr_water_year_start (water_year, year + 1) };
      if (next == before
          && fr_record_get_coverage (record, 0, period)
                 >= FR_COMPLETE_YEAR * (double) (period.end - period.start))
        offer (maxima, &(FrPeak){ .year = year, .flow = threshold, .flags = FR_PEAK_LESS_THAN });
    }
}

GArray *
fr_annual_maxima (const FrRecord *record, FrWaterYear water_year, FrWarnings *warnings)
{
  GArray *maxima = g_array_new (FALSE, TRUE, sizeof (FrPeak));
  if (record->kind == FR_RECORD_ANNUAL)
    {
      from_annual (record, maxima, warnings);
      return maxima;
    }

  gint64 step = fr_record_get_step (record);
  if (step >= FR_DAY)
    water_year.hour = 0; /* a day is not split between years */
  if (record->kind == FR_RECORD_SERIES)
    from_series (record, water_year, step >= FR_DAY ? FR_PRECISION_DAY : FR_PRECISION_SECOND, maxima);
  else
    from_peaks (record, water_year, maxima);

  for (guint i = 0; i < maxima->len; i++)
    {
      FrPeak *peak = &g_array_index (maxima, FrPeak, i);
      FrPeriod period = { fr_water_year_start (water_year, peak->year),
                          fr_water_year_start (water_year, peak->year + 1) };
      /* A water year that passes an end of the calendar has no period. */
      if (period.end == period.start
          || fr_record_get_coverage (record, step, period)
                 < FR_COMPLETE_YEAR * (double) (period.end - period.start))
        peak->flags |= FR_PEAK_INCOMPLETE;
    }
  return maxima;
}
