/* The parts of a plot of flow on probability paper. */
#pragma once

#include "fr-estimate.h"

/* The probabilities that are shown, falling. */
#define FR_PAPER_POINTS 36
typedef struct
{
  FrPlot *plot;
  const FrStudy *study;
  double aeps[FR_PAPER_POINTS];
} FrPaper;

/* Adds a plot that reaches `longest` years, and every observed flood. */
FrPaper fr_paper_add (FrFigure *figure, const FrResult *result, const FrStudy *study, double longest);

void fr_paper_add_curve (const FrPaper *self, const FrEnsemble *plain, const char *label, FrLook look);

/* A tinted band, or its two edges if `look` is dashed. */
gboolean fr_paper_add_band (const FrPaper *self, FrEstimate *estimate, const char *label, FrLook look,
                            FrJob *job, GError **error);

gboolean fr_paper_add_predictive (const FrPaper *self, FrEstimate *estimate, const char *label, FrLook look,
                                  FrJob *job, GError **error);

/* The floods on record, with the low outliers and the scaling by area of `model`. */
void fr_paper_add_floods (const FrPaper *self, const FrModel *model);
