/* Pairs of values reduced to their ranks, which is all that a copula sees. */
#pragma once

#include "fr-copula.h"

typedef struct
{
  guint n;
  double *u, *v;  /* each margin's rank / (n + 1), rising; ties share their mean rank */
  guint *partner; /* pair i is u[i] and v[partner[i]] */
} FrPairs;

FrPairs *fr_pairs_new (const double *x, const double *y, guint n);

/* Perfectly dependent, and without ties. */
FrPairs *fr_pairs_new_untied (guint n);

FrPairs *fr_pairs_copy (const FrPairs *self);
void fr_pairs_free (FrPairs *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrPairs, fr_pairs_free)

/* Draws n pairs from `copula` into `u` and `v`, and makes the partners match their ranks.  The margins of
 * `self` stay, so the sample has the ties of the original. */
void fr_pairs_redraw (FrPairs *self, const FrCopula *copula, FrRandom *random, FrChance *u, FrChance *v);

/* The pairs, itself included, that are nowhere above pair `index`. */
guint fr_pairs_count_below (const FrPairs *self, guint index);
