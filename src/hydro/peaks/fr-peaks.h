/* Independent peaks.  They are taken largest first, so those over any threshold are the head of one list. */
#pragma once

#include "fr-record.h"

/* Between two peaks of a series the flow must fall below this share of the smaller. */
#define FR_PEAKS_TROUGH 0.75

typedef struct
{
  gsize count;
  double *flows; /* positive and falling; of equal ones the earlier comes first */
  gint64 *times;
  double floor; /* the list is complete above this flow: 0, or the threshold of a record of peaks */
  double years; /* of record, without its gaps */
} FrPeaks;

/* The peaks of a series, or of a record of peaks, that lie at least `separation` days from every larger
 * one.  In a series a trough, or a gap of a month, must part them too.  A separation of 0 takes every day of
 * a series, and every peak of a record of peaks.  `left_out` holds FrPeriod that do not overlap, and may be
 * NULL: neither their peaks nor their time counts. */
FrPeaks *fr_peaks_find (const FrRecord *record, double separation, const GArray *left_out);

void fr_peaks_free (FrPeaks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrPeaks, fr_peaks_free)

/* How many exceed `threshold`. */
gsize fr_peaks_count_over (const FrPeaks *self, double threshold);

/* The flow, midway between two different peaks, that comes nearest to being exceeded `rate` times a year.
 * NaN if the river has too few peaks. */
double fr_peaks_threshold_for_rate (const FrPeaks *self, double rate);
