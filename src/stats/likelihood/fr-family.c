/* Nearly all the time of a bootstrap or a posterior goes into sums of log-densities.  These are written
 * without branches or calls, so that the compiler does several flows in one instruction. */
#include "fr-family.h"

#include "fr-gamma.h"

/* Sums term(y, z, k) over the batch, where y = -ln(1 - k z) / k is the reduced variate. */
FR_LANE double
sum_terms (const FrBatch *batch, const FrDist *dist, double shape, double (*term) (double, double, double))
{
  double k = fabs (shape) < 1e-30 ? 1e-30 : shape, to_reduced = -1 / k, per_scale = 1 / dist->scale;
  double factor = batch->factor, shift = batch->shift, location = dist->location;
  double sums[FR_LANES] = { 0 }, sum = 0;
  guint64 flags[FR_LANES] = { 0 }, too_large = 0;

  /* Two short passes overlap in the processor better than one long one. */
  for (gsize first = 0; first < batch->padded; first += FR_BLOCK)
    {
      const double *values = batch->values + first, *weights = batch->weights + first;
      gsize size = MIN (batch->padded - first, FR_BLOCK);
      double z[FR_BLOCK], y[FR_BLOCK];

      for (gsize i = 0; i < size; i += FR_LANES)
        for (gsize j = 0; j < FR_LANES; j++)
          {
            z[i + j] = (values[i + j] * factor + shift - location) * per_scale;
            y[i + j] = fr_lane_log1p (-k * z[i + j]) * to_reduced;
          }
      for (gsize i = 0; i < size; i += FR_LANES)
        for (gsize j = 0; j < FR_LANES; j++)
          {
            sums[j] += weights[i + j] * term (y[i + j], z[i + j], k);
            flags[j] |= fr_lane_bits (FR_LANE_EXP_LIMIT - fabs (y[i + j]));
          }
    }
  for (gsize j = 0; j < FR_LANES; j++)
    {
      sum += sums[j];
      too_large |= flags[j] >> 63;
    }
  return too_large ? (double) NAN : sum;
}

FR_LANE double
gev_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - fr_lane_exp (-y);
}

/* Also the GEV's ln(f/F). */
FR_LANE double
gpa_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y;
}

FR_LANE double
glo_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - 2 * fr_lane_log1p (fr_lane_exp (-y));
}

FR_LANE double
glo_peak_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - fr_lane_log1p (fr_lane_exp (-y));
}

FR_LANE double
normal_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - y / 2) * y - FR_LOG_SQRT_2PI;
}

/* ln Φ(y), to 1e-13. */
FR_LANE double
lane_log_normal (double y)
{
  double ratio = fr_lane_normal_ratio (fabs (y)), half = y * y / 2, tail = ratio * fr_lane_decay (half);
  return fr_lane_log1p (fr_lane_if_negative (y, ratio - 1, -tail)) - fr_lane_if_negative (y, half, 0);
}

FR_LANE double
normal_peak_term (double y, double z, double k)
{
  return normal_term (y, z, k) - lane_log_normal (y);
}

/* Relative to the density at the mean, with k = -skew/2. */
FR_LANE double
pearson_term (double y, double z, double k)
{
  return k * y - (y - z) * (1 / k);
}

#define KERNEL(name)                                                                                         \
  FR_WIDEST_VECTORS static double name##_sum (const FrBatch *batch, const FrDist *dist)                      \
  {                                                                                                          \
    return sum_terms (batch, dist, dist->shape, name##_term);                                                \
  }

KERNEL (gev)
KERNEL (gpa)
KERNEL (glo)
KERNEL (glo_peak)
KERNEL (normal)
KERNEL (normal_peak)

FR_WIDEST_VECTORS static double
pearson_sum (const FrBatch *batch, const FrDist *dist)
{
  if (fabs (dist->shape) < 0.01) /* y - z cancels */
    return NAN;
  return (double) batch->count * fr_pearson_log_density (dist->shape, 0)
         + sum_terms (batch, dist, -dist->shape / 2, pearson_term);
}

/* As a Pearson III, unless a flow is so small that measuring it from the mean would lose its digits. */
static double
gamma_sum (const FrBatch *batch, const FrDist *dist)
{
  double root = sqrt (dist->shape);
  FrDist pearson = fr_dist_make (&fr_dist_pe3, dist->shape * dist->scale, root * dist->scale, 2 / root);
  if (!(batch->least * batch->factor > 1e-3 * pearson.location))
    return NAN;
  return pearson_sum (batch, &pearson) - (double) batch->count * log (root);
}

/* The regular shapes are those at which the density falls to its bound faster than linearly. */
static const FrFamily families[] = {
  { &fr_dist_gev, TRUE, 0, 1, FALSE, -HUGE_VAL, 0.5, TRUE, gev_sum, gpa_sum },
  { &fr_dist_glo, TRUE, 0, 1, FALSE, -0.5, 0.5, TRUE, glo_sum, glo_peak_sum },
  { &fr_dist_gpa, TRUE, 0, 1, TRUE, -HUGE_VAL, 0.5, TRUE, gpa_sum },
  { &fr_dist_ln3, TRUE, 0, 1, FALSE, -HUGE_VAL, HUGE_VAL, FALSE, normal_sum, normal_peak_sum },
  { &fr_dist_pe3, TRUE, 0, -0.5, FALSE, -G_SQRT2, G_SQRT2, FALSE, pearson_sum },
  { &fr_dist_lp3, TRUE, G_LN10, -0.5, FALSE, -G_SQRT2, G_SQRT2, FALSE, pearson_sum },
  { &fr_dist_gumbel, TRUE, 0, 0, FALSE, -HUGE_VAL, HUGE_VAL, FALSE, gev_sum, gpa_sum },
  { &fr_dist_lognormal, TRUE, 1, 0, FALSE, -HUGE_VAL, HUGE_VAL, FALSE, normal_sum, normal_peak_sum },
  { &fr_dist_gamma, FALSE, 0, 0, FALSE, -HUGE_VAL, HUGE_VAL, FALSE, gamma_sum },
};

const FrFamily *
fr_family_of (const FrDistType *type)
{
  /* A family that is not `standard` has positive parameters, and all positive flows as its support. */
  static const FrFamily other = { .regular_low = -HUGE_VAL, .regular_high = HUGE_VAL };

  for (gsize i = 0; i < G_N_ELEMENTS (families); i++)
    if (families[i].type == type)
      return &families[i];
  return &other;
}
