/* The parametric bootstrap: records simulated from the fit under the same perception thresholds, each
 * refitted by the same estimator. */
#include "fr-model.h"

static gboolean
draw (const FrModel *model, gconstpointer data G_GNUC_UNUSED, FrRandom *random, FrDist *member)
{
  g_autoptr (FrSample) sample = fr_sample_simulate (model->sample, &model->fit.dist, random);
  FrRecipe recipe = model->recipe;
  FrFit fit;

  /* Drawing again whenever a refit fails would leave out the most skewed records. */
  recipe.resampled = TRUE;
  /* A regional skew is an estimate too, and varies about the true one. */
  if (recipe.regional_skew_sd > 0)
    recipe.regional_skew = model->fit.dist.shape + recipe.regional_skew_sd * fr_random_normal (random);
  if (!fr_fit (sample, &recipe, &fit, NULL, NULL))
    return FALSE;
  *member = fit.dist;
  return TRUE;
}

static gboolean
draw_ensemble (FrModel *model, FrJob *job, GError **error)
{
  return fr_model_fill (model, draw, NULL, job, error);
}

const FrUncertainty fr_uncertainty_bootstrap = { .id = "bootstrap",
                                                 .label = N_ ("Parametric bootstrap"),
                                                 .draw = draw_ensemble };
