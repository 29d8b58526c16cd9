#pragma once

#include <glib.h>

typedef double (*FrFunc) (double x, gpointer data);

/* The root of `func` between `low` and `high` by Brent's method, to `tolerance` or to rounding.
 * NaN if the ends do not bracket one, or if `func` is not finite. */
double fr_root_find (FrFunc func, gpointer data, double low, double high, double tolerance);

/* The root of a rising function, bracketed by doubling steps away from `start`. */
double fr_root_find_rising (FrFunc func, gpointer data, double start, double step, double tolerance);
