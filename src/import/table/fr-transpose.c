/* A record that runs along a row, under its years or alone, is rewritten with one row for each flow. */
#include "fr-layout.h"

#define FEWEST_ACROSS 5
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
append_cell (GString *text, const FrCell *cell)
{
  g_string_append_c (text, FR_SPLIT_SHEET);
  if (cell->exact)
    g_string_append_c (text, FR_EXACT);
  for (const char *c = cell->text; *c; c++)
    g_string_append_c (text, (guchar) *c < ' ' ? ' ' : *c);
}

static void
append_row (GString *text, guint line, const FrCell *cells, guint count)
{
  g_string_append_printf (text, "%u", line);
  for (guint i = 0; i < count; i++)
    append_cell (text, &cells[i]);
  g_string_append_c (text, '\n');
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
      FrCell label = labelled || shift ? *fr_row_cell (&row, 0) : (FrCell){ number };
      if (rows == MOST_ROWS_ACROSS || text->len > FR_MOST_UNPACKED / 10)
        return NULL;
      if (rows == 0)
        append_row (text, years->line, (FrCell[]){ { "station" }, { "year" }, { header } }, 3);
      if (row.filled < 2 || fr_row_is_comment (&row))
        append_row (text, row.line, fr_row_cell (&row, 0), 1);
      else
        for (int c = labelled; c < (int) years->count; c++)
          append_row (text, row.line,
                      (FrCell[]){ label, *fr_row_cell (years, c), *fr_row_cell (&row, c + shift) }, 3);
    }
  return text;
}

GString *
fr_layout_transpose (const FrLayout *self)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_auto (FrRow) row = fr_row_start (&self->grid, NULL);
  if (self->width < FEWEST_ACROSS)
    return NULL;

  while (fr_row_next (&row) && row.place.at <= self->start.at)
    {
      if (holds_years (&row))
        return under_years (&row, text) ? g_steal_pointer (&text) : NULL;
      if (row.place.at < self->start.at)
        {
          g_autofree char *title = fr_row_join (&row);
          append_row (text, row.line, &(FrCell){ title }, 1);
          continue;
        }

      guint numbers = 0;
      for (guint c = 0; c < self->width; c++)
        numbers += self->columns[c].numbers > 0;
      if (self->rows > 1 || self->headed || numbers < FEWEST_ACROSS || numbers + 1 < row.filled)
        return NULL;
      for (int c = 0; c < (int) row.count; c++)
        append_row (text, row.line, fr_row_cell (&row, c), 1);
      for (; fr_row_next (&row);)
        {
          g_autofree char *footer = fr_row_join (&row);
          append_row (text, row.line, &(FrCell){ footer }, 1);
        }
      return g_steal_pointer (&text);
    }
  return NULL;
}
