/* The inverse of a smooth monotone function onto (-1, 1), such as a family's L-skewness.  It is found by
 * root finding once, then read from Chebyshev pieces that are built when first needed. */
#pragma once

#include "fr-chebyshev.h"

#define FR_INVERSE_PIECES 77 /* odd, so that no node falls on zero */

/* Declare it static, and set the first three fields. */
typedef struct
{
  double (*func) (double x);
  double low, high; /* the domain of func */
  gsize ready[FR_INVERSE_PIECES];
  FrChebyshev pieces[FR_INVERSE_PIECES];
} FrInverse;

/* The x at which func is `y`, to about 1e-11; NaN if there is none. */
double fr_inverse_eval (FrInverse *self, double y);
