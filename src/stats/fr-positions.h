/* Plotting positions. */
#pragma once

#include "fr-sample.h"

/* The a of (i - a) / (n + 1 - 2a) for "cunnane", "weibull", "gringorten" or "hazen". */
double fr_position_constant (const char *formula);

/* The exceedance probability of the flood of this rank, from 1 for the largest, among `count`. */
static inline double
fr_plotting_position (double rank, double count, double a)
{
  return (rank - a) / (count + 1 - 2 * a);
}

/* The exceedance probability of each of the sample's observations, in a new array, by the method of Hirsch
 * and Stedinger (1987), which is the plain formula when there are no perception thresholds.  An interval is
 * ranked by its middle, or by its lower limit if it has no upper one.  A year that only stayed below a
 * threshold gets NaN. */
double *fr_plotting_positions (const FrSample *sample, double a);
