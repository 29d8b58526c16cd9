/* The parameter draws of Botto et al. (2014), with the sampling formulas of Viglione (2007). */
#include "fr-moment-fits.h"
#include "fr-number.h"

#include <gsl/gsl_statistics.h>

#define LARGEST_LSKEWNESS 0.95
#define TRUSTED_LSKEWNESS 0.4 /* near 0.5 the formulas can halve the true spread of the L-CV */

typedef struct
{
  FrLmoments centre;
  double mean_sd, spread_cv, skew_sd, correlation, independence;
} Sampling;

static gboolean
draw (const FrModel *model, gconstpointer data, FrRandom *random, FrDist *member)
{
  const Sampling *sampling = data;
  const FrDistType *type = model->recipe.type;
  FrLmoments drawn = sampling->centre;

  drawn.l1 += sampling->mean_sd * fr_random_normal (random);
  double z = fr_random_normal (random);
  drawn.l2 *= 1 + sampling->spread_cv * z;
  drawn.t3 +=
      sampling->skew_sd * (sampling->correlation * z + sampling->independence * fr_random_normal (random));

  /* The L-CV of logarithms depends on the unit of flow, so there l2 itself is drawn. */
  if (!type->logarithmic)
    drawn.l2 *= fmax (drawn.l1, 0) / sampling->centre.l1;
  if ((type->lkurtosis && fabs (drawn.t3) >= LARGEST_LSKEWNESS)
      || !fr_dist_from_lmoments (member, type, &drawn))
    return FALSE;
  member->rate = model->fit.dist.rate;
  return TRUE;
}

static gboolean
draw_ensemble (FrModel *model, FrJob *job, GError **error)
{
  const FrRecipe *recipe = &model->recipe;
  if (recipe->method != &fr_method_lmom)
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("L-moment draws need a fit by L-moments. Choose that method, or the bootstrap."));

  g_autoptr (GArray) values = fr_moment_values (model->sample, recipe->type, error);
  if (!values)
    return FALSE;

  FrLmoments centre = fr_lmoments_sorted ((double *) values->data, values->len);
  double root_n =
      sqrt (recipe->record_length > 0 ? recipe->record_length * model->fit.dist.rate : values->len);
  Sampling sampling = {
    .centre = centre,
    .mean_sd = gsl_stats_sd ((double *) values->data, 1, values->len) / root_n,
    .spread_cv = 0.9 / root_n,
    .skew_sd = (0.45 + 0.6 * fabs (centre.t3)) / root_n,
    .correlation = tanh (2.5 * centre.t3),
    .independence = 1 / cosh (2.5 * centre.t3),
  };
  if (centre.t3 > TRUSTED_LSKEWNESS)
    fr_warn (model->warnings, "high_lskewness",
             _ ("The L-skewness is %s. Above 0.4, L-moment draws understate the uncertainty: Bayesian "
                "inference is safer."),
             FR_FIXED (centre.t3, 2));
  return fr_model_fill (model, draw, &sampling, job, error);
}

const FrUncertainty fr_uncertainty_lmom = { .id = "lmom",
                                            .label = N_ ("L-moment draws"),
                                            .draw = draw_ensemble };
