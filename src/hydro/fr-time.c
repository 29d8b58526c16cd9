#include "fr-time.h"

#include <string.h>

#define EPOCH_DAY 719163 /* GDate's number for 1970-01-01 */
#define LAST_DAY 3652059 /* and for 9999-12-31 */

gboolean
fr_time_from_date (FrDate date, gint64 *time)
{
  if (date.year < 1 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31
      || !g_date_valid_dmy ((GDateDay) date.day, (GDateMonth) date.month, (GDateYear) date.year))
    return FALSE;

  GDate day = { 0 };
  g_date_set_dmy (&day, (GDateDay) date.day, (GDateMonth) date.month, (GDateYear) date.year);
  *time = ((gint64) g_date_get_julian (&day) - EPOCH_DAY) * FR_DAY + date.second;
  return TRUE;
}

FrDate
fr_time_to_date (gint64 time)
{
  gint64 second = (time % FR_DAY + FR_DAY) % FR_DAY, number = (time - second) / FR_DAY + EPOCH_DAY;
  GDate day = { 0 };
  g_date_set_julian (&day, (guint32) CLAMP (number, 1, LAST_DAY));
  return (FrDate){ g_date_get_year (&day), (int) g_date_get_month (&day), g_date_get_day (&day),
                   (int) second };
}

static const guint lengths[] = { 0, 4, 7, 10, 19 }; /* by FrPrecision */

char *
fr_time_format (char buffer[FR_TIME_SIZE], gint64 time, FrPrecision precision)
{
  FrDate date = fr_time_to_date (time);
  g_snprintf (buffer, FR_TIME_SIZE, "%04d-%02d-%02dT%02d:%02d:%02d", date.year, date.month, date.day,
              date.second / FR_HOUR, date.second / 60 % 60, date.second % 60);
  buffer[lengths[precision]] = '\0';
  return buffer;
}

gboolean
fr_time_parse (const char *text, gint64 *time, FrPrecision *precision)
{
  static const guint starts[] = { 0, 5, 8, 11, 14, 17 };
  int parts[] = { 1970, 1, 1, 0, 0, 0 };
  gsize length = strlen (text);
  guint known = 0;

  while (known < G_N_ELEMENTS (lengths) && lengths[known] != length)
    known++;
  for (guint i = 0; i < G_N_ELEMENTS (starts) && starts[i] < length; i++)
    parts[i] = (int) (g_ascii_strtoull (text + starts[i], NULL, 10) % 10000);
  if (precision)
    *precision = (FrPrecision) known;
  return known < G_N_ELEMENTS (lengths)
         && fr_time_from_date (
             (FrDate){ parts[0], parts[1], parts[2], parts[3] * FR_HOUR + parts[4] * 60 + parts[5] }, time)
         && g_str_equal (text, FR_TIME (*time, (FrPrecision) known));
}

static int
naming_shift (FrWaterYear convention)
{
  return convention.month > 1 && !convention.named_by_start;
}

int
fr_water_year_of (FrWaterYear convention, gint64 time, FrPrecision precision)
{
  FrDate date =
      fr_time_to_date (precision == FR_PRECISION_SECOND ? time - (gint64) convention.hour * FR_HOUR : time);
  if (precision <= FR_PRECISION_YEAR)
    return date.year;
  return date.year - (date.month < convention.month) + naming_shift (convention);
}

gint64
fr_water_year_start (FrWaterYear convention, int year)
{
  gint64 time = 0;
  fr_time_from_date ((FrDate){ CLAMP (year - naming_shift (convention), 1, 9999), convention.month, 1,
                               convention.hour * FR_HOUR },
                     &time);
  return time;
}
