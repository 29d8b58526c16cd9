/* A weighted set of distributions, which carries every kind of parameter uncertainty: a plain fit is an
 * ensemble of one.  Floods are never below zero. */
#pragma once

#include "fr-dist.h"

typedef struct
{
  gsize size;
  FrDist *members;
  double *weights; /* sum to one; NULL if all are equal */
} FrEnsemble;

/* Reference-counted, and not to be changed once it is shared. */
FrEnsemble *fr_ensemble_new (gsize size);
FrEnsemble *fr_ensemble_new_single (const FrDist *dist);
FrEnsemble *fr_ensemble_ref (FrEnsemble *self);
void fr_ensemble_unref (FrEnsemble *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrEnsemble, fr_ensemble_unref)

/* Pools ensembles by `shares`, which sum to one. */
FrEnsemble *fr_ensemble_pool (FrEnsemble *const *parts, const double *shares, gsize count);

/* At most `size` equally weighted members, by systematic resampling. */
FrEnsemble *fr_ensemble_thin (const FrEnsemble *self, gsize size);

static inline double
fr_ensemble_weight (const FrEnsemble *self, gsize index)
{
  return self->weights ? self->weights[index] : 1 / (double) self->size;
}

/* The predictive exceedance probability: the members' mean. */
double fr_ensemble_aep (const FrEnsemble *self, double flow);
void fr_ensemble_aeps (const FrEnsemble *self, const double *flows, gsize count, double *aeps);

typedef struct
{
  double aep, density; /* the members' means */
  double variance;     /* of the first as an estimate of `centre`, if the members are independent draws */
} FrEnsembleTail;

/* If `centre` is NaN, only the probability is found. */
FrEnsembleTail fr_ensemble_tail (const FrEnsemble *self, double flow, double centre);

/* The flow whose predictive exceedance probability is `aep`.  This is the UNCODE flood, at which
 * c·q + d·excess(q) is least for c/d = aep (Botto et al., 2014).  NaN if there is none. */
double fr_ensemble_flood (const FrEnsemble *self, double aep);

/* The same, with its standard error as a share of it, if the members are independent draws. */
double fr_ensemble_flood_with_error (const FrEnsemble *self, double aep, double *error);

/* The members' mean expected excess; infinite if one has no mean. */
double fr_ensemble_excess (const FrEnsemble *self, double flow);

/* Each member's flood, in a new array. */
double *fr_ensemble_member_floods (const FrEnsemble *self, double aep);

/* The share of members whose flood, from fr_ensemble_member_floods, is below `flow`.  Ties count half. */
double fr_ensemble_share_below (const FrEnsemble *self, const double *floods, double flow);

/* The central band of such floods, which it may reorder. */
void fr_ensemble_band_of (const FrEnsemble *self, double *floods, double confidence, double *lower,
                          double *upper);

void fr_ensemble_band (const FrEnsemble *self, double aep, double confidence, double *lower, double *upper);
