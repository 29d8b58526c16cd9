/* From the bytes of a file to records.  Formats are recognised by content. */
#pragma once

#include "fr-error.h"
#include "fr-job.h"
#include "fr-record.h"

/* What the user has settled.  NULL or 0 leaves it to the file; an ambiguous file then fails with
 * FR_ERROR_AMBIGUOUS and a message that names the flag. */
typedef struct
{
  const char *sheet;       /* name, or number from 1 */
  const char *column;      /* of the flows: header, or number from 1 */
  const char *time_column; /* of the years or dates, likewise; "none" if there is none */
  const char *station;
  const char *unit;
  const char *date_order; /* "dmy", "mdy" or "ymd" */
  const char *decimal;    /* "point" or "comma" */
  const char *data_file;  /* the path of the file that a .psf names */
  int year_start;         /* the month in which the water year starts */
  FrJob *job;
} FrImportOptions;

/* Fails with FR_ERROR_SETTING if `date_order` or `decimal` is not one of its words. */
gboolean fr_import_check_options (const FrImportOptions *options, GError **error);

/* `options` may be NULL.  `path` names the source in messages, and finds the file that a .psf names. */
FrRecord *fr_import_bytes (GBytes *bytes, const char *path, const FrImportOptions *options, GError **error);
FrRecord *fr_import_file (const char *path, const FrImportOptions *options, GError **error);

/* Every station of a file, as FrRecord. */
GPtrArray *fr_import_stations (const char *path, const FrImportOptions *options, GError **error);

/* A table of numbers that is not a flow record: a reservoir, a hydrograph shape, costs. */
typedef struct
{
  guint rows, columns;
  char **headers; /* for each column; empty where there is none */
  double *cells;  /* by rows; NaN where a cell is empty or holds text */
  guint *lines;   /* of each row in the source */
} FrNumberTable;

FrNumberTable *fr_import_numbers_bytes (GBytes *bytes, const char *path, const FrImportOptions *options,
                                        GError **error);
FrNumberTable *fr_import_numbers (const char *path, const FrImportOptions *options, GError **error);
void fr_number_table_free (FrNumberTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrNumberTable, fr_number_table_free)
