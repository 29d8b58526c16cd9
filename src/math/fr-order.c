#include "fr-order.h"

#include <gsl/gsl_sort.h>
#include <math.h>

#define SHORT 24 /* values, which are sorted by insertion */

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

/* The part of an array that holds a quantile.  What lies before it is no larger, and after it no smaller. */
typedef struct
{
  double *values, *weights; /* NULL if each weighs 1 */
  gsize first, end;
  double before, within; /* weights */
} Part;

static double
weight_at (const Part *part, gsize i)
{
  return part->weights ? part->weights[i] : 1;
}

static inline void
swap (double *values, gsize i, gsize j)
{
  double held = values[i];
  values[i] = values[j];
  values[j] = held;
}

static void
sort_short (double *values, double *weights, gsize first, gsize end)
{
  for (gsize i = first + 1; i < end; i++)
    for (gsize j = i; j > first && values[j] < values[j - 1]; j--)
      {
        swap (values, j, j - 1);
        if (weights)
          swap (weights, j, j - 1);
      }
}

/* A value a little nearer the middle than the quantile, so that most of the part is cut off. */
static double
choose_pivot (const Part *part, double target)
{
  double sample[SHORT], share = (target - part->before) / part->within;
  gsize length = part->end - part->first, size = length > SHORT * SHORT ? SHORT : 5;

  for (gsize i = 0; i < size; i++)
    sample[i] = part->values[part->first + (2 * i + 1) * length / (2 * size)];
  sort_short (sample, NULL, 0, size);
  return sample[(gsize) ((0.12 + 0.76 * fmin (fmax (share, 0), 1)) * (double) size)];
}

/* Moves the values below `pivot` to the front, without a branch to mispredict, and returns their end. */
static gsize
divide (const Part *part, double pivot)
{
  double *values = part->values, *weights = part->weights;
  gsize middle = part->first;

  for (gsize i = part->first, end = part->end; i < end; i++)
    {
      gboolean below = values[i] < pivot;
      swap (values, i, middle);
      if (weights)
        swap (weights, i, middle);
      middle += (gsize) below;
    }
  return middle;
}

/* The index of the least of values[first..end) if `sign` is 1, and of the greatest if it is -1. */
static gsize
find_extreme (const double *values, gsize first, gsize end, double sign)
{
  gsize best = first;
  double least = sign * values[first];
  for (gsize i = first + 1; i < end; i++)
    if (sign * values[i] < least)
      least = sign * values[best = i];
  return best;
}

/* Each value stands at the middle of its own weight. */
static double
read_sorted (Part part, gsize n, double target)
{
  gsize i = part.first;
  double here = part.before + weight_at (&part, i) / 2;
  gsize other = target < here && i > 0 ? find_extreme (part.values, 0, i, -1) : i;
  while (target >= here && i + 1 < n)
    {
      other = i + 1 < part.end ? i + 1 : find_extreme (part.values, part.end, n, 1);
      double next = here + (weight_at (&part, i) + weight_at (&part, other)) / 2;
      if (next > target || i + 1 == part.end)
        break;
      here = next;
      i = other;
    }
  double step = (weight_at (&part, i) + weight_at (&part, other)) / 2;
  double share = fmin (fabs (target - here) / step, 1);
  return target < here ? between (part.values[other], part.values[i], 1 - share)
                       : between (part.values[i], part.values[other], share);
}

/* Quickselect, for several rising targets at once. */
static void
find_targets (Part part, gsize n, const double *targets, gsize count, double *quantiles)
{
  while (count > 0 && part.end - part.first > SHORT)
    {
      double pivot = choose_pivot (&part, targets[count / 2]);
      gsize middle = divide (&part, pivot), early = 0;
      if (middle == part.first)
        middle = divide (&part, nextafter (pivot, HUGE_VAL));
      if (middle == part.first || middle == part.end) /* all are equal */
        break;

      Part lower = { part.values, part.weights, part.first, middle, part.before };
      lower.within = part.weights ? 0 : (double) (middle - part.first);
      for (gsize i = part.first; part.weights && i < middle; i++)
        lower.within += part.weights[i];
      while (early < count && targets[early] < part.before + lower.within)
        early++;
      find_targets (lower, n, targets, early, quantiles);

      part.first = middle;
      part.before += lower.within;
      part.within -= lower.within;
      targets += early;
      quantiles += early;
      count -= early;
    }
  if (count > 0)
    sort_short (part.values, part.weights, part.first, part.end);
  for (gsize k = 0; k < count; k++)
    quantiles[k] = read_sorted (part, n, targets[k]);
}

void
fr_quantiles (double *values, const double *weights, gsize n, const double *shares, gsize count,
              double *quantiles)
{
  g_return_if_fail (n > 0);

  g_autofree double *moved = weights ? g_memdup2 (weights, n * sizeof *weights) : NULL;
  g_autofree double *targets = g_new (double, count);
  for (gsize k = 0; k < count; k++)
    targets[k] = weights ? shares[k] : shares[k] * (double) (n - 1) + 0.5;
  find_targets ((Part){ values, moved, 0, n, 0, weights ? 1 : (double) n }, n, targets, count, quantiles);
}
