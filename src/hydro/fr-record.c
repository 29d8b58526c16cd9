#include "fr-record.h"

#include "fr-error.h"
#include "fr-text.h"

#include <gsl/gsl_statistics.h>
#include <math.h>

const char *const fr_record_kinds[] = { "annual", "series", "peaks", NULL };

const FrPeakFlagName fr_peak_flag_names[] = {
  { "historic", N_ ("historic") },   { "dam_failure", N_ ("dam failure") },
  { "less_than", N_ ("less than") }, { "greater_than", N_ ("greater than") },
  { "regulated", N_ ("regulated") }, { "rejected", N_ ("rejected") },
  { "edited", N_ ("edited") },       { "incomplete", N_ ("incomplete year") },
  { "excluded", N_ ("excluded") },   { NULL },
};

char *
fr_peak_flags_join (FrPeakFlags flags, gboolean labels, const char *separator)
{
  GString *text = g_string_new (NULL);
  for (guint bit = 0; fr_peak_flag_names[bit].id; bit++)
    if (flags & 1U << bit)
      g_string_append_printf (text, "%s%s", text->len ? separator : "",
                              labels ? _ (fr_peak_flag_names[bit].label) : fr_peak_flag_names[bit].id);
  return g_string_free (text, FALSE);
}

static void
set_aside_clear (gpointer entry)
{
  g_free (((FrSetAside *) entry)->reason);
}

static void
preset_clear (gpointer data)
{
  FrPreset *preset = data;
  g_free (preset->key);
  g_free (preset->text);
}

static GArray *
array_new (guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, TRUE, element_size);
  g_array_set_clear_func (array, clear);
  return array;
}

FrRecord *
fr_record_new (FrRecordKind kind)
{
  FrRecord *self = g_atomic_rc_box_new (FrRecord);
  *self = (FrRecord){
    .kind = kind,
    .water_year = FR_WATER_YEAR_DEFAULT,
    .threshold = NAN,
    .peaks = array_new (sizeof (FrPeak), NULL),
    .times = array_new (sizeof (gint64), NULL),
    .flows = array_new (sizeof (double), NULL),
    .gaps = array_new (sizeof (FrPeriod), NULL),
    .set_aside = array_new (sizeof (FrSetAside), set_aside_clear),
    .presets = array_new (sizeof (FrPreset), preset_clear),
    .warnings = fr_warnings_new (),
  };
  return self;
}

#define STRINGS(self)                                                                                        \
  {                                                                                                          \
    &(self)->station, &(self)->name, &(self)->unit, &(self)->source, &(self)->checksum, &(self)->format,     \
        &(self)->credit                                                                                      \
  }

FrRecord *
fr_record_copy (const FrRecord *self)
{
  FrRecord *copy = g_atomic_rc_box_new (FrRecord);
  *copy = *self;
  char **strings[] = STRINGS (copy);
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    *strings[i] = g_strdup (*strings[i]);

  g_array_ref (copy->times);
  g_array_ref (copy->flows);
  copy->peaks = g_array_append_vals (array_new (sizeof (FrPeak), NULL), self->peaks->data, self->peaks->len);
  copy->gaps = g_array_append_vals (array_new (sizeof (FrPeriod), NULL), self->gaps->data, self->gaps->len);
  copy->presets = array_new (sizeof (FrPreset), preset_clear);
  for (guint i = 0; i < self->presets->len; i++)
    fr_record_add_preset (copy, g_array_index (self->presets, FrPreset, i).key,
                          g_array_index (self->presets, FrPreset, i).text);
  copy->set_aside = g_array_append_vals (array_new (sizeof (FrSetAside), set_aside_clear),
                                         self->set_aside->data, self->set_aside->len);
  for (guint i = 0; i < copy->set_aside->len; i++)
    {
      FrSetAside *entry = &g_array_index (copy->set_aside, FrSetAside, i);
      entry->reason = g_strdup (entry->reason);
    }
  copy->warnings = fr_warnings_new ();
  fr_warnings_extend (copy->warnings, self->warnings);
  return copy;
}

FrRecord *
fr_record_scale (const FrRecord *self, double factor, const char *unit)
{
  FrRecord *copy = fr_record_copy (self);
  g_free (copy->unit);
  copy->unit = g_strdup (unit);
  copy->threshold *= factor;
  for (guint i = 0; i < copy->peaks->len; i++)
    {
      g_array_index (copy->peaks, FrPeak, i).flow *= factor;
      g_array_index (copy->peaks, FrPeak, i).original *= factor;
    }
  g_array_unref (copy->flows);
  copy->flows = g_array_copy (self->flows);
  for (guint i = 0; i < copy->flows->len; i++)
    g_array_index (copy->flows, double, i) *= factor;
  return copy;
}

FrRecord *
fr_record_ref (const FrRecord *self)
{
  return g_atomic_rc_box_acquire ((FrRecord *) self);
}

static void
record_clear (gpointer data)
{
  FrRecord *self = data;
  char **strings[] = STRINGS (self);
  GArray *arrays[] = { self->peaks, self->times, self->flows, self->gaps, self->set_aside, self->presets };
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (*strings[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_array_unref (arrays[i]);
  g_ptr_array_unref (self->warnings);
}

void
fr_record_unref (FrRecord *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, record_clear);
}

void
fr_record_set_aside (FrRecord *self, guint line, const char *reason)
{
  FrSetAside *last =
      self->set_aside->len ? &g_array_index (self->set_aside, FrSetAside, self->set_aside->len - 1) : NULL;
  if (last && last->last_line + 1 == line && g_str_equal (last->reason, reason))
    {
      last->last_line = line;
      return;
    }
  FrSetAside entry = { line, line, fr_text_clean (reason) };
  g_array_append_val (self->set_aside, entry);
}

void
fr_record_add_preset (FrRecord *self, const char *key, const char *text)
{
  FrPreset preset = { g_strdup (key), g_strdup (text) };
  g_array_append_val (self->presets, preset);
}

static int
compare_peaks (gconstpointer a, gconstpointer b)
{
  const FrPeak *first = a, *second = b;
  if (first->year != second->year)
    return first->year < second->year ? -1 : 1;
  return (first->time > second->time) - (first->time < second->time);
}

void
fr_record_sort (FrRecord *self)
{
  g_array_sort (self->peaks, compare_peaks);
}

const char *
fr_record_get_title (const FrRecord *self)
{
  return self->name      ? self->name
         : self->station ? self->station
         : self->source  ? self->source
                         : _ ("Untitled record");
}

gint64
fr_record_get_step (const FrRecord *self)
{
  if (self->times->len < 2)
    return 0;

  const gint64 *times = (const gint64 *) self->times->data;
  gsize gaps = self->times->len - 1, count = MIN (gaps, 5001);
  g_autofree double *steps = g_new (double, count);
  for (gsize i = 0; i < count; i++)
    {
      gsize at = (gsize) ((guint64) i * gaps / count);
      steps[i] = (double) (times[at + 1] - times[at]);
    }
  return (gint64) gsl_stats_select (steps, 1, count, (count - 1) / 2);
}

/* A flow stands for the time up to the next one.  If that is more than a day and more than a step and a
 * half away, there is a gap, and the flow stands for one step. */
static gint64
series_coverage (const FrRecord *self, gint64 step, FrPeriod period)
{
  const gint64 *times = (const gint64 *) self->times->data;
  guint n = self->times->len, first = 0;
  for (guint end = n; first < end;)
    {
      guint middle = first + (end - first) / 2;
      if (times[middle] < period.start)
        first = middle + 1;
      else
        end = middle;
    }

  gint64 covered = 0;
  for (guint i = first ? first - 1 : 0; i < n && times[i] < period.end; i++)
    {
      gboolean joined = i + 1 < n && times[i + 1] - times[i] <= MAX (FR_DAY, step + step / 2);
      gint64 until = joined ? times[i + 1] : times[i] + step;
      covered += MAX (0, MIN (until, period.end) - MAX (times[i], period.start));
    }
  return covered;
}

static int
compare_periods (gconstpointer a, gconstpointer b)
{
  gint64 first = ((const FrPeriod *) a)->start, second = ((const FrPeriod *) b)->start;
  return (first > second) - (first < second);
}

gint64
fr_record_get_coverage (const FrRecord *self, gint64 step, FrPeriod period)
{
  if (self->kind == FR_RECORD_SERIES)
    return series_coverage (self, step, period);

  g_autoptr (GArray) gaps = g_array_copy (self->gaps);
  gint64 from = MAX (period.start, self->span.start), end = MIN (period.end, self->span.end), covered = 0;
  g_array_sort (gaps, compare_periods);
  for (guint i = 0; i < gaps->len; i++)
    {
      const FrPeriod *gap = &g_array_index (gaps, FrPeriod, i);
      covered += MAX (0, MIN (gap->start, end) - from);
      from = MAX (from, gap->end);
    }
  return covered + MAX (0, end - from);
}

double
fr_record_get_threshold (const FrRecord *self)
{
  double threshold = self->threshold;
  for (guint i = 0; isnan (self->threshold) && i < self->peaks->len; i++)
    threshold = fmin (threshold, g_array_index (self->peaks, FrPeak, i).flow);
  return threshold;
}
