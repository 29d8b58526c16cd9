#include "fr-fuzz.h"

#include "../import/fr-test-zip.h"
#include "fr-annual.h"
#include "fr-preview.h"
#include "fr-project-file.h"

#include <math.h>

static void
check_error (const GError *error)
{
  g_assert_true (error && error->domain == FR_ERROR && g_utf8_validate (error->message, -1, NULL));
}

static void
check_stable (const FrProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = fr_project_to_bytes (project);
  g_autoptr (FrProject) loaded = fr_project_from_bytes (saved, "saved", &error);
  g_assert_no_error (error);
  g_autoptr (GBytes) again = fr_project_to_bytes (loaded);
  g_assert_true (g_bytes_equal (saved, again));
}

static void
check_record (const FrRecord *record, gboolean save)
{
  g_assert_cmpuint (record->peaks->len + record->times->len, >, 0);
  for (guint i = 0; i < record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      g_assert_true (isfinite (peak->flow) && peak->flow >= 0 && (i == 0 || peak->year >= peak[-1].year));
    }
  for (guint i = 0; i < record->times->len; i++)
    {
      double flow = g_array_index (record->flows, double, i);
      const gint64 *time = &g_array_index (record->times, gint64, i);
      g_assert_true (isfinite (flow) && flow >= 0 && (i == 0 || time[0] > time[-1]));
    }
  g_array_unref (fr_annual_maxima (record, record->water_year, NULL));

  g_autoptr (FrProject) project = save ? fr_project_new_for_record (record, NULL) : NULL;
  if (project)
    check_stable (project);
}

/* A checksum would stop nearly every mutation of a ZIP archive, so "XLSX" or "ODS" followed by XML parts,
 * each after a form feed, is zipped here. */
static GBytes *
to_file (const guint8 *data, gsize size)
{
  g_autofree char *text = size ? g_strndup ((const char *) data, size) : g_strdup ("");
  if (!g_str_has_prefix (text, "XLSX\f") && !g_str_has_prefix (text, "ODS\f"))
    return g_bytes_new (data, size);
  g_auto (GStrv) parts = g_strsplit (text, "\f", 8);
  return fr_test_zip (*text == 'X' ? fr_xlsx_parts : fr_ods_parts, (const char *const *) parts + 1);
}

/* Answers each question with its first choice, as a user might. */
static void
follow_preview (GBytes *bytes, FrImportOptions options, int questions)
{
  g_autoptr (FrPreview) preview = fr_preview_bytes (bytes, "no-folder/input", &options);
  g_assert_true (!preview->record != !preview->error);
  if (preview->record)
    {
      check_record (preview->record, g_bytes_get_size (bytes) % 3 == 0); /* saving is the slow part */
      return;
    }

  check_error (preview->error);
  if (preview->open & FR_ASK_SHEET)
    options.sheet = "#1";
  else if (preview->open & FR_ASK_COLUMN)
    options.column = "#2";
  else if (preview->open & FR_ASK_DATE_ORDER)
    options.date_order = "mdy";
  else if (preview->open & FR_ASK_DECIMAL)
    options.decimal = "comma";
  else if (preview->open & FR_ASK_DATA_FILE)
    options.data_file = FR_FUZZ_CARDS;
  else if (preview->open & FR_ASK_STATION && preview->stations.items->len)
    options.station = g_array_index (preview->stations.items, FrPreviewItem, 0).key;
  if (preview->open && questions > 0)
    follow_preview (bytes, options, questions - 1);
}

void
fr_fuzz_import (const guint8 *data, gsize size)
{
  g_autoptr (GBytes) bytes = to_file (data, size);
  g_autoptr (GError) error = NULL;
  follow_preview (
      bytes,
      (FrImportOptions){ .time_column = size % 16 == 1 ? "#1" : NULL, .year_start = size % 8 == 2 ? 4 : 0 },
      2);

  g_autoptr (FrNumberTable) table =
      size % 4 == 0 ? fr_import_numbers_bytes (bytes, "input", NULL, &error) : NULL;
  if (!table && size % 4 == 0)
    check_error (error);
}

void
fr_fuzz_project (const guint8 *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (FrProject) project = fr_project_from_bytes (bytes, "input", &error);
  if (project)
    check_stable (project);
  else
    check_error (error);
}
