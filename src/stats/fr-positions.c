#include "fr-positions.h"

#include <gsl/gsl_sort.h>

double
fr_position_constant (const char *formula)
{
  return g_str_equal (formula, "weibull")      ? 0
         : g_str_equal (formula, "gringorten") ? 0.44
         : g_str_equal (formula, "hazen")      ? 0.5
                                               : 0.4;
}

static gboolean
is_below_only (const FrObservation *year)
{
  return year->low == 0 && year->high > 0;
}

static double
flow_of (const FrObservation *year)
{
  if (is_below_only (year))
    return -1;
  return isinf (year->high) ? year->low : (year->low + year->high) / 2;
}

/* The level above which that year's flood is known. */
static double
threshold_of (const FrObservation *year)
{
  return is_below_only (year) ? year->high : fmin (year->seen_low, flow_of (year));
}

/* The highest threshold below `level`. */
static double
next_threshold (const FrSample *sample, double level)
{
  double next = 0;
  for (guint i = 0; i < sample->observations->len; i++)
    if (threshold_of (fr_sample_get (sample, i)) < level)
      next = fmax (next, threshold_of (fr_sample_get (sample, i)));
  return next;
}

static double
count_known_below (const FrSample *sample, double level)
{
  double years = level > 0 ? sample->zero_years : 0;
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (flow_of (year) < level && threshold_of (year) <= level)
        years += year->years;
    }
  return years;
}

double *
fr_plotting_positions (const FrSample *sample, double a)
{
  guint n = sample->observations->len, left = n;
  g_autofree double *flows = g_new (double, n);
  g_autofree size_t *order = g_new (size_t, n);
  double *positions = g_new (double, n);

  for (guint i = 0; i < n; i++)
    {
      flows[i] = flow_of (fr_sample_get (sample, i));
      positions[i] = NAN;
    }
  gsl_sort_index (order, flows, 1, n);

  /* From the top down, the floods between two thresholds share the probability between them. */
  double above = 0, level = HUGE_VAL;
  while (level > 0)
    {
      level = next_threshold (sample, level);
      guint count = 0;
      while (count < left && flows[order[left - 1 - count]] >= level)
        count++;
      if (count == 0)
        continue;
      double share = (1 - above) * count / (count + count_known_below (sample, level));
      double places = count + (level > 0 ? 0 : sample->zero_years);
      for (guint rank = 1; rank <= count; rank++)
        positions[order[--left]] = above + share * fr_plotting_position (rank, places, a);
      above += share;
    }
  return positions;
}
