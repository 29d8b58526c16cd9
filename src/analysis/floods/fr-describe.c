/* A record's L-moments, the families nearest to them, and the tests of the record. */
#include "fr-analysis.h"
#include "fr-ellipse.h"
#include "fr-low-outliers.h"
#include "fr-references.h"
#include "fr-screening.h"
#include "fr-text.h"

typedef struct
{
  FrEllipse flows, logs;
  double confidence;
} State;

static void
add_ellipse (FrPlot *plot, const FrEllipse *ellipse, const char *label, const char *outline, gboolean logs)
{
  FrLayer *region = fr_plot_add_layer (plot, logs ? FR_LAYER_LINE : FR_LAYER_REGION, outline,
                                       (FrLook){ FR_GREY, .weight = FR_THIN });
  for (int i = 0; i <= 96 && !isnan (ellipse->correlation); i++)
    {
      double t3, t4;
      fr_ellipse_point (ellipse, i / 96.0, &t3, &t4);
      fr_layer_add (region, t3, t4);
    }
  FrLook look = { FR_INK, .marker = logs ? FR_SQUARE : FR_CIRCLE, .weight = FR_BOLD, .solid = !logs };
  fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_POINTS, label, look), ellipse->t3, ellipse->t4);
}

static void
widen (const FrEllipse *ellipse, double *from, double *to)
{
  double reach = isnan (ellipse->sd_t3) ? 0.1 : 1.15 * ellipse->radius * ellipse->sd_t3;
  *from = fmax (-0.95, fmin (*from, ellipse->t3 - reach));
  *to = fmin (0.95, fmax (*to, ellipse->t3 + reach));
}

static gboolean
build_diagram (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
               GError **error G_GNUC_UNUSED)
{
  const State *state = result->state;
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  double from = 0, to = 0.5;
  int curves = 0;

  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("L-skewness"), "τ_3", NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("L-kurtosis"), "τ_4", NULL);
  widen (&state->flows, &from, &to);
  widen (&state->logs, &from, &to);

  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    if ((*type)->lkurtosis && !(*type)->logarithmic)
      {
        FrLayer *layer = fr_plot_add_layer (plot, FR_LAYER_LINE,
                                            *type == &fr_dist_pe3 ? _ ("PE3, LP3") : _ ((*type)->symbol),
                                            (FrLook){ FR_BLUE + curves, FR_SOLID + curves });
        for (int i = 0; i <= 80; i++)
          fr_layer_add (layer, from + (to - from) * i / 80, (*type)->lkurtosis (from + (to - from) * i / 80));
        curves++;
      }

  /* The Gumbel distribution is the point 2·log₂3 − 3, 16 − 10·log₂3. */
  FrLook gumbel = { FR_BLUE, .marker = FR_DIAMOND };
  fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_POINTS, _ (fr_dist_gumbel.symbol), gumbel),
                2 * log2 (3) - 3, 16 - 10 * log2 (3));

  g_autofree char *outline = g_strdup_printf (_ ("%s%% ellipse"), FR_DIGITS (100 * state->confidence, 3));
  add_ellipse (plot, &state->flows, _ ("The record"), outline, FALSE);
  if (isfinite (state->logs.t4))
    add_ellipse (plot, &state->logs, _ ("Its logarithms (LP3)"), NULL, TRUE);
  fr_figure_set_caption (
      figure,
      _ ("A family whose curve crosses the record's %s%% sampling ellipse cannot "
         "be ruled out. LP3 is judged by the point of the logarithms, against the PE3 curve."),
      FR_DIGITS (100 * state->confidence, 3));
  return TRUE;
}

static const FrFigureSource diagram = { "lmoments", N_ ("L-moment diagram"), build_diagram };

static double
error_of_fit (const FrStudy *study, const FrDistType *type)
{
  FrRecipe recipe = { type, &fr_method_lmom };
  g_autoptr (FrModel) model = fr_model_new (study->sample, &recipe, NULL, NULL);
  return model ? fr_standard_error_of_fit (&model->fit.dist, study->flows, study->n) : (double) NAN;
}

static void
rank (const FrStudy *study, const State *state, FrResult *result)
{
  static const FrColumn columns[] = { { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                                      { "distance", N_ ("Distance in L-kurtosis"), FR_QUANTITY_RATIO },
                                      { "within_ellipse", N_ ("Within the ellipse"), FR_QUANTITY_FLAG },
                                      { "sef", N_ ("Standard error of fit"), FR_QUANTITY_FLOW },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "distances",
                                        _ ("Families by their distance on the L-moment diagram"), columns);
  g_autoptr (GPtrArray) rivals = g_ptr_array_new ();
  const FrRank *ranks = (const FrRank *) study->ranks->data;
  gboolean judged = TRUE; /* every rival has an ellipse */

  for (guint i = 0; i < study->ranks->len; i++)
    {
      const FrDistType *type = ranks[i].type;
      const FrEllipse *ellipse = type->logarithmic ? &state->logs : &state->flows;
      gboolean within = fr_ellipse_meets (ellipse, type);
      FR_ADD_ROW (table, FR_FAMILY (type), { ranks[i].distance },
                  { isnan (ellipse->correlation) ? (double) NAN : within }, { error_of_fit (study, type) });
      judged &= i == 0 || !isnan (ellipse->correlation);
      if (within && i > 0)
        g_ptr_array_add (rivals, (gpointer) _ (type->symbol));
    }

  g_autofree char *list = fr_text_join (rivals);
  if (rivals->len > 0)
    fr_result_set_finding (
        result, _ ("%s is the nearest on the L-moment diagram, but the record does not rule out %s."),
        _ (ranks->type->symbol), list);
  else if (!judged)
    fr_result_set_finding (result,
                           _ ("%s is the nearest on the L-moment diagram, but the sampling error of this "
                              "record cannot be simulated."),
                           _ (ranks->type->symbol));
  else
    fr_result_set_finding (
        result,
        _ ("%s is the nearest on the L-moment diagram, and no other family is within sampling "
           "error of the record."),
        _ (ranks->type->symbol));
  fr_result_add_paragraph (
      result,
      _ ("The %u annual maxima have a mean of %s, an L-CV of %s, an L-skewness of %s and an "
         "L-kurtosis of %s. The families are ranked by how far their curves pass from this point "
         "({figure:lmoments}), and the nearest, %s, misses it by %s ({table:distances})."),
      (guint) study->n, FR_FLOW (result, study->lmoments.l1),
      FR_FIXED (study->lmoments.l2 / study->lmoments.l1, 3), FR_FIXED (study->lmoments.t3, 3),
      FR_FIXED (study->lmoments.t4, 3), _ (ranks->type->symbol), FR_FIXED (ranks->distance, 3));
  fr_result_add_method (
      result, _ ("Families are ranked as by Campos-Aranda (2020), by the difference between the record's "
                 "L-kurtosis and the family's at the record's L-skewness. The sampling ellipse comes "
                 "from 1,000 simulated records. The standard error of fit is that of the L-moment fit, "
                 "with Cunnane's plotting positions."));
  fr_result_cite (result, FR_CITE_CAMPOS);
}

static void
add_values (const FrStudy *study, FrResult *result)
{
  const FrDistType *best = g_array_index (study->ranks, FrRank, 0).type;
  double threshold = fr_low_outlier_threshold (study->sample), low = 0;
  for (gsize i = 0; i < study->n; i++)
    low += study->flows[i] < threshold;

  fr_result_add_number (result, "n", N_ ("Gauged years"), FR_QUANTITY_INTEGER, (double) study->n);
  fr_result_add_number (result, "l1", N_ ("Mean"), FR_QUANTITY_FLOW, study->lmoments.l1);
  fr_result_add_number (result, "l2", N_ ("L-scale"), FR_QUANTITY_FLOW, study->lmoments.l2);
  fr_result_add_number (result, "t2", N_ ("L-CV"), FR_QUANTITY_RATIO,
                        study->lmoments.l2 / study->lmoments.l1);
  fr_result_add_number (result, "t3", N_ ("L-skewness"), FR_QUANTITY_RATIO, study->lmoments.t3);
  fr_result_add_number (result, "t4", N_ ("L-kurtosis"), FR_QUANTITY_RATIO, study->lmoments.t4);
  fr_result_add_number (result, "log_t3", N_ ("L-skewness of the logarithms"), FR_QUANTITY_RATIO,
                        study->log_lmoments.t3);
  fr_result_add_number (result, "log_t4", N_ ("L-kurtosis of the logarithms"), FR_QUANTITY_RATIO,
                        study->log_lmoments.t4);
  fr_result_add_text (result, "best", N_ ("Nearest family"), best->id, _ (best->symbol));
  fr_result_add_number (result, "low_outlier_count", N_ ("Low outliers (multiple Grubbs–Beck test)"),
                        FR_QUANTITY_INTEGER, low);
  fr_result_add_number (result, "low_outlier_threshold", low > 0 ? N_ ("Low-outlier threshold") : NULL,
                        FR_QUANTITY_OBSERVED, threshold);
}

static gboolean
run (FrResult *result, FrJob *job G_GNUC_UNUSED, GError **error)
{
  g_autoptr (FrStudy) study = fr_study_new (result, error);
  if (!study)
    return FALSE;

  const FrRank *nearest = (const FrRank *) study->ranks->data;
  guint64 seed = (guint64) fr_project_get_number (result->project, "simulation.seed");
  gsize positive = 0;
  for (gsize i = 0; i < study->n; i++)
    positive += study->flows[i] > 0;

  State *state = g_new (State, 1);
  fr_result_set_state (result, state, g_free);
  state->confidence = fr_project_get_number (result->project, "simulation.confidence");
  state->flows = fr_ellipse_simulate (
      &study->lmoments, study->n, nearest[nearest->type->logarithmic ? 1 : 0].type, state->confidence, seed);
  state->logs = fr_ellipse_simulate (&study->log_lmoments, positive, &fr_dist_pe3, state->confidence, seed);

  FrScreening screening = fr_screening_run (study, result);
  add_values (study, result);
  rank (study, state, result);
  fr_screening_report (&screening, result);
  fr_result_add_figure (result, &diagram);
  return TRUE;
}

const FrAnalysis fr_analysis_describe = {
  .id = "describe",
  .title = N_ ("Distribution"),
  .summary = N_ ("L-moments, the nearest distributions, and tests of the record"),
  .scopes = (const FrScope *const[]){ &fr_scope_simulation, &fr_scope_record, &fr_scope_history, NULL },
  .figures = (const FrFigureSource *const[]){ &diagram, NULL },
  .run = run,
};
