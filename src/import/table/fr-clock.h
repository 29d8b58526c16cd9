/* The columns that say when each flow was, and how they are read. */
#pragma once

#include "fr-layout.h"

typedef enum
{
  FR_CLOCK_DATE,
  FR_CLOCK_YEAR, /* names the year of an annual peak */
  FR_CLOCK_ELAPSED,
  FR_CLOCK_CALENDAR_YEAR, /* with the next three it makes a date */
  FR_CLOCK_MONTH,
  FR_CLOCK_DAY,
  FR_CLOCK_DAY_OF_YEAR,
  FR_CLOCK_TIME,
  FR_CLOCK_HOUR,
  FR_CLOCK_MINUTE,
  FR_CLOCK_ZONE,
  FR_CLOCK_PARTS
} FrClockPart;

typedef struct
{
  int columns[FR_CLOCK_PARTS]; /* -1 where there is none */
  FrOrder order;
  FrDecimal decimal;
  gboolean serials; /* numbers among the dates are a spreadsheet's days, not years */
  gboolean from_1904;
  gboolean short_years; /* of two digits */
  gboolean usual_years; /* nearly all are of our era, so a larger number is a mistake */
  gboolean loose_time;  /* a row is used although its time of day cannot be read */
  int water_month;      /* the calendar year is in truth a water year that starts in this month; or 0 */
  int elapsed_unit;     /* in seconds; 0 if it is written as hours and minutes */
  gint64 last_elapsed;
  char last_zone_name[16];
  int last_zone;
} FrClock;

FrClock fr_clock_none (void);

/* Fills in the columns, from the user's option or from the table. */
gboolean fr_clock_find (FrClock *self, const FrLayout *layout, FrReading *reading, GError **error);

/* Decides how the chosen columns are spelled. */
gboolean fr_clock_settle (FrClock *self, const FrLayout *layout, FrReading *reading, GError **error);

/* The date, year or elapsed column; -1 if the rows have no times. */
int fr_clock_get_main (const FrClock *self);
gboolean fr_clock_uses (const FrClock *self, int column);

/* Sets the year, time and precision of `peak`.  Returns NULL, or the reason why the row has no time. */
const char *fr_clock_read (FrClock *self, const FrRow *row, FrPeak *peak, int *zone);
