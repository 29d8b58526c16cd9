/* Choosing a design between bounds.  As in Botto et al. (2014), a design q costs d·q/T to build, and d times
 * the expected excess over q in damage. */
#pragma once

#include "fr-envelope.h"

typedef struct
{
  double period; /* T */
  double damage; /* d */
} FrPrices;

/* The total cost under one curve. */
double fr_total_cost (const FrPredictive *curve, FrPrices prices, double design);

/* The total cost under the lower, the median and the upper curve. */
FrBounds fr_total_cost_bounds (const FrEnvelope *envelope, FrPrices prices, double design);

/* Those `costs` when the curve may stray from the median by the share `alpha` of the way to each bound. */
FrBounds fr_info_gap_costs (FrBounds costs, double alpha);

/* The largest such share, up to 1, whose greatest cost is within `budget`; NaN if even the median cost is
 * not. */
double fr_info_gap_robustness (FrBounds costs, double budget);

/* The most, over the envelope's curves, by which `design` costs more than the best design for that curve. */
double fr_greatest_regret (const FrEnvelope *envelope, FrPrices prices, double design);

/* The design whose greatest regret is least. */
double fr_least_regret_design (const FrEnvelope *envelope, double period);
