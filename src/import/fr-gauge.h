/* The rows of one station as they are met, and the record that they make in the end. */
#pragma once

#include "fr-record.h"

#define FR_NO_YEAR G_MININT
#define FR_NO_ZONE G_MININT

/* A count of rows or cells, with the first of them to show the user. */
typedef struct
{
  guint count, line;
  char text[32];
} FrTally;

static inline void
fr_tally (FrTally *self, guint line, const char *text)
{
  if (self->count++ > 0)
    return;
  self->line = line;
  g_strlcpy (self->text, text, sizeof self->text);
}

typedef struct
{
  FrRecord *record;     /* its strings, unused rows and warnings are the format's to fill in */
  gboolean kind_known;  /* the format has set `record->kind`; otherwise the spacing of the dates decides */
  gboolean years_known; /* the format has set `record->water_year`, and no other is to be tried */
  gboolean trusted;     /* the format has its own code for a missing flow, so 9999 is a flow */

  FrTally flowless, negative; /* rows set aside for their flow */
  GArray *lines;              /* of the flows of a series; NULL while the rows are kept as peaks */
  int least_zone; /* the standard time's offset from UTC, in seconds; FR_NO_ZONE if no time had one */
  int last_zone, time_of_day;
  gboolean one_time_of_day;

  GHashTable *volumes; /* of the floods, by line; NULL if the file gives none */
  char *volume_header;
} FrGaugeDraft;

FrGaugeDraft *fr_gauge_new (void);
void fr_gauge_free (FrGaugeDraft *self);

/* Adds a row, or sets it aside if its flow cannot be one.  Its year may be FR_NO_YEAR if it has a time.
 * `zone` is the offset of its time from UTC, or FR_NO_ZONE. */
void fr_gauge_add (FrGaugeDraft *self, FrPeak row, int zone);

/* Sets aside a row that has no flow that can be used. */
void fr_gauge_skip (FrGaugeDraft *self, guint line, const char *reason);

void fr_gauge_add_volume (FrGaugeDraft *self, guint line, double volume);

/* Keeps as much of `codes` as fits. */
void fr_peak_set_codes (FrPeak *peak, const char *codes);

/* Settles the kind and the years, and orders the rows.  `year_start` is the user's month, or 0.  The error
 * does not name the file. */
gboolean fr_gauge_finish (FrGaugeDraft *self, int year_start, GError **error);

/* Offers the volume of each year's largest flood to the analysis of a dam. */
void fr_gauge_preset_volumes (const FrGaugeDraft *self);

/* Names the years of annual peaks by the convention that gives each year one. */
void fr_name_years (FrRecord *record, gboolean convention_known, int year_start);

/* Puts a series in order of time, with one flow for each.  `line_array` has the lines of its flows. */
gboolean fr_order_series (FrRecord *record, GArray *line_array, GError **error);

/* Whether it is 9999 or its like. */
gboolean fr_is_nines (double value);

/* Sets aside such codes where they tower over the flows, and a total in the last row. */
void fr_gauge_screen (FrGaugeDraft *self);
