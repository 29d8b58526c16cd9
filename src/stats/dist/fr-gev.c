/* The generalised extreme value distribution, and Gumbel's, which is its member with k = 0. */
#include "fr-gamma.h"
#include "fr-inverse.h"
#include "fr-reduced.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_poly.h>

static FrChance
gev_chance (const FrDist *self, double flow)
{
  return fr_chance_exp (exp (-fr_reduce (self, flow)));
}

static double
gev_log_density (const FrDist *self, double flow)
{
  double y = fr_reduce (self, flow);
  return fr_reduced_log_density (self, y, -y - exp (-y));
}

static double
gev_quantile (const FrDist *self, FrChance p)
{
  return fr_unreduce (self, -log (-fr_chance_log_below (p)));
}

static double
gev_excess (const FrDist *self, double flow, FrChance p)
{
  double k = self->shape;
  if (k <= -1)
    return HUGE_VAL;
  if (fabs (k) < FR_SMALL_SHAPE)
    return NAN;
  return fr_reduced_excess (self, flow, p,
                            tgamma (1 + k) * fr_gamma_chance (1 + k, -fr_chance_log_below (p)).below);
}

static double
lskewness (double k)
{
  return 2 * fr_stretch (k, log (3)) / fr_stretch (k, G_LN2) - 3;
}

/* (1 - Γ(1 + k)) / k, by its series where the difference cancels. */
static double
mean_of_reduced (double k)
{
  static const double series[] = { M_EULER, -0.98905599532797256, 0.90747907608088629, -0.98172808683440019 };
  return fabs (k) < 5e-4 ? gsl_poly_eval (series, G_N_ELEMENTS (series), k) : (1 - tgamma (1 + k)) / k;
}

static gboolean
match (FrDist *self, const FrLmoments *lmoments, double k)
{
  double mean = mean_of_reduced (k);
  self->shape = k;
  self->scale = lmoments->l2 / (fr_stretch (k, G_LN2) * (1 - k * mean));
  self->location = lmoments->l1 - self->scale * mean;
  return TRUE;
}

static gboolean
gev_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  static FrInverse shape = { lskewness, -1, 40 };
  return match (self, lmoments, fr_inverse_eval (&shape, lmoments->t3));
}

static gboolean
gumbel_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  return match (self, lmoments, 0);
}

/* Hosking and Wallis (1997), table A.3. */
static double
gev_lkurtosis (double t3)
{
  static const double c[] = { 0.10701, 0.11090, 0.84838, -0.06669, 0.00567, -0.04208, 0.03763 };
  return gsl_poly_eval (c, G_N_ELEMENTS (c), t3);
}

const FrDistType fr_dist_gev = {
  .id = "gev",
  .symbol = N_ ("GEV"),
  .label = N_ ("Generalised extreme value"),
  .parameter_labels = FR_HOSKING_LABELS,
  .convention = FR_HOSKING_CONVENTION,
  .shape_limit = 0.9,
  .chance = gev_chance,
  .log_density = gev_log_density,
  .quantile = gev_quantile,
  .excess = gev_excess,
  .from_lmoments = gev_from_lmoments,
  .lkurtosis = gev_lkurtosis,
};

const FrDistType fr_dist_gumbel = {
  .id = "gumbel",
  .symbol = N_ ("Gumbel"),
  .label = N_ ("Gumbel"),
  .parameter_labels = { N_ ("Location ξ"), N_ ("Scale α") },
  .convention = N_ ("Location ξ is the mode, and scale α is in units of flow."),
  .chance = gev_chance,
  .log_density = gev_log_density,
  .quantile = gev_quantile,
  .from_lmoments = gumbel_from_lmoments,
};
