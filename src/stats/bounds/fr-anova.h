/* The subsampled analysis of variance of Qi et al. (2016), eqs 21 to 31. */
#pragma once

#include <glib.h>

typedef enum
{
  FR_SOURCE_DATA,
  FR_SOURCE_DISTRIBUTION,
  FR_SOURCE_PARAMETERS,
  FR_SOURCE_INTERACTION,
  FR_SOURCES
} FrSpreadSource;

typedef struct
{
  double of[FR_SOURCES]; /* they sum to one, or are all NaN if the costs do not differ */
} FrShares;

/* `costs` holds, for each data set and within it for each family, the cost without parameter uncertainty and
 * then with it.  The shares are means over all pairs of data sets whose costs differ. */
FrShares fr_anova (const double *costs, guint data_sets, guint families);
