#include "fr-layout.h"

#include <string.h>

#define SAMPLE_ROWS 1000
#define SAMPLE_COMMENTS 100000
#define SAMPLE_BYTES (20 * FR_MEGABYTE)
#define DISTINCT_TEXTS 400000 /* remembered over all columns */
#define ROWS_PER_CHECK 65536

static void
line_free (gpointer data)
{
  FrLine *line = data;
  g_strfreev (line->cells);
  g_free (line->text);
  g_free (line);
}

void
fr_layout_free (FrLayout *self)
{
  for (guint i = 0; i < self->width; i++)
    fr_grid_column_clear (&self->columns[i]);
  g_free (self->columns);
  g_free (self->extents);
  if (self->text)
    g_string_free (self->text, TRUE);
  g_ptr_array_unref (self->preamble);
  g_free (self);
}

static gboolean
check_width (const FrRow *row, FrReading *reading, GError **error)
{
  return row->count <= FR_MOST_COLUMNS
         || fr_reading_fail (reading, row->line, error,
                             _ ("The row has more than %u cells, which is the limit."), FR_MOST_COLUMNS);
}

static gboolean
take_sample (FrLayout *self, FrReading *reading, GError **error)
{
  g_auto (FrRow) row = fr_row_start (&self->grid, NULL);
  for (guint rows = 0; rows < SAMPLE_ROWS && self->preamble->len < SAMPLE_COMMENTS
                       && row.next.at - self->grid.start < SAMPLE_BYTES && fr_row_next (&row);)
    {
      if (!check_width (&row, reading, error))
        return FALSE;
      gboolean comment = fr_row_is_comment (&row);
      g_autofree char *text = fr_row_join (&row);
      FrLine *line = g_new (FrLine, 1);
      *line = (FrLine){ row.place,
                        row.next,
                        row.line,
                        row.count,
                        row.filled,
                        fr_row_dup_cells (&row),
                        g_strdup (text + (comment ? strspn (text, "#/,; ") : 0)),
                        comment ? FR_LINE_COMMENT : FR_LINE_TITLE,
                        row.total };
      g_ptr_array_add (self->preamble, line);
      rows += !comment;
    }
  return TRUE;
}

/* The first column of dates; or else of years; or else of numbers.  -1 if there are no numbers. */
static int
find_anchor (const GPtrArray *lines)
{
  g_autofree guint (*counts)[3] = g_malloc0_n (FR_MOST_COLUMNS, sizeof *counts); /* dates, years, values */
  guint most = 0, width = 0;
  for (guint i = 0; i < lines->len; i++)
    {
      const FrLine *line = lines->pdata[i];
      for (guint c = 0; line->role == FR_LINE_TITLE && c < line->count; c++)
        {
          FrGridCell cell = { line->cells[c] };
          FrStamp stamp;
          int year;
          if (!fr_is_value (&cell))
            continue;
          counts[c][0] +=
              fr_read_split_year (cell.text, &year)
              || (cell.text[strspn (cell.text, "0123456789")] && fr_stamp_scan (cell.text, &stamp));
          counts[c][1] += fr_read_whole (&cell, FR_FIRST_YEAR, FR_LAST_YEAR, &year);
          counts[c][2]++;
          most = MAX (most, counts[c][2]);
          width = MAX (width, c + 1);
        }
    }

  for (guint c = 0; c < width; c++)
    if (4 * counts[c][0] > 3 * most || 4 * counts[c][1] > 3 * most
        || (counts[c][0] && 4 * (counts[c][0] + counts[c][1]) > 3 * most))
      return (int) c;
  for (guint c = 0; c < width; c++)
    if (2 * counts[c][2] >= most)
      return (int) c;
  return -1;
}

static gboolean
is_anchored (const FrLayout *self, const FrLine *line)
{
  return line->role == FR_LINE_TITLE && fr_text_is_value (fr_line_text (line, self->anchor));
}

/* The count of cells that most rows of data have, or exceed. */
static guint
usual_width (const FrLayout *self, const GPtrArray *lines, guint from)
{
  g_autofree guint *counts = g_new0 (guint, FR_MOST_COLUMNS + 1);
  guint width = 1;
  for (guint i = from; i < lines->len; i++)
    {
      const FrLine *line = lines->pdata[i];
      if (is_anchored (self, line)
          && (++counts[line->count] > counts[width]
              || (counts[line->count] == counts[width] && line->count > width)))
        width = line->count;
    }
  return width;
}

static gboolean
names_columns (const char *const *cells, guint count, int anchor)
{
  if (count < 2 || (guint) anchor >= count || strpbrk (cells[anchor], "0123456789"))
    return FALSE;
  guint known = 0;
  for (guint i = 0; i < MIN (count, 50); i++)
    {
      if (fr_text_is_value (cells[i]))
        return FALSE;
      known += strlen (cells[i]) < 60
               && fr_words_meaning (cells[i])
                      & (FR_MEANS_WHEN | FR_MEANS_FLOW | FR_MEANS_PEAK | FR_MEANS_OTHER | FR_MEANS_LEVEL
                         | FR_MEANS_STORAGE);
    }
  return known >= 2 && 2 * known >= MIN (count, 50);
}

/* A few numbers among the titles are not yet the table, if a header or a line such as "Werte:" follows. */
static guint
find_first_row (const FrLayout *self, const GPtrArray *lines)
{
  guint first = lines->len, anchored = 0, width = usual_width (self, lines, 0);
  gboolean headed = FALSE;
  for (guint i = 0; i < MIN (lines->len, first + 200); i++)
    {
      const FrLine *line = lines->pdata[i];
      if (is_anchored (self, line))
        {
          first = MIN (first, line->filled > 1 || width == 1 ? i : first);
          anchored++;
        }
      else if (line->role == FR_LINE_TITLE)
        {
          gboolean heads = !headed && anchored <= 5
                           && names_columns ((const char *const *) line->cells, line->count, self->anchor);
          if (heads || g_ascii_strcasecmp (line->cells[0], "Werte:") == 0)
            first = i + 1 < lines->len ? lines->len : first;
          headed |= heads;
        }
    }
  for (guint i = 0; first == lines->len && i < lines->len; i++)
    if (is_anchored (self, lines->pdata[i]))
      return i;
  return first;
}

static void
find_extents (FrLayout *self, guint width)
{
  g_autofree guint (*extents)[2] = g_malloc0_n (width, sizeof *extents);
  guint rows = 0;
  g_auto (FrRow) row = fr_row_start (&self->grid, &self->start);
  for (guint seen = 0; seen < SAMPLE_ROWS && fr_row_next (&row); seen++)
    if (row.count == width && fr_is_value (fr_row_cell (&row, self->anchor)))
      {
        for (guint c = 0; c < width; c++)
          {
            const FrGridCell *cell = fr_row_cell (&row, (int) c);
            extents[c][0] = rows ? MIN (extents[c][0], cell->from) : cell->from;
            extents[c][1] = MAX (extents[c][1], cell->to);
          }
        rows++;
      }
  for (guint c = 1; c < width; c++)
    if (extents[c][0] < extents[c - 1][1])
      return;
  self->extents = rows ? g_steal_pointer (&extents) : NULL;
}

static void
align (const FrLayout *self, FrRow *row)
{
  g_autoptr (GArray) cells = g_array_sized_new (FALSE, FALSE, sizeof (FrGridCell), self->width);
  guint next = 0, count = 0;
  for (guint c = 0; c < self->width; c++)
    {
      const FrGridCell *cell = fr_row_cell (row, (int) next);
      gboolean under =
          next < row->count && cell->from < self->extents[c][1] && cell->to > self->extents[c][0];
      g_array_append_vals (cells, under ? cell : fr_row_cell (row, -1), 1);
      next += under;
      count = under ? c + 1 : count;
    }
  if (next < row->count)
    return;
  g_array_unref (row->cells);
  row->cells = g_steal_pointer (&cells);
  row->count = count;
}

gboolean
fr_layout_next (const FrLayout *self, FrRow *row)
{
  if (!fr_row_next (row))
    return FALSE;
  if (self->extents && row->count < self->width && g_ascii_isdigit (*fr_row_text (row, 0)))
    align (self, row);
  return TRUE;
}

gboolean
fr_layout_is_header (const FrLayout *self, const FrRow *row)
{
  const char *name = self->columns[self->anchor].header, *text = fr_row_text (row, self->anchor);
  gsize length = strlen (text);
  return length > 0 && !g_ascii_isdigit (*text) && strncmp (name, text, length) == 0
         && (!name[length] || name[length] == ' ');
}

static gboolean
starts_another_table (const FrLayout *self, const FrRow *row)
{
  if (fr_layout_is_header (self, row)
      || (self->grid.delimiter == FR_SPLIT_BLANKS && row->count > 2 * self->width))
    return FALSE;
  g_auto (GStrv) cells = fr_row_dup_cells (row);
  return names_columns ((const char *const *) cells, row->count, self->anchor);
}

static void
widen (FrLayout *self, guint width, const GPtrArray *names)
{
  self->columns = g_renew (FrGridColumn, self->columns, width);
  for (; self->width < width; self->width++)
    fr_grid_column_init (&self->columns[self->width],
                         names && self->width < names->len ? names->pdata[self->width] : "");
}

static gboolean
has_value (const FrRow *row)
{
  for (int c = 0; c < (int) row->count; c++)
    if (fr_is_value (fr_row_cell (row, c)))
      return TRUE;
  return FALSE;
}

static gboolean
count_columns (FrLayout *self, FrReading *reading, GError **error)
{
  g_auto (FrRow) row = fr_row_start (&self->grid, &self->start);
  guint others = 0;
  while (fr_layout_next (self, &row))
    {
      const FrGridCell *key = fr_row_cell (&row, self->anchor);
      if (fr_row_is_comment (&row))
        continue;
      if (!check_width (&row, reading, error))
        return FALSE;
      if (!fr_is_value (key) && !(fr_is_missing (key->text) && has_value (&row)))
        {
          if (self->rows && others++ < SAMPLE_ROWS && starts_another_table (self, &row))
            {
              self->end = row.place.at;
              break;
            }
          continue;
        }

      self->least_total = self->rows ? MIN (self->least_total, row.total) : row.total;
      if (row.count > self->width)
        {
          widen (self, row.count, NULL);
          g_clear_pointer (&self->extents, g_free);
        }
      for (guint c = 0; c < row.count; c++)
        fr_grid_column_note (&self->columns[c], fr_row_cell (&row, (int) c), row.line,
                             DISTINCT_TEXTS / 8 / MAX (1, self->width / 8));
      if ((guint64) ++self->rows * self->width > FR_MOST_CELLS)
        return fr_reading_fail (reading, 0, error,
                                _ ("The table has more than %u million cells, which is the limit."),
                                FR_MOST_CELLS / 1000000);
      if (self->rows % ROWS_PER_CHECK == 0 && !fr_job_check (reading->options.job, error))
        return FALSE;
    }
  return TRUE;
}

FrLayout *
fr_layout_new (const FrGrid *grid, FrReading *reading, GError **error)
{
  g_autoptr (FrLayout) self = g_new (FrLayout, 1);
  *self = (FrLayout){ *grid, NULL, g_ptr_array_new_with_free_func (line_free), { grid->end }, grid->end };
  if (!take_sample (self, reading, error))
    return NULL;
  self->anchor = find_anchor (self->preamble);
  if (self->anchor < 0)
    return g_steal_pointer (&self);

  guint first = find_first_row (self, self->preamble), width = usual_width (self, self->preamble, first),
        widest = width;
  for (guint i = first; grid->delimiter == FR_SPLIT_BLANKS && i < self->preamble->len; i++)
    if (is_anchored (self, self->preamble->pdata[i]))
      widest = MAX (widest, ((FrLine *) self->preamble->pdata[i])->count);
  g_autoptr (GPtrArray) names = fr_find_header (self, self->preamble, &first, widest);
  self->headed = names != NULL;
  self->start = ((FrLine *) self->preamble->pdata[first])->place;
  g_ptr_array_set_size (self->preamble, (int) first);
  for (guint i = 0; names && i < first; i++)
    if (((FrLine *) self->preamble->pdata[i])->role == FR_LINE_HEADER)
      self->header_total =
          MAX (self->header_total, MAX (names->len, ((FrLine *) self->preamble->pdata[i])->total));

  widen (self, MAX (MAX (widest, (guint) self->anchor + 1), names ? names->len : 0), names);
  if (grid->delimiter == FR_SPLIT_BLANKS)
    find_extents (self, self->width);
  return count_columns (self, reading, error) ? g_steal_pointer (&self) : NULL;
}
