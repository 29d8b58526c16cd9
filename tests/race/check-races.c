/* Work for a race detector: several threads run every analysis on variants of one project, build and draw the
 * figures of each other's results, and are cancelled at odd moments.  Any two runs of the same variant must
 * also give the same numbers.
 *
 * Usage: check-races PROJECT, or check-races counter|table to commit a race on purpose. */
#include "fr-analysis.h"
#include "fr-figure-export.h"
#include "fr-parallel.h"
#include "fr-process.h"
#include "fr-project-file.h"
#include "fr-report.h"

#define THREADS 4
#define ROUNDS 6

static const char *const quick[] = { "model.draws",
                                     "600",
                                     "dam.outer",
                                     "100",
                                     "dam.refits",
                                     "5",
                                     "bounds.draws",
                                     "1000",
                                     "promise.records",
                                     "100",
                                     "promise.draws",
                                     "100",
                                     "fit.refits",
                                     "19",
                                     NULL };

/* More than a cache holds, so that entries are dropped while they are in use. */
static const char *const variants[][5] = {
  { NULL },
  { "design.design-period", "237" },
  { "design.record-length", "33", "model.dist", "pe3" },
  { "model.dist", "gev", "model.uncertainty", "bayes" },
  { "model.dist", "lp3", "model.method", "ema" },
  { "model.dist", "ln3", "simulation.seed", "7" },
  { "model.dist", "average", "simulation.seed", "8" },
  { "model.dist", "glo", "model.method", "mle" },
};
#define VARIANTS G_N_ELEMENTS (variants)

typedef struct
{
  const FrAnalysis *analysis; /* NULL for the report */
  FrProject *projects[VARIANTS];
  GMutex mutex;
  FrResult *results[VARIANTS];
  int finished, cancelled, figures;
} Storm;

typedef struct
{
  Storm *storm;
  guint index;
  FrJob jobs[ROUNDS];
} Runner;

static void
compare (const FrResult *one, const FrResult *other)
{
  g_assert_cmpuint (one->tables->len, ==, other->tables->len);
  for (guint t = 0; t < one->tables->len; t++)
    {
      const FrTable *a = one->tables->pdata[t], *b = other->tables->pdata[t];
      g_assert_cmpuint (a->rows, ==, b->rows);
      for (guint cell = 0; cell < a->rows * a->width; cell++)
        {
          double x = fr_table_get (a, cell / a->width, cell % a->width).number;
          double y = fr_table_get (b, cell / a->width, cell % a->width).number;
          g_assert_true (x == y || (isnan (x) && isnan (y)));
        }
    }
}

/* Returns the first result of this variant, whichever thread made it. */
static const FrResult *
share (Storm *storm, guint variant, FrResult *result)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&storm->mutex);
  if (!storm->results[variant])
    storm->results[variant] = fr_result_ref (result);
  compare (storm->results[variant], result);
  return storm->results[variant];
}

static gboolean
analyse (Storm *storm, guint variant, FrJob *job, GError **error)
{
  g_autoptr (FrResult) own = fr_analysis_run (storm->analysis, storm->projects[variant], job, error);
  if (!own)
    return FALSE;

  const FrResult *result = share (storm, variant, own);
  for (guint i = 0; i < result->figures->len; i++)
    {
      g_autoptr (FrFigure) figure = fr_result_build_figure (result, result->figures->pdata[i], job, error);
      if (!figure)
        return FALSE;
      g_autoptr (FrFigureStyle) style = fr_figure_style_new (result->project, figure->name);
      g_autoptr (FrDrawing) drawing = fr_drawing_new (figure, style);
      g_autoptr (GBytes) bytes = fr_drawing_to_bytes (drawing, FR_FIGURE_SVG, error);
      if (!bytes)
        return FALSE;
      g_atomic_int_inc (&storm->figures);
    }
  return TRUE;
}

static gboolean
report (const FrProject *project, guint format, FrJob *job, GError **error)
{
  g_autoptr (FrReport) made = fr_report_new (project, NULL, job, error);
  g_autoptr (GBytes) bytes = made ? fr_report_formats[format].write (made, job, error) : NULL;
  return bytes != NULL;
}

/* Pairs of threads go through the same variants. */
static gpointer
run (gpointer data)
{
  Runner *runner = data;
  Storm *storm = runner->storm;

  fr_parallel_prepare_thread ();
  for (guint round = 0; round < (storm->analysis ? ROUNDS : 1); round++)
    {
      g_autoptr (GError) error = NULL;
      guint variant = (round + runner->index / 2 * 4) % VARIANTS;
      FrJob *job = &runner->jobs[round];
      if (storm->analysis ? analyse (storm, variant, job, &error)
                          : report (storm->projects[variant], runner->index % 3, job, &error))
        g_atomic_int_inc (&storm->finished);
      else if (error->code == FR_ERROR_CANCELLED)
        g_atomic_int_inc (&storm->cancelled);
      else
        g_error ("%s", error->message);
    }
  return NULL;
}

/* Every other job of the odd threads is cancelled once it has reported some progress. */
static void
blow (Storm *storm)
{
  Runner runners[THREADS];
  GThread *threads[THREADS];
  int jobs = THREADS * (storm->analysis ? ROUNDS : 1);

  for (guint i = 0; i < THREADS; i++)
    {
      runners[i] = (Runner){ storm, i };
      for (guint round = 0; round < ROUNDS; round++)
        runners[i].jobs[round] = (FrJob) FR_JOB_INIT;
      threads[i] = g_thread_new ("storm", run, &runners[i]);
    }
  while (g_atomic_int_get (&storm->finished) + g_atomic_int_get (&storm->cancelled) < jobs)
    {
      g_usleep (1000);
      for (guint i = 1; i < THREADS; i += 2)
        for (guint round = i / 2; round < ROUNDS; round += 2)
          if (fr_job_get_progress (&runners[i].jobs[round]) > 0.1 * round)
            fr_job_cancel (&runners[i].jobs[round]);
    }
  for (guint i = 0; i < THREADS; i++)
    g_thread_join (threads[i]);
  for (guint i = 0; i < VARIANTS; i++)
    g_clear_pointer (&storm->results[i], fr_result_unref);
  g_print ("%-10s %2d finished, %2d cancelled, %3d figures\n",
           storm->analysis ? storm->analysis->id : "report", storm->finished, storm->cancelled,
           storm->figures);
  storm->finished = storm->cancelled = storm->figures = 0;
}

static void
apply (FrProject *project, const char *const *settings)
{
  g_autoptr (GError) error = NULL;
  for (; *settings; settings += 2)
    if (!fr_project_parse (project, settings[0], settings[1], &error))
      g_error ("%s", error->message);
}

static volatile gsize counter;

static void
race (gsize index, gpointer table)
{
  g_usleep (100000);
  if (table)
    g_hash_table_add (table, GSIZE_TO_POINTER (index + 1));
  else
    counter += index;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  fr_process_init ();
  fr_parallel_set_threads (3);
  if (argc != 2)
    g_error ("Usage: check-races PROJECT|counter|table");
  if (g_str_equal (argv[1], "counter") || g_str_equal (argv[1], "table"))
    {
      g_autoptr (GHashTable) table = g_str_equal (argv[1], "table") ? g_hash_table_new (NULL, NULL) : NULL;
      return !fr_parallel_for (3, race, table, NULL, NULL);
    }

  g_autoptr (FrProject) project = fr_project_load (argv[1], &error);
  g_assert_no_error (error);
  apply (project, quick);

  Storm storm = { 0 };
  for (guint i = 0; i < VARIANTS; i++)
    apply (storm.projects[i] = fr_project_copy (project), variants[i]);
  for (const FrAnalysis *const *analysis = fr_analyses; *analysis; analysis++)
    if (fr_analysis_check (storm.analysis = *analysis, project, NULL))
      blow (&storm);
  storm.analysis = NULL;
  blow (&storm);
  for (guint i = 0; i < VARIANTS; i++)
    fr_project_free (storm.projects[i]);
  return 0;
}
