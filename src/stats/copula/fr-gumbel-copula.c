/* The Gumbel–Hougaard copula: ψ(s) = exp(−s^(1/θ)). */
#include "fr-archimedean.h"
#include "fr-error.h"

static FrScore
gumbel_score (const FrCopula *self, FrChance u)
{
  double log_u = fr_chance_log_below (u);
  return fr_score_raise ((FrScore){ log (-log_u), log_u }, self->parameters[0]);
}

static FrChance
gumbel_psi (const FrCopula *self, double log_s)
{
  return fr_chance_exp (exp (log_s / self->parameters[0]));
}

static double
gumbel_slope (const FrCopula *self, double log_s, double *bend)
{
  double root = exp (log_s / self->parameters[0]);
  *bend = root;
  return fr_slope_raise (-root, log_s, self->parameters[0], bend);
}

static FrTails
gumbel_tails (const FrCopula *self)
{
  return (FrTails){ 0, fr_upper_tail (self->parameters[0]) };
}

const FrCopulaType fr_copula_gumbel = {
  "gumbel", N_ ("Gumbel"), { { "θ", 1, 50 } }, FR_ARCHIMEDEAN (gumbel)
};
