#include "fr-layout.h"
#include "fr-unit.h"

#include <string.h>

#define MOST_STEPS_BACK 500

gboolean
fr_is_rule (const char *text)
{
  if (strlen (text) > 2 && !text[strspn (text, "-=_+|: ")])
    return TRUE;
  for (gsize digits; (digits = strspn (text, "0123456789")) && text[digits] && strchr ("sdn", text[digits]);)
    {
      text += digits + 1;
      if (*text != ' ')
        return !*text;
      text++;
    }
  return FALSE;
}

static gboolean
has_digit (const char *text)
{
  return strpbrk (text, "0123456789") != NULL;
}

/* Whether it is a row of data with something wrong or missing. */
static gboolean
is_data (const FrLayout *self, const FrLine *line, guint width)
{
  const char *key = fr_line_text (line, self->anchor);
  if (fr_text_is_value (key) || (*key && fr_is_missing (key)))
    return line->filled > 1 || width == 1 || fr_text_is_value (key);

  guint values = 0;
  for (guint i = 0; i < line->count; i++)
    values += fr_text_is_value (line->cells[i]);
  return values > 0 && has_digit (key) && line->count <= width && !(fr_words_meaning (key) & FR_MEANS_WHEN);
}

static gboolean
can_head (const FrLayout *self, const FrLine *line, guint width)
{
  const char *key = fr_line_text (line, self->anchor);
  guint numbers = 0;
  FrStamp stamp;
  for (guint i = 0; i < line->count; i++)
    {
      if (fr_stamp_scan (line->cells[i], &stamp) && !fr_read_split_year (line->cells[i], &stamp.second)
          && strlen (line->cells[i]) > strspn (line->cells[i], "0123456789"))
        return FALSE;
      numbers += fr_text_is_value (line->cells[i]);
    }
  if (g_str_has_suffix (line->cells[0], ":") || (line->count < 2 && width > 1))
    return FALSE;
  return numbers == 0 || numbers > 1 || !*key || fr_words_meaning (key) & FR_MEANS_WHEN;
}

static gboolean
is_unit_row (const FrLine *line)
{
  guint units = 0;
  for (guint i = 0; i < line->count; i++)
    {
      const char *cell = line->cells[i];
      g_autofree char *bracketed = g_strdup_printf ("(%s)", cell), *unit = fr_words_unit (bracketed);
      if (*cell == '(' || *cell == '[' || fr_unit_find (cell) || (unit && strlen (cell) <= strlen (unit)))
        units++;
      else if (strlen (cell) > 3 && g_ascii_strncasecmp (cell, "yy", 2) != 0
               && g_ascii_strncasecmp (cell, "dd", 2) != 0)
        return FALSE;
    }
  return units > 0;
}

static GPtrArray *
to_names (char **cells)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  for (; *cells; cells++)
    g_ptr_array_add (names, g_strdup (*cells));
  return names;
}

static void
join_to (GPtrArray *names, guint index, const char *format, const char *more)
{
  char *old = names->pdata[index];
  names->pdata[index] =
      *old ? g_strconcat (old, " ", format, more, *format ? ")" : "", NULL) : g_strdup (more);
  g_free (old);
}

static gboolean
continues_name (const char *name, const char *word)
{
  FrMeaning before = fr_words_meaning (name), next = fr_words_meaning (word);
  FrMeaning flow = FR_MEANS_FLOW | FR_MEANS_PEAK;
  return *word == '(' || *word == '[' || fr_unit_find (word) || (strchr (name, '(') && !strchr (name, ')'))
         || (before & flow && next & flow)
         || (!(before & ~FR_MEANS_WATER_YEAR) && next & (FR_MEANS_YEAR | flow))
         || (before == FR_MEANS_STATION && next & FR_MEANS_LEVEL);
}

/* Among blanks a name may be several words.  They are grouped by wider gaps, or else by their sense. */
static GPtrArray *
group_words (const FrLayout *self, const FrLine *line, GPtrArray *words, guint width)
{
  FrGridPlace place = line->place;
  g_autoptr (GString) text = g_string_new (NULL);
  fr_grid_read_line (&self->grid, &place, text);
  g_auto (GStrv) spaced =
      g_regex_split_simple ("\\s{2,}|\\t", g_strstrip (text->str + strspn (text->str, "# ")), 0, 0);
  if (g_strv_length (spaced) == width)
    return to_names (spaced);

  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < MIN (words->len, 100); i++)
    if (names->len && words->len - i > width - MIN (width, names->len)
        && (continues_name (names->pdata[names->len - 1], words->pdata[i]) || names->len == width))
      join_to (names, names->len - 1, "", words->pdata[i]);
    else
      g_ptr_array_add (names, g_strdup (words->pdata[i]));
  gboolean named = fr_words_meaning (names->pdata[MIN ((guint) self->anchor, names->len - 1)])
                   & (FR_MEANS_WHEN | FR_MEANS_FLOW | FR_MEANS_PEAK | FR_MEANS_INDEX | FR_MEANS_LEVEL);
  return names->len == width && named ? g_steal_pointer (&names) : NULL;
}

static GPtrArray *
read_names (const FrLayout *self, const FrLine *line, guint width)
{
  g_autoptr (GPtrArray) names = to_names (line->cells);
  if (line->role == FR_LINE_COMMENT)
    {
      char *first = names->pdata[0];
      gsize sign = strspn (first, "#/ ");
      memmove (first, first + sign, strlen (first + sign) + 1);
      if (!*first && names->len > 1 && (names->len > width || self->grid.delimiter == FR_SPLIT_BLANKS))
        g_ptr_array_remove_index (names, 0);
      else if (!*first)
        join_to (names, 0, "", "#");
    }
  if (self->grid.delimiter == FR_SPLIT_BLANKS && names->len > width)
    return group_words (self, line, names, width);
  if (self->grid.delimiter == FR_SPLIT_BLANKS && names->len + 1 < width && !fr_words_meaning (line->text))
    return NULL;
  if (line->role == FR_LINE_COMMENT && (names->len != width || !can_head (self, line, width)))
    return NULL;
  return g_steal_pointer (&names);
}

/* R writes no name over the row numbers. */
static gboolean
lacks_first_name (const GPtrArray *names, const GPtrArray *lines, guint first, guint width)
{
  if (names->len + 1 != width || !*(char *) names->pdata[0])
    return FALSE;
  int last = 0, number;
  for (guint i = first; i < MIN (lines->len, first + 5); i++, last = number)
    if (!fr_read_whole (&(FrGridCell){ ((FrLine *) lines->pdata[i])->cells[0] }, last + 1, 999, &number))
      return FALSE;
  return !(fr_words_meaning (names->pdata[0])
           & (FR_MEANS_INDEX | FR_MEANS_DAY | FR_MEANS_HOUR | FR_MEANS_TIME));
}

/* Among blanks, one name stands over both a date and its time of day. */
static void
name_clock (GPtrArray *names, const FrLine *row, guint width)
{
  int second, zone;
  for (guint c = 1; c < row->count && c <= names->len && names->len < width; c++)
    if (fr_read_clock (row->cells[c], &second, &zone))
      g_ptr_array_insert (names, (int) c, g_strdup ("time"));
}

/* A second row of the header gives units, or names the columns that the row above leaves open. */
static GPtrArray *
join_rows (const FrLayout *self, FrLine *upper, const FrLine *lower, guint width)
{
  gboolean units = is_unit_row (lower);
  gboolean open = !*fr_line_text (lower, self->anchor) && *fr_line_text (upper, self->anchor);
  if (upper->role != FR_LINE_TITLE || !(units || open) || !can_head (self, upper, width)
      || is_data (self, upper, width))
    return NULL;
  GPtrArray *names = read_names (self, upper, width);
  if (!names)
    return NULL;

  guint shift =
      self->grid.delimiter == FR_SPLIT_BLANKS && lower->count < names->len ? names->len - lower->count : 0;
  for (guint i = 0; i < lower->count; i++)
    {
      const char *cell = lower->cells[i];
      if (i + shift >= names->len)
        g_ptr_array_add (names, g_strdup (cell));
      else if (!fr_is_missing (cell))
        join_to (names, i + shift, units && !strchr ("([", *cell) ? "(" : "", cell);
    }
  upper->role = FR_LINE_HEADER;
  return names;
}

GPtrArray *
fr_find_header (const FrLayout *self, GPtrArray *lines, guint *first, guint width)
{
  guint data = *first;
  for (guint at = *first; at > 0 && *first - at < MOST_STEPS_BACK; at--)
    {
      FrLine *line = lines->pdata[at - 1];
      if (line->role == FR_LINE_TITLE && fr_is_rule (line->text)
          && !(width == 1 && fr_is_missing (line->text)))
        {
          line->role = FR_LINE_HEADER;
          continue;
        }
      gboolean under_header =
          width == 1 && at > 1 && !fr_words_meaning (line->text) && !is_unit_row (line)
          && has_digit (line->text) && strlen (line->text) < 20
          && fr_words_meaning (((FrLine *) lines->pdata[at - 2])->text) & (FR_MEANS_FLOW | FR_MEANS_PEAK);
      if (line->role == FR_LINE_TITLE && (under_header || is_data (self, line, width)))
        {
          data = data == at ? at - 1 : data;
          continue;
        }

      GPtrArray *names =
          at > 1 && line->role == FR_LINE_TITLE ? join_rows (self, lines->pdata[at - 2], line, width) : NULL;
      if (!names && (line->role == FR_LINE_COMMENT || can_head (self, line, width)))
        names = read_names (self, line, width);
      if (names && line->role == FR_LINE_COMMENT && width > 1 && !fr_words_meaning (names->pdata[0])
          && !fr_words_meaning (names->pdata[1]))
        g_clear_pointer (&names, g_ptr_array_unref);
      if (names)
        {
          if (self->grid.delimiter == FR_SPLIT_BLANKS)
            name_clock (names, lines->pdata[*first], width);
          if (lacks_first_name (names, lines, *first, width))
            g_ptr_array_insert (names, 0, g_strdup ("#"));
          line->role = FR_LINE_HEADER;
          *first = at;
          while (((FrLine *) lines->pdata[*first])->role == FR_LINE_HEADER)
            ++*first;
          return names;
        }
      if (*first - at > 0 && line->role == FR_LINE_TITLE && line->count > 1)
        break;
      if (line->role == FR_LINE_TITLE && g_str_has_suffix (line->cells[0], ":"))
        break;
    }
  *first = data;
  return NULL;
}
