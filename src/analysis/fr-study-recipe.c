/* The model that a project's settings ask for, with every automatic choice made. */
#include "fr-study.h"

#define USUAL_FAMILIES 7 /* the first of fr_dist_types */

static double
or_zero (const FrValue *value, guint field)
{
  return value->rows ? fr_value_number (value, 0, field) : 0;
}

FrPrior
fr_study_get_prior (const FrProject *project)
{
  const FrValue *shape = fr_project_get (project, "prior.shape-prior"),
                *flood = fr_project_get (project, "prior.quantile-prior");

  return (FrPrior){
    .flat_scale = g_str_equal (fr_project_get_text (project, "prior.scale-prior"), "flat"),
    .shape_limit = or_zero (fr_project_get (project, "prior.shape-limit"), 0),
    .shape_mean = or_zero (shape, 0),
    .shape_sd = or_zero (shape, 1),
    .geophysical = fr_project_get_flag (project, "prior.geophysical-prior"),
    .quantile_aep = flood->rows ? 1 / or_zero (flood, 0) : 0,
    .quantile_mean = or_zero (flood, 1),
    .quantile_sd = or_zero (flood, 2),
  };
}

GPtrArray *
fr_study_list_families (const FrProject *project, const char *key)
{
  const FrValue *value = fr_project_get (project, key);
  GPtrArray *types = g_ptr_array_new ();
  for (guint i = 0; i < (value->rows ? value->rows : USUAL_FAMILIES); i++)
    {
      const FrDistType *type =
          value->rows ? fr_dist_type_find (fr_value_get (value, i, 0)->text) : fr_dist_types[i];
      if (!g_ptr_array_find (types, type, NULL))
        g_ptr_array_add (types, (gpointer) type);
    }
  return types;
}

gboolean
fr_study_ranks_family (const FrStudy *self)
{
  const FrMethod *method = fr_method_find (fr_project_get_text (self->project, "model.method"));
  return !fr_dist_type_find (fr_project_get_text (self->project, "model.dist"))
         && !(method && method->supports) && fr_project_get (self->project, "model.regional-skew")->rows == 0;
}

static const FrDistType *
choose_family (const FrStudy *self)
{
  const FrDistType *type = fr_dist_type_find (fr_project_get_text (self->project, "model.dist"));
  if (fr_study_ranks_family (self))
    return g_array_index (self->ranks, FrRank, 0).type;
  return type ? type : &fr_dist_lp3;
}

static gboolean
choose_estimator (const FrStudy *self, FrRecipe *recipe, FrWarnings *warnings, GError **error)
{
  const FrPrior *prior = &recipe->prior;

  gboolean outside = fr_prior_is_informed (prior) || fr_sample_has_evidence (self->sample)
                     || recipe->test_low_outliers || recipe->low_outlier_threshold > 0;

  if (!recipe->method)
    {
      gboolean likelihood = recipe->uncertainty == &fr_uncertainty_bayes
                            || (outside && recipe->uncertainty != &fr_uncertainty_lmom);
      recipe->method = likelihood ? &fr_method_mle : &fr_method_lmom;
    }
  if (!recipe->uncertainty)
    recipe->uncertainty = recipe->method == &fr_method_lmom             ? &fr_uncertainty_lmom
                          : recipe->method == &fr_method_mle && outside ? &fr_uncertainty_bayes
                                                                        : &fr_uncertainty_bootstrap;

  if (recipe->uncertainty == &fr_uncertainty_bayes && recipe->method != &fr_method_mle)
    {
      fr_warn (warnings, "method_replaced",
               _ ("Bayesian inference works from the likelihood, so the method chosen (%s) is not used."),
               _ (recipe->method->label));
      recipe->method = &fr_method_mle;
    }
  if (recipe->uncertainty == &fr_uncertainty_lmom && recipe->method != &fr_method_lmom)
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("L-moment draws need a fit by L-moments. Choose that method, or the bootstrap."));

  gboolean skew_given = fr_project_get (self->project, "model.regional-skew")->rows > 0;
  gboolean bayes = recipe->uncertainty == &fr_uncertainty_bayes, ema = recipe->method == &fr_method_ema;
  if (!bayes
      && (prior->quantile_sd > 0 || prior->geophysical
          || fr_project_get (self->project, "prior.shape-prior")->rows))
    fr_warn (warnings, "prior_ignored",
             _ ("Priors are used only by Bayesian inference, and have no effect on this result."));
  if (skew_given && !(recipe->type == &fr_dist_lp3 && (bayes || ema)))
    fr_warn (warnings, "regional_skew_ignored",
             _ ("The regional skew is used only for LP3, by Bulletin 17C or Bayesian inference."));
  return TRUE;
}

gboolean
fr_study_get_recipe (const FrStudy *self, const FrDistType *type, FrRecipe *recipe, FrWarnings *warnings,
                     GError **error)
{
  const FrProject *project = self->project;
  const FrMethod *method = fr_method_find (fr_project_get_text (project, "model.method"));
  const FrEntry *low = fr_value_get (fr_project_get (project, "model.low-outliers"), 0, 0);
  const FrValue *skew = fr_project_get (project, "model.regional-skew");
  gboolean ema = method == &fr_method_ema;

  if (!type)
    type = choose_family (self);
  *recipe = (FrRecipe){
    .type = type,
    .method = method,
    .uncertainty = fr_uncertainty_find (fr_project_get_text (project, "model.uncertainty")),
    .draws = (guint) fr_project_get_number (project, "model.draws"),
    .seed = (guint64) fr_project_get_number (project, "simulation.seed"),
    .prior = fr_study_get_prior (project),
    .regional_skew = ema ? or_zero (skew, 0) : 0,
    .regional_skew_sd = ema ? or_zero (skew, 1) : 0,
    .test_low_outliers = low->text ? g_str_equal (low->text, "mgbt") : ema,
    .low_outlier_threshold = isnan (low->number) ? 0 : low->number,
  };
  if (type == &fr_dist_lp3 && recipe->prior.shape_sd == 0)
    {
      recipe->prior.shape_mean = or_zero (skew, 0);
      recipe->prior.shape_sd = or_zero (skew, 1);
    }
  return choose_estimator (self, recipe, warnings, error);
}
