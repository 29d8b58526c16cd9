/* Text as rows of cells.  A grid only points into its text, and a row is split when it is reached, so that a
 * long file costs no more memory than its bytes. */
#pragma once

#include "fr-reading.h"

#define FR_SPLIT_BLANKS ' '
#define FR_SPLIT_NONE '\n' /* one cell to a row */

/* The text that stands for a sheet of a workbook: each line is a row's number and then its cells, parted by
 * FR_SPLIT_SHEET.  A cell that the workbook holds as a number starts with FR_EXACT. */
#define FR_SPLIT_SHEET '\x1f'
#define FR_EXACT '\x01'

typedef struct
{
  const char *start, *end; /* UTF-8 */
  char delimiter;
} FrGrid;

typedef struct
{
  const char *text; /* trimmed, and without its quotes */
  gboolean exact;   /* a number with a decimal point, whatever the file's other numbers have */
  guint from, to;   /* its bytes in the line */
} FrGridCell;

typedef struct
{
  const char *at;
  guint line; /* of the row before `at` */
} FrGridPlace;

typedef struct
{
  FrGrid grid;
  FrGridPlace place, next; /* of this row, and of the one after it */
  guint line;
  guint count;  /* of cells, up to the last that is not empty */
  guint total;  /* of cells, with the empty ones at its end */
  guint filled; /* cells that are not empty */
  GArray *cells;
  GString *buffer;
} FrRow;

/* A cursor before the row at `place`, or before the first row if that is NULL. */
FrRow fr_row_start (const FrGrid *grid, const FrGridPlace *place);
void fr_row_clear (FrRow *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrRow, fr_row_clear)

/* Moves to the next row that is not empty. */
gboolean fr_row_next (FrRow *self);

/* An empty cell if `column` is negative or past the end. */
const FrGridCell *fr_row_cell (const FrRow *self, int column);
#define fr_row_text(self, column) (fr_row_cell (self, column)->text)

gboolean fr_row_is_comment (const FrRow *self);
char **fr_row_dup_cells (const FrRow *self);

/* The cells that are not empty, parted by blanks. */
char *fr_row_join (const FrRow *self);

/* Moves `place` over one line, which it copies into `line` with its blanks. */
gboolean fr_grid_read_line (const FrGrid *self, FrGridPlace *place, GString *line);

/* Refuses too many lines, or too long a one. */
gboolean fr_grid_check (const FrGrid *self, FrReading *reading, GError **error);

/* Sets the delimiter that makes most sense of the first rows. */
void fr_grid_find_delimiter (FrGrid *self, FrReading *reading);
