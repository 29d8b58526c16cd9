#pragma once

#include "fr-ensemble.h"

/* At most `size` weighted members with nearly the same upper tail.  The members are ranked by their flood at
 * `aep` and cut into strata, which are finest among the heaviest tails, and each stratum is represented by
 * its middle member.  The result is in falling order of that flood. */
FrEnsemble *fr_ensemble_condense (const FrEnsemble *self, gsize size, double aep);
