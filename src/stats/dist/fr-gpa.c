/* The generalised Pareto distribution, with its lower bound ξ fitted. */
#include "fr-reduced.h"

#include <gsl/gsl_poly.h>

static FrChance
gpa_chance (const FrDist *self, double flow)
{
  return fr_chance_flip (fr_chance_exp (fmax (fr_reduce (self, flow), 0)));
}

static double
gpa_log_density (const FrDist *self, double flow)
{
  double y = fr_reduce (self, flow);
  return y < 0 ? -HUGE_VAL : fr_reduced_log_density (self, y, -y);
}

static double
gpa_quantile (const FrDist *self, FrChance p)
{
  return fr_unreduce (self, -fr_chance_log_above (p));
}

FR_WIDEST_VECTORS static void
gpa_tails (FrColumns *block, double flow)
{
  double y[FR_BLOCK];
  fr_reduce_block (block, flow, y);
  FR_EACH_LANE (i, block->count)
    {
      double tail = fr_lane_decay (fabs (y[i]));
      block->above[i] = fr_lane_if_negative (y[i], 1, tail);
      block->density[i] *= fr_lane_if_negative (y[i], 0, tail);
    }
}

static void
gpa_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  fr_unreduce_many (members, count, -fr_chance_log_above (p), flows);
}

static double
gpa_excess (const FrDist *self, double flow, FrChance p)
{
  double k = self->shape;
  return k <= -1 ? HUGE_VAL : p.above * (self->scale - k * (flow - self->location)) / (1 + k);
}

static gboolean
gpa_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  double k = (1 - 3 * lmoments->t3) / (1 + lmoments->t3);
  self->shape = k;
  self->scale = (1 + k) * (2 + k) * lmoments->l2;
  self->location = lmoments->l1 - (2 + k) * lmoments->l2;
  return TRUE;
}

/* Hosking and Wallis (1997), table A.3. */
static double
gpa_lkurtosis (double t3)
{
  static const double c[] = { 0, 0.20196, 0.95924, -0.20096, 0.04061 };
  return gsl_poly_eval (c, G_N_ELEMENTS (c), t3);
}

const FrDistType fr_dist_gpa = {
  .id = "gpa",
  .symbol = N_ ("GPA"),
  .label = N_ ("Generalised Pareto"),
  .parameter_labels = FR_HOSKING_LABELS,
  .convention = FR_HOSKING_CONVENTION,
  .shape_limit = 0.9,
  .chance = gpa_chance,
  .log_density = gpa_log_density,
  .quantile = gpa_quantile,
  .tails = gpa_tails,
  .quantiles = gpa_quantiles,
  .excess = gpa_excess,
  .from_lmoments = gpa_from_lmoments,
  .lkurtosis = gpa_lkurtosis,
};
