#include "fr-csv.h"

#include "fr-file.h"
#include "fr-number.h"
#include "fr-time.h"

#include <string.h>

/* A spreadsheet skips leading space, and takes the full-width signs as it does the plain ones. */
gboolean
fr_csv_is_formula (const char *text)
{
  while (g_unichar_isspace (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  return *text && g_utf8_strchr ("=+-@＝＋－＠", -1, g_utf8_get_char (text));
}

/* Where the comma is the decimal sign, a spreadsheet cuts the line at semicolons or tabs, and quotes that
 * open in the middle of such a cell protect nothing.  So every piece is guarded, not only the first. */
static void
append_text (GString *csv, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gboolean quoted = strpbrk (valid, ",\";\t\r\n") != NULL;
  if (quoted)
    g_string_append_c (csv, '"');
  for (const char *at = valid; *at; at++)
    {
      if ((at == valid || strchr (";\t\r\n", at[-1])) && fr_csv_is_formula (at + strspn (at, "\"")))
        g_string_append_c (csv, '\'');
      if (*at == '"')
        g_string_append_c (csv, '"');
      g_string_append_c (csv, *at);
    }
  if (quoted)
    g_string_append_c (csv, '"');
}

static void
append_cell (GString *csv, FrCell cell, FrQuantity quantity)
{
  if (quantity == FR_QUANTITY_TEXT)
    append_text (csv, cell.text ? cell.text : "");
  else if (isinf (cell.number))
    append_text (csv, FR_ASCII (cell.number));
  else if (isnan (cell.number))
    return;
  else if (quantity == FR_QUANTITY_DATE || quantity == FR_QUANTITY_TIME)
    g_string_append (csv, FR_TIME ((gint64) cell.number,
                                   quantity == FR_QUANTITY_DATE ? FR_PRECISION_DAY : FR_PRECISION_SECOND));
  else if (quantity == FR_QUANTITY_FLAG)
    g_string_append (csv, cell.number != 0 ? "true" : "false");
  else
    g_string_append (csv, FR_ASCII (cell.number));
}

static GBytes *
to_bytes (const FrTable *table)
{
  GString *csv = g_string_new (NULL);
  for (guint row = 0; row <= table->rows; row++)
    for (guint c = 0; c < table->width; c++)
      {
        if (row == 0)
          append_text (csv, table->columns[c].key);
        else
          append_cell (csv, fr_table_get (table, row - 1, c), table->columns[c].quantity);
        g_string_append_c (csv, c + 1 < table->width ? ',' : '\n');
      }
  return g_string_free_to_bytes (csv);
}

void
fr_csv_write (const FrTable *table, FILE *stream)
{
  g_autoptr (GBytes) bytes = to_bytes (table);
  fwrite (g_bytes_get_data (bytes, NULL), 1, g_bytes_get_size (bytes), stream);
}

gboolean
fr_csv_export (const FrTable *table, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = to_bytes (table);
  return fr_file_write (path, bytes, error);
}
