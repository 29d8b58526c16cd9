#include "fr-model.h"

#include "fr-low-outliers.h"
#include "fr-number.h"
#include "fr-order.h"
#include "fr-parallel.h"

#include <gsl/gsl_statistics.h>

#define CHUNK 250      /* draws to a random stream */
#define MAX_ATTEMPTS 5 /* for each draw, on average */

const FrMethod *const fr_methods[] = { &fr_method_lmom, &fr_method_mom, &fr_method_mle, &fr_method_ema,
                                       NULL };
const FrUncertainty *const fr_uncertainties[] = { &fr_uncertainty_lmom, &fr_uncertainty_bootstrap,
                                                  &fr_uncertainty_bayes, NULL };

const FrMethod *
fr_method_find (const char *id)
{
  const FrMethod *const *method = fr_methods;
  while (*method && g_strcmp0 ((*method)->id, id) != 0)
    method++;
  return *method;
}

const FrUncertainty *
fr_uncertainty_find (const char *id)
{
  const FrUncertainty *const *kind = fr_uncertainties;
  while (*kind && g_strcmp0 ((*kind)->id, id) != 0)
    kind++;
  return *kind;
}

static FrFit
blank_fit (const FrSample *sample, const FrDistType *type)
{
  FrFit fit = { fr_dist_make (type, 0, 0, 0), { NAN, NAN, NAN }, NAN, NAN, NAN, NAN };
  fit.dist.rate = fr_sample_positive_share (sample);
  return fit;
}

gboolean
fr_fit (const FrSample *prepared, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings, GError **error)
{
  const FrMethod *method = recipe->method;
  if (method->supports && !method->supports (recipe->type))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("%s cannot be fitted by this method (%s). Choose LP3, or another method."),
                    _ (recipe->type->symbol), _ (method->label));
  *fit = blank_fit (prepared, recipe->type);
  return method->fit (prepared, recipe, fit, warnings, error);
}

static double
find_low_outlier_threshold (const FrModel *self)
{
  return self->recipe.test_low_outliers ? fr_low_outlier_threshold (self->sample)
                                        : self->recipe.low_outlier_threshold;
}

/* Leaves out what the estimator cannot use, and says so. */
static void
drop_unusable (FrModel *self)
{
  const FrMethod *method = self->recipe.method;
  FrSample *sample = self->sample;

  if (!method->uses_gauges && (sample->gauges->len || sample->area_ratio != 1))
    {
      fr_warn (self->warnings, "gauges_left_out",
               _ ("This method (%s) cannot scale flows by catchment area, so other gauges are left out and "
                  "the record is used as measured. Bayesian inference uses them."),
               _ (method->label));
      g_array_set_size (sample->gauges, 0);
      sample->area_ratio = 1;
    }
  if (method->uses_evidence)
    return;

  guint dropped = 0;
  for (guint i = sample->observations->len; i-- > 0;)
    {
      const FrObservation *observation = fr_sample_get (sample, i);
      if (observation->historic || observation->low != observation->high)
        {
          dropped += observation->years;
          g_array_remove_index (sample->observations, i);
        }
      else
        g_array_index (sample->observations, FrObservation, i) =
            fr_observation_exact (observation->year, observation->low);
    }
  if (dropped)
    fr_warn (self->warnings, "history_left_out",
             ngettext ("%s is fitted by a method (%s) that leaves out %u year of historical or bounded "
                       "floods. Bayesian inference and EMA use it.",
                       "%s is fitted by a method (%s) that leaves out %u years of historical or bounded "
                       "floods. Bayesian inference and EMA use them.",
                       dropped),
             _ (self->recipe.type->symbol), _ (method->label), dropped);
  if (find_low_outlier_threshold (self) > 0)
    fr_warn (self->warnings, "low_outliers_ignored",
             _ ("%s is fitted by a method (%s) that cannot censor low outliers, so they count like the other "
                "flows."),
             _ (self->recipe.type->symbol), _ (method->label));
}

static void
prepare (FrModel *self)
{
  const FrRecipe *recipe = &self->recipe;

  drop_unusable (self);
  if (recipe->method->uses_evidence)
    {
      self->low_outlier_threshold = find_low_outlier_threshold (self);
      self->recipe.low_outlier_threshold = self->low_outlier_threshold;
      self->low_outlier_count = fr_sample_censor_below (self->sample, self->low_outlier_threshold);
    }
  if (recipe->type->positive || recipe->positive_only)
    fr_sample_separate_zeros (self->sample);

  guint zeros = self->sample->zero_years;
  if (zeros)
    fr_warn (self->warnings, "zero_flows",
             ngettext ("%u year had no flow. %s is fitted to the positive flows, and its exceedance "
                       "probabilities are multiplied by their share, %s.",
                       "%u years had no flow. %s is fitted to the positive flows, and its exceedance "
                       "probabilities are multiplied by their share, %s.",
                       zeros),
             zeros, _ (recipe->type->symbol), FR_DIGITS (fr_sample_positive_share (self->sample), 3));
}

static void
check_bounds (FrModel *self)
{
  const FrDist *dist = &self->fit.dist;
  double factor = fr_model_area_factor (self);
  double largest = 0, smallest = HUGE_VAL;
  for (guint i = 0; i < self->sample->observations->len; i++)
    {
      largest = MAX (largest, factor * fr_sample_get (self->sample, i)->low);
      smallest = MIN (smallest, factor * fr_sample_get (self->sample, i)->high);
    }

  double top = dist->type->quantile (dist, fr_chance_above (0)),
         bottom = dist->type->quantile (dist, fr_chance_below (0));
  if (top < largest)
    fr_warn (self->warnings, "bound_excludes_flood",
             _ ("The fitted %s has an upper bound of %s, below the observed flood of %s: it calls a flood "
                "that has happened impossible. Choose another distribution."),
             _ (dist->type->symbol), FR_AMOUNT (FR_DIGITS (top, 4), self->sample->unit),
             FR_AMOUNT (FR_NUMBER (largest), self->sample->unit));
  if (bottom - smallest > 1e-12 * fabs (bottom)) /* a bound may be set on the flood, and rounded */
    fr_warn (self->warnings, "bound_excludes_low_flood",
             _ ("The fitted %s has a lower bound of %s, above the smallest observed flood of %s. This "
                "matters little for large floods."),
             _ (dist->type->symbol), FR_AMOUNT (FR_DIGITS (bottom, 4), self->sample->unit),
             FR_AMOUNT (FR_NUMBER (smallest), self->sample->unit));
}

FrModel *
fr_model_new (const FrSample *sample, const FrRecipe *recipe, FrJob *job, GError **error)
{
  g_autoptr (FrModel) self = g_atomic_rc_box_new0 (FrModel);
  const FrUncertainty *uncertainty = recipe->uncertainty;

  self->recipe = *recipe;
  if (uncertainty && uncertainty->own_fit) /* a posterior uses whatever the likelihood can */
    self->recipe.method = &fr_method_mle;
  self->sample = fr_sample_copy (sample);
  self->warnings = fr_warnings_new ();
  self->effective_size = uncertainty ? recipe->draws : 1;
  prepare (self);

  if (uncertainty && uncertainty->own_fit)
    self->fit = blank_fit (self->sample, recipe->type);
  else if (!fr_fit (self->sample, &self->recipe, &self->fit, self->warnings, error))
    return NULL;

  if (!uncertainty)
    self->ensemble = fr_ensemble_new_single (&self->fit.dist);
  else if (!uncertainty->draw (self, job, error))
    return NULL;
  check_bounds (self);
  return g_steal_pointer (&self);
}

FrModel *
fr_model_ref (FrModel *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
model_clear (gpointer data)
{
  FrModel *self = data;
  fr_sample_free (self->sample);
  fr_ensemble_unref (self->ensemble);
  g_free (self->exponents);
  g_ptr_array_unref (self->warnings);
}

void
fr_model_unref (FrModel *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, model_clear);
}

gboolean
fr_model_uses_outside_evidence (const FrModel *self)
{
  const FrRecipe *recipe = &self->recipe;
  return fr_sample_has_outside_floods (self->sample) || recipe->regional_skew_sd > 0
         || (recipe->uncertainty == &fr_uncertainty_bayes && fr_prior_is_informed (&recipe->prior));
}

FrSummary
fr_model_summarise (const FrModel *self, int parameter, double confidence)
{
  g_return_val_if_fail (parameter < FR_PARAMETERS || self->exponents, (FrSummary){ 0 });

  const FrEnsemble *ensemble = self->ensemble;
  gsize n = ensemble->size;
  g_autofree double *values = g_new (double, n);
  for (gsize i = 0; i < n; i++)
    values[i] = parameter < FR_PARAMETERS ? ensemble->members[i].parameters[parameter] : self->exponents[i];

  const double *weights = ensemble->weights;
  double mean = weights ? gsl_stats_wmean (weights, 1, values, 1, n) : gsl_stats_mean (values, 1, n);
  double sd = weights ? gsl_stats_wsd (weights, 1, values, 1, n) : gsl_stats_sd (values, 1, n);
  double shares[] = { (1 - confidence) / 2, 0.5, (1 + confidence) / 2 }, at[3];
  fr_quantiles (values, weights, n, shares, 3, at);
  return (FrSummary){ mean, sd, at[0], at[1], at[2] };
}

typedef struct
{
  FrModel *model;
  FrDrawFunc func;
  gconstpointer data;
  FrJob *job;
  int redrawn, failed;
} Filling;

static void
fill_chunk (gsize chunk, gpointer data)
{
  Filling *filling = data;
  FrEnsemble *ensemble = filling->model->ensemble;
  FrRandom random;
  int redrawn = 0;

  fr_random_init (&random, filling->model->recipe.seed, chunk);
  for (gsize i = chunk * CHUNK; i < MIN (ensemble->size, (chunk + 1) * CHUNK);)
    {
      if (g_atomic_int_get (&filling->failed) || !fr_job_check (filling->job, NULL))
        return;
      if (filling->func (filling->model, filling->data, &random, &ensemble->members[i]))
        i++;
      else if (++redrawn > (MAX_ATTEMPTS - 1) * CHUNK)
        g_atomic_int_set (&filling->failed, TRUE);
    }
  g_atomic_int_add (&filling->redrawn, redrawn);
}

gboolean
fr_model_fill (FrModel *self, FrDrawFunc func, gconstpointer data, FrJob *job, GError **error)
{
  Filling filling = { self, func, data, job };
  guint draws = self->recipe.draws;

  self->ensemble = fr_ensemble_new (draws);
  if (!fr_parallel_for ((draws + CHUNK - 1) / CHUNK, fill_chunk, &filling, job, error))
    return FALSE;
  if (filling.failed)
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The uncertainty of %s cannot be simulated for this record: most draws give no valid "
                       "fit. Try Bayesian inference, or another distribution."),
                    _ (self->recipe.type->symbol));

  self->redrawn = (guint) filling.redrawn;
  if (self->redrawn > draws / 20)
    fr_warn (
        self->warnings, "many_redrawn",
        _ ("%s%% of the draws for %s gave no valid fit and were drawn again, so the band may be too narrow."),
        FR_FIXED (100.0 * self->redrawn / (self->redrawn + draws), 0), _ (self->recipe.type->symbol));
  return TRUE;
}
