#include "fr-record-tests.h"

#include "fr-order.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics.h>
#include <math.h>

#define MOST_PAIRS 4e6

static FrTest
normal_test (double z)
{
  return (FrTest){ z, 2 * gsl_cdf_ugaussian_Q (fabs (z)) };
}

/* The statistic does not depend on the origin or the unit, so flows are standardised, and their sum is 0. */
FrTest
fr_wald_wolfowitz (const double *flows, gsize n)
{
  double mean = gsl_stats_mean (flows, 1, n), sd = gsl_stats_sd_m (flows, 1, n, mean);
  double products = 0, s2 = 0, s4 = 0, m = (double) n - 1;
  for (gsize i = 0; i < n; i++)
    {
      double x = (flows[i] - mean) / sd;
      products += x * (flows[(i + 1) % n] - mean) / sd;
      s2 += x * x;
      s4 += x * x * x * x;
    }
  double expected = -s2 / m;
  double variance = (s2 * s2 - s4) / m + (s2 * s2 - 2 * s4) / (m * (m - 1)) - expected * expected;

  /* With all flows but one equal, every order gives the same statistic. */
  return normal_test (variance > 1e-9 ? (products - expected) / sqrt (variance) : 0);
}

static double
kendall_variance (double n)
{
  return n * (n - 1) * (2 * n + 5) / 18;
}

FrTest
fr_mann_kendall (const double *flows, gsize n)
{
  gint64 score = 0;
  for (gsize i = 0; i < n; i++)
    for (gsize j = i + 1; j < n; j++)
      score += (flows[j] > flows[i]) - (flows[j] < flows[i]);

  g_autofree double *sorted = fr_sorted_copy (flows, n);
  double variance = kendall_variance ((double) n);
  for (gsize first = 0, i = 1; i <= n; i++)
    if (i == n || sorted[i] != sorted[first])
      {
        variance -= kendall_variance ((double) (i - first));
        first = i;
      }
  return normal_test (score ? (double) (score - (score > 0 ? 1 : -1)) / sqrt (variance) : 0);
}

double
fr_sen_slope (const double *years, const double *flows, gsize n)
{
  g_autoptr (GArray) slopes = g_array_new (FALSE, FALSE, sizeof (double));
  gsize stride = 1 + (gsize) ((double) n * (double) n / 2 / MOST_PAIRS);
  for (gsize lag = (stride + 1) / 2; lag < n; lag += stride)
    for (gsize i = 0; i + lag < n; i++)
      g_array_append_vals (slopes, &(double){ (flows[i + lag] - flows[i]) / (years[i + lag] - years[i]) }, 1);
  return slopes->len ? gsl_stats_median ((double *) slopes->data, 1, slopes->len) : (double) NAN;
}

FrTest
fr_pettitt (const double *flows, gsize n, gsize *last)
{
  g_autofree double *ranks = fr_ranks (flows, n);
  double size = (double) n, sum = 0, largest = 0;

  *last = 0;
  for (gsize i = 0; i < n; i++)
    {
      sum += 2 * ranks[i] - (size + 1);
      if (fabs (sum) > largest)
        {
          largest = fabs (sum);
          *last = i;
        }
    }
  return (FrTest){ largest, fmin (1, 2 * exp (-6 * largest * largest / (size * size * (size + 1)))) };
}
