#include "fr-observed.h"

#include "fr-evidence.h"
#include "fr-references.h"
#include "fr-text.h"

#define INEXACT (FR_PEAK_LESS_THAN | FR_PEAK_GREATER_THAN | FR_PEAK_HISTORIC)
#define YEARS_NAMED 8

/* -1 if no row of the table starts with `year`. */
static int
find_row (const FrValue *table, int year)
{
  for (guint row = 0; row < table->rows; row++)
    if (fr_value_number (table, row, 0) == year)
      return (int) row;
  return -1;
}

static void
set_rules (FrObserved *self, const FrProject *project, const GArray *years)
{
  g_autofree guint *peaks = g_new (guint, years->len);
  guint count = 0;
  for (guint i = 0; i < years->len; i++)
    {
      const FrPeak *peak = &g_array_index (years, FrPeak, i);
      if (peak->flow > 0)
        peaks[count++] = fr_series_find (self->series, peak->time);
    }

  double gap = fr_project_get_number (project, "events.merge-gap");
  self->rules = fr_event_rules (self->series, peaks, count);
  self->rules.flatness = fr_project_get_number (project, "events.flatness");
  if (!isnan (gap))
    self->rules.gap = gap * FR_HOUR;
}

static void
cut_event (const FrObserved *self, const FrValue *ends, const FrPeak *peak, FrObservedFlood *flood)
{
  guint place = fr_series_find (self->series, peak->time), last = self->series->times->len - 1;
  int row = find_row (ends, peak->year);

  flood->adjusted = row >= 0;
  if (flood->adjusted)
    {
      guint start =
          fr_series_find (self->series, peak->time - llround (fr_value_number (ends, row, 1) * FR_HOUR));
      guint end =
          fr_series_find (self->series, peak->time + llround (fr_value_number (ends, row, 2) * FR_HOUR));
      flood->event = fr_event_make (self->series, &self->rules, start - (start == place && place > 0), place,
                                    end + (end == place && place < last));
    }
  else
    flood->event = fr_event_find (self->series, &self->rules, place);
  if (fr_event_is_whole (&flood->event))
    flood->flood.volume = flood->event.volume * self->factor;
}

static gboolean
is_cut (const FrObservedFlood *flood)
{
  return flood->used && flood->event.cut;
}

/* "1950, 1961 and 1970", or NULL if there are none.  Takes `years`. */
static char *
list_years (GArray *years, guint *count)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  *count = years->len;
  for (guint i = 0; i < MIN (years->len, YEARS_NAMED); i++)
    g_ptr_array_add (names, g_strdup_printf ("%d", g_array_index (years, int, i)));
  if (years->len > YEARS_NAMED)
    g_ptr_array_add (names, g_strdup (_ ("others")));
  g_array_unref (years);
  return *count ? fr_text_join (names) : NULL;
}

static void
warn_of_floods (const FrObserved *self, const GArray *years, FrWarnings *warnings)
{
  GArray *lacking = g_array_new (FALSE, FALSE, sizeof (int)), *cut = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint i = 0; i < self->floods->len; i++)
    {
      const FrObservedFlood *flood = &g_array_index (self->floods, FrObservedFlood, i);
      if (!flood->used && !flood->dry
          && !(g_array_index (years, FrPeak, i).flags & (FR_PEAK_UNUSED | INEXACT)))
        g_array_append_val (lacking, flood->year);
      if (is_cut (flood))
        g_array_append_val (cut, flood->year);
    }

  guint count;
  g_autofree char *lacking_years = list_years (lacking, &count);
  if (lacking_years)
    fr_warn (warnings, "no_volume",
             self->series
                 ? ngettext ("%u year's largest flow (%s) is not the peak of a whole flood, as when it lies "
                             "on the recession from the year before. It counts among the peaks only.",
                             "%u years' largest flows (%s) are not the peaks of whole floods, as when they "
                             "lie on a recession from the year before. They count among the peaks only.",
                             count)
                 : ngettext ("%u year (%s) has no volume, and counts among the peaks only.",
                             "%u years (%s) have no volume, and count among the peaks only.", count),
             count, lacking_years);
  g_autofree char *cut_years = list_years (cut, &count);
  if (cut_years)
    fr_warn (warnings, "events_cut",
             ngettext ("%u flood (%s) has missing flows, so its volume may be too small. Look at it, and "
                       "move its ends or exclude its year.",
                       "%u floods (%s) have missing flows, so their volumes may be too small. Look at them, "
                       "and move their ends or exclude their years.",
                       count),
             count, cut_years);
  if (self->dry)
    fr_warn (warnings, "years_without_flood",
             ngettext ("%u year has a peak or a volume of zero. The model is fitted to the other years, and "
                       "its chances are multiplied by their share.",
                       "%u years have a peak or a volume of zero. The model is fitted to the other years, "
                       "and its chances are multiplied by their share.",
                       self->dry),
             self->dry);
}

static void
warn_of_strays (const FrObserved *self, const FrValue *table, FrWarnings *warnings)
{
  GArray *strays = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint row = 0; row < table->rows; row++)
    if (!fr_observed_find (self, fr_value_number (table, row, 0)))
      g_array_append_vals (strays, &(int){ (int) fr_value_number (table, row, 0) }, 1);

  guint count;
  g_autofree char *years = list_years (strays, &count);
  if (years)
    fr_warn (warnings, "no_such_flood", _ ("%s: the record has no peak for %s, so those rows are not used."),
             _ (table->setting->label), years);
}

double
fr_observed_find_scale (const FrProject *project, FrWarnings *warnings)
{
  double ratio =
      fr_project_get_number (project, "history.area") / fr_project_get_number (project, "history.gauge-area");
  if (isnan (ratio) || ratio == 1)
    return 1;
  double scale = pow (ratio, fr_project_get_number (project, "history.exponent"));
  fr_warn (warnings, "volumes_scaled",
           _ ("The gauge is not at the site, so observed hydrographs and their volumes are multiplied by %s, "
              "as the peaks are on average."),
           FR_DIGITS (scale, 3));
  return scale;
}

FrObserved *
fr_observed_new (const FrProject *project, FrWarnings *warnings)
{
  const FrRecord *record = fr_project_get_record (project);
  const FrValue *volumes = fr_project_get (project, "dam.volumes"),
                *ends = fr_project_get (project, "events.event-ends");
  const FrUnit *volume_unit =
      fr_unit_by_id (fr_storage_units, fr_project_get_text (project, "dam.volume-unit"));
  FrObserved *self = g_new0 (FrObserved, 1);

  self->floods = g_array_new (FALSE, FALSE, sizeof (FrObservedFlood));
  self->used = g_ptr_array_new ();
  self->series =
      fr_project_has_series (project) && !record->elapsed && record->times->len > 1 ? record : NULL;
  if (!self->series && !(record && record->kind != FR_RECORD_SERIES && volumes->rows && volume_unit))
    return self;

  g_autoptr (GArray) years = fr_evidence_list_years (project, NULL);
  double scale = fr_observed_find_scale (project, warnings);
  self->factor = scale * fr_unit_find (record->unit)->in_si;
  if (self->series)
    set_rules (self, project, years);

  g_array_set_size (self->floods, years->len);
  for (guint i = 0; i < years->len; i++)
    {
      const FrPeak *peak = &g_array_index (years, FrPeak, i);
      FrObservedFlood *flood = &g_array_index (self->floods, FrObservedFlood, i);
      int row = self->series ? -1 : find_row (volumes, peak->year);

      *flood = (FrObservedFlood){ peak->year, { peak->flow * self->factor, NAN } };
      if (self->series)
        cut_event (self, ends, peak, flood);
      else if (row >= 0)
        flood->flood.volume = fr_value_number (volumes, row, 1) * volume_unit->in_si * scale;
      if (peak->flags & (FR_PEAK_UNUSED | INEXACT))
        continue;
      flood->dry = peak->flow == 0 || flood->flood.volume == 0;
      flood->used = !flood->dry && flood->flood.volume > 0;
      self->dry += flood->dry;
      if (flood->used)
        g_ptr_array_add (self->used, flood);
    }
  warn_of_floods (self, years, warnings);
  warn_of_strays (self, self->series ? ends : volumes, warnings);
  return self;
}

void
fr_observed_free (FrObserved *self)
{
  if (!self)
    return;
  g_array_unref (self->floods);
  g_ptr_array_unref (self->used);
  g_free (self);
}

const FrObservedFlood *
fr_observed_find (const FrObserved *self, double year)
{
  const FrObservedFlood *found = NULL;
  for (guint i = 0; i < self->floods->len; i++)
    {
      const FrObservedFlood *flood = &g_array_index (self->floods, FrObservedFlood, i);
      if (isnan (year) ? flood->used && (!found || flood->flood.peak > found->flood.peak)
                       : flood->year == year)
        found = flood;
    }
  return found;
}

double *
fr_observed_column (const FrObserved *self, gboolean volume, const FrUnit *unit)
{
  double *column = g_new (double, self->used->len);
  for (guint i = 0; i < self->used->len; i++)
    {
      FrFlood flood = fr_observed_get_used (self, i)->flood;
      column[i] = (volume ? flood.volume : flood.peak) / unit->in_si;
    }
  return column;
}

void
fr_observed_explain_events (const FrObserved *self, FrResult *result)
{
  fr_result_add_method (result,
                        _ ("Each year's flood is the one around its largest flow. In this series a flood is "
                           "usually %s hours wide at half its "
                           "height. Peaks less than %s hours apart are merged (Michailidi and Bacchi, 2017), "
                           "and a flood starts and ends where the flow changes by less "
                           "than %s%% of its height in that width. The base flow is a level line through the "
                           "lower of its ends, and its volume is "
                           "what flows above that line."),
                        FR_DIGITS (self->rules.width / FR_HOUR, 3), FR_DIGITS (self->rules.gap / FR_HOUR, 3),
                        FR_DIGITS (100 * self->rules.flatness, 3));
  fr_result_cite (result, FR_CITE_MICHAILIDI);
}
