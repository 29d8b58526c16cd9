#include "fr-tail.h"

#include "fr-parallel.h"
#include "fr-quadrature.h"

#include <gsl/gsl_spline.h>

struct FrTail
{
  gsl_spline *curve; /* Steffen's cubic, which keeps it falling */
  double *excess;    /* at each node */
};

FrTail *
fr_tail_new (const double *flows, const double *aeps, gsize count, double beyond)
{
  g_return_val_if_fail (count >= 3, NULL);

  FrTail *self = g_new (FrTail, 1);
  self->curve = gsl_spline_alloc (gsl_interp_steffen, count);
  gsl_spline_init (self->curve, flows, aeps, count);
  self->excess = g_new (double, count);
  self->excess[count - 1] = beyond;
  for (gsize i = count - 1; i-- > 0;)
    self->excess[i] = self->excess[i + 1] + gsl_spline_eval_integ (self->curve, flows[i], flows[i + 1], NULL);
  return self;
}

void
fr_tail_free (FrTail *self)
{
  if (!self)
    return;
  gsl_spline_free (self->curve);
  g_free (self->excess);
  g_free (self);
}

double
fr_tail_find_cut (const FrEnsemble *ensemble)
{
  return isinf (fr_ensemble_excess (ensemble, 0)) ? fr_ensemble_flood (ensemble, FR_TAIL_LAST_AEP) : HUGE_VAL;
}

static double
log_flow_integrand (double t, gpointer ensemble)
{
  return exp (t) * fr_ensemble_aep (ensemble, exp (t));
}

double
fr_tail_excess_to (const FrEnsemble *ensemble, double flow, double cut)
{
  if (isinf (cut))
    return fr_ensemble_excess (ensemble, flow);
  return flow < cut ? fr_integrate_smooth (log_flow_integrand, (gpointer) ensemble, log (flow), log (cut))
                    : 0;
}

typedef struct
{
  const FrEnsemble *ensemble;
  const double *flows;
  double *aeps;
  gsize count;
  double beyond;
} Work;

/* The first task is the longest: the integral above the table. */
static void
tabulate (gsize index, gpointer data)
{
  Work *work = data;
  if (index > 0)
    {
      work->aeps[index - 1] = fr_ensemble_aep (work->ensemble, work->flows[index - 1]);
      return;
    }
  double last = work->flows[work->count - 1];
  work->beyond = fr_ensemble_excess (work->ensemble, last);
  if (isinf (work->beyond))
    work->beyond =
        fr_tail_excess_to (work->ensemble, last, fr_ensemble_flood (work->ensemble, FR_TAIL_LAST_AEP));
}

FrTail *
fr_tail_new_predictive (const FrEnsemble *ensemble, const double *flows, gsize count, FrJob *job,
                        GError **error)
{
  g_autofree double *aeps = g_new (double, count);
  Work work = { ensemble, flows, aeps, count };
  if (!fr_parallel_for (count + 1, tabulate, &work, job, error))
    return NULL;
  return fr_tail_new (flows, aeps, count, work.beyond);
}

double
fr_tail_aep (const FrTail *self, double flow)
{
  const gsl_spline *curve = self->curve;
  return fmax (0, gsl_spline_eval (curve, CLAMP (flow, curve->x[0], curve->x[curve->size - 1]), NULL));
}

double
fr_tail_excess (const FrTail *self, double flow)
{
  const gsl_spline *curve = self->curve;
  flow = CLAMP (flow, curve->x[0], curve->x[curve->size - 1]);
  gsize next = gsl_interp_bsearch (curve->x, flow, 0, curve->size - 1) + 1;
  return self->excess[next] + gsl_spline_eval_integ (curve, flow, curve->x[next], NULL);
}
