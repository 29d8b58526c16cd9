#include "fr-flood-model.h"

#include "fr-copula-fit.h"
#include "fr-model.h"
#include "fr-parallel.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_spline.h>
#include <gsl/gsl_statistics.h>

#define MAX_ATTEMPTS 40
#define BAND_DRAWS 4000
#define TABLE_NODES 401
#define TABLE_REACH 5.0 /* normal scores */

FrFlood
fr_flood_model_quantile (const FrFloodModel *self, FrChance u, FrChance v)
{
  return (FrFlood){ self->peak.type->quantile (&self->peak, u) * self->peak_unit,
                    self->volume.type->quantile (&self->volume, v) * self->volume_unit };
}

FrFlood
fr_flood_model_draw (const FrFloodModel *self, FrRandom *random)
{
  FrChance u, v;
  self->copula.type->draw (&self->copula, random, &u, &v);
  return fr_flood_model_quantile (self, u, v);
}

/* Every sample comes from the same margins, whose quantiles may need a search: they are tabulated against
 * the normal score, in logarithms if they are positive. */
G_DEFINE_AUTOPTR_CLEANUP_FUNC (gsl_spline, gsl_spline_free)

static gsl_spline *
tabulate (const FrDist *margin)
{
  gsl_spline *table = gsl_spline_alloc (gsl_interp_cspline, TABLE_NODES);
  double scores[TABLE_NODES], values[TABLE_NODES];
  for (int i = 0; i < TABLE_NODES; i++)
    {
      scores[i] = TABLE_REACH * (2.0 * i / (TABLE_NODES - 1) - 1);
      double value = margin->type->quantile (margin, fr_chance_normal (scores[i]));
      values[i] = margin->type->positive ? log (MAX (value, G_MINDOUBLE)) : value;
    }
  gsl_spline_init (table, scores, values, TABLE_NODES);
  return table;
}

static double
look_up (const gsl_spline *table, const FrDist *margin, FrChance chance)
{
  double score = fr_chance_to_normal (chance);
  if (fabs (score) > TABLE_REACH - 0.5)
    return margin->type->quantile (margin, chance);
  double value = gsl_spline_eval (table, score, NULL);
  return margin->type->positive ? exp (value) : value;
}

typedef struct
{
  FrFloodDraws *draws;
  const gsl_spline *peaks, *volumes;
  const FrPairs *ranks;
  const FrCopulaFitter *fitter;
  const FrEnsemble *posterior; /* thinned to one member for each draw */
  guint64 seed;
  double *sample_means, *member_means;
  int redrawn, failed;
} Bootstrap;

static gboolean
refit_margin (const double *values, guint n, FrDist *dist)
{
  g_autoptr (FrSample) sample = fr_sample_new_exact (values, n);
  FrFit fit;
  if (!fr_fit (sample, &(FrRecipe){ dist->type, &fr_method_mle }, &fit, NULL, NULL))
    return FALSE;
  *dist = fit.dist;
  return TRUE;
}

static gboolean
try_draw (Bootstrap *bootstrap, gsize index, FrRandom *random)
{
  const FrFloodModel *best = &bootstrap->draws->best;
  FrFloodModel *model = &bootstrap->draws->models[index];
  guint n = bootstrap->ranks->n;
  g_autoptr (FrPairs) pairs = fr_pairs_copy (bootstrap->ranks);
  g_autofree FrChance *chances = g_new (FrChance, 2 * (gsize) n);
  g_autofree double *values = g_new (double, 2 * (gsize) n);

  fr_pairs_redraw (pairs, &best->copula, random, chances, chances + n);
  for (guint i = 0; i < n; i++)
    {
      values[i] = look_up (bootstrap->peaks, &best->peak, chances[i]);
      values[n + i] = look_up (bootstrap->volumes, &best->volume, chances[n + i]);
    }

  *model = *best;
  if (!refit_margin (values + n, n, &model->volume)
      || (!bootstrap->posterior && !refit_margin (values, n, &model->peak)))
    return FALSE;
  model->copula = fr_copula_fit (bootstrap->fitter, pairs, &best->copula).copula;
  bootstrap->sample_means[index] = gsl_stats_mean (values, 1, n);
  return TRUE;
}

static void
make_draw (gsize index, gpointer data)
{
  Bootstrap *bootstrap = data;
  FrRandom random;

  fr_random_init (&random, bootstrap->seed, index);
  for (int attempt = 1; !g_atomic_int_get (&bootstrap->failed) && !try_draw (bootstrap, index, &random);
       attempt++)
    {
      g_atomic_int_inc (&bootstrap->redrawn);
      if (attempt == MAX_ATTEMPTS)
        g_atomic_int_set (&bootstrap->failed, TRUE);
    }
  if (bootstrap->posterior)
    {
      const FrEnsemble *posterior = bootstrap->posterior;
      double mean = fr_dist_excess (&posterior->members[index % posterior->size], 0);
      bootstrap->member_means[index] = isnan (mean) ? HUGE_VAL : mean;
    }
}

/* A sample with high peaks has high volumes too.  Paired at random, their errors would partly cancel. */
static void
pair_by_rank (const Bootstrap *bootstrap)
{
  guint count = bootstrap->draws->count;
  g_autofree size_t *samples = g_new (size_t, count);
  g_autofree size_t *members = g_new (size_t, count);

  gsl_sort_index (samples, bootstrap->sample_means, 1, count);
  gsl_sort_index (members, bootstrap->member_means, 1, count);
  for (guint i = 0; i < count; i++)
    {
      FrDist *peak = &bootstrap->draws->models[samples[i]].peak;
      *peak = bootstrap->posterior->members[members[i] % bootstrap->posterior->size];
      peak->rate = 1;
    }
}

FrFloodDraws *
fr_flood_draws_new (const FrFloodModel *best, guint years, const FrEnsemble *posterior, guint count,
                    guint64 seed, FrJob *job, GError **error)
{
  g_autoptr (FrFloodDraws) self = g_atomic_rc_box_new (FrFloodDraws);
  *self = (FrFloodDraws){ *best, count, g_new (FrFloodModel, count) };
  if (count == 0)
    return g_steal_pointer (&self);

  g_autoptr (FrPairs) ranks = fr_pairs_new_untied (years);
  g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (best->copula.type, ranks);
  g_autoptr (FrEnsemble) members = posterior ? fr_ensemble_thin (posterior, count) : NULL;
  g_autofree double *means = g_new (double, 2 * (gsize) count);
  g_autoptr (gsl_spline) peaks = tabulate (&best->peak);
  g_autoptr (gsl_spline) volumes = tabulate (&best->volume);
  Bootstrap bootstrap = { self, peaks, volumes, ranks, fitter, members, seed, means, means + count };

  if (!fr_parallel_for (count, make_draw, &bootstrap, job, error))
    return NULL;
  if (bootstrap.failed)
    {
      fr_fail (
          error, FR_ERROR_FIT,
          _ ("Most samples simulated from the flood model have no maximum-likelihood fit, so its uncertainty "
             "cannot be measured. Choose distributions with fewer parameters."));
      return NULL;
    }
  if (members)
    pair_by_rank (&bootstrap);
  self->redrawn = (guint) bootstrap.redrawn;
  return g_steal_pointer (&self);
}

FrFloodDraws *
fr_flood_draws_ref (FrFloodDraws *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
draws_clear (gpointer data)
{
  FrFloodDraws *self = data;
  g_free (self->models);
  fr_band_memo_clear (&self->bands[0]);
  fr_band_memo_clear (&self->bands[1]);
}

void
fr_flood_draws_unref (FrFloodDraws *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, draws_clear);
}

FrEnsemble *
fr_flood_draws_margin (const FrFloodDraws *self, gboolean volume, guint most)
{
  FrEnsemble *margin = fr_ensemble_new (CLAMP (self->count, 1, most));
  for (gsize i = 0; i < margin->size; i++)
    {
      const FrFloodModel *model = self->count ? &self->models[i] : &self->best;
      margin->members[i] = volume ? model->volume : model->peak;
    }
  return margin;
}

FrBand
fr_flood_draws_band (FrFloodDraws *self, gboolean volume, double aep, double confidence)
{
  FrBandMemo *memo = &self->bands[volume ? 1 : 0];
  FrBand band = { NAN, NAN };
  if (self->count == 0 || fr_band_memo_find (memo, aep, confidence, &band))
    return band;

  g_autoptr (FrEnsemble) margin = fr_flood_draws_margin (self, volume, BAND_DRAWS);
  fr_ensemble_band (margin, aep, confidence, &band.lower, &band.upper);
  fr_band_memo_add (memo, aep, confidence, band);
  return band;
}
