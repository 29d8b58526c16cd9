#include "fr-proposal.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

/* The copies have 1, 16/6 and 16 times the variance, so that one exponential gives all three densities. */
#define COPIES 3
static const double copy_shares[COPIES] = { 0.84, 0.13, 0.03 };
static const double copy_widths[COPIES] = { 1, 1.6329931618554521, 4 };

#define MEMORY 6.0       /* a cluster's earlier shape counts as so many effective draws */
#define GUARD_SHARE 0.15 /* of the first cluster of a mixture, which stays wide so that no tail is missed */
#define LEAST_SHARE 0.02 /* keeps a cluster alive */

static void
set_share (FrCluster *self, guint n, double share)
{
  self->share = self->peak = share;
  for (guint i = 0; i < n; i++)
    self->peak /= self->factor[i][i];
}

void
fr_proposal_init (FrProposal *self, const FrSummit *summit)
{
  FrCluster *cluster = self->clusters;

  *self = (FrProposal){ summit->n, 1 };
  memcpy (cluster->centre, summit->x, sizeof cluster->centre);
  memcpy (cluster->factor, summit->covariance, sizeof cluster->factor);
  if (!fr_cholesky (cluster->factor, self->n))
    for (guint i = 0; i < self->n; i++)
      for (guint j = 0; j <= i; j++)
        cluster->factor[i][j] = i == j ? 0.3 : 0;
  set_share (cluster, self->n, 1);
}

static double
radial_density (guint n, double square)
{
  double wide = exp (-square / 32), e2 = wide * wide, e4 = e2 * e2, e8 = e4 * e4;
  double middle = copy_shares[1] * e4 * e2;

  wide *= copy_shares[2];
  for (guint i = 0; i < n; i++)
    {
      middle *= 1 / copy_widths[1];
      wide *= 1 / copy_widths[2];
    }
  return copy_shares[0] * e8 * e8 + middle + wide;
}

static double
cluster_density (const FrCluster *self, guint n, const double *x)
{
  double z[FR_DIMENSIONS], square = 0;

  for (guint i = 0; i < n; i++)
    {
      z[i] = x[i] - self->centre[i];
      for (guint j = 0; j < i; j++)
        z[i] -= self->factor[i][j] * z[j];
      z[i] /= self->factor[i][i];
      square += z[i] * z[i];
    }
  return self->peak * radial_density (n, square);
}

double
fr_proposal_draw (const FrProposal *self, const double *uniforms, double *x)
{
  const FrCluster *cluster = self->clusters;
  double choice = uniforms[self->n], z[FR_DIMENSIONS], square = 0;
  int copy = 0;

  for (; cluster + 1 < self->clusters + self->count && choice > cluster->share; cluster++)
    choice -= cluster->share;
  for (; copy + 1 < COPIES && choice > cluster->share * copy_shares[copy]; copy++)
    choice -= cluster->share * copy_shares[copy];
  for (guint i = 0; i < self->n; i++)
    {
      z[i] = copy_widths[copy] * gsl_cdf_ugaussian_Pinv (uniforms[i]);
      square += z[i] * z[i];
      x[i] = cluster->centre[i];
      for (guint j = 0; j <= i; j++)
        x[i] += cluster->factor[i][j] * z[j];
    }

  double density = cluster->peak * radial_density (self->n, square);
  for (guint c = 0; c < self->count; c++)
    if (self->clusters + c != cluster)
      density += cluster_density (self->clusters + c, self->n, x);
  return density;
}

/* Weighted sums about a cluster's centre. */
typedef struct
{
  double weight, square_weight, first[FR_DIMENSIONS], second[FR_DIMENSIONS][FR_DIMENSIONS];
} Moments;

static void
add_point (Moments *self, const FrCluster *cluster, guint n, const double *x, double weight)
{
  self->weight += weight;
  self->square_weight += weight * weight;
  for (guint i = 0; i < n; i++)
    {
      double part = weight * (x[i] - cluster->centre[i]);
      self->first[i] += part;
      for (guint j = 0; j <= i; j++)
        self->second[i][j] += part * (x[j] - cluster->centre[j]);
    }
}

static void
move_cluster (FrCluster *self, guint n, const Moments *moments)
{
  if (!(moments->square_weight > 0))
    return;

  FrCluster moved = *self;
  double effective = moments->weight * moments->weight / moments->square_weight;
  double trust = effective / (effective + MEMORY), shift[FR_DIMENSIONS];
  for (guint i = 0; i < n; i++)
    {
      shift[i] = trust * moments->first[i] / moments->weight;
      moved.centre[i] += shift[i];
      for (guint j = 0; j <= i; j++)
        {
          double earlier = 0;
          for (guint k = 0; k <= j; k++)
            earlier += self->factor[i][k] * self->factor[j][k];
          moved.factor[i][j] =
              trust * moments->second[i][j] / moments->weight + (1 - trust) * earlier - shift[i] * shift[j];
        }
    }
  if (fr_cholesky (moved.factor, n))
    *self = moved;
}

void
fr_proposal_adapt (FrProposal *self, const double *points, const double *weights, gsize size)
{
  Moments moments[FR_CLUSTERS] = { 0 };
  double total = 0;

  for (gsize i = 0; i < size; i++)
    {
      const double *x = points + i * FR_DIMENSIONS;
      double parts[FR_CLUSTERS], sum = 0;
      for (guint c = 0; c < self->count && weights[i] > 0; c++)
        {
          parts[c] = self->count == 1 ? 1 : cluster_density (self->clusters + c, self->n, x);
          sum += parts[c];
        }
      for (guint c = 0; c < self->count && weights[i] > 0 && sum > 0; c++)
        add_point (moments + c, self->clusters + c, self->n, x, weights[i] * parts[c] / sum);
    }
  for (guint c = 1; c < self->count; c++)
    total += moments[c].weight;
  if (self->count == 1)
    {
      move_cluster (self->clusters, self->n, moments);
      set_share (self->clusters, self->n, 1);
    }
  for (guint c = 1; c < self->count && total > 0; c++)
    {
      move_cluster (self->clusters + c, self->n, moments + c);
      set_share (self->clusters + c, self->n,
                 (1 - GUARD_SHARE) * (moments[c].weight / total + LEAST_SHARE)
                     / (1 + (self->count - 1) * LEAST_SHARE));
    }
}

void
fr_proposal_split (FrProposal *self, const double *points, const double *weights, gsize size)
{
  FrCluster whole = self->clusters[0];
  double total = 0, passed = 0;
  gsize at = 0;

  for (gsize i = 0; i < size; i++)
    total += weights[i];
  for (guint i = 0; i < self->n; i++)
    for (guint j = 0; j <= i; j++)
      whole.factor[i][j] *= 0.7;
  set_share (&whole, self->n, (1 - GUARD_SHARE) / (FR_CLUSTERS - 1));
  set_share (self->clusters, self->n, GUARD_SHARE);
  self->count = FR_CLUSTERS;
  for (guint c = 1; c < FR_CLUSTERS; c++)
    {
      for (; at + 1 < size && passed + weights[at] < total * (c - 0.5) / (FR_CLUSTERS - 1); at++)
        passed += weights[at];
      self->clusters[c] = whole;
      memcpy (self->clusters[c].centre, points + at * FR_DIMENSIONS, sizeof whole.centre);
    }
}
