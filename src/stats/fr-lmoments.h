#pragma once

#include <glib.h>

typedef struct
{
  double l1, l2, t3, t4;
} FrLmoments;

/* Sample L-moments from unbiased probability-weighted moments (Hosking and Wallis, 1997).  What the
 * sample is too short or too flat for is NaN. */
FrLmoments fr_lmoments (const double *values, gsize n);
FrLmoments fr_lmoments_sorted (const double *sorted, gsize n);
