/* The correction factor of Botto et al. (2017), which approximates the UNCODE flood as (1 + y) times the
 * standard one. */
#pragma once

#include "fr-dist.h"

typedef struct
{
  const FrDistType *type;
  double a0, a1, a2; /* y = 0.01·exp(a0 + a1·√n + a2·ln T) */
} FrCorrection;

/* The paper's Table 1; NULL for a family that it lacks. */
const FrCorrection *fr_correction_find (const FrDistType *type);

/* y for a record of `n` years; NaN for such a family. */
double fr_correction_factor (const FrDistType *type, double n, double period);

/* Whether the formula was calibrated there: 30 ≤ n ≤ 100 and 50 ≤ T ≤ 1000. */
gboolean fr_correction_is_calibrated (double n, double period);
