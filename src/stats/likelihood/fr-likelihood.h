/* The likelihood of any sample.  An exact flow adds ln f, an interval ln(F(high) - F(low)), and a year that
 * stayed below a threshold ln F(threshold).  A flow that is scaled by area adds the Jacobian m·ln(ratio).
 * Peaks over a threshold u add ln(f/F) each, and years·ln F(u) once.
 *
 * Densities are per unit of flow.  Years without flow add the same constant to every family, and it is left
 * out; but a historical year may have stayed below its threshold by having no flow. */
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

typedef enum
{
  FR_END_NONE,
  FR_END_LOWER,
  FR_END_UPPER,
  FR_END_BOTH = FR_END_LOWER | FR_END_UPPER
} FrEnd;

/* Takes each gauge's smallest flow as "at most this", or its largest as "at least this".  That keeps the
 * likelihood finite when a bound of the distribution closes in on the flow. */
FrLikelihood *fr_likelihood_new_censored (const FrSample *sample, const FrDistType *type, FrEnd end);

/* The flows at the site that the support must reach down to and up to. */
void fr_likelihood_get_span (const FrLikelihood *self, double exponent, double *lowest, double *highest);

/* Whether some gauge's flow at the lower or the upper end occurs more than once. */
gboolean fr_likelihood_is_tied (const FrLikelihood *self, FrEnd end);

/* One flow at the site for each flood that is known by value or by interval, as doubles. */
GArray *fr_likelihood_floods (const FrLikelihood *self, double exponent);
