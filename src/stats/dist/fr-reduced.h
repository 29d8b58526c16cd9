/* Hosking's generalised families share one transform: flow = ξ + α (1 - exp(-k y)) / k, where the reduced
 * variate y is Gumbel, logistic, exponential or normal. */
#pragma once

#include "fr-dist.h"
#include "fr-error.h"

#define FR_HOSKING_LABELS                                                                                    \
  {                                                                                                          \
    N_ ("Location ξ"), N_ ("Scale α"), N_ ("Shape k")                                                        \
  }
#define FR_HOSKING_CONVENTION                                                                                \
  N_ ("Location ξ, scale α and shape k follow Hosking and Wallis (1997): a negative k is a heavy upper "   \
      "tail.")

/* Below this |k| the closed forms of the expected excess lose more digits than quadrature does. */
#define FR_SMALL_SHAPE 1e-4

/* Infinite outside the support. */
static inline double
fr_reduce (const FrDist *self, double flow)
{
  double z = (flow - self->location) / self->scale, k = self->shape;
  if (k == 0)
    return z;
  return k * z < 1 ? -log1p (-k * z) / k : copysign (HUGE_VAL, k);
}

/* (1 - exp(-k y)) / k */
static inline double
fr_stretch (double k, double y)
{
  return k == 0 ? y : -expm1 (-k * y) / k;
}

static inline double
fr_unreduce (const FrDist *self, double y)
{
  return self->location + self->scale * fr_stretch (self->shape, y);
}

/* From the log-density of y to that of the flow. */
static inline double
fr_reduced_log_density (const FrDist *self, double y, double log_density)
{
  return isfinite (y) ? log_density + self->shape * y - log (self->scale) : -HUGE_VAL;
}

/* The expected excess, given the integral of exp(-k y) over the tail above `flow`. */
static inline double
fr_reduced_excess (const FrDist *self, double flow, FrChance p, double tail_integral)
{
  return (self->location - flow) * p.above + self->scale * (p.above - tail_integral) / self->shape;
}

/* Sets `y` to the block's reduced variates at `flow`, and its densities to dy/dflow.  Outside the support
 * that is 0, and y is far out. */
void fr_reduce_block (FrColumns *block, double flow, double *y);

/* fr_unreduce for many members. */
void fr_unreduce_many (const FrDist *members, gsize count, double y, double *flows);
