/* Computes the curves; fr-level-curve.c reads them. */
#include "fr-level-frequency.h"

#include "fr-parallel.h"

#define FINE 1e-5         /* tolerance for the best fit */
#define COARSE 1e-3       /* and for a draw: its chances are within 5%, and their mean within 0.5% */
#define GUIDES 16         /* draws whose mean curve guides the others between the levels that they compute */
#define LONGEST_LEAP 0.8  /* between such levels, in normal scores */
#define GREATEST_SAG 0.01 /* from the straight line between them */
#define LOWEST_SCORE (-3.3)
#define HIGHEST_SCORE 7.1
#define MOST_FOR_BEST 1000000 /* floods routed under the best fit */
#define BATCH 1000

typedef struct
{
  FrLevelFrequency *self;
  const FrDam *dam;
  guint64 seed;
  FrJob *job;
  double *guide; /* normal scores, by level; strictly rising */
  int *counts;   /* of the best fit's floods, by the number of levels that they pass */
} Work;

static float *
get_row (const FrLevelFrequency *self, gsize row)
{
  return self->aeps + row * self->contours->count;
}

static double
to_score (double chance)
{
  double score = fr_chance_to_normal (fr_chance_above (chance));
  return CLAMP (score, -6, HIGHEST_SCORE);
}

/* From chances given a flood to yearly ones that never rise. */
static void
finish_row (float *row, guint count, double rate)
{
  double highest = 0;
  for (guint l = count; l-- > 0;)
    {
      highest = MAX (highest, rate * (double) row[l]);
      row[l] = highest < FR_LEAST_CHANCE ? 0 : (float) highest;
    }
}

static void
survey_level (gsize l, gpointer data)
{
  const Work *work = data;
  const FrFloodDraws *draws = work->self->draws;
  const FrContours *contours = work->self->contours;
  guint guides = MIN (draws->count, GUIDES);
  double sum = fr_contours_chance (contours, (guint) l, &draws->best, FINE);

  get_row (work->self, draws->count)[l] = (float) sum;
  for (guint i = 0; i < guides; i++)
    sum += fr_contours_chance (contours, (guint) l, &draws->models[i], COARSE / 10);
  work->guide[l] = to_score (sum / (guides + 1));
}

/* A level at which a draw's chance was integrated. */
typedef struct
{
  guint level;
  double guide, score;
} Knot;

static Knot
make_knot (const Work *work, gsize draw, guint level)
{
  double chance = fr_contours_chance (work->self->contours, level, &work->self->draws->models[draw], COARSE);
  get_row (work->self, draw)[level] = (float) chance;
  return (Knot){ level, work->guide[level], to_score (chance) };
}

static double
slope_between (Knot low, Knot high)
{
  return (high.score - low.score) / (high.guide - low.guide);
}

/* A draw's normal score is nearly straight against the guide's, however the reservoir bends both.  `bend` is
 * the coefficient of the parabola through these two knots and the next. */
static void
fill_between (const Work *work, gsize draw, Knot low, Knot high, double bend)
{
  double rise = high.score - low.score, run = high.guide - low.guide;
  if (high.level - low.level > 1 && high.score > LOWEST_SCORE && rise > 0
      && (MAX (rise, run) > LONGEST_LEAP || fabs (bend) * run * run / 4 > GREATEST_SAG))
    {
      Knot middle = make_knot (work, draw, (low.level + high.level) / 2);
      bend = (slope_between (middle, high) - slope_between (low, middle)) / run;
      fill_between (work, draw, low, middle, bend);
      fill_between (work, draw, middle, high, bend);
      return;
    }
  for (guint l = low.level + 1; l < high.level; l++)
    {
      double at = work->guide[l],
             score = low.score + (at - low.guide) * (rise / run + bend * (at - high.guide));
      get_row (work->self, draw)[l] =
          (float) fr_chance_normal (fmin (fmax (score, low.score), high.score)).above;
    }
}

static void
integrate_draw (gsize draw, gpointer data)
{
  const Work *work = data;
  guint count = work->self->contours->count;

  fill_between (work, draw, make_knot (work, draw, 0), make_knot (work, draw, count - 1), HUGE_VAL);
  finish_row (get_row (work->self, draw), count, work->self->draws->models[draw].rate);
}

static gboolean
run_quick (Work *work, double from, double to, GError **error)
{
  FrLevelFrequency *self = work->self;
  guint count = self->contours->count;
  g_autofree double *guide = g_new (double, count);

  work->guide = guide;
  fr_job_set_stage (work->job, from, from + (to - from) / 20);
  if (!fr_parallel_for (count, survey_level, work, work->job, error))
    return FALSE;
  finish_row (get_row (self, self->draws->count), count, self->draws->best.rate);
  for (guint l = 1; l < count; l++)
    guide[l] = MAX (guide[l], guide[l - 1] + 1e-6);
  fr_job_set_stage (work->job, from + (to - from) / 20, to);
  return fr_parallel_for (self->draws->count, integrate_draw, work, work->job, error);
}

/* Routes the floods of so many years, and counts them by the number of levels that they pass. */
static void
route_years (const Work *work, const FrFloodModel *model, guint years, gsize stream, int *counts)
{
  const FrContours *contours = work->self->contours;
  const FrDam *dam = work->dam;
  FrRandom random;

  fr_random_init (&random, work->seed, stream);
  for (guint year = 0; year < years && (year % BATCH || fr_job_check (work->job, NULL)); year++)
    {
      double pick = fr_random_uniform (&random) / model->rate;
      if (pick > 1)
        continue;
      guint k = 0;
      while (k + 1 < contours->shapes && (pick -= contours->frequencies[k]) > 0)
        k++;
      double level = fr_route_flood (dam->reservoir, dam->shapes->pdata[k], dam->base,
                                     fr_flood_model_draw (model, &random));
      guint below = fr_contours_find (contours, level);
      g_atomic_int_inc (
          &counts[below + (level > contours->levels[below]) + (level > contours->levels[below + 1])]);
    }
}

static void
counts_to_row (const int *counts, guint count, double years, float *row)
{
  int passed = 0;
  for (guint l = count; l-- > 0;)
    {
      passed += counts[l + 1];
      row[l] = (float) (passed / years);
    }
}

static void
route_task (gsize task, gpointer data)
{
  const Work *work = data;
  const FrLevelFrequency *self = work->self;
  if (task >= self->draws->count)
    {
      route_years (work, &self->draws->best, BATCH, task, work->counts);
      return;
    }
  g_autofree int *counts = g_new0 (int, self->contours->count + 1);
  route_years (work, &self->draws->models[task], self->inner, task, counts);
  counts_to_row (counts, self->contours->count, self->inner, get_row (self, task));
}

static gboolean
run_direct (Work *work, double from, double to, GError **error)
{
  FrLevelFrequency *self = work->self;
  guint draws = self->draws->count;
  double all = draws ? (double) draws * self->inner : MOST_FOR_BEST;
  guint batches = (guint) ceil (MIN (all, MOST_FOR_BEST) / BATCH);
  g_autofree int *counts = g_new0 (int, self->contours->count + 1);

  work->counts = counts;
  fr_job_set_stage (work->job, from, to);
  if (!fr_parallel_for (draws + batches, route_task, work, work->job, error)
      || !fr_job_check (work->job, error))
    return FALSE;
  counts_to_row (counts, self->contours->count, batches * BATCH, get_row (self, draws));
  self->best.resolution = 1.0 / (batches * BATCH);
  self->predictive.resolution = 1 / all;
  return TRUE;
}

static void
average_draws (FrLevelFrequency *self)
{
  guint count = self->contours->count,
        rows = MAX (self->draws->count, 1); /* with none, row 0 is the best fit's */
  g_autofree double *sums = g_new0 (double, count);
  for (guint row = 0; row < rows; row++)
    for (guint l = 0; l < count; l++)
      sums[l] += (double) get_row (self, row)[l];
  for (guint l = 0; l < count; l++)
    get_row (self, self->draws->count + 1)[l] = (float) (sums[l] / rows);
}

FrLevelFrequency *
fr_level_frequency_new (const FrDam *dam, FrFloodDraws *draws, guint inner, guint64 seed, FrJob *job,
                        double from, double to, GError **error)
{
  g_autoptr (FrLevelFrequency) self = g_atomic_rc_box_new0 (FrLevelFrequency);
  double surveyed = from + (to - from) * (inner ? 0.01 : 0.15);

  self->draws = fr_flood_draws_ref (draws);
  self->inner = inner;
  fr_job_set_stage (job, from, surveyed);
  self->contours = fr_contours_new (dam, draws, job, error);
  if (!self->contours)
    return NULL;

  self->aeps = g_new (float, ((gsize) draws->count + 2) * self->contours->count);
  self->best = (FrLevelCurve){ self->contours, dam->reservoir->start.level, get_row (self, draws->count) };
  self->predictive =
      (FrLevelCurve){ self->contours, dam->reservoir->start.level, get_row (self, draws->count + 1) };
  Work work = { self, dam, seed, job };
  if (!(inner ? run_direct : run_quick) (&work, surveyed, to, error))
    return NULL;
  average_draws (self);
  return g_steal_pointer (&self);
}

static void
frequency_clear (gpointer data)
{
  FrLevelFrequency *self = data;
  fr_flood_draws_unref (self->draws);
  fr_contours_free (self->contours);
  g_free (self->aeps);
  fr_band_memo_clear (&self->bands);
}

void
fr_level_frequency_unref (FrLevelFrequency *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, frequency_clear);
}

FrLevelCurve
fr_level_frequency_get_draw (const FrLevelFrequency *self, guint index)
{
  return (FrLevelCurve){ self->contours, self->best.start, get_row (self, index),
                         self->inner ? 1.0 / self->inner : 0 };
}
