#include "fr-clock.h"

#include <math.h>

#define QUANTITY (FR_MEANS_FLOW_UNIT | FR_MEANS_LEVEL | FR_MEANS_STORAGE | FR_MEANS_OTHER)
#define NOT_TIME                                                                                             \
  (QUANTITY | FR_MEANS_FLOW | FR_MEANS_PEAK | FR_MEANS_STATION | FR_MEANS_INDEX | FR_MEANS_CODE)

typedef gboolean (*Test) (const FrGridColumn *column);

static gboolean
holds_dates (const FrGridColumn *column)
{
  return column->dates > column->split_years / 2
         && 2 * (column->dates + column->split_years + column->numbers) > column->filled
         && (4 * column->dates > column->filled || column->meaning & (FR_MEANS_DATE | FR_MEANS_TIME)
             || (column->years == column->numbers && !(column->meaning & FR_MEANS_YEAR)));
}

static gboolean
is_monotone (const FrGridColumn *column)
{
  return MIN (column->rises, column->falls) <= (column->rises + column->falls) / 20;
}

static gboolean
holds_digit_dates (const FrGridColumn *column)
{
  return column->digit_dates > 0.9 * column->filled && (column->runs > 1 || column->meaning & FR_MEANS_WHEN)
         && !(column->meaning & FR_MEANS_STATION);
}

/* Under a header that says so; or else rising by days, or by about a year. */
static gboolean
holds_serials (const FrGridColumn *column)
{
  if (!fr_grid_column_is_numeric (column) || column->years > 0.8 * column->numbers || column->greatest > 80000
      || column->meaning & QUANTITY || (column->least > 1700 && column->greatest < 2100))
    return FALSE;
  if (column->meaning & FR_MEANS_DATE)
    return column->greatest > 366
           && (g_ascii_strcasecmp (column->header, "data") != 0 || is_monotone (column));

  double step = (column->greatest - column->least) / MAX (1, column->rises);
  return !(column->meaning & NOT_TIME) && column->least > 3000 && column->falls == 0 && column->rises > 4
         && (column->meaning & FR_MEANS_WHEN ? step <= 800 : step <= 1.2 || (step > 340 && step < 390));
}

static gboolean
is_date (const FrGridColumn *column)
{
  return !(column->meaning & FR_MEANS_OTHER) && (holds_dates (column) || holds_digit_dates (column));
}

static gboolean
is_peak_date (const FrGridColumn *column)
{
  return is_date (column) && column->meaning & FR_MEANS_PEAK;
}

static gboolean
is_named_year (const FrGridColumn *column)
{
  if (!(column->meaning & FR_MEANS_YEAR) || column->meaning & (QUANTITY | FR_MEANS_DAY_OF_YEAR))
    return FALSE;
  guint years = column->split_years + (column->meaning & NOT_TIME ? column->years : column->wholes);
  return years > 0.7 * column->filled && !holds_dates (column);
}

static gboolean
is_water_year (const FrGridColumn *column)
{
  return is_named_year (column) && column->meaning & FR_MEANS_WATER_YEAR;
}

static gboolean
is_calendar_year (const FrGridColumn *column)
{
  return is_named_year (column) && !(column->meaning & FR_MEANS_WATER_YEAR);
}

/* With no header to say so, years must be close together or in order, which flows of four digits are not. */
static gboolean
looks_like_years (const FrGridColumn *column)
{
  if (column->split_years > column->filled / 2)
    return TRUE;
  return !(column->meaning & NOT_TIME) && column->years > 0 && column->years >= 0.85 * column->filled
         && (column->meaning & FR_MEANS_WHEN || (is_monotone (column) && column->greatest >= 1700)
             || (column->least >= 1500 && column->greatest <= 2110
                 && column->greatest - column->least < 5.0 * fr_grid_column_count_distinct (column)));
}

static gboolean
looks_surely_like_years (const FrGridColumn *column)
{
  return looks_like_years (column)
         && column->greatest - column->least < 2.0 * fr_grid_column_count_distinct (column);
}

static gboolean
is_clock (const FrGridColumn *column)
{
  return column->clocks > column->filled / 2 && !(column->meaning & FR_MEANS_OTHER);
}

static gboolean
is_elapsed (const FrGridColumn *column)
{
  if (!fr_grid_column_is_numeric (column) || column->least < 0 || column->rises == 0
      || column->falls > column->rises / 4)
    return FALSE;
  if (column->meaning & (FR_MEANS_TIME | FR_MEANS_HOUR | FR_MEANS_MINUTE | FR_MEANS_DAY))
    return !(column->meaning & (QUANTITY | FR_MEANS_FLOW | FR_MEANS_INDEX));
  return !(column->meaning & (NOT_TIME | FR_MEANS_YEAR)) && fr_grid_column_is_steady (column)
         && (column->first == 0 || fr_words_time_unit (column->header));
}

/* The first that passes, in a table where most rows fill it. */
static int
find (const FrClock *self, const FrLayout *layout, Test test)
{
  for (int c = 0; c < (int) layout->width; c++)
    if (2 * layout->columns[c].filled > layout->rows && !fr_clock_uses (self, c)
        && test (&layout->columns[c]))
      return c;
  return -1;
}

static int
find_first_of (const FrClock *self, const FrLayout *layout, const Test *tests)
{
  int column = -1;
  for (; *tests && column < 0; tests++)
    column = find (self, layout, *tests);
  return column;
}

static int
find_named (const FrClock *self, const FrLayout *layout, FrMeaning meaning, double least, double greatest)
{
  for (int c = 0; c < (int) layout->width; c++)
    {
      const FrGridColumn *column = &layout->columns[c];
      gboolean fits =
          greatest > 0 ? fr_grid_column_is_within (column, least, greatest) : column->numbers == 0;
      if (column->meaning & meaning && !(column->meaning & (QUANTITY | FR_MEANS_FLOW)) && column->filled
          && !fr_clock_uses (self, c) && fits)
        return c;
    }
  return -1;
}

static gboolean
is_bare (const FrLayout *layout, int column, double least, double greatest)
{
  return column >= 0 && column < (int) layout->width && !*layout->columns[column].header
         && fr_grid_column_is_within (&layout->columns[column], least, greatest);
}

/* With no header, a month and a day stand after the year or before it, and a flow must still be left. */
static void
find_bare_date (int *columns, const FrLayout *layout, int year)
{
  int width = (int) layout->width;
  if (year + 3 < width && is_bare (layout, year + 1, 1, 12) && is_bare (layout, year + 2, 1, 31))
    {
      columns[FR_CLOCK_MONTH] = year + 1;
      columns[FR_CLOCK_DAY] = year + 2;
      if (year + 4 < width && is_bare (layout, year + 3, 0, 24)
          && layout->columns[year + 2].ties > layout->rows / 3)
        columns[FR_CLOCK_HOUR] = year + 3;
      if (columns[FR_CLOCK_HOUR] >= 0 && year + 5 < width && is_bare (layout, year + 4, 0, 59))
        columns[FR_CLOCK_MINUTE] = year + 4;
    }
  else if (year + 1 < width && is_bare (layout, year - 1, 1, 31) && is_bare (layout, year - 2, 1, 31)
           && (layout->columns[year - 1].greatest > 12) != (layout->columns[year - 2].greatest > 12))
    {
      gboolean day_first = layout->columns[year - 2].greatest > 12;
      columns[FR_CLOCK_MONTH] = day_first ? year - 1 : year - 2;
      columns[FR_CLOCK_DAY] = day_first ? year - 2 : year - 1;
    }
}

static void
find_date_parts (FrClock *self, const FrLayout *layout)
{
  int *columns = self->columns, year = columns[FR_CLOCK_YEAR];
  columns[FR_CLOCK_MONTH] = find_named (self, layout, FR_MEANS_MONTH, 0, 12);
  if (columns[FR_CLOCK_MONTH] < 0)
    columns[FR_CLOCK_MONTH] = find_named (self, layout, FR_MEANS_MONTH, 0, 0);
  if (columns[FR_CLOCK_MONTH] >= 0)
    columns[FR_CLOCK_DAY] = find_named (self, layout, FR_MEANS_DAY, 0, 31);
  else
    {
      int day = find_named (self, layout, FR_MEANS_DAY_OF_YEAR | FR_MEANS_DAY, 1, 366);
      if (day >= 0
          && (layout->columns[day].greatest > 31 || layout->columns[day].meaning & FR_MEANS_DAY_OF_YEAR))
        columns[FR_CLOCK_DAY_OF_YEAR] = day;
      else
        find_bare_date (columns, layout, year);
    }

  if (columns[FR_CLOCK_MONTH] < 0 && columns[FR_CLOCK_DAY_OF_YEAR] < 0)
    return;
  int calendar = is_water_year (&layout->columns[year]) ? find (self, layout, is_calendar_year) : -1;
  columns[FR_CLOCK_CALENDAR_YEAR] = calendar >= 0 ? calendar : year;
}

static void
find_time_of_day (FrClock *self, const FrLayout *layout)
{
  int *columns = self->columns;
  for (int c = 0; c < (int) layout->width && columns[FR_CLOCK_TIME] < 0; c++)
    if (c > MAX (columns[FR_CLOCK_DATE], columns[FR_CLOCK_DAY]) - 2 && is_clock (&layout->columns[c]))
      columns[FR_CLOCK_TIME] = c;
  if (columns[FR_CLOCK_TIME] < 0 && columns[FR_CLOCK_HOUR] < 0)
    {
      columns[FR_CLOCK_HOUR] = find_named (self, layout, FR_MEANS_HOUR, 0, 24);
      if (columns[FR_CLOCK_HOUR] >= 0)
        columns[FR_CLOCK_MINUTE] = find_named (self, layout, FR_MEANS_MINUTE, 0, 59);
      else
        columns[FR_CLOCK_TIME] = find_named (self, layout, FR_MEANS_HOUR | FR_MEANS_TIME, 0, 2400);
    }
  columns[FR_CLOCK_ZONE] = find_named (self, layout, FR_MEANS_ZONE, 0, 0);
}

static void
take_chosen (FrClock *self, const FrGridColumn *column, int index)
{
  FrClockPart part = FR_CLOCK_ELAPSED;
  if (holds_dates (column) || holds_digit_dates (column))
    part = FR_CLOCK_DATE;
  else if (is_named_year (column) || 2 * (column->years + column->split_years) > column->filled)
    part = FR_CLOCK_YEAR;
  else if (holds_serials (column) || column->least > 3000)
    part = FR_CLOCK_DATE;
  self->columns[part] = index;
}

static void
find_main (FrClock *self, const FrLayout *layout, int flows)
{
  int *columns = self->columns;
  guint numeric = 0;
  for (guint c = 0; c < layout->width; c++)
    numeric += fr_grid_column_is_numeric (&layout->columns[c]);

  columns[FR_CLOCK_ZONE] = flows; /* for now, so that it is not taken */
  columns[FR_CLOCK_DATE] = find_first_of (self, layout, (const Test[]){ is_peak_date, is_date, NULL });
  columns[FR_CLOCK_YEAR] = find_first_of (self, layout, (const Test[]){ is_water_year, is_named_year, NULL });
  if (columns[FR_CLOCK_YEAR] < 0 && (numeric > 1 || (layout->width > 1 && columns[FR_CLOCK_DATE] < 0)))
    {
      int year =
          find_first_of (self, layout, (const Test[]){ looks_surely_like_years, looks_like_years, NULL });
      if (year >= 0 && (numeric > 1 || layout->columns[year].split_years)
          && (columns[FR_CLOCK_DATE] < 0 || looks_surely_like_years (&layout->columns[year])))
        columns[FR_CLOCK_YEAR] = year;
    }
  if (columns[FR_CLOCK_DATE] < 0 && numeric > 1 + (columns[FR_CLOCK_YEAR] >= 0))
    {
      int serials = find (self, layout, holds_serials);
      if (serials >= 0 && (columns[FR_CLOCK_YEAR] < 0 || layout->columns[serials].meaning & FR_MEANS_DATE))
        columns[FR_CLOCK_DATE] = serials;
    }
  if (fr_clock_get_main (self) < 0)
    columns[FR_CLOCK_ELAPSED] =
        find_first_of (self, layout, (const Test[]){ is_clock, numeric > 1 ? is_elapsed : NULL, NULL });
  columns[FR_CLOCK_ZONE] = -1;
}

gboolean
fr_clock_find (FrClock *self, const FrLayout *layout, FrReading *reading, GError **error)
{
  const char *option = reading->options.time_column;
  int chosen = option ? fr_layout_lookup (layout, option) : -1;

  *self = fr_clock_none ();
  if (option && g_ascii_strcasecmp (option, "none") == 0)
    return TRUE;
  if (option && chosen < 0)
    {
      g_autofree char *names = fr_preview_list_describe (&reading->preview->columns);
      reading->preview->open |= FR_ASK_TIME_COLUMN;
      return fr_reading_fail (
          reading, 0, error, _ ("It has no column “%s” (--time-column). Its columns are %s."), option, names);
    }

  if (option)
    take_chosen (self, &layout->columns[chosen], chosen);
  else
    find_main (self, layout,
               reading->options.column ? fr_layout_lookup (layout, reading->options.column) : -1);
  if (self->columns[FR_CLOCK_YEAR] >= 0 && self->columns[FR_CLOCK_DATE] < 0)
    find_date_parts (self, layout);
  if (self->columns[FR_CLOCK_DATE] >= 0 || self->columns[FR_CLOCK_DAY] >= 0
      || self->columns[FR_CLOCK_DAY_OF_YEAR] >= 0)
    find_time_of_day (self, layout);
  return TRUE;
}
