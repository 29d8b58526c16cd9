#include "fr-moment-fits.h"

#include "fr-number.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

#define FEWEST_FLOWS 4
#define LARGEST_LSKEWNESS (1 - 1e-9) /* 1, but for rounding: all the flows but one are equal */

GArray *
fr_moment_values (const FrSample *sample, const FrDistType *type, GError **error)
{
  g_autoptr (GArray) flows = fr_sample_gauged_flows (sample);
  double *values = (double *) flows->data;

  if (flows->len < FEWEST_FLOWS)
    {
      fr_fail (error, FR_ERROR_FIT, _ ("%s needs at least %d exact flows above zero, and the record has %u."),
               _ (type->symbol), FEWEST_FLOWS, flows->len);
      return NULL;
    }
  gsl_sort (values, 1, flows->len);
  if (values[0] == values[flows->len - 1])
    {
      fr_fail (error, FR_ERROR_FIT, _ ("The flows do not vary, so %s cannot be fitted to them."),
               _ (type->symbol));
      return NULL;
    }
  for (guint i = 0; type->logarithmic && i < flows->len; i++)
    values[i] = log10 (values[i]);
  return g_steal_pointer (&flows);
}

static gboolean
fit_lmoments (const FrSample *sample, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings G_GNUC_UNUSED,
              GError **error)
{
  g_autoptr (GArray) values = fr_moment_values (sample, recipe->type, error);
  if (!values)
    return FALSE;

  FrLmoments lmoments = fr_lmoments_sorted ((double *) values->data, values->len);
  if ((recipe->type->lkurtosis && fabs (lmoments.t3) > LARGEST_LSKEWNESS)
      || !fr_dist_from_lmoments (&fit->dist, recipe->type, &lmoments))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("No %s distribution has this record's L-moments (L-CV %s, L-skewness %s). Choose "
                       "another distribution."),
                    _ (recipe->type->symbol), FR_FIXED (lmoments.l2 / lmoments.l1, 3),
                    FR_FIXED (lmoments.t3, 3));
  fit->dist.rate = fr_sample_positive_share (sample);
  return TRUE;
}

static gboolean
is_pearson (const FrDistType *type)
{
  return type == &fr_dist_pe3 || type == &fr_dist_lp3;
}

/* With the bias factors of Bulletin 17B.  GSL's skew divides by n, and by the cube of the unbiased sd. */
static gboolean
fit_moments (const FrSample *sample, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings G_GNUC_UNUSED,
             GError **error)
{
  g_autoptr (GArray) values = fr_moment_values (sample, recipe->type, error);
  if (!values)
    return FALSE;

  const double *x = (double *) values->data;
  double n = values->len;
  fit->dist.location = gsl_stats_mean (x, 1, values->len);
  fit->dist.scale = gsl_stats_sd_m (x, 1, values->len, fit->dist.location);
  fit->dist.shape = gsl_stats_skew_m_sd (x, 1, values->len, fit->dist.location, fit->dist.scale) * n * n
                    / ((n - 1) * (n - 2));
  return TRUE;
}

const FrMethod fr_method_lmom = { .id = "lmom", .label = N_ ("L-moments"), .fit = fit_lmoments };
const FrMethod fr_method_mom = {
  .id = "mom", .label = N_ ("Moments"), .supports = is_pearson, .fit = fit_moments
};
