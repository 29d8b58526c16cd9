/* Choosing the distribution of the peaks or of the volumes by BIC. */
#pragma once

#include "fr-joint-fit.h"

/* Ranks every family on `sample` into `self`, and fits the one that the setting `key` names, or the best. */
FrModel *fr_margin_choose (FrMargin *self, const FrProject *project, const char *key, const FrSample *sample,
                           FrWarnings *warnings, FrJob *job, GError **error);

/* The posterior of the peaks.  If `gauged_only`, without history, other gauges and priors. */
FrModel *fr_margin_infer (const FrMargin *self, const FrProject *project, const FrDistType *type,
                          const FrSample *sample, gboolean gauged_only, FrWarnings *warnings, FrJob *job,
                          GError **error);
