/* The room that blocks take on a page, in points.  `layout` is from fr_lettering_new_layout. */
#pragma once

#include "fr-content.h"

/* Leaves the block's text in `layout`, and returns how far its left edge is from the margin. */
double fr_block_set_text (const FrBlock *self, PangoLayout *layout, double text_width);

/* Likewise for a cell. */
void fr_listing_set_text (const FrListing *self, guint row, guint column, PangoLayout *layout);

double fr_listing_measure_row (const FrListing *self, guint row, PangoLayout *layout);

/* The space above a block that follows `previous` on a page. */
double fr_block_get_gap (const FrBlock *self, const FrBlock *previous);

/* The whole height, or the least that a block may leave at the foot of a page. */
double fr_block_measure (const FrBlock *self, PangoLayout *layout, double text_width, gboolean whole);

/* Of the blocks from `first` to the last, with the gaps between them. */
double fr_content_measure_rest (const FrContent *self, guint first);

#define FR_LEAST_LINES 2          /* of a paragraph, on either side of a page break */
#define FR_LEAST_ROWS 3           /* likewise of a table */
#define FR_PAGE_NUMBER_WIDTH 24.0 /* in the contents */
#define FR_WORD_SLACK                                                                                        \
  14.0 /* left free on a page that is filled on purpose, since Word sets it a little differently */
