#include "fr-margins.h"

#include "fr-edf.h"
#include "fr-study.h"

#define LEAST_DRAWS 10000
#define REJECTED 0.05

static FrModel *
fit_family (const FrProject *project, const FrDistType *type, const FrSample *sample, GError **error)
{
  FrRecipe recipe = { type, &fr_method_mle, .seed = fr_dam_seed (project, FR_SEED_TESTS),
                      .positive_only = TRUE, .method_fixed = TRUE };
  return fr_model_new (sample, &recipe, NULL, error);
}

static int
compare_bic (gconstpointer a, gconstpointer b)
{
  double first = ((const FrMarginCandidate *) a)->criteria.bic,
         second = ((const FrMarginCandidate *) b)->criteria.bic;
  return (first > second) - (first < second);
}

static gboolean
rank_families (FrMargin *self, const FrProject *project, const FrSample *sample, FrJob *job, GError **error)
{
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    {
      if (!fr_job_check (job, error))
        return FALSE;
      g_autoptr (FrModel) model = fit_family (project, *type, sample, NULL);
      if (!model)
        continue;
      FrMarginCandidate candidate = { model->fit.dist, model->fit.log_likelihood,
                                      fr_criteria_of_fit (model->sample, &model->fit),
                                      !fr_warnings_has (model->warnings, "mle_on_edge")
                                          && !fr_warnings_has (model->warnings, "mle_irregular")
                                          && !fr_warnings_has (model->warnings, "mle_no_mean") };
      if (isfinite (candidate.criteria.bic))
        g_array_append_val (self->ranking, candidate);
    }
  g_array_sort (self->ranking, compare_bic);
  return TRUE;
}

static const FrDistType *
find_best (const FrMargin *self)
{
  for (guint i = 0; i < self->ranking->len; i++)
    if (g_array_index (self->ranking, FrMarginCandidate, i).regular)
      return g_array_index (self->ranking, FrMarginCandidate, i).dist.type;
  return &fr_dist_lognormal; /* its fit will say what is wrong */
}

/* Years without a flood have a warning of their own. */
static void
pass_warnings (const FrModel *model, const char *label, FrWarnings *warnings)
{
  for (guint i = 0; i < model->warnings->len; i++)
    {
      const FrWarning *warning = model->warnings->pdata[i];
      if (!g_str_equal (warning->code, "zero_flows"))
        fr_warn (warnings, warning->code, "%s: %s", label, warning->message);
    }
}

FrModel *
fr_margin_choose (FrMargin *self, const FrProject *project, const char *key, const FrSample *sample,
                  FrWarnings *warnings, FrJob *job, GError **error)
{
  const FrDistType *type = fr_dist_type_find (fr_project_get_text (project, key));
  const char *label = _ (fr_setting_find (key)->label);
  FrEdfTest test;

  self->named = type != NULL;
  if (!rank_families (self, project, sample, job, error))
    return NULL;
  g_autoptr (FrModel) model = fit_family (project, type ? type : find_best (self), sample, error);
  if (!model)
    {
      g_prefix_error (error, "%s: ", label);
      return NULL;
    }
  if (!fr_edf_test (model, (guint) fr_project_get_number (project, "dam.refits"), 0, &test, job, error))
    return NULL;

  self->p = test.p[FR_EDF_AD];
  pass_warnings (model, label, warnings);
  if (self->p < REJECTED)
    fr_warn (
        warnings, "margin_rejected",
        _ ("%s: %s fails the Anderson–Darling test (p = %s). Compare its curve with the observed floods."),
        label, _ (model->recipe.type->symbol), FR_DIGITS (self->p, 2));
  return g_steal_pointer (&model);
}

/* A prior on the shape means something else in each family, so it waits until one is named. */
static FrPrior
get_prior (const FrMargin *self, const FrProject *project, FrWarnings *warnings)
{
  FrPrior prior = fr_study_get_prior (project);
  if (!self->named && (prior.shape_sd > 0 || prior.geophysical))
    fr_warn (warnings, "prior_ignored",
             _ ("The prior on the shape is used for the dam only if you name the distribution of peaks "
                "(--peak)."));
  if (!self->named)
    {
      prior.shape_sd = prior.shape_limit = 0;
      prior.geophysical = FALSE;
    }
  return prior;
}

FrModel *
fr_margin_infer (const FrMargin *self, const FrProject *project, const FrDistType *type,
                 const FrSample *sample, gboolean gauged_only, FrWarnings *warnings, FrJob *job,
                 GError **error)
{
  const char *label = _ (fr_setting_find ("dam.peak")->label);
  g_autoptr (FrSample) used = fr_sample_copy (sample);
  FrRecipe recipe = { type,
                      &fr_method_mle,
                      &fr_uncertainty_bayes,
                      (guint) fmax (fr_project_get_number (project, "dam.outer"), LEAST_DRAWS),
                      fr_dam_seed (project, FR_SEED_POSTERIOR),
                      get_prior (self, project, warnings),
                      .positive_only = TRUE };
  if (gauged_only)
    {
      fr_sample_keep_gauged (used);
      recipe.prior = fr_prior_uninformed (&recipe.prior);
    }

  FrModel *model = fr_model_new (used, &recipe, job, error);
  if (model)
    pass_warnings (model, label, warnings);
  else
    g_prefix_error (error, "%s: ", label);
  return model;
}
