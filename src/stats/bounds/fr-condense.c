#include "fr-condense.h"

#include <string.h>

#define KEY_BITS 18
#define DIGIT_BITS 9
#define DIGITS (1U << DIGIT_BITS)

typedef struct
{
  guint32 key, index;
} Ranked;

/* Falls as a positive `ratio` rises: the bits of a float are in the order of its value.  Only three digits
 * count, so that rounding, as in another unit of flow, seldom changes the order. */
static guint32
key_of (double ratio)
{
  float narrow = (float) fmin (fmax (ratio, 0), 1e30);
  guint32 bits;
  memcpy (&bits, &narrow, sizeof bits);
  return ~bits >> (31 - KEY_BITS);
}

/* A radix sort, since comparisons would cost more than all the rest.  Returns `items` or `spare`. */
static const Ranked *
sort_by_key (Ranked *items, Ranked *spare, gsize count)
{
  for (guint shift = 0; shift < KEY_BITS; shift += DIGIT_BITS)
    {
      guint32 starts[DIGITS + 1] = { 0 };
      for (gsize i = 0; i < count; i++)
        starts[(items[i].key >> shift) % DIGITS + 1]++;
      for (guint digit = 0; digit < DIGITS; digit++)
        starts[digit + 1] += starts[digit];
      for (gsize i = 0; i < count; i++)
        spare[starts[(items[i].key >> shift) % DIGITS]++] = items[i];
      Ranked *sorted = spare;
      spare = items;
      items = sorted;
    }
  return items;
}

FrEnsemble *
fr_ensemble_condense (const FrEnsemble *self, gsize size, double aep)
{
  g_autofree Ranked *storage = g_new0 (Ranked, 2 * self->size);
  gsize count = 0;
  double unit = 0; /* so that the order does not depend on the unit of flow */
  for (gsize i = 0; i < self->size; i++)
    if (fr_ensemble_weight (self, i) > 0)
      {
        double flood = fr_dist_quantile (&self->members[i], aep);
        unit = unit > 0 ? unit : flood;
        storage[count++] = (Ranked){ key_of (flood / unit), (guint32) i };
      }
  const Ranked *ranked = sort_by_key (storage, storage + count, count);

  FrEnsemble *condensed = fr_ensemble_new (size);
  condensed->weights = g_new (double, size);
  condensed->size = 0;
  double reached = 0;
  for (gsize first = 0, end; first < count; first = end)
    {
      /* Stratum k of `size` ends where the weight from the top reaches (k / size)³. */
      double edge = (floor (cbrt (reached) * (double) size) + 1) / (double) size, weight = 0;
      gboolean last = condensed->size + 1 == size;
      for (end = first; end < count && (end == first || last || reached + weight < edge * edge * edge); end++)
        weight += fr_ensemble_weight (self, ranked[end].index);

      gsize middle = first;
      double passed = fr_ensemble_weight (self, ranked[first].index);
      while (passed < weight / 2 && middle + 1 < end)
        passed += fr_ensemble_weight (self, ranked[++middle].index);
      condensed->members[condensed->size] = self->members[ranked[middle].index];
      condensed->weights[condensed->size++] = weight;
      reached += weight;
    }
  return condensed;
}
