#include "fr-commands.h"

#include "fr-csv.h"
#include "fr-input.h"
#include "fr-json.h"
#include "fr-progress.h"
#include "fr-stations.h"
#include "fr-terminal.h"

gboolean
fr_command_check (const FrCommand *self, const FrCall *call, guint least, guint most, GError **error)
{
  guint operands = g_strv_length (call->words) - 1;
  if (operands < least)
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” needs %s."), self->name, self->operands);
  if (operands > most)
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” does not expect “%s”."), self->name,
                    call->words[most + 1]);

  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    if (fr_call_get (call, flag->name) && flag->group & ~self->flags)
      return fr_fail (error, FR_ERROR_SETTING, _ ("%s%s does not apply to “%s”."), "--", flag->name,
                      self->name);
  if (fr_call_get (call, "json") && fr_call_get (call, "csv"))
    return fr_fail (error, FR_ERROR_SETTING, _ ("Give either %s or %s."), "--json", "--csv");
  return TRUE;
}

static gboolean
print_csv (const FrResult *result, const char *key, GError **error)
{
  const FrTable *table = fr_result_find_table (result, key);
  if (table)
    {
      fr_csv_write (table, stdout);
      fr_terminal_write_warnings (result->warnings, stderr);
      return TRUE;
    }

  g_autoptr (GString) keys = g_string_new (NULL);
  for (guint i = 0; i < result->tables->len; i++)
    g_string_append_printf (keys, "%s%s", i ? ", " : "", ((const FrTable *) result->tables->pdata[i])->key);
  return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is not one of: %s."), key, keys->str);
}

gboolean
fr_command_print (const FrCall *call, const FrResult *result, GError **error)
{
  fr_progress_stop ();
  if (fr_call_get (call, "csv"))
    return print_csv (result, fr_call_get (call, "csv"), error);
  if (fr_call_get (call, "json"))
    fr_json_write (result, stdout);
  else
    fr_terminal_write (result, stdout);
  return TRUE;
}

static gboolean
run_analysis (const FrCommand *self, const FrCall *call, FrJob *job, GError **error)
{
  const FrAnalysis *analysis = fr_analysis_find (self->name);
  if (!fr_command_check (self, call, analysis->record_optional ? 0 : 1, self->flags & FR_FOR_INPUT ? 1 : 0,
                         error))
    return FALSE;

  g_autoptr (FrResult) result = NULL;
  if (fr_call_get (call, "all-stations"))
    {
      g_autoptr (GPtrArray) projects = fr_input_load_stations (call, self->scopes, job, error);
      result = projects ? fr_stations_run (analysis, projects, job, error) : NULL;
      return result && fr_command_print (call, result, error);
    }

  g_autoptr (FrProject) project = fr_input_load (call, call->words[1], self->scopes, job, error);
  if (!project)
    return FALSE;
  result = fr_analysis_run (analysis, project, job, error);
  if (!result)
    return fr_input_blame (call->words[1], error);
  return fr_input_save (call, project, error) && fr_command_print (call, result, error);
}

GArray *
fr_commands_list (void)
{
  GArray *commands = g_array_new (FALSE, FALSE, sizeof (FrCommand));
  for (const FrAnalysis *const *each = fr_analyses; *each; each++)
    {
      const FrAnalysis *analysis = *each;
      FrCommand command = {
        analysis->id,      analysis->record_optional ? "[INPUT]" : "INPUT",
        analysis->summary, FR_FOR_INPUT | FR_FOR_RESULT | (analysis->record_optional ? 0 : FR_FOR_STATIONS),
        analysis->scopes,  run_analysis
      };
      g_array_append_val (commands, command);
    }
  g_array_append_val (commands, fr_command_figure);
  g_array_append_val (commands, fr_command_report);
  return commands;
}
