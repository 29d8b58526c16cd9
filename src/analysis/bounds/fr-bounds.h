/* What a front end needs of the bounds, beside fr_analysis_bounds. */
#pragma once

#include "fr-analysis.h"

/* Counts the member of `row`, in the table "members" of `result`, in the bounds of `project`, or leaves it
 * out. Fails with FR_ERROR_SETTING, and changes nothing, for a member that has no fit, or the last that
 * counts. */
gboolean fr_bounds_switch_member (FrProject *project, const FrResult *result, guint row, gboolean on,
                                  GError **error);
