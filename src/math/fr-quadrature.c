#include "fr-quadrature.h"

#include <gsl/gsl_integration.h>
#include <math.h>

#define MAX_PIECES 200

double
fr_integrate_smooth (FrFunc func, gpointer data, double low, double high)
{
  gsl_function function = { func, data };
  gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc (64); /* GSL has it tabulated */
  double sum = gsl_integration_glfixed (&function, low, high, table);
  gsl_integration_glfixed_table_free (table);
  return sum;
}

double
fr_integrate (FrFunc func, gpointer data, double low, double high, double tolerance)
{
  gsl_function function = { func, data };
  gsl_integration_workspace *space = gsl_integration_workspace_alloc (MAX_PIECES);
  double sum = NAN, error = NAN;

  if (isinf (high))
    gsl_integration_qagiu (&function, low, 0, tolerance, MAX_PIECES, space, &sum, &error);
  else
    gsl_integration_qags (&function, low, high, 0, tolerance, MAX_PIECES, space, &sum, &error);
  gsl_integration_workspace_free (space);
  return error <= 1000 * tolerance * fabs (sum) ? sum : (double) NAN;
}
