#include "fr-run.h"

#include "fr-outcome.h"

typedef struct
{
  const FrAnalysis *analysis;
  FrProject *project;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;
  fr_project_free (request->project);
  g_free (request);
}

static gpointer
analyse (gpointer input, FrJob *job, GError **error)
{
  const Request *request = input;
  return fr_analysis_run (request->analysis, request->project, job, error);
}

static void
settle (FrRun *self, FrRunState state, FrResult *result, const GError *error)
{
  g_clear_pointer (&self->result, fr_result_unref);
  g_clear_error (&self->error);
  self->state = state;
  self->result = result ? fr_result_ref (result) : NULL;
  self->error = error ? g_error_copy (error) : NULL;
}

static void
analysed (gpointer owner, gpointer input G_GNUC_UNUSED, gpointer output, const GError *error)
{
  FrRun *self = owner;
  if (!fr_worker_is_busy (self->worker))
    settle (self, output ? FR_RUN_READY : FR_RUN_FAILED, output, error);
  else if (output)
    settle (self, FR_RUN_BUSY, output, NULL);
  self->finished (self->owner);
}

static const FrWorkType analysis_work = { analyse, request_free, (GDestroyNotify) fr_result_unref, analysed };

FrRun *
fr_run_new (const FrAnalysis *analysis, void (*finished) (gpointer owner), gpointer owner)
{
  FrRun *self = g_new (FrRun, 1);
  *self = (FrRun){ analysis, .worker = fr_worker_new (&analysis_work, self), .finished = finished,
                   .owner = owner };
  return self;
}

void
fr_run_free (FrRun *self)
{
  settle (self, FR_RUN_CANCELLED, NULL, NULL);
  fr_worker_free (self->worker);
  fr_project_free (self->asked);
  g_free (self);
}

static gboolean
is_up_to_date (const FrRun *self, const FrProject *project)
{
  /* Every analysis reads the unit of the results, whether it lists that scope or not. */
  static const FrScope *const always[] = { &fr_scope_record, NULL };
  return self->state != FR_RUN_WAITING && fr_project_equal_in (self->asked, project, always)
         && fr_project_equal_in (self->asked, project, self->analysis->scopes);
}

void
fr_run_update (FrRun *self, FrDocument *document, gboolean wanted)
{
  g_autoptr (FrProject) project =
      fr_outcome_adapt_project (fr_document_get_project (document), self->analysis);
  if (is_up_to_date (self, project))
    return;

  fr_project_free (self->asked);
  self->asked = fr_project_copy (project);
  g_clear_error (&self->error);
  if (!wanted)
    {
      fr_worker_cancel (self->worker);
      self->state = FR_RUN_WAITING;
      return;
    }

  Request *request = g_new (Request, 1);
  *request = (Request){ self->analysis, fr_project_copy (project) };
  self->state = FR_RUN_BUSY;
  if (fr_document_is_dragging (document))
    fr_worker_follow (self->worker, request);
  else
    fr_worker_start (self->worker, request);
}

void
fr_run_cancel (FrRun *self)
{
  if (self->state != FR_RUN_BUSY)
    return;
  fr_worker_cancel (self->worker);
  settle (self, FR_RUN_CANCELLED, NULL, NULL);
}

void
fr_run_resume (FrRun *self)
{
  if (self->state == FR_RUN_CANCELLED)
    self->state = FR_RUN_WAITING;
}
