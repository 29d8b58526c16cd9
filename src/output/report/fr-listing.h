/* A table as it is printed: text in rows, and the widths of its columns. */
#pragma once

#include "fr-face.h"
#include "fr-table.h"

typedef struct
{
  FrFaceId face;
  char **cells;
} FrListingRow;

typedef struct
{
  gboolean right; /* holds numbers */
  gboolean panel; /* starts a repeat of the first columns */
  double width;   /* points, with the padding */
} FrListingColumn;

typedef struct
{
  guint width;
  FrListingColumn *columns;
  GArray *rows;    /* of FrListingRow; the first is repeated on each page if its face is FR_FACE_HEAD */
  double scale;    /* of the type; below 1 in a wide table */
  gboolean paired; /* labels and values, which are folded into two panels although they are few */
} FrListing;

FrListing *fr_listing_new (guint width);
void fr_listing_free (FrListing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrListing, fr_listing_free)

/* Copies one cell for each column; NULL is an empty one.  A heading may have a line feed before its unit. */
void fr_listing_add_row (FrListing *self, FrFaceId face, const char *const *cells);
#define FR_LIST_ROW(listing, face, ...)                                                                      \
  fr_listing_add_row (listing, face, (const char *const[]){ __VA_ARGS__ })

static inline FrListingRow *
fr_listing_get_row (const FrListing *self, guint row)
{
  return &g_array_index (self->rows, FrListingRow, row);
}

/* The first `most` rows of the columns that have a label and a value, or only of those among `keys`, which
 * end with NULL or are NULL.  NULL if nothing is left. */
FrListing *fr_listing_new_for_table (const FrTable *table, const char *const *keys, guint most);

/* Takes `self`, and returns the listings that print it `width` points wide.  A long, narrow table is folded
 * into panels; a wide one gets smaller type, and at last is cut into parts that each repeat its first column.
 */
GPtrArray *fr_listing_fit (FrListing *self, double width);

/* The space, besides the padding, that keeps a column of text clear of numbers at its left. */
double fr_listing_get_inset (const FrListing *self, guint column);

/* Whether it is short enough to stay on one page. */
gboolean fr_listing_is_short (const FrListing *self);
