/* The promise check: how much more often than once in T years is each rule's flood really exceeded? */
#include "fr-promise.h"

#include "fr-analysis.h"
#include "fr-correction.h"
#include "fr-design.h"

#include <gsl/gsl_sort.h>

#define USUAL_DRAWS 1000
#define SLOW_DRAWS 250
#define FEWEST_RECORDS 100
#define MOST_RECORDS 1000
#define BUDGET 8e6 /* of the automatic number of records, in the unit of record_cost */
#define TOLERATED_FAILURES 0.02

static void
free_promise (gpointer data)
{
  FrPromise *self = data;
  fr_sample_free (self->plan);
  g_free (self);
}

static guint
add_period (FrTrial *trial, double period)
{
  guint i = 0;
  while (i < trial->period_count && trial->periods[i] != period)
    i++;
  if (i == trial->period_count)
    trial->periods[trial->period_count++] = period;
  return i;
}

static void
choose_periods (FrPromise *self, const FrProject *project)
{
  static const double usual[] = { 50, 100, 1000 };
  const FrValue *listed = fr_project_get (project, "promise.T");
  FrTrial *trial = &self->trial;
  double own = fr_design_choose_period (project);

  for (guint i = 0; i < (listed->rows ? listed->rows : G_N_ELEMENTS (usual)); i++)
    add_period (trial, listed->rows ? fr_value_number (listed, i, 0) : usual[i]);
  if (listed->rows && !fr_project_lists (project, "promise.T", own))
    own = trial->periods[0];
  add_period (trial, own);
  gsl_sort (trial->periods, 1, trial->period_count);
  self->period = add_period (trial, own);
}

static gboolean
has_rule (const FrTrial *trial, FrRule rule)
{
  for (guint i = 0; i < trial->rule_count; i++)
    if (g_str_equal (fr_rule_get_id (trial->rules[i]), fr_rule_get_id (rule)))
      return TRUE;
  return FALSE;
}

static void
add_rule (FrTrial *trial, FrRule rule)
{
  if (!has_rule (trial, rule))
    trial->rules[trial->rule_count++] = rule;
}

/* Whether each fit is a search, and not a formula. */
static gboolean
iterates (const FrMethod *method)
{
  return method->uses_evidence;
}

static gboolean
suits (const FrUncertainty *kind, const FrRecipe *recipe)
{
  return kind == recipe->uncertainty
         || (kind == &fr_uncertainty_lmom        ? recipe->method == &fr_method_lmom
             : kind == &fr_uncertainty_bootstrap ? !iterates (recipe->method)
                                                 : recipe->method != &fr_method_ema);
}

static void
choose_rules (FrTrial *trial, const FrProject *project)
{
  const FrValue *listed = fr_project_get (project, "promise.rules");

  add_rule (trial, (FrRule){ 0 });
  for (guint row = 0; row < listed->rows; row++)
    add_rule (trial, fr_rule_find (fr_value_get (listed, row, 0)->text));
  if (listed->rows)
    return;
  if (fr_correction_find (trial->recipe.type))
    add_rule (trial, (FrRule){ .corrected = TRUE });
  for (const FrUncertainty *const *kind = fr_uncertainties; *kind; kind++)
    if (suits (*kind, &trial->recipe))
      add_rule (trial, (FrRule){ .uncertainty = *kind });
}

/* Costs are rough microseconds.  They come from a formula, since a clock would not repeat. */
typedef struct
{
  const FrDistType *type;
  double lmoments, flood; /* of parameters from L-moments, and of one draw's part in a flood and its band */
} Pace;

static Pace
pace_of (const FrDistType *type)
{
  static const Pace slow[] = { { &fr_dist_invgauss, 50, 2 },
                               { &fr_dist_birnbaum_saunders, 25, 0.6 },
                               { &fr_dist_pe3, 1, 1.5 },
                               { &fr_dist_lp3, 1, 1.5 },
                               { &fr_dist_gamma, 5, 1.5 } };
  for (gsize i = 0; i < G_N_ELEMENTS (slow); i++)
    if (slow[i].type == type)
      return slow[i];
  return (Pace){ type, 0, 0.6 };
}

static double
record_cost (const FrTrial *trial)
{
  double years = fr_sample_count_years (trial->plan), cost = 0;
  const FrMethod *method = trial->recipe.method;
  Pace pace = pace_of (trial->recipe.type);

  for (guint i = 0; i < trial->plan->gauges->len; i++)
    years += g_array_index (trial->plan->gauges, FrGauge, i).flows->len;
  double refit = method == &fr_method_mle   ? 2 * years
                 : method == &fr_method_ema ? 15 + years / 20 + (trial->recipe.regional_skew_sd > 0 ? 20 : 0)
                                            : pace.lmoments + years / 10;
  for (guint r = 0; r < trial->rule_count; r++)
    {
      const FrUncertainty *kind = trial->rules[r].uncertainty;
      double draw = kind == &fr_uncertainty_bootstrap ? refit
                    : kind == &fr_uncertainty_bayes   ? years / 15
                                                      : pace.lmoments;
      cost += kind ? trial->recipe.draws * (draw + pace.flood * trial->period_count) : 0;
    }
  return cost;
}

static void
choose_effort (FrTrial *trial, const FrProject *project)
{
  double draws = fr_project_get_number (project, "promise.draws"),
         records = fr_project_get_number (project, "promise.records");
  gboolean slow = iterates (trial->recipe.method)
                  && has_rule (trial, (FrRule){ .uncertainty = &fr_uncertainty_bootstrap });

  trial->recipe.draws = !isnan (draws) ? (guint) draws : slow ? SLOW_DRAWS : USUAL_DRAWS;
  if (isnan (records))
    records =
        fmin (fmax (100 * round (BUDGET / (1 + record_cost (trial)) / 100), FEWEST_RECORDS), MOST_RECORDS);
  trial->records = (guint) records;
}

/* Another family is fitted as the user's was, but without the priors, which speak of that one's shape. */
static gboolean
choose_parent (FrTrial *trial, const FrModel *own, FrResult *result, FrJob *job, GError **error)
{
  const FrDistType *type = fr_dist_type_find (fr_project_get_text (result->project, "promise.parent"));
  FrRecipe recipe = own->recipe;

  trial->parent = own->fit.dist;
  if (!type || type == recipe.type)
    return TRUE;

  recipe.type = type;
  recipe.prior = (FrPrior){ recipe.prior.flat_scale };
  recipe.draws = USUAL_DRAWS;
  recipe.uncertainty = recipe.uncertainty->own_fit ? recipe.uncertainty : NULL;
  if (recipe.method->supports && !recipe.method->supports (type))
    recipe.method = fr_sample_has_evidence (own->sample) ? &fr_method_mle : &fr_method_lmom;

  g_autoptr (FrModel) model = fr_model_new (trial->plan, &recipe, job, error);
  if (!model)
    return FALSE;
  trial->parent = model->fit.dist;
  return TRUE;
}

/* The parent of a method that leaves out other gauges describes the record as it was measured. */
static FrSample *
make_plan (const FrStudy *study, const FrModel *own)
{
  FrSample *plan = fr_sample_copy (study->sample);
  plan->area_ratio = own->sample->area_ratio;
  g_array_set_size (plan->gauges, own->sample->gauges->len);
  return plan;
}

static gboolean
check_failures (const FrPromise *self, FrResult *result, GError **error)
{
  const FrTrial *trial = &self->trial;
  if (self->verdicts[0][self->period].records <= trial->records / 2)
    return fr_fail (
        error, FR_ERROR_FIT,
        _ ("The check cannot be made: %s cannot be fitted to most of the simulated records. Choose "
           "another distribution or method."),
        _ (trial->recipe.type->symbol));

  for (guint r = 0; r < trial->rule_count; r++)
    {
      guint fewest = trial->records;
      for (guint p = 0; p < trial->period_count; p++)
        fewest = MIN (fewest, self->verdicts[r][p].records);
      double share = 1 - (double) fewest / trial->records;
      g_autofree char *label = fr_rule_get_label (trial->rules[r]);

      if (trial->rules[r].corrected && !fr_correction_find (trial->recipe.type))
        fr_warn (result->warnings, "no_correction",
                 _ ("%s has no correction factor, so that rule is not checked."),
                 _ (trial->recipe.type->symbol));
      else if (share > TOLERATED_FAILURES)
        fr_warn (result->warnings, "records_left_out",
                 _ ("The rule “%s” gave no flood on %s%% of the simulated records. They are left out of its "
                    "figures, which may flatter it."),
                 label, FR_FIXED (100 * share, 0));
    }
  return TRUE;
}

static void
add_table (const FrPromise *self, FrResult *result)
{
  static const FrColumn columns[] = {
    { "rule", N_ ("Rule"), FR_QUANTITY_TEXT },
    FR_PERIOD_COLUMN,
    { "ratio", N_ ("Times as often"), FR_QUANTITY_ESTIMATE },
    { "error", N_ ("Standard error"), FR_QUANTITY_LEVEL },
    { "true_period", N_ ("Real period"), FR_QUANTITY_ESTIMATE, N_ ("years") },
    { "size", N_ ("Relative size"), FR_QUANTITY_LEVEL },
    { "coverage", N_ ("Band coverage"), FR_QUANTITY_PERCENT },
    { "coverage_error", NULL, FR_QUANTITY_PERCENT },
    { "band_too_low", NULL, FR_QUANTITY_PERCENT },
    { "true_flood", NULL, FR_QUANTITY_FLOW },
    { "records", NULL, FR_QUANTITY_INTEGER },
    { NULL },
  };
  const FrTrial *trial = &self->trial;
  FrTable *table =
      fr_result_add_table (result, "rules",
                           _ ("How often each rule’s flood is really exceeded, its usual size relative to "
                              "the true flood, and how often its band holds that flood"),
                           columns);

  for (guint p = 0; p < trial->period_count; p++)
    for (guint r = 0; r < trial->rule_count; r++)
      {
        const FrVerdict *verdict = &self->verdicts[r][p];
        double period = trial->periods[p];
        g_autofree char *label = fr_rule_get_label (trial->rules[r]);
        FR_ADD_ROW (table, FR_NAMED (fr_rule_get_id (trial->rules[r]), label), { period }, { verdict->ratio },
                    { verdict->error }, { verdict->ratio > 0 ? period / verdict->ratio : (double) NAN },
                    { verdict->size }, { verdict->coverage }, { verdict->coverage_error },
                    { verdict->too_low }, { fmax (fr_dist_quantile (&trial->parent, 1 / period), 0) },
                    { verdict->records });
      }
}

static void
add_values (const FrPromise *self, FrResult *result)
{
  const FrTrial *trial = &self->trial;
  const FrRecipe *recipe = &trial->recipe;

  fr_result_add_text (result, "dist", N_ ("Distribution fitted"), recipe->type->id, _ (recipe->type->symbol));
  fr_result_add_text (result, "parent", N_ ("True distribution"), trial->parent.type->id,
                      _ (trial->parent.type->symbol));
  fr_result_add_text (result, "method", NULL, recipe->method->id, NULL);
  fr_result_add_text (result, "uncertainty", NULL, recipe->uncertainty->id, NULL);
  fr_result_add_number (result, "n", N_ ("Gauged years"), FR_QUANTITY_INTEGER, self->years);
  fr_result_add_number (result, "records", N_ ("Simulated records"), FR_QUANTITY_INTEGER, trial->records);
  fr_result_add_number (result, "draws", N_ ("Draws for each record"), FR_QUANTITY_INTEGER, recipe->draws);
  fr_result_add_number (result, "confidence", NULL, FR_QUANTITY_GIVEN, trial->confidence);
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  fr_job_set_stage (job, 0, 0.05);
  g_autoptr (FrStudy) study = fr_study_new (result, error);
  g_autoptr (FrEstimate) estimate = study ? fr_estimate_get (study, (FrVariant){ 0 }, job, error) : NULL;
  if (!estimate)
    return FALSE;

  const FrModel *own = fr_estimate_get_lead (estimate);
  FrPromise *self = g_new0 (FrPromise, 1);
  FrTrial *trial = &self->trial;
  fr_result_set_state (result, self, free_promise);
  fr_warnings_extend (result->warnings, estimate->warnings);
  if (estimate->averaged)
    fr_warn (
        result->warnings, "average_not_checked",
        _ ("A model average cannot be checked as a whole, so its weightiest family, %s, is checked alone."),
        _ (own->recipe.type->symbol));

  self->years = (guint) study->n;
  self->plan = make_plan (study, own);
  *trial = (FrTrial){ .plan = self->plan,
                      .recipe = own->recipe,
                      .true_shape = own->fit.dist.shape,
                      .confidence = estimate->confidence };
  choose_periods (self, result->project);
  choose_rules (trial, result->project);
  choose_effort (trial, result->project);
  if (!choose_parent (trial, own, result, job, error))
    return FALSE;

  fr_job_set_stage (job, 0.05, 1);
  if (!fr_trial_run (trial, self->verdicts, job, error) || !check_failures (self, result, error))
    return FALSE;
  add_values (self, result);
  add_table (self, result);
  fr_promise_write_prose (self, result);
  fr_result_add_figure (result, &fr_figure_promise);
  return TRUE;
}

const FrAnalysis fr_analysis_promise = {
  .id = "promise",
  .title = N_ ("Promise check"),
  .summary = N_ ("How often each rule’s design flood is really exceeded"),
  .scopes = (const FrScope *const[]){ &fr_scope_promise, FR_STUDY_SCOPES, &fr_scope_design, NULL },
  .figures = (const FrFigureSource *const[]){ &fr_figure_promise, NULL },
  .run = run,
};
