#include "fr-criteria.h"

#include "fr-likelihood.h"

FrCriteria
fr_criteria (double log_likelihood, guint parameters, double n)
{
  double p = parameters, aic = 2 * p - 2 * log_likelihood;
  return (FrCriteria){ aic, n > p + 1 ? aic + 2 * p * (p + 1) / (n - p - 1) : (double) NAN,
                       p * log (n) - 2 * log_likelihood };
}

FrCriteria
fr_criteria_of_fit (const FrSample *sample, const FrFit *fit)
{
  double log_likelihood = fit->log_likelihood, n = 0;

  if (isnan (log_likelihood))
    log_likelihood = fr_log_likelihood (sample, &fit->dist, fit->exponent);
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (year->low != 0 || !year->historic)
        n += year->years;
    }
  for (guint g = 0; g < sample->gauges->len; g++)
    n += g_array_index (sample->gauges, FrGauge, g).flows->len;
  return fr_criteria (log_likelihood, fr_dist_type_count_parameters (fit->dist.type), n);
}

gboolean
fr_akaike_weights (const double *criteria, gsize count, double *weights)
{
  double least = HUGE_VAL, total = 0;

  for (gsize i = 0; i < count; i++)
    if (isfinite (criteria[i]))
      least = MIN (least, criteria[i]);
  for (gsize i = 0; i < count; i++)
    {
      weights[i] = isfinite (criteria[i]) ? exp ((least - criteria[i]) / 2) : 0;
      total += weights[i];
    }
  for (gsize i = 0; i < count && total > 0; i++)
    weights[i] /= total;
  return total > 0;
}
