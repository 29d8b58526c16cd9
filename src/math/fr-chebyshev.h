/* A smooth function on a short range, as a Chebyshev series. */
#pragma once

#include "fr-root.h"

#define FR_CHEBYSHEV_TERMS 10

typedef struct
{
  double middle, per_half_width, terms[FR_CHEBYSHEV_TERMS];
} FrChebyshev;

/* Returns the size of the last two terms, which exceeds the error if they are falling quickly. */
double fr_chebyshev_fit (FrChebyshev *self, FrFunc func, gpointer data, double low, double high);

static inline double
fr_chebyshev_eval (const FrChebyshev *self, double x)
{
  double t = (x - self->middle) * self->per_half_width, b1 = 0, b2 = 0;
#pragma GCC unroll 16
  for (int k = FR_CHEBYSHEV_TERMS - 1; k > 0; k--)
    {
      double b0 = self->terms[k] - b2 + 2 * t * b1;
      b2 = b1;
      b1 = b0;
    }
  return self->terms[0] - b2 + t * b1;
}
