/* Joe's copula, ψ(s) = 1 − (1 − exp(−s))^(1/θ), and the three families that extend it. */
#include "fr-archimedean.h"
#include "fr-error.h"

static FrScore
joe_score (const FrCopula *self, FrChance u)
{
  double theta = self->parameters[0], log_w = theta * fr_chance_log_above (u);
  double s = -fr_chance_log_above (fr_chance_exp (-log_w));
  return (FrScore){ log_w < FR_LOG_TINY ? log_w : log (s), (1 / theta - 1) * log_w - s - log (theta) };
}

static FrChance
joe_psi (const FrCopula *self, double log_s)
{
  double log_w = log_s < FR_LOG_TINY ? log_s : fr_chance_log_above (fr_chance_exp (exp (log_s)));
  return fr_chance_flip (fr_chance_exp (-log_w / self->parameters[0]));
}

static double
joe_slope (const FrCopula *self, double log_s, double *bend)
{
  double theta = self->parameters[0], s = exp (log_s), power = 1 - 1 / theta;
  FrChance w = fr_chance_exp (s);
  gboolean tiny = log_s < FR_LOG_TINY;
  *bend = s + power * (tiny ? 1 : s * w.below / w.above);
  return -power * (tiny ? log_s : fr_chance_log_above (w)) - s - log (theta);
}

static FrTails
joe_tails (const FrCopula *self)
{
  return (FrTails){ 0, fr_upper_tail (self->parameters[0]) };
}

const FrCopulaType fr_copula_joe = { "joe", N_ ("Joe"), { { "θ", 1, 50 } }, FR_ARCHIMEDEAN (joe) };

/* BB6 puts s^(1/δ) for s. */
static FrScore
bb6_score (const FrCopula *self, FrChance u)
{
  return fr_score_raise (joe_score (self, u), self->parameters[1]);
}

static FrChance
bb6_psi (const FrCopula *self, double log_s)
{
  return joe_psi (self, log_s / self->parameters[1]);
}

static double
bb6_slope (const FrCopula *self, double log_s, double *bend)
{
  double delta = self->parameters[1];
  return fr_slope_raise (joe_slope (self, log_s / delta, bend), log_s, delta, bend);
}

static FrTails
bb6_tails (const FrCopula *self)
{
  return (FrTails){ 0, fr_upper_tail (self->parameters[0] * self->parameters[1]) };
}

const FrCopulaType fr_copula_bb6 = {
  "bb6", N_ ("BB6"), { { "θ", 1.001, 6 }, { "δ", 1.001, 6 } }, FR_ARCHIMEDEAN (bb6)
};

/* BB7 puts ln(1 + s)/δ for s. */
static FrScore
bb7_score (const FrCopula *self, FrChance u)
{
  FrScore joe = joe_score (self, u);
  double log_delta = log (self->parameters[1]), log_x = joe.value + log_delta, x = exp (log_x);
  return (FrScore){ log_x < FR_LOG_TINY ? log_x : fr_log_expm1 (x), joe.log_slope - log_delta - x };
}

static double
bb7_inner (const FrCopula *self, double log_s, double log_sum)
{
  return (log_s < FR_LOG_TINY ? log_s : log (log_sum)) - log (self->parameters[1]);
}

static FrChance
bb7_psi (const FrCopula *self, double log_s)
{
  return joe_psi (self, bb7_inner (self, log_s, fr_log1p_exp (log_s)));
}

static double
bb7_slope (const FrCopula *self, double log_s, double *bend)
{
  double log_sum = fr_log1p_exp (log_s), share = exp (log_s - log_sum);
  double log_slope = joe_slope (self, bb7_inner (self, log_s, log_sum), bend);
  *bend = share + *bend * (log_s < FR_LOG_TINY ? 1 : share / log_sum);
  return log_slope - log (self->parameters[1]) - log_sum;
}

static FrTails
bb7_tails (const FrCopula *self)
{
  return (FrTails){ exp2 (-1 / self->parameters[1]), fr_upper_tail (self->parameters[0]) };
}

const FrCopulaType fr_copula_bb7 = {
  "bb7", N_ ("BB7"), { { "θ", 1.001, 5 }, { "δ", 0.001, 6 } }, FR_ARCHIMEDEAN (bb7)
};

/* BB8 is ψ(s) = (1 − (1 − η·exp(−s))^(1/θ))/δ, with η = 1 − (1 − δ)^θ.  At δ = 1 it is Joe's. */
static gboolean
bb8_is_joe (const FrCopula *self)
{
  return self->parameters[1] >= 1;
}

/* η as the upper tail. */
static FrChance
bb8_eta (const FrCopula *self)
{
  return fr_chance_exp (-self->parameters[0] * log1p (-self->parameters[1]));
}

static FrScore
bb8_score (const FrCopula *self, FrChance u)
{
  if (bb8_is_joe (self))
    return joe_score (self, u);

  double theta = self->parameters[0], delta = self->parameters[1];
  FrChance eta = bb8_eta (self);
  double log_base = u.below < 0.5 ? log1p (-delta * u.below) : log (1 - delta + delta * u.above);
  double part = -expm1 (theta * log_base), s = -log (part / eta.above);
  if (s < 0.1)
    s = -log1p (-eta.below * expm1 (theta * log1p (delta * u.above / (1 - delta))) / eta.above);
  return (FrScore){ log (s), log (part / (theta * delta)) + (1 - theta) * log_base };
}

static FrChance
bb8_psi (const FrCopula *self, double log_s)
{
  if (bb8_is_joe (self))
    return joe_psi (self, log_s);

  double theta = self->parameters[0], delta = self->parameters[1];
  FrChance eta = bb8_eta (self), w = fr_chance_exp (exp (log_s));
  double above = (1 - delta) * expm1 (log1p (eta.above * w.above / eta.below) / theta) / delta;
  return above < 0.5 ? fr_chance_above (above)
                     : fr_chance_below (-expm1 (log1p (-eta.above * w.below) / theta) / delta);
}

static double
bb8_slope (const FrCopula *self, double log_s, double *bend)
{
  if (bb8_is_joe (self))
    return joe_slope (self, log_s, bend);

  double theta = self->parameters[0], s = exp (log_s), power = 1 - 1 / theta;
  FrChance eta = bb8_eta (self), w = fr_chance_exp (s);
  double rest = eta.below + eta.above * w.above;
  *bend = s * (1 + power * eta.above * w.below / rest);
  return log (eta.above / (theta * self->parameters[1])) - s - power * log (rest);
}

static FrTails
bb8_tails (const FrCopula *self)
{
  return bb8_is_joe (self) ? joe_tails (self) : (FrTails){ 0, 0 };
}

const FrCopulaType fr_copula_bb8 = {
  "bb8", N_ ("BB8"), { { "θ", 1.001, 6 }, { "δ", 0.001, 1 } }, FR_ARCHIMEDEAN (bb8)
};
