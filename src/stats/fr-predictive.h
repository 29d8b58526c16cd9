/* The predictive curve of an ensemble, tabulated over all the flows that a design could have. */
#pragma once

#include "fr-ensemble.h"
#include "fr-job.h"

#include <gsl/gsl_spline.h>

/* The rarest flood that a design may be, and at which the damage of too heavy a tail is cut off. */
#define FR_PREDICTIVE_LAST_AEP 1e-6

typedef struct
{
  gsize count;
  double *flows, *aeps; /* the nodes, from a flow of 0 to beyond the million-year flood */
  double cut;           /* the excess is integrated up to this flow, which is usually infinite */
  /*< private >*/
  gsl_spline *spline; /* Steffen's cubic, which keeps the curve falling */
  double *areas;      /* beneath it, from each node to the last */
  double beyond_cut;
} FrPredictive;

/* If `cut` is NaN, it is the million-year flood where a member has no finite mean, or so nearly none that
 * more excess lies beyond that flood than between it and the thousand-year one. */
FrPredictive *fr_predictive_new (const FrEnsemble *ensemble, double cut, FrJob *job, GError **error);
void fr_predictive_free (FrPredictive *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrPredictive, fr_predictive_free)

/* Outside the nodes both keep the value at the nearer end. */
double fr_predictive_aep (const FrPredictive *self, double flow);
double fr_predictive_excess (const FrPredictive *self, double flow);

/* To about four digits; fr_ensemble_flood is exact. */
double fr_predictive_flood (const FrPredictive *self, double aep);
