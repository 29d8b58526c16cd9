/* An exceedance curve tabulated once, so that costs can be read from it at many flows. */
#pragma once

#include "fr-ensemble.h"
#include "fr-job.h"

typedef struct FrTail FrTail;

/* Takes the curve at `count` rising flows, at least 3.  `beyond` is its integral above the last one. */
FrTail *fr_tail_new (const double *flows, const double *aeps, gsize count, double beyond);

/* The predictive curve of `ensemble` at such flows.  If a member has no finite mean, the excess is
 * integrated only up to the predictive million-year flood.  NULL if cancelled. */
FrTail *fr_tail_new_predictive (const FrEnsemble *ensemble, const double *flows, gsize count, FrJob *job,
                                GError **error);

void fr_tail_free (FrTail *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrTail, fr_tail_free)

#define FR_TAIL_LAST_AEP 1e-6

/* The flow at which the excess of `ensemble` is cut off: infinite if every member has a mean. */
double fr_tail_find_cut (const FrEnsemble *ensemble);

/* The integral of the predictive curve from `flow` to `cut`, which may be infinite. */
double fr_tail_excess_to (const FrEnsemble *ensemble, double flow, double cut);

/* Outside the table both keep the value at its nearer end. */
double fr_tail_aep (const FrTail *self, double flow);
double fr_tail_excess (const FrTail *self, double flow);
