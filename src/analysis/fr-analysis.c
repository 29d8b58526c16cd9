#include "fr-analysis.h"

const FrAnalysis *const fr_analyses[] = {
  &fr_analysis_read,      &fr_analysis_describe, &fr_analysis_goodness, &fr_analysis_fit,
  &fr_analysis_frequency, &fr_analysis_design,   &fr_analysis_correct,  &fr_analysis_promise,
  &fr_analysis_bounds,    &fr_analysis_route,    &fr_analysis_dam,      NULL,
};

const FrAnalysis *
fr_analysis_find (const char *id)
{
  const FrAnalysis *const *analysis = fr_analyses;
  while (*analysis && !g_str_equal ((*analysis)->id, id))
    analysis++;
  return *analysis;
}

const FrAnalysis *
fr_analysis_find_by_figure (const char *name)
{
  for (const FrAnalysis *const *analysis = fr_analyses; *analysis; analysis++)
    for (const FrFigureSource *const *source = (*analysis)->figures; source && *source; source++)
      if (g_str_equal ((*source)->name, name))
        return *analysis;
  return NULL;
}

gboolean
fr_analysis_check (const FrAnalysis *self, const FrProject *project, GError **error)
{
  const char *message = NULL;
  if (!self->record_optional && !fr_project_get_record (project))
    return fr_fail (error, FR_ERROR_MISSING, _ ("This needs a flow record."));
  if (self->lacks && self->lacks (project, &message))
    return fr_fail (error, FR_ERROR_MISSING, "%s", message);
  return TRUE;
}

FrResult *
fr_analysis_run (const FrAnalysis *self, const FrProject *project, FrJob *job, GError **error)
{
  g_autoptr (FrProject) converted =
      fr_analysis_check (self, project, error) ? fr_project_in_output_unit (project, error) : NULL;
  if (!converted)
    return NULL;

  g_autoptr (FrResult) result = fr_result_new (converted);
  const FrRecord *record = fr_project_get_record (converted);
  if (record)
    fr_warnings_extend (result->warnings, record->warnings);
  if (record && !record->unit)
    fr_warn (result->warnings, "no_unit",
             _ ("The record does not state its unit, so flows are shown without one."));
  return self->run (result, job, error) && fr_job_check (job, error) ? g_steal_pointer (&result) : NULL;
}
