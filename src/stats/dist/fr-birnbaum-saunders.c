/* The Birnbaum–Saunders distribution: (√(q/scale) - √(scale/q)) / shape is standard normal. */
#include "fr-error.h"
#include "fr-lcv.h"

static double
standardise (const FrDist *self, double flow)
{
  if (flow <= 0 || isinf (flow))
    return flow > 0 ? HUGE_VAL : -HUGE_VAL;
  return (flow - self->scale) / (self->shape * sqrt (flow * self->scale));
}

static FrChance
bs_chance (const FrDist *self, double flow)
{
  return fr_chance_normal (standardise (self, flow));
}

static double
bs_log_density (const FrDist *self, double flow)
{
  double z = standardise (self, flow);
  if (isinf (z))
    return -HUGE_VAL;
  return log ((flow + self->scale) / (2 * self->shape * flow * sqrt (flow * self->scale))) - z * z / 2
         - FR_LOG_SQRT_2PI;
}

static double
bs_quantile (const FrDist *self, FrChance p)
{
  return self->scale * exp (2 * asinh (self->shape * fr_chance_to_normal (p) / 2));
}

static FrDist
with_shape (double log_shape)
{
  double shape = exp (log_shape);
  return fr_dist_make (&fr_dist_birnbaum_saunders, 0, 1 / (1 + shape * shape / 2), shape);
}

static gboolean
bs_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  *self = with_shape (fr_lcv_solve (with_shape, lmoments->l2 / lmoments->l1));
  self->scale *= lmoments->l1;
  return TRUE;
}

const FrDistType fr_dist_birnbaum_saunders = {
  .id = "birnbaum-saunders",
  .symbol = N_ ("Birnbaum–Saunders"),
  .label = N_ ("Birnbaum–Saunders"),
  .parameter_labels = { NULL, N_ ("Scale"), N_ ("Shape") },
  .convention = N_ ("The scale is the median flow, and the shape sets the spread."),
  .positive = TRUE,
  .chance = bs_chance,
  .log_density = bs_log_density,
  .quantile = bs_quantile,
  .from_lmoments = bs_from_lmoments,
};
