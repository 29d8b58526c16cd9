/* The USGS's annual peaks in RDB, and the same columns after a spreadsheet or R has saved them. */
#include "fr-usgs.h"

static void
mark (const FrPlan *plan, const FrRow *row, FrPeak *peak)
{
  const char *codes = fr_row_text (row, plan->own[0]);
  fr_peak_set_codes (peak, fr_is_missing (codes) ? "" : codes);
  fr_usgs_mark (peak);
}

static void
finish (const FrPlan *plan)
{
  fr_usgs_name_stations (plan);
  for (guint i = 0; i < plan->reading->gauges->len; i++)
    fr_usgs_warn_of_codes (((FrGaugeDraft *) plan->reading->gauges->pdata[i])->record);
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  int date = fr_layout_find (layout, "peak_dt"), flow = fr_layout_find (layout, "peak_va");
  if (date < 0 || flow < 0)
    return FALSE;

  plan->clock.columns[FR_CLOCK_DATE] = date;
  plan->clock.columns[FR_CLOCK_TIME] = fr_layout_find (layout, "peak_tm");
  plan->clock.loose_time = TRUE;
  plan->flow = flow;
  plan->station = fr_layout_find (layout, "site_no");
  plan->own[0] = fr_layout_find (layout, "peak_cd");
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->annual = TRUE;
  plan->mark = mark;
  plan->finish = finish;
  fr_plan_set_unit (plan, "cfs");
  return TRUE;
}

const FrFormat fr_format_usgs_peaks = { "usgs-peaks", N_ ("USGS annual peaks (RDB)"), .claim = claim };
