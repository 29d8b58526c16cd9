#include "fr-minimise.h"

#include <gsl/gsl_multimin.h>
#include <math.h>
#include <string.h>

#define FORBIDDEN 1e300 /* GSL's simplex stops at a value that is not finite */
#define MAX_STEPS 5000

typedef struct
{
  FrVectorFunc func;
  gpointer data;
} Objective;

static double
evaluate (const gsl_vector *x, void *data)
{
  const Objective *objective = data;
  double value = objective->func (x->data, objective->data);
  return isfinite (value) ? value : FORBIDDEN;
}

double
fr_minimise (FrVectorFunc func, gpointer data, gsize n, double *x, double step, double tolerance)
{
  Objective objective = { func, data };
  gsl_multimin_function function = { evaluate, n, &objective };
  gsl_multimin_fminimizer *simplex = gsl_multimin_fminimizer_alloc (gsl_multimin_fminimizer_nmsimplex2, n);
  gsl_vector_view start = gsl_vector_view_array (x, n);
  gsl_vector *steps = gsl_vector_alloc (n);

  gsl_vector_set_all (steps, step);
  int status = gsl_multimin_fminimizer_set (simplex, &function, &start.vector, steps);
  for (int i = 0; i < MAX_STEPS && status == GSL_SUCCESS && simplex->size > tolerance; i++)
    status = gsl_multimin_fminimizer_iterate (simplex);
  memcpy (x, simplex->x->data, n * sizeof *x);
  gsl_vector_free (steps);
  gsl_multimin_fminimizer_free (simplex);

  double value = func (x, data);
  return isfinite (value) ? value : HUGE_VAL;
}

double
fr_minimise_scan (FrFunc func, gpointer data, double low, double high, guint points, double tolerance)
{
  g_return_val_if_fail (points >= 2, NAN);

  double step = (high - low) / (points - 1), best = low, least = HUGE_VAL;
  for (guint i = 0; i < points; i++)
    {
      double x = i + 1 == points ? high : low + i * step, value = func (x, data);
      if (value < least)
        {
          least = value;
          best = x;
        }
    }

  /* GSL's bracketing minimisers refuse a minimum that lies at an end. */
  const double ratio = (3 - sqrt (5)) / 2;
  double left = MAX (low, best - step), right = MIN (high, best + step);
  for (int i = 0; i < MAX_STEPS && right - left > tolerance; i++)
    {
      double x = best + ratio * (right - best > best - left ? right - best : left - best);
      if (x == best)
        break;
      double value = func (x, data);
      if (value < least)
        {
          *(x > best ? &left : &right) = best;
          best = x;
          least = value;
        }
      else
        *(x > best ? &right : &left) = x;
    }
  return best;
}
