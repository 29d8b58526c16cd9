/* Runs one kind of work off the main thread, one piece at a time.  Everything but `run` happens on the main
 * thread. */
#pragma once

#include "fr-job.h"

typedef struct FrWorker FrWorker;

typedef struct
{
  gpointer (*run) (gpointer input, FrJob *job, GError **error);
  GDestroyNotify free_input, free_output; /* either may be NULL */

  /* Never called for cancelled work.  It borrows its arguments, and may start more work or free the worker.
   */
  void (*done) (gpointer owner, gpointer input, gpointer output, const GError *error);
} FrWorkType;

FrWorker *fr_worker_new (const FrWorkType *type, gpointer owner);

/* Cancels, and does not wait. */
void fr_worker_free (FrWorker *self);

/* Cancels what is running, and takes `input`. */
void fr_worker_start (FrWorker *self, gpointer input);

/* Lets what is running finish first, so that a stream of changes shows some of its steps.  Only the last
 * input waits. */
void fr_worker_follow (FrWorker *self, gpointer input);

void fr_worker_cancel (FrWorker *self);

/* Asks what is running to stop, and still tells `done` how it ended. */
void fr_worker_interrupt (FrWorker *self);

/* Whether `done` is still to be called.  Within `done` it says that the output is already out of date. */
gboolean fr_worker_is_busy (const FrWorker *self);
double fr_worker_get_progress (const FrWorker *self);

/* Whether any worker has a thread, if only for cancelled work. */
gboolean fr_worker_any_running (void);
