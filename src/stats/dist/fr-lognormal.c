/* The two-parameter lognormal distribution, as the mean and standard deviation of ln(flow). */
#include "fr-dist.h"
#include "fr-error.h"

static double
standardise (const FrDist *self, double flow)
{
  return flow > 0 ? (log (flow) - self->location) / self->scale : -HUGE_VAL;
}

static FrChance
lognormal_chance (const FrDist *self, double flow)
{
  return fr_chance_normal (standardise (self, flow));
}

static double
lognormal_log_density (const FrDist *self, double flow)
{
  double z = standardise (self, flow);
  return flow > 0 ? -z * z / 2 - FR_LOG_SQRT_2PI - log (self->scale * flow) : -HUGE_VAL;
}

static double
lognormal_quantile (const FrDist *self, FrChance p)
{
  return exp (self->location + self->scale * fr_chance_to_normal (p));
}

static double
lognormal_excess (const FrDist *self, double flow, FrChance p)
{
  double mean = exp (self->location + self->scale * self->scale / 2);
  return mean * fr_chance_normal (standardise (self, flow) - self->scale).above - flow * p.above;
}

/* The L-CV is erf(σ/2). */
static gboolean
lognormal_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  self->scale = G_SQRT2 * gsl_cdf_ugaussian_Pinv ((1 + lmoments->l2 / lmoments->l1) / 2);
  self->location = log (lmoments->l1) - self->scale * self->scale / 2;
  return TRUE;
}

const FrDistType fr_dist_lognormal = {
  .id = "lognormal",
  .symbol = N_ ("Lognormal"),
  .label = N_ ("Lognormal"),
  .parameter_labels = { N_ ("Mean of logarithms"), N_ ("Standard deviation of logarithms") },
  .convention =
      N_ ("Location and scale are the mean and standard deviation of the natural logarithms of the flows."),
  .positive = TRUE,
  .chance = lognormal_chance,
  .log_density = lognormal_log_density,
  .quantile = lognormal_quantile,
  .excess = lognormal_excess,
  .from_lmoments = lognormal_from_lmoments,
};
