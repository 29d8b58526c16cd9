/* The design of least cost when the user gives costs in money. */
#include "fr-design.h"

static FrCostCurve
read_curve (const FrProject *project, const char *fixed, const char *slope, const char *table,
            FrWarnings *warnings)
{
  const FrValue *rows = fr_project_get (project, table);
  double per_flow = fr_project_get_number (project, slope);

  if (rows->rows > 0 && !isnan (per_flow))
    fr_warn (warnings, "cost_slope_ignored", _ ("“%s” is not used, because there is a table instead."),
             _ (fr_setting_find (slope)->label));
  return (FrCostCurve){ fr_project_get_number (project, fixed), isnan (per_flow) || rows->rows ? 0 : per_flow,
                        rows->rows, fr_value_column (rows, 0), fr_value_column (rows, 1) };
}

static void
add_costs (const FrDesign *self, const FrPredictive *curve, FrResult *result)
{
  const FrColumn columns[] = { { "design", N_ ("Design"), FR_QUANTITY_TEXT },
                               { "flood", N_ ("Flood"), FR_QUANTITY_FLOW },
                               { "T", N_ ("Return period"), FR_QUANTITY_ESTIMATE, N_ ("years") },
                               { "building", N_ ("Building cost"), FR_QUANTITY_ESTIMATE, self->currency },
                               { "damage", N_ ("Expected damage"), FR_QUANTITY_ESTIMATE, self->currency },
                               { "total", N_ ("Total"), FR_QUANTITY_ESTIMATE, self->currency },
                               { NULL } };
  const FrCell names[] = { FR_NAMED ("uncode", _ ("Least expected cost")),
                           FR_NAMED ("standard", _ ("Ignoring uncertainty")) };
  const double floods[] = { self->optimum, self->plain_optimum };
  FrTable *table = fr_result_add_table (
      result, "costs", _ ("What each design is expected to cost, under uncertainty"), columns);

  for (gsize i = 0; i < G_N_ELEMENTS (floods); i++)
    FR_ADD_ROW (table, names[i], { floods[i] }, { 1 / fr_ensemble_aep (self->estimate->ensemble, floods[i]) },
                { fr_costs_building (&self->costs, floods[i]) },
                { fr_costs_damage (&self->costs, curve, floods[i]) },
                { fr_costs_total (&self->costs, curve, floods[i]) });
}

static void
check_optimum (const FrDesign *self, const FrPredictive *curve, FrResult *result)
{
  double least, greatest;
  fr_costs_get_range (&self->costs, curve, &least, &greatest);

  if (self->optimum >= greatest)
    fr_warn (result->warnings, "optimum_at_limit",
             self->costs.building.rows ? _ (
                 "The cost is still falling at %s, where the building cost table ends. Extend the table.")
                                       : _ ("The cost is still falling at %s, the million-year flood, beyond "
                                            "which Freshet does not look."),
             FR_FLOW (result, greatest));
  else if (self->optimum <= least)
    fr_warn (result->warnings, "optimum_at_limit",
             _ ("The smallest design considered, %s, is the cheapest: building more costs more than the "
                "damage that it "
                "prevents. Check the design life, and the units of the costs."),
             FR_FLOW (result, least));
  if (isfinite (curve->cut))
    fr_warn (result->warnings, "damage_cut",
             _ ("Some draws have so heavy a tail that their expected damage has no useful limit. Damage is "
                "counted "
                "up to the million-year flood, %s."),
             FR_FLOW (result, curve->cut));
}

gboolean
fr_design_price (FrDesign *self, FrResult *result, FrJob *job, GError **error)
{
  const FrProject *project = result->project;
  FrCosts *costs = &self->costs;

  costs->building =
      read_curve (project, "costs.fixed-cost", "costs.cost", "costs.cost-table", result->warnings);
  costs->damage =
      read_curve (project, "costs.fixed-damage", "costs.damage", "costs.damage-table", result->warnings);
  costs->years = fr_present_value_factor (fr_project_get_number (project, "costs.life"),
                                          fr_project_get_number (project, "costs.discount-rate"));

  gboolean building = costs->building.rows > 0 || costs->building.slope > 0;
  gboolean damage = costs->damage.rows > 0 || costs->damage.slope > 0 || costs->damage.fixed > 0;
  if (!building || !damage)
    {
      if (building || damage || costs->building.fixed > 0)
        fr_warn (
            result->warnings, "costs_incomplete",
            _ ("Real costs need both a building cost that grows with the design flood and a damage, so they "
               "are not used."));
      fr_costs_clear (costs);
      *costs = (FrCosts){ 0 };
      return TRUE;
    }

  const FrPredictive *curve = fr_estimate_get_predictive (self->estimate, job, error);
  g_autoptr (FrPredictive) plain =
      curve ? fr_predictive_new (self->estimate->plain, curve->cut, job, error) : NULL;
  if (!plain)
    return FALSE;

  self->priced = TRUE;
  self->currency = fr_project_get_text (project, "costs.currency");
  self->optimum = fr_costs_optimum (costs, self->estimate->ensemble, curve);
  self->plain_optimum = fr_costs_optimum (costs, self->estimate->plain, plain);
  self->implied_period = 1 / fr_ensemble_aep (self->estimate->ensemble, self->optimum);
  if (!isfinite (fr_costs_total (costs, curve, self->optimum)))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The expected damage is not finite. Choose another distribution."));
  add_costs (self, curve, result);
  check_optimum (self, curve, result);
  return TRUE;
}
