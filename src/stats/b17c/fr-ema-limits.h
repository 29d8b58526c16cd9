/* The confidence limits of Bulletin 17C (Cohn, Lane and Stedinger, 2001). */
#pragma once

#include "fr-ema-variance.h"

/* The sampling distribution of the moments, and at each of its nodes the one that would be estimated there.
 */
typedef struct
{
  FrMoments moments;
  FrEmaGrid outer, inner[FR_EMA_NODES];
} FrEmaSampling;

/* FALSE if the thresholds hide too much for the errors to be found. */
gboolean fr_ema_sampling_init (FrEmaSampling *self, const FrEmaPlan *plan, FrMoments moments);

/* The limits of the logarithm of `count` floods, whose probabilities lie strictly between 0 and 1. */
void fr_ema_sampling_limits (const FrEmaSampling *self, const double *aeps, gsize count, double confidence,
                             double *lower, double *upper);
