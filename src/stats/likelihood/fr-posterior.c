#include "fr-model.h"

static gboolean
draw (FrModel *model G_GNUC_UNUSED, FrJob *job G_GNUC_UNUSED, GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}

const FrUncertainty fr_uncertainty_bayes = {
  .id = "bayes", .label = N_ ("Bayesian inference"), .own_fit = TRUE, .draw = draw
};
