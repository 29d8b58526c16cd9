/* Streamflow files of CAMELS (United States): gauge, year, month, day, flow and flag, with no header. */
#include "fr-format.h"

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  const FrGridColumn *columns = layout->columns;
  if (layout->headed || layout->width != 6 || !fr_grid_column_is_within (&columns[0], 1e6, 1e8)
      || !fr_grid_column_is_within (&columns[1], 1800, FR_LAST_YEAR)
      || !fr_grid_column_is_within (&columns[2], 1, 12) || !fr_grid_column_is_within (&columns[3], 1, 31)
      || columns[5].numbers > 0 || columns[5].filled == 0)
    return FALSE;

  plan->station = 0;
  plan->clock.columns[FR_CLOCK_YEAR] = plan->clock.columns[FR_CLOCK_CALENDAR_YEAR] = 1;
  plan->clock.columns[FR_CLOCK_MONTH] = 2;
  plan->clock.columns[FR_CLOCK_DAY] = 3;
  plan->flow = 4;
  plan->series = TRUE;
  if (!plan->reading->options.unit)
    {
      fr_set_text (&plan->reading->common->unit, "cfs");
      fr_warn (plan->reading->common->warnings, "unit_assumed",
               _ ("The file states no unit. CAMELS files are taken to be in cfs."));
    }
  return TRUE;
}

const FrFormat fr_format_camels = { "camels", N_ ("CAMELS streamflow"), .claim = claim };
