/* Priors on a family's parameters. */
#pragma once

#include "fr-model.h"

/* The logarithm of the density in (location, scale, shape), less a constant; minus infinity where the prior
 * rules the parameters out. */
double fr_prior_log_density (const FrPrior *self, const FrDist *dist);

/* The bound on |shape|; 0 if the family's shape is positive, or absent. */
double fr_prior_shape_limit (const FrPrior *self, const FrDistType *type);

/* The prior of `model` in translated sentences, that of the area exponent included.   */
char *fr_prior_describe (const FrModel *model);

/* Warns of the parts of the prior that do not apply to this family. */
void fr_prior_check (const FrPrior *self, const FrDistType *type, FrWarnings *warnings);
