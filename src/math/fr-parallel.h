/* A parallel loop.  Results do not depend on the number of threads so long as each index has its own
 * random stream and its own slot for output, and sums are taken afterwards in index order. */
#pragma once

#include "fr-job.h"

#define FR_THREADS_MAX 256

typedef void (*FrParallelFunc) (gsize index, gpointer data);

/* 0 means one thread for each processor. */
void fr_parallel_set_threads (guint threads);

/* Makes a new thread's arithmetic the same as the first thread's, before it computes anything. */
void fr_parallel_prepare_thread (void);

/* Calls `func` for each index below `count`.  A loop inside a loop runs on the thread that it is in, and
 * reports no progress.  FALSE if the job was cancelled. */
gboolean fr_parallel_for (gsize count, FrParallelFunc func, gpointer data, FrJob *job, GError **error);
