#include "fr-periods.h"

#include <math.h>

#define HEADLINE_PERIOD 100

double
fr_periods_choose (const FrProject *project, const FrPeriodKeys *keys)
{
  double period = fr_project_get_number (project, keys->chosen);
  if (!isnan (period))
    return period;
  return fr_project_lists (project, keys->listed, keys->usual)
             ? keys->usual
             : fr_project_get_number (project, keys->listed);
}

GArray *
fr_periods_list (const FrProject *project, const FrPeriodKeys *keys)
{
  const FrValue *listed = fr_project_get (project, keys->listed);
  g_autofree double *column = fr_value_column (listed, 0);
  GArray *periods = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), column, listed->rows);
  double chosen = fr_periods_choose (project, keys);
  guint place = 0;

  while (place < listed->rows && column[place] < chosen)
    place++;
  if (!fr_project_lists (project, keys->listed, chosen))
    g_array_insert_val (periods, place, chosen);
  return periods;
}

static double
distance (const FrValue *periods, guint row)
{
  return fabs (log (fr_value_number (periods, row, 0) / HEADLINE_PERIOD));
}

guint
fr_periods_find_headline (const FrValue *periods)
{
  guint nearest = 0;
  for (guint row = 1; row < periods->rows; row++)
    if (distance (periods, row) < distance (periods, nearest))
      nearest = row;
  return nearest;
}
