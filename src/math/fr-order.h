/* Order statistics and ranks. */
#pragma once

#include <glib.h>

/* A new array in rising order. */
double *fr_sorted_copy (const double *values, gsize n);

/* Ranks from 1; tied values share their mean rank. */
double *fr_ranks (const double *values, gsize n);

/* The quantiles of `values` at each of `count` rising `shares`, interpolated between neighbours.
 * `weights` sum to one, or are NULL if all are equal.  `values` may be reordered. */
void fr_quantiles (double *values, const double *weights, gsize n, const double *shares, gsize count,
                   double *quantiles);
