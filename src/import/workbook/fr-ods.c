/* OpenDocument spreadsheets. */
#include "fr-format.h"
#include "fr-zip.h"

#include <math.h>

typedef struct
{
  guint column, repeats;
  gboolean numeric;
  char *text;
} Cell;

typedef struct
{
  FrBook *workbook;
  GArray *cells; /* of the row, without its empty ones */
  guint row, column, row_repeats, cell_repeats;
  gsize row_bytes;
  int ignored; /* the depth within a note or a drawing */
  gboolean typed, numeric, in_paragraph;
  GString *value;
} Ods;

static void
cell_clear (gpointer data)
{
  g_free (((Cell *) data)->text);
}

static guint
get_repeats (FrSax *sax, const char *name)
{
  const char *text = fr_sax_get_attribute (sax, name);
  guint64 number = text ? g_ascii_strtoull (text, NULL, 10) : 1;
  return (guint) CLAMP (number, 1, FR_MOST_ROWS + 1);
}

/* "PT08H45M00S" */
static void
append_duration (GString *value, const char *text)
{
  double seconds = 0;
  for (char *end; *text; text = *end ? end + 1 : end)
    {
      double number = g_ascii_strtod (text, &end);
      seconds += number * (*end == 'D' ? FR_DAY : *end == 'H' ? FR_HOUR : *end == 'M' ? 60 : 1);
    }
  int whole = seconds >= 0 && seconds < 1e9 ? (int) round (seconds) : 0;
  g_string_append_printf (value, "%d:%02d:%02d", whole / FR_HOUR, whole / 60 % 60, whole % 60);
}

static void
start_cell (Ods *self, FrSax *sax)
{
  gboolean words = g_strcmp0 (fr_sax_get_attribute (sax, "value-type"), "string") == 0;
  self->cell_repeats = get_repeats (sax, "number-columns-repeated");
  g_string_truncate (self->value, 0);

  const char *text = words ? NULL : fr_sax_get_attribute (sax, "value");
  self->numeric = text != NULL;
  if (!text)
    text = fr_sax_get_attribute (sax, "date-value");
  if (text)
    g_string_append (self->value, text);
  else if (fr_sax_get_attribute (sax, "time-value"))
    append_duration (self->value, fr_sax_get_attribute (sax, "time-value"));
  self->typed = self->value->len > 0;
}

static gboolean
is_cell (const char *name)
{
  return g_str_equal (name, "table-cell") || g_str_equal (name, "covered-table-cell");
}

static void
gather_text (Ods *self, const FrSax *sax)
{
  /* Older LibreOffice gives a formula that failed the value 0, and shows "#N/A" or "Err:502".  A column that
   * is too narrow shows "###". */
  const char *text = fr_sax_get_text (sax);
  if (self->in_paragraph && self->numeric && !self->ignored && g_str_equal (self->value->str, "0")
      && ((*text == '#' && g_ascii_isalpha (text[1])) || g_str_has_prefix (text, "Err:")))
    {
      self->numeric = FALSE;
      g_string_assign (self->value, text);
    }
  if (self->in_paragraph && !self->typed && !self->ignored)
    g_string_append (self->value, text);
}

static gboolean
start (FrSax *sax, const char *name, gpointer data, GError **error)
{
  static const char *const asides[] = { "annotation",      "frame",     "shapes", "custom-shape",
                                        "tracked-changes", "dde-links", NULL };
  Ods *self = data;
  gather_text (self, sax);
  if (self->ignored || g_strv_contains (asides, name))
    self->ignored++;
  else if (is_cell (name))
    start_cell (self, sax);
  else if (g_str_equal (name, "table-row"))
    {
      self->row_repeats = get_repeats (sax, "number-rows-repeated");
      self->column = 0;
      self->row_bytes = 0;
      g_array_set_size (self->cells, 0);
    }
  else if (g_str_equal (name, "table"))
    {
      self->row = 0;
      return fr_book_add_sheet (self->workbook, fr_sax_get_attribute (sax, "name"), FALSE, error);
    }
  else if (g_str_equal (name, "p") || g_str_equal (name, "s") || g_str_equal (name, "line-break"))
    {
      self->in_paragraph = TRUE;
      g_string_append (self->value, self->value->len && !self->typed ? " " : "");
    }
  return TRUE;
}

static gboolean
end_row (Ods *self, GError **error)
{
  if ((double) self->row_bytes * self->row_repeats > (double) (FR_MOST_UNPACKED - self->workbook->written))
    return fr_book_refuse_size (self->workbook, error);
  if (self->cells->len && self->row + self->row_repeats > FR_MOST_ROWS) /* refused before any is written */
    return fr_book_put_text (self->workbook, FR_MOST_ROWS + 1, 1, "-", error);

  for (guint r = 1; self->cells->len && r <= self->row_repeats; r++)
    for (guint i = 0; i < self->cells->len; i++)
      {
        const Cell *cell = &g_array_index (self->cells, Cell, i);
        for (guint c = cell->column; c < cell->column + cell->repeats; c++)
          if (!(cell->numeric ? fr_book_put_number (self->workbook, self->row + r, c, cell->text,
                                                    FR_STYLE_NUMBER, error)
                              : fr_book_put_text (self->workbook, self->row + r, c, cell->text, error)))
            return FALSE;
      }
  self->row = MIN (self->row + self->row_repeats, FR_MOST_ROWS);
  g_array_set_size (self->cells, 0);
  return TRUE;
}

static gboolean
end (FrSax *sax, const char *name, gpointer data, GError **error)
{
  Ods *self = data;
  gather_text (self, sax);
  if (self->ignored)
    self->ignored--;
  else if (g_str_equal (name, "p"))
    self->in_paragraph = FALSE;
  else if (g_str_equal (name, "table-row"))
    return end_row (self, error);
  else if (is_cell (name))
    {
      if (self->value->len && self->cells->len <= FR_MOST_COLUMNS)
        {
          Cell cell = { self->column + 1, self->cell_repeats, self->numeric, g_strdup (self->value->str) };
          g_array_append_val (self->cells, cell);
          self->row_bytes += (self->value->len + 2) * MIN (cell.repeats, FR_MOST_COLUMNS);
        }
      self->column = MIN (self->column + self->cell_repeats, FR_MOST_COLUMNS);
      g_string_truncate (self->value, 0);
    }
  return TRUE;
}

static gboolean
holds_sheets (GBytes *bytes)
{
  return fr_zip_has (bytes, "content.xml");
}

static gboolean
unpack (GBytes *bytes, FrBook *workbook, GError **error)
{
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_autoptr (GString) value = g_string_new (NULL);
  Ods self = { .workbook = workbook, .cells = cells, .value = value };
  g_array_set_clear_func (cells, cell_clear);
  return fr_zip_parse (bytes, "content.xml", FALSE, workbook, start, end, &self, error);
}

const FrFormat fr_format_ods = { "ods", N_ ("OpenDocument spreadsheet"), .holds_sheets = holds_sheets,
                                 .unpack = unpack };
