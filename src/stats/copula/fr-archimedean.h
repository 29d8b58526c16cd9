/* Archimedean copulas: C(u, v) = ψ(s + t), where u = ψ(s) and v = ψ(t).  A family gives its generator, and
 * the rest follows.  Arguments of ψ are kept as logarithms, since they span hundreds of decades. */
#pragma once

#include "fr-copula.h"

/* The scores of such a family are ln s and ln(−ψ′(s)). */
typedef struct
{
  FrChance (*psi) (const FrCopula *self, double log_s);

  /* Returns ln(−ψ′(s)), and sets `bend` to −s·ψ″(s)/ψ′(s). */
  double (*slope) (const FrCopula *self, double log_s, double *bend);
} FrGenerator;

double fr_archimedean_log_density (const FrCopula *self, FrScore u, FrScore v);
FrChance fr_archimedean_conditional (const FrCopula *self, FrScore u, FrScore v);
FrChance fr_archimedean_cdf (const FrCopula *self, FrChance u, FrChance v);
void fr_archimedean_draw (const FrCopula *self, FrRandom *random, FrChance *u, FrChance *v);
double fr_archimedean_tau (const FrCopula *self);

/* The functions of an FrCopulaType, from NAME_score, NAME_psi, NAME_slope and NAME_tails. */
#define FR_ARCHIMEDEAN(name)                                                                                 \
  .score = name##_score, .log_density = fr_archimedean_log_density,                                          \
  .conditional = fr_archimedean_conditional, .cdf = fr_archimedean_cdf, .draw = fr_archimedean_draw,         \
  .tau = fr_archimedean_tau, .tails = name##_tails, .data = &(const FrGenerator)                             \
  {                                                                                                          \
    name##_psi, name##_slope                                                                                 \
  }

/* Below this, ln(1 + x), exp(x) − 1 and x are the same double. */
#define FR_LOG_TINY (-37.0)

/* ln(1 + exp(x)), and its inverse. */
static inline double
fr_log1p_exp (double x)
{
  return x > -FR_LOG_TINY ? x : log1p (exp (x));
}

static inline double
fr_log_expm1 (double x)
{
  return x > -FR_LOG_TINY ? x : log (expm1 (x));
}

/* The scores and the slope of the generator ψ(s^(1/power)), from those of ψ. */
static inline FrScore
fr_score_raise (FrScore base, double power)
{
  return (FrScore){ power * base.value, base.log_slope - log (power) + (1 - power) * base.value };
}

static inline double
fr_slope_raise (double log_slope, double log_s, double power, double *bend)
{
  *bend = (*bend + (power - 1)) / power;
  return log_slope - log (power) + (1 / power - 1) * log_s;
}

static inline double
fr_upper_tail (double power)
{
  return 2 - exp2 (1 / power);
}
