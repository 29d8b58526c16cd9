/* The posterior, which fr_uncertainty_bayes draws. */
#pragma once

#include "fr-likelihood.h"
#include "fr-model.h"

/* Adds to the warnings of a model just drawn, whose mode was found with the floods at that end censored. */
void fr_posterior_diagnose (FrModel *model, FrEnd censored);

/* How the posterior of `model` was sampled and how far the sample can be trusted, in translated sentences. */
char *fr_posterior_describe (const FrModel *model);
