/* Elementary functions without branches or calls, so that the compiler does several values in one
 * instruction.  No multiply is fused with an add, so every processor gives the same bits. */
#pragma once

#include <glib.h>
#include <math.h>
#include <string.h>

#define FR_LANES 8   /* values are summed so many at a time, whatever the processor, so sums never differ */
#define FR_BLOCK 128 /* values that are worked on together, in the fastest cache */
#define FR_LANE_EXP_LIMIT 700 /* exp() of more would overflow */

/* Compiles a function for each width of vector, and chooses among them when the program starts. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define FR_WIDEST_VECTORS __attribute__ ((target_clones ("avx512f", "avx2", "default")))
#else
#define FR_WIDEST_VECTORS
#endif
#define FR_LANE static inline __attribute__ ((always_inline))

/* A loop up to `count`, rounded up to whole vectors.  Compilers vectorise at -O2 only what leaves no rest. */
#define FR_EACH_LANE(i, count)                                                                               \
  for (gsize i##_first = 0, i##_end = (count); i##_first < i##_end; i##_first += FR_LANES)                   \
    for (gsize i##_lane = 0, i = i##_first; i##_lane < FR_LANES; i##_lane++, (i)++)

FR_LANE guint64
fr_lane_bits (double x)
{
  guint64 bits;
  memcpy (&bits, &x, sizeof bits);
  return bits;
}

FR_LANE double
fr_lane_from_bits (guint64 bits)
{
  double x;
  memcpy (&x, &bits, sizeof x);
  return x;
}

/* `yes` if the sign bit of `x` is set, and otherwise `no`. */
FR_LANE double
fr_lane_if_negative (double x, double yes, double no)
{
  guint64 mask = 0 - (fr_lane_bits (x) >> 63);
  return fr_lane_from_bits ((fr_lane_bits (yes) & mask) | (fr_lane_bits (no) & ~mask));
}

FR_LANE double
fr_lane_min (double a, double b)
{
  return fr_lane_if_negative (a - b, a, b);
}

/* ln(whole + rest), for a rest below the last digit of a positive `whole`, to a few units in the last place:
 * the sum is 2^e·(1 + f) with 1 + f within √2 of 1, and ln(1 + f) = 2 atanh(f / (2 + f)). */
FR_LANE double
fr_lane_log_sum (double whole, double rest)
{
  guint64 biased = (fr_lane_bits (whole) + fr_lane_bits (1) - fr_lane_bits (G_SQRT2 / 2)) >> 52;
  double e = fr_lane_from_bits (fr_lane_bits (0x1p52) | biased) - (0x1p52 + 1023);
  double shrink = fr_lane_from_bits ((2046 - biased) << 52);
  double f = (whole * shrink - 1) + rest * shrink;
  double s = f / (2 + f), q = s * s, q2 = q * q, q4 = q2 * q2;
  double low = (2.0 / 3 + q * (2.0 / 5)) + q2 * (2.0 / 7 + q * (2.0 / 9));
  double high = (2.0 / 11 + q * (2.0 / 13)) + q2 * (2.0 / 15 + q * (2.0 / 17));
  return e * G_LN2 + s * (2 + q * (low + q4 * (high + q4 * (2.0 / 19))));
}

FR_LANE double
fr_lane_log (double x)
{
  return fr_lane_log_sum (x, 0);
}

/* For u > -1. */
FR_LANE double
fr_lane_log1p (double u)
{
  double whole = 1 + u;
  return fr_lane_log_sum (whole, u - (whole - 1));
}

/* For |x| ≤ FR_LANE_EXP_LIMIT, exp(x) is power·exp(r), with a power of two and |r| ≤ ln(2)/2.  Returns the
 * series of exp(r), with `first` for its first term. */
FR_LANE double
fr_lane_exp_series (double x, double first, double *power)
{
  double rounded = x * (1 / G_LN2) + 0x1.8p52, n = rounded - 0x1.8p52;
  double r = (x - n * 0x1.62e42fee00000p-1) - n * 0x1.a39ef35793c76p-33, r2 = r * r, r4 = r2 * r2;
  double a = (first + r) + r2 * (1.0 / 2 + r * (1.0 / 6));
  double b = (1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040));
  double c = (1.0 / 40320 + r * (1.0 / 362880)) + r2 * (1.0 / 3628800 + r * (1.0 / 39916800));
  *power = fr_lane_from_bits ((fr_lane_bits (rounded) + 1023) << 52);
  return a + r4 * (b + r4 * (c + r4 * (1.0 / 479001600)));
}

FR_LANE double
fr_lane_exp (double x)
{
  double power, series = fr_lane_exp_series (x, 1, &power);
  return series * power;
}

FR_LANE double
fr_lane_expm1 (double x)
{
  double power, series = fr_lane_exp_series (x, 0, &power);
  return series * power + (power - 1);
}

/* exp(-x) for any x above -FR_LANE_EXP_LIMIT.  It is 0 long before it underflows, since subnormal numbers
 * are slow. */
FR_LANE double
fr_lane_decay (double x)
{
  return fr_lane_if_negative (x - 600, fr_lane_exp (-fr_lane_min (x, 600)), 0);
}

FR_LANE double
fr_lane_cubic (const double *c, double t)
{
  return (c[0] + t * c[1]) + t * t * (c[2] + t * c[3]);
}

/* The normal tail beyond a ≥ 0 over exp(-a²/2), to 1e-13.  It is P(t)/(a + 4), with t = (a - 4)/(a + 4),
 * where P is interpolated at Chebyshev's points. */
FR_LANE double
fr_lane_normal_ratio (double a)
{
  static const double c[] = { 0.7552851304157424,      -0.6078966419719686,     0.38713740074415876,
                              -0.18652185795494225,    0.060396574822315245,    -0.007540189050543744,
                              -0.003479691425494025,   0.0016308191219387427,   0.0001333377191144791,
                              -0.00023109770972329358, -1.8815639634794934e-06, 3.5151210644102085e-05,
                              6.50116794531641e-07,    -5.928831868118322e-06,  -5.249676178209484e-07,
                              1.0276917919327382e-06,  1.6840594980749298e-07,  -1.5741584320494438e-07,
                              -2.406632120255381e-08,  1.5111254469957203e-08 };
  double inverse = 1 / (a + 4), t = (a - 4) * inverse, t4 = (t * t) * (t * t);
  double high = fr_lane_cubic (c + 8, t) + t4 * (fr_lane_cubic (c + 12, t) + t4 * fr_lane_cubic (c + 16, t));
  return inverse * (fr_lane_cubic (c, t) + t4 * (fr_lane_cubic (c + 4, t) + t4 * high));
}
