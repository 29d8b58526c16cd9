#include "fr-job.h"

#include "fr-error.h"

void
fr_job_cancel (FrJob *self)
{
  if (self)
    g_atomic_int_set (&self->cancelled, TRUE);
}

gboolean
fr_job_check (FrJob *self, GError **error)
{
  if (self && g_atomic_int_get (&self->cancelled))
    return fr_fail (error, FR_ERROR_CANCELLED, _ ("Cancelled"));
  return TRUE;
}

void
fr_job_set_part (FrJob *self, double from, double to)
{
  if (!self)
    return;
  fr_job_set_stage (self, 0, 1);
  g_atomic_int_set (&self->before, (int) (1000 * from));
  g_atomic_int_set (&self->after, (int) (1000 * (1 - to)));
}

void
fr_job_set_stage (FrJob *self, double from, double to)
{
  if (!self)
    return;
  g_atomic_int_set (&self->from, (int) (1000 * from));
  g_atomic_int_set (&self->to, (int) (1000 * to));
  fr_job_report (self, 0);
}

void
fr_job_report (FrJob *self, double share)
{
  if (!self)
    return;
  int from = g_atomic_int_get (&self->from);
  g_atomic_int_set (&self->done, from + (int) (share * (g_atomic_int_get (&self->to) - from)));
}

double
fr_job_get_progress (FrJob *self)
{
  if (!self)
    return 0;
  int before = g_atomic_int_get (&self->before), part = 1000 - before - g_atomic_int_get (&self->after);
  return (before + part * (g_atomic_int_get (&self->done) / 1000.0)) / 1000;
}
