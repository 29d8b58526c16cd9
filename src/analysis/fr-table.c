#include "fr-table.h"

#include "fr-error.h"
#include "fr-number.h"
#include "fr-time.h"

static const char *
keep (FrTable *self, const char *text)
{
  return text ? g_string_chunk_insert_const (self->strings, text) : NULL;
}

static const char *
translate (const char *text)
{
  return text && *text ? _ (text) : text;
}

FrTable *
fr_table_new (const char *key, const char *title, const FrColumn *columns, const char *flow_unit)
{
  FrTable *self = g_new0 (FrTable, 1);
  self->key = g_strdup (key);
  self->title = g_strdup (title);
  self->strings = g_string_chunk_new (1024);
  while (columns[self->width].key)
    self->width++;

  self->columns = g_new0 (FrColumn, self->width + 1);
  self->cells = g_new (GArray *, self->width);
  for (guint c = 0; c < self->width; c++)
    {
      FrQuantity quantity = columns[c].quantity;
      gboolean flow = quantity == FR_QUANTITY_FLOW || quantity == FR_QUANTITY_OBSERVED;
      self->columns[c] =
          (FrColumn){ keep (self, columns[c].key), keep (self, translate (columns[c].label)), quantity,
                      keep (self, flow && !columns[c].unit ? flow_unit : translate (columns[c].unit)) };
      self->cells[c] =
          g_array_new (FALSE, FALSE, quantity == FR_QUANTITY_TEXT ? sizeof (FrCell) : sizeof (double));
    }
  return self;
}

void
fr_table_free (FrTable *self)
{
  if (!self)
    return;
  for (guint c = 0; c < self->width; c++)
    g_array_unref (self->cells[c]);
  g_string_chunk_free (self->strings);
  g_free (self->cells);
  g_free (self->columns);
  g_free (self->title);
  g_free (self->key);
  g_free (self);
}

void
fr_table_add_row (FrTable *self, const FrCell *cells, guint count)
{
  g_return_if_fail (count == self->width);

  for (guint c = 0; c < count; c++)
    if (self->columns[c].quantity == FR_QUANTITY_TEXT)
      g_array_append_vals (self->cells[c],
                           (&(FrCell){ NAN, keep (self, cells[c].text), keep (self, cells[c].label) }), 1);
    else
      g_array_append_vals (self->cells[c], &cells[c].number, 1);
  self->rows++;
}

FrCell
fr_table_get (const FrTable *self, guint row, guint column)
{
  g_return_val_if_fail (row < self->rows && column < self->width, (FrCell){ NAN });

  if (self->columns[column].quantity == FR_QUANTITY_TEXT)
    return g_array_index (self->cells[column], FrCell, row);
  return (FrCell){ g_array_index (self->cells[column], double, row) };
}

int
fr_table_find_column (const FrTable *self, const char *key)
{
  for (guint c = 0; c < self->width; c++)
    if (g_str_equal (self->columns[c].key, key))
      return (int) c;
  return -1;
}

double
fr_table_get_number (const FrTable *self, guint row, const char *key)
{
  return fr_table_get (self, row, (guint) fr_table_find_column (self, key)).number;
}

char *
fr_cell_format (FrCell cell, FrQuantity quantity)
{
  double x = cell.number;
  if (quantity == FR_QUANTITY_TEXT)
    return g_strdup (cell.label ? cell.label : cell.text ? cell.text : "");
  if (!isfinite (x))
    return g_strdup (FR_NUMBER (x));

  switch (quantity)
    {
    case FR_QUANTITY_GIVEN:
    case FR_QUANTITY_OBSERVED:
      return g_strdup (FR_NUMBER (x));
    case FR_QUANTITY_FLOW:
    case FR_QUANTITY_ESTIMATE:
      return g_strdup (FR_ESTIMATE (x));
    case FR_QUANTITY_RATIO:
      return g_strdup (FR_FIXED (x, 3));
    case FR_QUANTITY_PERCENT:
      /* Translators: a percentage. */
      return g_strdup_printf (_ ("%s%%"), FR_FIXED (100 * x, 1));
    case FR_QUANTITY_PROBABILITY:
      return g_strdup (fr_number_format_padded ((char[FR_NUMBER_SIZE]){ 0 }, x, 2));
    case FR_QUANTITY_LEVEL:
      return g_strdup (FR_FIXED (x, 2));
    case FR_QUANTITY_INTEGER:
      return g_strdup (FR_ASCII (round (x)));
    case FR_QUANTITY_DATE:
      return g_strdup (FR_TIME ((gint64) x, FR_PRECISION_DAY));
    case FR_QUANTITY_TIME:
      return g_strdelimit (g_strndup (FR_TIME ((gint64) x, FR_PRECISION_SECOND), 16), "T", ' ');
    case FR_QUANTITY_FLAG:
      return g_strdup (x != 0 ? _ ("yes") : _ ("no"));
    default:
      return g_strdup (fr_number_format_padded ((char[FR_NUMBER_SIZE]){ 0 }, x, 4));
    }
}

char *
fr_column_format_heading (const FrColumn *column)
{
  const char *label = column->label ? column->label : column->key;
  return column->unit ? g_strdup_printf ("%s (%s)", label, column->unit) : g_strdup (label);
}
