/* Each possible delimiter is tried on the first rows, and judged by the numbers and dates that it yields. */
#include "fr-numeral.h"
#include "fr-unit.h"
#include "fr-words.h"

#include <string.h>

#define SAMPLE_ROWS 600

typedef struct
{
  guint rows;  /* that hold a value */
  guint split; /* of those, the rows with several cells */
  guint junk;  /* the bytes of their cells that have digits, and yet are no value */
} Trial;

static Trial
try_delimiter (FrGrid grid, char delimiter)
{
  Trial trial = { 0 };
  grid.delimiter = delimiter;
  g_auto (FrRow) row = fr_row_start (&grid, NULL);
  for (guint seen = 0; seen < SAMPLE_ROWS && fr_row_next (&row);)
    {
      guint values = 0, junk = 0;
      if (fr_row_is_comment (&row))
        continue;
      seen++;
      for (int i = 0; i < (int) MIN (row.count, 100); i++)
        if (fr_is_value (fr_row_cell (&row, i)))
          values++;
        else
          junk += strpbrk (fr_row_text (&row, i), "0123456789")
                      ? (guint) MIN (strlen (fr_row_text (&row, i)), 1000)
                      : 0;
      if (!values
          || (delimiter == FR_SPLIT_BLANKS && values < 2 && 2 * values < row.count
              && !fr_is_value (fr_row_cell (&row, 0))))
        continue;

      /* A row such as "1950;" is split too. */
      const char *after = row.place.at + fr_row_cell (&row, 0)->to;
      trial.rows++;
      trial.split +=
          row.count > 1 || (delimiter != FR_SPLIT_BLANKS && after < grid.end && *after == delimiter);
      trial.junk += junk;
    }
  return trial;
}

typedef struct
{
  guint count, years, steady;
  int last, step, least, greatest;
} Side;

static void
note_side (Side *side, const FrGridCell *cell)
{
  int value;
  if (!fr_read_whole (cell, 0, G_MAXINT, &value))
    return;
  side->least = side->count ? MIN (side->least, value) : value;
  side->greatest = MAX (side->greatest, value);
  side->years += value >= 1500 && value <= 2200;
  side->steady += side->count > 1 && value - side->last == side->step && side->step > 0;
  side->step = value - side->last;
  side->last = value;
  side->count++;
}

static gboolean
is_key (const Side *side, gboolean may_count)
{
  return (side->count > 0 && 10 * side->years >= 9 * side->count)
         || (may_count && side->count > 2 && 10 * side->steady >= 8 * (side->count - 2));
}

/* "1920,152" is two cells and "152,4" is one number, and so are "1 234" and "12 345".  They are two if a
 * header names two, or one side holds years, or the first counts the rows. */
static gboolean
is_pair (FrGrid grid, char delimiter)
{
  Side sides[2] = { 0 };
  guint rows = 0, pairs = 0;
  gboolean two_names = FALSE, one_name = FALSE;
  grid.delimiter = delimiter;
  g_auto (FrRow) row = fr_row_start (&grid, NULL);
  while (rows < SAMPLE_ROWS && fr_row_next (&row))
    if (fr_is_value (fr_row_cell (&row, 0)))
      {
        rows++;
        pairs += row.total > 1;
        note_side (&sides[0], fr_row_cell (&row, 0));
        note_side (&sides[1], fr_row_cell (&row, 1));
      }
    else if (rows == 0 && !fr_row_is_comment (&row))
      {
        FrMeaning first = fr_words_meaning (fr_row_text (&row, 0));
        two_names = row.count == 2 && delimiter == ',' && !fr_unit_find (fr_row_text (&row, 1));
        one_name = row.count == 1 && first & (FR_MEANS_FLOW | FR_MEANS_PEAK);
      }
  if (two_names || is_key (&sides[1], FALSE))
    return 2 * sides[1].count >= rows;
  return is_key (&sides[0], TRUE) && 2 * pairs >= rows && !(one_name && sides[0].steady == 0 && rows > 2);
}

/* Excel's first line "sep=;". */
static char
declared_delimiter (const FrGrid *grid)
{
  const char *at = grid->start + (*grid->start == '"');
  return grid->end - at > 5 && g_ascii_strncasecmp (at, "sep=", 4) == 0 && strchr (",;\t|", at[4]) ? at[4]
                                                                                                   : 0;
}

void
fr_grid_find_delimiter (FrGrid *self, FrReading *reading)
{
  static const char plain[] = "\t;|";
  if ((self->delimiter = declared_delimiter (self)))
    return;

  Trial whole = try_delimiter (*self, FR_SPLIT_NONE), comma = try_delimiter (*self, ','),
        blank = try_delimiter (*self, FR_SPLIT_BLANKS);
  guint best = MAX (whole.rows, MAX (comma.split, blank.split));
  for (const char *c = plain; *c; c++)
    {
      Trial trial = try_delimiter (*self, *c);
      /* Tabs that only pad, beside blanks or commas, are not the delimiter. */
      gboolean padding = *c == '\t' && trial.junk > trial.rows / 2
                         && ((blank.junk < trial.junk / 2 && blank.split >= trial.split)
                             || (comma.junk < trial.junk / 2 && comma.split >= trial.split));
      if (trial.split > 0 && 2 * trial.split >= best && !padding)
        {
          self->delimiter = *c;
          return;
        }
    }

  gboolean commas =
      comma.split > 0
      && (2 * blank.split < comma.split
          || (comma.split >= blank.split / 2
              && (double) comma.junk / comma.rows <= (double) blank.junk / MAX (blank.rows, 1)));
  Trial trial = commas ? comma : blank;
  self->delimiter = commas ? ',' : FR_SPLIT_BLANKS;
  if (10 * whole.rows < 8 * trial.rows
      || (trial.split > 0 && (reading->wants_columns || is_pair (*self, self->delimiter))))
    return;

  self->delimiter = FR_SPLIT_NONE;
  if (commas && comma.split == whole.rows && !reading->options.decimal)
    fr_warn (
        reading->common->warnings, "one_column_assumed",
        _ ("Each line is taken as one number with a comma in it. If it is two columns, add a header that "
           "names them."));
}
