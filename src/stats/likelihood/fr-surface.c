#include "fr-surface.h"

#include "dist/fr-reduced.h"
#include "fr-prior.h"

/* 1 - k z may be as small as exp(-this).  Nearer the bound, a double no longer holds the gap. */
#define MAX_DEPTH 18

static gboolean
is_scaled (const FrSample *sample)
{
  gboolean scaled = sample->area_ratio != 1;
  for (guint g = 0; g < sample->gauges->len; g++)
    scaled |= g_array_index (sample->gauges, FrGauge, g).area_ratio != 1;
  return scaled;
}

static void
find_span (const FrSurface *self, double exponent, double *lowest, double *highest)
{
  fr_likelihood_get_span (self->likelihood, exponent, lowest, highest);
  *lowest = fr_family_axis (self->family, *lowest);
  *highest = fr_family_axis (self->family, *highest);
}

static void
guess_by_lmoments (FrSurface *self, GArray *floods)
{
  double *values = (double *) floods->data;
  for (guint i = 0; self->type->logarithmic && i < floods->len; i++)
    values[i] = log10 (values[i]);
  FrLmoments lmoments = fr_lmoments (values, floods->len);
  if (!fr_dist_from_lmoments (&self->guess, self->type, &lmoments))
    self->guess.type = NULL;
}

gboolean
fr_surface_init (FrSurface *self, const FrSample *sample, const FrDistType *type, const FrPrior *prior,
                 FrEnd censored, GError **error)
{
  guint parameters = fr_dist_type_count_parameters (type);

  *self =
      (FrSurface){ sample, type,    fr_family_of (type), fr_likelihood_new_censored (sample, type, censored),
                   prior,  censored };
  self->shape_limit = prior ? fr_prior_shape_limit (prior, type) : 0;
  self->rate = fr_sample_positive_share (sample);
  self->has_exponent = is_scaled (sample) && sample->exponent_sd > 0;
  self->dimensions = parameters + (self->has_exponent ? 1 : 0);

  g_autoptr (GArray) floods = fr_likelihood_floods (self->likelihood, sample->exponent_mean);
  self->flood_count = floods->len;
  if (floods->len + (censored == FR_END_BOTH ? 2 : censored != FR_END_NONE) <= parameters)
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("%s needs at least %u floods of known size, not counting zero or censored flows. The "
                       "record has %u."),
                    _ (type->symbol), parameters + 1, floods->len);

  find_span (self, sample->exponent_mean, &self->lowest, &self->highest);
  if (!isfinite (self->highest - self->lowest)
      || (type->positive && !self->family->standard && self->lowest <= 0))
    return fr_fail (error, FR_ERROR_FIT, _ ("%s can be fitted only to finite, positive flows."),
                    _ (type->symbol));
  if (!(self->highest - self->lowest > 1e-9 * fabs (self->highest)))
    return fr_fail (error, FR_ERROR_FIT, _ ("The floods do not vary, so no distribution fits them."));
  guess_by_lmoments (self, floods);
  if (!self->guess.type && !self->family->standard)
    return fr_fail (error, FR_ERROR_FIT, _ ("No %s distribution has the spread of these floods."),
                    _ (type->symbol));
  return TRUE;
}

gboolean
fr_surface_censor (FrSurface *self, FrEnd censored, GError **error)
{
  fr_surface_clear (self);
  return fr_surface_init (self, self->sample, self->type, self->prior, censored, error);
}

void
fr_surface_clear (FrSurface *self)
{
  g_clear_pointer (&self->likelihood, fr_likelihood_free);
}

/* Sets the parameters; minus infinity if they cannot be held. */
static double
place_searched (const FrSurface *self, const double *x, double lowest, double highest, FrDist *dist)
{
  double limit = self->shape_limit, low = self->family->floored ? x[0] * x[0] : x[0], high = low + exp (x[1]);

  if (self->family->bend != 0)
    dist->shape = limit > 0 ? limit * (1 - 1e-12) * sin (x[2] / limit) : x[2];
  double k = self->family->bend * dist->shape;
  if (MAX (k * low, k * high) > MAX_DEPTH)
    return -HUGE_VAL;
  double z_low = fr_stretch (k, low);
  dist->scale = (highest - lowest) / (fr_stretch (k, high) - z_low);
  dist->location = lowest - dist->scale * z_low;
  return 0;
}

static double
pivot (const FrSurface *self, double lowest, double highest)
{
  return self->family->floored ? lowest : lowest + self->pivot * (highest - lowest);
}

/* Sets the parameters, and returns the logarithm of the Jacobian.  With a and b the standardised distances
 * to the lowest and the highest flood, and L the limit of k, the third coordinate is the logarithm of
 * (1 + k a)(L + k) / ((1 - k b)(L - k)), which is a quadratic equation for k. */
static double
place_sampled (const FrSurface *self, const double *x, double lowest, double highest, FrDist *dist)
{
  double z = self->family->floored ? exp (x[0]) : x[0], jacobian = self->family->floored ? z : 1;

  dist->scale = (self->highest - self->lowest) * exp (x[1]);
  dist->location = pivot (self, lowest, highest) - dist->scale * z;
  if (self->family->bend == 0)
    return 2 * x[1];

  double a = MAX (dist->location - lowest, 0) / dist->scale,
         b = MAX (highest - dist->location, 0) / dist->scale;
  double limit = self->shape_limit * fabs (self->family->bend), odds = exp (x[2]);
  double linear = 1 + a * limit + odds * (1 + b * limit), constant = limit * (1 - odds);
  double k = -2 * constant / (linear + sqrt (linear * linear - 4 * (a - odds * b) * constant));
  dist->shape = k / self->family->bend;
  return 2 * x[1]
         + log (jacobian / (a / (1 + k * a) + b / (1 - k * b) + 2 * limit / (limit * limit - k * k)));
}

static double
place_standard (const FrSurface *self, const double *x, FrSurfacePoint *point)
{
  double lowest = self->lowest, highest = self->highest;
  if (self->has_exponent)
    find_span (self, point->exponent, &lowest, &highest);
  return (self->sampling ? place_sampled : place_searched) (self, x, lowest, highest, &point->dist);
}

static double
place_positive (const FrSurface *self, const double *x, FrDist *dist)
{
  double log_jacobian = 0;
  for (int i = 0; i < FR_PARAMETERS; i++)
    if (self->type->parameter_labels[i])
      {
        dist->parameters[i] = self->guess.parameters[i] * exp (*x);
        log_jacobian += *x++;
      }
  return self->sampling ? log_jacobian : 0;
}

double
fr_surface_eval (const FrSurface *self, const double *x, FrSurfacePoint *point)
{
  const FrSample *sample = self->sample;
  double deviate = self->has_exponent ? x[self->dimensions - 1] : 0;

  point->dist = (FrDist){ .type = self->type, .rate = self->rate };
  point->exponent = is_scaled (sample) ? sample->exponent_mean + deviate * sample->exponent_sd : (double) NAN;

  double height =
      self->family->standard ? place_standard (self, x, point) : place_positive (self, x, &point->dist);
  if (isfinite (height) && self->prior)
    height += fr_prior_log_density (self->prior, &point->dist);
  if (!isfinite (height))
    return -HUGE_VAL;
  return height - deviate * deviate / 2
         + fr_likelihood_eval (self->likelihood, &point->dist, point->exponent);
}

double
fr_surface_height (const double *x, gpointer surface)
{
  FrSurfacePoint point;
  return fr_surface_eval (surface, x, &point);
}

static void
locate_searched (const FrSurface *self, const FrDist *dist, double lowest, double highest, double *x)
{
  FrDist bent = fr_dist_make (self->type, dist->location, dist->scale, self->family->bend * dist->shape);
  double low = fr_reduce (&bent, lowest), limit = self->shape_limit;

  if (self->family->floored)
    low = MAX (low, 0.5 / self->flood_count);
  x[0] = self->family->floored ? sqrt (low) : low;
  x[1] = log (fr_reduce (&bent, highest) - low);
  if (self->family->bend != 0)
    x[2] = limit > 0 ? limit * asin (CLAMP (dist->shape / limit, -0.95, 0.95)) : dist->shape;
}

static void
locate_sampled (const FrSurface *self, const FrDist *dist, double lowest, double highest, double *x)
{
  double z = (pivot (self, lowest, highest) - dist->location) / dist->scale;
  double a = MAX (dist->location - lowest, 0) / dist->scale,
         b = MAX (highest - dist->location, 0) / dist->scale;
  double limit = self->shape_limit * fabs (self->family->bend);
  double k = CLAMP (self->family->bend * dist->shape, -0.95 * limit, 0.95 * limit);

  x[0] = self->family->floored ? log (MAX (z, 0.5 / self->flood_count)) : z;
  x[1] = log (dist->scale / (self->highest - self->lowest));
  if (self->family->bend != 0)
    x[2] = log (MAX (1 + k * a, 1e-4) * (limit + k) / (MAX (1 - k * b, 1e-4) * (limit - k)));
}

static gboolean
locate_standard (const FrSurface *self, const FrSurfacePoint *point, double *x)
{
  double lowest = self->lowest, highest = self->highest;
  if (self->has_exponent && !isnan (point->exponent))
    find_span (self, point->exponent, &lowest, &highest);
  (self->sampling ? locate_sampled : locate_searched) (self, &point->dist, lowest, highest, x);
  return isfinite (x[0] + x[1]);
}

double
fr_surface_gap (const FrSurface *self, const FrSurfacePoint *point, FrEnd *end)
{
  double k = self->family->bend * point->dist.shape, lowest = self->lowest, highest = self->highest;
  if (self->has_exponent)
    find_span (self, point->exponent, &lowest, &highest);
  *end = k > 0 ? FR_END_UPPER : FR_END_LOWER;
  return 1 - k * ((k > 0 ? highest : lowest) - point->dist.location) / point->dist.scale;
}

/* The nearer the bound is to a flood, the better that flood's z is known, and the nearer to it is the pivot.
 */
void
fr_surface_begin_sampling (FrSurface *self, const FrSurfacePoint *mode)
{
  FrEnd end;
  double gap = fmin (fr_surface_gap (self, mode, &end), 1);
  self->sampling = TRUE;
  self->pivot = gap * (mode->dist.location - self->lowest) / (self->highest - self->lowest)
                + (end == FR_END_UPPER ? 1 - gap : 0);
}

gboolean
fr_surface_locate (const FrSurface *self, const FrSurfacePoint *point, double *x)
{
  if (self->has_exponent)
    x[self->dimensions - 1] =
        isnan (point->exponent) ? 0
                                : (point->exponent - self->sample->exponent_mean) / self->sample->exponent_sd;
  if (self->family->standard)
    return locate_standard (self, point, x);
  for (int i = 0; i < FR_PARAMETERS; i++)
    if (self->type->parameter_labels[i])
      *x++ = log (point->dist.parameters[i] / self->guess.parameters[i]);
  return TRUE;
}

gboolean
fr_surface_is_on_floor (const FrSurface *self, const double *x)
{
  return self->family->floored && !self->sampling && fabs (x[0]) < 1e-4;
}
