/* The least, the median and the greatest of several exceedance curves, flow by flow: the imprecise
 * probability of Qi et al. (2016). */
#pragma once

#include "fr-predictive.h"

typedef struct
{
  double lower, median, upper;
} FrBounds;

typedef struct FrEnvelope FrEnvelope;

/* Of at least one curve.  The curves must outlive it. */
FrEnvelope *fr_envelope_new (const FrPredictive *const *curves, guint count);
void fr_envelope_free (FrEnvelope *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrEnvelope, fr_envelope_free)

/* NULL past the last. */
const FrPredictive *fr_envelope_get_curve (const FrEnvelope *self, guint index);

FrBounds fr_envelope_aep (const FrEnvelope *self, double flow);

/* The integrals of the three curves from `flow` up.  Where curves cross, the bounds are wider than the
 * curves' own least and greatest excess. */
FrBounds fr_envelope_excess (const FrEnvelope *self, double flow);

/* Where each of the three curves falls to `aep`. */
FrBounds fr_envelope_flood (const FrEnvelope *self, double aep);
