/* The likelihood of any sample.  An exact flow adds ln f, an interval ln(F(high) - F(low)), and a year that
 * stayed below a threshold ln F(threshold).  A flow that is scaled by area adds the Jacobian m·ln(ratio).
 * Peaks over a threshold u add ln(f/F) each, and years·ln F(u) once.
 *
 * Densities are per unit of flow.  The likelihood is that of the years with flow: `zero_years` and the
 * distribution's `rate` add the same constant to every family, and it is left out. */
#pragma once

#include "fr-sample.h"

/* A sample made ready for many evaluations under one family.  It may be shared between threads. */
typedef struct FrLikelihood FrLikelihood;

FrLikelihood *fr_likelihood_new (const FrSample *sample, const FrDistType *type);
void fr_likelihood_free (FrLikelihood *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrLikelihood, fr_likelihood_free)

/* The log-likelihood; minus infinity, never NaN, for parameters that are invalid or exclude a flood.
 * `exponent` is m, or NaN for the mean of its prior. */
double fr_likelihood_eval (const FrLikelihood *self, const FrDist *dist, double exponent);

/* The same, for one evaluation. */
double fr_log_likelihood (const FrSample *sample, const FrDist *dist, double exponent);
