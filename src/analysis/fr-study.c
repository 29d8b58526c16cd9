#include "fr-study.h"

#define FEWEST_YEARS 5
#define SHORT_RECORD 10
#define MOST_YEARS 20000
#define USUAL_FAMILIES 7 /* the first of fr_dist_types */

static guint
count_flagged (const GArray *years, FrPeakFlags flag, FrPeakFlags unless)
{
  guint count = 0;
  for (guint i = 0; i < years->len; i++)
    {
      FrPeakFlags flags = g_array_index (years, FrPeak, i).flags;
      count += (flags & flag) && !(flags & unless);
    }
  return count;
}

static void
warn_of_years (const FrStudy *self, FrWarnings *warnings)
{
  const FrRecord *record = fr_project_get_record (self->project);
  guint incomplete = count_flagged (self->years, FR_PEAK_INCOMPLETE, FR_PEAK_EXCLUDED);
  guint failures = count_flagged (self->years, FR_PEAK_DAM_FAILURE, FR_PEAK_EXCLUDED);

  if (incomplete)
    fr_warn (warnings, "incomplete_years",
             ngettext ("%u year is less than 90%% complete, and is left out.",
                       "%u years are less than 90%% complete, and are left out.", incomplete),
             incomplete);
  if (failures)
    fr_warn (warnings, "dam_failure_left_out",
             ngettext ("%u peak was caused by a dam failure, and is left out.",
                       "%u peaks were caused by dam failures, and are left out.", failures),
             failures);
  if (record->kind == FR_RECORD_SERIES && fr_record_get_step (record) >= FR_DAY)
    fr_warn (warnings, "daily_means",
             _ ("The annual maxima come from daily means, which understate instantaneous peaks, most of all "
                "in small catchments."));
  if (self->n < SHORT_RECORD)
    fr_warn (warnings, "short_record",
             _ ("The record has only %u years. Floods estimated from fewer than 10 are very uncertain, more "
                "so than the band shows."),
             (guint) self->n);
}

static gboolean
summarise (FrStudy *self, GError **error)
{
  if (self->n < FEWEST_YEARS)
    return fr_fail (error, FR_ERROR_FIT,
                    ngettext ("The record has %u usable year, and an analysis needs at least 5.",
                              "The record has %u usable years, and an analysis needs at least 5.", self->n),
                    (guint) self->n);

  if (self->n > MOST_YEARS)
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("The record has %u annual maxima, and an analysis takes at most %u. If it is a continuous "
           "series, it needs its dates."),
        (guint) self->n, MOST_YEARS);

  self->lmoments = fr_lmoments (self->flows, self->n);
  if (!(self->lmoments.l2 > 1e-12 * self->lmoments.l1))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The flows do not vary, so no distribution can be fitted to them."));

  g_autofree double *logs = g_new (double, self->n);
  gsize positive = 0;
  for (gsize i = 0; i < self->n; i++)
    if (self->flows[i] > 0)
      logs[positive++] = log10 (self->flows[i]);
  self->log_lmoments = fr_lmoments (logs, positive);
  self->ranks = fr_rank_families (&self->lmoments, &self->log_lmoments);
  return self->ranks->len > 0
         || fr_fail (error, FR_ERROR_FIT, _ ("The flows are too large to compute with."));
}

FrStudy *
fr_study_new (FrResult *result, GError **error)
{
  g_autoptr (FrStudy) self = g_new0 (FrStudy, 1);
  self->project = result->project;
  self->years = fr_evidence_list_years (self->project, result->warnings);
  self->sample = fr_evidence_gather (self->project, self->years, result->warnings, error);
  if (!self->sample)
    return NULL;

  GArray *flows = fr_sample_gauged_flows (self->sample);
  self->n = flows->len;
  self->flows = (double *) g_array_free (flows, FALSE);
  if (!summarise (self, error))
    return NULL;
  warn_of_years (self, result->warnings);
  return g_steal_pointer (&self);
}

void
fr_study_free (FrStudy *self)
{
  if (!self)
    return;
  g_array_unref (self->years);
  fr_sample_free (self->sample);
  g_free (self->flows);
  g_clear_pointer (&self->ranks, g_array_unref);
  g_free (self);
}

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
