/* freshet-cli report INPUT -o FILE */
#include "fr-commands.h"
#include "fr-input.h"
#include "fr-progress.h"
#include "fr-report.h"
#include "fr-study.h"
#include "fr-terminal.h"

#include <glib/gstdio.h>

static gboolean
print (const FrCall *call, const FrProject *project, const FrReport *report, GError **error)
{
  fr_progress_stop ();
  if (!fr_call_get (call, "json"))
    {
      fr_terminal_write_warnings (fr_report_get_warnings (report), stderr);
      return TRUE;
    }

  g_autoptr (FrProject) converted = fr_project_in_output_unit (project, NULL);
  g_autoptr (FrResult) result = fr_result_new (converted ? converted : project);
  fr_result_set_finding (result, "%s", fr_report_get_finding (report));
  fr_result_add_text (result, "file", NULL, fr_call_get (call, "output"), NULL);
  fr_result_add_number (result, "pages", NULL, FR_QUANTITY_INTEGER, fr_report_count_pages (report));
  fr_warnings_extend (result->warnings, fr_report_get_warnings (report));
  return fr_command_print (call, result, error);
}

/* A workbook of flows is an input whose name would pass for a report's. */
static gboolean
check_output (const char *input, const char *output, GError **error)
{
  if (!output)
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” needs %s."), "report", "-o FILE");

  GStatBuf read, written;
  g_autofree char *from = g_canonicalize_filename (input, NULL), *to = g_canonicalize_filename (output, NULL);
  if (g_str_equal (from, to)
      || (g_stat (from, &read) == 0 && g_stat (to, &written) == 0 && read.st_ino != 0
          && read.st_ino == written.st_ino && read.st_dev == written.st_dev))
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("The report would replace its own input. Give it another name."));
  return fr_report_find_format (output, error) != NULL;
}

static gboolean
run (const FrCommand *self, const FrCall *call, FrJob *job, GError **error)
{
  const char *output = fr_call_get (call, "output");
  if (!fr_command_check (self, call, 1, 1, error) || !check_output (call->words[1], output, error))
    return FALSE;

  g_autoptr (FrProject) project = fr_input_load (call, call->words[1], self->scopes, job, error);
  if (!project)
    return FALSE;
  g_autoptr (FrReport) report = fr_report_new (project, NULL, job, error);
  if (!report)
    return fr_input_blame (call->words[1], error);

  fr_job_set_part (job, 0, 1);
  return fr_input_save (call, project, error) && fr_report_export (report, output, job, error)
         && print (call, project, report, error);
}

const FrCommand fr_command_report = {
  "report",
  "INPUT -o FILE",
  N_ ("The design report, as PDF, as a Word document or as a workbook"),
  FR_FOR_INPUT | FR_FOR_FILE,
  (const FrScope *const[]){ &fr_scope_report, &fr_scope_design, FR_STUDY_SCOPES, &fr_scope_costs,
                            &fr_scope_fit, &fr_scope_plotting, &fr_scope_bounds, &fr_scope_promise,
                            &fr_scope_reservoir, &fr_scope_events, &fr_scope_dam, &fr_scope_route, NULL },
  run,
};
