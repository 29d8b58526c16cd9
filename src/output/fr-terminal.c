#include "fr-terminal.h"

#define LINE_WIDTH 100
#define MOST_ROWS 400
#define END_ROWS 10 /* shown at each end of a longer table */

static int
width_of (const char *text)
{
  return (int) g_utf8_strlen (text, -1);
}

void
fr_terminal_wrap (const char *text, guint indent, FILE *stream)
{
  g_auto (GStrv) words = g_strsplit (text, " ", 0);
  int column = (int) indent;
  for (guint i = 0; words[i]; i++)
    {
      if (i > 0 && column + 1 + width_of (words[i]) > LINE_WIDTH)
        {
          column = (int) indent;
          fprintf (stream, "\n%*s", column, "");
        }
      else if (i > 0)
        {
          fputc (' ', stream);
          column++;
        }
      fputs (words[i], stream);
      column += width_of (words[i]);
    }
  fputc ('\n', stream);
}

static gboolean
is_shown (const FrTable *table, guint row)
{
  return table->rows <= MOST_ROWS || row < END_ROWS || row + END_ROWS >= table->rows;
}

/* Row -2 is the labels, and row -1 the units. */
static char *
text_at (const FrTable *table, int row, guint c)
{
  const FrColumn *column = &table->columns[c];
  if (row < 0)
    return g_strdup (row == -2 ? column->label : column->unit ? column->unit : "");
  return g_strdelimit (fr_cell_format (fr_table_get (table, (guint) row, c), column->quantity), "\n\t", ' ');
}

static void
write_row (const FrTable *table, int row, const int *widths, FILE *stream)
{
  g_autoptr (GString) line = g_string_new (NULL);
  for (guint c = 0; c < table->width; c++)
    {
      if (!table->columns[c].label)
        continue;
      g_autofree char *text = text_at (table, row, c);
      int padding = widths[c] - width_of (text);
      gboolean left = table->columns[c].quantity == FR_QUANTITY_TEXT;
      g_string_append_printf (line, "  %*s%s%*s", left ? 0 : padding, "", text, left ? padding : 0, "");
    }
  if (*g_strchomp (line->str))
    fprintf (stream, "%s\n", line->str);
}

static void
write_table (const FrTable *table, FILE *stream)
{
  g_autofree int *widths = g_new0 (int, table->width);
  for (int row = -2; row < (int) table->rows; row++)
    for (guint c = 0; c < table->width && (row < 0 || is_shown (table, (guint) row)); c++)
      {
        g_autofree char *text = table->columns[c].label ? text_at (table, row, c) : g_strdup ("");
        widths[c] = MAX (widths[c], width_of (text));
      }

  fputc ('\n', stream);
  fr_terminal_wrap (table->title, 0, stream);
  for (int row = -2; row < (int) table->rows; row++)
    if (row < 0 || is_shown (table, (guint) row))
      write_row (table, row, widths, stream);
    else if (row == END_ROWS)
      fprintf (stream, _ ("  … %u more rows, which --json lists\n"), table->rows - 2 * END_ROWS);
}

static void
write_values (const GPtrArray *values, FILE *stream)
{
  int width = 0;
  for (guint i = 0; i < values->len; i++)
    {
      const char *label = ((const FrTable *) values->pdata[i])->columns->label;
      width = MAX (width, label ? width_of (label) : 0);
    }
  if (width)
    fputc ('\n', stream);

  for (guint i = 0; i < values->len; i++)
    {
      const FrTable *value = values->pdata[i];
      const FrColumn *column = value->columns;
      FrCell cell = fr_table_get (value, 0, 0);
      if (!column->label || (isnan (cell.number) && !cell.text))
        continue;
      g_autofree char *text = text_at (value, 0, 0);
      const char *between = !column->unit ? "" : g_ascii_isdigit (*column->unit) ? " × " : " ";
      g_autofree char *whole = g_strconcat (text, between, column->unit, NULL);
      fprintf (stream, "  %s%*s  ", column->label, width - width_of (column->label), "");
      fr_terminal_wrap (whole, (guint) width + 4, stream);
    }
}

void
fr_terminal_write (const FrResult *result, FILE *stream)
{
  if (result->finding)
    fr_terminal_wrap (result->finding, 0, stream);
  write_values (result->values, stream);
  for (guint i = 0; i < result->tables->len; i++)
    {
      const FrTable *table = result->tables->pdata[i];
      if (table->role != FR_TABLE_PROGRAMS && table->rows > 0)
        write_table (table, stream);
    }
  fr_terminal_write_warnings (result->warnings, stream);
}

void
fr_terminal_write_warnings (const FrWarnings *warnings, FILE *stream)
{
  if (warnings->len)
    fprintf (stream, "\n%s\n", _ ("Warnings"));
  for (guint i = 0; i < warnings->len; i++)
    {
      fputs ("  - ", stream);
      fr_terminal_wrap (((const FrWarning *) warnings->pdata[i])->message, 4, stream);
    }
}
