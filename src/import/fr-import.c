#include "fr-format.h"
#include "fr-text.h"
#include "fr-unit.h"

#define MOST_SHARED_ROWS                                                                                     \
  2000000 /* unused rows of no station, times the stations that would each list them                         \
           */

static int
compare_lines (gconstpointer a, gconstpointer b)
{
  guint first = ((const FrSetAside *) a)->line, second = ((const FrSetAside *) b)->line;
  return (first > second) - (first < second);
}

/* Puts the unused rows in order, and joins neighbours that have one reason. */
static void
tidy_set_aside (GArray *entries)
{
  FrSetAside *entry = (FrSetAside *) entries->data;
  guint kept = 0;
  g_array_sort (entries, compare_lines);
  for (guint i = 0; i < entries->len; i++)
    {
      FrSetAside next = entry[i];
      entry[i].reason = NULL;
      if (kept && next.line <= entry[kept - 1].last_line + 1
          && g_str_equal (next.reason, entry[kept - 1].reason))
        {
          entry[kept - 1].last_line = MAX (entry[kept - 1].last_line, next.last_line);
          g_free (next.reason);
        }
      else
        entry[kept++] = next;
    }
  g_array_set_size (entries, kept);
}

static void
settle_unit (FrRecord *record, const char *option)
{
  g_autofree char *clean = fr_text_clean (option);
  fr_set_text (&record->unit, record->unit); /* a header may hold anything */
  if (!clean)
    return;
  if (record->unit && !g_str_equal (record->unit, fr_unit_id (clean)))
    fr_warn (record->warnings, "unit_overridden",
             _ ("The file gives its unit as %s, but its numbers are taken as %s. They are not converted."),
             fr_unit_symbol (record->unit), fr_unit_symbol (clean));
  fr_set_text (&record->unit, fr_unit_id (clean));
}

static void
warn_of_regulation (FrRecord *record)
{
  guint count = 0;
  for (guint i = 0; i < record->peaks->len; i++)
    count += (g_array_index (record->peaks, FrPeak, i).flags & FR_PEAK_REGULATED) != 0;
  if (count)
    fr_warn (
        record->warnings, "regulated",
        ngettext (
            "%u peak is marked as affected by regulation, diversion or urbanisation. A frequency curve "
            "assumes one unchanged river.",
            "%u peaks are marked as affected by regulation, diversion or urbanisation. A frequency curve "
            "assumes one unchanged river.",
            count),
        count);
}

gboolean
fr_reading_finish (FrReading *reading, FrGaugeDraft *gauge, GError **error)
{
  FrRecord *record = gauge->record, *common = reading->common;
  g_autoptr (GError) cause = NULL;

  if (!record->station)
    record->station = g_strdup (common->station);
  if (!record->name)
    record->name = g_strdup (common->name);
  if (!record->unit)
    record->unit = g_strdup (common->unit);
  for (guint i = 0; i < common->warnings->len; i++)
    {
      const FrWarning *warning = common->warnings->pdata[i];
      g_autofree char *message = fr_text_clean (warning->message);
      fr_warn (record->warnings, warning->code, "%s", message);
    }

  gboolean shares = !reading->all_stations || gauge == reading->gauges->pdata[0]
                    || (guint64) common->set_aside->len * reading->gauges->len <= MOST_SHARED_ROWS;
  for (guint i = 0; shares && i < common->set_aside->len; i++)
    {
      FrSetAside entry = g_array_index (common->set_aside, FrSetAside, i);
      entry.reason = g_strdup (entry.reason);
      g_array_append_val (record->set_aside, entry);
    }

  gboolean finished = fr_gauge_finish (gauge, reading->options.year_start, &cause);
  tidy_set_aside (record->set_aside);
  return finished || fr_reading_fail (reading, 0, error, "%s", cause->message);
}

static gboolean
complete (FrReading *reading, FrGaugeDraft *gauge, const char *checksum, GError **error)
{
  FrRecord *record = gauge->record;
  g_autofree char *source = g_filename_display_basename (reading->path);
  fr_set_text (&record->source, source);
  record->checksum = g_strdup (checksum);
  record->format = g_strdup (reading->format->id);
  if (!fr_reading_finish (reading, gauge, error))
    return FALSE;
  settle_unit (record, reading->options.unit);
  warn_of_regulation (record);
  if (record->peaks->len + record->times->len > 0)
    return TRUE;

  const FrSetAside *most = NULL;
  for (guint i = 0; i < record->set_aside->len; i++)
    {
      const FrSetAside *entry = &g_array_index (record->set_aside, FrSetAside, i);
      most = !most || entry->last_line - entry->line >= most->last_line - most->line ? entry : most;
    }
  if (most)
    return fr_reading_fail (reading, 0, error, _ ("It holds no usable flow. Of line %u, for example: %s"),
                            most->line, most->reason);
  return fr_reading_fail (reading, 0, error, _ ("It holds no flows."));
}

static FrGaugeDraft *
choose_station (FrReading *reading, GError **error)
{
  FrPreview *preview = reading->preview;
  FrPreviewList *list = &preview->stations;
  const char *wanted = reading->options.station;
  int near = -1;

  for (guint i = 0; i < reading->gauges->len; i++)
    {
      const FrRecord *record = ((FrGaugeDraft *) reading->gauges->pdata[i])->record;
      const char *station = record->station ? record->station : reading->common->station;
      if (!station)
        continue;
      g_autofree char *label =
          g_strjoin (" ", station, g_strcmp0 (record->name, station) ? record->name : NULL, NULL);
      fr_preview_list_add (list, station, label);
      if (wanted && g_str_equal (station, wanted))
        list->chosen = (int) i;
      else if (wanted && near < 0
               && (fr_station_matches (station, wanted) || fr_station_matches (record->name, wanted)))
        near = (int) i;
    }
  if (list->chosen < 0)
    list->chosen = wanted ? near : reading->gauges->len == 1 && list->items->len ? 0 : -1;
  if (reading->gauges->len > 1)
    preview->offered |= FR_ASK_STATION;
  if (list->chosen >= 0 || (!wanted && reading->gauges->len == 1))
    return reading->gauges->pdata[MAX (list->chosen, 0)];

  g_autofree char *names = fr_preview_list_describe (list);
  preview->open |= FR_ASK_STATION;
  if (!wanted)
    fr_reading_ask (
        reading, FR_ASK_STATION, error,
        _ ("It holds %u stations: %s. Choose one with --station, or take all with --all-stations."),
        reading->gauges->len, names);
  else if (list->items->len)
    fr_reading_fail (reading, 0, error, _ ("It has no station “%s” (--station). It holds %s."), wanted,
                     names);
  else
    fr_reading_fail (reading, 0, error, _ ("It names no stations, so --station does not apply."));
  return NULL;
}

/* Takes `bytes`, so that a long file is out of memory before its series is put in order. */
static char *
run (FrReading *reading, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) owned = bytes ? bytes : fr_reading_load (reading, error);
  if (!owned || !fr_reading_run (reading, owned, error)
      || (reading->gauges->len == 0 && !fr_reading_get_gauge (reading, NULL, error)))
    return NULL;
  return g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, owned);
}

static FrPreview *
make_preview (GBytes *bytes, const char *path, const FrImportOptions *options)
{
  g_autoptr (FrReading) reading = fr_reading_new (path, options);
  FrPreview *preview = reading->preview;
  g_autofree char *checksum = run (reading, bytes, &preview->error);
  FrGaugeDraft *gauge = checksum ? choose_station (reading, &preview->error) : NULL;
  if (gauge && complete (reading, gauge, checksum, &preview->error))
    preview->record = fr_record_ref (gauge->record);
  return g_steal_pointer (&reading->preview);
}

FrPreview *
fr_preview_bytes (GBytes *bytes, const char *path, const FrImportOptions *options)
{
  return make_preview (g_bytes_ref (bytes), path, options);
}

FrPreview *
fr_preview_file (const char *path, const FrImportOptions *options)
{
  return make_preview (NULL, path, options);
}

static FrRecord *
take_record (FrPreview *preview, GError **error)
{
  FrRecord *record = g_steal_pointer (&preview->record);
  if (!record)
    g_propagate_error (error, g_steal_pointer (&preview->error));
  fr_preview_free (preview);
  return record;
}

FrRecord *
fr_import_bytes (GBytes *bytes, const char *path, const FrImportOptions *options, GError **error)
{
  return take_record (fr_preview_bytes (bytes, path, options), error);
}

FrRecord *
fr_import_file (const char *path, const FrImportOptions *options, GError **error)
{
  return take_record (fr_preview_file (path, options), error);
}

/* A station that cannot be read becomes a record with no flows, whose warning says why. */
static gboolean
add_stations (FrReading *reading, GBytes *bytes, GPtrArray *records, const char *sheet, GError **error)
{
  reading->all_stations = TRUE;
  g_autofree char *checksum = run (reading, g_bytes_ref (bytes), error);
  for (guint i = 0; checksum && i < reading->gauges->len; i++)
    {
      FrGaugeDraft *gauge = reading->gauges->pdata[i];
      FrRecord *record = gauge->record;
      g_autoptr (GError) cause = NULL;
      if (!complete (reading, gauge, checksum, reading->gauges->len == 1 ? error : &cause))
        {
          if (!cause)
            return FALSE;
          g_array_set_size (record->times, 0);
          g_array_set_size (record->flows, 0);
          fr_warn (record->warnings, "station_unreadable", "%s", cause->message);
        }
      if (sheet)
        {
          g_autofree char *station = g_strjoin (": ", sheet, record->station, NULL);
          fr_set_text (&record->station, station);
        }
      g_ptr_array_add (records, fr_record_ref (record));
    }
  return checksum != NULL;
}

/* Each sheet that holds a table gives its stations. */
static gboolean
add_sheets (const FrReading *whole, GBytes *bytes, GPtrArray *records, GError **error)
{
  const GArray *sheets = whole->preview->sheets.items;
  for (guint i = 0; i < sheets->len; i++)
    {
      const FrPreviewItem *sheet = &g_array_index (sheets, FrPreviewItem, i);
      g_autoptr (FrReading) reading = fr_reading_new (whole->path, &whole->options);
      g_autoptr (GError) cause = NULL;
      reading->options.sheet = sheet->key;
      reading->from_1904 = whole->from_1904;
      reading->sheets = g_ptr_array_ref (whole->sheets);
      if (add_stations (reading, bytes, records, sheet->label, &cause))
        continue;
      if (!fr_job_check (whole->options.job, error))
        return FALSE;
      FrRecord *record = fr_record_new (FR_RECORD_ANNUAL);
      record->station = g_strdup (sheet->label);
      fr_warn (record->warnings, "station_unreadable", "%s", cause->message);
      g_ptr_array_add (records, record);
    }
  return TRUE;
}

GPtrArray *
fr_import_stations (const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (FrReading) reading = fr_reading_new (path, options);
  g_autoptr (GPtrArray) records = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_record_unref);
  g_autoptr (GBytes) bytes = fr_reading_load (reading, error);
  g_autoptr (GError) cause = NULL;
  if (!bytes)
    return NULL;
  if (add_stations (reading, bytes, records, NULL, &cause))
    return g_steal_pointer (&records);
  if (reading->preview->open == FR_ASK_SHEET && !reading->options.sheet)
    return add_sheets (reading, bytes, records, error) ? g_steal_pointer (&records) : NULL;
  g_propagate_error (error, g_steal_pointer (&cause));
  return NULL;
}
