#include "fr-posterior.h"

#include "fr-importance.h"
#include "fr-number.h"
#include "fr-prior.h"
#include "fr-text.h"

#define POOR_SIZE 400    /* effective draws: fewer leave 20 outside each end of a 90% band */
#define POOR_SHARE 0.1   /* of the draws */
#define NEAR_LIMIT 0.9   /* of the shape's limit */
#define PRESSING 0.025   /* of the posterior, so near to it */
#define NEGLIGIBLE 1e-12 /* a weight */
#define CONFLICT 3       /* standard deviations of a prior */

static gboolean
is_poor (const FrModel *model)
{
  return model->effective_size < MAX (POOR_SIZE, POOR_SHARE * model->recipe.draws);
}

/* The share of the posterior that is next to the limit of the shape, on the side that has more. */
static double
share_at_limit (const FrModel *model, double *limit)
{
  const FrEnsemble *ensemble = model->ensemble;
  double shares[2] = { 0, 0 };

  *limit = fr_prior_shape_limit (&model->recipe.prior, model->recipe.type);
  for (gsize i = 0; i<ensemble->size && * limit> 0; i++)
    if (fabs (ensemble->members[i].shape) > NEAR_LIMIT * *limit)
      shares[ensemble->members[i].shape > 0] += fr_ensemble_weight (ensemble, i);
  *limit *= shares[1] > shares[0] ? 1 : -1;
  return MAX (shares[0], shares[1]);
}

static void
check_conflicts (FrModel *model)
{
  const FrPrior *prior = &model->recipe.prior;
  const FrDist *dist = &model->fit.dist;
  const FrSample *sample = model->sample;

  if (prior->shape_sd > 0 && dist->type->shape_limit > 0
      && fabs (dist->shape - prior->shape_mean) > CONFLICT * prior->shape_sd)
    fr_warn (model->warnings, "prior_conflict",
             _ ("The fitted shape, %s, is far from the mean of its prior, %s. Check the prior and its sign."),
             FR_DIGITS (dist->shape, 3), FR_NUMBER (prior->shape_mean));
  if (prior->quantile_sd > 0)
    {
      double flood = fr_dist_quantile (dist, prior->quantile_aep);
      if (fabs (flood - prior->quantile_mean) > CONFLICT * prior->quantile_sd)
        fr_warn (
            model->warnings, "prior_conflict",
            _ ("The fitted %s-year flood, %s, is far from the mean of its prior, %s. Check the prior and "
               "its unit."),
            FR_NUMBER (1 / prior->quantile_aep), FR_ESTIMATE (flood), FR_NUMBER (prior->quantile_mean));
    }
  if (model->exponents && fabs (model->fit.exponent - sample->exponent_mean) > CONFLICT * sample->exponent_sd)
    fr_warn (
        model->warnings, "prior_conflict",
        _ ("The fitted exponent of the area, %s, is far from the mean of its prior, %s. Check the gauges' "
           "areas and units, and that their catchments are alike."),
        FR_DIGITS (model->fit.exponent, 3), FR_NUMBER (sample->exponent_mean));
}

static void
diagnose (FrModel *model)
{
  const char *symbol = _ (model->recipe.type->symbol);
  double limit, share = share_at_limit (model, &limit);

  fr_prior_check (&model->recipe.prior, model->recipe.type, model->warnings);
  if (is_poor (model))
    fr_warn (
        model->warnings, "posterior_poor",
        _ ("The %s draws from the posterior of %s are worth only %s independent ones, so the band and the "
           "design flood are rough. Use more draws."),
        FR_FIXED (model->recipe.draws, 0), symbol, FR_FIXED (model->effective_size, 0));
  if (share > PRESSING)
    fr_warn (
        model->warnings, "shape_at_limit",
        _ ("The posterior of %s presses on the limit of its shape: %s%% of it lies within a tenth of %s. "
           "The results depend on that limit as well as on the record. Try a wider limit, a prior on the "
           "shape, or another distribution."),
        symbol, FR_FIXED (100 * share, 0), FR_NUMBER (limit));
  check_conflicts (model);
}

static void
keep_draws (FrModel *model, FrDraws *draws, gboolean has_exponent)
{
  gsize kept = 0;

  model->ensemble = fr_ensemble_new (draws->size);
  for (gsize i = 0; i < draws->size; i++)
    if (draws->weights[i] > NEGLIGIBLE)
      {
        model->ensemble->members[kept] = draws->members[i];
        draws->exponents[kept] = draws->exponents[i];
        draws->weights[kept++] = draws->weights[i];
      }
  model->ensemble->size = kept;
  model->ensemble->weights = g_steal_pointer (&draws->weights);
  model->exponents = has_exponent ? g_steal_pointer (&draws->exponents) : NULL;
  model->effective_size = draws->effective_size;
}

static void
set_fit (FrModel *model, const FrSurface *surface, const FrSummit *summit)
{
  FrPoint point;
  fr_surface_eval (surface, summit->x, &point);
  model->fit.dist = point.dist;
  model->fit.exponent = point.exponent;
}

static gboolean
init_surface (FrSurface *surface, const FrModel *model, FrEnd censored, GError **error)
{
  fr_surface_clear (surface);
  return fr_surface_init (surface, model->sample, model->recipe.type, &model->recipe.prior, censored, error);
}

static void
warn_censored (FrModel *model, FrEnd end, gboolean sampled)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_string_printf (
      text,
      end == FR_END_LOWER
          ? _ ("The posterior density of %s rises without limit as the lower bound nears the smallest "
               "flood. For the standard fit, that flood is taken as “at most this large”.")
          : _ ("The posterior density of %s rises without limit as the upper bound nears the largest "
               "flood. For the standard fit, that flood is taken as “at least this large”."),
      _ (model->recipe.type->symbol));
  if (sampled)
    fr_text_append (text, "%s", _ ("It occurs more than once, so the draws take it in the same way."));
  fr_warn (model->warnings, "mode_censored", "%s", text->str);
}

/* Sets the fit, and leaves in `surface` the posterior to be sampled.  A spike at the bound has a finite mass,
 * and is sampled as it is, unless tied flows multiply it. */
static gboolean
find_mode (FrModel *model, FrSurface *surface, GError **error)
{
  FrSummit summit;
  FrEnd spike, other;

  if (!init_surface (surface, model, FR_END_NONE, error))
    return FALSE;
  if (fr_surface_maximise (surface, &summit, &spike))
    {
      set_fit (model, surface, &summit);
      return TRUE;
    }

  gboolean tied = spike != FR_END_NONE && fr_likelihood_is_tied (surface->likelihood, spike);
  if (spike == FR_END_NONE || !init_surface (surface, model, spike, NULL)
      || !fr_surface_maximise (surface, &summit, &other))
    return fr_fail (
        error, FR_ERROR_FIT,
        _ ("The posterior of %s has no mode for this record: too few of its floods differ, or the "
           "prior contradicts them. Choose another distribution or prior."),
        _ (model->recipe.type->symbol));
  set_fit (model, surface, &summit);
  warn_censored (model, spike, tied);
  return tied || init_surface (surface, model, FR_END_NONE, error);
}

static gboolean
draw_posterior (FrModel *model, FrJob *job, GError **error)
{
  g_auto (FrSurface) surface = { 0 };
  g_auto (FrDraws) draws = { 0 };

  if (!find_mode (model, &surface, error))
    return FALSE;

  FrSummit centre = { surface.dimensions };
  FrEnd spike;
  surface.sampling = TRUE;
  if (!fr_surface_locate (&surface, &(FrPoint){ model->fit.dist, model->fit.exponent }, centre.x)
      || !fr_newton_climb (fr_surface_height, &surface, &centre))
    fr_surface_maximise (&surface, &centre, &spike);
  if (!fr_importance_sample (&surface, &centre, model->recipe.draws, model->recipe.seed, &draws, job, error))
    return FALSE;
  if (draws.effective_size < MIN (20, POOR_SHARE * model->recipe.draws))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The posterior of %s could not be sampled for this record: a few draws carry all the "
                       "weight. Use more draws, a prior on the shape, or another distribution."),
                    _ (model->recipe.type->symbol));
  keep_draws (model, &draws, surface.has_exponent);
  diagnose (model);
  return TRUE;
}

const FrUncertainty fr_uncertainty_bayes = {
  .id = "bayes", .label = N_ ("Bayesian inference"), .own_fit = TRUE, .draw = draw_posterior
};

char *
fr_posterior_describe (const FrModel *model)
{
  GString *text = g_string_new (NULL);
  double limit, share = share_at_limit (model, &limit);

  g_string_printf (
      text,
      _ ("The posterior was sampled by adaptive importance sampling, which needs no chains and no "
         "burn-in. Its %s weighted draws are worth %s independent ones (the effective sample size)."),
      FR_FIXED (model->recipe.draws, 0), FR_FIXED (model->effective_size, 0));
  fr_text_append (text, "%s",
                  is_poor (model) ? _ ("That is too few: another seed may give a visibly different band.")
                                  : _ ("That is enough for the band to be stable."));
  if (share > PRESSING)
    fr_text_append (text, _ ("The prior's limit on the shape, %s, affects the result."), FR_NUMBER (limit));
  else if (limit != 0)
    fr_text_append (text, "%s", _ ("The posterior stays clear of the prior's limits on the shape."));
  return g_string_free (text, FALSE);
}
