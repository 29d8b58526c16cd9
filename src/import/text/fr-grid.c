#include "fr-grid.h"

#include "fr-stamp.h"

#include <string.h>

#define MOST_QUOTED_LINES 20

static const char *
line_end (const char *at, const char *end)
{
  while (at < end && *at != '\n' && *at != '\r')
    at++;
  return at;
}

static const char *
after_break (const char *at, const char *end)
{
  if (end - at > 2 && memcmp (at, "\r\r\n", 3) == 0)
    return at + 3;
  return at + (end - at > 1 && at[0] == '\r' && at[1] == '\n' ? 2 : at < end);
}

/* From `start` on, no-break spaces and full-width letters, digits and signs become those of ASCII, and the
 * unseen marks of direction that a paste brings are dropped. */
static void
narrow (GString *text, gsize start)
{
  char *out = text->str + start, *end = text->str + text->len;
  while (out < end && (guchar) *out < 0x80)
    out++;
  for (const char *at = out, *next; at < end; at = next)
    {
      gunichar c = g_utf8_get_char_validated (at, end - at);
      next = c > 0x10ffff ? at + 1 : g_utf8_next_char (at);
      if (c == 0xa0 || (c > 0xff00 && c < 0xff5f))
        *out++ = c == 0xa0 ? ' ' : (char) (c - 0xfee0);
      else if (c != 0x200e && c != 0x200f && c != 0x2060 && (c < 0x202a || c > 0x202e))
        while (at < next)
          *out++ = *at++;
    }
  g_string_truncate (text, (gsize) (out - text->str));
}

gboolean
fr_grid_read_line (const FrGrid *self, FrGridPlace *place, GString *line)
{
  if (place->at >= self->end)
    return FALSE;
  const char *end = line_end (place->at, self->end);
  g_string_append_len (g_string_truncate (line, 0), place->at, end - place->at);
  narrow (line, 0);
  *place = (FrGridPlace){ after_break (end, self->end), place->line + 1 };
  return TRUE;
}

gboolean
fr_grid_check (const FrGrid *self, FrReading *reading, GError **error)
{
  guint line = 0;
  for (const char *at = self->start, *end; at < self->end; at = after_break (end, self->end))
    {
      end = line_end (at, at + MIN (self->end - at, FR_LONGEST_LINE + 1));
      if (++line > FR_MOST_ROWS)
        return fr_reading_fail (reading, 0, error,
                                _ ("It has more than %u million rows, which is the limit."),
                                FR_MOST_ROWS / 1000000);
      if (end - at > FR_LONGEST_LINE)
        return fr_reading_fail (reading, line, error, _ ("The line is longer than the limit of %u MB."),
                                FR_LONGEST_LINE / FR_MEGABYTE);
    }
  return TRUE;
}

FrRow
fr_row_start (const FrGrid *grid, const FrGridPlace *place)
{
  return (FrRow){ .grid = *grid,
                  .next = place ? *place : (FrGridPlace){ grid->start, 0 },
                  .cells = g_array_new (FALSE, FALSE, sizeof (FrGridCell)),
                  .buffer = g_string_new (NULL) };
}

void
fr_row_clear (FrRow *self)
{
  g_array_unref (self->cells);
  g_string_free (self->buffer, TRUE);
}

/* The bytes of a blank at `at`: a space, a tab, a no-break or zero-width space, or a byte-order mark. */
static gsize
blank_at (const char *at, const char *end)
{
  if (at >= end || (guchar) *at < 0xc2)
    return at < end && (*at == ' ' || *at == '\t' || *at == '\f');
  gunichar c = g_utf8_get_char (at);
  return c == 0xa0 ? 2 : c == 0xfeff || c == 0x200b || c == 0x202f || c == 0x2009 || c == 0x3000 ? 3 : 0;
}

static const char *
skip_blanks (const char *at, const char *end, char delimiter)
{
  for (gsize size; (size = blank_at (at, end)) && (*at != delimiter || delimiter == FR_SPLIT_BLANKS);)
    at += size;
  return at;
}

static const char *
trim_end (const char *start, const char *end)
{
  while (end > start)
    {
      const char *last = (guchar) end[-1] < 0x80 ? end - 1 : g_utf8_prev_char (end);
      if (!blank_at (last, end))
        break;
      end = last;
    }
  return end;
}

static gboolean
ends_cell (const char *at, const char *end, char delimiter)
{
  return at >= end || *at == delimiter || *at == '\n' || *at == '\r'
         || (delimiter == FR_SPLIT_BLANKS && *at == '\t');
}

/* The quote that closes the one at `at`, or NULL if that is a stray.  A cell may hold line breaks, but not
 * one before a digit: a stray quote must not swallow rows of data. */
static const char *
closing_quote (const char *at, const char *end, char delimiter, guint *breaks)
{
  *breaks = 0;
  for (at++; at < end; at++)
    if (*at == '"' && at + 1 < end && at[1] == '"')
      at++;
    else if (*at == '"')
      return delimiter == FR_SPLIT_BLANKS || ends_cell (skip_blanks (at + 1, end, delimiter), end, delimiter)
                 ? at
                 : NULL;
    else if (*at == '\n' || *at == '\r')
      {
        at = after_break (at, end) - 1;
        if (++*breaks > MOST_QUOTED_LINES || (at + 1 < end && g_ascii_isdigit (at[1])))
          return NULL;
      }
  return NULL;
}

static const char *
word_end (const char *at, const char *end, char delimiter)
{
  while (!ends_cell (at, end, delimiter))
    at++;
  return at;
}

/* Among blanks, "13 Jan 1952" and "Jan 13, 1952" are one cell, and so is "8:45 PM". */
static const char *
extend_over_date (const char *start, const char *stop, const char *end)
{
  const char *second = skip_blanks (stop, end, FR_SPLIT_BLANKS),
             *after = word_end (second, end, FR_SPLIT_BLANKS);
  if (after == second || !(g_ascii_isalpha (*start) || g_ascii_isalpha (*second)))
    return stop;
  if (after - second == 2 && memchr (start, ':', (gsize) (stop - start))
      && (g_ascii_strncasecmp (second, "am", 2) == 0 || g_ascii_strncasecmp (second, "pm", 2) == 0))
    return after;

  char text[32];
  FrStamp stamp;
  after = word_end (skip_blanks (after, end, FR_SPLIT_BLANKS), end, FR_SPLIT_BLANKS);
  if (after - start >= (gssize) sizeof text || stop - start > 9
      || (g_ascii_isdigit (*start) && stop - start > 4))
    return stop;
  memcpy (text, start, (gsize) (after - start));
  text[after - start] = '\0';
  return fr_stamp_scan (text, &stamp) && stamp.precision == FR_PRECISION_DAY ? after : stop;
}

static void
append_unquoted (GString *buffer, const char *at, const char *end)
{
  for (at = skip_blanks (at, end, FR_SPLIT_BLANKS), end = trim_end (at, end); at < end; at++)
    {
      g_string_append_c (buffer, *at == '\n' || *at == '\r' ? ' ' : *at);
      at += *at == '"';
    }
}

/* Appends one cell to the buffer, and returns where it ends. */
static const char *
read_cell (FrRow *self, const char *at, FrGridCell *cell)
{
  const char *end = self->grid.end, *close = NULL;
  char delimiter = self->grid.delimiter;
  guint breaks;

  cell->exact = delimiter == FR_SPLIT_SHEET && at < end && *at == FR_EXACT;
  at += cell->exact;
  const char *open = at + (at < end && *at == '='); /* ="0123" keeps a leading zero in a spreadsheet */
  if (delimiter != FR_SPLIT_SHEET && open < end && *open == '"')
    close = closing_quote (open, end, delimiter, &breaks);
  if (close)
    {
      append_unquoted (self->buffer, open + 1, close);
      self->next.line += breaks;
      return delimiter == FR_SPLIT_BLANKS ? close + 1 : skip_blanks (close + 1, end, delimiter);
    }

  const char *stop = word_end (at, end, delimiter);
  if (delimiter == FR_SPLIT_BLANKS && stop > at)
    stop = extend_over_date (at, stop, end);
  /* A comma or a semicolon after a number is only punctuation. */
  gboolean punctuated =
      delimiter != FR_SPLIT_SHEET && stop - at > 1 && strchr (",;", stop[-1]) && g_ascii_isdigit (stop[-2]);
  g_string_append_len (self->buffer, at, trim_end (at, stop - punctuated) - at);
  return stop;
}

static void
split_row (FrRow *self)
{
  const char *at = self->next.at, *end = self->grid.end;
  char delimiter = self->grid.delimiter;
  guint total = 0;

  self->place = self->next;
  self->line = ++self->next.line;
  self->count = self->filled = 0;
  g_string_truncate (self->buffer, 0);
  if (delimiter == FR_SPLIT_SHEET)
    {
      for (self->line = 0; at < end && g_ascii_isdigit (*at); at++)
        self->line = 10 * self->line + (guint) (*at - '0');
      at += at < end && *at == delimiter;
    }

  for (;; at += delimiter != FR_SPLIT_BLANKS)
    {
      if (total == self->cells->len)
        g_array_set_size (self->cells, 2 * total + 8);
      FrGridCell *cell = &g_array_index (self->cells, FrGridCell, total++);
      gsize before = self->buffer->len;
      at = skip_blanks (at, end, delimiter);
      cell->from = (guint) (at - self->place.at);
      at = read_cell (self, at, cell);
      narrow (self->buffer, before);
      cell->to = (guint) (at - self->place.at);
      if (self->buffer->len > before)
        {
          self->count = total;
          self->filled++;
        }
      g_string_append_c (self->buffer, '\0');
      if (at >= end || *at == '\n' || *at == '\r')
        break;
    }
  self->next.at = after_break (at, end);
  self->total = total;

  const char *text = self->buffer->str;
  for (guint i = 0; i < self->count; i++, text += strlen (text) + 1)
    g_array_index (self->cells, FrGridCell, i).text = text;
}

gboolean
fr_row_next (FrRow *self)
{
  while (self->next.at < self->grid.end)
    {
      split_row (self);
      if (self->count)
        return TRUE;
    }
  return FALSE;
}

const FrGridCell *
fr_row_cell (const FrRow *self, int column)
{
  static const FrGridCell empty = { "" };
  return column >= 0 && (guint) column < self->count ? &g_array_index (self->cells, FrGridCell, column)
                                                     : &empty;
}

/* A spreadsheet's errors, such as "#N/A" and "#DIV/0!", are no comments. */
gboolean
fr_row_is_comment (const FrRow *self)
{
  const char *first = fr_row_text (self, 0);
  if (first[0] == '#')
    return !g_str_equal (first, "#N/A") && !g_str_equal (first, "#NV")
           && !(g_ascii_isupper (first[1]) && !strchr (first, ' ')
                && strchr ("!?", first[strlen (first) - 1]));
  return first[0] == '/' && first[1] == '/';
}

char **
fr_row_dup_cells (const FrRow *self)
{
  char **cells = g_new0 (char *, self->count + 1);
  for (guint i = 0; i < self->count; i++)
    cells[i] = g_strdup (fr_row_text (self, (int) i));
  return cells;
}

char *
fr_row_join (const FrRow *self)
{
  GString *text = g_string_new (NULL);
  for (int i = 0; i < (int) self->count; i++)
    if (*fr_row_text (self, i))
      g_string_append (text->len ? g_string_append_c (text, ' ') : text, fr_row_text (self, i));
  return g_string_free (text, FALSE);
}
