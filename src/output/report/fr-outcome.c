#include "fr-outcome.h"

#include "fr-design.h"
#include "fr-sections.h"

#define ANALYSIS_SHARE 0.7 /* of the progress; the figures take the rest */

void
fr_outcome_figure_clear (FrOutcomeFigure *self)
{
  g_clear_pointer (&self->figure, fr_figure_unref);
  g_clear_pointer (&self->failure, g_free);
}

static void
outcome_free (gpointer data)
{
  FrOutcome *self = data;
  g_array_unref (self->figures);
  fr_result_unref (self->result);
  fr_project_free (self->project);
  g_clear_error (&self->error);
  g_free (self->failure);
  g_free (self);
}

const FrOutcome *
fr_outcomes_find (const GPtrArray *self, const FrAnalysis *analysis)
{
  for (guint i = 0; self && i < self->len; i++)
    if (((const FrOutcome *) self->pdata[i])->analysis == analysis)
      return self->pdata[i];
  return NULL;
}

const FrResult *
fr_outcomes_get_result (const GPtrArray *self, const FrAnalysis *analysis)
{
  const FrOutcome *outcome = fr_outcomes_find (self, analysis);
  return outcome ? outcome->result : NULL;
}

gboolean
fr_outcome_figure_build (FrOutcomeFigure *self, const FrResult *result, FrJob *job, GError **error)
{
  g_autoptr (GError) cause = NULL;
  if (!self->figure && !self->failure)
    self->figure = fr_result_build_figure (result, self->source, job, &cause);
  if (cause)
    self->failure = g_strdup_printf (_ ("The figure “%s” could not be drawn. %s"), _ (self->source->title),
                                     cause->message);
  return fr_job_check (job, error);
}

FrProject *
fr_outcome_adapt_project (const FrProject *given, const FrAnalysis *analysis)
{
  FrProject *project = fr_project_copy (given);
  if (analysis == &fr_analysis_bounds && fr_sections_need (given, &fr_analysis_design)
      && fr_project_get (given, "bounds.design-period")->rows == 0)
    fr_project_parse (project, "bounds.design-period", FR_ASCII (fr_design_choose_period (given)), NULL);
  return project;
}

static void
run (FrOutcome *self, const FrProject *given, const FrOutcome *earlier, FrJob *job)
{
  const FrProject *project = self->project = fr_outcome_adapt_project (given, self->analysis);
  if (earlier
      && !(fr_project_equal_in (project, earlier->project, self->analysis->scopes)
           && fr_project_equal_in (project, earlier->project, (const FrScope *[]){ &fr_scope_record, NULL })))
    earlier = NULL;

  if (!earlier)
    self->result = fr_analysis_run (self->analysis, project, job, &self->error);
  else if (earlier->result)
    self->result = fr_result_ref (earlier->result);
  else
    self->error = g_error_copy (earlier->error);
  if (self->error)
    self->failure = g_strdup_printf (_ ("The analysis “%s” could not be done. %s"), _ (self->analysis->title),
                                     self->error->message);

  for (guint i = 0; self->result && i < self->result->figures->len; i++)
    {
      FrOutcomeFigure figure = { self->result->figures->pdata[i] };
      FrFigure *built = earlier ? g_array_index (earlier->figures, FrOutcomeFigure, i).figure : NULL;
      figure.figure = built ? fr_figure_ref (built) : NULL;
      g_array_append_val (self->figures, figure);
    }
}

static GPtrArray *
list_needed (const FrProject *project)
{
  GPtrArray *outcomes = g_ptr_array_new_with_free_func (outcome_free);
  for (const FrAnalysis *const *analysis = fr_analyses; *analysis; analysis++)
    if (fr_sections_need (project, *analysis))
      {
        FrOutcome *outcome = g_new0 (FrOutcome, 1);
        outcome->analysis = *analysis;
        outcome->figures = g_array_new (FALSE, FALSE, sizeof (FrOutcomeFigure));
        g_array_set_clear_func (outcome->figures, (GDestroyNotify) fr_outcome_figure_clear);
        g_ptr_array_add (outcomes, outcome);
      }
  return outcomes;
}

static gboolean
check_worth (const GPtrArray *self, GError **error)
{
  const GError *first = NULL;
  for (guint i = 0; i < self->len; i++)
    {
      const FrOutcome *outcome = self->pdata[i];
      if (outcome->result && outcome->analysis != &fr_analysis_read)
        return TRUE;
      first = first ? first : outcome->error;
    }
  if (first)
    g_propagate_error (error, g_error_copy (first));
  return !first;
}

GPtrArray *
fr_outcomes_compute (const FrProject *project, const GPtrArray *earlier, FrJob *job, GError **error)
{
  g_autoptr (GPtrArray) self = list_needed (project);
  gboolean minor = fr_project_get_flag (project, "report.all-figures");
  for (guint i = 0; i < self->len; i++)
    {
      FrOutcome *outcome = self->pdata[i];
      fr_job_set_part (job, (double) i / self->len, (i + ANALYSIS_SHARE) / self->len);
      run (outcome, project, fr_outcomes_find (earlier, outcome->analysis), job);
      if (!fr_job_check (job, error))
        return NULL;

      double from = (i + ANALYSIS_SHARE) / self->len;
      double step = (1 - ANALYSIS_SHARE) / self->len / MAX (outcome->figures->len, 1);
      for (guint f = 0; f < outcome->figures->len; f++)
        {
          FrOutcomeFigure *figure = &g_array_index (outcome->figures, FrOutcomeFigure, f);
          fr_job_set_part (job, from + f * step, from + (f + 1) * step);
          if ((minor || !figure->source->minor)
              && !fr_outcome_figure_build (figure, outcome->result, job, error))
            return NULL;
        }
    }
  return check_worth (self, error) ? g_steal_pointer (&self) : NULL;
}

FrWarnings *
fr_outcomes_list_warnings (const GPtrArray *self)
{
  FrWarnings *warnings = fr_warnings_new ();
  for (guint i = 0; i < self->len; i++)
    {
      const FrOutcome *outcome = self->pdata[i];
      if (outcome->failure)
        fr_warn (warnings, "analysis_failed", "%s", outcome->failure);
      for (guint f = 0; f < outcome->figures->len; f++)
        if (g_array_index (outcome->figures, FrOutcomeFigure, f).failure)
          fr_warn (warnings, "figure_failed", "%s",
                   g_array_index (outcome->figures, FrOutcomeFigure, f).failure);
    }
  for (guint i = 0; i < self->len; i++)
    if (((const FrOutcome *) self->pdata[i])->result)
      fr_warnings_extend (warnings, ((const FrOutcome *) self->pdata[i])->result->warnings);
  return warnings;
}
