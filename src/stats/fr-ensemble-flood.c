/* The root of an ensemble's predictive curve.  Tails are close to straight on logarithmic axes, so the search
 * is made there.  It starts from the root of a few members, and then needs about three passes over all. */
#include "fr-ensemble.h"

#include "fr-order.h"
#include "fr-root.h"

#include <float.h>

#define SCOUTS 15
#define THINNING 32
#define MAX_STEPS 8
#define LAST_MISS 1e-8 /* in ln(aep); on a smooth curve the step that follows leaves its square */

typedef struct
{
  double flood;
  double bend;         /* the relative change of the slope */
  FrEnsembleTail tail; /* at the last point tried */
} Root;

static Root
guess (const FrEnsemble *self, double aep)
{
  g_autoptr (FrEnsemble) scouts = fr_ensemble_thin (self, SCOUTS);
  g_autofree double *floods = fr_ensemble_member_floods (scouts, aep);
  Root root = { 0 };
  fr_quantiles (floods, NULL, scouts->size, &(double){ 0.6 }, 1, &root.flood);
  return root;
}

/* Halley's method, with the curvature from the last two slopes.  The flood is NaN if it does not settle. */
static Root
follow_slope (const FrEnsemble *self, double aep, Root root)
{
  double step = 0, earlier_slope = 0;

  for (int i = 0; i < MAX_STEPS && root.flood > 0; i++)
    {
      root.tail = fr_ensemble_tail (self, root.flood, aep);
      double miss = log (root.tail.aep / aep), slope = root.flood * root.tail.density / root.tail.aep;
      if (!(slope > 0) || !isfinite (miss + slope))
        break;

      double newton = miss / slope;
      root.bend = i > 0 ? (1 - earlier_slope / slope) / step : root.bend;
      step = CLAMP (newton / CLAMP (1 + newton * root.bend / 2, 0.5, 2), -2, 2);
      root.flood *= exp (step);
      if (fabs (miss) < LAST_MISS && fabs (step) < LAST_MISS)
        return root;
      earlier_slope = slope;
    }
  return (Root){ NAN };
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
static Root
bracket (const FrEnsemble *self, double aep, double start)
{
  if (fr_ensemble_aep (self, 0) <= aep)
    return (Root){ 0 };
  start = start > 0 && isfinite (start) ? start : self->members[0].scale;
  double flood = start * exp (fr_root_find_rising (miss, &(Target){ self, aep, start }, 0, 0.15, 1e-10));
  return (Root){ flood, 0, fr_ensemble_tail (self, flood, aep) };
}

static Root
solve (const FrEnsemble *self, double aep)
{
  g_autoptr (FrEnsemble) thin =
      self->size > 2 * SCOUTS * THINNING ? fr_ensemble_thin (self, self->size / THINNING) : NULL;
  Root start = thin ? solve (thin, aep) : guess (self, aep), root = follow_slope (self, aep, start);
  return isnan (root.flood) ? bracket (self, aep, start.flood) : root;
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

  Root root = solve (self, aep);
  if (root.flood * root.tail.density > 0)
    *error = sqrt (root.tail.variance) / (root.flood * root.tail.density);
  return root.flood;
}

double
fr_ensemble_flood (const FrEnsemble *self, double aep)
{
  return fr_ensemble_flood_with_error (self, aep, &(double){ 0 });
}
