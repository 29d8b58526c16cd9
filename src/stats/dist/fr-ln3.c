/* The three-parameter lognormal, as Hosking's generalised normal, which allows either sign of skew. */
#include "fr-inverse.h"
#include "fr-quadrature.h"
#include "fr-reduced.h"

#include <gsl/gsl_poly.h>

static FrChance
ln3_chance (const FrDist *self, double flow)
{
  return fr_chance_normal (fr_reduce (self, flow));
}

static double
ln3_log_density (const FrDist *self, double flow)
{
  double y = fr_reduce (self, flow);
  return fr_reduced_log_density (self, y, -y * y / 2 - FR_LOG_SQRT_2PI);
}

static double
ln3_quantile (const FrDist *self, FrChance p)
{
  return fr_unreduce (self, fr_chance_to_normal (p));
}

FR_WIDEST_VECTORS static void
ln3_tails (FrColumns *block, double flow)
{
  double y[FR_BLOCK];
  fr_reduce_block (block, flow, y);
  FR_EACH_LANE (i, block->count)
    {
      double bell = fr_lane_decay (y[i] * y[i] / 2), tail = bell * fr_lane_normal_ratio (fabs (y[i]));
      block->above[i] = fr_lane_if_negative (y[i], 1 - tail, tail);
      block->density[i] *= bell * exp (-FR_LOG_SQRT_2PI);
    }
}

static void
ln3_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  fr_unreduce_many (members, count, fr_chance_to_normal (p), flows);
}

static double
ln3_excess (const FrDist *self, double flow, FrChance p)
{
  double k = self->shape;
  if (fabs (k) < FR_SMALL_SHAPE)
    return NAN;
  return fr_reduced_excess (self, flow, p,
                            exp (k * k / 2) * fr_chance_normal (fr_chance_to_normal (p) + k).above);
}

static double
lskewness_integrand (double x, gpointer data G_GNUC_UNUSED)
{
  return erf (x / sqrt (3)) * exp (-x * x);
}

static double
lskewness (double k)
{
  return k == 0 ? 0
                : -6 / sqrt (G_PI) * fr_integrate_smooth (lskewness_integrand, NULL, 0, fabs (k) / 2)
                      / erf (k / 2);
}

static gboolean
ln3_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  static FrInverse shape = { lskewness, -9, 9 };
  double k = fr_inverse_eval (&shape, lmoments->t3);
  self->shape = k;
  self->scale = lmoments->l2 * (k == 0 ? sqrt (G_PI) : k * exp (-k * k / 2) / erf (k / 2));
  self->location = lmoments->l1 - self->scale * fr_stretch (k, -k / 2);
  return TRUE;
}

/* Hosking and Wallis (1997), table A.3. */
static double
ln3_lkurtosis (double t3)
{
  static const double c[] = { 0.12282, 0.77518, 0.12279, -0.13638, 0.11368 };
  return gsl_poly_eval (c, G_N_ELEMENTS (c), t3 * t3);
}

const FrDistType fr_dist_ln3 = {
  .id = "ln3",
  .symbol = N_ ("LN3"),
  .label = N_ ("Three-parameter lognormal"),
  .parameter_labels = FR_HOSKING_LABELS,
  .convention = FR_HOSKING_CONVENTION,
  .shape_limit = 2,
  .chance = ln3_chance,
  .log_density = ln3_log_density,
  .quantile = ln3_quantile,
  .tails = ln3_tails,
  .quantiles = ln3_quantiles,
  .excess = ln3_excess,
  .from_lmoments = ln3_from_lmoments,
  .lkurtosis = ln3_lkurtosis,
};
