/* Power series and continued fraction as in Abramowitz and Stegun (1964), section 6.5.  For large shapes,
 * Temme's uniform expansion, summed as in Gil, Segura and Temme (2012). */
#include "fr-gamma-private.h"

#include <float.h>

#define MAX_TERMS 2000
#define MAX_STEPS 100

double
fr_log_gamma (double x)
{
  if (x < LARGE_SHAPE)
    return log (tgamma (x));
  return (x - 0.5) * log (x) - x + FR_LOG_SQRT_2PI + stirling_error (1 / x);
}

static double
deviance_ratio (double m)
{
  return fabs (m) > SMALL_DEVIANCE ? 2 * (m - log1p (m)) / (m * m) : small_deviance_ratio (m);
}

static FrChance
temme (double skew, double z)
{
  double w = z * sqrt (deviance_ratio (skew / 2 * z));
  double shift = exp (-w * w / 2 - FR_LOG_SQRT_2PI) * temme_sum (skew / 2, w);
  FrChance normal = fr_chance_normal (w);
  return (FrChance){ normal.below - shift, normal.above + shift };
}

/* `weight` is x times the density. */
static FrChance
expand (double shape, double x, double weight)
{
  if (x < shape + 2)
    {
      double term = 1 / shape, sum = term;
      for (int n = 1; n < MAX_TERMS && term > sum * DBL_EPSILON; n++)
        {
          term *= x / (shape + n);
          sum += term;
        }
      return fr_chance_below (MIN (weight * sum, 1));
    }
  if (weight == 0)
    return fr_chance_above (0);

  double b = x + 1 - shape, c = HUGE_VAL, d = 1 / b, fraction = d;
  for (int n = 1; n < MAX_TERMS; n++)
    {
      double a = n * (shape - n);
      b += 2;
      d = 1 / (b + a * d);
      c = b + a / c;
      fraction *= c * d;
      if (fabs (c * d - 1) <= DBL_EPSILON)
        break;
    }
  return fr_chance_above (weight * fraction);
}

double
fr_gamma_log_density (double shape, double x)
{
  if (!(x > 0) || isinf (x))
    return -HUGE_VAL;
  if (shape < LARGE_SHAPE || !near_centre (x / shape - 1))
    return (shape - 1) * log (x) - x - fr_log_gamma (shape);
  double sd = sqrt (shape);
  return fr_pearson_log_density (2 / sd, (x - shape) / sd) - log (sd);
}

FrChance
fr_gamma_chance (double shape, double x)
{
  if (x <= 0 || isinf (x))
    return fr_chance_below (x > 0);
  if (shape > LARGE_SHAPE && near_centre (x / shape - 1))
    return temme (2 / sqrt (shape), (x - shape) / sqrt (shape));
  return expand (shape, x, exp (shape * log (x) - x - fr_log_gamma (shape)));
}

double
fr_pearson_log_density (double skew, double z)
{
  double m = skew * z / 2, inverse = skew * skew / 4;
  if (!(m > -1) || isinf (z))
    return -HUGE_VAL;
  if (fabs (skew) <= SMALL_SKEW * (1 + 1e-9))
    return -z * z / 2 * deviance_ratio (m) - log1p (m) - FR_LOG_SQRT_2PI - stirling_error (inverse);
  return fr_gamma_log_density (1 / inverse, (1 + m) / inverse) - log (inverse) / 2;
}

FrChance
fr_pearson_chance (double skew, double z)
{
  if (isinf (z))
    return fr_chance_below (z > 0);
  double m = skew * z / 2;
  if (fabs (skew) < SMALL_SKEW && near_centre (m))
    return temme (skew, z);
  double shape = 4 / (skew * skew);
  FrChance p = fr_gamma_chance (shape, shape * (1 + m));
  return skew > 0 ? p : fr_chance_flip (p);
}

/* Halley's step towards ln(tail) = ln(target), for a variable whose density and its logarithmic slope are
 * given.  The densities here are log-concave, so Newton's step on the logarithm cannot diverge. */
static double
halley_step (FrChance at, FrChance target, double density, double slope)
{
  gboolean lower = target.below < 0.5;
  double rate = lower ? density / at.below : -density / at.above;
  double newton = -log (lower ? at.below / target.below : at.above / target.above) / rate;
  return newton / CLAMP (1 + newton * (slope - rate) / 2, 0.5, 2);
}

/* Wilson and Hilferty's (1931) cube, in a form that holds at skew 0. */
static double
approximate (double skew, double normal)
{
  double t = normal - skew / 6, u = skew * t / 6;
  return t * (1 + u + u * u / 3);
}

/* Convergence is cubic, so after a step this small the error is below rounding. */
#define LAST_STEP 2e-5

/* Solves for ln x. */
static double
small_shape_quantile (double shape, FrChance p)
{
  double log_gamma = fr_log_gamma (shape), sd = sqrt (shape);
  double lowest = (fr_chance_log_below (p) + log_gamma + log (shape)) / shape;
  if (lowest < -40)
    return exp (lowest);

  double guess = shape + sd * approximate (2 / sd, fr_chance_to_normal (p));
  double t = guess > 0 ? MAX (log (MIN (guess, 3 * shape - fr_chance_log_above (p))), lowest) : lowest;
  for (int i = 0; i < MAX_STEPS; i++)
    {
      double x = exp (t), weight = exp (shape * t - x - log_gamma);
      double step = halley_step (expand (shape, x, weight), p, weight, shape - x);
      t += isnan (step) ? -0.1 : CLAMP (step, -2, 1);
      if (fabs (step) < LAST_STEP)
        break;
    }
  return exp (t);
}

static double
small_skew_quantile (double skew, FrChance p)
{
  double z = approximate (skew, fr_chance_to_normal (p));
  if (skew * z / 2 < -0.6)
    return (small_shape_quantile (4 / (skew * skew), skew > 0 ? p : fr_chance_flip (p)) * skew * skew / 4 - 1)
           * 2 / skew;
  for (int i = 0; i < MAX_STEPS; i++)
    {
      double step = halley_step (fr_pearson_chance (skew, z), p, exp (fr_pearson_log_density (skew, z)),
                                 -(z + skew / 2) / (1 + skew * z / 2));
      z += isnan (step) ? -z / 10 : step;
      if (fabs (step) < LAST_STEP)
        break;
    }
  return z;
}

double
fr_gamma_quantile (double shape, FrChance p)
{
  if (p.below <= 0 || p.above <= 0)
    return p.below <= 0 ? 0 : HUGE_VAL;
  if (shape <= LARGE_SHAPE)
    return small_shape_quantile (shape, p);
  return shape + sqrt (shape) * small_skew_quantile (2 / sqrt (shape), p);
}

double
fr_pearson_quantile (double skew, FrChance p)
{
  if (p.below <= 0)
    return skew > 0 ? -2 / skew : -HUGE_VAL;
  if (p.above <= 0)
    return skew < 0 ? -2 / skew : HUGE_VAL;
  if (fabs (skew) < SMALL_SKEW)
    return small_skew_quantile (skew, p);
  double shape = 4 / (skew * skew);
  return (small_shape_quantile (shape, skew > 0 ? p : fr_chance_flip (p)) - shape) * skew / 2;
}
