#include "fr-labels.h"

#include "fr-dam-project.h"
#include "fr-unit.h"

const char *
fr_setting_get_blank (const FrSetting *setting)
{
  return !setting->empty ? NULL : g_str_equal (setting->empty, "auto") ? _ ("Automatic") : _ ("None");
}

/* The reservoir's settings are in the units of its table. */
static const FrUnit *
find_reservoir_unit (const FrField *field, const FrProject *project)
{
  for (const FrSetting *setting = fr_scope_reservoir.settings; setting->name; setting++)
    for (guint f = 0; f < fr_setting_count_fields (setting); f++)
      if (field == &setting->fields[f] && field->type == FR_FIELD_NUMBER)
        {
          FrReservoirUnits units = fr_project_get_reservoir_units (project, NULL);
          return g_str_equal (field->name, "LEVEL")     ? units.level
                 : g_str_equal (field->name, "STORAGE") ? units.storage
                 : g_str_equal (field->name, "OUTFLOW") ? units.outflow
                                                        : NULL;
        }
  return NULL;
}

char *
fr_field_format_label (const FrField *field, const char *label, const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  const char *flow = record ? fr_unit_symbol (record->unit) : NULL;
  const FrValue *currency = fr_project_get (project, "costs.currency");
  const char *money =
      currency->rows && g_strcmp0 (field->name, "MONEY") == 0 ? fr_value_get (currency, 0, 0)->text : NULL;

  if (field->flow_power < 0 && flow && money)
    return g_strdup_printf (_ ("%s (%s per %s)"), label, money, flow);
  if (field->flow_power < 0 && flow)
    return g_strdup_printf (_ ("%s (per %s)"), label, flow);
  const FrUnit *own = find_reservoir_unit (field, project);
  const char *unit = own ? own->symbol : field->flow_power > 0 ? flow : field->unit ? _ (field->unit) : money;
  return unit ? g_strdup_printf ("%s (%s)", label, unit) : g_strdup (label);
}
