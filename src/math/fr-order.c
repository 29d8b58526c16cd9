#include "fr-order.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>
#include <math.h>

double *
fr_sorted_copy (const double *values, gsize n)
{
  double *copy = g_memdup2 (values, n * sizeof *values);
  gsl_sort (copy, 1, n);
  return copy;
}

double *
fr_ranks (const double *values, gsize n)
{
  g_autofree size_t *order = g_new (size_t, n);
  double *ranks = g_new (double, n);

  gsl_sort_index (order, values, 1, n);
  for (gsize first = 0, end; first < n; first = end)
    {
      for (end = first + 1; end < n && values[order[end]] == values[order[first]];)
        end++;
      for (gsize i = first; i < end; i++)
        ranks[order[i]] = (first + end + 1) / 2.0;
    }
  return ranks;
}

static double
between (double low, double high, double share)
{
  return share > 0 && low != high ? low + share * (high - low) : low;
}

static double
plain_quantile (double *values, gsize n, double share)
{
  double position = share * (double) (n - 1);
  gsize below = (gsize) position;
  double low = gsl_stats_select (values, 1, n, below);
  if (below + 1 >= n)
    return low;
  return between (low, gsl_stats_min (values + below + 1, 1, n - below - 1), position - (double) below);
}

/* Each value stands at the middle of its own weight. */
static void
weighted_quantiles (double *values, const double *weights, gsize n, const double *shares, gsize count,
                    double *quantiles)
{
  g_autofree double *sorted = g_memdup2 (weights, n * sizeof *weights);
  gsl_sort2 (values, 1, sorted, 1, n);

  gsize i = 0;
  double here = sorted[0] / 2;
  for (gsize k = 0; k < count; k++)
    {
      double step = 0;
      while (i + 1 < n && here + (step = (sorted[i] + sorted[i + 1]) / 2) <= shares[k])
        {
          here += step;
          i++;
        }
      quantiles[k] = i + 1 < n ? between (values[i], values[i + 1], (shares[k] - here) / step) : values[i];
    }
}

void
fr_quantiles (double *values, const double *weights, gsize n, const double *shares, gsize count,
              double *quantiles)
{
  g_return_if_fail (n > 0);

  if (weights)
    weighted_quantiles (values, weights, n, shares, count, quantiles);
  else
    for (gsize k = 0; k < count; k++)
      quantiles[k] = plain_quantile (values, n, shares[k]);
}
