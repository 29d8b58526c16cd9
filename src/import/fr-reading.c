#include "fr-reading.h"

#include "fr-text.h"

#include <string.h>

void
fr_set_text (char **field, const char *text)
{
  char *clean = fr_text_clean (text);
  if (clean && !*g_strstrip (clean))
    g_clear_pointer (&clean, g_free);
  g_free (*field);
  *field = clean;
}

static gboolean
check_word (const char *flag, const char *word, const char *const *words, GError **error)
{
  if (!word || g_strv_contains (words, word))
    return TRUE;
  g_autofree char *list = g_strjoinv (", ", (char **) words);
  fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is not one of: %s."), word, list);
  g_prefix_error (error, "--%s: ", flag);
  return FALSE;
}

gboolean
fr_import_check_options (const FrImportOptions *options, GError **error)
{
  return check_word ("date-order", options->date_order, (const char *const[]){ "dmy", "mdy", "ymd", NULL },
                     error)
         && check_word ("decimal", options->decimal, (const char *const[]){ "point", "comma", NULL }, error);
}

FrReading *
fr_reading_new (const char *path, const FrImportOptions *options)
{
  FrReading *self = g_new (FrReading, 1);
  *self = (FrReading){ .path = path,
                       .label = g_filename_display_name (path),
                       .options = options ? *options : (FrImportOptions){ 0 },
                       .preview = fr_preview_new (),
                       .common = fr_record_new (FR_RECORD_ANNUAL),
                       .gauges = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_gauge_free),
                       .by_station = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };

  FrImportOptions *own = &self->options;
  const char **texts[] = { &own->sheet, &own->column,     &own->time_column, &own->station,
                           &own->unit,  &own->date_order, &own->decimal,     &own->data_file };
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    if (*texts[i] && !**texts[i])
      *texts[i] = NULL;
  return self;
}

void
fr_reading_free (FrReading *self)
{
  if (!self)
    return;
  g_free (self->label);
  g_clear_pointer (&self->sheets, g_ptr_array_unref);
  fr_preview_free (self->preview);
  fr_record_unref (self->common);
  g_ptr_array_unref (self->gauges);
  g_hash_table_unref (self->by_station);
  g_free (self);
}

G_GNUC_PRINTF (5, 0)
static void
complain (const FrReading *self, FrError code, guint line, GError **error, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args), *message = fr_text_clean (raw);
  if (line)
    fr_fail (error, code, _ ("%s, line %u: %s"), self->label, line, message);
  else
    fr_fail (error, code, "%s: %s", self->label, message);
}

gboolean
fr_reading_fail (const FrReading *self, guint line, GError **error, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  complain (self, FR_ERROR_INPUT, line, error, format, args);
  va_end (args);
  return FALSE;
}

gboolean
fr_reading_ask (FrReading *self, FrAsk question, GError **error, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  complain (self, FR_ERROR_AMBIGUOUS, 0, error, format, args);
  va_end (args);
  self->preview->open |= question;
  self->preview->offered |= question;
  return FALSE;
}

FrGaugeDraft *
fr_reading_get_gauge (FrReading *self, const char *station, GError **error)
{
  FrGaugeDraft *gauge = g_hash_table_lookup (self->by_station, station ? station : "");
  if (gauge)
    return gauge;
  if (self->gauges->len == FR_MOST_STATIONS)
    {
      fr_reading_fail (self, 0, error, _ ("It holds more than %u stations, which is the limit."),
                       FR_MOST_STATIONS);
      return NULL;
    }
  gauge = fr_gauge_new ();
  fr_set_text (&gauge->record->station, station);
  g_ptr_array_add (self->gauges, gauge);
  g_hash_table_insert (self->by_station, g_strdup (station ? station : ""), gauge);
  return gauge;
}

static const char *
bare_station (const char *station)
{
  if (g_ascii_strncasecmp (station, "USGS", 4) == 0)
    station += 4 + strspn (station + 4, "-.: ");
  return station + strspn (station, "0");
}

gboolean
fr_station_matches (const char *station, const char *wanted)
{
  return station && g_ascii_strcasecmp (bare_station (station), bare_station (wanted)) == 0;
}
