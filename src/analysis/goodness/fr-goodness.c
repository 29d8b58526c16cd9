#include "fr-analysis.h"

static gboolean
run (FrResult *result G_GNUC_UNUSED, FrJob *job G_GNUC_UNUSED, GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}

static const FrScope *const scopes[] = { &fr_scope_record, NULL };
const FrAnalysis fr_analysis_goodness = { "goodness", "goodness", "goodness", scopes, .run = run };
