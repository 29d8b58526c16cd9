/* The generalised logistic distribution. */
#include "fr-reduced.h"

#include <gsl/gsl_sf_gamma.h>

static FrChance
glo_chance (const FrDist *self, double flow)
{
  double y = fr_reduce (self, flow), tail = 1 / (1 + exp (fabs (y)));
  return y > 0 ? fr_chance_above (tail) : fr_chance_below (tail);
}

static double
glo_log_density (const FrDist *self, double flow)
{
  double y = fr_reduce (self, flow);
  return fr_reduced_log_density (self, y, -fabs (y) - 2 * log1p (exp (-fabs (y))));
}

static double
glo_quantile (const FrDist *self, FrChance p)
{
  return fr_unreduce (self, log (p.below / p.above));
}

FR_WIDEST_VECTORS static void
glo_tails (FrColumns *block, double flow)
{
  double y[FR_BLOCK];
  fr_reduce_block (block, flow, y);
  FR_EACH_LANE (i, block->count)
    {
      double odds = fr_lane_decay (fabs (y[i])), tail = odds / (1 + odds);
      block->above[i] = fr_lane_if_negative (y[i], 1 - tail, tail);
      block->density[i] *= tail * (1 - tail);
    }
}

static void
glo_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  fr_unreduce_many (members, count, log (p.below / p.above), flows);
}

static double
glo_excess (const FrDist *self, double flow, FrChance p)
{
  double k = self->shape;
  if (k <= -1)
    return HUGE_VAL;
  if (fabs (k) < FR_SMALL_SHAPE || k >= 1)
    return NAN;
  double share =
      p.above < 0.5 ? gsl_sf_beta_inc (1 + k, 1 - k, p.above) : 1 - gsl_sf_beta_inc (1 - k, 1 + k, p.below);
  return fr_reduced_excess (self, flow, p, share * G_PI * k / sin (G_PI * k));
}

static gboolean
glo_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  double k = -lmoments->t3, x = G_PI * k;
  double deficit =
      fabs (x) < 0.01 ? G_PI * x / 6 * (1 - x * x / 20 * (1 - x * x / 42)) : (1 - sin (x) / x) / k;
  self->shape = k;
  self->scale = lmoments->l2 * (1 - k * deficit);
  self->location = lmoments->l1 + lmoments->l2 * deficit;
  return TRUE;
}

static double
glo_lkurtosis (double t3)
{
  return (1 + 5 * t3 * t3) / 6;
}

const FrDistType fr_dist_glo = {
  .id = "glo",
  .symbol = N_ ("GLO"),
  .label = N_ ("Generalised logistic"),
  .parameter_labels = FR_HOSKING_LABELS,
  .convention = FR_HOSKING_CONVENTION,
  .shape_limit = 0.9,
  .chance = glo_chance,
  .log_density = glo_log_density,
  .quantile = glo_quantile,
  .tails = glo_tails,
  .quantiles = glo_quantiles,
  .excess = glo_excess,
  .from_lmoments = glo_from_lmoments,
  .lkurtosis = glo_lkurtosis,
};
