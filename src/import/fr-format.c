#include "fr-format.h"

#include "fr-decode.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

#define CHUNK FR_MEGABYTE

extern const FrFormat fr_format_xlsx, fr_format_ods, fr_format_xls, fr_format_waterml, fr_format_psf,
    fr_format_watstore, fr_format_nrfa_am, fr_format_nrfa_pt, fr_format_usgs_peaks, fr_format_usgs_series,
    fr_format_usgs_api, fr_format_grdc, fr_format_nrfa_daily, fr_format_wsc, fr_format_bom, fr_format_camels,
    fr_format_gkd, fr_format_hzb;

/* Any table that no format claims. */
static const FrFormat plain_text = { "text", N_ ("Delimited text") };

const FrFormat *const fr_formats[] = {
  &fr_format_ods,
  &fr_format_xlsx, /* takes every other ZIP archive */

  &fr_format_xls,
  &fr_format_waterml,
  &fr_format_psf,
  &fr_format_watstore,
  &fr_format_nrfa_am,
  &fr_format_nrfa_pt,
  &fr_format_usgs_peaks,
  &fr_format_usgs_series,
  &fr_format_usgs_api,
  &fr_format_grdc,
  &fr_format_nrfa_daily,
  &fr_format_wsc,
  &fr_format_bom,
  &fr_format_camels,
  &fr_format_gkd,
  &fr_format_hzb,
  NULL,
};

static gboolean
refuse_size (FrReading *reading, GError **error)
{
  return fr_reading_fail (reading, 0, error, _ ("It is larger than the limit of %u MB."),
                          FR_MOST_BYTES / FR_MEGABYTE);
}

/* In pieces, since a pipe has no size, and a device may have no end. */
static gboolean
read_stream (FrReading *reading, FILE *file, GString *data, GError **error)
{
  for (gsize got = CHUNK; got == CHUNK;)
    {
      gsize before = data->len;
      got = fread (g_string_set_size (data, before + CHUNK)->str + before, 1, CHUNK, file);
      g_string_truncate (data, before + got);
      if (ferror (file))
        return fr_reading_fail (reading, 0, error, _ ("It cannot be read: %s."), g_strerror (errno));
      if (data->len > FR_MOST_BYTES)
        return refuse_size (reading, error);
      if (!fr_job_check (reading->options.job, error))
        return FALSE;
      if (before == 0 && got == CHUNK && memcmp (data->str, data->str + 1, CHUNK - 1) == 0 && !data->str[0])
        return fr_reading_fail (reading, 0, error,
                                _ ("It is neither text nor a workbook, or it is damaged."));
    }
  return TRUE;
}

GBytes *
fr_reading_load (FrReading *reading, GError **error)
{
  GStatBuf status = { 0 };
  FILE *file = NULL;
  if (g_file_test (reading->path, G_FILE_TEST_IS_DIR))
    fr_reading_fail (reading, 0, error, _ ("It is a folder, not a file."));
  else if (g_stat (reading->path, &status) == 0 && (guint64) status.st_size > FR_MOST_BYTES)
    refuse_size (reading, error);
  else if (!(file = g_fopen (reading->path, "rb")))
    fr_reading_fail (reading, 0, error, _ ("It cannot be read: %s."), g_strerror (errno));
  if (!file)
    return NULL;

  g_autoptr (GString) data = g_string_sized_new ((gsize) status.st_size + CHUNK);
  gboolean whole = read_stream (reading, file, data, error);
  fclose (file);
  return whole ? g_string_free_to_bytes (g_steal_pointer (&data)) : NULL;
}

static void
set_format (FrReading *reading, const FrFormat *format)
{
  reading->format = format;
  reading->preview->format = _ (format->label);
}

gboolean
fr_reading_open (FrReading *reading, GBytes *bytes, FrGrid *grid, GBytes **storage, GError **error)
{
  const FrFormat *const *format = fr_formats;
  gsize size;
  if (g_bytes_get_size (bytes) > FR_MOST_BYTES)
    return refuse_size (reading, error);
  while (*format && !((*format)->holds_sheets && (*format)->holds_sheets (bytes)))
    format++;

  if (!*format)
    {
      *storage = fr_decode (reading, bytes, error);
      if (!*storage)
        return FALSE;
      const char *text = g_bytes_get_data (*storage, &size);
      *grid = (FrGrid){ text, text + size, FR_SPLIT_NONE };
      return TRUE;
    }

  set_format (reading, *format);
  if (!reading->sheets && !(*format)->unpack (bytes, &(FrBook){ reading }, error))
    return FALSE;
  const FrBookSheet *sheet = fr_book_choose (reading, error);
  if (sheet)
    *grid = (FrGrid){ sheet->text->str, sheet->text->str + sheet->text->len, FR_SPLIT_SHEET };
  return sheet != NULL;
}

static void
show_text (FrReading *reading, const FrGrid *text)
{
  FrGrid start = *text;
  if (start.end - start.start > 20000)
    start.end = g_utf8_find_prev_char (start.start, start.start + 20000);
  g_auto (FrRow) row = fr_row_start (&start, NULL);
  while (reading->preview->rows->len < FR_PREVIEW_ROWS && fr_row_next (&row))
    fr_preview_add_row (reading->preview, row.line, TRUE, fr_row_dup_cells (&row));
}

static gboolean
read_table (FrReading *reading, FrGrid *grid, GError **error)
{
  g_autoptr (FrLayout) layout = fr_layout_open (grid, reading, error);
  if (!layout)
    return FALSE;

  g_autoptr (GString) turned = fr_layout_transpose (layout);
  if (turned)
    {
      *grid = (FrGrid){ turned->str, turned->str + turned->len, FR_SPLIT_SHEET };
      fr_layout_free (layout);
      layout = fr_layout_open (grid, reading, error);
      if (!layout)
        return FALSE;
    }

  g_auto (FrPlan) plan = fr_plan_start (layout, reading);
  if (!reading->format)
    set_format (reading, &plain_text);
  for (const FrFormat *const *format = fr_formats; *format; format++)
    if ((*format)->claim && (*format)->claim (&plan))
      {
        set_format (reading, *format);
        plan.agency = TRUE;
        break;
      }
  return fr_plan_complete (&plan, error) && fr_plan_read (&plan, error);
}

gboolean
fr_reading_run (FrReading *reading, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) storage = NULL;
  FrGrid grid;
  if (!fr_reading_open (reading, bytes, &grid, &storage, error))
    return FALSE;
  if (reading->options.sheet && !reading->sheets)
    return fr_reading_fail (reading, 0, error, _ ("It is not a workbook, so --sheet does not apply."));

  for (const FrFormat *const *format = fr_formats; *format; format++)
    if ((*format)->recognise && (*format)->recognise (&grid))
      {
        set_format (reading, *format);
        show_text (reading, &grid);
        return (*format)->read (&grid, reading, error);
      }
  return read_table (reading, &grid, error);
}
