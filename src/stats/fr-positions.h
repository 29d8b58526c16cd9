/* Plotting positions. */
#pragma once

#include "fr-sample.h"

/* The a of (i - a) / (n + 1 - 2a) for "cunnane", "weibull", "gringorten" or "hazen". */
double fr_position_constant (const char *formula);

/* The exceedance probability of each of the sample's observations, in a new array, by the method of Hirsch
 * and Stedinger (1987), which is the plain formula when there are no perception thresholds.  An interval is
 * ranked by its middle, or by its lower limit if it has no upper one.  A year that only stayed below a
 * threshold gets NaN. */
double *fr_plotting_positions (const FrSample *sample, double a);
