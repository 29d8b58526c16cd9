/* The generalised extreme value distribution, and Gumbel's, which is its member with k = 0. */
#include "fr-gamma.h"
#include "fr-inverse.h"
#include "fr-reduced.h"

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

FR_WIDEST_VECTORS static void
gev_tails (FrColumns *block, double flow)
{
  double y[FR_BLOCK];
  fr_reduce_block (block, flow, y);
  FR_EACH_LANE (i, block->count)
    y[i] = fr_lane_decay (-fr_lane_min (-y[i], 6)); /* further down, F is below 1e-175 */
  FR_EACH_LANE (i, block->count)
    {
      block->above[i] = 0 - fr_lane_expm1 (-y[i]);
      block->density[i] *= y[i] * (1 - block->above[i]);
    }
}

static void
gev_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  fr_unreduce_many (members, count, -log (-fr_chance_log_below (p)), flows);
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

/* (1 - Γ(1 + k)) / k.  For usual shapes it comes from the Taylor series of (1/Γ(1 + k) - 1) / k, which does
 * not cancel at 0. */
static double
mean_of_reduced (double k)
{
  static const double series[] = { 0.5772156649015329,      -0.6558780715202539,    -0.04200263503409524,
                                   0.16653861138229148,     -0.04219773455554433,   -0.009621971527876973,
                                   0.0072189432466631,      -0.0011651675918590652, -0.00021524167411495098,
                                   0.0001280502823881162,   -2.013485478078824e-05, -1.2504934821426706e-06,
                                   1.133027231981696e-06,   -2.056338416977607e-07, 6.116095104481416e-09,
                                   5.002007644469223e-09,   -1.18127457048702e-09,  1.0434267116911005e-10,
                                   7.782263439905071e-12,   -3.696805618642206e-12, 5.100370287454476e-13,
                                   -2.0583260535665066e-14, -5.348122539423018e-15, 1.2267786282382608e-15 };
  if (!(fabs (k) < 0.9))
    return (1 - tgamma (1 + k)) / k;

  double k4 = (k * k) * (k * k), k8 = k4 * k4;
  double low = fr_lane_cubic (series, k) + k4 * fr_lane_cubic (series + 4, k);
  double middle = fr_lane_cubic (series + 8, k) + k4 * fr_lane_cubic (series + 12, k);
  double sum =
      low + k8 * (middle + k8 * (fr_lane_cubic (series + 16, k) + k4 * fr_lane_cubic (series + 20, k)));
  return sum / (1 + k * sum);
}

static gboolean
match (FrDist *self, const FrLmoments *lmoments, double k)
{
  double stretch = k == 0 ? G_LN2 : -fr_lane_expm1 (-k * G_LN2) / k, mean = mean_of_reduced (k);
  self->shape = k;
  self->scale = lmoments->l2 / (stretch * (1 - k * mean));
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
  .tails = gev_tails,
  .quantiles = gev_quantiles,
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
  .tails = gev_tails,
  .quantiles = gev_quantiles,
  .from_lmoments = gumbel_from_lmoments,
};
