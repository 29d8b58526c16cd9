#include "fr-posterior.h"

#include "fr-importance.h"

#define NEGLIGIBLE 1e-12 /* a weight */
#define STUMBLED 0.1     /* the share of effective draws, below which the sampler has not settled */
#define SPIKE_GAP 1e-6   /* closer to the bound than any flow is measured */
#define SPIKE_SHARE 0.01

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
  FrSurfacePoint mode;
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
  /* A sampler that has only just found the spike has a few heavy draws on its slope. */
  gboolean stumbled = surface->family->bend < 0 && draws->effective_size < STUMBLED * (double) draws->size;
  double gap = stumbled ? 0.1 : SPIKE_GAP;

  for (gsize i = 0; i < draws->size && tied && surface->family->bend != 0; i++)
    if (draws->weights[i] > 0
        && fr_surface_gap (surface, &(FrSurfacePoint){ draws->members[i], draws->exponents[i] }, &end) < gap)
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
  if (draws.effective_size < MIN (20, STUMBLED * model->recipe.draws))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The posterior of %s could not be sampled for this record: a few draws carry all the "
                       "weight. Use more draws, a prior on the shape, or another distribution."),
                    _ (model->recipe.type->symbol));
  keep_draws (model, &draws, surface.has_exponent);
  for (int i = 0; i < FR_PARAMETERS; i++)
    if (model->recipe.type->parameter_labels[i])
      model->fit.standard_errors[i] = posterior_sd (model->ensemble, i);
  fr_posterior_diagnose (model, censored);
  return TRUE;
}

const FrUncertainty fr_uncertainty_bayes = {
  .id = "bayes", .label = N_ ("Bayesian inference"), .own_fit = TRUE, .draw = draw_posterior
};
