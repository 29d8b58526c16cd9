/* The design flood: the standard flood, its correction, and the UNCODE flood of least expected cost. */
#include "fr-design.h"

#include "fr-analysis.h"
#include "fr-correction.h"
#include "fr-periods.h"
#include "fr-screening.h"

#define TOLERATED_ERROR 0.03 /* of the simulation, as a share of the flood */
#define TRUSTED_UPLIFT 1.0
#define NEGLIGIBLE 0.01
#define CENTRED 0.2 /* how far from a half the share of draws below the fit may be */

static void
free_design (gpointer data)
{
  FrDesign *self = data;
  fr_study_free (self->study);
  fr_estimate_unref (self->estimate);
  fr_costs_clear (&self->costs);
  g_free (self);
}

static const FrPeriodKeys period_keys = { "design.T", "design.design-period", 100 };

double
fr_design_choose_period (const FrProject *project)
{
  return fr_periods_choose (project, &period_keys);
}

static FrFloods *
read_floods (FrEstimate *estimate, const GArray *periods, FrJob *job, GError **error)
{
  g_autofree FrFloods *floods = g_new (FrFloods, periods->len);
  for (guint i = 0; i < periods->len; i++)
    floods[i].aep = 1 / g_array_index (periods, double, i);
  return fr_estimate_read (estimate, floods, periods->len, TRUE, job, error) ? g_steal_pointer (&floods)
                                                                             : NULL;
}

/* Where the nearest family has no correction factor, Campos-Aranda (2020) corrects the next one's flood. */
static FrModel *
fit_runner_up (const FrDesign *self)
{
  FrRecipe recipe = fr_estimate_get_lead (self->estimate)->recipe;
  if (fr_estimate_get_type (self->estimate) != &fr_dist_gpa)
    return NULL;

  FrModel *model = NULL;
  recipe.uncertainty = NULL;
  for (guint i = 0; !model && i < self->study->ranks->len; i++)
    {
      recipe.type = g_array_index (self->study->ranks, FrRank, i).type;
      if (fr_correction_find (recipe.type))
        model = fr_model_new (self->study->sample, &recipe, NULL, NULL);
    }
  return model;
}

static void
check_floods (const FrDesign *self, const FrFloods *floods, double period, FrResult *result)
{
  fr_estimate_check_flood (self->estimate, floods, result);
  if (floods->uncode_error > TOLERATED_ERROR)
    fr_warn (result->warnings, "simulation_error",
             _ ("The simulation itself leaves a standard error of %s%% in the %s-year UNCODE flood. Use more "
                "draws."),
             FR_DIGITS (100 * floods->uncode_error, 2), FR_DIGITS (period, 4));
  if (fr_floods_uplift (floods) > TRUSTED_UPLIFT && !fr_warnings_has (result->warnings, "weak_tail"))
    fr_warn (result->warnings, "weak_tail",
             _ ("At %s years the UNCODE flood is more than twice the standard one: the record says little "
                "about so "
                "rare a flood. Add history or regional information before relying on either."),
             FR_DIGITS (period, 4));
}

static void
add_floods (const FrDesign *self, const GArray *periods, const FrFloods *floods, FrResult *result)
{
  const FrDistType *type = fr_estimate_get_type (self->estimate);
  g_autoptr (FrModel) other = fit_runner_up (self);
  const FrDistType *other_type = other ? other->recipe.type : NULL;
  g_autofree char *other_label = other ? g_strdup_printf (_ ("Corrected, %s"), _ (other_type->symbol)) : NULL;
  gboolean correctable = type && fr_correction_find (type);
  const FrColumn columns[] = {
    FR_PERIOD_COLUMN,
    { "standard", N_ ("Standard"), FR_QUANTITY_FLOW },
    { "corrected", correctable ? N_ ("Corrected") : NULL, FR_QUANTITY_FLOW },
    { "runner_up_standard", NULL, FR_QUANTITY_FLOW },
    { "runner_up_corrected", other_label, FR_QUANTITY_FLOW },
    { "uncode", N_ ("UNCODE"), FR_QUANTITY_FLOW },
    { "lower", N_ ("Lower limit"), FR_QUANTITY_FLOW },
    { "upper", N_ ("Upper limit"), FR_QUANTITY_FLOW },
    { "y", N_ ("Increase y"), FR_QUANTITY_PERCENT },
    { "y_formula", NULL, FR_QUANTITY_PERCENT },
    { "cp_standard", NULL, FR_QUANTITY_RATIO },
    { "cp_uncode", N_ ("CP"), FR_QUANTITY_RATIO },
    { "gamma", N_ ("γ"), FR_QUANTITY_RATIO },
    { "uncode_error", NULL, FR_QUANTITY_PERCENT },
    { NULL },
  };
  g_autofree char *title = g_strdup_printf (_ ("Design floods, and the %s%% limits of the standard flood"),
                                            FR_DIGITS (100 * self->estimate->confidence, 3));
  FrTable *table = fr_result_add_table (result, "floods", title, columns);
  double n = (double) self->study->n;

  for (guint i = 0; i < periods->len; i++)
    {
      const FrFloods *row = &floods[i];
      double period = g_array_index (periods, double, i);
      double y = correctable ? fr_correction_factor (type, n, period) : (double) NAN;
      double other_flood = other ? fr_ensemble_flood (other->ensemble, row->aep) : (double) NAN;
      double other_y = other ? fr_correction_factor (other_type, n, period) : (double) NAN;

      FR_ADD_ROW (table, { period }, { row->standard }, { (1 + y) * row->standard }, { other_flood },
                  { (1 + other_y) * other_flood }, { row->uncode }, { row->lower }, { row->upper },
                  { fr_floods_uplift (row) }, { y }, { row->cp_standard }, { row->cp_uncode },
                  { fr_floods_gamma (row) }, { row->uncode_error });
      check_floods (self, row, period, result);
      if (correctable || other)
        fr_design_check_correction (result, n, period);
    }
  fr_result_add_text (result, "runner_up", N_ ("Nearest family with a correction factor"),
                      other ? other_type->id : NULL, other ? _ (other_type->symbol) : NULL);
  if (correctable || other)
    fr_design_explain_correction (result, other ? other_type : type);
}

double
fr_design_get_other_length (const FrDesign *self)
{
  double length = fr_project_get_number (self->study->project, "design.record-length");
  return isnan (length) ? 2 * (double) self->study->n : length;
}

FrEstimate *
fr_design_stretch (const FrDesign *self, double length, FrJob *job, GError **error)
{
  FrVariant variant = { fr_estimate_get_type (self->estimate), length,
                        fr_model_area_factor (fr_estimate_get_lead (self->estimate)) };
  return fr_estimate_get (self->study, variant, job, error);
}

static gboolean
add_value_of_data (const FrDesign *self, const GArray *periods, FrResult *result, FrJob *job, GError **error)
{
  static const FrColumn columns[] = { { "n", N_ ("Record length"), FR_QUANTITY_INTEGER, N_ ("years") },
                                      FR_PERIOD_COLUMN,
                                      { "standard", N_ ("Standard"), FR_QUANTITY_FLOW },
                                      { "uncode", N_ ("UNCODE"), FR_QUANTITY_FLOW },
                                      { "lower", N_ ("Lower limit"), FR_QUANTITY_FLOW },
                                      { "upper", N_ ("Upper limit"), FR_QUANTITY_FLOW },
                                      { "y", N_ ("Increase y"), FR_QUANTITY_PERCENT },
                                      { "gamma", N_ ("γ"), FR_QUANTITY_RATIO },
                                      { NULL } };
  double length = fr_design_get_other_length (self);
  g_autoptr (FrEstimate) estimate = fr_design_stretch (self, length, job, error);
  g_autofree FrFloods *floods = estimate ? read_floods (estimate, periods, job, error) : NULL;
  if (!floods)
    return FALSE;

  if (fr_estimate_get_lead (self->estimate)->recipe.uncertainty != &fr_uncertainty_lmom)
    fr_warn (result->warnings, "other_length_by_lmoments",
             _ ("The floods for another record length come from L-moment draws on the gauged flows alone. "
                "This design uses another method, so not all of the difference is due to the length."));

  FrTable *table = fr_result_add_table (
      result, "value_of_data", _ ("The floods that the same L-moments would give from another record length"),
      columns);
  for (guint i = 0; i < periods->len; i++)
    FR_ADD_ROW (table, { length }, { g_array_index (periods, double, i) }, { floods[i].standard },
                { floods[i].uncode }, { floods[i].lower }, { floods[i].upper },
                { fr_floods_uplift (&floods[i]) }, { fr_floods_gamma (&floods[i]) });
  return TRUE;
}

/* Draws may fail to surround the fit: a bootstrap, for one, repeats the bias of its estimator. */
static void
check_centre (const FrDesign *self, FrResult *result)
{
  double below = self->floods.cp_standard;
  if (fr_floods_uplift (&self->floods) < -NEGLIGIBLE)
    fr_warn (result->warnings, "below_standard",
             _ ("The UNCODE flood lies below the standard one, as it can for frequent floods or a very "
                "skewed record. "
                "That is no ground for building less than a regulation asks for."));
  if (fr_estimate_get_lead (self->estimate)->recipe.uncertainty == &fr_uncertainty_bootstrap
      && fabs (below - 0.5) > CENTRED)
    fr_warn (result->warnings, "bootstrap_biased",
             _ ("%s%% of the refitted records give a smaller %s-year flood than the fit itself, where about "
                "half should. "
                "The estimator is biased on this record, and the UNCODE flood shares the bias: compare "
                "Bayesian inference."),
             FR_FIXED (100 * below, 0), FR_DIGITS (self->period, 4));
}

static gboolean
decide (FrDesign *self, FrResult *result, FrJob *job, GError **error)
{
  if (!fr_design_price (self, result, job, error))
    return FALSE;

  gboolean implied = self->priced && self->optimum > 0 && self->implied_period > 1.001
                     && self->implied_period <= 1.001 / FR_PREDICTIVE_LAST_AEP;
  self->period = implied ? self->implied_period : fr_design_choose_period (result->project);
  self->floods.aep = 1 / self->period;
  if (!fr_estimate_read (self->estimate, &self->floods, 1, TRUE, job, error))
    return FALSE;
  check_floods (self, &self->floods, self->period, result);
  check_centre (self, result);
  if (!self->priced)
    {
      self->costs = fr_costs_of_period (self->period);
      self->optimum = self->floods.uncode;
      self->plain_optimum = self->floods.standard;
    }

  double known = self->priced && !implied ? (double) NAN : 1;
  fr_result_add_number (result, "design_flood", N_ ("Design flood"), FR_QUANTITY_FLOW, self->optimum);
  fr_result_add_value (result,
                       (FrColumn){ "design_period", N_ ("Design return period"),
                                   self->priced ? FR_QUANTITY_ESTIMATE : FR_QUANTITY_GIVEN, N_ ("years") },
                       (FrCell){ self->priced ? self->implied_period : self->period });
  fr_result_add_number (result, "design_standard", N_ ("Standard flood"), FR_QUANTITY_FLOW,
                        known * self->floods.standard);
  fr_result_add_number (result, "design_lower", NULL, FR_QUANTITY_FLOW, known * self->floods.lower);
  fr_result_add_number (result, "design_upper", NULL, FR_QUANTITY_FLOW, known * self->floods.upper);
  fr_result_add_number (result, "n", N_ ("Gauged years"), FR_QUANTITY_INTEGER, (double) self->study->n);
  fr_result_add_number (result, "record_length", NULL, FR_QUANTITY_INTEGER,
                        fr_design_get_other_length (self));
  return TRUE;
}

static const FrFigureSource *const figures[] = { &fr_figure_cost,
                                                 &fr_figure_cost_parts,
                                                 &fr_figure_sampling,
                                                 &fr_figure_uplift,
                                                 &fr_figure_data_value,
                                                 &fr_figure_record_length,
                                                 NULL };

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  FrDesign *self = g_new0 (FrDesign, 1);
  fr_result_set_state (result, self, free_design);
  self->study = fr_study_new (result, error);
  self->estimate = self->study ? fr_estimate_get (self->study, (FrVariant){ 0 }, job, error) : NULL;

  g_autoptr (GArray) periods = fr_periods_list (result->project, &period_keys);
  g_autofree FrFloods *floods = self->estimate ? read_floods (self->estimate, periods, job, error) : NULL;
  if (!floods)
    return FALSE;

  fr_screening_run (self->study, result);
  add_floods (self, periods, floods, result);
  if (!decide (self, result, job, error))
    return FALSE;
  if (fr_project_get (result->project, "design.record-length")->rows
      && !add_value_of_data (self, periods, result, job, error))
    return FALSE;

  fr_estimate_report (self->estimate, result);
  fr_design_write_prose (self, result);
  for (const FrFigureSource *const *figure = figures; *figure; figure++)
    fr_result_add_figure (result, *figure);
  return TRUE;
}

const FrAnalysis fr_analysis_design = {
  .id = "design",
  .title = N_ ("Design flood"),
  .summary = N_ ("The standard, corrected and UNCODE design floods"),
  .scopes = (const FrScope *const[]){ &fr_scope_design, FR_STUDY_SCOPES, &fr_scope_costs, &fr_scope_plotting,
                                      NULL },
  .figures = figures,
  .run = run,
};
