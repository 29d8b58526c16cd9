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
  FR_EACH_LANE (i, block->count)
    {
      double k = off_zero (block->shape[i]), scale = block->scale[i];
      double u = k * (block->location[i] - flow) / scale, outside = (1 + u) - 1e-300;
      u = fr_lane_if_negative (outside, 0, u);
      y[i] = fr_lane_if_negative (outside, copysign (FAR_OUT, k), -fr_lane_log1p (u) / k);
      block->density[i] = fr_lane_if_negative (outside, 0, 1 / (scale * (1 + u)));
    }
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
