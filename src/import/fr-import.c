/* PLACEHOLDER: plain comma-separated numbers under one header line. */
#include "fr-import.h"

#include "fr-number.h"
#include "fr-unit.h"

#include <math.h>

FrNumberTable *
fr_import_numbers_bytes (GBytes *bytes, const char *path, const FrImportOptions *options G_GNUC_UNUSED,
                         GError **error)
{
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_auto (GStrv) lines = g_strsplit (text ? text : "", "\n", 0);
  if (g_strv_length (lines) < 2)
    {
      fr_fail (error, FR_ERROR_INPUT, "%s: no rows", path);
      return NULL;
    }
  FrNumberTable *self = g_new0 (FrNumberTable, 1);
  self->headers = g_strsplit (g_strstrip (lines[0]), ",", 0);
  self->columns = g_strv_length (self->headers);
  self->cells = g_new (double, g_strv_length (lines) * self->columns);
  self->lines = g_new (guint, g_strv_length (lines));
  for (guint i = 1; lines[i]; i++)
    {
      g_auto (GStrv) cells = g_strsplit (g_strstrip (lines[i]), ",", 0);
      if (g_strv_length (cells) != self->columns)
        continue;
      for (guint c = 0; c < self->columns; c++)
        {
          double *cell = &self->cells[self->rows * self->columns + c];
          if (!fr_number_from_ascii (cells[c], cell))
            *cell = NAN;
        }
      self->lines[self->rows++] = i + 1;
    }
  return self;
}

static GBytes *
load (const char *path, GError **error)
{
  char *data;
  gsize size;
  return g_file_get_contents (path, &data, &size, error) ? g_bytes_new_take (data, size) : NULL;
}

FrNumberTable *
fr_import_numbers (const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (GBytes) bytes = load (path, error);
  return bytes ? fr_import_numbers_bytes (bytes, path, options, error) : NULL;
}

void
fr_number_table_free (FrNumberTable *self)
{
  if (!self)
    return;
  g_strfreev (self->headers);
  g_free (self->cells);
  g_free (self->lines);
  g_free (self);
}

FrRecord *
fr_import_bytes (GBytes *bytes, const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_import_numbers_bytes (bytes, path, options, error);
  if (!table)
    return NULL;
  FrRecord *record = fr_record_new (FR_RECORD_ANNUAL);
  record->source = g_path_get_basename (path);
  record->unit = options ? g_strdup (fr_unit_id (options->unit)) : NULL;
  for (guint i = 0; table->columns > 1 && i < table->rows; i++)
    {
      FrPeak peak = { .year = (int) table->cells[i * table->columns],
                      .flow = table->cells[i * table->columns + 1],
                      .line = table->lines[i] };
      g_array_append_val (record->peaks, peak);
    }
  return record;
}

FrRecord *
fr_import_file (const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (GBytes) bytes = load (path, error);
  return bytes ? fr_import_bytes (bytes, path, options, error) : NULL;
}

GPtrArray *
fr_import_stations (const char *path, const FrImportOptions *options, GError **error)
{
  FrRecord *record = fr_import_file (path, options, error);
  if (!record)
    return NULL;
  GPtrArray *records = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_record_unref);
  g_ptr_array_add (records, record);
  return records;
}
