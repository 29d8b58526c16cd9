/* The two-parameter Weibull distribution, and Rayleigh's, which is its member of shape 2 and scale σ√2. */
#include "fr-dist.h"
#include "fr-error.h"
#include "fr-gamma.h"

static double
hazard (const FrDist *self, double flow)
{
  return flow > 0 ? pow (flow / self->scale, self->shape) : 0;
}

static FrChance
weibull_chance (const FrDist *self, double flow)
{
  return fr_chance_flip (fr_chance_exp (hazard (self, flow)));
}

static double
weibull_log_density (const FrDist *self, double flow)
{
  if (!(flow > 0))
    return -HUGE_VAL;
  double log_hazard = self->shape * log (flow / self->scale);
  return log (self->shape / flow) + log_hazard - exp (log_hazard);
}

static double
weibull_quantile (const FrDist *self, FrChance p)
{
  return self->scale * pow (-fr_chance_log_above (p), 1 / self->shape);
}

static double
weibull_excess (const FrDist *self, double flow, FrChance p G_GNUC_UNUSED)
{
  return self->scale * tgamma (1 + 1 / self->shape)
         * fr_gamma_chance (1 / self->shape, hazard (self, flow)).above;
}

/* The L-CV is 1 - 2^(-1/shape). */
static gboolean
weibull_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  self->shape = -G_LN2 / log1p (-lmoments->l2 / lmoments->l1);
  self->scale = lmoments->l1 / tgamma (1 + 1 / self->shape);
  return TRUE;
}

#define AS_WEIBULL(self) (&(FrDist){ .parameters = { 0, (self)->scale * G_SQRT2, 2 } })

static FrChance
rayleigh_chance (const FrDist *self, double flow)
{
  return weibull_chance (AS_WEIBULL (self), flow);
}

static double
rayleigh_log_density (const FrDist *self, double flow)
{
  return weibull_log_density (AS_WEIBULL (self), flow);
}

static double
rayleigh_quantile (const FrDist *self, FrChance p)
{
  return self->scale * sqrt (-2 * fr_chance_log_above (p));
}

static double
rayleigh_excess (const FrDist *self, double flow, FrChance p)
{
  return weibull_excess (AS_WEIBULL (self), flow, p);
}

static gboolean
rayleigh_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  self->scale = lmoments->l1 / sqrt (G_PI / 2);
  return TRUE;
}

const FrDistType fr_dist_weibull = {
  .id = "weibull",
  .symbol = N_ ("Weibull"),
  .label = N_ ("Weibull"),
  .parameter_labels = { NULL, N_ ("Scale"), N_ ("Shape") },
  .convention = N_ ("A flow q is exceeded with probability exp(−(q/scale)^shape)."),
  .positive = TRUE,
  .chance = weibull_chance,
  .log_density = weibull_log_density,
  .quantile = weibull_quantile,
  .excess = weibull_excess,
  .from_lmoments = weibull_from_lmoments,
};

const FrDistType fr_dist_rayleigh = {
  .id = "rayleigh",
  .symbol = N_ ("Rayleigh"),
  .label = N_ ("Rayleigh"),
  .parameter_labels = { NULL, N_ ("Scale σ") },
  .convention = N_ ("The scale σ is the mode."),
  .positive = TRUE,
  .chance = rayleigh_chance,
  .log_density = rayleigh_log_density,
  .quantile = rayleigh_quantile,
  .excess = rayleigh_excess,
  .from_lmoments = rayleigh_from_lmoments,
};
