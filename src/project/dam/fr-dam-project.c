#include "fr-dam-project.h"

static const FrUnit *
get_unit (const FrProject *self, const char *key, const FrUnit *units, guint field, FrWarnings *warnings)
{
  const FrValue *headers = fr_project_get (self, "reservoir.header-units");
  const FrUnit *chosen = fr_unit_by_id (units, fr_project_get_text (self, key));
  const FrUnit *stated = fr_unit_by_id (units, fr_value_get (headers, 0, field)->text);
  if (chosen && stated && chosen != stated)
    fr_warn (warnings, "unit_overridden",
             _ ("The reservoir table's header says %s, but %s is used, as you chose."), stated->symbol,
             chosen->symbol);
  return chosen ? chosen : stated;
}

FrReservoirUnits
fr_project_get_reservoir_units (const FrProject *self, FrWarnings *warnings)
{
  FrReservoirUnits units;
  units.level = get_unit (self, "reservoir.level-unit", fr_level_units, 0, warnings);
  units.storage = get_unit (self, "reservoir.storage-unit", fr_storage_units, 1, warnings);
  units.outflow = get_unit (self, "reservoir.outflow-unit", fr_flow_units, 2, warnings);
  return units;
}

gboolean
fr_project_has_series (const FrProject *self)
{
  const FrRecord *record = fr_project_get_record (self);
  return record && record->kind == FR_RECORD_SERIES;
}

gboolean
fr_value_get_margin (const FrValue *value, FrDist *dist)
{
  *dist = fr_dist_make (fr_dist_type_find (fr_value_get (value, 0, 0)->text), 0, 0, 0);
  if (isnan (fr_value_number (value, 0, 1)))
    return FALSE;
  for (guint i = 0, field = 1; i < FR_PARAMETERS; i++)
    if (dist->type->parameter_labels[i])
      dist->parameters[i] = fr_value_number (value, 0, field++);
  return TRUE;
}

gboolean
fr_value_get_copula (const FrValue *value, FrCopula *copula)
{
  *copula = (FrCopula){ fr_copula_type_find (fr_value_get (value, 0, 0)->text) };
  if (isnan (fr_value_number (value, 0, 1)))
    return FALSE;
  for (guint i = 0; i < fr_copula_type_count_parameters (copula->type); i++)
    copula->parameters[i] = fr_value_number (value, 0, i + 1);
  return TRUE;
}

gboolean
fr_project_select_event (FrProject *self, int year, GError **error)
{
  g_autofree char *text = g_strdup_printf ("%d", year);
  return fr_project_parse (self, "dam.event", text, error)
         && fr_project_parse (self, "route.event", text, error);
}

/* Replaces the row of `year` by `row`, or removes it if that is NULL. */
static gboolean
replace_ends (FrProject *self, int year, const FrEntry *row, GError **error)
{
  const FrValue *old = fr_project_get (self, "events.event-ends");
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FrEntry));
  for (guint i = 0; i < old->rows; i++)
    if (fr_value_number (old, i, 0) != year)
      g_array_append_vals (entries, fr_value_get (old, i, 0), old->fields);
  if (row)
    g_array_append_vals (entries, row, old->fields);

  g_autoptr (FrValue) value =
      fr_value_new (old->setting, (FrEntry *) entries->data, entries->len / old->fields, error);
  if (value)
    fr_project_set_value (self, value);
  return value != NULL;
}

gboolean
fr_project_move_event (FrProject *self, int year, gint64 start, gint64 peak, gint64 end, GError **error)
{
  if (start >= peak || end <= peak)
    return fr_fail (error, FR_ERROR_SETTING, _ ("A flood must start before its peak, and end after it."));
  FrEntry row[] = { { .number = year },
                    { .number = (double) (peak - start) / FR_HOUR },
                    { .number = (double) (end - peak) / FR_HOUR } };
  return replace_ends (self, year, row, error);
}

void
fr_project_reset_event (FrProject *self, int year)
{
  replace_ends (self, year, NULL, NULL);
}
