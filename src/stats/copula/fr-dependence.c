#include "fr-dependence.h"

#include "fr-order.h"
#include "fr-quadrature.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

/* Over the groups of t tied values, the sums of t(t − 1), of t(t − 1)(t − 2) and of t(t − 1)(2t + 5). */
typedef struct
{
  double pairs, triples, variance;
} Ties;

static Ties
count_ties (const double *sorted, guint n)
{
  Ties ties = { 0 };
  for (guint first = 0, end = 0; first < n; first = end)
    {
      while (end < n && sorted[end] == sorted[first])
        end++;
      double t = end - first;
      ties.pairs += t * (t - 1);
      ties.triples += t * (t - 1) * (t - 2);
      ties.variance += t * (t - 1) * (2 * t + 5);
    }
  return ties;
}

static FrTest
kendall (const FrPairs *pairs)
{
  double n = pairs->n, all = n * (n - 1), score = 0;
  for (guint i = 0; i < pairs->n; i++)
    for (guint j = 0; j < i; j++)
      {
        double product =
            (pairs->u[i] - pairs->u[j]) * (pairs->v[pairs->partner[i]] - pairs->v[pairs->partner[j]]);
        score += (product > 0) - (product < 0);
      }

  Ties x = count_ties (pairs->u, pairs->n), y = count_ties (pairs->v, pairs->n);
  double variance = (all * (2 * n + 5) - x.variance - y.variance) / 18 + x.pairs * y.pairs / (2 * all)
                    + x.triples * y.triples / (9 * all * (n - 2));
  return (FrTest){ 2 * score / sqrt ((all - x.pairs) * (all - y.pairs)),
                   2 * fr_chance_normal (fabs (score) / sqrt (variance)).above };
}

static FrTest
correlate (const double *x, const double *y, guint n)
{
  double r = gsl_stats_correlation (x, 1, y, 1, n);
  return (FrTest){ r,
                   fabs (r) >= 1 ? 0 : 2 * gsl_cdf_tdist_Q (fabs (r) * sqrt ((n - 2) / (1 - r * r)), n - 2) };
}

static double
upper_tail (const FrPairs *pairs)
{
  double sum = 0;
  for (guint i = 0; i < pairs->n; i++)
    {
      double x = -log (pairs->u[i]), y = -log (pairs->v[pairs->partner[i]]);
      sum += log (sqrt (x * y) / (2 * MIN (x, y)));
    }
  return 2 - 2 * exp (sum / pairs->n);
}

FrDependence
fr_dependence (const double *x, const double *y, guint n)
{
  g_autoptr (FrPairs) pairs = fr_pairs_new (x, y, n);
  g_autofree double *x_ranks = fr_ranks (x, n);
  g_autofree double *y_ranks = fr_ranks (y, n);
  return (FrDependence){ kendall (pairs), correlate (x_ranks, y_ranks, n), correlate (x, y, n),
                         upper_tail (pairs) };
}

/* The share of the other values that are not above the one at `index`. */
static double
share_below (const double *sorted, guint n, guint index)
{
  while (index + 1 < n && sorted[index + 1] == sorted[index])
    index++;
  return index / (n - 1.0);
}

gboolean
fr_chi_point (const FrPairs *pairs, guint index, double *lambda, double *chi)
{
  guint n = pairs->n;
  double f = share_below (pairs->u, n, index), g = share_below (pairs->v, n, pairs->partner[index]);
  double h = (fr_pairs_count_below (pairs, index) - 1) / (n - 1.0);
  double reach = MAX (fabs (f - 0.5), fabs (g - 0.5));

  if (reach > 0.5 - 1.5 / (n - 1))
    return FALSE;
  *lambda = copysign (4 * reach * reach, (f - 0.5) * (g - 0.5));
  *chi = (h - f * g) / sqrt (f * (1 - f) * g * (1 - g));
  return TRUE;
}

double
fr_chi_limit (guint n)
{
  return 1.78 / sqrt (n);
}

double
fr_k_plot_ceiling (double expected)
{
  return expected > 0 ? expected * (1 - log (expected)) : 0;
}

typedef struct
{
  double rank, n;
} Order;

/* The chance that an order statistic of the products UV is above `w`.  Its integral is their mean. */
static double
order_above (double w, gpointer data)
{
  const Order *order = data;
  return gsl_cdf_beta_Q (fr_k_plot_ceiling (w), order->rank, order->n + 1 - order->rank);
}

/* A product UV is exp(−x), with x of a gamma distribution of shape 2. */
static double
product_at (double share)
{
  return share <= 0 ? 0 : share >= 1 ? 1 : exp (-gsl_cdf_gamma_Qinv (share, 2, 1));
}

void
fr_k_plot (const FrPairs *pairs, double *expected, double *observed)
{
  double n = pairs->n;
  for (guint i = 0; i < pairs->n; i++)
    {
      double centre = (i + 1) / (n + 1), reach = 10 * sqrt (centre * (1 - centre) / (n + 2));
      double low = product_at (centre - reach), high = product_at (centre + reach);
      expected[i] = low + fr_integrate_smooth (order_above, &(Order){ i + 1, n }, low, high);
      observed[i] = (fr_pairs_count_below (pairs, i) - 1) / (n - 1);
    }
  gsl_sort (observed, 1, pairs->n);
}
