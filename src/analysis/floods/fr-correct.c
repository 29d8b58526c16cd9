/* The correction factor on its own, for a standard flood from any study. */
#include "fr-analysis.h"
#include "fr-correction.h"
#include "fr-design.h"

static const char *
lacks (const FrProject *project, const char **message)
{
  *message =
      _ ("The correction factor needs the distribution (--dist) and the record length (-n) of the study.");
  return !fr_project_get (project, "correct.dist")->rows ? "correct.dist"
         : !fr_project_get (project, "correct.n")->rows  ? "correct.n"
                                                         : NULL;
}

static gboolean
run (FrResult *result, FrJob *job G_GNUC_UNUSED, GError **error)
{
  static const FrColumn columns[] = { FR_PERIOD_COLUMN,
                                      { "y", N_ ("Correction y"), FR_QUANTITY_PERCENT },
                                      { "standard", N_ ("Standard flood"), FR_QUANTITY_OBSERVED },
                                      { "corrected", N_ ("Corrected flood"), FR_QUANTITY_FLOW },
                                      { NULL } };
  const FrDistType *type = fr_dist_type_find (fr_project_get_text (result->project, "correct.dist"));
  const FrValue *periods = fr_project_get (result->project, "correct.T"),
                *floods = fr_project_get (result->project, "correct.flood");
  double n = fr_project_get_number (result->project, "correct.n");

  if (!fr_correction_find (type))
    return fr_fail (
        error, FR_ERROR_FIT,
        _ ("%s has no correction factor: Botto et al. (2017) give one for GEV, GLO, LN3, PE3 and LP3."),
        _ (type->symbol));
  if (floods->rows > 1 && floods->rows != periods->rows)
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("There are %u standard floods for %u return periods. Give one, or one for each."),
                    floods->rows, periods->rows);
  if (floods->rows == 1 && periods->rows > 1)
    fr_warn (result->warnings, "one_flood",
             _ ("Only one standard flood was given, so every row corrects that flood. Only the row of its "
                "own return period is valid."));

  fr_result_add_text (result, "dist", N_ ("Distribution"), type->id, _ (type->symbol));
  fr_result_add_number (result, "n", N_ ("Record length"), FR_QUANTITY_GIVEN, n);
  FrTable *table = fr_result_add_table (result, "floods", _ ("The correction for uncertainty"), columns);
  for (guint i = 0; i < periods->rows; i++)
    {
      double period = fr_value_number (periods, i, 0), y = fr_correction_factor (type, n, period);
      double standard = fr_value_number (floods, floods->rows > 1 ? i : 0, 0);
      FR_ADD_ROW (table, { period }, { y }, { standard }, { (1 + y) * standard });
      fr_design_check_correction (result, n, period);
      if (i == 0 || period == 100)
        fr_result_set_finding (result, _ ("With %s years of record and %s, raise the %s-year flood by %s%%."),
                               FR_NUMBER (n), _ (type->symbol), FR_NUMBER (period), FR_FIXED (100 * y, 1));
    }
  fr_design_explain_correction (result, type);
  return TRUE;
}

const FrAnalysis fr_analysis_correct = {
  .id = "correct",
  .title = N_ ("Correction factor"),
  .summary = N_ ("The 2017 correction factor, for a standard flood from any study"),
  .scopes = (const FrScope *const[]){ &fr_scope_correct, NULL },
  .record_optional = TRUE,
  .lacks = lacks,
  .run = run,
};
