/* Excel 5 to 2003 workbooks (MS-XLS: BIFF5 and BIFF8).  A formula gives the result that was saved with it. */
#include "fr-compound.h"
#include "fr-decode.h"
#include "fr-format.h"
#include "fr-number.h"

#include <string.h>

enum
{
  FORMULA = 0x06,
  END = 0x0a,
  DATE_MODE = 0x22,
  PASSWORD = 0x2f,
  CONTINUE = 0x3c,
  SHEET = 0x85,
  MANY_RK = 0xbd,
  RICH_LABEL = 0xd6,
  STYLE = 0xe0,
  STRINGS = 0xfc,
  SHARED_LABEL = 0xfd,
  NUMBER = 0x203,
  LABEL = 0x204,
  BOOLEAN_OR_ERROR = 0x205,
  FORMULA_STRING = 0x207,
  RK = 0x27e,
  FORMAT = 0x41e,
  BEGIN = 0x809,
};

#define BIFF8 0x600

/* Reads records.  Past the end of one it gives zeros, and notes the damage. */
typedef struct
{
  const guint8 *at, *record_end, *end;
  guint type;
  gboolean damaged;
} Cursor;

typedef struct
{
  guint row, column;
  FrStyle style;
  double number;
  const char *text; /* NULL for a number */
} Cell;

typedef struct
{
  guint64 offset;
  gboolean hidden;
  const char *name;
} Sheet;

typedef struct
{
  FrBook *workbook;
  gboolean unicode;
  GStringChunk *texts;
  GPtrArray *strings;
  GHashTable *codes; /* FrStyle by the number of a format */
  GByteArray *styles;
  GArray *cells;
} Xls;

static gboolean
next_record (Cursor *self)
{
  if (self->end - self->record_end < 4 || fr_le16 (self->record_end + 2) > self->end - self->record_end - 4)
    self->damaged = TRUE;
  if (self->damaged)
    return FALSE;
  self->type = fr_le16 (self->record_end);
  self->at = self->record_end + 4;
  self->record_end = self->at + fr_le16 (self->record_end + 2);
  return TRUE;
}

/* TRUE if the record was at its end, and went on in the next. */
static gboolean
continue_record (Cursor *self)
{
  if (self->at < self->record_end)
    return FALSE;
  if (!next_record (self) || self->type != CONTINUE)
    self->damaged = TRUE;
  return !self->damaged;
}

static guint64
take (Cursor *self, guint size)
{
  guint64 value = 0;
  for (guint i = 0; i < size && !self->damaged; i++)
    {
      while (continue_record (self))
        continue;
      if (!self->damaged && i < sizeof value)
        value |= (guint64) *self->at << 8 * i;
      self->at += !self->damaged;
    }
  return value;
}

/* Where a string goes on in the next record, a byte says again whether its characters are wide. */
static const char *
take_string (Xls *self, Cursor *cursor, guint length_size)
{
  gsize length = take (cursor, length_size);
  guint flags = self->unicode && (length || cursor->at < cursor->record_end) ? (guint) take (cursor, 1) : 0;
  guint runs = flags & 8 ? (guint) take (cursor, 2) : 0, extra = flags & 4 ? (guint) take (cursor, 4) : 0;
  g_autoptr (GString) text = g_string_new (NULL);

  while (length > 0 && !cursor->damaged)
    {
      if (continue_record (cursor) && self->unicode)
        flags = (guint) take (cursor, 1);
      gsize width = 1 + (flags & 1), count = MIN (length, (gsize) (cursor->record_end - cursor->at) / width);
      if (width == 2)
        fr_append_utf16 (text, cursor->at, count, FALSE);
      else
        fr_append_windows_1252 (text, cursor->at, count);
      cursor->at += count * width;
      cursor->damaged |= count == 0 && cursor->at < cursor->record_end;
      length -= count;
    }
  take (cursor, 4 * runs);
  take (cursor, extra);
  return g_string_chunk_insert (self->texts, text->str);
}

static double
from_bits (guint64 bits)
{
  double number;
  memcpy (&number, &bits, sizeof number);
  return number;
}

/* Thirty bits of an integer or of a double, perhaps in hundredths. */
static double
from_rk (guint64 rk)
{
  double number = rk & 2 ? (double) ((gint64) (rk >> 2) - (rk >> 31 ? 1 << 30 : 0))
                         : from_bits ((rk & ~(guint64) 3) << 32);
  return rk & 1 ? number / 100 : number;
}

static FrStyle
take_style (const Xls *self, Cursor *cursor)
{
  guint64 index = take (cursor, 2);
  return index < self->styles->len ? self->styles->data[index] : FR_STYLE_NUMBER;
}

static const char *
name_value (gboolean is_error, guint value)
{
  static const guint not_available = 0x2a;
  return !is_error ? value ? "TRUE" : "FALSE" : value == not_available ? "#N/A" : "#VALUE!";
}

static void
read_cell (Xls *self, Cursor *cursor)
{
  guint type = cursor->type;
  Cell cell = { .row = (guint) take (cursor, 2) + 1 };
  cell.column = (guint) take (cursor, 2) + 1;
  for (; type == MANY_RK && !cursor->damaged && cursor->record_end - cursor->at >= 6; cell.column++)
    {
      cell.style = take_style (self, cursor);
      cell.number = from_rk (take (cursor, 4));
      g_array_append_val (self->cells, cell);
    }
  if (type == MANY_RK)
    return;

  cell.style = take_style (self, cursor);
  if (type == LABEL || type == RICH_LABEL)
    cell.text = take_string (self, cursor, 2);
  else if (type == RK)
    cell.number = from_rk (take (cursor, 4));
  else if (type == SHARED_LABEL)
    {
      guint64 index = take (cursor, 4);
      cursor->damaged |= index >= self->strings->len;
      cell.text = cursor->damaged ? "" : self->strings->pdata[index];
    }
  else if (type == BOOLEAN_OR_ERROR)
    {
      guint64 value = take (cursor, 2);
      cell.text = name_value (value >> 8 != 0, value & 0xff);
    }
  else
    {
      guint64 bits = take (cursor, 8), kind = bits & 0xff;
      cell.number = from_bits (bits);
      if (type == FORMULA && bits >> 48 == 0xffff)
        cell.text = kind == 1 || kind == 2 ? name_value (kind == 2, bits >> 16 & 0xff) : "";
    }
  g_array_append_val (self->cells, cell);
}

static int
compare_cells (gconstpointer a, gconstpointer b)
{
  const Cell *first = a, *second = b;
  return first->row != second->row ? (int) first->row - (int) second->row
                                   : (int) first->column - (int) second->column;
}

/* Leaves the cursor at the end of the sheet.  A chart within it has a beginning and an end of its own. */
static gboolean
read_sheet (Xls *self, Cursor *cursor, GError **error)
{
  static const guint cell_types[] = { FORMULA, MANY_RK, RICH_LABEL,       SHARED_LABEL,
                                      NUMBER,  LABEL,   BOOLEAN_OR_ERROR, RK };
  int depth = 0;
  g_array_set_size (self->cells, 0);
  do
    {
      if (!next_record (cursor))
        return fr_book_fail (self->workbook, error);
      guint type = cursor->type;
      depth += (type == BEGIN) - (type == END);
      for (gsize i = 0; depth == 1 && i < G_N_ELEMENTS (cell_types); i++)
        if (type == cell_types[i])
          read_cell (self, cursor);
      if (depth == 1 && type == FORMULA_STRING && self->cells->len)
        g_array_index (self->cells, Cell, self->cells->len - 1).text = take_string (self, cursor, 2);
    }
  while (depth > 0);

  g_array_sort (self->cells, compare_cells);
  for (guint i = 0; i < self->cells->len; i++)
    {
      const Cell *cell = &g_array_index (self->cells, Cell, i);
      if (i + 1 < self->cells->len && compare_cells (cell, cell + 1) == 0)
        continue;
      if (!(cell->text ? fr_book_put_text (self->workbook, cell->row, cell->column, cell->text, error)
                       : fr_book_put_number (self->workbook, cell->row, cell->column, FR_ASCII (cell->number),
                                             cell->style, error)))
        return FALSE;
    }
  return TRUE;
}

static void
read_global (Xls *self, Cursor *cursor, GArray *sheets)
{
  if (cursor->type == BEGIN)
    self->unicode = take (cursor, 2) >= BIFF8;
  else if (cursor->type == DATE_MODE)
    self->workbook->reading->from_1904 = take (cursor, 2) != 0;
  else if (cursor->type == FORMAT)
    {
      gpointer id = GUINT_TO_POINTER ((guint) take (cursor, 2));
      g_hash_table_insert (
          self->codes, id,
          GINT_TO_POINTER (fr_style_from_code (take_string (self, cursor, self->unicode ? 2 : 1))));
    }
  else if (cursor->type == STYLE)
    {
      guint id = (guint) (take (cursor, 4) >> 16);
      gpointer known;
      guint8 style = g_hash_table_lookup_extended (self->codes, GUINT_TO_POINTER (id), NULL, &known)
                         ? (guint8) GPOINTER_TO_INT (known)
                         : (guint8) fr_style_from_id (id);
      g_byte_array_append (self->styles, &style, 1);
    }
  else if (cursor->type == SHEET)
    {
      guint64 fields = take (cursor, 6);
      Sheet sheet = { fields & G_MAXUINT32, (fields >> 32 & 3) != 0, take_string (self, cursor, 1) };
      if (fields >> 40 == 0) /* not a chart or macros */
        g_array_append_val (sheets, sheet);
    }
  else if (cursor->type == STRINGS)
    for (guint64 count = take (cursor, 8) >> 32; count > 0 && !cursor->damaged; count--)
      g_ptr_array_add (self->strings, (gpointer) take_string (self, cursor, 2));
}

static gboolean
refuse_password (const FrBook *workbook, GError **error)
{
  return fr_reading_fail (workbook->reading, 0, error,
                          _ ("The workbook has a password. Save a copy without one."));
}

static gboolean
read_stream (Xls *self, GBytes *stream, GError **error)
{
  gsize size, covered = 0;
  const guint8 *data = g_bytes_get_data (stream, &size);
  Cursor cursor = { data, data, data + size };
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (Sheet));

  while (next_record (&cursor) && cursor.type != END)
    if (cursor.type == PASSWORD)
      return refuse_password (self->workbook, error);
    else
      read_global (self, &cursor, sheets);

  for (guint i = 0; i < sheets->len && !cursor.damaged; i++)
    {
      const Sheet *sheet = &g_array_index (sheets, Sheet, i);
      const guint8 *start = cursor.record_end = data + MIN (sheet->offset, size);
      if (!fr_book_add_sheet (self->workbook, sheet->name, sheet->hidden, error)
          || !read_sheet (self, &cursor, error))
        return FALSE;
      covered += (gsize) (cursor.record_end - start);
      cursor.damaged |= covered > size; /* the sheets overlap */
    }
  return !cursor.damaged || fr_book_fail (self->workbook, error);
}

static gboolean
unpack (GBytes *bytes, FrBook *workbook, GError **error)
{
  if (g_bytes_get_size (bytes) > FR_MOST_UNPACKED)
    return fr_book_refuse_size (workbook, error);

  g_autoptr (GBytes) stream = fr_compound_get_stream (bytes, "Workbook");
  if (!stream)
    stream = fr_compound_get_stream (bytes, "Book");
  if (!stream)
    {
      g_autoptr (GBytes) locked = fr_compound_get_stream (bytes, "EncryptedPackage");
      return locked ? refuse_password (workbook, error)
                    : fr_reading_fail (
                        workbook->reading, 0, error,
                        _ ("It is an Office document, but no workbook; or it is damaged, or cut short."));
    }

  g_autoptr (GStringChunk) texts = g_string_chunk_new (4096);
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  g_autoptr (GHashTable) codes = g_hash_table_new (NULL, NULL);
  g_autoptr (GByteArray) styles = g_byte_array_new ();
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  return read_stream (&(Xls){ workbook, TRUE, texts, strings, codes, styles, cells }, stream, error);
}

const FrFormat fr_format_xls = { "xls", N_ ("Excel 97–2003 workbook"), .holds_sheets = fr_compound_is,
                                 .unpack = unpack };
