/* Several families side by side: information criteria, and tests of fit. */
#include "fr-goodness.h"

#include "fr-analysis.h"

static const FrColumn criteria_columns[] = {
  { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
  { "parameters", N_ ("Parameters"), FR_QUANTITY_INTEGER },
  { "log_likelihood", N_ ("Log-likelihood"), FR_QUANTITY_LEVEL },
  { "aic", N_ ("AIC"), FR_QUANTITY_LEVEL },
  { "aicc", N_ ("AICc"), FR_QUANTITY_LEVEL },
  { "bic", N_ ("BIC"), FR_QUANTITY_LEVEL },
  { "weight", N_ ("Akaike weight"), FR_QUANTITY_RATIO },
  { NULL },
};

static const FrColumn test_columns[] = {
  { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT }, { "method", N_ ("Fitted by"), FR_QUANTITY_TEXT },
  { "ks", N_ ("KS D"), FR_QUANTITY_RATIO },          { "ks_p", N_ ("KS p"), FR_QUANTITY_PROBABILITY },
  { "cvm", N_ ("CvM W²"), FR_QUANTITY_RATIO },       { "cvm_p", N_ ("CvM p"), FR_QUANTITY_PROBABILITY },
  { "ad", N_ ("AD A²"), FR_QUANTITY_RATIO },         { "ad_p", N_ ("AD p"), FR_QUANTITY_PROBABILITY },
  { "rejected", N_ ("Rejected"), FR_QUANTITY_FLAG }, { "n", NULL, FR_QUANTITY_INTEGER },
  { "refits", NULL, FR_QUANTITY_INTEGER },           { NULL },
};

static const FrColumn estimate_columns[] = {
  { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
  { "parameter", N_ ("Parameter"), FR_QUANTITY_TEXT },
  { "estimate", N_ ("Estimate"), FR_QUANTITY_NUMBER },
  { "standard_error", N_ ("Standard error"), FR_QUANTITY_ESTIMATE },
  { NULL },
};

static void
candidate_clear (gpointer data)
{
  FrContender *self = data;
  fr_model_unref (self->maximum);
  fr_model_unref (self->tested);
}

static void
goodness_free (gpointer data)
{
  FrGoodness *self = data;
  fr_study_free (self->study);
  g_array_unref (self->candidates);
  g_free (self);
}

/* The tables say what these warnings would, and none of these fits gives the design flood. */
static void
pass_on_warnings (const FrModel *model, FrResult *result)
{
  static const char *const kept[] = { "history_left_out", "gauges_left_out", "low_outliers_ignored",
                                      "bound_excludes_flood", NULL };
  for (guint i = 0; model && i < model->warnings->len; i++)
    {
      const FrWarning *warning = model->warnings->pdata[i];
      if (g_strv_contains (kept, warning->code))
        fr_warn (result->warnings, warning->code, "%s", warning->message);
    }
}

static FrModel *
fit_by (const FrStudy *study, FrRecipe recipe, const FrMethod *method, GError **error)
{
  recipe.method = method;
  return fr_model_new (study->sample, &recipe, NULL, error);
}

static FrContender
fit_candidate (const FrStudy *study, FrRecipe recipe, FrResult *result, GError **cause)
{
  const FrMethod *chosen = fr_method_find (fr_project_get_text (study->project, "model.method"));
  FrContender self = { recipe.type, .criteria = { NAN, NAN, NAN },
                       .test = { { NAN, NAN, NAN }, { NAN, NAN, NAN } } };

  self.maximum = fit_by (study, recipe, &fr_method_mle, cause);
  if (self.maximum)
    self.criteria = fr_criteria_of_fit (self.maximum->sample, &self.maximum->fit);
  if (chosen && chosen != &fr_method_mle)
    self.tested = fit_by (study, recipe, chosen, NULL);
  if (!self.tested)
    self.tested = self.maximum ? fr_model_ref (self.maximum) : fit_by (study, recipe, &fr_method_lmom, NULL);
  pass_on_warnings (self.tested, result);
  return self;
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const FrContender *p = a, *q = b;
  if (p->maximum && q->maximum)
    return (p->criteria.aic > q->criteria.aic) - (p->criteria.aic < q->criteria.aic);
  return (!p->maximum + !p->tested) - (!q->maximum + !q->tested);
}

static void
rank_candidates (GArray *candidates)
{
  g_autofree double *aics = g_new (double, candidates->len);
  g_autofree double *weights = g_new (double, candidates->len);

  g_array_sort (candidates, compare_candidates);
  for (guint i = 0; i < candidates->len; i++)
    aics[i] = g_array_index (candidates, FrContender, i).criteria.aic;
  fr_akaike_weights (aics, candidates->len, weights);
  for (guint i = 0; i < candidates->len; i++)
    g_array_index (candidates, FrContender, i).weight = isnan (aics[i]) ? (double) NAN : weights[i];
}

static gboolean
compare (FrGoodness *self, FrRecipe recipe, FrResult *result, FrJob *job, GError **error)
{
  g_autoptr (GPtrArray) types = fr_study_list_families (result->project, "fit.dist");
  guint refits = (guint) fr_project_get_number (result->project, "fit.refits");
  g_autoptr (GError) cause = NULL;

  if (!fr_project_get (result->project, "fit.dist")->rows && !g_ptr_array_find (types, recipe.type, NULL))
    g_ptr_array_add (types, (gpointer) recipe.type);
  recipe.uncertainty = NULL;
  recipe.positive_only = TRUE;
  for (guint i = 0; i < types->len; i++)
    {
      g_clear_error (&cause);
      recipe.type = types->pdata[i];
      FrContender fitted = fit_candidate (self->study, recipe, result, &cause);
      FrContender *candidate = &g_array_index (g_array_append_val (self->candidates, fitted), FrContender, i);
      if (!candidate->tested)
        fr_warn (result->warnings, "fit_failed", _ ("%s is left out. %s"), _ (recipe.type->symbol),
                 cause->message);
      else if (!fr_edf_test (candidate->tested, refits, 0, &candidate->test, job, error))
        return FALSE;
      fr_job_report (job, (i + 1.0) / types->len);
    }
  rank_candidates (self->candidates);
  if (fr_goodness_get (self, 0)->tested)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

static void
add_estimates (FrTable *table, const FrFit *fit)
{
  const FrDistType *type = fit->dist.type;

  for (int i = 0; i < FR_PARAMETERS; i++)
    if (type->parameter_labels[i])
      FR_ADD_ROW (table, FR_FAMILY (type), FR_NAMED (fr_parameter_ids[i], _ (type->parameter_labels[i])),
                  { fit->dist.parameters[i] }, { fit->standard_errors[i] });
}

static void
add_tables (const FrGoodness *self, FrResult *result)
{
  FrTable *criteria = fr_result_add_table (
      result, "criteria", _ ("Information criteria of the fits by maximum likelihood, the best first"),
      criteria_columns);
  FrTable *tests = fr_result_add_table (
      result, "fit_tests",
      _ ("Kolmogorov–Smirnov (KS), Cramér–von Mises (CvM) and Anderson–Darling (AD) tests of fit"),
      test_columns);
  FrTable *estimates = fr_result_add_table (
      result, "estimates", _ ("Parameters by maximum likelihood; a negative shape k is a heavy tail"),
      estimate_columns);

  estimates->role = FR_TABLE_DETAIL;
  for (guint i = 0; i < self->candidates->len; i++)
    {
      const FrContender *each = fr_goodness_get (self, i);
      const double *statistic = each->test.statistic, *p = each->test.p;
      FR_ADD_ROW (criteria, FR_FAMILY (each->type), { fr_dist_type_count_parameters (each->type) },
                  { each->maximum ? each->maximum->fit.log_likelihood : (double) NAN },
                  { each->criteria.aic }, { each->criteria.aicc }, { each->criteria.bic }, { each->weight });
      if (each->maximum)
        add_estimates (estimates, &each->maximum->fit);
      if (!each->tested)
        continue;
      const FrMethod *method = each->tested->recipe.method;
      FR_ADD_ROW (tests, FR_FAMILY (each->type), FR_NAMED (method->id, _ (method->label)),
                  { statistic[FR_EDF_KS] }, { p[FR_EDF_KS] }, { statistic[FR_EDF_CVM] }, { p[FR_EDF_CVM] },
                  { statistic[FR_EDF_AD] }, { p[FR_EDF_AD] },
                  { isnan (p[FR_EDF_AD]) ? (double) NAN : fr_contender_is_rejected (each) }, { each->test.n },
                  { each->test.refits });
    }
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  FrGoodness *self = g_new0 (FrGoodness, 1);
  FrRecipe recipe;

  self->candidates = g_array_new (FALSE, FALSE, sizeof (FrContender));
  g_array_set_clear_func (self->candidates, candidate_clear);
  fr_result_set_state (result, self, goodness_free);
  self->study = fr_study_new (result, error);
  if (!self->study || !fr_study_get_recipe (self->study, NULL, &recipe, NULL, error)
      || !compare (self, recipe, result, job, error))
    return FALSE;

  const FrContender *best = fr_goodness_get (self, 0);
  gboolean averaged = g_strcmp0 (fr_project_get_text (result->project, "model.dist"), "average") == 0;
  fr_result_add_number (result, "n", NULL, FR_QUANTITY_INTEGER, (double) self->study->n);
  fr_result_add_text (result, "best", NULL, best->maximum ? best->type->id : NULL, NULL);
  add_tables (self, result);
  self->curve = averaged ? NULL : recipe.type;
  fr_goodness_explain (self, result);
  fr_result_add_figure (result, &fr_figure_qq);
  fr_result_add_figure (result, &fr_figure_density);
  return TRUE;
}

const FrAnalysis fr_analysis_goodness = {
  .id = "goodness",
  .title = N_ ("Goodness of fit"),
  .summary = N_ ("Tests of fit and information criteria for several distributions"),
  .scopes = (const FrScope *const[]){ &fr_scope_fit, FR_STUDY_SCOPES, &fr_scope_plotting, NULL },
  .figures = (const FrFigureSource *const[]){ &fr_figure_qq, &fr_figure_density, NULL },
  .run = run,
};
