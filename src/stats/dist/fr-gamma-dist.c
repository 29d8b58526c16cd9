/* The two-parameter gamma distribution, with mean shape × scale. */
#include "fr-dist.h"
#include "fr-error.h"
#include "fr-gamma.h"
#include "fr-root.h"

#include <gsl/gsl_randist.h>

static FrChance
gamma_chance (const FrDist *self, double flow)
{
  return fr_gamma_chance (self->shape, flow / self->scale);
}

static double
gamma_log_density (const FrDist *self, double flow)
{
  return fr_gamma_log_density (self->shape, flow / self->scale) - log (self->scale);
}

static double
gamma_quantile (const FrDist *self, FrChance p)
{
  return self->scale * fr_gamma_quantile (self->shape, p);
}

static double
gamma_excess (const FrDist *self, double flow, FrChance p)
{
  return self->shape * self->scale * fr_gamma_chance (self->shape + 1, flow / self->scale).above
         - flow * p.above;
}

static double
gamma_draw (const FrDist *self, FrRandom *random)
{
  return gsl_ran_gamma (&random->gsl, self->shape, self->scale);
}

/* The L-CV is Γ(a + ½) / (√π Γ(a + 1)), and falls as the shape a rises. */
static double
lcv_miss (double log_shape, gpointer data)
{
  double a = exp (log_shape);
  return *(double *) data - exp (fr_log_gamma (a + 0.5) - fr_log_gamma (a + 1)) / sqrt (G_PI);
}

static gboolean
gamma_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  double lcv = lmoments->l2 / lmoments->l1;
  self->shape = exp (fr_root_find_rising (lcv_miss, &lcv, -log (G_PI * lcv * lcv), 0.25, 1e-12));
  self->scale = lmoments->l1 / self->shape;
  return TRUE;
}

const FrDistType fr_dist_gamma = {
  .id = "gamma",
  .symbol = N_ ("Gamma"),
  .label = N_ ("Gamma"),
  .parameter_labels = { NULL, N_ ("Scale"), N_ ("Shape") },
  .convention = N_ ("The mean flow is the shape times the scale."),
  .positive = TRUE,
  .chance = gamma_chance,
  .log_density = gamma_log_density,
  .quantile = gamma_quantile,
  .excess = gamma_excess,
  .draw = gamma_draw,
  .from_lmoments = gamma_from_lmoments,
};
