#include "fr-gauge.h"

#include "fr-error.h"
#include "fr-limits.h"
#include "fr-text.h"

#include <gsl/gsl_statistics.h>
#include <math.h>
#include <string.h>

#define DENSITY_CHECK 2048 /* rows between tests of whether they can only be a series */

FrGaugeDraft *
fr_gauge_new (void)
{
  FrGaugeDraft *self = g_new (FrGaugeDraft, 1);
  *self = (FrGaugeDraft){ .record = fr_record_new (FR_RECORD_ANNUAL),
                          .least_zone = FR_NO_ZONE,
                          .last_zone = FR_NO_ZONE,
                          .time_of_day = -1,
                          .one_time_of_day = TRUE };
  return self;
}

void
fr_gauge_free (FrGaugeDraft *self)
{
  fr_record_unref (self->record);
  g_clear_pointer (&self->lines, g_array_unref);
  g_clear_pointer (&self->volumes, g_hash_table_unref);
  g_free (self->volume_header);
  g_free (self);
}

void
fr_peak_set_codes (FrPeak *peak, const char *codes)
{
  g_autofree char *clean = *codes ? fr_text_clean (codes) : NULL;
  const char *end;
  g_strlcpy (peak->codes, clean ? clean : "", sizeof peak->codes);
  g_utf8_validate (peak->codes, -1, &end);
  peak->codes[end - peak->codes] = '\0';
}

static void
append_to_series (FrGaugeDraft *self, const FrPeak *row)
{
  if (row->precision < FR_PRECISION_MONTH)
    {
      fr_record_set_aside (self->record, row->line, _ ("The date is incomplete."));
      return;
    }
  g_array_append_vals (self->record->times, &row->time, 1);
  g_array_append_vals (self->record->flows, &row->flow, 1);
  g_array_append_vals (self->lines, &row->line, 1);
}

static void
become_series (FrGaugeDraft *self)
{
  GArray *peaks = self->record->peaks;
  self->record->kind = FR_RECORD_SERIES;
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < peaks->len; i++)
    append_to_series (self, &g_array_index (peaks, FrPeak, i));
  self->record->peaks = g_array_new (FALSE, TRUE, sizeof (FrPeak));
  g_array_unref (peaks);
}

/* Whether the latest rows are mostly a day apart or less. */
static gboolean
is_dense (const GArray *peaks)
{
  const FrPeak *last = &g_array_index (peaks, FrPeak, peaks->len - DENSITY_CHECK);
  guint close = 0;
  for (guint i = 1; i < DENSITY_CHECK; i++)
    close += last[i].precision >= FR_PRECISION_DAY && last[i].time != last[i - 1].time
             && ABS (last[i].time - last[i - 1].time) <= FR_DAY;
  return close > DENSITY_CHECK / 2;
}

/* Times with a zone are kept in UTC until the standard time is known. */
static void
note_zone (FrGaugeDraft *self, FrPeak *row, int zone)
{
  zone = self->last_zone = zone == FR_NO_ZONE ? self->last_zone : zone;
  if (zone == FR_NO_ZONE || row->precision < FR_PRECISION_MONTH)
    return;

  int time_of_day = (int) ((row->time % FR_DAY + FR_DAY) % FR_DAY);
  if (self->least_zone == FR_NO_ZONE)
    {
      self->least_zone = zone;
      self->time_of_day = time_of_day;
      for (guint i = 0; i < self->record->times->len; i++)
        g_array_index (self->record->times, gint64, i) -= zone;
      for (guint i = 0; i < self->record->peaks->len; i++)
        g_array_index (self->record->peaks, FrPeak, i).time -= zone;
    }
  self->least_zone = MIN (self->least_zone, zone);
  self->one_time_of_day &= time_of_day == self->time_of_day;
  row->time -= zone;
}

void
fr_gauge_skip (FrGaugeDraft *self, guint line, const char *reason)
{
  fr_record_set_aside (self->record, line, reason);
  fr_tally (&self->flowless, line, "");
}

void
fr_gauge_add (FrGaugeDraft *self, FrPeak row, int zone)
{
  FrRecord *record = self->record;
  if (!(row.flow >= 0 && row.flow < FR_LARGEST_FLOW))
    {
      gboolean code = row.flow > 0 || row.flow == -99 || row.flow == -99.9 || fr_is_nines (-row.flow);
      if (code)
        fr_gauge_skip (self, row.line, _ ("The flow is a code for a missing value."));
      else
        {
          fr_record_set_aside (record, row.line, _ ("The flow is negative."));
          fr_tally (&self->negative, row.line, "");
        }
      return;
    }
  row.flow = fabs (row.flow); /* −0 */
  if (!self->lines && self->kind_known && record->kind == FR_RECORD_SERIES)
    become_series (self);
  if (!self->kind_known || self->lines)
    note_zone (self, &row, zone);

  if (self->lines)
    append_to_series (self, &row);
  else if (g_array_append_val (record->peaks, row)->len % DENSITY_CHECK == 0 && !self->kind_known
           && is_dense (record->peaks))
    become_series (self);
}

/* Daily values stamped with one hour in summer and winter keep that hour. */
static gint64
to_standard_time (const FrGaugeDraft *self, gint64 time)
{
  time += self->least_zone;
  if (self->one_time_of_day)
    time = (gint64) round ((double) (time - self->time_of_day) / FR_DAY) * FR_DAY + self->time_of_day;

  gint64 first, last;
  fr_time_from_date ((FrDate){ 1, 1, 1, 0 }, &first);
  fr_time_from_date ((FrDate){ 9999, 12, 31, FR_DAY - 1 }, &last);
  return CLAMP (time, first, last);
}

static void
leave_utc (FrGaugeDraft *self)
{
  if (self->least_zone == FR_NO_ZONE)
    return;
  for (guint i = 0; i < self->record->times->len; i++)
    g_array_index (self->record->times, gint64, i) =
        to_standard_time (self, g_array_index (self->record->times, gint64, i));
  for (guint i = 0; i < self->record->peaks->len; i++)
    {
      FrPeak *peak = &g_array_index (self->record->peaks, FrPeak, i);
      peak->time = peak->precision < FR_PRECISION_MONTH ? peak->time : to_standard_time (self, peak->time);
      if (peak->precision < FR_PRECISION_SECOND && peak->precision > FR_PRECISION_NONE)
        peak->time = (gint64) round ((double) peak->time / FR_DAY) * FR_DAY;
    }
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  gint64 first = *(const gint64 *) a, second = *(const gint64 *) b;
  return (first > second) - (first < second);
}

/* About one date a year is annual, dates at a steady or short step are a series, and the rest are peaks. */
static FrRecordKind
guess_kind (const GArray *peaks)
{
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (gint64));
  for (guint i = 0; i < peaks->len; i++)
    if (g_array_index (peaks, FrPeak, i).precision >= FR_PRECISION_MONTH)
      g_array_append_val (sorted, g_array_index (peaks, FrPeak, i).time);
  if (sorted->len < 2 || sorted->len <= peaks->len / 2)
    return FR_RECORD_ANNUAL;

  g_array_sort (sorted, compare_times);
  const gint64 *times = (const gint64 *) sorted->data;
  g_autofree double *steps = g_new (double, sorted->len);
  gsize count = 0, years = 1, steady = 0;
  for (guint i = 1; i < sorted->len; i++)
    if (times[i] > times[i - 1])
      {
        steps[count++] = (double) (times[i] - times[i - 1]);
        years += fr_time_to_date (times[i]).year != fr_time_to_date (times[i - 1]).year;
      }
  if (count == 0)
    return FR_RECORD_ANNUAL;

  double step = gsl_stats_select (steps, 1, count, (count - 1) / 2);
  for (gsize i = 0; i < count; i++)
    steady += fabs (steps[i] - step) <= 0.15 * step;
  if (step <= 2 * FR_DAY || (step <= 31 * FR_DAY && count > 2 && 10 * steady >= 7 * count))
    return FR_RECORD_SERIES;

  double span = (double) (times[sorted->len - 1] - times[0]) / FR_YEAR + 1;
  return 2 * count <= 3 * years && (double) count <= 1.2 * span + 1 ? FR_RECORD_ANNUAL : FR_RECORD_PEAKS;
}

static void
finish_peaks (FrRecord *record)
{
  guint kept = 0;
  for (guint i = 0; i < record->peaks->len; i++)
    {
      FrPeak peak = g_array_index (record->peaks, FrPeak, i);
      peak.year = fr_water_year_of (record->water_year, peak.time, peak.precision);
      if (peak.precision >= FR_PRECISION_MONTH)
        g_array_index (record->peaks, FrPeak, kept++) = peak;
      else
        fr_record_set_aside (record, peak.line, _ ("The date is incomplete."));
    }
  g_array_set_size (record->peaks, kept);
  fr_record_sort (record);
  if (kept == 0 || record->span.end > record->span.start)
    return;

  int first = g_array_index (record->peaks, FrPeak, 0).year,
      last = g_array_index (record->peaks, FrPeak, kept - 1).year;
  record->span = (FrPeriod){ fr_water_year_start (record->water_year, first),
                             fr_water_year_start (record->water_year, last + 1) };
  fr_warn (
      record->warnings, "peaks_assumed",
      _ ("The rows are taken as all the peaks over a threshold in the water years %d to %d, with no gaps."),
      first, last);
}

static void
warn_of_flows (const FrGaugeDraft *self)
{
  FrWarnings *warnings = self->record->warnings;
  if (self->negative.count)
    fr_warn (
        warnings, "negative_flow",
        ngettext ("%u flow is negative (line %u), which no flood can be. It is set aside.",
                  "%u flows are negative, the first at line %u, which no flood can be. They are set aside.",
                  self->negative.count),
        self->negative.count, self->negative.line);
  if (self->flowless.count && self->record->kind != FR_RECORD_SERIES)
    fr_warn (warnings, "missing_flows",
             ngettext ("%u row has no flow that can be used (line %u). It is set aside.",
                       "%u rows have no flow that can be used, the first at line %u. They are set aside.",
                       self->flowless.count),
             self->flowless.count, self->flowless.line);
}

gboolean
fr_gauge_finish (FrGaugeDraft *self, int year_start, GError **error)
{
  FrRecord *record = self->record;
  leave_utc (self);
  if (!self->kind_known && !self->lines)
    record->kind = guess_kind (record->peaks);
  if (record->kind == FR_RECORD_SERIES && !self->lines)
    become_series (self);
  if (!self->trusted)
    fr_gauge_screen (self);
  warn_of_flows (self);

  if (record->kind == FR_RECORD_ANNUAL)
    {
      fr_name_years (record, self->years_known, year_start);
      fr_record_sort (record);
      fr_gauge_preset_volumes (self);
      return TRUE;
    }
  if (year_start)
    record->water_year.month = year_start;
  if (record->kind == FR_RECORD_SERIES)
    return fr_order_series (record, self->lines, error);
  finish_peaks (record);
  return TRUE;
}
