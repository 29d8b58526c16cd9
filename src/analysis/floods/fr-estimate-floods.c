/* Reading floods from an estimate. */
#include "fr-estimate.h"

#include "fr-parallel.h"

#define MEMO_SIZE 2000

static gboolean
recall (FrEstimate *self, FrFloods *floods, gboolean design)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  gpointer known;
  if (!g_hash_table_lookup_extended (self->memo, &floods->aep, &known, NULL)
      || (design && isnan (((FrFloods *) known)->uncode)))
    return FALSE;
  *floods = *(FrFloods *) known;
  return TRUE;
}

static void
remember (FrEstimate *self, const FrFloods *floods)
{
  G_STATIC_ASSERT (G_STRUCT_OFFSET (FrFloods, aep) == 0);
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  if (g_hash_table_size (self->memo) >= MEMO_SIZE)
    g_hash_table_remove_all (self->memo);
  g_hash_table_add (self->memo, g_memdup2 (floods, sizeof *floods));
}

typedef struct
{
  FrEstimate *self;
  FrFloods **floods;
  gboolean design;
} Reading;

static void
read_one (gsize index, gpointer data)
{
  const Reading *reading = data;
  const FrEnsemble *ensemble = reading->self->ensemble;
  FrFloods *floods = reading->floods[index];
  double aep = floods->aep;
  g_autofree double *draws = fr_ensemble_member_floods (ensemble, aep);

  *floods = (FrFloods){ aep, fr_ensemble_flood (reading->self->plain, aep), NAN, NAN, NAN, NAN, NAN, NAN };
  if (reading->design)
    {
      floods->uncode = fr_ensemble_flood_with_error (ensemble, aep, &floods->uncode_error);
      floods->cp_standard = fr_ensemble_share_below (ensemble, draws, floods->standard);
      floods->cp_uncode = fr_ensemble_share_below (ensemble, draws, floods->uncode);
    }
  fr_ensemble_band_of (ensemble, draws, reading->self->confidence, &floods->lower, &floods->upper);
}

static gboolean
use_own_limits (const FrEstimate *self, FrFloods **floods, gsize count, GError **error)
{
  const FrModel *model = fr_estimate_get_lead (self);
  if (self->averaged || !model->recipe.method->limits || count == 0)
    return TRUE;

  g_autofree double *aeps = g_new (double, 3 * count);
  double *lower = aeps + count, *upper = lower + count;
  for (gsize i = 0; i < count; i++)
    aeps[i] = floods[i]->aep;
  if (!model->recipe.method->limits (model, aeps, count, self->confidence, lower, upper, error))
    return FALSE;
  for (gsize i = 0; i < count; i++)
    {
      floods[i]->lower = lower[i];
      floods[i]->upper = upper[i];
    }
  return TRUE;
}

gboolean
fr_estimate_read (FrEstimate *self, FrFloods *floods, gsize count, gboolean design, FrJob *job,
                  GError **error)
{
  g_autofree FrFloods **wanted = g_new (FrFloods *, count);
  gsize missing = 0;
  for (gsize i = 0; i < count; i++)
    if (!recall (self, &floods[i], design))
      wanted[missing++] = &floods[i];

  if (!fr_parallel_for (missing, read_one, &(Reading){ self, wanted, design }, job, error)
      || !use_own_limits (self, wanted, missing, error))
    return FALSE;

  for (gsize i = 0; i < missing; i++)
    {
      const FrFloods *read = wanted[i];
      if (!isfinite (read->standard + read->lower + read->upper + (design ? read->uncode : 0)))
        return fr_fail (error, FR_ERROR_FIT,
                        _ ("Under %s this record puts no finite limit on the %s-year flood. Choose another "
                           "distribution, or a prior on its shape."),
                        fr_estimate_get_name (self).label, FR_DIGITS (1 / read->aep, 3));
      remember (self, read);
    }
  return TRUE;
}

const FrPredictive *
fr_estimate_get_predictive (FrEstimate *self, FrJob *job, GError **error)
{
  if (!g_atomic_pointer_get (&self->predictive))
    {
      FrPredictive *made = fr_predictive_new (self->ensemble, NAN, job, error);
      if (!made)
        return NULL;
      if (!g_atomic_pointer_compare_and_exchange (&self->predictive, NULL, made))
        fr_predictive_free (made);
    }
  return g_atomic_pointer_get (&self->predictive);
}
