/* Pearson type III as (mean, standard deviation, skew), and log-Pearson III as the same of log10(flow). */
#include "fr-dist.h"
#include "fr-error.h"
#include "fr-gamma.h"
#include "fr-inverse.h"
#include "fr-quadrature.h"

#include <gsl/gsl_poly.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sf_gamma.h>

static FrChance
pe3_chance (const FrDist *self, double flow)
{
  return fr_pearson_chance (self->shape, (flow - self->location) / self->scale);
}

static double
pe3_log_density (const FrDist *self, double flow)
{
  return fr_pearson_log_density (self->shape, (flow - self->location) / self->scale) - log (self->scale);
}

static double
pe3_quantile (const FrDist *self, FrChance p)
{
  return self->location + self->scale * fr_pearson_quantile (self->shape, p);
}

FR_WIDEST_VECTORS static void
pe3_tails (FrColumns *block, double flow)
{
  double z[FR_BLOCK];
  FR_EACH_LANE (i, block->count)
    z[i] = (flow - block->location[i]) / block->scale[i];
  fr_pearson_tails (block->shape, z, block->count, block->above, block->density);
  for (gsize i = block->count; i % FR_LANES; i++)
    block->density[i] = 0;
  FR_EACH_LANE (i, block->count)
    block->density[i] /= block->scale[i];
}

static double
frequency_factor (double skew, gpointer p)
{
  return fr_pearson_quantile (skew, *(FrChance *) p);
}

/* The frequency factor is smooth in the skew, so it is interpolated in each piece of that axis that has
 * members enough, if the series there converges to rounding. */
static void
pe3_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  enum
  {
    PER_UNIT = 8,
    PIECES = 256
  };
  g_autofree FrChebyshev *pieces = g_new (FrChebyshev, PIECES);
  gsize crowds[PIECES + 1] = { 0 };
  gboolean smooth[PIECES + 1] = { 0 };
  g_autofree guint16 *places = g_new (guint16, count);

  for (gsize i = 0; i < count; i++)
    {
      double position = members[i].shape * PER_UNIT + PIECES / 2.0;
      places[i] = position >= 0 && position < PIECES ? (guint16) position : PIECES;
      crowds[places[i]]++;
    }
  for (int piece = 0; piece < PIECES; piece++)
    {
      double low = (piece - PIECES / 2.0) / PER_UNIT;
      smooth[piece] =
          crowds[piece] > FR_CHEBYSHEV_TERMS
          && fr_chebyshev_fit (&pieces[piece], frequency_factor, &p, low, low + 1.0 / PER_UNIT) < 1e-11;
    }
  for (gsize i = 0; i < count; i++)
    {
      double skew = members[i].shape;
      double factor =
          smooth[places[i]] ? fr_chebyshev_eval (&pieces[places[i]], skew) : fr_pearson_quantile (skew, p);
      flows[i] = members[i].location + members[i].scale * factor;
    }
}

/* The tail integral of z is (1 + skew·z/2) times the density. */
static double
pe3_excess (const FrDist *self, double flow, FrChance p)
{
  double z = (flow - self->location) / self->scale;
  return self->scale
         * ((1 + self->shape * z / 2) * exp (fr_pearson_log_density (self->shape, z)) - z * p.above);
}

static double
pe3_draw (const FrDist *self, FrRandom *random)
{
  double skew = self->shape, shape = 4 / (skew * skew);
  if (fabs (skew) < 1e-3)
    return pe3_quantile (self, fr_chance_above (fr_random_uniform (random)));
  return self->location + self->scale * (gsl_ran_gamma (&random->gsl, shape, 1) - shape) * skew / 2;
}

/* The beta (a, 2a) density in the logit, measured from 1/3, without its constant. */
static double
beta_weight (double t, gpointer data)
{
  return exp (*(double *) data * (t - 3 * log1p (expm1 (t) / 3)));
}

/* 6 I(1/3; a, 2a) - 3.  GSL's incomplete beta function is too rough for this at large a. */
static double
lskewness (double skew)
{
  if (fabs (skew) < 1e-6)
    return skew / sqrt (12 * G_PI);
  double a = 4 / (skew * skew);
  if (a < 20)
    return copysign (6 * gsl_sf_beta_inc (a, 2 * a, 1.0 / 3) - 3, skew);
  double reach = 15 / sqrt (a);
  double below = fr_integrate_smooth (beta_weight, &a, -reach, 0),
         above = fr_integrate_smooth (beta_weight, &a, 0, reach);
  return copysign (3 * (below - above) / (below + above), skew);
}

/* √a Γ(a) / Γ(a + ½), for 1/a = s. */
static double
gamma_ratio (double s)
{
  if (s > 1.0 / 16)
    return tgamma (1 / s) / tgamma (1 / s + 0.5) / sqrt (s);
  double q = s * s;
  return exp (s * (1.0 / 8 - q * (1.0 / 192 - q * (1.0 / 640 - q * (17.0 / 14336 - q * 31.0 / 18432)))));
}

static gboolean
pe3_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  static FrInverse skew = { lskewness, -2000, 2000 };
  self->location = lmoments->l1;
  self->shape = fr_inverse_eval (&skew, lmoments->t3);
  self->scale = lmoments->l2 * sqrt (G_PI) * gamma_ratio (self->shape * self->shape / 4);
  return TRUE;
}

/* Hosking and Wallis (1997), table A.3. */
static double
pe3_lkurtosis (double t3)
{
  static const double c[] = { 0.12240, 0.30115, 0.95812, -0.57488, 0.19383 };
  return gsl_poly_eval (c, G_N_ELEMENTS (c), t3 * t3);
}

static FrChance
lp3_chance (const FrDist *self, double flow)
{
  return flow > 0 ? pe3_chance (self, log10 (flow)) : fr_chance_below (0);
}

static double
lp3_log_density (const FrDist *self, double flow)
{
  return flow > 0 ? pe3_log_density (self, log10 (flow)) - log (flow * G_LN10) : -HUGE_VAL;
}

static double
lp3_quantile (const FrDist *self, FrChance p)
{
  return pow (10, pe3_quantile (self, p));
}

static void
lp3_tails (FrColumns *block, double flow)
{
  if (flow > 0)
    pe3_tails (block, log10 (flow));
  for (gsize i = 0; i < block->count; i++)
    {
      block->above[i] = flow > 0 ? block->above[i] : 1;
      block->density[i] = flow > 0 ? block->density[i] / (flow * G_LN10) : 0;
    }
}

static void
lp3_quantiles (const FrDist *members, gsize count, FrChance p, double *flows)
{
  pe3_quantiles (members, count, p, flows);
  for (gsize i = 0; i < count; i++)
    flows[i] = exp (flows[i] * G_LN10);
}

static double
lp3_draw (const FrDist *self, FrRandom *random)
{
  return pow (10, pe3_draw (self, random));
}

/* Weighting a Pearson III density by exp(x) gives another with the same skew, and its scale over 1 - b. */
static double
lp3_excess (const FrDist *self, double flow, FrChance p)
{
  double sd = self->scale * G_LN10, b = sd * self->shape / 2;
  if (b >= 1)
    return HUGE_VAL;
  double growth = fabs (b) < 1e-4 ? 0.5 + b / 3 + b * b / 4 : -(b + log1p (-b)) / (b * b);
  double z = (log10 (flow) - self->location) / self->scale;
  return exp (self->location * G_LN10 + sd * sd * growth)
             * fr_pearson_chance (self->shape, z * (1 - b) - sd).above
         - flow * p.above;
}

const FrDistType fr_dist_pe3 = {
  .id = "pe3",
  .symbol = N_ ("PE3"),
  .label = N_ ("Pearson type III"),
  .parameter_labels = { N_ ("Mean"), N_ ("Standard deviation"), N_ ("Skew") },
  .convention = N_ ("Location, scale and shape are the mean, standard deviation and skew of the flows."),
  .shape_limit = 6,
  .chance = pe3_chance,
  .log_density = pe3_log_density,
  .quantile = pe3_quantile,
  .tails = pe3_tails,
  .quantiles = pe3_quantiles,
  .excess = pe3_excess,
  .draw = pe3_draw,
  .from_lmoments = pe3_from_lmoments,
  .lkurtosis = pe3_lkurtosis,
};

const FrDistType fr_dist_lp3 = {
  .id = "lp3",
  .symbol = N_ ("LP3"),
  .label = N_ ("Log-Pearson type III"),
  .parameter_labels = { N_ ("Mean of logarithms"), N_ ("Standard deviation of logarithms"),
                        N_ ("Skew of logarithms") },
  .convention = N_ ("Location, scale and shape are the mean, standard deviation and skew of the base-10 "
                    "logarithms of the flows."),
  .positive = TRUE,
  .logarithmic = TRUE,
  .shape_limit = 3,
  .chance = lp3_chance,
  .log_density = lp3_log_density,
  .quantile = lp3_quantile,
  .tails = lp3_tails,
  .quantiles = lp3_quantiles,
  .excess = lp3_excess,
  .draw = lp3_draw,
  .from_lmoments = pe3_from_lmoments,
  .lkurtosis = pe3_lkurtosis,
};
