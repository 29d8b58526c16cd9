/* Exports of Bavaria's Gewässerkundlicher Dienst.  Daily ones give the mean, the maximum and the minimum. */
#include "fr-format.h"

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  FrRecord *common = plan->reading->common;
  const char *station = fr_layout_get_field (layout, "Messstellen-Nr.:");
  if (!station)
    return FALSE;

  fr_set_text (&common->station, station);
  fr_set_text (&common->name, fr_layout_get_field (layout, "Messstellen-Name:"));
  plan->flow = fr_layout_find (layout, "Mittelwert");
  plan->usual_decimal = FR_DECIMAL_COMMA;
  if (plan->flow >= 0 && fr_layout_find (layout, "Maximum") >= 0 && !plan->reading->options.column)
    fr_warn (common->warnings, "column_assumed",
             _ ("The daily means are used. The file has each day's maximum too (--column Maximum)."));
  return TRUE;
}

const FrFormat fr_format_gkd = { "gkd", N_ ("GKD Bavaria"), .claim = claim };
