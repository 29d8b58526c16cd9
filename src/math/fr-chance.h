#pragma once

#include <glib.h>
#include <gsl/gsl_cdf.h>
#include <math.h>

/* Both tails of a probability.  They sum to one, and the smaller keeps all its digits. */
typedef struct
{
  double below, above;
} FrChance;

static inline FrChance
fr_chance_above (double above)
{
  return (FrChance){ 1 - above, above };
}

static inline FrChance
fr_chance_below (double below)
{
  return (FrChance){ below, 1 - below };
}

static inline FrChance
fr_chance_flip (FrChance p)
{
  return (FrChance){ p.above, p.below };
}

static inline double
fr_chance_log_below (FrChance p)
{
  return p.below < 0.5 ? log (p.below) : log1p (-p.above);
}

static inline double
fr_chance_log_above (FrChance p)
{
  return fr_chance_log_below (fr_chance_flip (p));
}

/* The chance whose lower tail is exp(-t). */
static inline FrChance
fr_chance_exp (double t)
{
  return t < G_LN2 ? fr_chance_above (-expm1 (-t)) : fr_chance_below (exp (-t));
}

static inline FrChance
fr_chance_normal (double z)
{
  double tail = erfc (fabs (z) / G_SQRT2) / 2;
  return z > 0 ? fr_chance_above (tail) : fr_chance_below (tail);
}

static inline double
fr_chance_to_normal (FrChance p)
{
  return p.below < 0.5 ? gsl_cdf_ugaussian_Pinv (p.below) : gsl_cdf_ugaussian_Qinv (p.above);
}

#define FR_LOG_SQRT_2PI 0.91893853320467274178

/* The exceedance probability `index` of `count` that run evenly on normal paper from `first` to `last`. */
static inline double
fr_aep_between (double first, double last, guint index, guint count)
{
  double from = fr_chance_to_normal (fr_chance_above (first)),
         to = fr_chance_to_normal (fr_chance_above (last));
  return index + 1 == count ? last : fr_chance_normal (from + (to - from) * index / (count - 1)).above;
}
