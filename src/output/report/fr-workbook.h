/* An .xlsx file with a sheet for each table, after one that lists them.  Numbers are written in full, and
 * text is never a formula. */
#pragma once

#include "fr-job.h"
#include "fr-table.h"

#define FR_WORKBOOK_MOST_ROWS 1048576 /* of a sheet, as Excel allows */

typedef struct FrWorkbook FrWorkbook;

/* `author` may be NULL.  A table that needs more than `most_rows` continues on further sheets. */
FrWorkbook *fr_workbook_new (const char *title, const char *author, guint most_rows, GError **error);
void fr_workbook_free (FrWorkbook *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrWorkbook, fr_workbook_free)

/* Puts a table of labels and texts on the first sheet.  Call it before any sheet is added. */
void fr_workbook_add_preamble (FrWorkbook *self, const FrTable *table);

/* The title is in the first row, and the headings in the third.  `name` is cut and mended to suit a sheet;
 * `printed` is the table's name in the report, or NULL.  Fails only if it is cancelled. */
gboolean fr_workbook_add_table (FrWorkbook *self, const FrTable *table, const char *name, const char *printed,
                                FrJob *job, GError **error);

GBytes *fr_workbook_finish (FrWorkbook *self, GError **error);
