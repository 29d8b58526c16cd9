/* Times are whole seconds from 1970 on the gauge's own clock, with no zone and no daylight saving. */
#pragma once

#include <glib.h>

#define FR_HOUR 3600
#define FR_DAY 86400
#define FR_YEAR (365.25 * FR_DAY)
#define FR_TIME_SIZE 32

/* How much of a time is known. */
typedef enum
{
  FR_PRECISION_NONE,
  FR_PRECISION_YEAR,
  FR_PRECISION_MONTH,
  FR_PRECISION_DAY,
  FR_PRECISION_SECOND
} FrPrecision;

typedef struct
{
  int year, month, day, second; /* second of the day */
} FrDate;

/* FALSE if there is no such day in the years 1 to 9999. */
gboolean fr_time_from_date (FrDate date, gint64 *time);
FrDate fr_time_to_date (gint64 time);

/* ISO 8601: 1884, 1869-07, 1961-12-04 or 1961-12-04T08:45:00; empty for FR_PRECISION_NONE. */
char *fr_time_format (char buffer[FR_TIME_SIZE], gint64 time, FrPrecision precision);
#define FR_TIME(time, precision) fr_time_format ((char[FR_TIME_SIZE]){ 0 }, time, precision)

/* Reads exactly what fr_time_format writes.  `precision` may be NULL. */
gboolean fr_time_parse (const char *text, gint64 *time, FrPrecision *precision);

typedef struct
{
  int month, hour;         /* it starts on the first day of this month, at this hour */
  gboolean named_by_start; /* as in Britain; the USGS names a water year by its end */
} FrWaterYear;

#define FR_WATER_YEAR_DEFAULT ((FrWaterYear){ .month = 10 })

/* The name of the water year that holds `time`.  A date with no hour belongs where most of that day does,
 * and a bare year is its own water year. */
int fr_water_year_of (FrWaterYear convention, gint64 time, FrPrecision precision);
gint64 fr_water_year_start (FrWaterYear convention, int year);
