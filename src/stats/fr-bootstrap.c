/* The parametric bootstrap: records simulated from the fit under the same perception thresholds, each
 * refitted by the same estimator. */
#include "fr-family.h"
#include "fr-model.h"
#include "fr-number.h"

#define WILD_SHARE 0.01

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

/* Maximum likelihood is erratic on short records, and a few such refits decide the rare floods. */
static void
check_tails (FrModel *model)
{
  const FrEnsemble *ensemble = model->ensemble;
  double share = 0;

  for (gsize i = 0; i < ensemble->size && fr_family_of (model->recipe.type)->geophysical; i++)
    share += ensemble->members[i].shape <= -1 ? fr_ensemble_weight (ensemble, i) : 0;
  if (share > WILD_SHARE)
    fr_warn (
        model->warnings, "wild_refits",
        _ ("%s%% of the bootstrap's refits of %s have a tail so heavy that floods have no mean. They inflate "
           "the upper limits and the design flood. Bayesian inference is steadier on such a record."),
        FR_DIGITS (100 * share, 2), _ (model->recipe.type->symbol));
}

static gboolean
draw_ensemble (FrModel *model, FrJob *job, GError **error)
{
  if (!fr_model_fill (model, draw, NULL, job, error))
    return FALSE;
  check_tails (model);
  return TRUE;
}

const FrUncertainty fr_uncertainty_bootstrap = { .id = "bootstrap",
                                                 .label = N_ ("Parametric bootstrap"),
                                                 .draw = draw_ensemble };
