/* The inverse Gaussian distribution, with mean μ as its location and λ as its scale. */
#include "fr-error.h"
#include "fr-lcv.h"
#include "fr-root.h"

/* exp(x²) erfc(x), by its asymptotic series where the product would underflow. */
static double
scaled_erfc (double x)
{
  if (x < 12)
    return exp (x * x) * erfc (x);
  double sum = 1;
  for (int n = 12; n > 0; n--)
    sum = 1 - sum * (2 * n - 1) / (2 * x * x);
  return sum / (x * sqrt (G_PI));
}

/* F = Φ(a) + exp(2λ/μ) Φ(-b).  Returns a, and sets the second term. */
static double
split (const FrDist *self, double flow, double *mirror)
{
  double root = sqrt (self->scale / flow), ratio = flow / self->location, a = root * (ratio - 1);
  *mirror = exp (-a * a / 2) * scaled_erfc (root * (ratio + 1) / G_SQRT2) / 2;
  return a;
}

static FrChance
invgauss_chance (const FrDist *self, double flow)
{
  if (flow <= 0 || isinf (flow))
    return fr_chance_below (flow > 0);
  double mirror;
  FrChance p = fr_chance_normal (split (self, flow, &mirror));
  return (FrChance){ MIN (p.below + mirror, 1), MAX (p.above - mirror, 0) };
}

static double
invgauss_log_density (const FrDist *self, double flow)
{
  if (!(flow > 0))
    return -HUGE_VAL;
  double gap = flow / self->location - 1, ratio = self->scale / flow;
  return log (ratio) / 2 - log (flow) - FR_LOG_SQRT_2PI - ratio * gap * gap / 2;
}

/* The flow at which the first term's argument is `a`. */
static double
flow_at (const FrDist *self, double a)
{
  return self->location * exp (2 * asinh (a * sqrt (self->location / self->scale) / 2));
}

typedef struct
{
  const FrDist *dist;
  double normal;
} Target;

static double
miss (double a, gpointer data)
{
  const Target *target = data;
  return CLAMP (fr_chance_to_normal (invgauss_chance (target->dist, flow_at (target->dist, a))), -40, 40)
         - target->normal;
}

static double
invgauss_quantile (const FrDist *self, FrChance p)
{
  double normal = fr_chance_to_normal (p);
  if (isinf (normal))
    return normal > 0 ? HUGE_VAL : 0;
  return flow_at (self, fr_root_find_rising (miss, &(Target){ self, normal }, normal, 0.3, 1e-13));
}

static double
invgauss_excess (const FrDist *self, double flow, FrChance p G_GNUC_UNUSED)
{
  double mirror, a = split (self, flow, &mirror);
  return (self->location - flow) * fr_chance_normal (a).above + (self->location + flow) * mirror;
}

/* Michael, Schucany and Haas (1976). */
static double
invgauss_draw (const FrDist *self, FrRandom *random)
{
  double mean = self->location, low = flow_at (self, -fabs (fr_random_normal (random)));
  return fr_random_uniform (random) * (mean + low) <= mean ? low : mean * mean / low;
}

static FrDist
with_cv (double log_cv)
{
  return fr_dist_make (&fr_dist_invgauss, 1, exp (-2 * log_cv), 0);
}

static gboolean
invgauss_from_lmoments (FrDist *self, const FrLmoments *lmoments)
{
  self->location = lmoments->l1;
  self->scale = lmoments->l1 * with_cv (fr_lcv_solve (with_cv, lmoments->l2 / lmoments->l1)).scale;
  return TRUE;
}

const FrDistType fr_dist_invgauss = {
  .id = "invgauss",
  .symbol = N_ ("Inverse Gaussian"),
  .label = N_ ("Inverse Gaussian"),
  .parameter_labels = { N_ ("Mean μ"), N_ ("Scale λ") },
  .convention = N_ ("Location is the mean μ and scale is λ, so that the variance is μ³/λ."),
  .positive = TRUE,
  .chance = invgauss_chance,
  .log_density = invgauss_log_density,
  .quantile = invgauss_quantile,
  .excess = invgauss_excess,
  .draw = invgauss_draw,
  .from_lmoments = invgauss_from_lmoments,
};
