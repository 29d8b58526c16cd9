#include "fr-pairs.h"

#include "fr-order.h"

#include <gsl/gsl_sort.h>

static void
match (FrPairs *self, const double *x, const double *y, gsize stride)
{
  guint n = self->n;
  g_autofree size_t *order = g_new (size_t, n);
  g_autofree guint *place = g_new (guint, n);

  gsl_sort_index (order, y, stride, n);
  for (guint i = 0; i < n; i++)
    place[order[i]] = i;
  gsl_sort_index (order, x, stride, n);
  for (guint i = 0; i < n; i++)
    self->partner[i] = place[order[i]];
}

static double *
positions (const double *values, guint n)
{
  double *ranks = fr_ranks (values, n);
  gsl_sort (ranks, 1, n);
  for (guint i = 0; i < n; i++)
    ranks[i] /= n + 1;
  return ranks;
}

FrPairs *
fr_pairs_new (const double *x, const double *y, guint n)
{
  FrPairs *self = g_new (FrPairs, 1);
  *self = (FrPairs){ n, positions (x, n), positions (y, n), g_new (guint, n) };
  match (self, x, y, 1);
  return self;
}

FrPairs *
fr_pairs_new_untied (guint n)
{
  g_autofree double *values = g_new (double, n);
  for (guint i = 0; i < n; i++)
    values[i] = i;
  return fr_pairs_new (values, values, n);
}

FrPairs *
fr_pairs_copy (const FrPairs *self)
{
  FrPairs *copy = g_new (FrPairs, 1);
  gsize size = self->n * sizeof (double);
  *copy = (FrPairs){ self->n, g_memdup2 (self->u, size), g_memdup2 (self->v, size),
                     g_memdup2 (self->partner, self->n * sizeof (guint)) };
  return copy;
}

void
fr_pairs_free (FrPairs *self)
{
  if (!self)
    return;
  g_free (self->u);
  g_free (self->v);
  g_free (self->partner);
  g_free (self);
}

void
fr_pairs_redraw (FrPairs *self, const FrCopula *copula, FrRandom *random, FrChance *u, FrChance *v)
{
  for (guint i = 0; i < self->n; i++)
    copula->type->draw (copula, random, &u[i], &v[i]);
  match (self, &u->below, &v->below, sizeof (FrChance) / sizeof (double));
}

guint
fr_pairs_count_below (const FrPairs *self, guint index)
{
  double u = self->u[index], v = self->v[self->partner[index]];
  guint count = 0;
  for (guint i = 0; i < self->n && self->u[i] <= u; i++)
    count += self->v[self->partner[i]] <= v;
  return count;
}
