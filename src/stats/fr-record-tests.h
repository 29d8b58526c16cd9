/* Tests that a record is independent, without trend, and homogeneous.  p-values are two-sided. */
#pragma once

#include <glib.h>

typedef struct
{
  double statistic, p;
} FrTest;

/* The serial-correlation form, with a circular lag of one.  The statistic is standard normal. */
FrTest fr_wald_wolfowitz (const double *flows, gsize n);

/* With the corrections for ties and for continuity.  The statistic is standard normal. */
FrTest fr_mann_kendall (const double *flows, gsize n);

/* The median slope between pairs; `years` must rise.  In a record of thousands of years, pairs are taken at
 * evenly spread lags. */
double fr_sen_slope (const double *years, const double *flows, gsize n);

/* `last` is set to the index of the last flow before the likeliest change. */
FrTest fr_pettitt (const double *flows, gsize n, gsize *last);
