/* How a column spells its numbers and its dates. */
#include "fr-layout.h"

#include <string.h>

/* A sign that at most one number in fifty contradicts; the others are then listed as unreadable. */
static FrDecimal
shown_by (guint points, guint commas)
{
  return points > 0 && commas <= points / 50   ? FR_DECIMAL_POINT
         : commas > 0 && points <= commas / 50 ? FR_DECIMAL_COMMA
                                               : FR_DECIMAL_EITHER;
}

static FrDecimal
shown_by_table (const FrLayout *self)
{
  guint points = 0, commas = 0;
  for (guint c = 0; c < self->width; c++)
    if (fr_grid_column_is_numeric (&self->columns[c]) && !(self->columns[c].meaning & FR_MEANS_CODE))
      {
        points += self->columns[c].only[FR_DECIMAL_POINT].count;
        commas += self->columns[c].only[FR_DECIMAL_COMMA].count;
      }
  return shown_by (points, commas);
}

/* For a column whose every separator has three digits after it. */
static FrDecimal
infer_decimal (const FrLayout *self, const FrGridColumn *column, FrDecimal usual, FrWarnings *warnings)
{
  FrDecimal as_decimal = column->two_way_sign == ',' ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT;
  FrDecimal others = shown_by_table (self);
  if (column->two_way_sign == '?')
    return FR_DECIMAL_EITHER;
  if (others != FR_DECIMAL_EITHER)
    return others;

  /* Semicolons show that a spreadsheet with decimal commas may have saved an agency's file again. */
  gboolean resaved = self->grid.delimiter == ';' && usual != as_decimal && column->hundreds == 0;
  if (usual != FR_DECIMAL_EITHER && !resaved)
    return usual;
  if (self->grid.delimiter == ',' && as_decimal == FR_DECIMAL_POINT)
    return column->hundreds >= 5 && column->hundreds + column->two_way.count == column->numbers
               ? FR_DECIMAL_EITHER
               : FR_DECIMAL_POINT;
  if (column->hundreds == 0 || column->thousands > 0)
    return FR_DECIMAL_EITHER;

  fr_warn (warnings, "thousands_assumed",
           _ ("The sign in “%s” (line %u) is taken to part thousands, since the smaller numbers of its "
              "column have "
              "none. If it is a decimal sign, say so (--decimal)."),
           column->two_way.text, column->two_way.line);
  return as_decimal == FR_DECIMAL_POINT ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT;
}

gboolean
fr_choose_decimal (const FrLayout *self, int index, FrDecimal usual, FrReading *reading, FrDecimal *decimal,
                   GError **error)
{
  const FrGridColumn *column = &self->columns[index];
  const FrTally *point = &column->only[FR_DECIMAL_POINT], *comma = &column->only[FR_DECIMAL_COMMA];
  const char *option = reading->options.decimal;

  if (option)
    *decimal = g_str_equal (option, "comma") ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT;
  else if (column->two_way.count == 0)
    *decimal = point->count && comma->count ? FR_DECIMAL_EITHER
               : comma->count               ? FR_DECIMAL_COMMA
                                            : FR_DECIMAL_POINT;
  else
    {
      *decimal = point->count + comma->count ? shown_by (point->count, comma->count)
                                             : infer_decimal (self, column, usual, reading->common->warnings);
      if (*decimal == FR_DECIMAL_EITHER)
        return fr_reading_ask (
            reading, FR_ASK_DECIMAL, error,
            _ ("In “%s” (line %u) the sign may be a decimal one, or may part thousands. Say which "
               "is the decimal sign, with --decimal point or --decimal comma."),
            column->two_way.text, column->two_way.line);
    }

  if (*decimal == FR_DECIMAL_EITHER)
    fr_warn (reading->common->warnings, "mixed_decimals",
             _ ("Both “%s” (line %u) and “%s” (line %u) are read as decimals."), point->text, point->line,
             comma->text, comma->line);
  else if (column->two_way.count + point->count + comma->count > 0 || !reading->preview->decimal)
    reading->preview->decimal = *decimal == FR_DECIMAL_COMMA ? "comma" : "point";
  return TRUE;
}

/* Days that follow one another in only one order.  Twelve rows from 1/1 to 1/12 prove nothing: they may be
 * months. */
static int
order_of_days (const FrGridColumn *column, const gboolean *possible)
{
  int found = -1;
  for (int order = 0; order < FR_ORDER_COUNT; order++)
    if (possible[order] && column->next_days[order] > 0
        && column->next_days[order] + 1 >= 0.8 * column->new_days)
      {
        if (found >= 0)
          return -1;
        found = order;
      }
  return column->same_days >= column->new_days
                 || (column->new_days > 12 && column->short_years && possible[FR_ORDER_YMD]
                     && possible[FR_ORDER_DMY] != possible[FR_ORDER_MDY])
             ? found
             : -1;
}

static int
order_in_header (const char *header)
{
  g_autofree char *lower = g_ascii_strdown (header, -1);
  const char *day = strstr (lower, "dd"), *month = strstr (lower, "mm"), *year = strstr (lower, "yy");
  if (!day || !month || !year)
    return -1;
  return year < month ? FR_ORDER_YMD : day < month ? FR_ORDER_DMY : FR_ORDER_MDY;
}

static gboolean
infer_order (const FrGridColumn *column, FrReading *reading, FrOrder *order, GError **error)
{
  const FrTally *against = column->impossible;
  gboolean possible[FR_ORDER_COUNT];
  guint fewest = MIN (against[0].count, MIN (against[1].count, against[2].count)), count = 0;
  for (int i = FR_ORDER_COUNT - 1; i >= 0; i--)
    if ((possible[i] =
             against[i].count == 0 || (against[i].count == fewest && fewest <= column->dates / 100)))
      {
        *order = i;
        count++;
      }
  if (count == 1 || column->unsettled.count == 0)
    return TRUE;
  if (count == 0)
    return fr_reading_ask (
        reading, FR_ASK_DATE_ORDER, error,
        _ ("“%s” (line %u) has the day first, but “%s” (line %u) has the month first. Mend the "
           "dates, or choose with --date-order dmy or --date-order mdy."),
        against[FR_ORDER_MDY].text, against[FR_ORDER_MDY].line, against[FR_ORDER_DMY].text,
        against[FR_ORDER_DMY].line);

  int found = order_in_header (column->header);
  if (found < 0 || !possible[found])
    found = order_of_days (column, possible);
  if (found < 0 && possible[FR_ORDER_DMY] && column->dotted >= column->unsettled.count)
    {
      found = FR_ORDER_DMY;
      fr_warn (reading->common->warnings, "date_order_assumed",
               _ ("Dates such as “%s” (line %u) are read with the day first, as is usual with dots."),
               column->unsettled.text, column->unsettled.line);
    }
  if (found < 0)
    return fr_reading_ask (
        reading, FR_ASK_DATE_ORDER, error,
        _ ("The dates, such as “%s” (line %u), do not show whether the day or the month comes "
           "first. Choose with --date-order dmy, mdy or ymd."),
        column->unsettled.text, column->unsettled.line);
  *order = found;
  return TRUE;
}

gboolean
fr_choose_order (const FrLayout *self, int index, FrReading *reading, FrOrder *order, GError **error)
{
  const FrGridColumn *column = &self->columns[index];
  *order = FR_ORDER_COUNT;
  for (int i = 0; i < FR_ORDER_COUNT; i++)
    if (g_strcmp0 (reading->options.date_order, fr_order_ids[i]) == 0)
      *order = i;
  if (*order == FR_ORDER_COUNT && !infer_order (column, reading, order, error))
    return FALSE;

  if (column->new_days + column->same_days > 0)
    reading->preview->offered |= FR_ASK_DATE_ORDER;
  if (column->dates > 0)
    reading->preview->date_order = fr_order_ids[column->new_days + column->same_days ? *order : FR_ORDER_YMD];
  if (column->short_years)
    fr_warn (reading->common->warnings, "century_assumed",
             _ ("Years of two digits are taken to lie in the last hundred years."));
  return TRUE;
}
