/* The root of an ensemble's predictive curve.  Tails are close to straight on logarithmic axes, so the search
 * is made there.  It starts from the root of a few members, and then needs about three passes over all. */
#include "fr-ensemble.h"

#include "fr-order.h"
#include "fr-root.h"

#include <float.h>

#define SCOUTS 15
#define THINNING 32
#define MAX_STEPS 8
#define LAST_MISS 1e-6 /* in ln(aep); the step that follows leaves less than its square */

static double
guess (const FrEnsemble *self, double aep)
{
  gboolean large = self->size > SCOUTS * THINNING * 2;
  g_autoptr (FrEnsemble) scouts = fr_ensemble_thin (self, large ? self->size / THINNING : SCOUTS);
  if (large)
    return fr_ensemble_flood (scouts, aep);

  g_autofree double *floods = fr_ensemble_member_floods (scouts, aep);
  double flood;
  fr_quantiles (floods, NULL, scouts->size, &(double){ 0.6 }, 1, &flood);
  return flood;
}

/* Halley's method, with the curvature from the last two slopes.  NaN if it does not settle. */
static double
follow_slope (const FrEnsemble *self, double aep, double flood, FrEnsembleTail *tail)
{
  double step = 0, earlier_slope = 0;

  for (int i = 0; i < MAX_STEPS; i++)
    {
      *tail = fr_ensemble_tail (self, flood, aep);
      double miss = log (tail->aep / aep), slope = flood * tail->density / tail->aep;
      if (!(slope > 0) || !isfinite (miss + slope))
        break;

      double newton = miss / slope, bend = i > 0 ? (1 - earlier_slope / slope) / step : 0;
      step = CLAMP (newton / CLAMP (1 + newton * bend / 2, 0.5, 2), -2, 2);
      earlier_slope = slope;
      flood *= exp (step);
      if (fabs (miss) < LAST_MISS && fabs (step) < LAST_MISS)
        return flood;
    }
  return NAN;
}

typedef struct
{
  const FrEnsemble *ensemble;
  double aep, start;
} Target;

static double
miss (double log_ratio, gpointer data)
{
  const Target *target = data;
  return -log (fr_ensemble_aep (target->ensemble, target->start * exp (log_ratio)) / target->aep + DBL_MIN);
}

/* For curves with corners, as where many members end at their bounds. */
static double
bracket (const FrEnsemble *self, double aep, double start, FrEnsembleTail *tail)
{
  if (fr_ensemble_aep (self, 0) <= aep)
    return 0;
  start = start > 0 && isfinite (start) ? start : self->members[0].scale;
  double flood = start * exp (fr_root_find_rising (miss, &(Target){ self, aep, start }, 0, 0.15, 1e-10));
  *tail = fr_ensemble_tail (self, flood, aep);
  return flood;
}

double
fr_ensemble_flood_with_error (const FrEnsemble *self, double aep, double *error)
{
  *error = 0;
  if (self->size == 1)
    {
      double flood = fr_dist_quantile (self->members, aep);
      return flood <= 0 ? 0 : flood;
    }

  FrEnsembleTail tail = { 0 };
  double start = guess (self, aep), flood = start > 0 ? follow_slope (self, aep, start, &tail) : NAN;
  if (isnan (flood))
    flood = bracket (self, aep, start, &tail);
  if (flood * tail.density > 0)
    *error = sqrt (tail.variance) / (flood * tail.density);
  return flood;
}

double
fr_ensemble_flood (const FrEnsemble *self, double aep)
{
  return fr_ensemble_flood_with_error (self, aep, &(double){ 0 });
}
