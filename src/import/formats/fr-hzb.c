/* Exports of Austria's hydrographic service, whose values follow the line "Werte:". */
#include "fr-format.h"

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  FrRecord *common = plan->reading->common;
  const char *station = fr_layout_get_field (layout, "HZB-Nummer:");
  if (!station)
    return FALSE;

  fr_set_text (&common->station, station);
  fr_set_text (&common->name, fr_layout_get_field (layout, "Messstelle:"));
  const char *stated = fr_layout_get_field (layout, "Einheit:");
  g_autofree char *unit = stated ? fr_words_unit (stated) : NULL;
  fr_set_text (&common->unit, unit ? unit : stated);

  /* It parts no thousands, so whichever sign it has is the decimal one. */
  plan->usual_decimal = FR_DECIMAL_COMMA;
  for (guint c = 0; c < layout->width; c++)
    if (layout->columns[c].two_way_sign == '.')
      plan->usual_decimal = FR_DECIMAL_POINT;
  return TRUE;
}

const FrFormat fr_format_hzb = { "hzb", N_ ("HZB Austria"), .claim = claim };
