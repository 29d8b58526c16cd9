#include "fr-analysis.h"

static gboolean
run (FrResult *result G_GNUC_UNUSED, FrJob *job G_GNUC_UNUSED, GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}

static const FrScope *const scopes[] = { &fr_scope_record, NULL };
const FrAnalysis fr_analysis_describe = { "describe", "describe", "describe", scopes, .run = run };
const FrAnalysis fr_analysis_fit = { "fit", "fit", "fit", scopes, .run = run };
const FrAnalysis fr_analysis_frequency = { "frequency", "frequency", "frequency", scopes, .run = run };
const FrAnalysis fr_analysis_design = { "design", "design", "design", scopes, .run = run };
const FrAnalysis fr_analysis_correct = { "correct", "correct", "correct", scopes, .run = run };
