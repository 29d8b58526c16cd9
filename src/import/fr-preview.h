/* What a file holds and how it would be read, for a user who is choosing the options.  The window makes a
 * new preview whenever an option changes, and takes `record` when the user agrees. */
#pragma once

#include "fr-import.h"

#define FR_PREVIEW_ROWS 100

/* One for each field of FrImportOptions that a user chooses. */
typedef enum
{
  FR_ASK_SHEET = 1 << 0,
  FR_ASK_COLUMN = 1 << 1,
  FR_ASK_TIME_COLUMN = 1 << 2,
  FR_ASK_STATION = 1 << 3,
  FR_ASK_DATE_ORDER = 1 << 4,
  FR_ASK_DECIMAL = 1 << 5,
  FR_ASK_DATA_FILE = 1 << 6,
  FR_ASK_UNIT = 1 << 7,
} FrAsk;

/* A sheet, a column or a station. */
typedef struct
{
  char *key;   /* the text for FrImportOptions that picks it */
  char *label; /* for people */
} FrPreviewItem;

typedef struct
{
  GArray *items; /* of FrPreviewItem */
  int chosen;    /* index of the one that is used, or -1 */
} FrPreviewList;

typedef struct
{
  guint line;
  gboolean data; /* FALSE for a title or a header */
  char **cells;  /* as written; ends with NULL, and may be fewer than the columns */
} FrPreviewRow;

typedef struct
{
  const char *format; /* its translated name; NULL if the file was not recognised */
  FrAsk offered;      /* the options that mean something for this file */
  FrAsk open;         /* those that must be answered before there is a record */

  FrPreviewList sheets, stations;
  FrPreviewList columns;  /* every column of the grid; `chosen` holds the flows */
  int time_column;        /* index in `columns`, or -1 */
  const char *date_order; /* as decided: "dmy", "mdy", "ymd", or NULL */
  const char *decimal;    /* as decided: "point", "comma", or NULL */
  GArray *rows; /* of FrPreviewRow: the header and the first rows of data, FR_PREVIEW_ROWS at most */

  FrRecord *record; /* exactly one of these two is set.  The record has the unit, the rows set aside, */
  GError *error;    /* and the warnings; the error says what is wrong, or what `open` asks. */
} FrPreview;

/* These never return NULL.  For pasted text pass its UTF-8 bytes, and a name such as "Pasted text". */
FrPreview *fr_preview_bytes (GBytes *bytes, const char *path, const FrImportOptions *options);
FrPreview *fr_preview_file (const char *path, const FrImportOptions *options);

void fr_preview_free (FrPreview *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrPreview, fr_preview_free)
