/* Frank's copula: ψ(s) = −ln(1 + m·exp(−s))/θ, with m = exp(−θ) − 1. */
#include "fr-archimedean.h"
#include "fr-error.h"

/* The formulas are 0/0 at independence, and accurate however near to it. */
static double
get_theta (const FrCopula *self)
{
  return fabs (self->parameters[0]) < 1e-12 ? 1e-12 : self->parameters[0];
}

static FrScore
frank_score (const FrCopula *self, FrChance u)
{
  double theta = get_theta (self), m = expm1 (-theta), part = expm1 (-theta * u.below);
  double s = part / m < 0.5 ? -log (part / m) : -log1p (exp (-theta) * expm1 (theta * u.above) / m);
  return (FrScore){ log (s), log (-part / theta) + theta * u.below };
}

/* 1 + m·exp(−s), as a sum of positive terms. */
static double
argument (double theta, double m, double s)
{
  return theta > 0 ? exp (-theta) + m * expm1 (-s) : 1 + m * exp (-s);
}

static FrChance
frank_psi (const FrCopula *self, double log_s)
{
  double theta = get_theta (self), m = expm1 (-theta), s = exp (log_s), term = m * exp (-s);
  double below = -(term > -0.5 ? log1p (term) : log (argument (theta, m, s))) / theta;
  double rest = m * exp (theta) * expm1 (-s);
  return below < 0.5 || rest < -0.5 ? fr_chance_below (below) : fr_chance_above (log1p (rest) / theta);
}

static double
frank_slope (const FrCopula *self, double log_s, double *bend)
{
  double theta = get_theta (self), m = expm1 (-theta), s = exp (log_s), w = argument (theta, m, s);
  *bend = s / w;
  return log (-m / (theta * w)) - s;
}

static FrTails
frank_tails (const FrCopula *self G_GNUC_UNUSED)
{
  return (FrTails){ 0, 0 };
}

const FrCopulaType fr_copula_frank = {
  "frank", N_ ("Frank"), { { "θ", -100, 100 } }, FR_ARCHIMEDEAN (frank)
};
