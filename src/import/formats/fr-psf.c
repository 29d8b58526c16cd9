#include "fr-psf.h"

#include <string.h>

#define MOST_LINES 200000

static void
entry_clear (gpointer data)
{
  g_strfreev (((FrPsfEntry *) data)->words);
  g_free (((FrPsfEntry *) data)->rest);
}

static GArray *
read_entries (const FrGrid *text, guint most)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (FrPsfEntry));
  g_autoptr (GString) line = g_string_new (NULL);
  g_array_set_clear_func (entries, entry_clear);
  for (FrGridPlace place = { text->start }; entries->len < most && fr_grid_read_line (text, &place, line);)
    {
      char *comment = strstr (g_strstrip (g_strdelimit (line->str, "\t", ' ')), " '");
      if (comment)
        *comment = '\0';
      if (!*line->str || *line->str == '\'')
        continue;

      FrPsfEntry entry = { place.line, g_strsplit (line->str, " ", 200),
                           g_strstrip (g_strdup (line->str + strcspn (line->str, " "))) };
      guint kept = 0;
      for (char **word = entry.words; *word; word++)
        if (**word)
          entry.words[kept++] = *word;
        else
          g_free (*word);
      entry.words[kept] = NULL;
      for (char *c = entry.words[0]; *c; c++)
        *c = g_ascii_tolower (*c);
      g_array_append_val (entries, entry);
    }
  return entries;
}

/* The name in "I ASCI name" or "I RDB name"; NULL for any other entry. */
static const char *
get_data_name (const FrPsfEntry *entry)
{
  if (!fr_psf_is (entry, "i") || !entry->words[2]
      || (g_ascii_strncasecmp (entry->words[1], "ASCI", 4) != 0
          && g_ascii_strcasecmp (entry->words[1], "RDB") != 0
          && g_ascii_strcasecmp (entry->words[1], "WDM") != 0))
    return NULL;
  const char *name = entry->rest + strcspn (entry->rest, " ");
  return name + strspn (name, " ");
}

static gboolean
recognise (const FrGrid *text)
{
  FrGrid head = { text->start, text->start + MIN (text->end - text->start, 8000) };
  g_autoptr (GArray) entries = read_entries (&head, 40);
  for (guint i = 0; i < entries->len; i++)
    if (get_data_name (&g_array_index (entries, FrPsfEntry, i))
        || fr_psf_is (&g_array_index (entries, FrPsfEntry, i), "pcpt_thresh"))
      return TRUE;
  return FALSE;
}

/* Only beside the .psf, whatever folder it names on the computer that wrote it; and in any case, as on
 * Windows. */
static char *
find_data_file (const char *psf, const char *name)
{
  g_autofree char *folder = g_path_get_dirname (psf), *plain = g_strdelimit (g_strdup (name), "\\\"", '/');
  g_autofree char *base = g_path_get_basename (plain), *path = g_build_filename (folder, base, NULL);
  g_autoptr (GDir) dir = g_file_test (path, G_FILE_TEST_EXISTS) ? NULL : g_dir_open (folder, 0, NULL);
  for (const char *other; dir && (other = g_dir_read_name (dir));)
    if (g_ascii_strcasecmp (other, base) == 0)
      {
        g_free (path);
        path = g_build_filename (folder, other, NULL);
      }
  return g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_steal_pointer (&path) : NULL;
}

static FrReading *
read_data (FrReading *reading, const char *path, const char *name, GError **error)
{
  FrImportOptions options = { .date_order = reading->options.date_order,
                              .decimal = reading->options.decimal,
                              .job = reading->options.job };
  g_autoptr (FrReading) data = fr_reading_new (path ? path : "", &options);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GBytes) bytes = path ? fr_reading_load (data, &cause) : NULL;
  data->nested = TRUE;
  if (bytes && fr_reading_run (data, bytes, &cause))
    return g_steal_pointer (&data);
  if (!fr_job_check (reading->options.job, error))
    return NULL;

  reading->preview->open |= FR_ASK_DATA_FILE;
  if (cause)
    fr_reading_fail (reading, 0, error, _ ("Its data file cannot be used. Give another with --data-file. %s"),
                     cause->message);
  else if (name)
    fr_reading_ask (reading, FR_ASK_DATA_FILE, error,
                    _ ("Its data file, “%s”, is not beside it. Give the file with --data-file."), name);
  else
    fr_reading_ask (reading, FR_ASK_DATA_FILE, error,
                    _ ("It names no data file. Give one with --data-file."));
  return NULL;
}

static FrGaugeDraft *
find_station (const FrReading *data, const char *station)
{
  FrGaugeDraft *found = station ? g_hash_table_lookup (data->by_station, station) : NULL;
  for (guint i = 0; i < data->gauges->len && !found; i++)
    {
      FrGaugeDraft *gauge = data->gauges->pdata[i];
      if (station && gauge->record->station ? fr_station_matches (gauge->record->station, station)
                                            : data->gauges->len == 1)
        found = gauge;
    }
  return found;
}

/* Moves a station from the data file into the reading.  `station` is NULL if the specification names none. */
static gboolean
take_station (FrReading *reading, FrReading *data, const char *station, const GArray *entries, guint first,
              GError **error)
{
  FrGaugeDraft *source = find_station (data, station);
  if (!source || source->record->presets->len > 0)
    {
      reading->preview->open |= FR_ASK_DATA_FILE;
      return fr_reading_fail (
          reading, first ? g_array_index (entries, FrPsfEntry, first - 1).line : 0, error,
          _ ("The station is named twice, or is not in %s. Give the right file with --data-file."),
          data->label);
    }

  FrGaugeDraft *gauge = fr_reading_get_gauge (reading, station ? station : source->record->station, error);
  if (!gauge || !fr_reading_finish (data, source, error))
    return FALSE;
  if (source->record->kind != FR_RECORD_ANNUAL || source->record->undated)
    return fr_reading_fail (reading, 0, error,
                            _ ("Its data file, %s, does not hold annual peaks with their years."),
                            data->label);
  fr_record_unref (gauge->record);
  gauge->record = fr_record_ref (source->record);
  gauge->kind_known = gauge->years_known = gauge->trusted = TRUE;
  if (!gauge->record->station)
    fr_set_text (&gauge->record->station, station);
  return fr_psf_apply (reading, gauge->record, entries, first, error);
}

static gboolean
read_specification (const FrGrid *text, FrReading *reading, GError **error)
{
  if (reading->nested)
    return fr_reading_fail (reading, 0, error, _ ("It is a specification, not a file of peaks."));
  if (!fr_grid_check (text, reading, error))
    return FALSE;

  g_autoptr (GArray) entries = read_entries (text, MOST_LINES + 1);
  const char *name = NULL;
  if (entries->len > MOST_LINES)
    return fr_reading_fail (reading, 0, error,
                            _ ("It has more than %u lines, which is the limit for a specification."),
                            MOST_LINES);
  for (guint i = 0; i < entries->len && !name; i++)
    name = get_data_name (&g_array_index (entries, FrPsfEntry, i));

  reading->preview->offered |= FR_ASK_DATA_FILE;
  g_autofree char *path = reading->options.data_file ? g_strdup (reading->options.data_file)
                          : name                     ? find_data_file (reading->path, name)
                                                     : NULL;
  g_autoptr (FrReading) data = read_data (reading, path, name, error);
  if (!data)
    return FALSE;
  for (guint i = 0; i < entries->len; i++)
    {
      const FrPsfEntry *entry = &g_array_index (entries, FrPsfEntry, i);
      if (fr_psf_is (entry, "station")
          && !take_station (reading, data, entry->words[1], entries, i + 1, error))
        return FALSE;
    }
  return reading->gauges->len > 0 || take_station (reading, data, NULL, entries, 0, error);
}

const FrFormat fr_format_psf = { "psf", N_ ("PeakFQ specification"), .recognise = recognise,
                                 .read = read_specification };
