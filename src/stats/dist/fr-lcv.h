/* Matching the L-CV of a positive family that has no formula for it. */
#pragma once

#include "fr-dist.h"

/* Makes the member of unit mean whose spread is exp(`log_spread`). */
typedef FrDist (*FrSpreadFunc) (double log_spread);

/* The logarithm of the spread at which the family has this L-CV, or NaN. */
double fr_lcv_solve (FrSpreadFunc make, double lcv);
