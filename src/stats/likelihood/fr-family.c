/* Nearly all the time of a bootstrap or a posterior goes into sums of log-densities.  These are written
 * without branches or calls, so that the compiler does several flows in one instruction. */
#include "fr-family.h"

#include "fr-gamma.h"

#include <string.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define WIDEST_VECTORS __attribute__ ((target_clones ("avx512f", "avx2", "default")))
#else
#define WIDEST_VECTORS
#endif
#define INLINE static inline __attribute__ ((always_inline))

#define BLOCK 128
#define LN2_HIGH 0x1.62e42fee00000p-1
#define LN2_LOW 0x1.a39ef35793c76p-33
#define MAX_REDUCED 700 /* exp() of more would overflow */

INLINE guint64
to_bits (double x)
{
  guint64 bits;
  memcpy (&bits, &x, sizeof bits);
  return bits;
}

INLINE double
from_bits (guint64 bits)
{
  double x;
  memcpy (&x, &bits, sizeof x);
  return x;
}

/* ln(1 + u) for u > -1, to a few units in the last place: 1 + u = 2^e·(1 + f) with 1 + f within √2 of 1,
 * and ln(1 + f) = 2 atanh(f / (2 + f)). */
INLINE double
lane_log1p (double u)
{
  double whole = 1 + u;
  guint64 biased = (to_bits (whole) + to_bits (1) - to_bits (G_SQRT2 / 2)) >> 52;
  double e = from_bits (to_bits (0x1p52) | biased) - (0x1p52 + 1023);
  double shrink = from_bits ((2046 - biased) << 52);
  double f = (whole * shrink - 1) + (u - (whole - 1)) * shrink;
  double s = f / (2 + f), q = s * s, q2 = q * q, q4 = q2 * q2;
  double low = (2.0 / 3 + q * (2.0 / 5)) + q2 * (2.0 / 7 + q * (2.0 / 9));
  double high = (2.0 / 11 + q * (2.0 / 13)) + q2 * (2.0 / 15 + q * (2.0 / 17));
  return e * G_LN2 + s * (2 + q * (low + q4 * (high + q4 * (2.0 / 19))));
}

/* exp(x) for |x| ≤ MAX_REDUCED: 2^n·exp(r) with |r| ≤ ln(2)/2. */
INLINE double
lane_exp (double x)
{
  double rounded = x * (1 / G_LN2) + 0x1.8p52, n = rounded - 0x1.8p52;
  double r = (x - n * LN2_HIGH) - n * LN2_LOW, r2 = r * r, r4 = r2 * r2;
  double a = (1 + r) + r2 * (1.0 / 2 + r * (1.0 / 6));
  double b = (1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040));
  double c = (1.0 / 40320 + r * (1.0 / 362880)) + r2 * (1.0 / 3628800 + r * (1.0 / 39916800));
  return (a + r4 * (b + r4 * (c + r4 * (1.0 / 479001600)))) * from_bits ((to_bits (rounded) + 1023) << 52);
}

/* Sums term(y, z, k) over the batch, where y = -ln(1 - k z) / k is the reduced variate. */
INLINE double
sum_terms (const FrBatch *batch, const FrDist *dist, double shape, double (*term) (double, double, double))
{
  double k = fabs (shape) < 1e-30 ? 1e-30 : shape, to_reduced = -1 / k, per_scale = 1 / dist->scale;
  double factor = batch->factor, shift = batch->shift, location = dist->location;
  double sums[FR_LANES] = { 0 }, sum = 0;
  guint64 flags[FR_LANES] = { 0 }, too_large = 0;

  /* Two short passes overlap in the processor better than one long one. */
  for (gsize first = 0; first < batch->padded; first += BLOCK)
    {
      const double *values = batch->values + first, *weights = batch->weights + first;
      gsize size = MIN (batch->padded - first, BLOCK);
      double z[BLOCK], y[BLOCK];

      for (gsize i = 0; i < size; i += FR_LANES)
        for (gsize j = 0; j < FR_LANES; j++)
          {
            z[i + j] = (values[i + j] * factor + shift - location) * per_scale;
            y[i + j] = lane_log1p (-k * z[i + j]) * to_reduced;
          }
      for (gsize i = 0; i < size; i += FR_LANES)
        for (gsize j = 0; j < FR_LANES; j++)
          {
            sums[j] += weights[i + j] * term (y[i + j], z[i + j], k);
            flags[j] |= to_bits (MAX_REDUCED - fabs (y[i + j]));
          }
    }
  for (gsize j = 0; j < FR_LANES; j++)
    {
      sum += sums[j];
      too_large |= flags[j] >> 63;
    }
  return too_large ? (double) NAN : sum;
}

INLINE double
gev_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - lane_exp (-y);
}

/* Also the GEV's ln(f/F). */
INLINE double
gpa_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y;
}

INLINE double
glo_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - 2 * lane_log1p (lane_exp (-y));
}

INLINE double
glo_peak_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - 1) * y - lane_log1p (lane_exp (-y));
}

INLINE double
normal_term (double y, double z G_GNUC_UNUSED, double k)
{
  return (k - y / 2) * y - FR_LOG_SQRT_2PI;
}

/* `yes` if the sign bit of `x` is set, and otherwise `no`. */
INLINE double
lane_if_negative (double x, double yes, double no)
{
  guint64 mask = 0 - (to_bits (x) >> 63);
  return from_bits ((to_bits (yes) & mask) | (to_bits (no) & ~mask));
}

INLINE double
lane_cubic (const double *c, double t)
{
  return (c[0] + t * c[1]) + t * t * (c[2] + t * c[3]);
}

/* ln Φ(y), to 1e-13.  The tail beyond a = |y| is exp(-a²/2)·P(t)/(a + 4), with t = (a - 4)/(a + 4), where
 * P is interpolated at Chebyshev's points. */
INLINE double
lane_log_normal (double y)
{
  static const double c[] = { 0.7552851304157424,      -0.6078966419719686,     0.38713740074415876,
                              -0.18652185795494225,    0.060396574822315245,    -0.007540189050543744,
                              -0.003479691425494025,   0.0016308191219387427,   0.0001333377191144791,
                              -0.00023109770972329358, -1.8815639634794934e-06, 3.5151210644102085e-05,
                              6.50116794531641e-07,    -5.928831868118322e-06,  -5.249676178209484e-07,
                              1.0276917919327382e-06,  1.6840594980749298e-07,  -1.5741584320494438e-07,
                              -2.406632120255381e-08,  1.5111254469957203e-08 };
  double a = fabs (y), inverse = 1 / (a + 4), t = (a - 4) * inverse, t4 = (t * t) * (t * t), half = a * a / 2;
  double high = lane_cubic (c + 8, t) + t4 * (lane_cubic (c + 12, t) + t4 * lane_cubic (c + 16, t));
  double ratio = inverse * (lane_cubic (c, t) + t4 * (lane_cubic (c + 4, t) + t4 * high));
  double tail = ratio * lane_exp (-lane_if_negative (MAX_REDUCED - half, MAX_REDUCED, half));
  return lane_log1p (lane_if_negative (y, ratio - 1, -tail)) - lane_if_negative (y, half, 0);
}

INLINE double
normal_peak_term (double y, double z, double k)
{
  return normal_term (y, z, k) - lane_log_normal (y);
}

/* Relative to the density at the mean, with k = -skew/2. */
INLINE double
pearson_term (double y, double z, double k)
{
  return k * y - (y - z) * (1 / k);
}

#define KERNEL(name)                                                                                         \
  WIDEST_VECTORS static double name##_sum (const FrBatch *batch, const FrDist *dist)                         \
  {                                                                                                          \
    return sum_terms (batch, dist, dist->shape, name##_term);                                                \
  }

KERNEL (gev)
KERNEL (gpa)
KERNEL (glo)
KERNEL (glo_peak)
KERNEL (normal)
KERNEL (normal_peak)

WIDEST_VECTORS static double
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
