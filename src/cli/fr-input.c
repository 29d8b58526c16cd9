#include "fr-input.h"

#include "fr-import.h"
#include "fr-project-file.h"
#include "fr-unit.h"

#include <string.h>

/* Every command takes these, so that a script can give all of them the same flags. */
static const FrScope *const common_scopes[] = { &fr_scope_record, &fr_scope_simulation, NULL };

static void
find_settings (const FrScope *const *scopes, const char *name, GPtrArray *found)
{
  for (; *scopes; scopes++)
    for (const FrSetting *setting = (*scopes)->settings; setting->name; setting++)
      if (g_str_equal (setting->name, name))
        g_ptr_array_add (found, (gpointer) setting);
}

/* `seen` holds the settings that earlier flags have set: a table's later flags add rows. */
static gboolean
apply_to (FrProject *project, const FrSetting *setting, const char *text, GHashTable *seen, GError **error)
{
  if (setting->load && g_strcmp0 (text, setting->empty) != 0)
    return setting->load (project, text, error);

  g_autoptr (FrValue) value = fr_value_parse (setting, text, error);
  if (!value)
    return FALSE;
  if (setting->shape == FR_SHAPE_ONE || g_hash_table_add (seen, (gpointer) setting))
    {
      fr_project_set_value (project, value);
      return TRUE;
    }
  g_autoptr (FrValue) both = fr_value_append (fr_project_get_value (project, setting), value, error);
  if (both)
    fr_project_set_value (project, both);
  return both != NULL;
}

static void
explain_side_files (GError *error)
{
  g_autofree char *cause = error->message;
  error->message = g_strconcat (cause, " ",
                                _ ("For a file that a flag names, put the choice after its name, as in "
                                   "“dam.xlsx#sheet=2” or “gauge.csv#decimal=comma”."),
                                NULL);
}

static gboolean
apply_flag (FrProject *project, const FrCall *call, const FrGiven *given, const FrScope *const *scopes,
            GHashTable *seen, GError **error)
{
  g_autoptr (GPtrArray) settings = g_ptr_array_new ();
  if (strchr (given->name, '.'))
    g_ptr_array_add (settings, (gpointer) fr_setting_find (given->name));
  find_settings (scopes, given->name, settings);
  if (settings->len == 0)
    find_settings (common_scopes, given->name, settings);
  if (settings->len == 0)
    return fr_fail (error, FR_ERROR_SETTING, _ ("%s%s does not apply to “%s”."), fr_flag_dashes (given->name),
                    given->name, call->words[0]);

  g_autoptr (GError) first = NULL;
  for (guint i = 0; i < settings->len; i++)
    if (apply_to (project, settings->pdata[i], given->value, seen, i == 0 ? &first : NULL))
      return TRUE;
  if (g_error_matches (first, FR_ERROR, FR_ERROR_AMBIGUOUS))
    explain_side_files (first);
  g_propagate_prefixed_error (error, g_steal_pointer (&first), "%s%s: ", fr_flag_dashes (given->name),
                              given->name);
  return FALSE;
}

static gboolean
apply_flags (FrProject *project, const FrCall *call, const FrScope *const *scopes, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < call->given->len; i++)
    {
      const FrGiven *given = &g_array_index (call->given, FrGiven, i);
      if (!fr_flag_find (given->name) && !apply_flag (project, call, given, scopes, seen, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
get_options (const FrCall *call, FrJob *job, FrImportOptions *options, GError **error)
{
  const char *month = fr_call_get (call, "year-start");
  g_autoptr (FrValue) start = fr_value_parse (fr_setting_find ("record.year-start"), month, error);
  if (!start)
    return FALSE;

  *options = (FrImportOptions){
    .sheet = fr_call_get (call, "sheet"),
    .column = fr_call_get (call, "column"),
    .time_column = fr_call_get (call, "time-column"),
    .station = fr_call_get (call, "station"),
    .unit = fr_call_get (call, "unit"),
    .date_order = fr_call_get (call, "date-order"),
    .decimal = fr_call_get (call, "decimal"),
    .data_file = fr_call_get (call, "data-file"),
    .year_start = start->rows ? (int) g_ascii_strtoll (start->entries[0].text, NULL, 10) : 0,
    .job = job,
  };
  return fr_import_check_options (options, error);
}

/* With no record, --unit can describe only the flows that are typed in.  The flood to correct has no unit
 * unless it is given one, so an empty record stands for its study. */
static gboolean
apply_unit (FrProject *project, const FrCall *call, const FrScope *const *scopes, GError **error)
{
  const char *unit = fr_call_get (call, "unit");
  if (!fr_project_get_record (project) && scopes[0] == &fr_scope_correct
      && (unit || (fr_call_get (call, "flood") && fr_call_get (call, "output-unit"))))
    {
      g_autoptr (FrRecord) empty = fr_record_new (FR_RECORD_ANNUAL);
      fr_project_set_record (project, empty);
    }
  if (!unit)
    return TRUE;
  if (fr_project_get_record (project))
    fr_project_set_unit (project, unit);
  else if (!g_str_equal (fr_unit_id (unit), "m3/s"))
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("A typed-in model is in m³/s and m³, whatever --unit says. Convert its parameters."));
  return TRUE;
}

static FrProject *
open_project (const FrCall *call, const char *path, const FrScope *const *scopes, GError **error)
{
  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    if (flag->group == FR_FOR_INPUT && fr_call_get (call, flag->name) && !g_str_equal (flag->name, "unit"))
      {
        fr_fail (error, FR_ERROR_SETTING, _ ("--%s applies only to a data file."), flag->name);
        if (error && !path)
          explain_side_files (*error);
        return NULL;
      }

  g_autoptr (FrProject) project = path ? fr_project_load (path, error) : fr_project_new ();
  return project && apply_unit (project, call, scopes, error) ? g_steal_pointer (&project) : NULL;
}

FrProject *
fr_input_load (const FrCall *call, const char *path, const FrScope *const *scopes, FrJob *job, GError **error)
{
  g_autoptr (FrProject) project = NULL;
  FrImportOptions options;

  if (!path || fr_project_is_file (path))
    project = open_project (call, path, scopes, error);
  else if (get_options (call, job, &options, error))
    {
      g_autoptr (FrRecord) record = fr_import_file (path, &options, error);
      project = record ? fr_project_new_for_record (record, error) : NULL;
    }
  return project && apply_flags (project, call, scopes, error) ? g_steal_pointer (&project) : NULL;
}

GPtrArray *
fr_input_load_stations (const FrCall *call, const FrScope *const *scopes, FrJob *job, GError **error)
{
  g_autoptr (GPtrArray) projects = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_project_free);
  g_autoptr (GPtrArray) records = NULL;
  FrImportOptions options;

  if (fr_call_get (call, "save") || fr_call_get (call, "station"))
    fr_fail (error, FR_ERROR_SETTING, _ ("Give either %s or %s."), "--all-stations",
             fr_call_get (call, "save") ? "--save" : "--station");
  else if (fr_project_is_file (call->words[1]))
    fr_fail (error, FR_ERROR_SETTING, _ ("--%s applies only to a data file."), "all-stations");
  else if (get_options (call, job, &options, error))
    records = fr_import_stations (call->words[1], &options, error);

  for (guint i = 0; records && i < records->len; i++)
    {
      FrProject *project = fr_project_new_for_record (records->pdata[i], error);
      g_ptr_array_add (projects, project);
      if (!project || !apply_flags (project, call, scopes, error))
        return NULL;
    }
  return records ? g_steal_pointer (&projects) : NULL;
}

gboolean
fr_input_save (const FrCall *call, const FrProject *project, GError **error)
{
  const char *path = fr_call_get (call, "save");
  if (path && g_file_test (path, G_FILE_TEST_IS_REGULAR) && !fr_project_is_file (path))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s exists and is not a project, so it is not replaced."),
                    path);
  return !path || fr_project_save (project, path, error);
}

gboolean
fr_input_blame (const char *path, GError **error)
{
  if (path)
    g_prefix_error (error, "%s: ", path);
  return FALSE;
}
