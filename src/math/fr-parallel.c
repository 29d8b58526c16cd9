#include "fr-parallel.h"

#include <fenv.h>

/* A helper may start only after the loop has ended, so the loop is reference-counted. */
typedef struct
{
  FrParallelFunc func;
  gpointer data;
  FrJob *job;
  int count, next, finished, references;
  GMutex mutex;
  GCond all_finished;
} Loop;

static int thread_limit;
static GPrivate inside_loop;

void
fr_parallel_set_threads (guint threads)
{
  g_atomic_int_set (&thread_limit, (int) MIN (threads, FR_THREADS_MAX));
}

/* MinGW's exp, log and pow use the x87 unit, which has 64 bits in the first thread and 53 in the others. */
void
fr_parallel_prepare_thread (void)
{
#ifdef FE_PC64_ENV
  fesetenv (FE_PC64_ENV);
#endif
}

static void
loop_unref (Loop *loop)
{
  if (!g_atomic_int_dec_and_test (&loop->references))
    return;
  g_mutex_clear (&loop->mutex);
  g_cond_clear (&loop->all_finished);
  g_free (loop);
}

static void
loop_work (Loop *loop)
{
  g_private_set (&inside_loop, loop);
  for (int index; (index = g_atomic_int_add (&loop->next, 1)) < loop->count;)
    {
      if (fr_job_check (loop->job, NULL))
        {
          loop->func ((gsize) index, loop->data);
          fr_job_report (loop->job, (g_atomic_int_get (&loop->finished) + 1.0) / loop->count);
        }
      if (g_atomic_int_add (&loop->finished, 1) + 1 == loop->count)
        {
          g_mutex_lock (&loop->mutex);
          g_cond_signal (&loop->all_finished);
          g_mutex_unlock (&loop->mutex);
        }
    }
  g_private_set (&inside_loop, NULL);
}

static void
helper (gpointer loop, gpointer unused G_GNUC_UNUSED)
{
  fr_parallel_prepare_thread ();
  loop_work (loop);
  loop_unref (loop);
}

static gpointer
pool_new (gpointer unused G_GNUC_UNUSED)
{
  return g_thread_pool_new (helper, NULL, FR_THREADS_MAX, FALSE, NULL);
}

gboolean
fr_parallel_for (gsize count, FrParallelFunc func, gpointer data, FrJob *job, GError **error)
{
  g_return_val_if_fail (count < G_MAXINT / 2, FALSE);

  if (count < 2 || g_private_get (&inside_loop))
    {
      for (gsize i = 0; i < count && fr_job_check (job, NULL); i++)
        func (i, data);
      return fr_job_check (job, error);
    }

  static GOnce pool = G_ONCE_INIT;
  int threads = g_atomic_int_get (&thread_limit);
  threads = MIN (threads ? threads : (int) g_get_num_processors (), (int) count);

  Loop *loop = g_new (Loop, 1);
  *loop = (Loop){ .func = func, .data = data, .job = job, .count = (int) count, .references = threads };
  g_mutex_init (&loop->mutex);
  g_cond_init (&loop->all_finished);
  g_atomic_int_set (&loop->next, 0);
  for (int i = 1; i < threads; i++)
    g_thread_pool_push (g_once (&pool, pool_new, NULL), loop, NULL);
  loop_work (loop);

  g_mutex_lock (&loop->mutex);
  while (g_atomic_int_get (&loop->finished) < loop->count)
    g_cond_wait (&loop->all_finished, &loop->mutex);
  g_mutex_unlock (&loop->mutex);
  loop_unref (loop);
  return fr_job_check (job, error);
}
