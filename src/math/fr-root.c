#include "fr-root.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>
#include <math.h>

#define MAX_STEPS 200

double
fr_root_find (FrFunc func, gpointer data, double low, double high, double tolerance)
{
  gsl_function function = { func, data };
  gsl_root_fsolver *solver = gsl_root_fsolver_alloc (gsl_root_fsolver_brent);
  double root = NAN;

  if (gsl_root_fsolver_set (solver, &function, low, high) == GSL_SUCCESS)
    for (int i = 0; i < MAX_STEPS && isnan (root) && gsl_root_fsolver_iterate (solver) == GSL_SUCCESS; i++)
      if (gsl_root_test_interval (solver->x_lower, solver->x_upper, tolerance, 4 * DBL_EPSILON)
          == GSL_SUCCESS)
        root = solver->root;
  gsl_root_fsolver_free (solver);
  return root;
}

double
fr_root_find_rising (FrFunc func, gpointer data, double start, double step, double tolerance)
{
  double value = func (start, data);
  if (value == 0)
    return start;
  if (value > 0)
    step = -step;
  for (int i = 0; i < MAX_STEPS && !isnan (value); i++)
    {
      double next = start + step;
      value = func (next, data);
      if (value * step >= 0)
        return fr_root_find (func, data, MIN (start, next), MAX (start, next), tolerance);
      start = next;
      step *= 2;
    }
  return NAN;
}
