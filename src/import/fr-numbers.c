/* Tables of numbers that are not records of flows. */
#include "fr-format.h"

#include <math.h>

#define MOST_NUMBERS 20000000U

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

/* Such a table is used whole, so a row that is part numbers and part text is an error, not a footer. */
static gboolean
read_row (FrNumberTable *self, const FrLayout *layout, const FrRow *row, const int *columns,
          const FrDecimal *decimals, FrReading *reading, GError **error)
{
  double *cells = self->cells + (gsize) self->rows * self->columns;
  const char *bad = NULL;
  guint numbers = 0;
  for (guint i = 0; i < self->columns; i++)
    {
      const FrGridCell *cell = fr_row_cell (row, columns[i]);
      FrNumeral numeral;
      cells[i] = fr_numeral_scan (cell, &numeral) && !numeral.bound ? fr_numeral_get (&numeral, decimals[i])
                                                                    : (double) NAN;
      numbers += !isnan (cells[i]);
      if (isnan (cells[i]) && fr_grid_column_is_numeric (&layout->columns[columns[i]])
          && !fr_is_missing (cell->text))
        bad = cell->text;
    }
  if (bad && numbers > 0 && (layout->grid.delimiter != FR_SPLIT_BLANKS || 2 * numbers >= row->count))
    return fr_reading_fail (reading, row->line, error, _ ("“%.40s” is not a number."), bad);
  if (numbers > 0 && !bad)
    self->lines[self->rows++] = row->line;
  return TRUE;
}

static FrNumberTable *
read_table (const FrLayout *layout, FrReading *reading, GError **error)
{
  g_autoptr (FrNumberTable) self = g_new0 (FrNumberTable, 1);
  g_autofree int *columns = g_new (int, layout->width);
  g_autofree FrDecimal *decimals = g_new (FrDecimal, layout->width);
  self->headers = g_new0 (char *, layout->width + 1);

  for (int c = 0; c < (int) layout->width; c++)
    {
      const FrGridColumn *column = &layout->columns[c];
      if (column->filled == 0 && !*column->header)
        continue;
      if (layout->headed && !*column->header && column->numbers && c == (int) layout->width - 1
          && layout->grid.delimiter == ',')
        {
          fr_reading_fail (
              reading, 0, error,
              _ ("Some rows have more cells than the header, so a comma may have cut a number in two. Put "
                 "such numbers in quotes, or part the columns with semicolons."));
          return NULL;
        }
      if (column->meaning & FR_MEANS_INDEX && c == 0 && g_str_equal (column->header, "#"))
        continue;
      if (!fr_choose_decimal (layout, c, FR_DECIMAL_EITHER, reading, &decimals[self->columns], error))
        return NULL;
      fr_set_text (&self->headers[self->columns], column->header);
      if (!self->headers[self->columns])
        self->headers[self->columns] = g_strdup ("");
      columns[self->columns++] = c;
    }
  if ((guint64) layout->rows * self->columns > MOST_NUMBERS)
    {
      fr_reading_fail (reading, 0, error, _ ("The table has more than %u million cells, which is the limit."),
                       MOST_NUMBERS / 1000000);
      return NULL;
    }

  self->cells = g_new (double, ((gsize) layout->rows + 1) * self->columns);
  self->lines = g_new (guint, layout->rows + 1);
  g_auto (FrRow) row = fr_row_start (&layout->grid, &layout->start);
  while (self->rows <= layout->rows && fr_layout_next (layout, &row) && row.place.at < layout->end)
    if (!fr_row_is_comment (&row) && !fr_layout_is_header (layout, &row)
        && !read_row (self, layout, &row, columns, decimals, reading, error))
      return NULL;
  if (self->rows > 0)
    return g_steal_pointer (&self);
  fr_reading_fail (reading, 0, error, _ ("It holds no rows of numbers."));
  return NULL;
}

FrNumberTable *
fr_import_numbers_bytes (GBytes *bytes, const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (FrReading) reading = fr_reading_new (path, options);
  g_autoptr (GBytes) storage = NULL;
  FrGrid grid;
  if (!fr_reading_open (reading, bytes, &grid, &storage, error))
    return NULL;
  reading->wants_columns = TRUE;
  g_autoptr (FrLayout) layout = fr_layout_open (&grid, reading, error);
  return layout ? read_table (layout, reading, error) : NULL;
}

FrNumberTable *
fr_import_numbers (const char *path, const FrImportOptions *options, GError **error)
{
  g_autoptr (FrReading) reading = fr_reading_new (path, options);
  g_autoptr (GBytes) bytes = fr_reading_load (reading, error);
  return bytes ? fr_import_numbers_bytes (bytes, path, options, error) : NULL;
}
