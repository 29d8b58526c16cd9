/* The return periods that an analysis lists, and the one that its finding speaks of. */
#pragma once

#include "fr-project.h"

/* Where an analysis keeps them. */
typedef struct
{
  const char *listed, *chosen; /* keys of settings */
  double usual;                /* is chosen if none is, and it is listed; otherwise the first is */
} FrPeriodKeys;

double fr_periods_choose (const FrProject *project, const FrPeriodKeys *keys);

/* The listed periods as doubles, with the chosen one among them. */
GArray *fr_periods_list (const FrProject *project, const FrPeriodKeys *keys);

/* The row of a list of periods that is nearest to 100 years, for an analysis with no design period. */
guint fr_periods_find_headline (const FrValue *periods);
