/* The Gaussian and Student's t copulas. */
#include "fr-copula.h"
#include "fr-error.h"
#include "fr-gamma.h"
#include "fr-quadrature.h"

#include <gsl/gsl_randist.h>

#define MAX_STEPS 30

typedef struct
{
  double x, y;
  double freedom; /* 0 for the Gaussian */
  double angle;   /* whose cosine is the correlation */
} Corner;

/* The derivative of C by that angle, which is taken as a cube to resolve the layer near 0 when x ≈ y. */
static double
corner_loss (double root, gpointer data)
{
  const Corner *at = data;
  double half = sin (at->angle * root * root * root / 2), square = half * half, gap = at->x - at->y;
  double distance = (gap * gap + 4 * at->x * at->y * square) / (4 * square * (1 - square));
  double log_kernel = at->freedom > 0 ? -at->freedom / 2 * log1p (distance / at->freedom) : -distance / 2;
  return exp (log_kernel) * 3 * at->angle * root * root / (2 * G_PI);
}

/* Plackett's identity, integrated from perfect dependence, where C is min(u, v). */
static FrChance
elliptical_cdf (const FrCopula *self, FrChance u, FrChance v)
{
  const FrCopulaType *type = self->type;
  Corner corner = { type->score (self, u).value, type->score (self, v).value,
                    type == &fr_copula_t ? self->parameters[1] : 0, acos (self->parameters[0]) };
  double loss = fr_integrate_smooth (corner_loss, &corner, 0, 1);
  FrChance least = corner.x < corner.y ? u : v;
  return (FrChance){ MAX (least.below - loss, 0), MIN (least.above + loss, 1) };
}

static double
elliptical_tau (const FrCopula *self)
{
  return asin (self->parameters[0]) / G_PI_2;
}

static double
unexplained (const FrCopula *self)
{
  return (1 - self->parameters[0]) * (1 + self->parameters[0]);
}

/* The squared Mahalanobis distance. */
static double
distance (const FrCopula *self, FrScore u, FrScore v)
{
  double residual = v.value - self->parameters[0] * u.value;
  return u.value * u.value + residual * residual / unexplained (self);
}

static void
draw_normals (const FrCopula *self, FrRandom *random, double *x, double *y)
{
  *x = fr_random_normal (random);
  *y = self->parameters[0] * *x + sqrt (unexplained (self)) * fr_random_normal (random);
}

static FrScore
gaussian_score (const FrCopula *self G_GNUC_UNUSED, FrChance u)
{
  double x = fr_chance_to_normal (u);
  return (FrScore){ x, -x * x / 2 - FR_LOG_SQRT_2PI };
}

static double
gaussian_log_density (const FrCopula *self, FrScore u, FrScore v)
{
  return -(distance (self, u, v) + log (unexplained (self))) / 2 - 2 * FR_LOG_SQRT_2PI - u.log_slope
         - v.log_slope;
}

static FrChance
gaussian_conditional (const FrCopula *self, FrScore u, FrScore v)
{
  return fr_chance_normal ((v.value - self->parameters[0] * u.value) / sqrt (unexplained (self)));
}

static void
gaussian_draw (const FrCopula *self, FrRandom *random, FrChance *u, FrChance *v)
{
  double x, y;
  draw_normals (self, random, &x, &y);
  *u = fr_chance_normal (x);
  *v = fr_chance_normal (y);
}

static FrTails
gaussian_tails (const FrCopula *self G_GNUC_UNUSED)
{
  return (FrTails){ 0, 0 };
}

#define CORRELATION                                                                                          \
  {                                                                                                          \
    "ρ", -0.9999, 0.9999, TRUE                                                                               \
  }

const FrCopulaType fr_copula_gaussian = {
  .id = "gaussian",
  .label = N_ ("Gaussian"),
  .parameters = { CORRELATION },
  .score = gaussian_score,
  .log_density = gaussian_log_density,
  .conditional = gaussian_conditional,
  .cdf = elliptical_cdf,
  .draw = gaussian_draw,
  .tau = elliptical_tau,
  .tails = gaussian_tails,
};

/* The logarithm of Student's density at 0. */
static double
student_log_height (double freedom)
{
  return fr_log_gamma ((freedom + 1) / 2) - fr_log_gamma (freedom / 2) - log (freedom * G_PI) / 2;
}

static double
student_log_density (double freedom, double log_height, double x)
{
  return log_height - (freedom + 1) / 2 * log1p (x * x / freedom);
}

/* The sum of (a)ₖ/(b)ₖ·zᵏ, for z up to about a half. */
static double
hypergeometric (double a, double b, double z)
{
  double sum = 1, term = 1;
  for (int k = 0; term > 1e-16 * sum; k++)
    {
      term *= (a + k) / (b + k) * z;
      sum += term;
    }
  return sum;
}

/* The tail beyond x ≥ 0, where the density is `density`, by the series of the incomplete beta function about
 * whichever end loses no digits. */
static double
student_tail (double freedom, double x, double density)
{
  double z = x * x / (freedom + x * x), a = (freedom + 1) / 2;
  if (z < 0.5 && x < 3.5)
    return 0.5 - x * density * hypergeometric (a, 1.5, z);
  return x * density / freedom * hypergeometric (a, freedom / 2 + 1, freedom / (freedom + x * x));
}

static FrChance
student_chance (double freedom, double x)
{
  double density = exp (student_log_density (freedom, student_log_height (freedom), x));
  double tail = student_tail (freedom, fabs (x), density);
  return x > 0 ? fr_chance_above (tail) : fr_chance_below (tail);
}

/* Newton's method on the logarithm of the tail against asinh x, which is nearly straight. */
static FrScore
t_score (const FrCopula *self, FrChance u)
{
  double freedom = self->parameters[1], log_height = student_log_height (freedom);
  double target = MIN (u.below, u.above), normal = fr_chance_to_normal (u);
  double x = sqrt (freedom * expm1 (normal * normal / (freedom - 0.5 + 0.5 * MIN (normal * normal / 40, 1))));

  for (int step = 0; step < MAX_STEPS; step++)
    {
      double density = exp (student_log_density (freedom, log_height, x));
      double tail = student_tail (freedom, x, density);
      double move = log (tail / target) * tail / (density * hypot (1, x));
      x = fabs (sinh (asinh (x) + move));
      if (fabs (move) < 1e-7)
        break;
    }
  return (FrScore){ copysign (x, normal), student_log_density (freedom, log_height, x) };
}

static double
t_log_density (const FrCopula *self, FrScore u, FrScore v)
{
  double freedom = self->parameters[1];
  return -(freedom / 2 + 1) * log1p (distance (self, u, v) / freedom) - log (unexplained (self)) / 2
         - 2 * FR_LOG_SQRT_2PI - u.log_slope - v.log_slope;
}

static FrChance
t_conditional (const FrCopula *self, FrScore u, FrScore v)
{
  double freedom = self->parameters[1];
  double spread = sqrt ((freedom + u.value * u.value) * unexplained (self) / (freedom + 1));
  return student_chance (freedom + 1, (v.value - self->parameters[0] * u.value) / spread);
}

static void
t_draw (const FrCopula *self, FrRandom *random, FrChance *u, FrChance *v)
{
  double freedom = self->parameters[1], x, y;
  draw_normals (self, random, &x, &y);
  double scale = sqrt (freedom / gsl_ran_chisq (&random->gsl, freedom));
  *u = student_chance (freedom, x * scale);
  *v = student_chance (freedom, y * scale);
}

static FrTails
t_tails (const FrCopula *self)
{
  double rho = self->parameters[0], freedom = self->parameters[1] + 1;
  double both = 2 * student_chance (freedom, sqrt (freedom * (1 - rho) / (1 + rho))).above;
  return (FrTails){ both, both };
}

const FrCopulaType fr_copula_t = {
  .id = "t",
  .label = N_ ("Student’s t"),
  .parameters = { CORRELATION, { "ν", 2.0001, 30 } },
  .slow_scores = TRUE,
  .score = t_score,
  .log_density = t_log_density,
  .conditional = t_conditional,
  .cdf = elliptical_cdf,
  .draw = t_draw,
  .tau = elliptical_tau,
  .tails = t_tails,
};
