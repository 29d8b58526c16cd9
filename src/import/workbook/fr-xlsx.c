/* Office Open XML workbooks (ECMA-376). */
#include "fr-format.h"
#include "fr-zip.h"

#include <string.h>

#define MOST_STYLES 100000

typedef struct
{
  char *name, *part;
  gboolean hidden;
} Sheet;

typedef struct
{
  FrBook *workbook;
  GHashTable *parts; /* by relationship id */
  char *strings_part, *styles_part;
  GArray *sheets;
  GString *strings; /* the shared ones, each with its NUL */
  GArray *offsets;
  GHashTable *codes; /* FrStyle by the number of a format */
  GByteArray *styles;
  gboolean in_cell_styles, in_phonetics;

  guint row, column;
  char type[12];
  FrStyle style;
  gboolean formula;
  GString *value;
} Xlsx;

static void
sheet_clear (gpointer data)
{
  g_free (((Sheet *) data)->name);
  g_free (((Sheet *) data)->part);
}

static void
xlsx_clear (Xlsx *self)
{
  g_hash_table_unref (self->parts);
  g_free (self->strings_part);
  g_free (self->styles_part);
  g_array_unref (self->sheets);
  g_string_free (self->strings, TRUE);
  g_array_unref (self->offsets);
  g_hash_table_unref (self->codes);
  g_byte_array_unref (self->styles);
  g_string_free (self->value, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Xlsx, xlsx_clear)

static const char *
get_text (FrSax *sax, const char *name)
{
  const char *text = fr_sax_get_attribute (sax, name);
  return text ? text : "";
}

static guint
to_number (const char *text)
{
  guint64 number = g_ascii_strtoull (text, NULL, 10);
  return (guint) MIN (number, G_MAXINT);
}

static gboolean
start_relationship (FrSax *sax, const char *name, gpointer data, GError **error G_GNUC_UNUSED)
{
  Xlsx *self = data;
  if (!g_str_equal (name, "Relationship"))
    return TRUE;

  const char *target = get_text (sax, "Target");
  g_autofree char *part = *target == '/' ? g_strdup (target + 1) : g_strconcat ("xl/", target, NULL);
  const char *type = get_text (sax, "Type");
  if (g_str_has_suffix (type, "/sharedStrings"))
    fr_set_text (&self->strings_part, part);
  else if (g_str_has_suffix (type, "/styles"))
    fr_set_text (&self->styles_part, part);
  else if (g_str_has_suffix (type, "/worksheet"))
    g_hash_table_insert (self->parts, g_strdup (get_text (sax, "Id")), g_steal_pointer (&part));
  return TRUE;
}

static gboolean
start_in_workbook (FrSax *sax, const char *name, gpointer data, GError **error G_GNUC_UNUSED)
{
  Xlsx *self = data;
  if (g_str_equal (name, "workbookPr"))
    self->workbook->reading->from_1904 |=
        *get_text (sax, "date1904") == '1' || *get_text (sax, "date1904") == 't';

  const char *part =
      g_str_equal (name, "sheet") ? g_hash_table_lookup (self->parts, get_text (sax, "id")) : NULL;
  if (part && self->sheets->len <= FR_MOST_SHEETS)
    {
      Sheet sheet = { .part = g_strdup (part), .hidden = strstr (get_text (sax, "state"), "idden") != NULL };
      sheet.name = g_strdup (get_text (sax, "name"));
      g_array_append_val (self->sheets, sheet);
    }
  return TRUE;
}

static gboolean
start_in_styles (FrSax *sax, const char *name, gpointer data, GError **error G_GNUC_UNUSED)
{
  Xlsx *self = data;
  gpointer id = GUINT_TO_POINTER (to_number (get_text (sax, "numFmtId"))), known;
  if (g_str_equal (name, "numFmt") && self->styles->len == 0)
    g_hash_table_insert (self->codes, id,
                         GINT_TO_POINTER (fr_style_from_code (get_text (sax, "formatCode"))));
  else if (g_str_has_suffix (name, "Xfs"))
    self->in_cell_styles = g_str_equal (name, "cellXfs");
  else if (g_str_equal (name, "xf") && self->in_cell_styles && self->styles->len < MOST_STYLES)
    {
      guint8 style = g_hash_table_lookup_extended (self->codes, id, NULL, &known)
                         ? (guint8) GPOINTER_TO_INT (known)
                         : (guint8) fr_style_from_id (GPOINTER_TO_UINT (id));
      g_byte_array_append (self->styles, &style, 1);
    }
  return TRUE;
}

static void
start_cell (Xlsx *self, FrSax *sax)
{
  guint column = 0, style = to_number (get_text (sax, "s"));
  for (const char *c = get_text (sax, "r"); g_ascii_isalpha (*c) && column <= FR_MOST_COLUMNS; c++)
    column = 26 * column + (guint) (g_ascii_toupper (*c) - 'A' + 1);
  self->column = column ? column : self->column + 1;
  self->style = style < self->styles->len ? self->styles->data[style] : FR_STYLE_NUMBER;
  self->formula = FALSE;
  g_strlcpy (self->type, get_text (sax, "t"), sizeof self->type);
  g_string_truncate (self->value, 0);
}

static gboolean
start_in_cells (FrSax *sax, const char *name, gpointer data, GError **error G_GNUC_UNUSED)
{
  Xlsx *self = data;
  if (g_str_equal (name, "c") || g_str_equal (name, "si"))
    start_cell (self, sax);
  else if (g_str_equal (name, "row"))
    {
      guint row = to_number (get_text (sax, "r"));
      self->row = row ? row : self->row + 1;
      self->column = 0;
    }
  self->formula |= g_str_equal (name, "f");
  self->in_phonetics |= g_str_equal (name, "rPh");
  return TRUE;
}

static gboolean
end_cell (Xlsx *self, GError **error)
{
  const char *text = self->value->str;
  gboolean numeric = !*self->type || g_str_equal (self->type, "n");
  if (numeric && *text)
    return fr_book_put_number (self->workbook, self->row, self->column, text, self->style, error);

  if (numeric && self->formula)
    text = "=…"; /* written by a program that does not calculate */
  else if (g_str_equal (self->type, "b") && *text)
    text = *text == '0' ? "FALSE" : "TRUE";
  else if (g_str_equal (self->type, "s") && *text)
    {
      guint index = to_number (text);
      if (index >= self->offsets->len)
        return fr_book_fail (self->workbook, error);
      text = self->strings->str + g_array_index (self->offsets, guint, index);
    }
  return fr_book_put_text (self->workbook, self->row, self->column, text, error);
}

static gboolean
end_in_cells (FrSax *sax, const char *name, gpointer data, GError **error)
{
  Xlsx *self = data;
  if (g_str_equal (name, "v") || (g_str_equal (name, "t") && !self->in_phonetics))
    g_string_append (self->value, fr_sax_get_text (sax));
  else if (g_str_equal (name, "c"))
    return end_cell (self, error);
  else if (g_str_equal (name, "rPh"))
    self->in_phonetics = FALSE;
  else if (g_str_equal (name, "si"))
    {
      guint offset = (guint) self->strings->len;
      g_array_append_val (self->offsets, offset);
      g_string_append_len (self->strings, self->value->str, (gssize) self->value->len + 1);
      g_string_truncate (self->value, 0);
    }
  return TRUE;
}

static gboolean
unpack (GBytes *bytes, FrBook *workbook, GError **error)
{
  if (!fr_zip_has (bytes, "xl/workbook.xml"))
    return fr_reading_fail (
        workbook->reading, 0, error, "%s",
        fr_zip_has (bytes, "xl/workbook.bin")
            ? _ ("It is a binary workbook (.xlsb). Save it as .xlsx.")
            : _ ("It is a ZIP archive, but not a workbook that can be read. Unpack it; if it is a "
                 "workbook, it is damaged or cut short."));

  g_auto (Xlsx) self = { .workbook = workbook,
                         .parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                         .strings_part = g_strdup ("xl/sharedStrings.xml"),
                         .styles_part = g_strdup ("xl/styles.xml"),
                         .sheets = g_array_new (FALSE, FALSE, sizeof (Sheet)),
                         .strings = g_string_new (NULL),
                         .offsets = g_array_new (FALSE, FALSE, sizeof (guint)),
                         .codes = g_hash_table_new (NULL, NULL),
                         .styles = g_byte_array_new (),
                         .value = g_string_new (NULL) };
  g_array_set_clear_func (self.sheets, sheet_clear);
  if (!fr_zip_parse (bytes, "xl/_rels/workbook.xml.rels", FALSE, workbook, start_relationship, NULL, &self,
                     error)
      || !fr_zip_parse (bytes, "xl/workbook.xml", FALSE, workbook, start_in_workbook, NULL, &self, error)
      || (self.styles_part
          && !fr_zip_parse (bytes, self.styles_part, TRUE, workbook, start_in_styles, NULL, &self, error))
      || (self.strings_part
          && !fr_zip_parse (bytes, self.strings_part, TRUE, workbook, start_in_cells, end_in_cells, &self,
                            error)))
    return FALSE;

  for (guint i = 0; i < self.sheets->len; i++)
    {
      const Sheet *sheet = &g_array_index (self.sheets, Sheet, i);
      self.row = 0;
      if (!fr_book_add_sheet (workbook, sheet->name, sheet->hidden, error)
          || !fr_zip_parse (bytes, sheet->part, FALSE, workbook, start_in_cells, end_in_cells, &self, error))
        return FALSE;
    }
  return TRUE;
}

const FrFormat fr_format_xlsx = { "xlsx", N_ ("Excel workbook"), .holds_sheets = fr_zip_is,
                                  .unpack = unpack };
