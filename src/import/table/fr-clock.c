#include "fr-clock.h"

#include <math.h>
#include <string.h>

#define LONGEST_ELAPSED (1000 * FR_YEAR)
#define EXTREME_YEAR 99999

FrClock
fr_clock_none (void)
{
  FrClock clock = { 0 };
  for (int part = 0; part < FR_CLOCK_PARTS; part++)
    clock.columns[part] = -1;
  return clock;
}

int
fr_clock_get_main (const FrClock *self)
{
  for (int part = FR_CLOCK_DATE; part <= FR_CLOCK_ELAPSED; part++)
    if (self->columns[part] >= 0)
      return self->columns[part];
  return -1;
}

gboolean
fr_clock_uses (const FrClock *self, int column)
{
  for (int part = 0; part < FR_CLOCK_PARTS; part++)
    if (self->columns[part] == column)
      return TRUE;
  return FALSE;
}

static void
settle_years (FrClock *self, const FrGridColumn *column, FrReading *reading)
{
  FrWarnings *warnings = reading->common->warnings;
  self->usual_years = column->years + column->split_years >= 0.8 * column->filled;
  self->short_years = column->least >= 0 && column->greatest <= 99 && column->first > 1
                      && ((column->least == 0 && column->greatest == 99)
                          || (column->falls == 1 && column->rises > 1 && column->first - column->last > 10));
  if (self->short_years || column->short_splits)
    fr_warn (warnings, "century_assumed",
             _ ("Years of two digits are taken to lie in the last hundred years."));
  if (self->usual_years && column->least < FR_FIRST_YEAR)
    fr_warn (warnings, "odd_year", _ ("One of the years is %.0f. Check that it is no slip."), column->least);
  if (column->split_years)
    {
      reading->common->water_year.named_by_start = TRUE;
      fr_warn (warnings, "split_years", _ ("A year written as 1975/76 is listed by its start, as 1975."));
    }
  if (self->columns[FR_CLOCK_CALENDAR_YEAR] == self->columns[FR_CLOCK_YEAR]
      && column->meaning & FR_MEANS_WATER_YEAR && self->columns[FR_CLOCK_MONTH] >= 0)
    self->water_month =
        reading->options.year_start ? reading->options.year_start : FR_WATER_YEAR_DEFAULT.month;
}

gboolean
fr_clock_settle (FrClock *self, const FrLayout *layout, FrReading *reading, GError **error)
{
  int date = self->columns[FR_CLOCK_DATE], year = self->columns[FR_CLOCK_YEAR],
      elapsed = self->columns[FR_CLOCK_ELAPSED];
  if (year >= 0)
    settle_years (self, &layout->columns[year], reading);
  if (date >= 0)
    {
      const FrGridColumn *column = &layout->columns[date];
      self->serials = column->numbers - column->years - column->digit_dates > column->numbers / 5;
      self->decimal = column->only[FR_DECIMAL_COMMA].count ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT;
      self->from_1904 = reading->from_1904;
      if (self->serials)
        fr_warn (reading->common->warnings, "serial_dates",
                 _ ("Numbers in the column of dates are read as a spreadsheet's days since %d."),
                 self->from_1904 ? 1904 : 1900);
      return fr_choose_order (layout, date, reading, &self->order, error);
    }
  if (elapsed < 0 || layout->columns[elapsed].clocks > layout->columns[elapsed].numbers)
    return TRUE;

  self->elapsed_unit = fr_words_time_unit (layout->columns[elapsed].header);
  if (!self->elapsed_unit)
    {
      self->elapsed_unit = FR_HOUR;
      fr_warn (
          reading->common->warnings, "hours_assumed",
          _ ("The times have no unit, and are taken as hours. A header such as “time (min)” gives another."));
    }
  return fr_choose_decimal (layout, elapsed, FR_DECIMAL_EITHER, reading, &self->decimal, error);
}

static gboolean
read_year (const FrClock *self, const FrGridCell *cell, int *year)
{
  if (!fr_read_whole (cell, FR_FIRST_YEAR, FR_LAST_YEAR, year)
      && !fr_read_whole (cell, -EXTREME_YEAR, self->usual_years ? FR_LAST_YEAR + 300 : EXTREME_YEAR, year))
    return fr_read_split_year (cell->text, year);
  if (self->short_years)
    *year = fr_expand_year (*year);
  return TRUE;
}

static gboolean
read_date (const FrClock *self, const FrGridCell *cell, FrPeak *peak, int *zone)
{
  FrStamp stamp;
  FrNumeral numeral;
  int year;
  if (fr_stamp_scan (cell->text, &stamp))
    {
      peak->precision = stamp.precision;
      *zone = stamp.zone;
      return fr_stamp_resolve (&stamp, self->order, &peak->time);
    }
  if (self->serials && fr_numeral_scan (cell, &numeral))
    {
      double serial = fr_numeral_get (&numeral, self->decimal);
      peak->precision = serial == floor (serial) ? FR_PRECISION_DAY : FR_PRECISION_SECOND;
      /* A serial is often written with too few digits to give the second. */
      return serial < 200000
             && fr_time_from_serial (round (serial * 1440) / 1440, self->from_1904, &peak->time);
    }
  peak->precision = FR_PRECISION_YEAR;
  return fr_read_whole (cell, 1, FR_LAST_YEAR, &year)
         && fr_time_from_date ((FrDate){ year, 1, 1, 0 }, &peak->time);
}

static gboolean
read_date_parts (const FrClock *self, const FrRow *row, FrPeak *peak)
{
  const FrGridCell *month = fr_row_cell (row, self->columns[FR_CLOCK_MONTH]);
  FrDate date = { 0, 1, 1, 0 };
  int day = 0;
  if (!read_year (self, fr_row_cell (row, self->columns[FR_CLOCK_CALENDAR_YEAR]), &date.year))
    return FALSE;

  peak->precision = FR_PRECISION_DAY;
  if (self->columns[FR_CLOCK_DAY_OF_YEAR] >= 0)
    {
      if (!fr_read_whole (fr_row_cell (row, self->columns[FR_CLOCK_DAY_OF_YEAR]), 1, 366, &day)
          || !fr_time_from_date (date, &peak->time))
        return FALSE;
      peak->time += (gint64) (day - 1) * FR_DAY;
      return fr_time_to_date (peak->time).year == date.year
             && (day < 366 || g_date_is_leap_year ((GDateYear) date.year));
    }

  if (!fr_read_whole (month, 1, 12, &date.month)
      && !(date.month = fr_read_month (month->text, strlen (month->text))))
    return FALSE;
  if (!fr_read_whole (fr_row_cell (row, self->columns[FR_CLOCK_DAY]), 1, 31, &date.day))
    peak->precision = FR_PRECISION_MONTH;
  date.year -= self->water_month > 1 && date.month >= self->water_month;
  return fr_time_from_date (date, &peak->time);
}

/* FALSE if there is a time of day, and it cannot be read. */
static gboolean
add_time_of_day (FrClock *self, const FrRow *row, FrPeak *peak, int *zone)
{
  const FrGridCell *clock = fr_row_cell (row, self->columns[FR_CLOCK_TIME]),
                   *hour = fr_row_cell (row, self->columns[FR_CLOCK_HOUR]);
  int second = 0, hours, minutes = 0, own_zone = FR_NO_ZONE;

  const char *zone_name = fr_row_text (row, self->columns[FR_CLOCK_ZONE]);
  if (*zone_name && !g_str_equal (zone_name, self->last_zone_name))
    {
      g_strlcpy (self->last_zone_name, zone_name, sizeof self->last_zone_name);
      self->last_zone = fr_read_zone (zone_name);
    }
  *zone = *zone_name ? self->last_zone : *zone;
  if (peak->precision < FR_PRECISION_DAY || peak->time % FR_DAY != 0
      || (fr_is_missing (clock->text) && fr_is_missing (hour->text)))
    return TRUE;

  if (fr_read_whole (hour, 0, 24, &hours))
    {
      fr_read_whole (fr_row_cell (row, self->columns[FR_CLOCK_MINUTE]), 0, 59, &minutes);
      second = hours * FR_HOUR + minutes * 60;
    }
  else if (fr_read_whole (clock, 0, 2400, &hours))
    second = hours / 100 * FR_HOUR + hours % 100 * 60;
  else if (!fr_read_clock (clock->text, &second, &own_zone) || second > FR_DAY)
    return FALSE;
  peak->time += fr_time_to_date (peak->time).year < 9999 ? second : MIN (second, FR_DAY - 1);
  peak->precision = FR_PRECISION_SECOND;
  *zone = own_zone == FR_NO_ZONE ? *zone : own_zone;
  return TRUE;
}

/* A bare time of day starts a new day whenever it falls back. */
static gboolean
read_elapsed (FrClock *self, const FrGridCell *cell, FrPeak *peak)
{
  FrNumeral numeral;
  int second, zone;
  double time;
  if (self->elapsed_unit && fr_numeral_scan (cell, &numeral))
    time = round (fr_numeral_get (&numeral, self->decimal) * self->elapsed_unit);
  else if (fr_read_clock (cell->text, &second, &zone))
    time = second
           + (second < FR_DAY ? ceil ((double) MAX (0, self->last_elapsed - second) / FR_DAY) * FR_DAY : 0);
  else
    return FALSE;
  if (!(time >= 0 && time < LONGEST_ELAPSED))
    return FALSE;
  peak->time = self->last_elapsed = (gint64) time;
  peak->precision = FR_PRECISION_SECOND;
  return TRUE;
}

const char *
fr_clock_read (FrClock *self, const FrRow *row, FrPeak *peak, int *zone)
{
  const int *columns = self->columns;
  *zone = FR_NO_ZONE;
  peak->year = FR_NO_YEAR;
  if (columns[FR_CLOCK_ELAPSED] >= 0)
    return read_elapsed (self, fr_row_cell (row, columns[FR_CLOCK_ELAPSED]), peak)
               ? NULL
               : N_ ("It has no time that can be read.");

  int year;
  if (columns[FR_CLOCK_YEAR] >= 0 && read_year (self, fr_row_cell (row, columns[FR_CLOCK_YEAR]), &year))
    peak->year = year;
  gboolean dated = columns[FR_CLOCK_DATE] >= 0
                       ? read_date (self, fr_row_cell (row, columns[FR_CLOCK_DATE]), peak, zone)
                       : columns[FR_CLOCK_CALENDAR_YEAR] >= 0 && read_date_parts (self, row, peak);
  dated = dated && (add_time_of_day (self, row, peak, zone) || self->loose_time)
          && (peak->year == FR_NO_YEAR || ABS (fr_time_to_date (peak->time).year - peak->year) <= 1);
  if (dated)
    return NULL;

  peak->time = 0;
  peak->precision = FR_PRECISION_NONE;
  if (peak->year != FR_NO_YEAR)
    return NULL;
  return columns[FR_CLOCK_DATE] >= 0 ? N_ ("It has no date that can be read.")
                                     : N_ ("It has no year that can be read.");
}
