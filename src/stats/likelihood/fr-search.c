/* The search for the highest local maximum of a surface. */
#include "fr-surface.h"

#define ENOUGH_FLOODS 25 /* with fewer, a second maximum is not rare */
#define MILD_SHAPE 0.5   /* nor is it beyond this |k|, or twice it for a family that is always regular */
#define SPIKE_DEPTH 12   /* -ln(1 - k z) of a flood that the bound has all but met */

typedef struct
{
  const FrSurface *surface;
  FrSummit best, highest; /* of the maxima, and of the climbs that found none */
  FrEnd spike;
} Search;

/* The member of this shape that gives the lowest and the highest flood about their plotting positions. */
static FrSurfacePoint
span_floods (const FrSurface *surface, double shape)
{
  const FrSample *sample = surface->sample;
  double years = MAX (fr_sample_count_years (sample) - sample->zero_years, surface->flood_count),
         censored = 0;

  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      censored += !year->historic && year->low == 0 && year->high > 0 ? year->years : 0;
    }
  FrChance low = fr_chance_below ((censored + 0.5) / (censored + surface->flood_count));
  if (sample->process_years > 0)
    {
      low = fr_chance_exp (MIN (surface->flood_count / sample->process_years, 30));
      years = MAX (sample->process_years, 1);
    }

  FrDist dist = fr_dist_make (surface->type, 0, 1, shape);
  FrChance high = fr_chance_above (MIN (0.5 / years, low.above / 4));
  double z_low = fr_family_axis (surface->family, dist.type->quantile (&dist, low));
  double z_high = fr_family_axis (surface->family, dist.type->quantile (&dist, high));
  dist.scale = (surface->highest - surface->lowest) / (z_high - z_low);
  dist.location = surface->lowest - dist.scale * z_low;
  return (FrSurfacePoint){ dist, NAN };
}

static FrEnd
spike_at (const FrSurface *surface, const double *x)
{
  FrSurfacePoint point;
  if (surface->family->bend == 0 || !isfinite (fr_surface_eval (surface, x, &point)))
    return FR_END_NONE;

  FrEnd end;
  if (fr_surface_gap (surface, &point, &end) < exp (-SPIKE_DEPTH))
    return end;
  /* The whole distribution can also shrink on to the lowest flood, above all if that is tied. */
  return point.dist.scale < exp (-SPIKE_DEPTH) * (surface->highest - surface->lowest) ? FR_END_LOWER
                                                                                      : FR_END_NONE;
}

static void
climb (Search *self, FrSummit summit)
{
  if (fr_newton_climb (fr_surface_height, (gpointer) self->surface, &summit))
    {
      if (summit.height > self->best.height + 1e-8)
        self->best = summit;
    }
  else if (summit.height > self->highest.height)
    {
      self->highest = summit;
      self->spike = spike_at (self->surface, summit.x);
    }
}

static void
climb_from (Search *self, FrSurfacePoint start)
{
  FrSummit summit = { self->surface->dimensions };
  if (start.dist.type && fr_surface_locate (self->surface, &start, summit.x))
    climb (self, summit);
}

static gboolean
is_settled (const Search *self)
{
  const FrSurface *surface = self->surface;
  FrSurfacePoint point;

  if (!isfinite (self->best.height))
    return FALSE;
  if (surface->family->bend == 0)
    return TRUE;
  fr_surface_eval (surface, self->best.x, &point);
  /* A prior that disagrees with the record can make a maximum of its own. */
  if (surface->prior && (surface->prior->shape_sd > 0 || surface->prior->quantile_sd > 0))
    return FALSE;
  double mild = isinf (surface->family->regular_high) ? 2 * MILD_SHAPE : MILD_SHAPE;
  return surface->flood_count >= ENOUGH_FLOODS && fabs (surface->family->bend * point.dist.shape) < mild;
}

static double
depth (const double *x, gpointer surface)
{
  return -fr_surface_height (x, surface);
}

/* Intervals and other gauges can put a crease through the maximum, where Newton's method cannot settle. */
static void
climb_crease (Search *self)
{
  FrSummit summit = self->highest;
  double before = 0;

  for (int round = 0; round < 4 && (round == 0 || summit.height > before + 1e-7); round++)
    {
      before = summit.height;
      summit.height = -fr_minimise (depth, (gpointer) self->surface, summit.n, summit.x, 0.1, 1e-7);
    }
  climb (self, summit);
  if (isfinite (self->best.height) || self->spike != FR_END_NONE || summit.height > before + 1e-7)
    return;
  for (guint i = 0; i < summit.n; i++)
    {
      if (fabs (summit.x[i]) > 12)
        return;
      for (guint j = 0; j < summit.n; j++)
        summit.covariance[i][j] = NAN;
    }
  self->best = summit;
}

gboolean
fr_surface_maximise (const FrSurface *self, FrSummit *summit, FrEnd *spike)
{
  static const double starts[] = { -0.1, -0.4, 0.25, -0.8, 0.75 }; /* of k */
  Search search = { self, .best.height = -HUGE_VAL, .highest = { self->dimensions, .height = -HUGE_VAL } };
  double bend = self->family->bend;
  gboolean annual = !(self->sample->process_years > 0);

  if (annual || !self->family->standard)
    climb_from (&search, (FrSurfacePoint){ self->guess, NAN });
  for (gsize i = 0;
       self->family->standard && i < (bend != 0 ? G_N_ELEMENTS (starts) : 1) && !is_settled (&search); i++)
    climb_from (&search, span_floods (self, bend != 0 ? starts[i] / bend : 0));
  if (!isfinite (search.best.height) && isfinite (search.highest.height) && search.spike == FR_END_NONE)
    climb_crease (&search);

  gboolean found = isfinite (search.best.height);
  *summit = found ? search.best : search.highest;
  *spike = found ? FR_END_NONE : search.spike;
  if (found && fr_surface_is_on_floor (self, summit->x))
    summit->x[0] = 0;
  return found;
}

gboolean
fr_surface_maximise_censoring (FrSurface *self, FrSummit *summit)
{
  FrEnd spike;
  while (!fr_surface_maximise (self, summit, &spike))
    if (!(spike & ~self->censored) || !fr_surface_censor (self, self->censored | spike, NULL))
      return FALSE;
  return TRUE;
}
