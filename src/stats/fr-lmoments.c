#include "fr-lmoments.h"

#include "fr-order.h"

#include <math.h>

FrLmoments
fr_lmoments_sorted (const double *sorted, gsize n)
{
  FrLmoments result = { NAN, NAN, NAN, NAN };
  if (n == 0)
    return result;

  /* Taking the median off keeps the digits of a record that varies little. */
  double centre = sorted[n / 2], b[4] = { 0 }, count = (double) n;
  for (gsize i = 0; i < n; i++)
    {
      double x = sorted[i] - centre, j = (double) i;
      b[0] += x;
      b[1] += x * j;
      b[2] += x * j * (j - 1);
      b[3] += x * j * (j - 1) * (j - 2);
    }
  double divisor = 1;
  for (guint r = 0; r < 4; r++)
    {
      divisor *= count - r;
      b[r] = r < n ? b[r] / divisor : (double) NAN;
    }

  result.l1 = centre + b[0];
  result.l2 = 2 * b[1] - b[0];
  if (result.l2 > 0)
    {
      result.t3 = (6 * b[2] - 6 * b[1] + b[0]) / result.l2;
      result.t4 = (20 * b[3] - 30 * b[2] + 12 * b[1] - b[0]) / result.l2;
    }
  return result;
}

FrLmoments
fr_lmoments (const double *values, gsize n)
{
  g_autofree double *sorted = fr_sorted_copy (values, n);
  return fr_lmoments_sorted (sorted, n);
}
