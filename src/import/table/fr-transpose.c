/* A record that runs along a row, under its years, under the months or alone, is rewritten with one row for
 * each flow. */
#include "fr-layout.h"

#include <string.h>

#define FEWEST_ACROSS 5
#define MOST_KEYS 8
#define MOST_ROWS_ACROSS 5000

/* Most of its cells are years, which run one way. */
static gboolean
holds_years (const FrRow *row)
{
  guint years = 0, rises = 0;
  for (int c = 0, year, first = 0, last = 0; c < (int) row->count; c++)
    if (fr_read_whole (fr_row_cell (row, c), 1700, FR_LAST_YEAR, &year)
        || fr_read_split_year (fr_row_text (row, c), &year))
      {
        first = years ? first : year;
        if (years++ > 0 && (year == last || ABS (year - first) > 3 * (int) row->count))
          return FALSE;
        rises += years > 1 && year > last;
        last = year;
      }
  return years >= FEWEST_ACROSS && years + 2 >= row->filled && (rises == 0 || rises + 1 == years);
}

static void
append_cell (GString *text, const FrGridCell *cell)
{
  g_string_append_c (text, FR_SPLIT_SHEET);
  if (cell->exact)
    g_string_append_c (text, FR_EXACT);
  for (const char *c = cell->text; *c; c++)
    g_string_append_c (text, (guchar) *c < ' ' ? ' ' : *c);
}

static void
append_row (GString *text, guint line, const FrGridCell *cells, guint count)
{
  g_string_append_printf (text, "%u", line);
  for (guint i = 0; i < count; i++)
    append_cell (text, &cells[i]);
  g_string_append_c (text, '\n');
}

static void
append_joined (GString *text, const FrRow *row)
{
  g_autofree char *joined = fr_row_join (row);
  append_row (text, row->line, &(FrGridCell){ joined }, 1);
}

/* Each row under the years is a station, named by its first cell. */
static GString *
under_years (const FrRow *years, GString *text)
{
  g_auto (FrRow) row = fr_row_start (&years->grid, &years->next);
  gboolean labelled = !fr_is_value (fr_row_cell (years, 0));
  for (guint rows = 0; fr_row_next (&row); rows++)
    {
      g_autofree char *number = g_strdup_printf ("%u", row.line),
                      *unit = fr_words_unit (fr_row_text (&row, 0));
      g_autofree char *header = g_strdup_printf ("flow (%s)", unit ? unit : "");
      int shift = !labelled && row.count == years->count + 1; /* the years have no label before them */
      FrGridCell label = labelled || shift ? *fr_row_cell (&row, 0) : (FrGridCell){ number };
      if (rows == MOST_ROWS_ACROSS || text->len > FR_MOST_UNPACKED / 10)
        return NULL;
      if (rows == 0)
        append_row (text, years->line, (FrGridCell[]){ { "station" }, { "year" }, { header } }, 3);
      if (row.filled < 2 || fr_row_is_comment (&row))
        append_row (text, row.line, fr_row_cell (&row, 0), 1);
      else
        for (int c = labelled; c < (int) years->count; c++)
          append_row (text, row.line,
                      (FrGridCell[]){ label, *fr_row_cell (years, c), *fr_row_cell (&row, c + shift) }, 3);
    }
  return text;
}

static int
find_meaning (const FrLayout *self, FrMeaning meaning, int before)
{
  for (int c = 0; c < before; c++)
    if (self->columns[c].meaning & meaning)
      return c;
  return -1;
}

/* A yearbook has a row for each year and day of the month, and a column for each month.  The columns before
 * January are repeated for each month. */
static gboolean
by_months (const FrLayout *self, GString *text)
{
  int months[12], found = 0;
  for (int c = 0; c < (int) self->width && found < 12; c++)
    if (fr_read_month (self->columns[c].header, strlen (self->columns[c].header)) == found + 1)
      months[found++] = c;
  int keys = found == 12 ? months[0] : 0;
  int year_column = find_meaning (self, FR_MEANS_YEAR, keys),
      day_column = find_meaning (self, FR_MEANS_DAY, keys);
  if (year_column < 0 || day_column < 0 || keys > MOST_KEYS
      || self->end - self->start.at > FR_MOST_UNPACKED / 20)
    return FALSE;

  FrGridCell cells[MOST_KEYS + 2];
  for (guint i = 0; i < self->preamble->len; i++)
    {
      const FrLine *line = self->preamble->pdata[i];
      if (line->role == FR_LINE_TITLE)
        append_row (text, line->line, &(FrGridCell){ line->text }, 1);
    }
  for (int c = 0; c < keys + 2; c++)
    cells[c] = (FrGridCell){ c < keys ? self->columns[c].header : c == keys ? "month" : "Value" };
  append_row (text, self->start.line, cells, (guint) keys + 2);

  g_auto (FrRow) row = fr_row_start (&self->grid, &self->start);
  while (fr_layout_next (self, &row))
    {
      FrDate date = { 0 };
      gint64 time;
      if (!fr_read_whole (fr_row_cell (&row, year_column), 1, 9999, &date.year)
          || !fr_read_whole (fr_row_cell (&row, day_column), 1, 31, &date.day))
        {
          append_joined (text, &row);
          continue;
        }
      for (date.month = 1; date.month <= 12; date.month++)
        {
          for (int c = 0; c < keys; c++)
            cells[c] = *fr_row_cell (&row, c);
          cells[keys] = (FrGridCell){ self->columns[months[date.month - 1]].header };
          cells[keys + 1] = *fr_row_cell (&row, months[date.month - 1]);
          if (fr_time_from_date (date, &time))
            append_row (text, row.line, cells, (guint) keys + 2);
        }
    }
  return TRUE;
}

GString *
fr_layout_transpose (const FrLayout *self)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_auto (FrRow) row = fr_row_start (&self->grid, NULL);
  if (self->width < FEWEST_ACROSS)
    return NULL;
  if (by_months (self, text))
    return g_steal_pointer (&text);

  while (fr_row_next (&row) && row.place.at <= self->start.at)
    {
      if (holds_years (&row))
        return under_years (&row, text) ? g_steal_pointer (&text) : NULL;
      if (row.place.at < self->start.at)
        {
          append_joined (text, &row);
          continue;
        }

      guint numbers = 0;
      for (guint c = 0; c < self->width; c++)
        numbers += self->columns[c].numbers > 0;
      if (self->rows > 1 || self->headed || numbers < FEWEST_ACROSS || numbers + 1 < row.filled)
        return NULL;
      for (int c = 0; c < (int) row.count; c++)
        append_row (text, row.line, fr_row_cell (&row, c), 1);
      while (fr_row_next (&row))
        append_joined (text, &row);
      return g_steal_pointer (&text);
    }
  return NULL;
}
