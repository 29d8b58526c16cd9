/* The proposal of an importance sampler: a mixture of clusters, each a normal distribution with two wider
 * copies of itself for heavy tails. */
#pragma once

#include "fr-newton.h"

#define FR_CLUSTERS 8

typedef struct
{
  double share, peak; /* peak is the share over the determinant of `factor` */
  double centre[FR_DIMENSIONS];
  double factor[FR_DIMENSIONS][FR_DIMENSIONS]; /* Cholesky's, of the covariance */
} FrCluster;

typedef struct
{
  guint n, count;
  FrCluster clusters[FR_CLUSTERS];
} FrProposal;

/* One cluster, from the normal approximation at a summit; of modest size if the summit has no covariance. */
void fr_proposal_init (FrProposal *self, const FrSummit *summit);

/* Turns n + 1 numbers in (0, 1) into a draw, and returns the density there, less a constant factor. */
double fr_proposal_draw (const FrProposal *self, const double *uniforms, double *x);

/* Moves towards a weighted sample by one step of the EM algorithm.  `points` has
 * FR_DIMENSIONS numbers for each. */
void fr_proposal_adapt (FrProposal *self, const double *points, const double *weights, gsize size);

/* Adds narrower clusters to a single one, spread over such a sample. */
void fr_proposal_split (FrProposal *self, const double *points, const double *weights, gsize size);
