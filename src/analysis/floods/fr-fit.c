/* Several families fitted to one record: their parameters, and their floods with limits. */
#include "fr-analysis.h"
#include "fr-criteria.h"
#include "fr-estimate.h"
#include "fr-periods.h"

static const FrColumn fit_columns[] = {
  { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
  { "method", NULL, FR_QUANTITY_TEXT },
  { "uncertainty", NULL, FR_QUANTITY_TEXT },
  { "location", N_ ("Location"), FR_QUANTITY_NUMBER },
  { "scale", N_ ("Scale"), FR_QUANTITY_NUMBER },
  { "shape", N_ ("Shape"), FR_QUANTITY_NUMBER },
  { "location_se", NULL, FR_QUANTITY_NUMBER },
  { "scale_se", NULL, FR_QUANTITY_NUMBER },
  { "shape_se", NULL, FR_QUANTITY_NUMBER },
  { "log_likelihood", N_ ("Log-likelihood"), FR_QUANTITY_LEVEL },
  { "aic", N_ ("AIC"), FR_QUANTITY_LEVEL },
  { "sef", N_ ("Standard error of fit"), FR_QUANTITY_FLOW },
  { "positive_share", NULL, FR_QUANTITY_RATIO },
  { "low_outlier_count", NULL, FR_QUANTITY_INTEGER },
  { "low_outlier_threshold", NULL, FR_QUANTITY_OBSERVED },
  { "station_skew", NULL, FR_QUANTITY_NUMBER },
  { "exponent", NULL, FR_QUANTITY_NUMBER },
  { "error", NULL, FR_QUANTITY_TEXT },
  { NULL },
};

static const FrColumn quantile_columns[] = {
  { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT }, FR_PERIOD_COLUMN,
  { "flow", N_ ("Flood"), FR_QUANTITY_FLOW },        { "lower", N_ ("Lower limit"), FR_QUANTITY_FLOW },
  { "upper", N_ ("Upper limit"), FR_QUANTITY_FLOW }, { NULL },
};

typedef struct
{
  FrResult *result;
  const FrStudy *study;
  const FrValue *periods;
  FrTable *fits, *quantiles;
  FrJob *job;
} Fitting;

static void
add_fit (const Fitting *fitting, const FrModel *model, const FrUncertainty *uncertainty)
{
  const FrFit *fit = &model->fit;
  const FrDistType *type = fit->dist.type;
  double at[FR_PARAMETERS], se[FR_PARAMETERS];
  for (int p = 0; p < FR_PARAMETERS; p++)
    {
      at[p] = type->parameter_labels[p] ? fit->dist.parameters[p] : (double) NAN;
      se[p] = type->parameter_labels[p] ? fit->standard_errors[p] : (double) NAN;
    }

  /* Flows that were scaled to the site cannot be set against the record as it stands. */
  double sef = model->sample->area_ratio == 1
                   ? fr_standard_error_of_fit (&fit->dist, fitting->study->flows, fitting->study->n)
                   : (double) NAN;
  double aic = isnan (fit->log_likelihood) ? NAN : fr_criteria_of_fit (model->sample, fit).aic;
  FR_ADD_ROW (fitting->fits, FR_FAMILY (type), FR_TEXT (model->recipe.method->id),
              FR_TEXT (uncertainty ? uncertainty->id : NULL), { at[0] }, { at[1] }, { at[2] }, { se[0] },
              { se[1] }, { se[2] }, { fit->log_likelihood }, { aic }, { sef }, { fit->dist.rate },
              { model->low_outlier_count }, { model->low_outlier_threshold }, { fit->station_skew },
              { fit->exponent }, FR_TEXT (NULL));
  fr_warnings_extend (fitting->result->warnings, model->warnings);
  if (model->sample->zero_years > 0 && !isnan (fit->log_likelihood))
    fr_warn (fitting->result->warnings, "aic_not_comparable",
             _ ("Only some families are fitted to the zero flows, so these likelihoods do not compare. The "
                "goodness "
                "of fit compares all on the positive flows."));
}

static void
add_failure (const Fitting *fitting, const FrDistType *type, const GError *cause)
{
  FrCell cells[G_N_ELEMENTS (fit_columns) - 1] = { FR_FAMILY (type) };
  for (gsize c = 1; c < G_N_ELEMENTS (cells); c++)
    cells[c].number = NAN;
  cells[G_N_ELEMENTS (cells) - 1].text = cause->message;
  fr_table_add_row (fitting->fits, cells, G_N_ELEMENTS (cells));
  fr_warn (fitting->result->warnings, "fit_failed", _ ("%s is left out. %s"), _ (type->symbol),
           cause->message);
}

static FrEstimate *
estimate_floods (const Fitting *fitting, const FrDistType *type, FrFloods *floods, GError **error)
{
  g_autoptr (FrEstimate) estimate =
      fr_estimate_get (fitting->study, (FrVariant){ type }, fitting->job, error);
  for (guint i = 0; i < fitting->periods->rows; i++)
    floods[i].aep = 1 / fr_value_number (fitting->periods, i, 0);
  if (!estimate || !fr_estimate_read (estimate, floods, fitting->periods->rows, FALSE, fitting->job, error))
    return NULL;
  return g_steal_pointer (&estimate);
}

/* A fit stands even if its uncertainty cannot be measured.  Under Bayesian inference the fit is the posterior
 * mode, unless the user asked for the maximum of the likelihood by name. */
static gboolean
fit_family (const Fitting *fitting, const FrDistType *type, GError **error)
{
  FrResult *result = fitting->result;
  FrRecipe recipe;
  if (!fr_study_get_recipe (fitting->study, type, &recipe, result->warnings, error))
    return FALSE;

  gboolean by_mode = recipe.uncertainty->own_fit
                     && (fr_project_get (result->project, "model.uncertainty")->rows
                         || !fr_project_get (result->project, "model.method")->rows);
  recipe.uncertainty = NULL;
  g_autoptr (FrModel) plain = by_mode ? NULL : fr_model_new (fitting->study->sample, &recipe, NULL, error);
  if (!by_mode && !plain)
    return FALSE;

  g_autoptr (GError) cause = NULL;
  g_autofree FrFloods *floods = g_new (FrFloods, fitting->periods->rows);
  g_autoptr (FrEstimate) estimate = estimate_floods (fitting, type, floods, &cause);
  if (!estimate && (by_mode || cause->code == FR_ERROR_CANCELLED))
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }
  if (estimate)
    fr_warnings_extend (result->warnings, estimate->warnings);
  else
    fr_warn (result->warnings, "no_limits", _ ("%s has no confidence limits. %s"), _ (type->symbol),
             cause->message);

  const FrModel *drawn = estimate ? fr_estimate_get_lead (estimate) : NULL, *model = plain ? plain : drawn;
  add_fit (fitting, model, drawn ? drawn->recipe.uncertainty : NULL);
  fr_estimate_explain_model (drawn ? drawn : plain, result);
  for (guint i = 0; i < fitting->periods->rows; i++)
    {
      double period = fr_value_number (fitting->periods, i, 0);
      FR_ADD_ROW (fitting->quantiles, FR_FAMILY (type), { period },
                  { fmax (0, fr_dist_quantile (&model->fit.dist, 1 / period)) },
                  { estimate ? floods[i].lower : (double) NAN },
                  { estimate ? floods[i].upper : (double) NAN });
    }
  return TRUE;
}

/* By default: the project's own family, then those of the usual seven that the method can fit. */
static GPtrArray *
list_families (const FrStudy *study, GError **error)
{
  GPtrArray *types = fr_study_list_families (study->project, "fit.dist");
  FrRecipe recipe;
  if (fr_project_get (study->project, "fit.dist")->rows)
    return types;
  if (!fr_study_get_recipe (study, NULL, &recipe, NULL, error))
    {
      g_ptr_array_unref (types);
      return NULL;
    }
  for (guint i = types->len; i-- > 0;)
    if (types->pdata[i] == recipe.type
        || (recipe.method->supports && !recipe.method->supports (types->pdata[i])))
      g_ptr_array_remove_index (types, i);
  g_ptr_array_insert (types, 0, (gpointer) recipe.type);
  return types;
}

static void
set_finding (const Fitting *fitting)
{
  const FrTable *quantiles = fitting->quantiles;
  double period = fr_value_number (fitting->periods, fr_periods_find_headline (fitting->periods), 0);
  double least = HUGE_VAL, greatest = 0;

  for (guint row = 0; row < quantiles->rows; row++)
    if (fr_table_get_number (quantiles, row, "T") == period)
      {
        least = fmin (least, fr_table_get_number (quantiles, row, "flow"));
        greatest = fmax (greatest, fr_table_get_number (quantiles, row, "flow"));
      }

  if (quantiles->rows == fitting->periods->rows)
    fr_result_set_finding (fitting->result, _ ("The %s-year flood is %s (%s)."), FR_NUMBER (period),
                           FR_FLOW (fitting->result, least), fr_table_get (quantiles, 0, 0).label);
  else
    fr_result_set_finding (fitting->result,
                           _ ("Across the families fitted, the %s-year flood runs from %s to %s."),
                           FR_NUMBER (period), FR_ESTIMATE (least), FR_FLOW (fitting->result, greatest));
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  g_autoptr (FrStudy) study = fr_study_new (result, error);
  g_autoptr (GPtrArray) types = study ? list_families (study, error) : NULL;
  if (!types)
    return FALSE;

  double confidence = fr_project_get_number (result->project, "simulation.confidence");
  g_autofree char *title = g_strdup_printf (_ ("Floods by return period, with their %s%% limits"),
                                            FR_DIGITS (100 * confidence, 3));
  Fitting fitting = { result, study, fr_project_get (result->project, "fit.T"), .job = job };
  fitting.fits = fr_result_add_table (
      result, "fits",
      _ ("Parameters as in Hosking and Wallis (1997): a negative shape k is a heavy tail. "
         "PE3 has mean, standard deviation and skew, and LP3 those of log₁₀ of the flow"),
      fit_columns);
  fitting.quantiles = fr_result_add_table (result, "quantiles", title, quantile_columns);
  fr_result_add_number (result, "n", N_ ("Gauged years"), FR_QUANTITY_INTEGER, (double) study->n);
  fr_result_add_number (result, "confidence", NULL, FR_QUANTITY_GIVEN, confidence);

  for (guint i = 0; i < types->len; i++)
    {
      g_autoptr (GError) cause = NULL;
      fr_job_set_stage (job, (double) i / types->len, (i + 1.0) / types->len);
      if (fit_family (&fitting, types->pdata[i], &cause))
        continue;
      if (cause->code != FR_ERROR_FIT || (i + 1 == types->len && fitting.quantiles->rows == 0))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      add_failure (&fitting, types->pdata[i], cause);
    }
  set_finding (&fitting);
  return TRUE;
}

const FrAnalysis fr_analysis_fit = {
  .id = "fit",
  .title = N_ ("Fits"),
  .summary = N_ ("Parameters and floods, with limits, of one or several distributions"),
  .scopes = (const FrScope *const[]){ &fr_scope_fit, FR_STUDY_SCOPES, NULL },
  .run = run,
};
