/* The state of one import, which every format fills in. */
#pragma once

#include "fr-gauge.h"
#include "fr-limits.h"
#include "fr-preview.h"

typedef struct FrFormat FrFormat;

typedef struct
{
  const char *path;
  char *label; /* the file, and the sheet if it has several, for messages */
  FrImportOptions options;
  gboolean all_stations;
  gboolean nested;        /* the file was named by another */
  gboolean wants_columns; /* a table of numbers is wanted, so "1,5" is two of them */
  const FrFormat *format;
  gboolean from_1904; /* the workbook counts its days from then */
  GPtrArray *sheets;  /* of FrBookSheet, once a workbook is unpacked */
  FrPreview *preview;

  FrRecord *common;  /* the station, name, unit, warnings and unused rows that hold for the whole file */
  GPtrArray *gauges; /* of FrGaugeDraft, in the order of the file */
  GHashTable *by_station;
} FrReading;

FrReading *fr_reading_new (const char *path, const FrImportOptions *options);
void fr_reading_free (FrReading *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrReading, fr_reading_free)

/* Both put the file's name before the message, and return FALSE.  `line` is 0 if no one line is at fault. */
gboolean fr_reading_fail (const FrReading *self, guint line, GError **error, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
gboolean fr_reading_ask (FrReading *self, FrAsk question, GError **error, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Finds or adds a station.  NULL is that of a file that names none.  Fails past FR_MOST_STATIONS. */
FrGaugeDraft *fr_reading_get_gauge (FrReading *self, const char *station, GError **error);

/* Whether two station numbers are the same but for case, leading zeros or an agency's prefix. */
gboolean fr_station_matches (const char *station, const char *wanted);

void fr_preview_list_add (FrPreviewList *list, const char *key, const char *label);

/* The first few labels, for a message. */
char *fr_preview_list_describe (const FrPreviewList *list);

/* Takes `cells`.  Rows past FR_PREVIEW_ROWS are dropped. */
void fr_preview_add_row (FrPreview *self, guint line, gboolean data, char **cells);

FrPreview *fr_preview_new (void);

/* Replaces `*field` with a clean copy of `text`, or with NULL if that is NULL or blank. */
void fr_set_text (char **field, const char *text);
