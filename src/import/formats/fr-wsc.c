/* Exports of the Water Survey of Canada, in which flows (PARAM 1) and levels (PARAM 2) share a column.
 * Its real-time service, and the R package tidyhydat, do the same under other names. */
#include "fr-format.h"

static const char *
screen (const FrPlan *plan, const FrRow *row)
{
  int parameter;
  return fr_read_whole (fr_row_cell (row, plan->own[0]), 1, 1, &parameter)
             ? NULL
             : N_ ("It is not a discharge (PARAM 1).");
}

static const char *
screen_named (const FrPlan *plan, const FrRow *row)
{
  static const char *const discharges[] = { "47", "6", "Flow", "FLOW", NULL }; /* unit values, daily means */
  return g_strv_contains (discharges, fr_row_text (row, plan->own[0])) ? NULL : N_ ("It is not a discharge.");
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  int station = fr_layout_find (layout, "ID"), parameter = fr_layout_find (layout, "PARAM");
  gboolean named = parameter < 0;
  if (named && station >= 0)
    parameter = fr_layout_find (layout, "Parameter/Paramètre");
  else if (named)
    {
      station = fr_layout_find (layout, "STATION_NUMBER");
      parameter = fr_layout_find (layout, "Parameter");
      if (fr_layout_find (layout, "Symbol") < 0)
        return FALSE;
    }
  if (station < 0 || parameter < 0)
    return FALSE;

  static const char *const headers[] = { "Value", "Flow", "Value/Valeur", "MAX", "Peak" };
  for (gsize i = 0; i < G_N_ELEMENTS (headers) && plan->flow < 0; i++)
    plan->flow = fr_layout_find (layout, headers[i]);
  plan->station = layout->columns[station].filled ? station : -1;
  plan->own[0] = parameter;
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->screen = named ? screen_named : screen;
  fr_set_text (&plan->reading->common->unit, "m3/s");
  return TRUE;
}

const FrFormat fr_format_wsc = { "wsc", N_ ("Water Survey of Canada"), .claim = claim };
