/* What the search for a maximum and the sampler know of each family, beyond FrDistType. */
#pragma once

#include "fr-dist.h"

/* Values that are standardised as z = (value·factor + shift - location) / scale. */
typedef struct
{
  const double *values, *weights; /* padded to a multiple of FR_LANES, with weight 0 */
  gsize count, padded;
  double least; /* of the values */
  double factor, shift;
} FrBatch;

/* The weighted sum of the log-densities of z, all of which are inside the support.  NaN if the parameters
 * are too extreme for it. */
typedef double (*FrKernel) (const FrBatch *batch, const FrDist *dist);

typedef struct
{
  const FrDistType *type;
  gboolean standard; /* location and scale standardise the flows, or their logarithms */
  double log_base;   /* the natural logarithm of the base of those logarithms; 0 for the flows */
  double bend;       /* the support is where bend·shape·z < 1 */
  gboolean floored;  /* and where z ≥ 0 */
  /* Between these shapes the likelihood is smooth enough at the bound for the usual standard errors. */
  double regular_low, regular_high;
  gboolean geophysical;  /* takes the prior of Martins and Stedinger */
  FrKernel density;      /* may be NULL */
  FrKernel peak_density; /* of ln(f/F); may be NULL */
} FrFamily;

const FrFamily *fr_family_of (const FrDistType *type);

static inline double
fr_family_axis (const FrFamily *self, double flow)
{
  return self->log_base > 0 ? log (flow) / self->log_base : flow;
}
