#pragma once

#include "fr-record.h"

#define FR_COMPLETE_YEAR 0.9

/* One FrPeak for each year of any record, in order.
 *
 * A year of a series, or of peaks over a threshold, that is less than FR_COMPLETE_YEAR covered is flagged
 * FR_PEAK_INCOMPLETE.  A watched year with no peak gets the threshold, flagged FR_PEAK_LESS_THAN.  Where an
 * annual record repeats a year the largest flow stands, with a warning.  `water_year` does not rename the
 * years of an annual record. */
GArray *fr_annual_maxima (const FrRecord *record, FrWaterYear water_year, FrWarnings *warnings);
