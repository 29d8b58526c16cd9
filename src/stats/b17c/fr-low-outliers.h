/* The multiple Grubbs–Beck test for potentially influential low floods (Cohn et al., 2013). */
#pragma once

#include "fr-sample.h"

/* The smallest gauged flow that the test keeps, or 0 if it finds no low outlier.  Zeros are always low
 * outliers. */
double fr_low_outlier_threshold (const FrSample *sample);

/* The chance that the `rank`-th smallest of `n` normal values lies `statistic` standard deviations of the
 * larger ones from their mean, or further below it. */
double fr_grubbs_beck_p (guint n, guint rank, double statistic);
