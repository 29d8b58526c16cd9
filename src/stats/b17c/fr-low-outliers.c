#include "fr-low-outliers.h"

double
fr_low_outlier_threshold (const FrSample *sample G_GNUC_UNUSED)
{
  return NAN; /* PLACEHOLDER */
}
