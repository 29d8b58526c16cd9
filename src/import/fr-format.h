/* The formats.  Each is one file, and one line in fr_formats. */
#pragma once

#include "fr-book.h"
#include "fr-plan.h"

/* A format has one of three natures, and sets the functions of that one. */
struct FrFormat
{
  const char *id, *label; /* the label is translatable */

  /* A workbook, known by its bytes. */
  gboolean (*holds_sheets) (GBytes *bytes);
  gboolean (*unpack) (GBytes *bytes, FrBook *workbook, GError **error);

  /* Text with a grammar of its own. */
  gboolean (*recognise) (const FrGrid *text);
  gboolean (*read) (const FrGrid *text, FrReading *reading, GError **error);

  /* An agency's table, in text or on a sheet.  If the table is its own, it fills in the plan and returns
   * TRUE. */
  gboolean (*claim) (FrPlan *plan);
};

extern const FrFormat *const fr_formats[]; /* in the order in which they are tried; ends with NULL */

/* The bytes of a file, within FR_MOST_BYTES. */
GBytes *fr_reading_load (FrReading *reading, GError **error);

/* Reads any format into the reading's gauges, and leaves them to be finished. */
gboolean fr_reading_run (FrReading *reading, GBytes *bytes, GError **error);

/* The one grid of a text, or of the sheet that is wanted.  It lasts as long as `*storage` and the reading. */
gboolean fr_reading_open (FrReading *reading, GBytes *bytes, FrGrid *grid, GBytes **storage, GError **error);

/* Finishes a station, and gives it what holds for the whole file. */
gboolean fr_reading_finish (FrReading *reading, FrGaugeDraft *gauge, GError **error);
