#include "fr-linear.h"

#include <gsl/gsl_linalg.h>

gboolean
fr_solve_linear (gsize n, double *matrix, double *vector, double *determinant)
{
  g_return_val_if_fail (n <= FR_LINEAR_MAX, FALSE);

  gsl_matrix_view a = gsl_matrix_view_array (matrix, n, n);
  gsl_vector_view x = gsl_vector_view_array (vector, n);
  gsl_permutation order = { n, (size_t[FR_LINEAR_MAX]){ 0 } };
  int sign;

  gsl_linalg_LU_decomp (&a.matrix, &order, &sign);
  double product = gsl_linalg_LU_det (&a.matrix, sign);
  if (determinant)
    *determinant = product;
  return isnormal (product) && gsl_linalg_LU_svx (&a.matrix, &order, &x.vector) == GSL_SUCCESS;
}
