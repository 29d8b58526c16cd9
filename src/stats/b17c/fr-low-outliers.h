/* The multiple Grubbs–Beck test for potentially influential low floods (Cohn et al., 2013). */
#pragma once

#include "fr-sample.h"

/* The smallest gauged flow that the test keeps, or 0 if it finds no low outlier. */
double fr_low_outlier_threshold (const FrSample *sample);
