#include "fr-prior.h"

#include "fr-family.h"
#include "fr-number.h"
#include "fr-text.h"

/* The likelihoods of the inverse Gaussian and of Birnbaum–Saunders level off as their spread grows, so a
 * flat prior must end somewhere for the posterior to exist. */
#define MAX_SPREAD 10
#define GEOPHYSICAL_LIMIT 0.5

static gboolean
is_geophysical (const FrPrior *self, const FrDistType *type)
{
  return self->geophysical && fr_family_of (type)->geophysical;
}

double
fr_prior_shape_limit (const FrPrior *self, const FrDistType *type)
{
  if (type->shape_limit == 0)
    return 0;
  double limit = self->shape_limit > 0 ? self->shape_limit : type->shape_limit;
  return is_geophysical (self, type) ? MIN (limit, GEOPHYSICAL_LIMIT) : limit;
}

static double
log_normal (double value, double mean, double sd)
{
  double z = (value - mean) / sd;
  return -z * z / 2;
}

static double
spread (const FrDist *dist)
{
  if (dist->type == &fr_dist_invgauss)
    return sqrt (dist->location / dist->scale);
  return dist->type == &fr_dist_birnbaum_saunders ? dist->shape : 0;
}

double
fr_prior_log_density (const FrPrior *self, const FrDist *dist)
{
  double limit = fr_prior_shape_limit (self, dist->type), k = dist->shape;

  if (!(dist->scale > 0) || !(limit > 0 ? fabs (k) < limit : spread (dist) < MAX_SPREAD))
    return -HUGE_VAL;
  double sum = self->flat_scale ? 0 : -log (dist->scale);
  if (limit > 0 && self->shape_sd > 0)
    sum += log_normal (k, self->shape_mean, self->shape_sd);
  if (is_geophysical (self, dist->type))
    sum += 5 * log (GEOPHYSICAL_LIMIT + k) + 8 * log (GEOPHYSICAL_LIMIT - k);
  if (self->quantile_sd > 0)
    sum += log_normal (fr_dist_quantile (dist, self->quantile_aep), self->quantile_mean, self->quantile_sd);
  return isnan (sum) ? -HUGE_VAL : sum;
}

void
fr_prior_check (const FrPrior *self, const FrDistType *type, FrWarnings *warnings)
{
  if (self->shape_sd > 0 && type->shape_limit == 0)
    fr_warn (warnings, "prior_ignored",
             _ ("%s has no shape k or skew, so the normal prior on the shape is not used."),
             _ (type->symbol));
  if (self->geophysical && !is_geophysical (self, type))
    fr_warn (warnings, "prior_ignored",
             _ ("The prior of Martins and Stedinger is for the shape of GEV, GLO and GPA, and is not used "
                "for %s."),
             _ (type->symbol));
}

static void
describe_shape (GString *text, const FrPrior *self, const FrDistType *type)
{
  double limit = fr_prior_shape_limit (self, type);
  gboolean skew = fr_family_of (type)->bend<0, normal = self->shape_sd> 0;

  if (limit == 0)
    {
      if (type == &fr_dist_invgauss)
        fr_text_append (text, _ ("It keeps the coefficient of variation below %d."), MAX_SPREAD);
      else if (type == &fr_dist_birnbaum_saunders)
        fr_text_append (text, _ ("It is flat in the shape, up to %d."), MAX_SPREAD);
      else if (type->parameter_labels[FR_SHAPE])
        fr_text_append (text, _ ("It is flat in the shape."));
      return;
    }
  if (normal)
    fr_text_append (
        text,
        skew ? _ ("The skew has a normal prior with mean %s and standard deviation %s, cut off at ±%s.")
             : _ ("The shape k (negative for a heavy tail) has a normal prior with mean %s and "
                  "standard deviation %s, cut off at ±%s."),
        FR_NUMBER (self->shape_mean), FR_NUMBER (self->shape_sd), FR_NUMBER (limit));
  if (is_geophysical (self, type))
    fr_text_append (text,
                    normal
                        ? _ ("That is multiplied by the beta prior of Martins and Stedinger (2000), with k "
                             "within ±%s.")
                        : _ ("The shape k (negative for a heavy tail) has the beta prior of Martins and "
                             "Stedinger (2000), centred on −0.1 and within ±%s."),
                    FR_NUMBER (limit));
  else if (!normal)
    fr_text_append (
        text, skew ? _ ("It is flat in the skew within ±%s.") : _ ("It is flat in the shape k within ±%s."),
        FR_NUMBER (limit));
}

char *
fr_prior_describe (const FrModel *model)
{
  const FrPrior *self = &model->recipe.prior;
  const FrDistType *type = model->recipe.type;
  const FrSample *sample = model->sample;
  GString *text = g_string_new (NULL);

  if (type->parameter_labels[FR_LOCATION])
    g_string_append (text, self->flat_scale
                               ? _ ("The prior is flat in the location and in the scale.")
                               : _ ("The prior is flat in the location and in the logarithm of the scale."));
  else
    g_string_append (text, self->flat_scale ? _ ("The prior is flat in the scale.")
                                            : _ ("The prior is flat in the logarithm of the scale."));
  describe_shape (text, self, type);
  if (self->quantile_sd > 0)
    {
      const char *mean = FR_AMOUNT (FR_NUMBER (self->quantile_mean), sample->unit),
                 *sd = FR_AMOUNT (FR_NUMBER (self->quantile_sd), sample->unit);
      fr_text_append (text,
                      _ ("The %s-year flood has a normal prior with mean %s and standard deviation %s."),
                      FR_NUMBER (1 / self->quantile_aep), mean, sd);
    }
  if (!isnan (model->fit.exponent) && sample->exponent_sd > 0)
    fr_text_append (text,
                    _ ("The exponent that scales flows by catchment area has a normal prior with mean %s and "
                       "standard deviation %s."),
                    FR_NUMBER (sample->exponent_mean), FR_NUMBER (sample->exponent_sd));
  else if (!isnan (model->fit.exponent))
    fr_text_append (text, _ ("The exponent that scales flows by catchment area is fixed at %s."),
                    FR_NUMBER (sample->exponent_mean));
  return g_string_free (text, FALSE);
}
