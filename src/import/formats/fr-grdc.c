/* Station files of the Global Runoff Data Centre.  The old layout has the provider's value, the centre's
 * correction of it, and a flag. */
#include "fr-format.h"

enum
{
  ORIGINAL,
  CALCULATED,
  FLAG
};

#define NOT_RECOMMENDED 99

static const char *
screen (const FrPlan *plan, const FrRow *row)
{
  int flag;
  return fr_read_whole (fr_row_cell (row, plan->own[FLAG]), NOT_RECOMMENDED, NOT_RECOMMENDED, &flag)
             ? N_ ("Its provider advises against using it.")
             : NULL;
}

static int
pick (const FrPlan *plan, const FrRow *row)
{
  return g_ascii_isdigit (*fr_row_text (row, plan->own[CALCULATED])) ? plan->own[CALCULATED]
                                                                     : plan->own[ORIGINAL];
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  FrRecord *common = plan->reading->common;
  if ((!fr_layout_mentions (layout, "GRDC STATION DATA") && !fr_layout_get_field (layout, "GRDC-No"))
      || layout->width < 3)
    return FALSE;

  const char *river = fr_layout_get_field (layout, "River:"),
             *place = fr_layout_get_field (layout, "Station:");
  const char *unit = fr_layout_get_field (layout, "Unit of measure:");
  g_autofree char *name = river && place ? g_strconcat (river, ", ", place, NULL) : g_strdup (place);
  fr_set_text (&common->station, fr_layout_get_field (layout, "GRDC-No.:"));
  fr_set_text (&common->name, name);
  common->unit = unit ? fr_words_unit (unit) : NULL;
  if (!common->unit)
    fr_set_text (&common->unit, "m3/s"); /* its only unit, whose raised 3 is often garbled */

  plan->clock.columns[FR_CLOCK_DATE] = 0;
  plan->clock.columns[FR_CLOCK_TIME] = 1;
  plan->flow = 2;
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->series = TRUE;
  if (layout->width >= 5 && !plan->reading->options.column)
    {
      for (int i = ORIGINAL; i <= FLAG; i++)
        plan->own[i] = 2 + i;
      plan->screen = screen;
      plan->pick = pick;
    }
  return TRUE;
}

const FrFormat fr_format_grdc = { "grdc", N_ ("GRDC station file"), .claim = claim };
