/* Making an estimate. */
#include "fr-estimate.h"

#include "fr-cache.h"
#include "fr-criteria.h"

#include <gsl/gsl_sort.h>

#define LEAST_SHARE 1e-4 /* of a family in an average */
#define FEWEST_DRAWS 250

static FrSample *
vary_sample (const FrStudy *study, FrVariant variant)
{
  FrSample *sample = fr_sample_copy (study->sample);
  if (variant.gauged_only)
    fr_sample_keep_gauged (sample);
  if (variant.area_factor > 0)
    fr_sample_move_to_site (sample, variant.area_factor);
  return sample;
}

typedef struct
{
  FrEstimate *self;
  const FrStudy *study;
  const FrSample *sample;
  FrVariant variant;
  FrJob *job;
} Making;

static gboolean
get_recipe (const Making *making, const FrDistType *type, FrRecipe *recipe, GError **error)
{
  if (!fr_study_get_recipe (making->study, type, recipe, making->self->warnings, error))
    return FALSE;
  if (making->variant.record_length > 0)
    {
      recipe->method = &fr_method_lmom;
      recipe->uncertainty = &fr_uncertainty_lmom;
      recipe->record_length = making->variant.record_length;
    }
  if (making->variant.gauged_only)
    {
      recipe->prior = fr_prior_uninformed (&recipe->prior);
      recipe->regional_skew_sd = 0;
    }
  return TRUE;
}

static gboolean
add_model (const Making *making, const FrRecipe *recipe, GError **error)
{
  FrModel *model = fr_model_new (making->sample, recipe, making->job, error);
  if (!model)
    return FALSE;
  g_ptr_array_add (making->self->models, model);
  fr_warnings_extend (making->self->warnings, model->warnings);
  return TRUE;
}

/* A family that Freshet chose itself gives way to the next nearest if it cannot be fitted. */
static gboolean
fit_family (const Making *making, GError **error)
{
  FrEstimate *self = making->self;
  const GArray *ranks = making->study->ranks;
  g_autoptr (GError) first = NULL;
  FrRecipe recipe;

  if (!get_recipe (making, making->variant.type, &recipe, error))
    return FALSE;
  self->shares = g_memdup2 (&(double){ 1 }, sizeof (double));
  self->chosen = !making->variant.type && fr_study_ranks_family (making->study);
  if (add_model (making, &recipe, &first))
    return TRUE;

  for (guint i = 1; self->chosen && first->code == FR_ERROR_FIT && i < ranks->len; i++)
    if (get_recipe (making, g_array_index (ranks, FrRank, i).type, &recipe, NULL)
        && add_model (making, &recipe, NULL))
      {
        fr_warn (
            self->warnings, "family_replaced",
            _ ("%s is the nearest on the L-moment diagram, but cannot be used, so %s is used instead. %s"),
            _ (g_array_index (ranks, FrRank, 0).type->symbol), _ (recipe.type->symbol), first->message);
        return TRUE;
      }
  if (fr_job_check (making->job, error))
    g_propagate_error (error, g_steal_pointer (&first));
  return FALSE;
}

static void
leave_out (const Making *making, const FrDistType *type, const GError *cause)
{
  fr_warn (making->self->warnings, "average_lacks_family", _ ("%s is left out of the average. %s"),
           _ (type->symbol), cause->message);
}

/* Infinite for a family whose likelihood has no maximum. */
static double
find_aic (const Making *making, FrRecipe recipe)
{
  g_autoptr (GError) cause = NULL;
  recipe.method = &fr_method_mle;
  recipe.uncertainty = NULL;
  recipe.positive_only = recipe.method_fixed = TRUE;
  g_autoptr (FrModel) model = fr_model_new (making->sample, &recipe, NULL, &cause);
  if (model)
    return fr_criteria_of_fit (model->sample, &model->fit).aic;
  leave_out (making, recipe.type, cause);
  return HUGE_VAL;
}

static gboolean
fit_average (const Making *making, GError **error)
{
  FrEstimate *self = making->self;
  g_autoptr (GPtrArray) types = fr_study_list_families (making->study->project, "model.average-of");
  gsize count = types->len;
  g_autofree FrRecipe *recipes = g_new (FrRecipe, count);
  g_autofree double *aics = g_new (double, count);
  g_autofree gsize *order = g_new (gsize, count);

  for (gsize i = 0; i < count; i++)
    {
      if (!get_recipe (making, types->pdata[i], &recipes[i], error))
        return FALSE;
      aics[i] = find_aic (making, recipes[i]);
    }
  gsl_sort_index (order, aics, 1, count);

  double best = NAN, sum = 0;
  self->averaged = TRUE;
  self->shares = g_new (double, count);
  for (gsize i = 0; i < count && isfinite (aics[order[i]]); i++)
    {
      g_autoptr (GError) cause = NULL;
      FrRecipe *recipe = &recipes[order[i]];
      double weight = isnan (best) ? 1 : exp ((best - aics[order[i]]) / 2);
      if (weight < LEAST_SHARE)
        break;

      recipe->draws = MAX ((guint) (recipe->draws * weight), MIN (recipe->draws, FEWEST_DRAWS));
      fr_job_set_stage (making->job, (double) i / (double) count, (double) (i + 1) / (double) count);
      if (add_model (making, recipe, &cause))
        {
          best = isnan (best) ? aics[order[i]] : best;
          sum += self->shares[self->models->len - 1] = weight;
        }
      else if (fr_job_check (making->job, error))
        leave_out (making, recipe->type, cause);
      else
        return FALSE;
    }
  for (guint i = 0; i < self->models->len; i++)
    self->shares[i] /= sum;
  return self->models->len > 0
         || fr_fail (
             error, FR_ERROR_FIT,
             _ ("None of the families to be averaged can be fitted to this record, both by the likelihood, "
                "which gives their weights, and by the method chosen."));
}

static void
pool (FrEstimate *self)
{
  guint count = self->models->len;
  g_autofree FrEnsemble **parts = g_new (FrEnsemble *, count);

  self->plain = fr_ensemble_new (count);
  self->plain->weights = g_memdup2 (self->shares, count * sizeof (double));
  for (guint i = 0; i < count; i++)
    {
      const FrModel *model = self->models->pdata[i];
      parts[i] = model->ensemble;
      self->plain->members[i] = model->fit.dist;
    }
  self->ensemble = count == 1 ? fr_ensemble_ref (parts[0]) : fr_ensemble_pool (parts, self->shares, count);
}

static FrEstimate *
make (const FrStudy *study, FrVariant variant, FrJob *job, GError **error)
{
  g_autoptr (FrEstimate) self = g_atomic_rc_box_new0 (FrEstimate);
  g_autoptr (FrSample) sample = vary_sample (study, variant);
  Making making = { self, study, sample, variant, job };

  g_mutex_init (&self->mutex);
  self->memo = g_hash_table_new_full (g_double_hash, g_double_equal, g_free, NULL);
  self->models = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_model_unref);
  self->warnings = fr_warnings_new ();
  self->confidence = fr_project_get_number (study->project, "simulation.confidence");

  gboolean average =
      !variant.type && g_strcmp0 (fr_project_get_text (study->project, "model.dist"), "average") == 0;
  if (!(average ? fit_average (&making, error) : fit_family (&making, error)))
    return NULL;
  pool (self);
  return g_steal_pointer (&self);
}

static const FrScope *const scopes[] = { FR_STUDY_SCOPES, NULL };

FrEstimate *
fr_estimate_get (const FrStudy *study, FrVariant variant, FrJob *job, GError **error)
{
  /* Variants come and go by the dozen, and must not push the project's own estimate out. */
  static FrCache own = { scopes, NULL, (GDestroyNotify) fr_estimate_unref };
  static FrCache others = { scopes, NULL, (GDestroyNotify) fr_estimate_unref };

  FrCache *cache = variant.type || variant.record_length > 0 || variant.gauged_only ? &others : &own;
  g_autofree char *tag =
      g_strdup_printf ("%s %s %s %d", variant.type ? variant.type->id : "", FR_ASCII (variant.record_length),
                       FR_ASCII (variant.area_factor), variant.gauged_only);
  FrEstimate *self = fr_cache_lookup (cache, study->project, tag);
  if (self)
    return self;

  self = make (study, variant, job, error);
  if (self)
    fr_cache_store (cache, study->project, tag, self);
  return self;
}

static void
estimate_clear (gpointer data)
{
  FrEstimate *self = data;
  g_ptr_array_unref (self->models);
  g_ptr_array_unref (self->warnings);
  g_hash_table_unref (self->memo);
  g_free (self->shares);
  fr_ensemble_unref (self->ensemble);
  fr_ensemble_unref (self->plain);
  fr_predictive_free (self->predictive);
  g_mutex_clear (&self->mutex);
}

void
fr_estimate_unref (FrEstimate *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, estimate_clear);
}
