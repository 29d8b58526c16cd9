#include "fr-glue.h"

#include "fr-likelihood.h"
#include "fr-parallel.h"
#include "fr-prior.h"

#include <gsl/gsl_statistics.h>

#define CHUNK 500

/* Gives each member its own slice of the parameter's range, in random order. */
static void
spread (FrEnsemble *ensemble, int parameter, double centre, double reach, FrRandom *random)
{
  FrDist *members = ensemble->members;
  for (gsize i = 0; i < ensemble->size; i++)
    {
      double share = ((double) i + fr_random_uniform (random)) / (double) ensemble->size;
      gsize other = (gsize) (fr_random_uniform (random) * (double) (i + 1));
      other = MIN (other, i);
      members[i].parameters[parameter] = members[other].parameters[parameter];
      members[other].parameters[parameter] = centre + reach * (2 * share - 1);
    }
}

typedef struct
{
  const FrModel *model;
  const FrLikelihood *likelihood;
} Weighing;

/* Leaves the logarithms of the weights. */
static void
weigh_chunk (gsize chunk, gpointer data)
{
  const Weighing *weighing = data;
  const FrModel *model = weighing->model;
  FrEnsemble *ensemble = model->ensemble;

  for (gsize i = chunk * CHUNK; i < MIN (ensemble->size, (chunk + 1) * CHUNK); i++)
    {
      const FrDist *member = &ensemble->members[i];
      double weight = fr_likelihood_eval (weighing->likelihood, member, model->fit.exponent);
      ensemble->weights[i] =
          isfinite (weight) ? weight + fr_prior_log_density (&model->recipe.prior, member) : -HUGE_VAL;
    }
}

/* Drops the members of no weight, which may not be distributions at all.  Returns the effective size. */
static double
normalise (FrEnsemble *ensemble)
{
  double top = gsl_stats_max (ensemble->weights, 1, ensemble->size), sum = 0, squares = 0;
  gsize kept = 0;
  for (gsize i = 0; i < ensemble->size; i++)
    {
      double weight = exp (ensemble->weights[i] - top);
      if (!(weight > 0))
        continue;
      ensemble->members[kept] = ensemble->members[i];
      ensemble->weights[kept++] = weight;
      sum += weight;
      squares += weight * weight;
    }
  ensemble->size = kept;
  for (gsize i = 0; i < kept; i++)
    ensemble->weights[i] /= sum;
  return kept ? sum * sum / squares : 0;
}

static gboolean
draw (FrModel *model, FrJob *job, GError **error)
{
  const FrFit *fit = &model->fit;
  FrEnsemble *ensemble = model->ensemble = fr_ensemble_new (model->recipe.draws);
  ensemble->weights = g_new (double, ensemble->size);
  for (gsize i = 0; i < ensemble->size; i++)
    ensemble->members[i] = fit->dist;

  for (int parameter = 0; parameter < FR_PARAMETERS; parameter++)
    {
      if (!fit->dist.type->parameter_labels[parameter])
        continue;
      if (!isfinite (fit->standard_errors[parameter]))
        return fr_fail (
            error, FR_ERROR_FIT,
            _ ("The fit has no standard errors, from which GLUE makes its box. Use the posterior."));
      FrRandom random;
      fr_random_init (&random, model->recipe.seed, (guint64) parameter);
      spread (ensemble, parameter, fit->dist.parameters[parameter],
              FR_GLUE_REACH * fit->standard_errors[parameter], &random);
    }

  g_autoptr (FrLikelihood) likelihood = fr_likelihood_new (model->sample, model->recipe.type);
  if (!fr_parallel_for ((ensemble->size + CHUNK - 1) / CHUNK, weigh_chunk, &(Weighing){ model, likelihood },
                        job, error))
    return FALSE;
  model->effective_size = normalise (ensemble);
  return ensemble->size > 0
         || fr_fail (error, FR_ERROR_FIT,
                     _ ("The floods or the prior rule out every GLUE draw. Use the posterior."));
}

const FrUncertainty fr_uncertainty_glue = { "glue", N_ ("GLUE"), .draw = draw };
