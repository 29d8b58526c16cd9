/* The expansions of fr-gamma.c for many values at once.  Values are sorted by the expansion that suits them,
 * and each group is then summed in step, four terms to a division, until its slowest member has converged. */
#include "fr-gamma-private.h"

#define MAX_ROUNDS 50
#define TOLERANCE 1e-14

typedef struct
{
  gsize count, places[FR_BLOCK];
  double skew[FR_BLOCK], z[FR_BLOCK], above[FR_BLOCK], density[FR_BLOCK];
  double shape[FR_BLOCK], x[FR_BLOCK], weight[FR_BLOCK]; /* of the gamma variable; x times its density */
} Group;

FR_WIDEST_VECTORS static gboolean
sum_temme (Group *self)
{
  double w[FR_BLOCK];

  FR_EACH_LANE (i, self->count)
    {
      double m = self->skew[i] / 2 * self->z[i];
      w[i] = self->z[i]
             * sqrt (fr_lane_if_negative (SMALL_DEVIANCE - fabs (m), 2 * (m - fr_lane_log1p (m)) / (m * m),
                                          small_deviance_ratio (m)));
    }
  FR_EACH_LANE (i, self->count)
    self->above[i] = temme_sum (self->skew[i] / 2, w[i]);
  FR_EACH_LANE (i, self->count)
    {
      double half = self->skew[i] / 2, bell = fr_lane_decay (w[i] * w[i] / 2);
      double tail = bell * fr_lane_normal_ratio (fabs (w[i])), normal = bell * exp (-FR_LOG_SQRT_2PI);
      self->above[i] = fr_lane_if_negative (w[i], 1 - tail, tail) + normal * self->above[i];
      self->density[i] = normal * fr_lane_exp (-stirling_error (half * half)) / (1 + half * self->z[i]);
    }
  return TRUE;
}

/* Γ(a) is Γ(a + LARGE_SHAPE), by Stirling's formula, over the factors between. */
FR_WIDEST_VECTORS static void
weigh (Group *self)
{
  FR_EACH_LANE (i, self->count)
    {
      double a = 4 / (self->skew[i] * self->skew[i]), b = a + LARGE_SHAPE;
      double x = a * (1 + self->skew[i] * self->z[i] / 2);
      self->shape[i] = a;
      self->x[i] = x;
      self->weight[i] = x - a * fr_lane_log (x) + (b - 0.5) * fr_lane_log (b) - b + stirling_error (1 / b);
    }
  FR_EACH_LANE (i, self->count)
    {
      double factors = 1;
#pragma GCC unroll 16
      for (int n = 0; n < LARGE_SHAPE; n++)
        factors *= self->shape[i] + n;
      self->weight[i] = fr_lane_decay (self->weight[i] + FR_LOG_SQRT_2PI) * factors;
      self->density[i] = 2 * self->weight[i] / (self->x[i] * fabs (self->skew[i]));
    }
}

FR_WIDEST_VECTORS static gboolean
sum_series (Group *self)
{
  double term[FR_BLOCK], sum[FR_BLOCK], margin[FR_BLOCK];
  gsize settled = 0;

  weigh (self);
  FR_EACH_LANE (i, self->count)
    term[i] = sum[i] = 1 / self->shape[i];
  for (int round = 0; round < MAX_ROUNDS && settled < self->count; round++)
    {
      FR_EACH_LANE (i, self->count)
        {
          double x = self->x[i], last = self->shape[i] + (4 * round + 4);
          double two = last * (last - 1), three = two * (last - 2);
          double scaled = term[i] * x / (three * (self->shape[i] + (4 * round + 1)));
          sum[i] += scaled * (three + x * (two + x * (last + x)));
          term[i] = scaled * (x * x * x);
          margin[i] = sum[i] * (TOLERANCE / 100) - term[i];
        }
      while (settled < self->count && margin[settled] >= 0)
        settled++;
    }
  FR_EACH_LANE (i, self->count)
    {
      double below = fr_lane_min (self->weight[i] * sum[i], 1);
      self->above[i] = fr_lane_if_negative (self->skew[i], below, 1 - below);
    }
  return settled == self->count;
}

/* By the recurrence of numerators and denominators, scaled so that the latest denominator is 1. */
FR_WIDEST_VECTORS static gboolean
sum_fraction (Group *self)
{
  double fraction[FR_BLOCK], earlier_top[FR_BLOCK], earlier_bottom[FR_BLOCK], margin[FR_BLOCK];
  gsize settled = 0;

  weigh (self);
  FR_EACH_LANE (i, self->count)
    {
      fraction[i] = earlier_bottom[i] = 1 / (self->x[i] + 1 - self->shape[i]);
      earlier_top[i] = 0;
    }
  for (int round = 0; round < MAX_ROUNDS && settled < self->count; round++)
    {
      FR_EACH_LANE (i, self->count)
        {
          double top[] = { earlier_top[i], fraction[i] }, bottom[] = { earlier_bottom[i], 1 };
#pragma GCC unroll 4
          for (int step = 0; step < 4; step++)
            {
              double n = 4 * round + step + 1;
              double a = n * (self->shape[i] - n), b = self->x[i] - self->shape[i] + (2 * n + 1);
              top[step % 2] = b * top[1 - step % 2] + a * top[step % 2];
              bottom[step % 2] = b * bottom[1 - step % 2] + a * bottom[step % 2];
            }
          double scale = 1 / bottom[1];
          margin[i] = TOLERANCE * fraction[i] - fabs (top[1] * scale - fraction[i]);
          fraction[i] = top[1] * scale;
          earlier_top[i] = top[0] * scale;
          earlier_bottom[i] = bottom[0] * scale;
        }
      while (settled < self->count && margin[settled] >= 0)
        settled++;
    }
  FR_EACH_LANE (i, self->count)
    {
      double above = self->weight[i] * fraction[i];
      self->above[i] = fr_lane_if_negative (self->skew[i], 1 - above, above);
    }
  return settled == self->count;
}

void
fr_pearson_tails (const double *skews, const double *z, gsize count, double *above, double *densities)
{
  static gboolean (*const sums[]) (Group *) = { sum_fraction, sum_series, sum_temme };
  Group groups[G_N_ELEMENTS (sums)];
  gsize counts[G_N_ELEMENTS (sums)] = { 0 };

  for (gsize i = 0; i < count; i++)
    {
      double m = skews[i] * z[i] / 2;
      gboolean central = (fabs (skews[i]) < SMALL_SKEW) & near_centre (m);
      int kind = 2 * central + (!central & (2 * m < skews[i] * skews[i])); /* x < a + 2 takes the series */
      groups[kind].places[counts[kind]] = i;
      counts[kind] += m > -1;
      above[i] = skews[i] > 0; /* outside the support */
      densities[i] = 0;
    }
  for (gsize kind = 0; kind < G_N_ELEMENTS (sums); kind++)
    {
      Group *group = &groups[kind];
      group->count = counts[kind];
      FR_EACH_LANE (i, group->count)
        {
          gsize place = group->places[MIN (i, group->count - 1)];
          group->skew[i] = skews[place];
          group->z[i] = z[place];
        }
      gboolean settled = sums[kind](group);
      for (gsize i = 0; i < group->count; i++)
        {
          above[group->places[i]] = settled ? group->above[i] : NAN;
          densities[group->places[i]] = group->density[i];
        }
    }
}
