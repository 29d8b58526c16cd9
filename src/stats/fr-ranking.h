/* Choosing a family on the L-moment diagram, as Campos-Aranda (2020) does. */
#pragma once

#include "fr-dist.h"

typedef struct
{
  const FrDistType *type;
  double distance; /* in L-kurtosis, from the record's point to the family's curve */
} FrRank;

/* The three-parameter families as FrRank, nearest first.  `logs` are the L-moments of the logarithms. */
GArray *fr_rank_families (const FrLmoments *flows, const FrLmoments *logs);

/* The standard error of fit with Cunnane's positions (the paper's eq. 19); NaN if flows are too few. */
double fr_standard_error_of_fit (const FrDist *dist, const double *flows, gsize n);
