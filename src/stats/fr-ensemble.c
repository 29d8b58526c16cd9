#include "fr-ensemble.h"

#include "fr-order.h"

#define FEW 4 /* members, which are quicker one by one */

FrEnsemble *
fr_ensemble_new (gsize size)
{
  FrEnsemble *self = g_atomic_rc_box_new0 (FrEnsemble);
  self->size = size;
  self->members = g_new0 (FrDist, size);
  return self;
}

FrEnsemble *
fr_ensemble_new_single (const FrDist *dist)
{
  FrEnsemble *self = fr_ensemble_new (1);
  self->members[0] = *dist;
  return self;
}

FrEnsemble *
fr_ensemble_ref (FrEnsemble *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
ensemble_clear (gpointer data)
{
  FrEnsemble *self = data;
  g_free (self->members);
  g_free (self->weights);
}

void
fr_ensemble_unref (FrEnsemble *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, ensemble_clear);
}

FrEnsemble *
fr_ensemble_pool (FrEnsemble *const *parts, const double *shares, gsize count)
{
  gsize size = 0;
  for (gsize p = 0; p < count; p++)
    size += parts[p]->size;

  FrEnsemble *self = fr_ensemble_new (size);
  self->weights = g_new (double, size);
  for (gsize p = 0, next = 0; p < count; p++)
    for (gsize i = 0; i < parts[p]->size; i++, next++)
      {
        self->members[next] = parts[p]->members[i];
        self->weights[next] = shares[p] * fr_ensemble_weight (parts[p], i);
      }
  return self;
}

FrEnsemble *
fr_ensemble_thin (const FrEnsemble *self, gsize size)
{
  FrEnsemble *thin = fr_ensemble_new (self->weights ? size : MIN (size, self->size));
  double reached = fr_ensemble_weight (self, 0);
  for (gsize k = 0, i = 0; k < thin->size; k++)
    {
      double share = (k + 0.5) / (double) thin->size;
      if (!self->weights)
        i = (gsize) (share * (double) self->size);
      while (self->weights && reached < share && i + 1 < self->size)
        reached += self->weights[++i];
      thin->members[k] = self->members[i];
    }
  return thin;
}

/* How many members from `first` on have its family and rate. */
static gsize
count_alike (const FrEnsemble *self, gsize first)
{
  const FrDist *members = self->members + first;
  gsize count = 1, most = self->size - first;
  while (count < most && members[count].type == members->type && members[count].rate == members->rate)
    count++;
  return count;
}

typedef struct
{
  double aep[FR_LANES], density[FR_LANES], square[FR_LANES];
} Sums;

/* One pass over the members, for several flows. */
typedef struct
{
  const FrEnsemble *ensemble;
  const double *flows;
  Sums *sums;
  gsize count;
  double centre;
  gboolean quickly; /* by the family's kernel, which may give NaN */
} Pass;

FR_WIDEST_VECTORS static void
add_block (Sums *restrict sums, const FrColumns *block, const double *weights, double centre)
{
  for (gsize first = 0; first < block->count; first += FR_LANES)
    for (gsize j = 0; j < FR_LANES; j++)
      {
        double weight = weights[first + j], aep = block->rate[first + j] * block->above[first + j];
        sums->aep[j] += weight * aep;
        sums->density[j] += weight * block->rate[first + j] * block->density[first + j];
        sums->square[j] += (weight * (aep - centre)) * (weight * (aep - centre));
      }
}

/* Adds the members from `first` on that share its family, as many as fill a block, and returns their number.
 */
static gsize
add_members (const Pass *pass, gsize first)
{
  const FrEnsemble *self = pass->ensemble;
  const FrDist *members = self->members + first;
  const FrDistType *type = members->type;
  double weights[FR_BLOCK], equal = 1 / (double) self->size;
  FrColumns block;

  fr_columns_fill (&block, members, self->size - first);
  gsize count = block.count;
  FR_EACH_LANE (i, count)
    weights[i] = equal;
  if (self->weights)
    memcpy (weights, self->weights + first, count * sizeof *weights);
  block.without_density = isnan (pass->centre);
  for (gsize f = 0; f < pass->count; f++)
    {
      double flow = pass->flows[f];
      if (pass->quickly && type->tails && count > FEW && isfinite (flow))
        type->tails (&block, flow);
      else
        for (gsize i = 0; i < count; i++)
          {
            block.above[i] = weights[i] > 0 ? type->chance (&members[i], flow).above : 0;
            block.density[i] =
                weights[i] > 0 && !block.without_density ? exp (type->log_density (&members[i], flow)) : 0;
          }
      for (gsize i = count; i % FR_LANES; i++)
        weights[i] = block.above[i] = block.density[i] = 0;
      add_block (&pass->sums[f], &block, weights, pass->centre);
    }
  return count;
}

static void
sum_members (const Pass *pass)
{
  memset (pass->sums, 0, pass->count * sizeof *pass->sums);
  for (gsize first = 0; first < pass->ensemble->size;)
    first += add_members (pass, first);
}

static FrEnsembleTail
join_lanes (const Sums *sums)
{
  FrEnsembleTail tail = { 0 };
  for (gsize j = 0; j < FR_LANES; j++)
    {
      tail.aep += sums->aep[j];
      tail.density += sums->density[j];
      tail.variance += sums->square[j];
    }
  return tail;
}

FrEnsembleTail
fr_ensemble_tail (const FrEnsemble *self, double flow, double centre)
{
  Sums sums;
  sum_members (&(Pass){ self, &flow, &sums, 1, centre, TRUE });
  if (isnan (join_lanes (&sums).aep))
    sum_members (&(Pass){ self, &flow, &sums, 1, centre, FALSE });
  return join_lanes (&sums);
}

double
fr_ensemble_aep (const FrEnsemble *self, double flow)
{
  return self->size == 1 ? fr_dist_aep (self->members, flow) : fr_ensemble_tail (self, flow, NAN).aep;
}

void
fr_ensemble_aeps (const FrEnsemble *self, const double *flows, gsize count, double *aeps)
{
  g_autofree Sums *sums = g_new (Sums, count);
  sum_members (&(Pass){ self, flows, sums, count, NAN, TRUE });
  for (gsize f = 0; f < count; f++)
    {
      double aep = join_lanes (&sums[f]).aep;
      aeps[f] = isnan (aep) ? fr_ensemble_aep (self, flows[f]) : aep;
    }
}

double
fr_ensemble_excess (const FrEnsemble *self, double flow)
{
  double sum = 0;
  for (gsize i = 0; i < self->size; i++)
    {
      double weight = self->weights ? self->weights[i] : 1;
      if (weight > 0)
        sum += weight * fr_dist_excess (&self->members[i], flow);
    }
  return self->weights ? sum : sum / (double) self->size;
}

double *
fr_ensemble_member_floods (const FrEnsemble *self, double aep)
{
  double *floods = g_new (double, self->size);

  for (gsize first = 0, count; first < self->size; first += count)
    {
      const FrDist *members = self->members + first;
      count = count_alike (self, first);
      if (members->type->quantiles && count > FEW && aep > 0 && aep < members->rate)
        members->type->quantiles (members, count, fr_chance_above (aep / members->rate), floods + first);
      else
        for (gsize i = 0; i < count; i++)
          floods[first + i] = fr_dist_quantile (&members[i], aep);
    }
  for (gsize i = 0; i < self->size; i++)
    floods[i] = floods[i] <= 0 ? 0 : floods[i];
  return floods;
}

/* By the signs of differences, so no zero may be negative. */
FR_WIDEST_VECTORS static gsize
count_halves_below (const double *floods, gsize count, double flow)
{
  gsize halves[FR_LANES] = { 0 }, sum = 0, first = 0;
  for (; first + FR_LANES <= count; first += FR_LANES)
    for (gsize j = 0; j < FR_LANES; j++)
      halves[j] +=
          (fr_lane_bits (floods[first + j] - flow) >> 63) + (~fr_lane_bits (flow - floods[first + j]) >> 63);
  for (gsize j = 0; j < FR_LANES; j++)
    sum += halves[j] + (first + j < count ? (floods[first + j] < flow) + (floods[first + j] <= flow) : 0);
  return sum;
}

double
fr_ensemble_share_below (const FrEnsemble *self, const double *floods, double flow)
{
  if (!self->weights)
    return (double) count_halves_below (floods, self->size, flow) / (2 * (double) self->size);

  double share = 0;
  for (gsize i = 0; i < self->size; i++)
    share += self->weights[i] * ((floods[i] < flow) + (floods[i] <= flow));
  return share / 2;
}

void
fr_ensemble_band_of (const FrEnsemble *self, double *floods, double confidence, double *lower, double *upper)
{
  double shares[] = { (1 - confidence) / 2, (1 + confidence) / 2 }, limits[2];
  fr_quantiles (floods, self->weights, self->size, shares, 2, limits);
  *lower = limits[0];
  *upper = limits[1];
}

void
fr_ensemble_band (const FrEnsemble *self, double aep, double confidence, double *lower, double *upper)
{
  g_autofree double *floods = fr_ensemble_member_floods (self, aep);
  fr_ensemble_band_of (self, floods, confidence, lower, upper);
}
