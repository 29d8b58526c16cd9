#pragma once

#include "fr-root.h"

/* May return infinity or NaN for a point that is not allowed. */
typedef double (*FrVectorFunc) (const double *x, gpointer data);

/* Nelder–Mead from `x`, with first steps of `step`, until the simplex is smaller than `tolerance`.
 * Leaves the best point in `x`, and returns the value there: infinity if no point was allowed. */
double fr_minimise (FrVectorFunc func, gpointer data, gsize n, double *x, double step, double tolerance);

/* Where `func` is least between `low` and `high`, ends included: a scan of `points` values, then a golden
 * section about the best of them. */
double fr_minimise_scan (FrFunc func, gpointer data, double low, double high, guint points, double tolerance);
