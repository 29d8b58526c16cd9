#include "fr-copula-fit.h"
#include "fr-parallel.h"

static FrCopulaTest
measure (const FrCopula *copula, const FrPairs *pairs)
{
  FrCopulaTest test = { 0, 0, NAN, NAN };
  for (guint i = 0; i < pairs->n; i++)
    {
      FrChance model = fr_copula_cdf (copula, fr_chance_below (pairs->u[i]),
                                      fr_chance_below (pairs->v[pairs->partner[i]]));
      double gap = fr_pairs_count_below (pairs, i) / (double) pairs->n - model.below;
      test.cvm += gap * gap;
      test.ks = MAX (test.ks, sqrt (pairs->n) * fabs (gap));
    }
  return test;
}

typedef struct
{
  const FrCopula *fitted;
  const FrPairs *pairs;
  const FrCopulaFitter *fitter;
  const FrCopulaTest *observed;
  guint64 seed;
  int cvm_worse, ks_worse;
} Bootstrap;

static void
refit (gsize index, gpointer data)
{
  Bootstrap *bootstrap = data;
  g_autoptr (FrPairs) sample = fr_pairs_copy (bootstrap->pairs);
  g_autofree FrChance *drawn = g_new (FrChance, 2 * (gsize) sample->n);
  FrRandom random;

  fr_random_init (&random, bootstrap->seed, index);
  fr_pairs_redraw (sample, bootstrap->fitted, &random, drawn, drawn + sample->n);
  FrCopulaFit fit = fr_copula_fit (bootstrap->fitter, sample, bootstrap->fitted);
  FrCopulaTest test = measure (&fit.copula, sample);
  g_atomic_int_add (&bootstrap->cvm_worse, test.cvm >= bootstrap->observed->cvm);
  g_atomic_int_add (&bootstrap->ks_worse, test.ks >= bootstrap->observed->ks);
}

gboolean
fr_copula_test (const FrCopula *fitted, const FrPairs *pairs, guint refits, guint64 seed, FrCopulaTest *test,
                FrJob *job, GError **error)
{
  *test = measure (fitted, pairs);
  if (refits == 0)
    return TRUE;

  g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (fitted->type, pairs);
  Bootstrap bootstrap = { fitted, pairs, fitter, test, seed };
  if (!fr_parallel_for (refits, refit, &bootstrap, job, error))
    return FALSE;
  test->cvm_p = (bootstrap.cvm_worse + 1.0) / (refits + 1);
  test->ks_p = (bootstrap.ks_worse + 1.0) / (refits + 1);
  return TRUE;
}
