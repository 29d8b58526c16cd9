#include "fr-envelope.h"

#include "fr-root.h"

#include <gsl/gsl_statistics.h>

/* The integral of a bound is a sum over cells of flow, each taken from the curve that is extreme in that
 * cell.  So no curve's excess lies outside the bounds, and the only error is in cells where curves cross. */
#define NODES 1000

struct FrEnvelope
{
  guint count;
  const FrPredictive **curves;
  double flows[NODES];    /* rising by a constant ratio */
  FrBounds excess[NODES]; /* above each */
  double *excesses;       /* of every curve, node by node */
};

static double
last_flow (const FrPredictive *curve)
{
  return curve->flows[curve->count - 1];
}

/* Beyond its table a curve goes on as the power of flow that has the same excess.  This is the share of that
 * excess which lies above `flow`. */
static double
share_beyond (const FrPredictive *curve, double flow)
{
  double last = last_flow (curve), excess = fr_predictive_excess (curve, last);
  if (flow <= last)
    return 1;
  return excess > 0 ? pow (last / flow, curve->aeps[curve->count - 1] * last / excess) : 0;
}

static double
curve_excess (const FrPredictive *curve, double flow)
{
  return fr_predictive_excess (curve, flow) * share_beyond (curve, flow);
}

static double
curve_aep (const FrPredictive *curve, double flow)
{
  double aep = fr_predictive_aep (curve, flow), last = last_flow (curve);
  return flow <= last ? aep : aep * share_beyond (curve, flow) * last / flow;
}

/* Reorders `values`. */
static FrBounds
bounds_of (double *values, guint count)
{
  FrBounds bounds;
  gsl_stats_minmax (&bounds.lower, &bounds.upper, values, 1, count);
  bounds.median = gsl_stats_median (values, 1, count);
  return bounds;
}

/* Given each curve's excess at a lower flow, adds the cell from there to `node`, which may be NODES. */
static FrBounds
add_cell (const FrEnvelope *self, gsize node, double *excesses)
{
  FrBounds above = node < NODES ? self->excess[node] : (FrBounds){ 0 };
  for (guint i = 0; node < NODES && i < self->count; i++)
    excesses[i] = fmax (0, excesses[i] - self->excesses[node * self->count + i]);
  FrBounds cell = bounds_of (excesses, self->count);
  return (FrBounds){ above.lower + cell.lower, above.median + cell.median, above.upper + cell.upper };
}

FrEnvelope *
fr_envelope_new (const FrPredictive *const *curves, guint count)
{
  g_return_val_if_fail (count > 0, NULL);

  FrEnvelope *self = g_new (FrEnvelope, 1);
  self->count = count;
  self->curves = g_memdup2 (curves, count * sizeof (gpointer));
  self->excesses = g_new (double, (gsize) NODES *count);

  double first = HUGE_VAL, last = 0;
  for (guint i = 0; i < count; i++)
    {
      first = MIN (first, MAX (curves[i]->flows[1], fr_predictive_flood (curves[i], 0.9)));
      last = MAX (last, last_flow (curves[i]));
    }

  g_autofree double *cell = g_new (double, count);
  for (gsize node = NODES; node-- > 0;)
    {
      self->flows[node] = first * pow (last / first, (double) node / (NODES - 1));
      for (guint i = 0; i < count; i++)
        cell[i] = self->excesses[node * count + i] = curve_excess (curves[i], self->flows[node]);
      self->excess[node] = add_cell (self, node + 1, cell);
    }
  return self;
}

void
fr_envelope_free (FrEnvelope *self)
{
  if (!self)
    return;
  g_free (self->curves);
  g_free (self->excesses);
  g_free (self);
}

const FrPredictive *
fr_envelope_get_curve (const FrEnvelope *self, guint index)
{
  return index < self->count ? self->curves[index] : NULL;
}

static double *
evaluate (const FrEnvelope *self, double (*func) (const FrPredictive *, double), double x)
{
  double *values = g_new (double, self->count);
  for (guint i = 0; i < self->count; i++)
    values[i] = func (self->curves[i], x);
  return values;
}

FrBounds
fr_envelope_aep (const FrEnvelope *self, double flow)
{
  g_autofree double *aeps = evaluate (self, curve_aep, flow);
  return bounds_of (aeps, self->count);
}

FrBounds
fr_envelope_excess (const FrEnvelope *self, double flow)
{
  g_autofree double *excesses = evaluate (self, curve_excess, flow);
  gsize node = 0;
  while (node < NODES && self->flows[node] < flow)
    node++;
  return add_cell (self, node, excesses);
}

typedef struct
{
  const FrEnvelope *envelope;
  double aep;
} Target;

static double
median_miss (double flow, gpointer data)
{
  const Target *target = data;
  return fr_envelope_aep (target->envelope, flow).median - target->aep;
}

FrBounds
fr_envelope_flood (const FrEnvelope *self, double aep)
{
  g_autofree double *floods = evaluate (self, fr_predictive_flood, aep);
  FrBounds bounds = bounds_of (floods, self->count);

  /* The median of an even number of curves is the mean of two, and reaches `aep` between their floods. */
  if (self->count % 2 == 0)
    {
      double root = fr_root_find (median_miss, &(Target){ self, aep }, bounds.lower, bounds.upper,
                                  1e-10 * bounds.median);
      bounds.median = isnan (root) ? bounds.median : root;
    }
  return bounds;
}
