#include "fr-workbook.h"

#include "fr-error.h"
#include "fr-number.h"
#include "fr-text.h"
#include "fr-time.h"

#include <glib/gstdio.h>
#include <xlsxwriter.h>

#define HEAD_ROWS 3
#define MOST_NAME 31
#define MOST_TEXT 16000 /* characters; Excel allows 32,767 units of UTF-16 */
#define MOST_DECIMALS 6
#define EPOCH_SERIAL 25569 /* 1 January 1970 among Excel's dates */
#define FIRST_SERIAL 61    /* 1 March 1900: they are wrong or absent before it */
#define WIDTH_ROWS 200     /* that decide a column's width */
#define MOST_WIDTH 90

struct FrWorkbook
{
  char *path; /* libxlsxwriter 1.1 writes only to a file */
  lxw_workbook *book;
  lxw_worksheet *index;
  guint index_row, most_rows;
  gboolean listing;
  GHashTable *names;
  GRegex *escape;
  lxw_error error;
  lxw_format *title, *head[2], *wrapped, *percent, *scientific, *date, *time, *decimals[MOST_DECIMALS + 1];
};

static lxw_format *
new_format (FrWorkbook *self, const char *numbers)
{
  lxw_format *format = workbook_add_format (self->book);
  format_set_align (format, LXW_ALIGN_VERTICAL_TOP);
  if (numbers)
    format_set_num_format (format, numbers);
  return format;
}

static void
add_formats (FrWorkbook *self)
{
  format_set_bold (self->title = new_format (self, NULL));
  format_set_font_size (self->title, 13);
  format_set_text_wrap (self->wrapped = new_format (self, NULL));
  for (int right = 0; right < 2; right++)
    {
      format_set_bold (self->head[right] = new_format (self, NULL));
      format_set_bg_color (self->head[right], 0xe9f1f8);
      format_set_bottom (self->head[right], LXW_BORDER_THIN);
      format_set_align (self->head[right], right ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
    }
  self->percent = new_format (self, "0.0%");
  self->scientific = new_format (self, "0.00E+00");
  self->date = new_format (self, "yyyy-mm-dd");
  self->time = new_format (self, "yyyy-mm-dd hh:mm");
  for (int places = 0; places <= MOST_DECIMALS; places++)
    {
      g_autofree char *numbers = g_strdup_printf ("#,##0%.*s", places ? places + 1 : 0, ".000000");
      self->decimals[places] = new_format (self, numbers);
    }
}

static void
note (FrWorkbook *self, lxw_error error)
{
  self->error = self->error ? self->error : error;
}

/* A reader takes "_x0041_" for "A" unless its first underscore is written in that way too. */
static void
write_text (FrWorkbook *self, lxw_worksheet *sheet, guint row, guint column, const char *text,
            lxw_format *format)
{
  g_autofree char *clean = fr_text_clean (text);
  if (g_utf8_strlen (clean, -1) > MOST_TEXT)
    *g_utf8_offset_to_pointer (clean, MOST_TEXT) = '\0';
  g_autofree char *escaped = g_regex_replace_literal (self->escape, clean, -1, 0, "_x005F_", 0, NULL);
  if (*clean)
    note (self, worksheet_write_string (sheet, row, (lxw_col_t) column, escaped, format));
}

static char *
choose_name (FrWorkbook *self, const char *wish)
{
  g_autofree char *clean = g_strstrip (g_strdelimit (fr_text_clean (wish), "[]:*?/\\'\n\t", ' '));
  for (guint copy = 1;; copy++)
    {
      g_autofree char *suffix = copy > 1 ? g_strdup_printf (" %u", copy) : g_strdup ("");
      g_autofree char *start =
          g_utf8_substring (clean, 0, MIN (g_utf8_strlen (clean, -1), MOST_NAME - (glong) strlen (suffix)));
      g_autofree char *name = g_strconcat (g_strchomp (start), suffix, NULL);
      if (g_hash_table_add (self->names, g_utf8_casefold (name, -1)))
        return g_steal_pointer (&name);
    }
}

static void
fail (GError **error, const char *cause)
{
  fr_fail (error, FR_ERROR_OUTPUT, _ ("The workbook cannot be made: %s"), cause);
}

FrWorkbook *
fr_workbook_new (const char *title, const char *author, guint most_rows, GError **error)
{
  g_autoptr (FrWorkbook) self = g_new0 (FrWorkbook, 1);
  g_autoptr (GError) cause = NULL;
  g_autofree char *folder = g_strdup (g_get_tmp_dir ()), *own_title = g_strdup (title),
                  *own_author = g_strdup (author);
  int file = g_file_open_tmp ("freshet-XXXXXX.xlsx", &self->path, &cause);

  self->most_rows = most_rows;
  self->names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->escape = g_regex_new ("_(?=x[[:xdigit:]]{4}_)", 0, 0, NULL);
  if (file >= 0 && g_close (file, &cause))
    self->book =
        workbook_new_opt (self->path, &(lxw_workbook_options){ .constant_memory = TRUE, .tmpdir = folder });

  g_autofree char *name = choose_name (self, _ ("Contents"));
  self->index = self->book ? workbook_add_worksheet (self->book, name) : NULL;
  if (!self->index)
    {
      fail (error, cause ? cause->message : lxw_strerror (LXW_ERROR_CREATING_TMPFILE));
      return NULL;
    }
  add_formats (self);
  note (self, workbook_set_properties (self->book,
                                       &(lxw_doc_properties){ .title = own_title, .author = own_author }));
  worksheet_set_column (self->index, 0, 0, MOST_NAME + 1, NULL);
  worksheet_set_column (self->index, 1, 1, MOST_WIDTH, NULL);
  worksheet_set_column (self->index, 2, 2, 16, NULL);
  write_text (self, self->index, 0, 0, title, self->title);
  self->index_row = 2;
  return g_steal_pointer (&self);
}

void
fr_workbook_free (FrWorkbook *self)
{
  if (!self)
    return;

  /* Only closing it closes the sheets' temporary files. */
  if (self->book)
    workbook_close (self->book);
  if (self->path)
    g_remove (self->path);
  g_hash_table_unref (self->names);
  g_regex_unref (self->escape);
  g_free (self->path);
  g_free (self);
}

static lxw_format *
choose_format (const FrWorkbook *self, double x, FrQuantity quantity)
{
  switch (quantity)
    {
    case FR_QUANTITY_GIVEN:
    case FR_QUANTITY_OBSERVED:
    case FR_QUANTITY_INTEGER:
      return NULL;
    case FR_QUANTITY_PERCENT:
      return self->percent;
    case FR_QUANTITY_RATIO:
      return self->decimals[3];
    case FR_QUANTITY_LEVEL:
      return self->decimals[2];
    default:
      {
        double places = x == 0 ? 0 : 3 - floor (log10 (fabs (x)));
        return places > MOST_DECIMALS || places < -8 ? self->scientific
                                                     : self->decimals[(int) fmax (places, 0)];
      }
    }
}

static void
write_cell (FrWorkbook *self, lxw_worksheet *sheet, guint row, guint column, FrCell cell, FrQuantity quantity)
{
  gboolean dated = quantity == FR_QUANTITY_DATE || quantity == FR_QUANTITY_TIME;
  double x = dated ? cell.number / FR_DAY + EPOCH_SERIAL : cell.number;
  if (quantity != FR_QUANTITY_TEXT && isnan (x))
    return;

  if (quantity == FR_QUANTITY_TEXT || isinf (x) || (dated && x < FIRST_SERIAL))
    {
      g_autofree char *text = fr_cell_format (cell, quantity);
      write_text (self, sheet, row, column, text,
                  g_utf8_strlen (text, -1) > MOST_WIDTH ? self->wrapped : NULL);
    }
  else if (quantity == FR_QUANTITY_FLAG)
    note (self, worksheet_write_boolean (sheet, row, (lxw_col_t) column, x != 0, NULL));
  else
    note (self, worksheet_write_number (sheet, row, (lxw_col_t) column, x,
                                        !dated                         ? choose_format (self, x, quantity)
                                        : quantity == FR_QUANTITY_DATE ? self->date
                                                                       : self->time));
}

void
fr_workbook_add_preamble (FrWorkbook *self, const FrTable *table)
{
  for (guint row = 0; row < table->rows; row++, self->index_row++)
    for (guint c = 0; c < table->width; c++)
      write_cell (self, self->index, self->index_row, c, fr_table_get (table, row, c),
                  table->columns[c].quantity);
}

static void
list_sheet (FrWorkbook *self, const char *name, const char *title, const char *printed)
{
  const char *const headings[] = { _ ("Sheet"), _ ("Holds"), _ ("In the report") };
  for (guint c = 0; !self->listing && c < G_N_ELEMENTS (headings); c++)
    write_text (self, self->index, self->index_row + 1, c, headings[c], self->head[0]);
  self->index_row += self->listing ? 1 : 2;
  self->listing = TRUE;

  g_autofree char *link = g_strdup_printf ("internal:'%s'!A1", name);
  note (self, worksheet_write_url_opt (self->index, self->index_row, 0, link, NULL, name, NULL));
  write_text (self, self->index, self->index_row, 1, title, NULL);
  write_text (self, self->index, self->index_row, 2, printed ? printed : "", NULL);
}

static void
write_head (FrWorkbook *self, lxw_worksheet *sheet, const FrTable *table)
{
  write_text (self, sheet, 0, 0, table->title, self->title);
  for (guint c = 0; c < table->width; c++)
    {
      const FrColumn *column = &table->columns[c];
      g_autofree char *heading = fr_column_format_heading (column);
      glong width = MAX (g_utf8_strlen (heading, -1), 9);
      for (guint row = 0; row < MIN (table->rows, WIDTH_ROWS); row++)
        {
          g_autofree char *text = fr_cell_format (fr_table_get (table, row, c), column->quantity);
          width = MAX (width, g_utf8_strlen (text, -1));
        }
      worksheet_set_column (sheet, (lxw_col_t) c, (lxw_col_t) c, (double) MIN (width, MOST_WIDTH) + 3, NULL);
      write_text (self, sheet, HEAD_ROWS - 1, c, heading, self->head[column->quantity != FR_QUANTITY_TEXT]);
    }
  worksheet_freeze_panes (sheet, HEAD_ROWS, 0);
}

gboolean
fr_workbook_add_table (FrWorkbook *self, const FrTable *table, const char *name, const char *printed,
                       FrJob *job, GError **error)
{
  guint share = self->most_rows - HEAD_ROWS;
  for (guint first = 0; first == 0 || first < table->rows; first += share)
    {
      g_autofree char *own = choose_name (self, name);
      g_autofree char *title =
          first ? g_strdup_printf (_ ("%s, continued"), table->title) : g_strdup (table->title);
      lxw_worksheet *sheet = workbook_add_worksheet (self->book, own);
      if (!sheet)
        {
          note (self, LXW_ERROR_CREATING_TMPFILE);
          break;
        }
      list_sheet (self, own, title, printed);
      write_head (self, sheet, table);
      for (guint row = 0; row < MIN (share, table->rows - first) && fr_job_check (job, NULL); row++)
        for (guint c = 0; c < table->width; c++)
          write_cell (self, sheet, HEAD_ROWS + row, c, fr_table_get (table, first + row, c),
                      table->columns[c].quantity);
    }
  return fr_job_check (job, error);
}

GBytes *
fr_workbook_finish (FrWorkbook *self, GError **error)
{
  g_autoptr (GError) cause = NULL;
  char *data;
  gsize size;

  note (self, workbook_close (g_steal_pointer (&self->book)));
  if (!self->error && g_file_get_contents (self->path, &data, &size, &cause))
    return g_bytes_new_take (data, size);
  fail (error, cause ? cause->message : lxw_strerror (self->error));
  return NULL;
}
