#include "fr-reduced.h"

#define FAR_OUT 1e9

/* A shape that can be divided by, and is as good as 0. */
FR_LANE double
off_zero (double k)
{
  return fr_lane_if_negative (fabs (k) - 1e-30, 1e-30, k);
}

FR_WIDEST_VECTORS static void
reduce (FrColumns *restrict block, double flow, double *restrict y)
{
  double u[FR_BLOCK], edge[FR_BLOCK]; /* the second is negative outside the support */

  /* Division is the slowest step, so one serves for two.  Short loops overlap better than a long one. */
  FR_EACH_LANE (i, block->count)
    {
      double k = off_zero (block->shape[i]), shared = 1 / (k * block->scale[i]);
      double reach = k * (block->location[i] - flow) * (k * shared);
      edge[i] = (1 + reach) - 1e-300;
      u[i] = fr_lane_if_negative (edge[i], 0, reach);
      y[i] = block->scale[i] * shared;
      block->density[i] = fr_lane_if_negative (edge[i], 0, k * shared);
    }
  FR_EACH_LANE (i, block->count)
    y[i] = fr_lane_if_negative (edge[i], copysign (FAR_OUT, y[i]), -fr_lane_log1p (u[i]) * y[i]);
  FR_EACH_LANE (i, block->without_density ? 0 : block->count)
    block->density[i] /= 1 + u[i];
}

void
fr_reduce_block (FrColumns *block, double flow, double *y)
{
  reduce (block, flow, y);
}

FR_WIDEST_VECTORS static void
unreduce (const FrColumns *restrict block, double y, double *restrict flows)
{
  FR_EACH_LANE (i, block->count)
    {
      double k = off_zero (block->shape[i]), power = -fr_lane_min (k * y, FR_LANE_EXP_LIMIT);
      double growth = fr_lane_if_negative (power - FR_LANE_EXP_LIMIT, fr_lane_expm1 (power), HUGE_VAL);
      flows[i] = block->location[i] - block->scale[i] * (growth / k);
    }
}

void
fr_unreduce_many (const FrDist *members, gsize count, double y, double *flows)
{
  FrColumns block;
  double padded[FR_BLOCK];

  for (gsize first = 0; first < count; first += block.count)
    {
      fr_columns_fill (&block, members + first, count - first);
      unreduce (&block, y, padded);
      memcpy (flows + first, padded, block.count * sizeof *flows);
    }
}
