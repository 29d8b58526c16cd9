#pragma once

#include "fr-root.h"

/* Gauss–Legendre with 64 points, for a smooth integrand. */
double fr_integrate_smooth (FrFunc func, gpointer data, double low, double high);

/* Adaptive, with extrapolation at singular ends; `high` may be infinite.  NaN if the estimated relative
 * error stays above a thousand times `tolerance`. */
double fr_integrate (FrFunc func, gpointer data, double low, double high, double tolerance);
