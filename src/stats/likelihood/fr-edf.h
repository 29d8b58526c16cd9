/* Tests of fit on the empirical distribution function, with p-values from a parametric bootstrap. */
#pragma once

#include "fr-model.h"

typedef enum
{
  FR_EDF_KS,  /* Kolmogorov–Smirnov D */
  FR_EDF_AD,  /* Anderson–Darling A² */
  FR_EDF_CVM, /* Cramér–von Mises W² */
  FR_EDF_TESTS
} FrEdfKind;

typedef struct
{
  double statistic[FR_EDF_TESTS];
  double p[FR_EDF_TESTS]; /* NaN if too few simulated records could be refitted */
  guint n;                /* flows tested */
  guint refits;           /* behind the p-values */
} FrEdfTest;

/* The statistics alone, on the exact gauged flows of a prepared sample.  A flow that could only be recorded
 * between two thresholds is tested on the distribution between them, and a peak of a Poisson process on
 * ln F(x) / ln F(u).  A² is infinite if the fit excludes a flood, and all are NaN with no flows. */
FrEdfTest fr_edf_statistics (const FrSample *sample, const FrFit *fit);

/* Tests model->fit against up to `refits` simulated records, each refitted by the model's estimator.  If
 * `level` is positive, it stops once the Anderson–Darling p-value is clearly above or below that level.  The
 * result depends on the recipe's seed, and not on the number of threads.  FALSE only if cancelled. */
gboolean fr_edf_test (const FrModel *model, guint refits, double level, FrEdfTest *test, FrJob *job,
                      GError **error);
