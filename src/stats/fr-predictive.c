#include "fr-predictive.h"

#include "fr-parallel.h"
#include "fr-root.h"

/* Nodes are evenly spaced in the log-odds of exceedance, as a few members see it. */
#define SCOUTS 48
#define FIRST_ODDS 8.0
#define ODDS_STEP 0.25
#define RUNGS 100
#define LAST_AEP 1e-7

/* The members that the scouts missed may carry the curve much further. */
#define STRETCH 1.12
#define MOST_STRETCHES 60

#define NODES_AT_ONCE 8

static void
add_node (GArray *flows, double flow)
{
  if (isfinite (flow) && flow > g_array_index (flows, double, flows->len - 1) * (1 + 1e-9))
    g_array_append_val (flows, flow);
}

static GArray *
place_nodes (const FrEnsemble *ensemble)
{
  g_autoptr (FrEnsemble) scouts = fr_ensemble_thin (ensemble, SCOUTS);
  GArray *flows = g_array_new (FALSE, TRUE, sizeof (double));
  double top = MAX (1, ensemble->members[0].rate); /* a curve of peaks starts at their yearly number */

  g_array_set_size (flows, 1);
  for (int rung = 0; rung < RUNGS; rung++)
    add_node (flows, fr_ensemble_flood (scouts, top / (1 + exp (rung * ODDS_STEP - FIRST_ODDS))));
  if (flows->len == 1)
    add_node (flows, ensemble->members[0].scale);

  double last = g_array_index (flows, double, flows->len - 1);
  double reach = fmax (fr_ensemble_flood (ensemble, LAST_AEP) / last, STRETCH * STRETCH);
  int steps = (int) fmin (ceil (log (reach) / log (STRETCH)), MOST_STRETCHES);
  for (int step = 1; step <= steps; step++)
    add_node (flows, last * pow (reach, (double) step / steps));
  return flows;
}

typedef struct
{
  FrPredictive *self;
  const FrEnsemble *ensemble;
  double beyond;
} Work;

static void
tabulate (gsize index, gpointer data)
{
  Work *work = data;
  FrPredictive *self = work->self;
  gsize first = (index - 1) * NODES_AT_ONCE;
  if (index > 0)
    fr_ensemble_aeps (work->ensemble, self->flows + first, MIN (self->count - first, NODES_AT_ONCE),
                      self->aeps + first);
  else if (!isfinite (self->cut))
    work->beyond = fr_ensemble_excess (work->ensemble, self->flows[self->count - 1]);
}

static void
interpolate (FrPredictive *self)
{
  self->spline = gsl_spline_alloc (gsl_interp_steffen, self->count);
  gsl_spline_init (self->spline, self->flows, self->aeps, self->count);
  self->areas = g_new0 (double, self->count);
  for (gsize i = self->count - 1; i-- > 0;)
    self->areas[i] =
        self->areas[i + 1] + gsl_spline_eval_integ (self->spline, self->flows[i], self->flows[i + 1], NULL);
}

static double
clamp_to_nodes (const FrPredictive *self, double flow)
{
  return CLAMP (flow, self->flows[0], self->flows[self->count - 1]);
}

/* Up to the last node. */
static double
area_above (const FrPredictive *self, double flow)
{
  flow = clamp_to_nodes (self, flow);
  gsize next = gsl_interp_bsearch (self->flows, flow, 0, self->count - 1) + 1;
  return self->areas[next] + gsl_spline_eval_integ (self->spline, flow, self->flows[next], NULL);
}

FrPredictive *
fr_predictive_new (const FrEnsemble *ensemble, double cut, FrJob *job, GError **error)
{
  g_autoptr (FrPredictive) self = g_new0 (FrPredictive, 1);
  GArray *nodes = place_nodes (ensemble);
  Work work = { self, ensemble };

  self->cut = cut;
  self->count = nodes->len;
  self->flows = (double *) g_array_free (nodes, FALSE);
  self->aeps = g_new (double, self->count);
  if (!fr_parallel_for ((self->count + NODES_AT_ONCE - 1) / NODES_AT_ONCE + 1, tabulate, &work, job, error))
    return NULL;

  interpolate (self);
  if (isnan (cut))
    {
      double million = fr_predictive_flood (self, FR_PREDICTIVE_LAST_AEP);
      double far = area_above (self, million);
      double near = area_above (self, fr_predictive_flood (self, 1e-3)) - far;
      self->cut = work.beyond + far <= near ? HUGE_VAL : million;
    }
  self->beyond_cut = isinf (self->cut) ? -work.beyond : area_above (self, self->cut);
  return g_steal_pointer (&self);
}

void
fr_predictive_free (FrPredictive *self)
{
  if (!self)
    return;
  g_clear_pointer (&self->spline, gsl_spline_free);
  g_free (self->areas);
  g_free (self->flows);
  g_free (self->aeps);
  g_free (self);
}

double
fr_predictive_aep (const FrPredictive *self, double flow)
{
  return fmax (0, gsl_spline_eval (self->spline, clamp_to_nodes (self, flow), NULL));
}

double
fr_predictive_excess (const FrPredictive *self, double flow)
{
  return fmax (0, area_above (self, flow) - self->beyond_cut);
}

typedef struct
{
  const FrPredictive *self;
  double aep;
} Target;

static double
miss (double flow, gpointer data)
{
  const Target *target = data;
  return fr_predictive_aep (target->self, flow) - target->aep;
}

double
fr_predictive_flood (const FrPredictive *self, double aep)
{
  gsize next = 0;
  while (next < self->count && self->aeps[next] > aep)
    next++;
  if (next == 0 || next == self->count)
    return self->flows[next ? next - 1 : 0];

  double high = self->flows[next];
  double flood = fr_root_find (miss, &(Target){ self, aep }, self->flows[next - 1], high, 1e-10 * high);
  return isnan (flood) ? high : flood;
}
