#include "fr-setting.h"

#include "fr-dist.h"
#include "fr-unit.h"

#include <string.h>

const FrScope *const fr_scopes[] = {
  &fr_scope_record,
  &fr_scope_history,
  &fr_scope_model,
  &fr_scope_simulation,
  &fr_scope_prior,
  &fr_scope_fit,
  &fr_scope_plotting,
  &fr_scope_design,
  &fr_scope_costs,
  &fr_scope_correct,
  &fr_scope_promise,
  &fr_scope_bounds,
  &fr_scope_reservoir,
  &fr_scope_events,
  &fr_scope_route,
  &fr_scope_dam,
  &fr_scope_report,
  &fr_scope_figure,
  NULL,
};

const FrSetting *
fr_setting_find (const char *key)
{
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    {
      gsize length = strlen ((*scope)->id);
      if (strncmp (key, (*scope)->id, length) != 0 || key[length] != '.')
        continue;
      for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
        if (g_str_equal (setting->name, key + length + 1))
          return setting;
    }
  return NULL;
}

guint
fr_setting_count_fields (const FrSetting *self)
{
  guint count = 0;
  while (count < FR_MAX_FIELDS && self->fields[count].name)
    count++;
  return count;
}

FrChoice
fr_field_get_choice (const FrField *self, guint index)
{
  if (self->get_choice)
    return self->get_choice (index);
  return self->choices ? self->choices[index] : (FrChoice){ NULL };
}

FrChoice
fr_choose_family (guint index)
{
  const FrDistType *type = fr_dist_types[index];
  return type ? (FrChoice){ type->id, type->symbol } : (FrChoice){ NULL };
}

FrChoice
fr_choose_flow_unit (guint index)
{
  return (FrChoice){ fr_flow_units[index].id, fr_flow_units[index].symbol };
}
