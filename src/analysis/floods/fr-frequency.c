/* The project's frequency curve, with its band and its predictive curve, beside other families' curves. */
#include "fr-analysis.h"
#include "fr-frequency-plot.h"
#include "fr-periods.h"
#include "fr-text.h"

#define COMPARED 2 /* other families, unless the user lists them */

typedef struct
{
  FrStudy *study;
  FrEstimate *estimate;
  GPtrArray *others; /* of FrModel, without uncertainty */
  double longest;
} State;

static void
free_state (gpointer data)
{
  State *state = data;
  fr_study_free (state->study);
  fr_estimate_unref (state->estimate);
  g_ptr_array_unref (state->others);
  g_free (state);
}

static gboolean
build_frequency (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  static const int colours[] = { FR_GREEN, FR_PURPLE, FR_BROWN, FR_SKY, FR_YELLOW, FR_GREY };
  const State *state = result->state;
  FrEstimate *estimate = state->estimate;
  FrFrequencyPlot paper = fr_frequency_plot_add (figure, result, state->study, state->longest);
  const char *name = fr_estimate_get_name (estimate).label;
  g_autofree char *band = g_strdup_printf (_ ("%s%% band"), FR_DIGITS (100 * estimate->confidence, 3));

  fr_frequency_plot_add_curve (&paper, estimate->plain, name, (FrLook){ FR_BLUE, .weight = FR_BOLD });
  if (!fr_frequency_plot_add_band (&paper, estimate, band, (FrLook){ FR_BLUE }, job, error)
      || !fr_frequency_plot_add_predictive (&paper, estimate, _ ("Predictive curve"),
                                            (FrLook){ FR_ORANGE, FR_DASHED }, job, error))
    return FALSE;
  for (guint i = 0; i < state->others->len; i++)
    {
      const FrModel *other = state->others->pdata[i];
      fr_frequency_plot_add_curve (
          &paper, other->ensemble, _ (other->recipe.type->symbol),
          (FrLook){ colours[i % G_N_ELEMENTS (colours)], FR_DASH_DOT + (int) i % 4, .weight = FR_THIN });
    }
  fr_frequency_plot_add_floods (&paper, fr_estimate_get_lead (estimate));
  fr_figure_set_caption (
      figure,
      _ ("The fitted curve (%s) with its %s%% band, and the floods on record. The predictive curve "
         "averages the chance of exceedance over the uncertainty of the parameters."),
      name, FR_DIGITS (100 * estimate->confidence, 3));
  return TRUE;
}

static gboolean
build_evidence (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const State *state = result->state;
  g_autoptr (FrEstimate) alone = fr_estimate_get (
      state->study, (FrVariant){ fr_estimate_get_type (state->estimate), .gauged_only = TRUE }, job, error);
  FrFrequencyPlot paper = fr_frequency_plot_add (figure, result, state->study, state->longest);
  const char *with = _ ("With the outside evidence");

  if (!alone || !fr_frequency_plot_add_band (&paper, state->estimate, with, (FrLook){ FR_BLUE }, job, error))
    return FALSE;
  fr_frequency_plot_add_curve (&paper, state->estimate->plain, with, (FrLook){ FR_BLUE, .weight = FR_BOLD });
  fr_frequency_plot_add_curve (&paper, alone->plain, _ ("Gauged record alone"),
                               (FrLook){ FR_ORANGE, FR_DASHED });
  if (!fr_frequency_plot_add_band (&paper, alone, _ ("Its band"), (FrLook){ FR_ORANGE, FR_DOTTED }, job,
                                   error))
    return FALSE;
  fr_frequency_plot_add_floods (&paper, fr_estimate_get_lead (state->estimate));
  fr_figure_set_caption (
      figure,
      _ ("The frequency curve and its %s%% band, with and without the evidence from outside the "
         "gauged record."),
      FR_DIGITS (100 * alone->confidence, 3));
  return TRUE;
}

static const FrFigureSource frequency_figure = { "frequency", N_ ("Frequency curve"), build_frequency };
static const FrFigureSource evidence_figure = { "evidence", N_ ("Outside evidence"), build_evidence };

static void
fit_others (State *state, FrResult *result)
{
  const FrRecipe *lead = &fr_estimate_get_lead (state->estimate)->recipe;
  gboolean listed = fr_project_get (result->project, "fit.dist")->rows > 0;
  g_autoptr (GPtrArray) types = fr_study_list_families (result->project, "fit.dist");

  if (!listed)
    {
      g_ptr_array_set_size (types, 0);
      for (guint i = 0; i < state->study->ranks->len; i++)
        g_ptr_array_add (types, (gpointer) g_array_index (state->study->ranks, FrRank, i).type);
    }
  g_ptr_array_remove (types, (gpointer) fr_estimate_get_type (state->estimate));

  for (guint i = 0; i < types->len && (listed || state->others->len < COMPARED); i++)
    {
      g_autoptr (GError) cause = NULL;
      FrRecipe recipe = *lead;
      recipe.type = types->pdata[i];
      recipe.uncertainty = NULL;
      FrModel *model = fr_model_new (state->study->sample, &recipe, NULL, &cause);
      if (model)
        g_ptr_array_add (state->others, model);
      else if (listed)
        fr_warn (result->warnings, "fit_failed", _ ("%s is left out. %s"), _ (recipe.type->symbol),
                 cause->message);
    }
}

static void
add_quantiles (const State *state, const FrFloods *floods, const FrValue *periods, FrResult *result)
{
  g_autofree char *percent = g_strdup (FR_DIGITS (100 * state->estimate->confidence, 3));
  g_autofree char *title = g_strdup_printf (_ ("Floods by return period (%s), with their %s%% limits"),
                                            fr_estimate_get_name (state->estimate).label, percent);
  static const FrColumn columns[] = { { "dist", NULL, FR_QUANTITY_TEXT },
                                      FR_PERIOD_COLUMN,
                                      { "aep", N_ ("Yearly chance"), FR_QUANTITY_PROBABILITY },
                                      { "flow", N_ ("Flood"), FR_QUANTITY_FLOW },
                                      { "lower", N_ ("Lower limit"), FR_QUANTITY_FLOW },
                                      { "upper", N_ ("Upper limit"), FR_QUANTITY_FLOW },
                                      { "predictive", N_ ("Predictive"), FR_QUANTITY_FLOW },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "quantiles", title, columns);
  for (guint i = 0; i < periods->rows; i++)
    FR_ADD_ROW (table, fr_estimate_get_name (state->estimate), { fr_value_number (periods, i, 0) },
                { floods[i].aep }, { floods[i].standard }, { floods[i].lower }, { floods[i].upper },
                { floods[i].uncode });
}

static void
add_parameters (const FrEstimate *estimate, FrResult *result)
{
  static const FrColumn columns[] = { { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                                      { "parameter", N_ ("Parameter"), FR_QUANTITY_TEXT },
                                      { "estimate", N_ ("Estimate"), FR_QUANTITY_NUMBER },
                                      { "sd", N_ ("Standard deviation"), FR_QUANTITY_ESTIMATE },
                                      { "lower", N_ ("Lower limit"), FR_QUANTITY_NUMBER },
                                      { "upper", N_ ("Upper limit"), FR_QUANTITY_NUMBER },
                                      { NULL } };
  g_autofree char *title =
      g_strdup_printf (_ ("Parameters, with their %s%% intervals (a negative k is a heavy tail)"),
                       FR_DIGITS (100 * estimate->confidence, 3));
  FrTable *table = fr_result_add_table (result, "parameters", title, columns);

  for (guint i = 0; i < estimate->models->len; i++)
    {
      const FrModel *model = estimate->models->pdata[i];
      const FrDistType *type = model->recipe.type;
      for (int p = 0; p <= FR_PARAMETERS; p++)
        {
          gboolean exponent = p == FR_PARAMETERS;
          if (exponent ? !model->exponents : !type->parameter_labels[p])
            continue;
          FrSummary summary = fr_model_summarise (model, p, estimate->confidence);
          FR_ADD_ROW (table, FR_FAMILY (type),
                      FR_NAMED (exponent ? "exponent" : fr_parameter_ids[p],
                                exponent ? _ ("Exponent of the area") : _ (type->parameter_labels[p])),
                      { exponent ? model->fit.exponent : model->fit.dist.parameters[p] }, { summary.sd },
                      { summary.lower }, { summary.upper });
        }
    }
}

static void
write_prose (const State *state, const FrFloods *floods, double period, FrResult *result)
{
  g_autofree char *description = fr_estimate_describe (state->estimate);
  g_autoptr (GString) text = g_string_new (description);
  double least = floods->standard, greatest = floods->standard;

  fr_result_set_finding (result, _ ("The %s-year flood is %s (%s), with %s%% limits of %s and %s."),
                         FR_NUMBER (period), FR_FLOW (result, floods->standard),
                         fr_estimate_get_name (state->estimate).label,
                         FR_DIGITS (100 * state->estimate->confidence, 3), FR_ESTIMATE (floods->lower),
                         FR_FLOW (result, floods->upper));

  fr_text_append (
      text, _ ("The curve is drawn against the record ({figure:frequency}), and its floods are listed by "
               "return period ({table:quantiles})."));
  for (guint i = 0; i < state->others->len; i++)
    {
      double flood = fr_ensemble_flood (((const FrModel *) state->others->pdata[i])->ensemble, floods->aep);
      least = fmin (least, flood);
      greatest = fmax (greatest, flood);
    }
  if (state->others->len > 0)
    fr_text_append (text, _ ("Across the families drawn, the %s-year flood runs from %s to %s."),
                    FR_NUMBER (period), FR_ESTIMATE (least), FR_FLOW (result, greatest));
  if (!state->estimate->averaged)
    fr_text_append (
        text, _ ("The limits allow for the shortness of the record, but not for a wrong choice of family or "
                 "for errors in the flows."));
  fr_result_add_paragraph (result, "%s", text->str);

  g_autofree char *formula = fr_value_describe (fr_project_get (result->project, "plotting.positions"));
  fr_result_add_method (
      result,
      fr_sample_has_evidence (state->study->sample)
          ? _ ("Floods are plotted by the method of Hirsch and Stedinger (1987), with the formula of %s.")
          : _ ("Floods are plotted by the formula of %s."),
      formula);
  if (fr_sample_has_evidence (state->study->sample))
    fr_result_cite (result,
                    "Hirsch, R. M. and Stedinger, J. R. (1987). Plotting positions for historical floods and "
                    "their precision. Water Resources Research 23(4), 715–727.");
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  State *state = g_new0 (State, 1);
  state->others = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_model_unref);
  fr_result_set_state (result, state, free_state);
  state->study = fr_study_new (result, error);
  state->estimate = state->study ? fr_estimate_get (state->study, (FrVariant){ 0 }, job, error) : NULL;
  if (!state->estimate)
    return FALSE;

  const FrValue *periods = fr_project_get (result->project, "fit.T");
  g_autofree FrFloods *floods = g_new (FrFloods, periods->rows);
  guint shown = fr_periods_find_headline (periods);
  for (guint i = 0; i < periods->rows; i++)
    {
      floods[i].aep = 1 / fr_value_number (periods, i, 0);
      state->longest = fmax (state->longest, fr_value_number (periods, i, 0));
    }
  if (!fr_estimate_read (state->estimate, floods, periods->rows, TRUE, job, error))
    return FALSE;

  for (guint i = 0; i < periods->rows; i++)
    fr_estimate_check_flood (state->estimate, &floods[i], result);
  fit_others (state, result);
  add_quantiles (state, floods, periods, result);
  add_parameters (state->estimate, result);
  fr_result_add_number (result, "n", N_ ("Gauged years"), FR_QUANTITY_INTEGER, (double) state->study->n);
  fr_estimate_report (state->estimate, result);
  write_prose (state, &floods[shown], fr_value_number (periods, shown, 0), result);
  fr_result_add_figure (result, &frequency_figure);
  if (fr_model_uses_outside_evidence (fr_estimate_get_lead (state->estimate)))
    fr_result_add_figure (result, &evidence_figure);
  return TRUE;
}

const FrAnalysis fr_analysis_frequency = {
  .id = "frequency",
  .title = N_ ("Frequency"),
  .summary = N_ ("The chosen frequency curve, its band and its predictive floods"),
  .scopes =
      (const FrScope *const[]){ &fr_scope_model, &fr_scope_fit, &fr_scope_plotting, &fr_scope_simulation,
                                &fr_scope_prior, &fr_scope_record, &fr_scope_history, NULL },
  .figures = (const FrFigureSource *const[]){ &frequency_figure, &evidence_figure, NULL },
  .run = run,
};
