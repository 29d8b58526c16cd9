/* Clayton's copula, ψ(s) = (1 + s)^(−1/θ), and BB1, which puts s^(1/δ) for s. */
#include "fr-archimedean.h"
#include "fr-error.h"

static FrScore
clayton_score (const FrCopula *self, FrChance u)
{
  double theta = self->parameters[0], log_u = fr_chance_log_below (u);
  return (FrScore){ fr_log_expm1 (-theta * log_u), (1 + theta) * log_u - log (theta) };
}

static FrChance
clayton_psi (const FrCopula *self, double log_s)
{
  return fr_chance_exp (fr_log1p_exp (log_s) / self->parameters[0]);
}

static double
clayton_slope (const FrCopula *self, double log_s, double *bend)
{
  double theta = self->parameters[0], log_sum = fr_log1p_exp (log_s);
  *bend = (1 + 1 / theta) * exp (log_s - log_sum);
  return -(1 + 1 / theta) * log_sum - log (theta);
}

static FrTails
clayton_tails (const FrCopula *self)
{
  return (FrTails){ exp2 (-1 / self->parameters[0]), 0 };
}

const FrCopulaType fr_copula_clayton = {
  "clayton", N_ ("Clayton"), { { "θ", 1e-4, 50 } }, FR_ARCHIMEDEAN (clayton)
};

static FrScore
bb1_score (const FrCopula *self, FrChance u)
{
  return fr_score_raise (clayton_score (self, u), self->parameters[1]);
}

static FrChance
bb1_psi (const FrCopula *self, double log_s)
{
  return clayton_psi (self, log_s / self->parameters[1]);
}

static double
bb1_slope (const FrCopula *self, double log_s, double *bend)
{
  double delta = self->parameters[1];
  return fr_slope_raise (clayton_slope (self, log_s / delta, bend), log_s, delta, bend);
}

static FrTails
bb1_tails (const FrCopula *self)
{
  double theta = self->parameters[0], delta = self->parameters[1];
  return (FrTails){ exp2 (-1 / (theta * delta)), fr_upper_tail (delta) };
}

const FrCopulaType fr_copula_bb1 = {
  "bb1", N_ ("BB1"), { { "θ", 0.001, 5 }, { "δ", 1.001, 6 } }, FR_ARCHIMEDEAN (bb1)
};
