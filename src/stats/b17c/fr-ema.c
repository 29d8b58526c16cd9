#include "fr-model.h"

static gboolean
fit (const FrSample *sample G_GNUC_UNUSED, const FrRecipe *recipe G_GNUC_UNUSED, FrFit *result G_GNUC_UNUSED,
     FrWarnings *warnings G_GNUC_UNUSED, GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}

const FrMethod fr_method_ema = {
  .id = "ema", .label = N_ ("Expected moments (Bulletin 17C)"), .uses_evidence = TRUE, .fit = fit
};
