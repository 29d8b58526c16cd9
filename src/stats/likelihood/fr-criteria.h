/* Information criteria, which rank fits by maximum likelihood.  They compare only between fits to the same
 * flows: set `positive_only` in every recipe. */
#pragma once

#include "fr-model.h"

typedef struct
{
  double aic, aicc, bic; /* aicc is NaN if the sample is too short for it */
} FrCriteria;

FrCriteria fr_criteria (double log_likelihood, guint parameters, double n);

/* Of a fit to `sample`, at its own log-likelihood if it has one; infinite if it excludes a flood.  n counts
 * the gauged years with flow, at every gauge, and the historical floods. */
FrCriteria fr_criteria_of_fit (const FrSample *sample, const FrFit *fit);

/* Akaike weights from `count` values of one criterion.  A value that is not finite gets no weight; FALSE,
 * with all weights 0, if none is finite. */
gboolean fr_akaike_weights (const double *criteria, gsize count, double *weights);
