/* The USGS's daily and unit values in RDB.  A column is named SERIES_PARAMETER[_STATISTIC]; discharge is the
 * parameter 00060, and the mean is the statistic 00003.  Each station has a header of its own. */
#include "fr-usgs.h"

#include <string.h>

/* 2 for the daily mean or a unit value, 1 for another statistic of discharge. */
static int
rank (const char *header)
{
  if (!strstr (header, "_00060") || g_str_has_suffix (header, "_cd"))
    return 0;
  return g_str_has_suffix (header, "_00060") || g_str_has_suffix (header, "_00060_00003")
                 || g_str_has_suffix (header, "_00060_00000")
             ? 2
             : 1;
}

static int
find_flow (const FrRow *header)
{
  for (int c = 0; c < (int) header->count; c++)
    if (rank (fr_row_text (header, c)) == 2)
      return c;
  return -1;
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  int station = fr_layout_find (layout, "site_no"), date = fr_layout_find (layout, "datetime");
  int best = 0, found = -1, equals = 0;
  gboolean coded = FALSE;
  if (date < 0)
    date = fr_layout_find (layout, "date");
  for (int c = 0; c < (int) layout->width; c++)
    {
      int own = rank (layout->columns[c].header);
      coded |= strstr (layout->columns[c].header, "_00") != NULL;
      found = own > best ? c : found;
      equals = own > best ? 1 : equals + (own == best);
      best = MAX (best, own);
    }
  if (station < 0 || date < 0 || !coded)
    return FALSE;

  const char *chosen = plan->reading->options.column;
  int column = chosen ? fr_layout_lookup (layout, chosen) : -1;
  if (found >= 0 && equals > 1 && !chosen)
    fr_warn (plan->reading->common->warnings, "column_assumed",
             _ ("The flows are taken from “%s”. To use another column, choose it (--column)."),
             layout->columns[found].header);

  plan->clock.columns[FR_CLOCK_DATE] = date;
  plan->clock.columns[FR_CLOCK_ZONE] = fr_layout_find (layout, "tz_cd");
  if (date + 1 < (int) layout->width && layout->columns[date + 1].clocks > layout->rows / 2)
    plan->clock.columns[FR_CLOCK_TIME] = date + 1;
  plan->flow = found;
  plan->lacks_flow = found < 0;
  plan->station = station;
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->series = TRUE;
  plan->find_flow = column < 0 || rank (layout->columns[column].header) == 2 ? find_flow : NULL;
  plan->finish = fr_usgs_name_stations;
  if (column < 0 || rank (layout->columns[column].header))
    fr_set_text (&plan->reading->common->unit, "cfs");
  return TRUE;
}

const FrFormat fr_format_usgs_series = { "usgs-series", N_ ("USGS daily or unit values (RDB)"),
                                         .claim = claim };
