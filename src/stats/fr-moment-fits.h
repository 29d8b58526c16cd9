/* Fits by L-moments and by product moments. */
#pragma once

#include "fr-model.h"

/* The gauged flows in rising order, or their logarithms for a logarithmic family, as doubles.  NULL if
 * they are too few, or do not vary. */
GArray *fr_moment_values (const FrSample *sample, const FrDistType *type, GError **error);
