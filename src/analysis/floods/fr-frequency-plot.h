/* The parts of a plot of flow on probability paper. */
#pragma once

#include "fr-estimate.h"

/* The probabilities that are shown, falling. */
#define FR_FREQUENCY_POINTS 36
typedef struct
{
  FrPlot *plot;
  const FrStudy *study;
  double aeps[FR_FREQUENCY_POINTS];
} FrFrequencyPlot;

/* Adds a plot that reaches `longest` years, and every observed flood. */
FrFrequencyPlot fr_frequency_plot_add (FrFigure *figure, const FrResult *result, const FrStudy *study,
                                       double longest);

void fr_frequency_plot_add_curve (const FrFrequencyPlot *self, const FrEnsemble *plain, const char *label,
                                  FrLook look);

/* A tinted band, or its two edges if `look` is dashed. */
gboolean fr_frequency_plot_add_band (const FrFrequencyPlot *self, FrEstimate *estimate, const char *label,
                                     FrLook look, FrJob *job, GError **error);

gboolean fr_frequency_plot_add_predictive (const FrFrequencyPlot *self, FrEstimate *estimate,
                                           const char *label, FrLook look, FrJob *job, GError **error);

/* The floods on record, with the low outliers and the scaling by area of `model`. */
void fr_frequency_plot_add_floods (const FrFrequencyPlot *self, const FrModel *model);
