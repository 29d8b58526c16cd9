/* What headers and titles say, in English, German, French, Spanish, Italian and Portuguese. */
#pragma once

#include <glib.h>

/* A header may have several: "Date of peak".  The cells of its column decide among them. */
typedef enum
{
  FR_MEANS_FLOW = 1 << 0,
  FR_MEANS_PEAK = 1 << 1,
  FR_MEANS_FLOW_UNIT = 1 << 2,
  FR_MEANS_LEAST = 1 << 3,
  FR_MEANS_YEAR = 1 << 4,
  FR_MEANS_WATER_YEAR = 1 << 5,
  FR_MEANS_MONTH = 1 << 6,
  FR_MEANS_DAY = 1 << 7,
  FR_MEANS_DAY_OF_YEAR = 1 << 8,
  FR_MEANS_HOUR = 1 << 9,
  FR_MEANS_MINUTE = 1 << 10,
  FR_MEANS_DATE = 1 << 11,
  FR_MEANS_TIME = 1 << 12,
  FR_MEANS_ZONE = 1 << 13,
  FR_MEANS_STATION = 1 << 14,
  FR_MEANS_NAME = 1 << 15,
  FR_MEANS_CODE = 1 << 16,
  FR_MEANS_UNIT = 1 << 17,
  FR_MEANS_INDEX = 1 << 18,
  FR_MEANS_LEVEL = 1 << 19,
  FR_MEANS_STORAGE = 1 << 20,
  FR_MEANS_OTHER = 1 << 21,   /* a quantity that is not a flow */
  FR_MEANS_SUMMARY = 1 << 22, /* the label of a row such as "Mean" */
} FrMeaning;

#define FR_MEANS_WHEN                                                                                        \
  (FR_MEANS_YEAR | FR_MEANS_MONTH | FR_MEANS_DAY | FR_MEANS_DAY_OF_YEAR | FR_MEANS_HOUR | FR_MEANS_MINUTE    \
   | FR_MEANS_DATE | FR_MEANS_TIME)

FrMeaning fr_words_meaning (const char *header);

/* "Peak flow" and "Annual max" do, but "Max H" may be the peak of anything. */
gboolean fr_words_name_peak_flow (const char *header);

/* The id of a unit of flow that the text names, or else the label of another unit; NULL if it names none. */
char *fr_words_unit (const char *text);

/* The seconds in the unit of time that a header names; 0 if none. */
int fr_words_time_unit (const char *header);
