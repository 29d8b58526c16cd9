/* What the user must know about a posterior. */
#include "fr-number.h"
#include "fr-posterior.h"
#include "fr-prior.h"
#include "fr-surface.h"
#include "fr-text.h"

#define POOR_SIZE 400  /* effective draws: this many leave 20 outside each end of a 90% band */
#define POOR_SHARE 0.1 /* of the draws */
#define NEAR_LIMIT 0.9 /* of the shape's limit */
#define PRESSING 0.025 /* of the posterior, so near to it */
#define CONFLICT 3     /* standard deviations */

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

/* The height of the mode under `prior`, with the floods censored as for the fit; NaN if there is none. */
static double
mode_height (const FrModel *model, const FrPrior *prior, FrEnd censored)
{
  g_auto (FrSurface) surface = { 0 };
  FrSummit summit;
  FrEnd spike;
  gboolean found = fr_surface_init (&surface, model->sample, model->recipe.type, prior, censored, NULL)
                   && fr_surface_maximise (&surface, &summit, &spike);
  return found ? summit.height : (double) NAN;
}

/* Twice the fall in the mode's height that a normal prior causes is the square of its distance from what the
 * record says, in their joint standard deviations. */
static void
check_conflicts (FrModel *model, FrEnd censored)
{
  const FrPrior *prior = &model->recipe.prior;
  const FrSample *sample = model->sample;
  const char *symbol = _ (model->recipe.type->symbol);
  FrPrior plain = { prior->flat_scale, prior->shape_limit, .geophysical = prior->geophysical };
  FrPrior on_shape = plain, on_flood = *prior;

  on_shape.shape_mean = prior->shape_mean;
  on_shape.shape_sd = prior->shape_sd;
  on_flood.shape_sd = 0;
  if (prior->shape_sd > 0 || prior->quantile_sd > 0)
    {
      double least = mode_height (model, &plain, censored) - CONFLICT * CONFLICT / 2.0;
      if (prior->shape_sd > 0 && mode_height (model, &on_shape, censored) < least)
        fr_warn (model->warnings, "prior_conflict",
                 _ ("The prior on the shape of %s disagrees with the record by more than three standard "
                    "deviations. "
                    "Check it, and its sign."),
                 symbol);
      if (prior->quantile_sd > 0 && mode_height (model, &on_flood, censored) < least)
        fr_warn (model->warnings, "prior_conflict",
                 _ ("Under %s, the prior on the %s-year flood disagrees with the record by more than three "
                    "standard "
                    "deviations. Check it, and its unit."),
                 symbol, FR_NUMBER (1 / prior->quantile_aep));
    }
  if (model->exponents && fabs (model->fit.exponent - sample->exponent_mean) > CONFLICT * sample->exponent_sd)
    fr_warn (
        model->warnings, "prior_conflict",
        _ ("The fitted exponent of the area, %s, is far from the mean of its prior, %s. Check the gauges' "
           "areas and units, and that their catchments are alike."),
        FR_DIGITS (model->fit.exponent, 3), FR_NUMBER (sample->exponent_mean));
}

void
fr_posterior_diagnose (FrModel *model, FrEnd censored)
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
  check_conflicts (model, censored);
}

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
