/* A date as someone wrote it, before it is known whether its day or its month comes first. */
#pragma once

#include "fr-gauge.h"

typedef enum
{
  FR_ORDER_DMY,
  FR_ORDER_MDY,
  FR_ORDER_YMD,
  FR_ORDER_COUNT
} FrOrder;

extern const char *const fr_order_ids[FR_ORDER_COUNT];

typedef struct
{
  int parts[3];
  gboolean settled;    /* `parts` are year, month and day, whatever the order of the column */
  gboolean short_year; /* it has two digits */
  gboolean dotted;
  FrPrecision precision;
  int second; /* of the day */
  int zone;   /* seconds east of UTC, or FR_NO_ZONE */
} FrStamp;

/* Reads a date with a month, and perhaps a time; or "1884-00-00".  Bare numbers are not dates here. */
gboolean fr_stamp_scan (const char *text, FrStamp *stamp);

/* FALSE if there is no such day.  A year of two digits is the latest one that is not in the future. */
gboolean fr_stamp_resolve (const FrStamp *self, FrOrder order, gint64 *time);

/* 19611204, 196112040845 and the like, with a year from 1600 to 2200. */
gboolean fr_stamp_from_digits (const char *text, FrStamp *stamp);

/* A spreadsheet's count of days from 1900, with its false leap day, or from 1904. */
gboolean fr_time_from_serial (double serial, gboolean from_1904, gint64 *time);

/* "8:45", "08:45:00Z", "8:45 PM" or "36:00". */
gboolean fr_read_clock (const char *text, int *second, int *zone);

/* "EDT" or "-04:00" as seconds east of UTC; FR_NO_ZONE for anything else. */
int fr_read_zone (const char *text);

/* "1975/76", "1975/6", "75/76" or "1975-1976" gives 1975. */
gboolean fr_read_split_year (const char *text, int *year);

/* 1 to 12 from a month's name in English, German, French, Spanish, Italian or Portuguese; otherwise 0. */
int fr_read_month (const char *text, gsize length);

int fr_expand_year (int two_digits);
