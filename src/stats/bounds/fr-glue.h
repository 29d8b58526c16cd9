/* Generalised likelihood uncertainty estimation, as Qi et al. (2016) use it: Latin-hypercube draws from a box
 * around the maximum-likelihood fit, weighted by likelihood and prior. */
#pragma once

#include "fr-model.h"

/* The half-width of the box, in standard errors. */
#define FR_GLUE_REACH 4

/* For a recipe whose method is maximum likelihood. */
extern const FrUncertainty fr_uncertainty_glue;
