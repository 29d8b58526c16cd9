/* The user's changes to a record.  Each leaves a trace in it, which the report prints. */
#pragma once

#include "fr-project.h"

#define FR_NEW_ROW G_MAXUINT

/* Of a row of peaks or of a series: only the year, time, precision and flow. */
FrPeak fr_edit_get_row (const FrRecord *record, guint row);

/* Takes the flow of `values`, with its year for an annual record and otherwise its time.  `row` may be
 * FR_NEW_ROW, and is set to where the row has gone. */
gboolean fr_edit_set_row (FrProject *project, guint *row, FrPeak values, GError **error);

/* `rows` holds guint, rising. */
gboolean fr_edit_delete_rows (FrProject *project, const GArray *rows, GError **error);

/* Excludes a year, or takes it back; an `incomplete` one is kept, or dropped again. */
gboolean fr_edit_use_year (FrProject *project, int year, gboolean incomplete, gboolean used, GError **error);

void fr_edit_set_name (FrProject *project, const char *name);
