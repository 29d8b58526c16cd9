/* The peaks and thresholds that a project's settings ask for.  Its record must not be annual. */
#pragma once

#include "fr-peaks.h"
#include "fr-project.h"

/* The limits of a data set. */
#define FR_FEWEST_PEAKS 10
#define FR_MOST_PEAKS 10000

/* The record's independent peaks, without those of excluded years. */
FrPeaks *fr_thresholds_find_peaks (const FrProject *project);

/* The thresholds as doubles, falling; maybe none.  One that makes no usable data set of its own is dropped
 * with a warning.  `warnings` may be NULL. */
GArray *fr_thresholds_choose (const FrProject *project, const FrPeaks *peaks, FrWarnings *warnings);
