/* Given the rank-th smallest value, those above it are a truncated normal sample, and the statistic is close
 * to a noncentral t.  Its p-value is that tail, averaged over the order statistic. */
#include "fr-low-outliers.h"

#include "fr-gamma.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

#define OUTWARD_LEVEL 0.005
#define INWARD_LEVEL 0.1
#define FEWEST_POSITIVE 6
#define ZERO_FLOW 1e-8 /* stands for zero, as a share of the largest flow */
#define NEGLIGIBLE 1e-10

/* Above so many degrees of freedom PeakFQ takes the t as normal (Abramowitz and Stegun, 26.7.10).  The
 * counts of Bulletin 17C depend on that: the exact t finds 38 low outliers at Orestimba Creek, not 30. */
#define NORMAL_ABOVE 20

/* The mean of Φ(shift − t·s), where s² is χ² over its degrees of freedom, by the trapezoid rule in ln s. */
static double
noncentral_t_above (double t, double freedom, double shift)
{
  if (freedom > NORMAL_ABOVE)
    return fr_chance_normal ((shift - t * (1 - 1 / (4 * freedom))) / sqrt (1 + t * t / (2 * freedom))).below;

  double step = 0.7 / sqrt (2 * freedom + shift * shift + 16), sum = 0, total = 0;
  for (int side = -1; side <= 1; side += 2)
    for (int i = side > 0;; i++)
      {
        double u = side * i * step, s = exp (u), weight = exp (freedom * (u - (s * s - 1) / 2));
        if (!(weight > NEGLIGIBLE))
          break;
        sum += weight * fr_chance_normal (shift - t * s).below;
        total += weight;
      }
  return sum / total;
}

/* The p-value if the order statistic is `z`, which a share `above` of all values exceed, and `k` lie above.
 */
static double
conditional_p (double k, double z, double above, double statistic)
{
  double m1 = exp (-z * z / 2 - FR_LOG_SQRT_2PI) / above, m2 = 1 + z * m1, m3 = (2 + z * z) * m1,
         m4 = 3 * m2 + z * z * z * m1;
  double c2 = m2 - m1 * m1, c3 = m3 - m1 * (3 * m2 - 2 * m1 * m1),
         c4 = m4 - m1 * (4 * m3 - m1 * (6 * m2 - 3 * m1 * m1));

  /* The sample variance is taken as a gamma variate, and the sample mean is regressed on its root. */
  double shape = c2 * c2 / ((c4 - c2 * c2) / k + 2 * c2 * c2 / (k * (k - 1)));
  double mean_sd = sqrt (c2 / shape) * exp (fr_log_gamma (shape + 0.5) - fr_log_gamma (shape));
  double covariance = c3 / sqrt (k * (k - 1)) / (2 * mean_sd), slope = covariance / (c2 - mean_sd * mean_sd);
  double unexplained = c2 / k - slope * covariance;
  if (!(unexplained > 0))
    return 1;
  return noncentral_t_above (-(statistic + slope) * sqrt (c2 / unexplained), 2 * shape,
                             (m1 - slope * mean_sd - z) / sqrt (unexplained));
}

/* The trapezoid rule, outwards from the middle of the order statistic.  It stops at `enough`, so that a
 * flow which is plainly no outlier costs a node or two. */
static double
sum_p (guint n, guint rank, double statistic, double enough)
{
  double k = n - rank, step = 0.5 / sqrt (n + 10.0), sum = 0;
  double middle = fr_chance_to_normal (fr_chance_below (rank / (n + 1.0)));
  double constant = fr_log_gamma (n + 1.0) - fr_log_gamma (rank) - fr_log_gamma (k + 1) - FR_LOG_SQRT_2PI;

  for (int side = 1; side >= -1; side -= 2)
    for (int i = side < 0; sum < enough; i++)
      {
        double z = middle + side * i * step;
        FrChance p = fr_chance_normal (z);
        double weight =
            step
            * exp (constant + (rank - 1) * fr_chance_log_below (p) + k * fr_chance_log_above (p) - z * z / 2);
        if (!(weight > NEGLIGIBLE))
          break;
        sum += weight * conditional_p (k, z, p.above, statistic);
      }
  return sum;
}

double
fr_grubbs_beck_p (guint n, guint rank, double statistic)
{
  g_return_val_if_fail (rank >= 1 && rank + 2 <= n, NAN);
  return fmin (sum_p (n, rank, statistic, 1), 1);
}

static gboolean
is_significant (guint n, guint rank, double statistic, double level)
{
  return isfinite (statistic) && sum_p (n, rank, statistic, level) < level;
}

static guint
count_outliers (const double *sorted, guint n)
{
  g_autofree double *statistics = g_new0 (double, n + 1); /* by rank */
  double mean = 0, squares = 0;
  for (guint rank = n, above = 0; rank > 0; rank--)
    {
      double x = log (fmax (sorted[rank - 1] / sorted[n - 1], ZERO_FLOW)), gap = x - mean;
      statistics[rank] = squares > 0 ? gap / sqrt (squares / (above - 1)) : (double) NAN;
      mean += gap / ++above;
      squares += gap * (x - mean);
    }

  guint outward = n / 2, inward = 0;
  while (outward > 0 && !is_significant (n, outward, statistics[outward], OUTWARD_LEVEL))
    outward--;
  while (inward < n / 2 && is_significant (n, inward + 1, statistics[inward + 1], INWARD_LEVEL))
    inward++;
  return MAX (outward, inward);
}

/* A flood that was measured only because it passed a threshold above the median is history in all but name,
 * and is left out.  As in PeakFQ, a gauged year known only to lie below every exact flow takes part at its
 * upper limit. */
static GArray *
tested_flows (const FrSample *sample)
{
  GArray *flows = fr_sample_gauged_flows (sample);
  double median = gsl_stats_median ((double *) flows->data, 1, flows->len);

  g_array_set_size (flows, 0);
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (!year->historic && year->low == year->high && year->seen_low <= median)
        g_array_append_vals (flows, &year->low, 1);
    }
  for (guint i = 0; i < sample->zero_years; i++)
    g_array_append_vals (flows, &(double){ 0 }, 1);

  double smallest = HUGE_VAL;
  for (guint i = 0; i < flows->len; i++)
    smallest = MIN (smallest, g_array_index (flows, double, i));
  for (guint i = 0; i < sample->observations->len && isfinite (smallest); i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (!year->historic && year->low < year->high && year->high <= smallest)
        for (guint j = 0; j < year->years; j++)
          g_array_append_vals (flows, &year->high, 1);
    }
  return flows;
}

double
fr_low_outlier_threshold (const FrSample *sample)
{
  g_autoptr (GArray) flows = tested_flows (sample);
  double *sorted = (double *) flows->data;
  guint n = flows->len, count = 0;

  gsl_sort (sorted, 1, n);
  while (count < n && sorted[count] == 0)
    count++;
  if (n - count >= FEWEST_POSITIVE)
    {
      guint found = count_outliers (sorted, n);
      count = MAX (count, found);
    }
  return count > 0 && count < n ? sorted[count] : 0;
}
