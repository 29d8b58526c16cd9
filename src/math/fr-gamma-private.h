/* What the incomplete gamma function of one value shares with that of a block. */
#pragma once

#include "fr-gamma.h"
#include "fr-lanes.h"

#define LARGE_SHAPE 16
#define SMALL_SKEW 0.5 /* the skew of LARGE_SHAPE */
#define SMALL_DEVIANCE 0.1

/* ln Γ(a) less Stirling's formula, for 1/a <= 1/LARGE_SHAPE. */
FR_LANE double
stirling_error (double inverse)
{
  double s = inverse * inverse;
  return inverse * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s * (1.0 / 1188)))));
}

/* 2 (m - ln(1 + m)) / m², which is 1 at m = 0, for |m| ≤ SMALL_DEVIANCE. */
FR_LANE double
small_deviance_ratio (double m)
{
  double r = m / (2 + m), s = r * r;
  double odd = 1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9 + s * (1.0 / 11 + s * (1.0 / 13)))));
  return (1 - r) * (1 - r * (1 - r) * odd);
}

/* Where Temme's expansion converges; m is the variable over its mean, less 1. */
FR_LANE gboolean
near_centre (double m)
{
  return (m > -0.65) & (m < 1.25);
}

/* What the upper tail has beyond the normal one at the signed root of the deviance, `w`, over the normal
 * density there.  `half` is half the skew. */
FR_LANE double
temme_sum (double half, double w)
{
  /* Taylor coefficients, from the first power on, of η/m where η²/2 = m - ln(1 + m). */
  static const double d[] = { -0.3333333333333333,     0.08333333333333333,     -0.014814814814814815,
                              0.0011574074074074073,   0.0003527336860670194,   -0.0001787551440329218,
                              3.919263178522438e-05,   -2.185448510679992e-06,  -1.85406221071516e-06,
                              8.296711340953087e-07,   -1.7665952736826078e-07, 6.707853543401498e-09,
                              1.0261809784240309e-08,  -4.382036018453353e-09,  9.14769958223679e-10,
                              -2.5514193994946248e-11, -5.830772132550426e-11,  2.4361948020667415e-11,
                              -5.0276692801141755e-12, 1.1004392031956135e-13,  3.371763262400985e-13,
                              -1.392388722418162e-13,  2.8534893807047445e-14,  -5.139111834242572e-16 };
  double inverse = half * half, eta = half * w, sum = 0, b1 = 0, b2 = 0;

#pragma GCC unroll 24
  for (int n = G_N_ELEMENTS (d) - 1; n >= 0; n--)
    {
      double b0 = d[n] + (n + 2) * inverse * b2;
      sum = sum * eta + b0;
      b2 = b1;
      b1 = b0;
    }
  return half * sum / (1 + b2 * inverse);
}
