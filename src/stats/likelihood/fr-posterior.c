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
#define SPIKE_GAP 1e-6   /* closer to the bound than any flow is measured */
#define SPIKE_SHARE 0.01
#define CONFLICT 3 /* standard deviations of a prior */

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

  model->ensemble = fr_ensemble_new (0);
  for (gsize i = 0; i < draws->size; i++)
    if (draws->weights[i] > NEGLIGIBLE)
      {
        draws->members[kept] = draws->members[i];
        draws->exponents[kept] = draws->exponents[i];
        draws->weights[kept++] = draws->weights[i];
      }
  model->ensemble->size = kept;
  model->ensemble->members = g_steal_pointer (&draws->members);
  model->ensemble->weights = g_steal_pointer (&draws->weights);
  model->exponents = has_exponent ? g_steal_pointer (&draws->exponents) : NULL;
  model->effective_size = draws->effective_size;
}

static double
posterior_sd (const FrEnsemble *ensemble, int parameter)
{
  double origin = ensemble->members->parameters[parameter], mean = 0, square = 0;
  for (gsize i = 0; i < ensemble->size; i++)
    {
      double offset = ensemble->members[i].parameters[parameter] - origin;
      mean += ensemble->weights[i] * offset;
      square += ensemble->weights[i] * offset * offset;
    }
  return sqrt (MAX (square - mean * mean, 0));
}

static void
warn_censored (FrModel *model, FrEnd end, gboolean sampled)
{
  const char *symbol = _ (model->recipe.type->symbol);

  if (end & FR_END_LOWER)
    fr_warn (model->warnings, "mode_censored",
             sampled
                 ? _ ("The posterior of %s rises without limit as the lower bound nears the smallest flood. "
                      "As the record has tied floods, the fit and the draws take it as “at most this large”.")
                 : _ ("The posterior of %s rises without limit as the lower bound nears the smallest flood. "
                      "The standard fit takes that flood as “at most this large”."),
             symbol);
  if (end & FR_END_UPPER)
    fr_warn (
        model->warnings, "mode_censored",
        sampled ? _ ("The posterior of %s rises without limit as the upper bound nears the largest flood. "
                     "As the record has tied floods, the fit and the draws take it as “at least this large”.")
                : _ ("The posterior of %s rises without limit as the upper bound nears the largest flood. "
                     "The standard fit takes that flood as “at least this large”."),
        symbol);
}

/* Sets the fit and samples the surface.  A spike at the bound has a finite mass, and is sampled as it is,
 * unless it is at one of the `tied` ends, where it may not. */
static gboolean
sample_surface (FrModel *model, FrSurface *surface, FrEnd tied, FrEnd *censored, FrDraws *draws, FrJob *job,
                GError **error)
{
  FrSummit summit;
  FrTrial mode;
  FrEnd spike;

  if (!fr_surface_maximise_censoring (surface, &summit))
    return fr_fail (
        error, FR_ERROR_FIT,
        _ ("The posterior of %s has no mode for this record: too few of its floods differ, or the "
           "prior contradicts them. Choose another distribution or prior."),
        _ (model->recipe.type->symbol));
  fr_surface_eval (surface, summit.x, &mode);
  model->fit.dist = mode.dist;
  model->fit.exponent = mode.exponent;
  *censored = surface->censored;
  if (*censored && !(*censored & tied) && !fr_surface_censor (surface, FR_END_NONE, error))
    return FALSE;

  summit = (FrSummit){ surface->dimensions };
  fr_surface_begin_sampling (surface, &mode);
  if (!fr_surface_locate (surface, &mode, summit.x) || !fr_newton_climb (fr_surface_height, surface, &summit))
    fr_surface_maximise (surface, &summit, &spike);
  return fr_importance_sample (surface, &summit, model->recipe.draws, model->recipe.seed, draws, job, error);
}

/* The tied end, if any, whose spike has drawn the sampler away from a regular mode. */
static FrEnd
find_tied_spike (const FrSurface *surface, const FrDraws *draws, FrEnd tied)
{
  double shares[FR_END_BOTH] = { 0 };
  FrEnd end;

  for (gsize i = 0; i < draws->size && tied && surface->family->bend != 0; i++)
    if (draws->weights[i] > 0
        && fr_surface_gap (surface, &(FrTrial){ draws->members[i], draws->exponents[i] }, &end) < SPIKE_GAP)
      shares[end] += draws->weights[i];
  return tied
         & ((shares[FR_END_LOWER] > SPIKE_SHARE ? FR_END_LOWER : 0)
            | (shares[FR_END_UPPER] > SPIKE_SHARE ? FR_END_UPPER : 0));
}

static gboolean
draw_posterior (FrModel *model, FrJob *job, GError **error)
{
  g_auto (FrSurface) surface = { 0 };
  g_auto (FrDraws) draws = { 0 };
  FrEnd censored = FR_END_NONE;

  if (!fr_surface_init (&surface, model->sample, model->recipe.type, &model->recipe.prior, FR_END_NONE,
                        error))
    return FALSE;
  FrEnd tied = (fr_likelihood_is_tied (surface.likelihood, FR_END_LOWER) ? FR_END_LOWER : 0)
               | (fr_likelihood_is_tied (surface.likelihood, FR_END_UPPER) ? FR_END_UPPER : 0);
  if (!sample_surface (model, &surface, tied, &censored, &draws, job, error))
    return FALSE;
  FrEnd spike = find_tied_spike (&surface, &draws, tied);
  if (spike
      && !(fr_surface_censor (&surface, censored | spike, error)
           && sample_surface (model, &surface, tied, &censored, &draws, job, error)))
    return FALSE;
  warn_censored (model, censored, surface.censored != FR_END_NONE);
  if (draws.effective_size < MIN (20, POOR_SHARE * model->recipe.draws))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The posterior of %s could not be sampled for this record: a few draws carry all the "
                       "weight. Use more draws, a prior on the shape, or another distribution."),
                    _ (model->recipe.type->symbol));
  keep_draws (model, &draws, surface.has_exponent);
  for (int i = 0; i < FR_PARAMETERS; i++)
    if (model->recipe.type->parameter_labels[i])
      model->fit.standard_errors[i] = posterior_sd (model->ensemble, i);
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
