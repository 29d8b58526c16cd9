#include "fr-csv.h"
#include "fr-table-view.h"
#include "fr-typed.h"

static void
append_text (GString *text, char *cell)
{
  /* A spreadsheet would take a leading quote to open a quoted cell, and run what is inside it. */
  g_strdelimit (cell, "\t\r\n", ' ');
  g_string_append_printf (text, "%s%s", *cell == '"' || fr_csv_is_formula (cell) ? "'" : "", cell);
  g_free (cell);
}

static void
append_cell (GString *text, FrCell cell, FrQuantity quantity)
{
  gboolean worded =
      quantity == FR_QUANTITY_DATE || quantity == FR_QUANTITY_TIME || quantity == FR_QUANTITY_FLAG;
  if (quantity == FR_QUANTITY_TEXT || isinf (cell.number) || (worded && !isnan (cell.number)))
    append_text (text, fr_cell_format (cell, quantity));
  else
    {
      g_autofree char *number = fr_typed_from_number (cell.number);
      g_string_append (text, number);
    }
}

/* The headings are row -1. */
static void
append_row (GString *text, const FrTable *table, gint64 row)
{
  const char *before = "";
  for (guint c = 0; c < table->width; c++)
    if (table->columns[c].label)
      {
        g_string_append (text, before);
        before = "\t";
        if (row < 0)
          append_text (text, fr_column_format_heading (&table->columns[c]));
        else
          append_cell (text, fr_table_get (table, (guint) row, c), table->columns[c].quantity);
      }
  g_string_append_c (text, '\n');
}

char *
fr_table_to_text (const FrTable *table, const GtkBitset *rows)
{
  GString *text = g_string_new (NULL);
  append_row (text, table, -1);
  for (guint row = 0; row < table->rows; row++)
    if (!rows || gtk_bitset_contains (rows, row))
      append_row (text, table, row);
  return g_string_free (text, FALSE);
}
