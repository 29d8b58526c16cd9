#include "fr-book.h"

#include "fr-layout.h"

#include <math.h>
#include <string.h>

#define FEWEST_ROWS 3 /* of a sheet that counts as a table */

static void
sheet_free (gpointer data)
{
  FrBookSheet *sheet = data;
  g_free (sheet->name);
  g_string_free (sheet->text, TRUE);
  g_free (sheet);
}

gboolean
fr_book_fail (const FrBook *self, GError **error)
{
  return fr_reading_fail (self->reading, 0, error, _ ("The workbook is damaged, or cut short."));
}

gboolean
fr_book_refuse_size (const FrBook *self, GError **error)
{
  return fr_reading_fail (self->reading, 0, error,
                          _ ("The workbook unpacks to more than the limit of %u MB. Save the sheet as CSV."),
                          FR_MOST_UNPACKED / FR_MEGABYTE);
}

gboolean
fr_book_add_sheet (FrBook *self, const char *name, gboolean hidden, GError **error)
{
  FrReading *reading = self->reading;
  if (!reading->sheets)
    reading->sheets = g_ptr_array_new_with_free_func (sheet_free);
  if (reading->sheets->len == FR_MOST_SHEETS)
    return fr_reading_fail (reading, 0, error, _ ("It has more than %u sheets, which is the limit."),
                            FR_MOST_SHEETS);

  FrBookSheet *sheet = g_new (FrBookSheet, 1);
  *sheet = (FrBookSheet){ NULL, hidden, g_string_new (NULL) };
  fr_set_text (&sheet->name, name);
  g_ptr_array_add (reading->sheets, sheet);
  if (!sheet->name)
    sheet->name = g_strdup_printf ("%u", reading->sheets->len);
  self->row = self->column = 0;
  return TRUE;
}

static gboolean
put (FrBook *self, guint row, guint column, gboolean exact, const char *text, GError **error)
{
  GPtrArray *sheets = self->reading->sheets;
  if (!*text)
    return TRUE;
  if (!sheets || !row || !column || row < self->row || (row == self->row && column <= self->column))
    return fr_book_fail (self, error);
  if (row > FR_MOST_ROWS || column > FR_MOST_COLUMNS)
    return fr_reading_fail (self->reading, 0, error,
                            _ ("A sheet passes the limit of %u million rows, or of %u columns."),
                            FR_MOST_ROWS / 1000000, FR_MOST_COLUMNS);

  GString *out = ((FrBookSheet *) sheets->pdata[sheets->len - 1])->text;
  gsize before = out->len;
  if (row > self->row)
    {
      char number[16];
      g_snprintf (number, sizeof number, "%s%u", self->row ? "\n" : "", row);
      g_string_append (out, number);
      self->column = 0;
    }
  for (self->row = row; self->column < column; self->column++)
    g_string_append_c (out, FR_SPLIT_SHEET);
  if (exact)
    g_string_append_c (out, FR_EXACT);

  g_autofree char *valid = g_utf8_validate (text, -1, NULL) ? NULL : g_utf8_make_valid (text, -1);
  gsize start = out->len;
  g_string_append (out, valid ? valid : text);
  for (char *c = out->str + start; *c; c++)
    *c = (guchar) *c < ' ' ? ' ' : *c;
  self->written += out->len - before;
  return self->written <= FR_MOST_UNPACKED || fr_book_refuse_size (self, error);
}

gboolean
fr_book_put_text (FrBook *self, guint row, guint column, const char *text, GError **error)
{
  return put (self, row, column, FALSE, text, error);
}

gboolean
fr_book_put_number (FrBook *self, guint row, guint column, const char *number, FrStyle style, GError **error)
{
  double days = style == FR_STYLE_NUMBER || !*number ? (double) NAN : g_ascii_strtod (number, NULL);
  char text[FR_TIME_SIZE];
  gint64 time;

  if (days >= 0 && (style == FR_STYLE_DURATION ? days < 366 : days < 1))
    {
      int seconds = (int) round (days * FR_DAY);
      g_snprintf (text, sizeof text, "%d:%02d:%02d", seconds / FR_HOUR, seconds / 60 % 60, seconds % 60);
    }
  else if (fr_time_from_serial (days, self->reading->from_1904, &time))
    fr_time_format (text, time, time % FR_DAY ? FR_PRECISION_SECOND : FR_PRECISION_DAY);
  else
    return put (self, row, column, TRUE, number, error);
  return put (self, row, column, FALSE, text, error);
}

FrStyle
fr_style_from_id (guint id)
{
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
    return FR_STYLE_DURATION;
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? FR_STYLE_DATE
                                                                                    : FR_STYLE_NUMBER;
}

FrStyle
fr_style_from_code (const char *code)
{
  gboolean date = FALSE, clock = FALSE, month = FALSE, digits = FALSE;
  for (const char *at = code; *at && *at != ';'; at++)
    {
      char c = g_ascii_tolower (*at);
      const char *close = c == '"' ? strchr (at + 1, '"') : c == '[' ? strchr (at, ']') : NULL;
      if (close)
        {
          clock |= c == '[' && close - at <= 3 && strchr ("hms", g_ascii_tolower (at[1]));
          at = close;
        }
      else if (strchr ("\\_*", c) && at[1])
        at++;
      date |= c == 'y' || c == 'd';
      clock |= c == 'h' || c == 's';
      month |= c == 'm';
      digits |= c == '#' || (c == '0' && !clock);
    }
  if (digits || g_ascii_strcasecmp (code, "standard") == 0)
    return FR_STYLE_NUMBER;
  return date || (month && !clock) ? FR_STYLE_DATE : clock ? FR_STYLE_DURATION : FR_STYLE_NUMBER;
}

/* Of its first rows, those that hold mostly numbers and dates. */
static guint
count_rows (const FrBookSheet *sheet)
{
  FrGrid grid = { sheet->text->str, sheet->text->str + sheet->text->len, FR_SPLIT_SHEET };
  g_auto (FrRow) row = fr_row_start (&grid, NULL);
  guint rows = 0;
  for (guint seen = 0; seen < 1000 && rows < FEWEST_ROWS && fr_row_next (&row); seen++)
    {
      guint values = 0;
      for (int c = 0; c < (int) row.count; c++)
        values += fr_is_value (fr_row_cell (&row, c));
      rows += values > 1 || (values == 1 && row.filled == 1);
    }
  return rows;
}

static int
find_sheet (const GPtrArray *sheets, const char *key)
{
  guint64 number;
  for (guint i = 0; i < sheets->len; i++)
    if (g_ascii_strcasecmp (((FrBookSheet *) sheets->pdata[i])->name, key) == 0)
      return (int) i;
  return g_ascii_string_to_unsigned (key + (*key == '#'), 10, 1, sheets->len, &number, NULL)
             ? (int) number - 1
             : -1;
}

/* -1 if several have an equal claim.  Hidden sheets have the least. */
static int
find_table (const GPtrArray *sheets, guint *with_numbers)
{
  guint best = 0, equals = 0;
  int found = 0;
  for (guint i = 0; i < sheets->len; i++)
    {
      const FrBookSheet *sheet = sheets->pdata[i];
      guint rows = count_rows (sheet);
      guint claim = rows == 0 ? 0 : sheet->hidden ? 1 : rows < FEWEST_ROWS ? 2 : 3;
      *with_numbers += claim > 0;
      equals = claim > best ? 1 : equals + (claim == best);
      found = claim > best ? (int) i : found;
      best = MAX (best, claim);
    }
  return best > 0 && equals > 1 ? -1 : found;
}

const FrBookSheet *
fr_book_choose (FrReading *reading, GError **error)
{
  const GPtrArray *sheets = reading->sheets;
  FrPreviewList *list = &reading->preview->sheets;
  const char *wanted = reading->options.sheet;
  guint with_numbers = 0;
  if (!sheets)
    {
      fr_reading_fail (reading, 0, error, _ ("The workbook has no sheets of cells."));
      return NULL;
    }

  for (guint i = 0; i < sheets->len; i++)
    fr_preview_list_add (list, ((FrBookSheet *) sheets->pdata[i])->name,
                         ((FrBookSheet *) sheets->pdata[i])->name);
  reading->preview->offered |= FR_ASK_SHEET;
  list->chosen = wanted ? find_sheet (sheets, wanted) : find_table (sheets, &with_numbers);
  if (list->chosen < 0)
    {
      g_autofree char *names = fr_preview_list_describe (list);
      reading->preview->open |= FR_ASK_SHEET;
      if (wanted)
        fr_reading_fail (reading, 0, error, _ ("It has no sheet “%s” (--sheet). Its sheets are %s."), wanted,
                         names);
      else
        fr_reading_ask (reading, FR_ASK_SHEET, error,
                        _ ("Several of its sheets hold tables: %s. Choose one with --sheet."), names);
      return NULL;
    }

  const FrBookSheet *sheet = sheets->pdata[list->chosen];
  if (with_numbers > 1)
    fr_warn (reading->common->warnings, "sheet_assumed",
             _ ("The sheet “%s” is used. To use another, choose it (--sheet)."), sheet->name);
  if (sheets->len > 1)
    {
      g_autofree char *file = g_steal_pointer (&reading->label);
      reading->label = g_strdup_printf (_ ("%s, sheet “%s”"), file, sheet->name);
    }
  return sheet;
}
