#include "fr-grid-column.h"

#include <math.h>
#include <string.h>

void
fr_grid_column_init (FrGridColumn *self, const char *header)
{
  *self = (FrGridColumn){ .header = g_strdup (header),
                          .meaning = fr_words_meaning (header),
                          .first = NAN,
                          .least = HUGE_VAL,
                          .greatest = -HUGE_VAL,
                          .last = NAN,
                          .step = NAN,
                          .distinct = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                          .previous = g_string_new (NULL) };
}

void
fr_grid_column_clear (FrGridColumn *self)
{
  g_free (self->header);
  g_clear_pointer (&self->distinct, g_hash_table_unref);
  g_string_free (self->previous, TRUE);
}

static void
note_step (FrGridColumn *self, double value)
{
  double step = value - self->last;
  self->rises += step > 0;
  self->falls += step < 0;
  self->ties += step == 0;
  self->steady += fabs (step - self->step) <= 0.01 * fabs (step);
  self->last = value;
  self->step = step;
}

static void
note_number (FrGridColumn *self, const FrGridCell *cell, guint line, const FrNumeral *numeral)
{
  double point = numeral->value[FR_DECIMAL_POINT], comma = numeral->value[FR_DECIMAL_COMMA];
  double value = fr_numeral_get (numeral, FR_DECIMAL_EITHER);
  gboolean whole = value == floor (value) && !(point != comma && !isnan (point) && !isnan (comma));
  double larger = fmax (point, comma);
  if (self->meaning & FR_MEANS_YEAR && !(self->meaning & FR_MEANS_FLOW) && larger >= FR_FIRST_YEAR
      && larger <= FR_LAST_YEAR && larger == floor (larger))
    {
      value = point = comma = larger; /* a spreadsheet has parted the thousands of a year */
      whole = TRUE;
    }
  FrStamp stamp;

  if (self->numbers++ == 0)
    self->first = value;
  self->wholes += whole;
  self->years += whole && value >= FR_FIRST_YEAR && value <= FR_LAST_YEAR;
  self->digit_dates += value > 1e7 && fr_stamp_from_digits (cell->text, &stamp);
  self->least = MIN (self->least, value);
  self->greatest = MAX (self->greatest, value);
  note_step (self, value);

  if (isnan (point) || isnan (comma))
    fr_tally (&self->only[isnan (point) ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT], line, cell->text);
  else if (point != comma)
    {
      char sign = strchr (cell->text, ',') ? ',' : '.';
      self->two_way_sign = self->two_way.count == 0 || sign == self->two_way_sign ? sign : '?';
      fr_tally (&self->two_way, line, cell->text);
    }
  else if (numeral->plain && !cell->exact)
    {
      self->hundreds += value >= 100 && value < 1000;
      self->thousands += value >= 1000;
    }
}

static void
note_date (FrGridColumn *self, const FrGridCell *cell, guint line, FrStamp *stamp)
{
  gint64 days[FR_ORDER_COUNT] = { 0 };
  gboolean valid[FR_ORDER_COUNT] = { 0 };
  int second = stamp->second, some = -1;

  stamp->second = 0;
  for (int order = 0; order < (stamp->settled ? 1 : FR_ORDER_COUNT); order++)
    if ((valid[order] =
             (order != FR_ORDER_YMD || stamp->short_year) && fr_stamp_resolve (stamp, order, &days[order]))
        && some < 0)
      some = order;
  self->dates++;
  self->short_years += stamp->short_year;
  if (some < 0)
    return;
  note_step (self, (double) (days[some] + second));
  if (stamp->settled)
    return;

  self->dotted += stamp->dotted;
  if (stamp->parts[0] != stamp->parts[1] || stamp->short_year)
    fr_tally (&self->unsettled, line, cell->text);
  gboolean same_day = valid[some] && days[some] == self->last_day[some];
  self->same_days += same_day;
  self->new_days += !same_day;
  for (int order = 0; order < FR_ORDER_COUNT; order++)
    if (!valid[order])
      fr_tally (&self->impossible[order], line, cell->text);
    else
      {
        self->next_days[order] += ABS (days[order] - self->last_day[order]) == FR_DAY;
        self->last_day[order] = days[order];
      }
}

static void
note_text (FrGridColumn *self, const char *text, guint most_distinct)
{
  if (g_str_equal (text, self->previous->str))
    return;
  g_string_assign (self->previous, text);
  self->runs++;
  if (self->distinct && !g_hash_table_contains (self->distinct, text))
    g_hash_table_add (self->distinct, g_strdup (text));
  if (self->distinct && g_hash_table_size (self->distinct) > most_distinct)
    g_clear_pointer (&self->distinct, g_hash_table_unref);
}

void
fr_grid_column_note (FrGridColumn *self, const FrGridCell *cell, guint line, guint most_distinct)
{
  FrNumeral numeral;
  FrStamp stamp;
  int year, second, zone;

  if (fr_numeral_scan (cell, &numeral))
    note_number (self, cell, line, &numeral);
  else if (fr_is_missing (cell->text) && !(self->meaning & FR_MEANS_UNIT && *cell->text))
    return;
  else if (fr_read_split_year (cell->text, &year) && self->dates < 3)
    {
      self->split_years++;
      self->short_splits += strspn (cell->text, "0123456789") == 2;
      note_step (self, year);
    }
  else if (fr_stamp_scan (cell->text, &stamp))
    note_date (self, cell, line, &stamp);
  else if (fr_read_clock (cell->text, &second, &zone))
    self->clocks++;
  else
    self->unread += g_ascii_isdigit (*cell->text);
  self->filled++;
  note_text (self, cell->text, most_distinct);
}

gboolean
fr_grid_column_is_within (const FrGridColumn *self, double least, double greatest)
{
  return self->wholes > 0 && self->wholes >= 0.9 * self->filled && self->least >= least
         && self->greatest <= greatest;
}

gboolean
fr_grid_column_is_steady (const FrGridColumn *self)
{
  return self->rises > 1 && self->falls + self->ties == 0 && self->steady + 1 >= self->rises;
}

guint
fr_grid_column_count_distinct (const FrGridColumn *self)
{
  return self->distinct ? g_hash_table_size (self->distinct) : self->runs;
}
