/* Gathers all that a project knows of the river's annual floods into one sample. */
#pragma once

#include "fr-project.h"
#include "fr-sample.h"

/* The record's annual maxima, as FrPeak.  Excluded years are flagged FR_PEAK_EXCLUDED, and incomplete years
 * that the user keeps lose FR_PEAK_INCOMPLETE. */
GArray *fr_evidence_list_years (const FrProject *project, FrWarnings *warnings);

/* Flags of years that no fit uses. */
#define FR_PEAK_UNUSED (FR_PEAK_EXCLUDED | FR_PEAK_INCOMPLETE | FR_PEAK_REJECTED | FR_PEAK_DAM_FAILURE)

/* Those years with the historical floods, perception periods and other gauges, in order of year. */
FrSample *fr_evidence_gather (const FrProject *project, const GArray *years, FrWarnings *warnings,
                              GError **error);
