/* Maximum likelihood.  Several families have a likelihood that rises without limit as their bound meets a
 * flood, so the estimate is the highest local maximum, as is usual. */
#include "fr-number.h"
#include "fr-surface.h"
#include "fr-text.h"

#include <string.h>

/* From the observed information, carried from the surface's coordinates to the parameters. */
static void
set_standard_errors (const FrSurface *surface, const FrSummit *summit, FrFit *fit)
{
  double slopes[FR_PARAMETERS][FR_DIMENSIONS];

  for (guint j = 0; j < summit->n; j++)
    {
      const double step = 1e-5;
      double x[FR_DIMENSIONS];
      FrSurfacePoint up, down;
      memcpy (x, summit->x, sizeof x);
      x[j] = summit->x[j] + step;
      fr_surface_eval (surface, x, &up);
      x[j] = summit->x[j] - step;
      fr_surface_eval (surface, x, &down);
      for (int i = 0; i < FR_PARAMETERS; i++)
        slopes[i][j] = (up.dist.parameters[i] - down.dist.parameters[i]) / (2 * step);
    }
  for (int i = 0; i < FR_PARAMETERS; i++)
    {
      double variance = 0;
      for (guint j = 0; j < summit->n; j++)
        for (guint k = 0; k < summit->n; k++)
          variance += slopes[i][j] * summit->covariance[j][k] * slopes[i][k];
      fit->standard_errors[i] = surface->type->parameter_labels[i] ? sqrt (variance) : (double) NAN;
    }
  /* The smallest of n flows lies about scale/n above the bound. */
  if (fr_surface_is_on_floor (surface, summit->x))
    fit->standard_errors[FR_LOCATION] =
        hypot (fit->standard_errors[FR_LOCATION], fit->dist.scale / surface->flood_count);
}

static void
warn_if_irregular (const FrSurface *surface, const FrSummit *summit, const FrDist *dist, FrWarnings *warnings)
{
  const char *symbol = _ (dist->type->symbol);

  if (fr_surface_is_on_floor (surface, summit->x))
    fr_warn (warnings, "mle_on_edge",
             _ ("The likelihood of %s has no regular maximum: it is greatest with the lower bound on the "
                "smallest flood, and the fit puts it there."),
             symbol);
  if (dist->shape <= surface->family->regular_low || dist->shape >= surface->family->regular_high
      || isnan (summit->covariance[0][0]))
    fr_warn (warnings, "mle_irregular",
             _ ("With a shape of %s, the likelihood of %s is not regular at the distribution's bound, so the "
                "standard errors of its parameters are unreliable."),
             FR_DIGITS (dist->shape, 3), symbol);
  if (surface->family->geophysical && dist->shape <= -1)
    fr_warn (
        warnings, "mle_no_mean",
        _ ("Maximum likelihood gives %s a shape of %s, a tail so heavy that floods have no mean. Its rare "
           "floods are not credible: use Bayesian inference, or another distribution."),
        symbol, FR_DIGITS (dist->shape, 3));
}

static gboolean
fail_without_maximum (const FrRecipe *recipe, FrEnd spike, GError **error)
{
  if (!error)
    return FALSE;

  g_autoptr (GString) text = g_string_new (NULL);
  fr_text_append (text,
                  spike == FR_END_LOWER   ? _ ("The likelihood of %s has no regular maximum for this record: "
                                                 "it keeps rising as the lower bound nears the smallest flood.")
                  : spike == FR_END_UPPER ? _ ("The likelihood of %s has no regular maximum for this record: "
                                               "it keeps rising as the upper bound nears the largest flood.")
                                          : _ ("The likelihood of %s has no regular maximum for this record: "
                                               "it keeps rising as the parameters grow extreme."),
                  _ (recipe->type->symbol));
  if (!recipe->method_fixed)
    fr_text_append (text, _ ("Use L-moments, Bayesian inference or another distribution."));
  return fr_fail (error, FR_ERROR_FIT, "%s", text->str);
}

static gboolean
fit_mle (const FrSample *sample, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings, GError **error)
{
  g_auto (FrSurface) surface = { 0 };
  FrSummit summit;
  FrSurfacePoint point;
  FrEnd spike = FR_END_NONE;

  if (!fr_surface_init (&surface, sample, recipe->type, NULL, FR_END_NONE, error))
    return FALSE;
  if (!(recipe->resampled ? fr_surface_maximise_censoring (&surface, &summit)
                          : fr_surface_maximise (&surface, &summit, &spike)))
    return fail_without_maximum (recipe, spike, error);

  fr_surface_eval (&surface, summit.x, &point);
  fit->dist = point.dist;
  fit->exponent = point.exponent;
  fit->log_likelihood = fr_likelihood_eval (surface.likelihood, &point.dist, point.exponent);
  set_standard_errors (&surface, &summit, fit);
  if (warnings)
    warn_if_irregular (&surface, &summit, &fit->dist, warnings);
  return TRUE;
}

const FrMethod fr_method_mle = {
  .id = "mle", .label = N_ ("Maximum likelihood"), .uses_evidence = TRUE, .uses_gauges = TRUE, .fit = fit_mle
};
