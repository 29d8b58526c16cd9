#include "fr-ensemble.h"

#include "fr-order.h"
#include "fr-root.h"

#include <float.h>

FrEnsemble *
fr_ensemble_new (gsize size)
{
  FrEnsemble *self = g_atomic_rc_box_new0 (FrEnsemble);
  self->size = size;
  self->members = g_new0 (FrDist, size);
  return self;
}

FrEnsemble *
fr_ensemble_new_single (const FrDist *dist)
{
  FrEnsemble *self = fr_ensemble_new (1);
  self->members[0] = *dist;
  return self;
}

FrEnsemble *
fr_ensemble_ref (FrEnsemble *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
ensemble_clear (gpointer data)
{
  FrEnsemble *self = data;
  g_free (self->members);
  g_free (self->weights);
}

void
fr_ensemble_unref (FrEnsemble *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, ensemble_clear);
}

FrEnsemble *
fr_ensemble_pool (FrEnsemble *const *parts, const double *shares, gsize count)
{
  gsize size = 0;
  for (gsize p = 0; p < count; p++)
    size += parts[p]->size;

  FrEnsemble *self = fr_ensemble_new (size);
  self->weights = g_new (double, size);
  for (gsize p = 0, next = 0; p < count; p++)
    for (gsize i = 0; i < parts[p]->size; i++, next++)
      {
        self->members[next] = parts[p]->members[i];
        self->weights[next] = shares[p] * fr_ensemble_weight (parts[p], i);
      }
  return self;
}

FrEnsemble *
fr_ensemble_thin (const FrEnsemble *self, gsize size)
{
  FrEnsemble *thin = fr_ensemble_new (self->weights ? size : MIN (size, self->size));
  double reached = fr_ensemble_weight (self, 0);
  for (gsize k = 0, i = 0; k < thin->size; k++)
    {
      while (reached < (k + 0.5) / (double) thin->size && i + 1 < self->size)
        reached += fr_ensemble_weight (self, ++i);
      thin->members[k] = self->members[i];
    }
  return thin;
}

static double
mean_of (const FrEnsemble *self, double (*func) (const FrDist *, double), double flow)
{
  double sum = 0;
  for (gsize i = 0; i < self->size; i++)
    {
      double weight = self->weights ? self->weights[i] : 1;
      if (weight > 0)
        sum += weight * func (&self->members[i], flow);
    }
  return self->weights ? sum : sum / (double) self->size;
}

double
fr_ensemble_aep (const FrEnsemble *self, double flow)
{
  return mean_of (self, fr_dist_aep, flow);
}

double
fr_ensemble_excess (const FrEnsemble *self, double flow)
{
  return mean_of (self, fr_dist_excess, flow);
}

static double
member_flood (const FrDist *member, double aep)
{
  double flood = fr_dist_quantile (member, aep);
  return flood < 0 ? 0 : flood;
}

typedef struct
{
  const FrEnsemble *ensemble;
  double aep, start;
} Target;

/* Tails are close to straight on logarithmic axes. */
static double
miss (double log_ratio, gpointer data)
{
  const Target *target = data;
  return -log (fr_ensemble_aep (target->ensemble, target->start * exp (log_ratio)) / target->aep + DBL_MIN);
}

double
fr_ensemble_flood (const FrEnsemble *self, double aep)
{
  if (self->size == 1)
    return member_flood (self->members, aep);

  double floods[15], start;
  for (gsize i = 0; i < G_N_ELEMENTS (floods); i++)
    floods[i] = member_flood (&self->members[i * self->size / G_N_ELEMENTS (floods)], aep);
  fr_quantiles (floods, NULL, G_N_ELEMENTS (floods), &(double){ 0.6 }, 1, &start);
  if (floods[0] == 0 || start == 0 || aep > 0.5)
    {
      if (fr_ensemble_aep (self, 0) <= aep)
        return 0;
      start = start > 0 ? start : self->members[0].scale;
    }
  return start * exp (fr_root_find_rising (miss, &(Target){ self, aep, start }, 0, 0.15, 1e-10));
}

/* The error of the mean exceedance probability, over its slope.  One pass, a step above the flood, gives
 * both. */
double
fr_ensemble_flood_error (const FrEnsemble *self, double aep, double flood)
{
  const double step = 1e-3;
  double mean = 0, variance = 0;
  for (gsize i = 0; i < self->size; i++)
    {
      double weight = fr_ensemble_weight (self, i),
             member = fr_dist_aep (&self->members[i], flood * (1 + step));
      mean += weight * member;
      variance += weight * weight * (member - aep) * (member - aep);
    }
  return mean < aep && flood > 0 && self->size > 1 ? sqrt (variance) * step / (aep - mean) : 0;
}

double *
fr_ensemble_member_floods (const FrEnsemble *self, double aep)
{
  double *floods = g_new (double, self->size);
  for (gsize i = 0; i < self->size; i++)
    floods[i] = member_flood (&self->members[i], aep);
  return floods;
}

double
fr_ensemble_share_below (const FrEnsemble *self, const double *floods, double flow)
{
  double share = 0;
  for (gsize i = 0; i < self->size; i++)
    share += (self->weights ? self->weights[i] : 1) * ((floods[i] < flow) + (floods[i] <= flow));
  return share / (self->weights ? 2 : 2 * (double) self->size);
}

void
fr_ensemble_band_of (const FrEnsemble *self, double *floods, double confidence, double *lower, double *upper)
{
  double shares[] = { (1 - confidence) / 2, (1 + confidence) / 2 }, limits[2];
  fr_quantiles (floods, self->weights, self->size, shares, 2, limits);
  *lower = limits[0];
  *upper = limits[1];
}

void
fr_ensemble_band (const FrEnsemble *self, double aep, double confidence, double *lower, double *upper)
{
  g_autofree double *floods = fr_ensemble_member_floods (self, aep);
  fr_ensemble_band_of (self, floods, confidence, lower, upper);
}
