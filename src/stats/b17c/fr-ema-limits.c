/* A flood's estimated standard error rises with the estimate itself, so limits of ± t standard errors miss
 * on one side.  The paper regresses the one on the other, and divides by 1 ∓ slope·t. */
#include "fr-ema-limits.h"

#include "fr-gamma.h"

/* PeakFQ's guards for short records. */
#define FEWEST_DEGREES 5
#define SMALLEST_DIVISOR 0.5

#define RUNG 0.25 /* in normal deviates */
#define RUNGS 24

gboolean
fr_ema_sampling_init (FrEmaSampling *self, const FrEmaPlan *plan, FrMoments moments)
{
  self->moments = moments;
  if (!fr_ema_grid_init (&self->outer, plan, moments))
    return FALSE;
  for (int i = 0; i < FR_EMA_NODES; i++)
    if (!fr_ema_grid_init (&self->inner[i], plan, self->outer.nodes[i]))
      return FALSE;
  return TRUE;
}

static double
quantile (FrMoments moments, FrChance p)
{
  return moments.mean + sqrt (moments.variance) * fr_pearson_quantile (moments.skew, p);
}

static FrEmaRange
limits_at (const FrEmaSampling *self, FrChance p, double confidence)
{
  double floods[FR_EMA_NODES], errors[FR_EMA_NODES];
  for (int i = 0; i < FR_EMA_NODES; i++)
    {
      double near[FR_EMA_NODES];
      for (int j = 0; j < FR_EMA_NODES; j++)
        near[j] = quantile (self->inner[i].nodes[j], p);
      floods[i] = quantile (self->outer.nodes[i], p);
      errors[i] = sqrt (fr_ema_grid_covariance (&self->inner[i], near, near));
    }

  double variance = fr_ema_grid_covariance (&self->outer, floods, floods);
  double slope = fr_ema_grid_covariance (&self->outer, floods, errors) / variance;
  double unexplained = fr_ema_grid_covariance (&self->outer, errors, errors) - slope * slope * variance;
  double degrees = fmax (FEWEST_DEGREES, variance / (2 * fmax (unexplained, 1e-6 * variance)));
  double t = gsl_cdf_tdist_Qinv ((1 - confidence) / 2, degrees), reach = t * sqrt (variance);
  double flood = quantile (self->moments, p);

  return (FrEmaRange){ .low = flood - reach / fmax (SMALLEST_DIVISOR, 1 + slope * t),
                       .high = flood + reach / fmax (SMALLEST_DIVISOR, 1 - slope * t) };
}

/* The limits, held so that they do not turn back from `before`, which lies nearer the median. */
static FrEmaRange
beyond (FrEmaRange before, FrEmaRange limits, gboolean rising)
{
  double (*hold) (double, double) = rising ? fmax : fmin;
  return (FrEmaRange){ .low = hold (before.low, limits.low), .high = hold (before.high, limits.high) };
}

/* In short records the formula can give a rarer flood the lower limit.  Each is therefore held between two
 * rungs of a fixed ladder of probabilities, so that it does not depend on which others are asked for. */
void
fr_ema_sampling_limits (const FrEmaSampling *self, const double *aeps, gsize count, double confidence,
                        double *lower, double *upper)
{
  FrEmaRange ladder[2][RUNGS + 1];
  int built[2] = { 0, 0 };

  ladder[0][0] = ladder[1][0] = limits_at (self, fr_chance_above (0.5), confidence);
  for (gsize i = 0; i < count; i++)
    {
      FrChance p = fr_chance_above (aeps[i]);
      gboolean rising = aeps[i] < 0.5;
      int rung = (int) fmin (fabs (fr_chance_to_normal (p)) / RUNG, RUNGS);

      for (int *top = &built[rising]; *top < MIN (rung + 1, RUNGS); ++*top)
        ladder[rising][*top + 1] = beyond (
            ladder[rising][*top],
            limits_at (self, fr_chance_normal ((rising ? RUNG : -RUNG) * (*top + 1)), confidence), rising);

      FrEmaRange limits = beyond (ladder[rising][rung], limits_at (self, p, confidence), rising);
      if (rung < RUNGS)
        limits = beyond (ladder[rising][rung + 1], limits, !rising);
      lower[i] = limits.low;
      upper[i] = limits.high;
    }
}
