#include "fr-edf.h"

#include "fr-parallel.h"

#include <stdlib.h>

#define BATCH 32         /* simulated records between looks at the verdict */
#define ATTEMPTS 4       /* records simulated for each refit, at most */
#define FEWEST_REFITS 19 /* for a p-value */
#define CLEAR 1e-3       /* the chance of so lopsided a count, were the p-value on the level itself */
#define STREAM 0x656466u /* keeps these records apart from the bootstrap's */

/* The flow's probability within what could have been recorded, which is uniform if the fit is right. */
static FrChance
transform (const FrSample *sample, const FrObservation *year, const FrDist *dist, double factor)
{
  FrChance p = dist->type->chance (dist, factor * year->low);

  if (sample->process_years > 0)
    {
      double threshold = fr_chance_log_below (dist->type->chance (dist, factor * sample->process_threshold));
      return fr_chance_above (CLAMP (fr_chance_log_below (p) / threshold, 0, 1));
    }
  FrChance low =
      year->seen_low > 0 ? dist->type->chance (dist, factor * year->seen_low) : fr_chance_below (0);
  FrChance high =
      isfinite (year->seen_high) ? dist->type->chance (dist, factor * year->seen_high) : fr_chance_above (0);
  double below = MAX (p.below - low.below, 0), above = MAX (p.above - high.above, 0);
  return below + above > 0 ? (FrChance){ below / (below + above), above / (below + above) } : p;
}

static int
compare_chances (const void *a, const void *b)
{
  const FrChance *p = a, *q = b;
  if (p->below != q->below)
    return p->below < q->below ? -1 : 1;
  return (p->above < q->above) - (p->above > q->above);
}

/* A flow on a bound that was set by that flow says nothing of the fit, and would make A² infinite. */
static gboolean
is_on_bound (const FrObservation *year, const FrDist *dist, double factor)
{
  return (year->seen_low > 0 && year->low == year->seen_low) || year->low == year->seen_high
         || (dist->type == &fr_dist_gpa && fabs (factor * year->low - dist->location) <= 1e-9 * dist->scale);
}

FrEdfTest
fr_edf_statistics (const FrSample *sample, const FrFit *fit)
{
  FrEdfTest test = { { NAN, NAN, NAN }, { NAN, NAN, NAN } };
  g_autofree FrChance *p = g_new (FrChance, sample->observations->len);
  double factor = fr_fit_area_factor (fit, sample);

  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (!year->historic && year->low == year->high && !is_on_bound (year, &fit->dist, factor))
        p[test.n++] = transform (sample, year, &fit->dist, factor);
    }
  if (test.n == 0)
    return test;
  qsort (p, test.n, sizeof *p, compare_chances);

  double n = test.n, ks = 0, ad = -n, cvm = 1 / (12 * n);
  for (guint i = 0; i < test.n; i++)
    {
      double miss = p[i].below - (i + 0.5) / n;
      ks = MAX (ks, fabs (miss) + 0.5 / n);
      cvm += miss * miss;
      ad -= (2.0 * i + 1) / n * (log (p[i].below) + log (p[test.n - 1 - i].above));
    }
  test.statistic[FR_EDF_KS] = ks;
  test.statistic[FR_EDF_AD] = ad;
  test.statistic[FR_EDF_CVM] = cvm;
  return test;
}

typedef struct
{
  const FrModel *model;
  guint64 seed;
  guint first;
  FrEdfTest tests[BATCH]; /* n is 0 where the record could not be refitted */
} Batch;

static void
refit (gsize index, gpointer data)
{
  Batch *batch = data;
  const FrModel *model = batch->model;
  FrRandom random;
  FrFit fit;

  fr_random_init (&random, batch->seed, batch->first + index);
  g_autoptr (FrSample) sample = fr_sample_simulate (model->sample, &model->fit.dist, &random);
  batch->tests[index] =
      fr_fit (sample, &model->recipe, &fit, NULL, NULL) ? fr_edf_statistics (sample, &fit) : (FrEdfTest){ 0 };
}

/* Fits by moments often exclude a flood.  If the real one does not, such records are left out: counting their
 * infinite A² would let any fit pass. */
static gboolean
is_comparable (const FrEdfTest *simulated, const FrEdfTest *real)
{
  return simulated->n > 0
         && (isfinite (simulated->statistic[FR_EDF_AD]) || isinf (real->statistic[FR_EDF_AD]));
}

static gboolean
is_clear (guint larger, guint refits, double level)
{
  if (!(level > 0) || refits < FEWEST_REFITS)
    return FALSE;
  if ((larger + 1.0) / (refits + 1) <= level)
    return gsl_cdf_binomial_P (larger, level, refits) < CLEAR;
  return larger > 0 && gsl_cdf_binomial_Q (larger - 1, level, refits) < CLEAR;
}

gboolean
fr_edf_test (const FrModel *model, guint refits, double level, FrEdfTest *test, FrJob *job, GError **error)
{
  Batch batch = { model, fr_random_derive_seed (model->recipe.seed, STREAM) };
  guint larger[FR_EDF_TESTS] = { 0 };

  *test = fr_edf_statistics (model->sample, &model->fit);
  for (; test->n && test->refits < refits && batch.first / ATTEMPTS < refits; batch.first += BATCH)
    {
      if (!fr_job_check (job, error) || !fr_parallel_for (BATCH, refit, &batch, NULL, error))
        return FALSE;
      for (guint i = 0; i < BATCH && test->refits < refits; i++)
        if (is_comparable (&batch.tests[i], test))
          {
            test->refits++;
            for (int kind = 0; kind < FR_EDF_TESTS; kind++)
              larger[kind] += batch.tests[i].statistic[kind] >= test->statistic[kind];
          }
      if (is_clear (larger[FR_EDF_AD], test->refits, level))
        break;
    }
  for (int kind = 0; kind < FR_EDF_TESTS && test->refits >= FEWEST_REFITS; kind++)
    test->p[kind] = (larger[kind] + 1.0) / (test->refits + 1);
  return TRUE;
}
