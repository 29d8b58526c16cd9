/* The posterior, which fr_uncertainty_bayes draws. */
#pragma once

#include "fr-model.h"

/* How the posterior of `model` was sampled and how far the sample can be trusted, in translated sentences. */
char *fr_posterior_describe (const FrModel *model);
