/* The gamma distribution of unit scale, and its standardised form, Pearson III.  GSL's incomplete gamma
 * function loses digits at large shapes, and its inverse fails at skews near 0 and near 9. */
#pragma once

#include "fr-chance.h"

/* ln Γ(x) for x > 0.  Unlike lgamma, it writes no global. */
double fr_log_gamma (double x);

FrChance fr_gamma_chance (double shape, double x);
double fr_gamma_log_density (double shape, double x);
double fr_gamma_quantile (double shape, FrChance p);

/* Mean 0 and standard deviation 1; smooth through skew 0, where it is normal. */
FrChance fr_pearson_chance (double skew, double z);
double fr_pearson_log_density (double skew, double z);
double fr_pearson_quantile (double skew, FrChance p);

/* The chances above `count` values of z, at most FR_BLOCK, each with its own skew, and the densities there.
 * They agree with the functions above to 1e-11, or are NaN. */
void fr_pearson_tails (const double *skews, const double *z, gsize count, double *above, double *densities);
