/* Where the table lies in a grid: its titles, its header, its rows and its columns. */
#pragma once

#include "fr-grid-column.h"

typedef enum
{
  FR_LINE_TITLE,
  FR_LINE_COMMENT,
  FR_LINE_HEADER, /* or a row of units, or a rule under it */
} FrLineRole;

/* A row that was kept. */
typedef struct
{
  FrGridPlace place, next;
  guint line, count, filled;
  char **cells;
  char *text; /* the cells parted by blanks, without a comment's sign */
  FrLineRole role;
  guint total;
} FrLine;

typedef struct
{
  FrGrid grid;
  GString *text;       /* of the grid, if that had to be rewritten; otherwise NULL */
  GPtrArray *preamble; /* of FrLine: all that comes before the data */
  FrGridPlace start;   /* of the data */
  const char *end;     /* where another table starts, or the end of the grid */
  int anchor;          /* the column by which a row of data is known */
  gboolean headed;
  guint header_total, least_total; /* of cells, with empty ones: in the header, and in the shortest row */
  guint rows;                      /* of data */
  guint width;
  FrGridColumn *columns;
  guint (*extents)[2]; /* the bytes that each column spans, if blanks align them; otherwise NULL */
} FrLayout;

/* Finds the table and counts its columns.  A grid with no numbers gives no rows. */
FrLayout *fr_layout_new (const FrGrid *grid, FrReading *reading, GError **error);

/* The same for a grid as it was opened: it checks the limits, finds the delimiter, fills in the preview, and
 * fails if there are no rows. */
FrLayout *fr_layout_open (FrGrid *grid, FrReading *reading, GError **error);

void fr_layout_free (FrLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrLayout, fr_layout_free)

/* If the record runs along a row, the text of a sheet (see fr-grid.h) in which it runs down; otherwise NULL.
 */
GString *fr_layout_transpose (const FrLayout *self);

/* As fr_row_next, but the cells of a short row go to the columns under which they stand. */
gboolean fr_layout_next (const FrLayout *self, FrRow *row);

/* Whether the row is a header, as when files are joined end to end. */
gboolean fr_layout_is_header (const FrLayout *self, const FrRow *row);

/* The first column with this header, in any case; -1 if none. */
int fr_layout_find (const FrLayout *self, const char *header);

/* The column that an option names by header, by number, or by a part of only one header; -1 if none. */
int fr_layout_lookup (const FrLayout *self, const char *key);

/* Its header, or else "Column 3". */
char *fr_layout_name (const FrLayout *self, int column);

/* What follows `key` in the first line of the preamble that starts with it, in any case; NULL if none. */
const char *fr_layout_get_field (const FrLayout *self, const char *key);
gboolean fr_layout_mentions (const FrLayout *self, const char *phrase);

/* Each is taken from the user's option, or from the whole column, or else asked for.  `usual` is the sign
 * that the format has unless the column shows otherwise; FR_DECIMAL_EITHER if it has none. */
gboolean fr_choose_decimal (const FrLayout *self, int index, FrDecimal usual, FrReading *reading,
                            FrDecimal *decimal, GError **error);
gboolean fr_choose_order (const FrLayout *self, int index, FrReading *reading, FrOrder *order,
                          GError **error);

/* For fr-layout.c: marks the header among the rows before `*first`, and returns a name for each of `width`
 * columns, or NULL.  `*first` moves back over rows of data that come after the header. */
GPtrArray *fr_find_header (const FrLayout *self, GPtrArray *lines, guint *first, guint width);

static inline const char *
fr_line_text (const FrLine *self, int column)
{
  return column >= 0 && (guint) column < self->count ? self->cells[column] : "";
}

static inline gboolean
fr_text_is_value (const char *text)
{
  return fr_is_value (&(FrGridCell){ text });
}

/* Dashes under a header, or the widths and types of an RDB file. */
gboolean fr_is_rule (const char *text);
