/* The yearly chance of passing each level, under the best fit and under every draw of the flood model. */
#pragma once

#include "fr-contours.h"

#define FR_LEAST_CHANCE 1e-12 /* smaller chances are taken as none */

typedef struct
{
  const FrContours *contours;
  double start;      /* the starting level */
  const float *aeps; /* at each of the contours' levels; never rising */
  double resolution; /* the chance that one routed flood stands for, or 0 if they were not counted */
} FrLevelCurve;

/* The level with this chance: infinite if it is above the table, and NaN if too few floods were counted. */
double fr_level_curve_level (const FrLevelCurve *self, double aep);

/* 1 below the starting level, and NaN above the table. */
double fr_level_curve_aep (const FrLevelCurve *self, double level);

/* Reference-counted. */
typedef struct
{
  FrFloodDraws *draws;
  FrContours *contours;
  FrLevelCurve best, predictive;
  guint inner; /* floods routed for each draw; 0 for the quick method */
  float *aeps; /* by draw, then level; then the best fit's and the predictive */
  FrBandMemo bands;
} FrLevelFrequency;

/* If `inner` is positive, routes so many random floods for each draw.  Otherwise integrates over the
 * contours.  Progress runs from share `from` of the job to share `to`.  NULL only if cancelled. */
FrLevelFrequency *fr_level_frequency_new (const FrDam *dam, FrFloodDraws *draws, guint inner, guint64 seed,
                                          FrJob *job, double from, double to, GError **error);
void fr_level_frequency_unref (FrLevelFrequency *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrLevelFrequency, fr_level_frequency_unref)

FrLevelCurve fr_level_frequency_get_draw (const FrLevelFrequency *self, guint index);

/* Each draw's level of this chance, in a new array; NULL if there are no draws, or they do not reach it. */
double *fr_level_frequency_levels (const FrLevelFrequency *self, double aep);

typedef struct
{
  double best, predictive, lower, upper;
} FrLevelEstimate;

/* Of the level with this chance, as fr_level_curve_level gives them. */
FrLevelEstimate fr_level_frequency_level (FrLevelFrequency *self, double aep, double confidence);

/* Of the chance of passing `level` at least once in `years`.  A limit is NaN if too few floods were counted.
 */
FrLevelEstimate fr_level_frequency_chance (const FrLevelFrequency *self, double level, double years,
                                           double confidence);
