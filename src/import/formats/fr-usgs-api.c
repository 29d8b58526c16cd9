/* CSV from the USGS's Water Data API, where every parameter and statistic has rows of its own. */
#include "fr-usgs.h"

enum
{
  PARAMETER,
  STATISTIC
};

static const char *
screen (const FrPlan *plan, const FrRow *row)
{
  static const int discharge = 60, mean = 3, instantaneous = 11;
  int code;
  if (!fr_read_whole (fr_row_cell (row, plan->own[PARAMETER]), discharge, discharge, &code))
    return N_ ("It is not a discharge.");
  if (fr_read_whole (fr_row_cell (row, plan->own[STATISTIC]), 0, G_MAXINT, &code) && code != mean
      && code != instantaneous && !plan->annual)
    return N_ ("It is neither a mean nor an instantaneous flow.");
  return NULL;
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  int station = fr_layout_find (layout, "monitoring_location_id"),
      parameter = fr_layout_find (layout, "parameter_code");
  int date = fr_layout_find (layout, "time"), flow = fr_layout_find (layout, "value");
  if (station < 0 || parameter < 0 || date < 0 || flow < 0)
    return FALSE;

  plan->clock.columns[FR_CLOCK_DATE] = date;
  plan->clock.columns[FR_CLOCK_YEAR] = fr_layout_find (layout, "water_year");
  plan->annual = plan->clock.columns[FR_CLOCK_YEAR] >= 0;
  plan->series = !plan->annual;
  plan->flow = flow;
  plan->station = station;
  plan->own[PARAMETER] = parameter;
  plan->own[STATISTIC] = fr_layout_find (layout, "statistic_id");
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->screen = screen;
  fr_plan_set_unit (plan, "cfs");
  if (plan->annual)
    fr_warn (plan->reading->common->warnings, "qualifiers_unread",
             _ ("The qualifiers of these peaks are not interpreted, so historic and regulated peaks are not "
                "marked. "
                "The RDB or WATSTORE download has them as codes."));
  return TRUE;
}

const FrFormat fr_format_usgs_api = { "usgs-api", N_ ("USGS Water Data API (CSV)"), .claim = claim };
