#include "fr-worker.h"

#include "fr-frame-hold.h"
#include "fr-parallel.h"

#include <gio/gio.h>

typedef struct
{
  const FrWorkType *type;
  FrWorker *worker; /* NULL once that is freed */
  gboolean wanted;
  FrJob job;
  gpointer input, output;
  GError *error;
} Work;

struct FrWorker
{
  const FrWorkType *type;
  gpointer owner;
  Work *running, *waiting;
};

static guint threads_in_use;

static void
work_free (Work *work)
{
  if (work->input && work->type->free_input)
    work->type->free_input (work->input);
  if (work->output && work->type->free_output)
    work->type->free_output (work->output);
  g_clear_error (&work->error);
  g_free (work);
}

static void
run_in_thread (GTask *task, gpointer source G_GNUC_UNUSED, gpointer data, GCancellable *unused G_GNUC_UNUSED)
{
  Work *work = data;
  fr_parallel_prepare_thread ();
  work->output = work->type->run (work->input, &work->job, &work->error);
  g_task_return_boolean (task, TRUE);
}

static void advance (FrWorker *self);

static void
finished_cb (GObject *source G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED, gpointer data)
{
  Work *work = data;
  FrWorker *self = work->worker;

  threads_in_use--;
  if (self)
    {
      self->running = NULL;
      advance (self);
      if (work->wanted)
        work->type->done (self->owner, work->input, work->output, work->error);
    }
  work_free (work);
}

static void
advance (FrWorker *self)
{
  if (self->running || !self->waiting)
    return;

  self->running = g_steal_pointer (&self->waiting);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finished_cb, self->running);
  threads_in_use++;
  fr_frame_hold (fr_worker_any_running);
  g_task_set_task_data (task, self->running, NULL);
  g_task_run_in_thread (task, run_in_thread);
}

FrWorker *
fr_worker_new (const FrWorkType *type, gpointer owner)
{
  FrWorker *self = g_new (FrWorker, 1);
  *self = (FrWorker){ type, owner };
  return self;
}

void
fr_worker_free (FrWorker *self)
{
  fr_worker_cancel (self);
  if (self->running)
    self->running->worker = NULL;
  g_free (self);
}

void
fr_worker_start (FrWorker *self, gpointer input)
{
  fr_worker_cancel (self);
  fr_worker_follow (self, input);
}

void
fr_worker_follow (FrWorker *self, gpointer input)
{
  g_clear_pointer (&self->waiting, work_free);
  self->waiting = g_new (Work, 1);
  *self->waiting = (Work){ self->type, self, TRUE, FR_JOB_INIT, input };
  advance (self);
}

void
fr_worker_cancel (FrWorker *self)
{
  g_clear_pointer (&self->waiting, work_free);
  if (self->running)
    self->running->wanted = FALSE;
  fr_worker_interrupt (self);
}

void
fr_worker_interrupt (FrWorker *self)
{
  if (self->running)
    fr_job_cancel (&self->running->job);
}

gboolean
fr_worker_is_busy (const FrWorker *self)
{
  return self->waiting || (self->running && self->running->wanted);
}

double
fr_worker_get_progress (const FrWorker *self)
{
  return self->running && !self->waiting ? fr_job_get_progress (&self->running->job) : 0;
}

gboolean
fr_worker_any_running (void)
{
  return threads_in_use > 0;
}
