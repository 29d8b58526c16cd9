/* Daily series of the UK's National River Flow Archive: rows of metadata, then date, value and flag. */
#include "fr-format.h"
#include "fr-unit.h"

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  FrRecord *common = plan->reading->common;
  const char *station = fr_layout_get_field (layout, "station id "),
             *unit = fr_layout_get_field (layout, "dataType units ");
  const char *parameter = fr_layout_get_field (layout, "dataType parameter ");
  if (!station || !unit || layout->width < 2)
    return FALSE;

  fr_set_text (&common->station, station);
  fr_set_text (&common->name, fr_layout_get_field (layout, "station name "));
  fr_set_text (&common->unit, fr_unit_id (unit));
  if (parameter && !fr_unit_find (unit))
    fr_warn (common->warnings, "not_a_flow", _ ("The file holds “%s”, not flows."), parameter);
  plan->clock.columns[FR_CLOCK_DATE] = 0;
  plan->flow = 1;
  plan->usual_decimal = FR_DECIMAL_POINT;
  return TRUE;
}

const FrFormat fr_format_nrfa_daily = { "nrfa-daily", N_ ("NRFA daily flows"), .claim = claim };
