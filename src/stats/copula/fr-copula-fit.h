/* Fitting a copula by maximum pseudo-likelihood, and testing the fit. */
#pragma once

#include "fr-job.h"
#include "fr-pairs.h"

typedef struct
{
  FrCopula copula;
  double log_likelihood;
  gboolean on_bound; /* a parameter is at the end of its range */
} FrCopulaFit;

/* What the fits of one family to samples with the same margins share.  Any thread may use it. */
typedef struct FrCopulaFitter FrCopulaFitter;

FrCopulaFitter *fr_copula_fitter_new (const FrCopulaType *type, const FrPairs *pairs);
void fr_copula_fitter_free (FrCopulaFitter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrCopulaFitter, fr_copula_fitter_free)

/* Searches the family's whole range; or, for a simulated sample, climbs from its `parent`. */
FrCopulaFit fr_copula_fit (const FrCopulaFitter *self, const FrPairs *pairs, const FrCopula *parent);

/* Distances from the empirical copula, at the observed pairs. */
typedef struct
{
  double cvm, ks;     /* the sum of the squares, and √n times the largest */
  double cvm_p, ks_p; /* NaN without refits */
} FrCopulaTest;

/* The p-values come from `refits` samples of the fitted copula, each refitted.  FALSE only if cancelled. */
gboolean fr_copula_test (const FrCopula *fitted, const FrPairs *pairs, guint refits, guint64 seed,
                         FrCopulaTest *test, FrJob *job, GError **error);
