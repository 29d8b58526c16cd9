#include "fr-surface.h"

#include "dist/fr-reduced.h"
#include "fr-prior.h"

/* 1 - k z may be as small as exp(-this).  Nearer the bound, a double no longer holds the gap. */
#define SAMPLED_DEPTH 30
#define SEARCHED_DEPTH 18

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

  *self = (FrSurface){ sample, type, fr_family_of (type), fr_likelihood_new_censored (sample, type, censored),
                       prior };
  self->shape_limit = prior ? fr_prior_shape_limit (prior, type) : 0;
  self->rate = fr_sample_positive_share (sample);
  self->has_exponent = is_scaled (sample) && sample->exponent_sd > 0;
  self->dimensions = parameters + (self->has_exponent ? 1 : 0);

  g_autoptr (GArray) floods = fr_likelihood_floods (self->likelihood, sample->exponent_mean);
  self->flood_count = floods->len;
  if (floods->len <= parameters)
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

void
fr_surface_clear (FrSurface *self)
{
  g_clear_pointer (&self->likelihood, fr_likelihood_free);
}

/* Multiplies `jacobian` by the derivative. */
static double
shape_at (const FrSurface *self, double x, double *jacobian)
{
  double limit = self->shape_limit;
  if (limit == 0)
    return x;
  if (!self->sampling)
    return limit * (1 - 1e-12) * sin (x / limit);
  double share = 1 - 2 / (1 + exp (2 * x / limit));
  *jacobian *= 1 - share * share;
  return limit * share;
}

/* Sets the parameters, and returns the logarithm of the Jacobian: minus infinity if they cannot be held. */
static double
place_standard (const FrSurface *self, const double *x, FrPoint *point)
{
  FrDist *dist = &point->dist;
  double lowest = self->lowest, highest = self->highest, jacobian = 1, low = x[0];

  if (self->has_exponent)
    find_span (self, point->exponent, &lowest, &highest);
  if (self->family->bend != 0)
    dist->shape = shape_at (self, x[2], &jacobian);
  if (self->family->floored)
    {
      low = self->sampling ? exp (x[0]) : x[0] * x[0];
      jacobian *= low;
    }

  double k = self->family->bend * dist->shape, width = exp (x[1]), high = low + width;
  if (MAX (k * low, k * high) > (self->sampling ? SAMPLED_DEPTH : SEARCHED_DEPTH))
    return -HUGE_VAL;
  double z_low = fr_stretch (k, low), range = fr_stretch (k, high) - z_low;
  dist->scale = (highest - lowest) / range;
  dist->location = lowest - dist->scale * z_low;
  if (!self->sampling)
    return 0;
  return log (jacobian * dist->scale / range * dist->scale) + x[1] - k * (low + high);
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
fr_surface_eval (const FrSurface *self, const double *x, FrPoint *point)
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
  FrPoint point;
  return fr_surface_eval (surface, x, &point);
}

static gboolean
locate_standard (const FrSurface *self, const FrPoint *point, double *x)
{
  const FrDist *dist = &point->dist;
  FrDist bent = fr_dist_make (self->type, dist->location, dist->scale, self->family->bend * dist->shape);
  double lowest = self->lowest, highest = self->highest, limit = self->shape_limit;

  if (self->has_exponent && !isnan (point->exponent))
    find_span (self, point->exponent, &lowest, &highest);
  double low = fr_reduce (&bent, lowest), high = fr_reduce (&bent, highest);
  if (self->family->floored)
    low = MAX (low, 0.5 / self->flood_count);
  x[0] = !self->family->floored ? low : self->sampling ? log (low) : sqrt (low);
  x[1] = log (high - low);
  if (self->family->bend != 0)
    {
      double share = limit > 0 ? CLAMP (dist->shape / limit, -0.95, 0.95) : 0;
      x[2] = limit > 0 ? limit * (self->sampling ? atanh (share) : asin (share)) : dist->shape;
    }
  return isfinite (x[0] + x[1]);
}

gboolean
fr_surface_locate (const FrSurface *self, const FrPoint *point, double *x)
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
