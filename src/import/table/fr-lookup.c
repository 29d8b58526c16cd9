/* Finding things in a layout by name, and showing it to the user. */
#include "fr-layout.h"

#include <string.h>

#define PREAMBLE_SHOWN 10

int
fr_layout_find (const FrLayout *self, const char *header)
{
  for (guint c = 0; c < self->width; c++)
    if (g_ascii_strcasecmp (self->columns[c].header, header) == 0)
      return (int) c;
  return -1;
}

int
fr_layout_lookup (const FrLayout *self, const char *key)
{
  int column = fr_layout_find (self, key);
  guint64 number;
  if (column >= 0 || self->width == 0)
    return column;
  if (g_ascii_string_to_unsigned (key + (*key == '#'), 10, 1, self->width, &number, NULL))
    return (int) number - 1;
  if (!key[strspn (key, "#0123456789")] && strlen (key) < 4)
    return -1;

  g_autofree char *valid = g_utf8_make_valid (key, -1), *part = g_utf8_casefold (valid, -1);
  for (guint c = 0; c < self->width; c++)
    {
      g_autofree char *header = g_utf8_casefold (self->columns[c].header, -1);
      if (strstr (header, part) && column >= 0)
        return -1;
      column = strstr (header, part) ? (int) c : column;
    }
  return column;
}

char *
fr_layout_name (const FrLayout *self, int column)
{
  const char *header = self->columns[column].header;
  return *header ? g_strdup (header) : g_strdup_printf (_ ("Column %d"), column + 1);
}

const char *
fr_layout_get_field (const FrLayout *self, const char *key)
{
  gsize length = strlen (key);
  for (guint i = 0; i < self->preamble->len; i++)
    {
      const char *text = ((const FrLine *) self->preamble->pdata[i])->text;
      if (g_ascii_strncasecmp (text, key, length) == 0)
        return text + length + strspn (text + length, " ");
    }
  return NULL;
}

gboolean
fr_layout_mentions (const FrLayout *self, const char *phrase)
{
  for (guint i = 0; i < self->preamble->len; i++)
    if (strstr (((const FrLine *) self->preamble->pdata[i])->text, phrase))
      return TRUE;
  return FALSE;
}

static void
show (const FrLayout *self, FrPreview *preview)
{
  g_array_set_size (preview->columns.items, 0);
  g_array_set_size (preview->rows, 0);
  for (int c = 0; c < (int) self->width; c++)
    {
      g_autofree char *key = g_strdup_printf ("#%d", c + 1), *name = fr_layout_name (self, c);
      fr_preview_list_add (&preview->columns, key, name);
    }

  guint count = self->preamble->len;
  for (guint i = self->rows && count > PREAMBLE_SHOWN ? count - PREAMBLE_SHOWN : 0; i < count; i++)
    {
      const FrLine *line = self->preamble->pdata[i];
      if (line->role != FR_LINE_COMMENT)
        fr_preview_add_row (preview, line->line, FALSE, g_strdupv (line->cells));
    }

  g_auto (FrRow) row = fr_row_start (&self->grid, &self->start);
  while (preview->rows->len < FR_PREVIEW_ROWS && fr_layout_next (self, &row))
    fr_preview_add_row (preview, row.line, fr_is_value (fr_row_cell (&row, self->anchor)),
                        fr_row_dup_cells (&row));
}

static const char *
describe_markup (const FrGrid *grid)
{
  const char *at = grid->start;
  while (at < grid->end && g_ascii_isspace (*at))
    at++;
  if (grid->end - at > 2 && *at == '<' && (g_ascii_isalpha (at[1]) || at[1] == '?' || at[1] == '!'))
    return _ (
        "It is a web page, or XML that is not WaterML. Open it, and save its table as CSV or as a workbook.");
  if (grid->end - at > 2
      && (*at == '{' || (*at == '[' && (at[1] == '{' || at[1] == '[' || g_ascii_isspace (at[1])))))
    return _ ("It is JSON. Download the record as CSV, RDB or WaterML instead.");
  return NULL;
}

/* A spreadsheet that has opened a file with the wrong delimiter holds each line in one cell.  Returns those
 * lines, each at the number that it had. */
static GString *
unwrap (FrGrid grid)
{
  GString *text = g_string_new (NULL);
  grid.delimiter = grid.delimiter == FR_SPLIT_SHEET ? FR_SPLIT_SHEET : FR_SPLIT_NONE;
  g_auto (FrRow) row = fr_row_start (&grid, NULL);
  for (guint line = 1; fr_row_next (&row);)
    {
      for (; line < row.line; line++)
        g_string_append_c (text, '\n');
      if (row.line > 1 || g_ascii_strncasecmp (fr_row_text (&row, 0), "sep=", 4) != 0)
        for (int c = 0; c < (int) row.count; c++)
          g_string_append (c ? g_string_append_c (text, ',') : text, fr_row_text (&row, c));
    }
  return g_string_append_c (text, '\n');
}

/* With semicolons and decimal commas, "1950;12,5" is left as the cells "1950;12" and "5". */
static gboolean
is_unsplit (const FrLayout *self)
{
  guint values = 0, junk = 0;
  g_auto (FrRow) row = fr_row_start (&self->grid, NULL);
  for (guint seen = 0;
       seen < 200 && self->width <= 2 && self->grid.delimiter == FR_SPLIT_SHEET && fr_row_next (&row); seen++)
    if (fr_is_value (fr_row_cell (&row, 0)))
      values++;
    else
      junk += strchr (fr_row_text (&row, 0), ';') != NULL;
  return self->rows == 0 || junk > values;
}

FrLayout *
fr_layout_open (FrGrid *grid, FrReading *reading, GError **error)
{
  const char *markup = describe_markup (grid);
  if (markup ? !fr_reading_fail (reading, 0, error, "%s", markup) : !fr_grid_check (grid, reading, error))
    return NULL;
  if (grid->delimiter != FR_SPLIT_SHEET)
    fr_grid_find_delimiter (grid, reading);

  g_autoptr (FrLayout) self = fr_layout_new (grid, reading, error);
  if (self && is_unsplit (self))
    {
      g_autoptr (GString) text = unwrap (*grid);
      FrGrid lines = { text->str, text->str + text->len };
      fr_grid_find_delimiter (&lines, reading);
      fr_layout_free (self);
      self = fr_layout_new (&lines, reading, error);
      if (self)
        self->text = g_steal_pointer (&text);
    }
  if (!self)
    return NULL;
  show (self, reading->preview);
  if (self->rows > 0)
    return g_steal_pointer (&self);
  fr_reading_fail (reading, 0, error, _ ("It holds no rows of numbers."));
  return NULL;
}
