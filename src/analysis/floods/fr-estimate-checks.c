/* Holding an estimate against the largest flood on record, as a reviewer would. */
#include "fr-estimate.h"

#define NEAR_CEILING 1.25
#define UNLIKELY 0.05
#define FAR_ABOVE 10

/* At the site, if the gauge is elsewhere. */
static double
find_largest (const FrModel *model)
{
  return fr_sample_find_largest (model->sample) * fr_model_area_factor (model);
}

/* A bound that the record has nearly reached makes every rare flood almost the same. */
static void
check_ceiling (const FrModel *model, double largest, FrResult *result)
{
  double ceiling = fr_dist_quantile (&model->fit.dist, 0);
  if (ceiling >= largest && ceiling < NEAR_CEILING * largest)
    fr_warn (result->warnings, "low_upper_bound",
             _ ("The fitted %s allows no flood above %s, only %s%% more than the largest on record. Rivers "
                "seldom have such a limit: compare another distribution before relying on its rare floods."),
             _ (model->recipe.type->symbol), FR_FLOW (result, ceiling),
             FR_FIXED (100 * (ceiling / largest - 1), 0));
}

void
fr_estimate_check_record_flood (FrResult *result, double largest, double years, double aep)
{
  if (years * aep < UNLIKELY && !fr_warnings_has (result->warnings, "bound_excludes_flood"))
    fr_warn (result->warnings, "record_flood_unlikely",
             _ ("A flood of %s has happened within %s years, yet the curve, with its uncertainty, makes it "
                "rarer than once in %s years. Check that flood. If it is real, the curve may be too low: "
                "compare a distribution with a heavier tail."),
             FR_FLOW (result, largest), FR_NUMBER (years), FR_DIGITS (fmin (1 / aep, 1e6), 2));
}

void
fr_estimate_check_curve (const FrEstimate *self, FrResult *result)
{
  const FrModel *model = fr_estimate_get_lead (self);
  double largest = find_largest (model);
  if (!self->averaged)
    check_ceiling (model, largest, result);
  fr_estimate_check_record_flood (result, largest, fr_sample_count_years (model->sample),
                                  fr_ensemble_aep (self->ensemble, largest));
}

void
fr_estimate_check_flood (const FrEstimate *self, const FrFloods *floods, FrResult *result)
{
  double largest = find_largest (fr_estimate_get_lead (self)),
         flood = fmax (floods->standard, floods->uncode);
  if (flood > FAR_ABOVE * largest && !fr_warnings_has (result->warnings, "far_above_record"))
    fr_warn (result->warnings, "far_above_record",
             _ ("At %s years the curve reaches %s, which is %s times the largest flood on record. Check that "
                "the catchment could yield such a flood before relying on it, or on rarer ones."),
             FR_DIGITS (1 / floods->aep, 4), FR_FLOW (result, flood), FR_DIGITS (flood / largest, 2));
}
