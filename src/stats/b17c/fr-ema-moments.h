/* The expected moments algorithm (Cohn, Lane and Baier, 1997), on base-10 logarithms. */
#pragma once

#include "fr-sample.h"

/* Below this skew the algorithm can diverge with censored low floods, so PeakFQ allows none. */
#define FR_EMA_LEAST_SKEW (-1.41)

typedef struct
{
  double mean, variance, skew;
} FrMoments;

/* So many years that share a range of logarithms; either end may be infinite. */
typedef struct
{
  double low, high, years;
} FrEmaRange;

/* Adds years to an array of FrEmaRange, by a range of flows. */
void fr_ranges_add (GArray *ranges, double low_flow, double high_flow, double years);

/* Sets powers[0] to the chance that a standardised Pearson III variate lies between `low` and `high`, and
 * the rest, up to `order`, to the means of its powers there.  A range outside the support counts as its
 * nearer end. */
void fr_pearson_range_moments (double skew, double low, double high, guint order, double *powers);

/* All that the algorithm needs of a sample. */
typedef struct
{
  double years, exact;
  double mean, squares, cubes; /* of the exact logarithms; the sums are about their mean */
  GArray *intervals;           /* of FrEmaRange */
} FrEmaData;

void fr_ema_data_init (FrEmaData *self, const FrSample *sample);
void fr_ema_data_clear (FrEmaData *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrEmaData, fr_ema_data_clear)

/* One step.  The new skew has weight `station_weight`, and `regional_skew` has the rest. */
FrMoments fr_ema_step (const FrEmaData *data, double station_weight, double regional_skew, FrMoments from);

/* The moments that a step leaves as they are; FALSE if there are none. */
gboolean fr_ema_solve (const FrEmaData *data, double station_weight, double regional_skew,
                       FrMoments *moments);
