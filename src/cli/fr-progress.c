#include "fr-progress.h"

#include <stdio.h>

#define STANDARD_ERROR 2
#define INTERVAL (G_USEC_PER_SEC / 2)

static GThread *thread;
static GAsyncQueue *stop;

static gpointer
show (gpointer job)
{
  gboolean shown = FALSE;
  for (; !g_async_queue_timeout_pop (stop, INTERVAL); shown = TRUE)
    fprintf (stderr, "\r%3.0f%%", 100 * fr_job_get_progress (job));
  if (shown)
    fputs ("\r    \r", stderr);
  return NULL;
}

void
fr_progress_start (FrJob *job)
{
  if (!g_log_writer_supports_color (STANDARD_ERROR))
    return;
  stop = g_async_queue_new ();
  thread = g_thread_new ("progress", show, job);
}

void
fr_progress_stop (void)
{
  if (!thread)
    return;
  g_async_queue_push (stop, thread);
  g_thread_join (g_steal_pointer (&thread));
  g_async_queue_unref (stop);
}
