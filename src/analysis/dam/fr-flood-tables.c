/* The observed floods, their shapes, and the return periods of any flood. */
#include "fr-dam.h"

#define YEARS_COLUMN(key, label)                                                                             \
  {                                                                                                          \
    key, label, FR_QUANTITY_ESTIMATE, N_ ("years")                                                           \
  }

static FrCell
period_cell (double aep)
{
  return (FrCell){ aep >= FR_LEAST_CHANCE ? 1 / aep : (double) NAN };
}

static FrTable *
add_period_table (const FrDamStudy *self, FrResult *result, const char *key, const char *title,
                  FrColumn first)
{
  const FrColumn columns[] = { first,
                               { "peak", N_ ("Peak"), FR_QUANTITY_FLOW },
                               FR_VOLUME_COLUMN (self->site, "volume", N_ ("Volume")),
                               FR_LEVEL_COLUMN (self->site, "level", N_ ("Level")),
                               YEARS_COLUMN ("T_peak", NULL),
                               YEARS_COLUMN ("T_volume", NULL),
                               YEARS_COLUMN ("T_or", N_ ("OR")),
                               YEARS_COLUMN ("T_and", N_ ("AND")),
                               YEARS_COLUMN ("T_kendall", N_ ("Kendall")),
                               YEARS_COLUMN ("T_survival_kendall", N_ ("Survival Kendall")),
                               YEARS_COLUMN ("T_structure", N_ ("Of the level")),
                               { NULL } };
  return fr_result_add_table (result, key, title, columns);
}

static void
add_periods (const FrDamStudy *self, FrTable *table, FrCell name, FrFlood flood, double level,
             FrJointChances chances)
{
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrSite *site = self->site;
  FR_ADD_ROW (table, name, { flood.peak / site->flow->in_si }, { flood.volume / site->storage->in_si },
              { fr_site_known_level (site, level) },
              period_cell (model->rate * fr_flood_model_peak_chance (model, flood.peak).above),
              period_cell (model->rate * fr_flood_model_volume_chance (model, flood.volume).above),
              period_cell (chances.aeps[FR_JOINT_OR]), period_cell (chances.aeps[FR_JOINT_AND]),
              period_cell (chances.aeps[FR_JOINT_KENDALL]),
              period_cell (chances.aeps[FR_JOINT_SURVIVAL_KENDALL]),
              period_cell (fr_level_curve_aep (&self->levels->best, level)));
}

static void
add_synthetic (const FrDamStudy *self, FrTable *table, FrCell name, FrFlood flood)
{
  add_periods (self, table, name, flood, fr_dam_route (self, flood),
               fr_joint_chances (fr_dam_get_model (self), flood));
}

static void
add_observed (const FrDamStudy *self, FrTable *table, FrCell name, guint index)
{
  add_periods (self, table, name, fr_observed_get_used (self->observed, index)->flood,
               self->observed_levels[index], self->fit->chances[index]);
}

static void
add_return_periods (const FrDamStudy *self, FrResult *result)
{
  const FrValue *given = fr_project_get (result->project, "dam.flood");
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrObservedFlood *shown =
      fr_observed_find (self->observed, fr_project_get_number (result->project, "dam.event"));
  FrTable *table = add_period_table (self, result, "return_periods",
                                     _ ("The return periods of floods in five senses, under the best fit"),
                                     (FrColumn){ "flood", N_ ("Flood"), FR_QUANTITY_TEXT });
  guint index;

  for (guint row = 0; row < given->rows; row++)
    add_synthetic (self, table, (FrCell) FR_NAMED ("given", _ ("As given")),
                   (FrFlood){ fr_value_number (given, row, 0) * self->site->flow->in_si,
                              fr_value_number (given, row, 1) * self->site->storage->in_si });
  if (self->period * model->rate > 1)
    {
      FrChance chance = fr_chance_above (1 / (self->period * model->rate));
      g_autofree char *label = g_strdup_printf (_ ("%s-year peak and volume"), FR_NUMBER (self->period));
      add_synthetic (self, table, (FrCell) FR_NAMED ("design", label),
                     fr_flood_model_quantile (model, chance, chance));
    }
  if (shown && g_ptr_array_find (self->observed->used, shown, &index))
    {
      g_autofree char *label = g_strdup_printf (_ ("Flood of %d"), shown->year);
      add_observed (self, table, (FrCell) FR_NAMED ("observed", label), index);
    }
}

static void
add_observed_periods (const FrDamStudy *self, FrResult *result)
{
  FrTable *table =
      add_period_table (self, result, "floods", _ ("The observed floods, routed, with their return periods"),
                        (FrColumn){ "year", N_ ("Year"), FR_QUANTITY_INTEGER });
  guint above = 0;

  table->role = FR_TABLE_DETAIL;
  for (guint i = 0; i < self->observed->used->len; i++)
    {
      add_observed (self, table, (FrCell){ fr_observed_get_used (self->observed, i)->year }, i);
      above += self->observed_levels[i] > fr_reservoir_top (self->site->reservoir);
    }
  if (above)
    fr_warn (result->warnings, "observed_above_table",
             ngettext ("%u observed flood takes the reservoir above the top of its table. Check the units, "
                       "or extend the table.",
                       "%u observed floods take the reservoir above the top of its table. Check the units, "
                       "or extend the table.",
                       above),
             above);
}

static void
add_events (const FrDamStudy *self, FrResult *result)
{
  const FrObserved *observed = self->observed;
  const FrSite *site = self->site;
  const gint64 *times = (const gint64 *) observed->series->times->data;
  FrQuantity when = observed->rules.step >= FR_DAY ? FR_QUANTITY_DATE : FR_QUANTITY_TIME;
  const FrColumn columns[] = { { "year", N_ ("Year"), FR_QUANTITY_INTEGER },
                               { "used", N_ ("Used"), FR_QUANTITY_FLAG },
                               { "start", N_ ("Start"), when },
                               { "time", N_ ("Time of the peak"), when },
                               { "end", N_ ("End"), when },
                               { "peak", N_ ("Peak"), FR_QUANTITY_FLOW },
                               FR_VOLUME_COLUMN (site, "volume", N_ ("Volume")),
                               { "base", N_ ("Base flow"), FR_QUANTITY_FLOW },
                               { "peaks", N_ ("Peaks"), FR_QUANTITY_INTEGER },
                               { "shape", self->shapes->len > 1 ? N_ ("Shape") : NULL, FR_QUANTITY_INTEGER },
                               { "adjusted", N_ ("Adjusted"), FR_QUANTITY_FLAG },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, "events", _ ("Flood events"), columns);
  double year = fr_project_get_number (result->project, "dam.event");

  table->role = FR_TABLE_DETAIL;
  for (guint i = 0, used = 0; i < observed->floods->len; i++)
    {
      const FrObservedFlood *flood = &g_array_index (observed->floods, FrObservedFlood, i);
      const FrEvent *event = &flood->event;
      FR_ADD_ROW (table, { flood->year }, { flood->used }, { (double) times[event->start] },
                  { (double) times[event->peak] }, { (double) times[event->end] },
                  { flood->flood.peak / site->flow->in_si }, { flood->flood.volume / site->storage->in_si },
                  { event->base * observed->factor / site->flow->in_si }, { event->peaks },
                  { flood->used && self->groups ? self->groups[used] + 1.0 : (double) NAN },
                  { flood->adjusted });
      used += flood->used;
    }
  if (!isnan (year) && !fr_observed_find (observed, year))
    fr_warn (result->warnings, "no_such_flood", _ ("The series has no flood in %d, so the largest is shown."),
             (int) year);
  fr_result_add_value (result, (FrColumn){ "flood_width", NULL, FR_QUANTITY_ESTIMATE, N_ ("hours") },
                       (FrCell){ observed->rules.width / FR_HOUR });
  fr_result_add_value (result, (FrColumn){ "merge_gap", NULL, FR_QUANTITY_ESTIMATE, N_ ("hours") },
                       (FrCell){ observed->rules.gap / FR_HOUR });
}

static void
add_shapes (const FrDamStudy *self, FrResult *result)
{
  static const FrColumn columns[] = { { "shape", N_ ("Shape"), FR_QUANTITY_INTEGER },
                                      { "frequency", N_ ("Share of floods"), FR_QUANTITY_PERCENT },
                                      { "area", N_ ("Volume over peak, in times to peak"),
                                        FR_QUANTITY_ESTIMATE },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "shapes", _ ("Hydrograph shapes"), columns);
  table->role = self->shapes->len > 1 ? FR_TABLE_MAIN : FR_TABLE_PROGRAMS;
  for (guint k = 0; k < self->shapes->len; k++)
    {
      const FrFloodShape *shape = self->shapes->pdata[k];
      FR_ADD_ROW (table, { k + 1 }, { shape->frequency }, { shape->area });
    }
}

void
fr_dam_report_floods (const FrDamStudy *self, FrResult *result)
{
  fr_result_add_number (result, "base_flow", N_ ("Base flow"), FR_QUANTITY_FLOW,
                        self->dam.base / self->site->flow->in_si);
  if (self->observed->series)
    add_events (self, result);
  add_shapes (self, result);
  add_return_periods (self, result);
  if (self->observed->used->len)
    add_observed_periods (self, result);
}
