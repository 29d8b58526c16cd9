/* The sampling error of expected moments (Cohn, Lane and Stedinger, 2001).  It depends on what could have
 * been observed in each year, and not on what was. */
#pragma once

#include "fr-ema-moments.h"

/* Errors at larger skews, of either sign, are taken at this one, as in PeakFQ. */
#define FR_EMA_TRUSTED_SKEW 1.41

typedef struct
{
  GArray *perceived;   /* of FrEmaRange: the perception thresholds */
  GArray *uncensored;  /* the same without the threshold that the test for low outliers chose */
  double regional_mse; /* of the regional skew; 0 for the station skew */
  double missing_years;
} FrEmaPlan;

void fr_ema_plan_init (FrEmaPlan *self, const FrSample *sample, double tested_threshold, double regional_mse);
void fr_ema_plan_clear (FrEmaPlan *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrEmaPlan, fr_ema_plan_clear)

/* The mean square error of the station skew; NaN if the thresholds hide too much to tell. */
double fr_ema_skew_mse (const FrEmaPlan *plan, FrMoments moments);

/* The share of the station skew in the weighted one, by inverse error. */
double fr_ema_station_weight (const FrEmaPlan *plan, double skew_mse);

/* Estimates that have the sampling covariance of the true ones: two nodes in each of three directions. */
#define FR_EMA_NODES 8
typedef struct
{
  FrMoments nodes[FR_EMA_NODES];
  double weights[FR_EMA_NODES];
} FrEmaGrid;

gboolean fr_ema_grid_init (FrEmaGrid *self, const FrEmaPlan *plan, FrMoments moments);

/* Of two quantities that are known at the nodes. */
double fr_ema_grid_covariance (const FrEmaGrid *self, const double *x, const double *y);
