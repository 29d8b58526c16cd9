#pragma once

#include <glib.h>

/* Ward's clustering on Euclidean distances, as R's ward.D2: it always joins the two groups that add least to
 * the sum of squares.  `points` has `n` rows of `dimensions`.  Sets each row's group, the largest being 0. */
void fr_ward (const double *points, guint n, guint dimensions, guint groups, guint *members);
