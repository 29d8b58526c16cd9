/* An axis as it is shown: which values it covers, and where they fall on the page.  A value's `level` is what
 * is linear on the page: its logarithm, say, or its reduced variate. */
#pragma once

#include "fr-figure-style.h"
#include "fr-figure.h"

typedef struct
{
  const FrAxis *axis;
  FrAxisKind kind;
  FrPaper paper;
  gboolean vertical;
  double low, high; /* levels, finite and apart */
  double from, to;  /* where they are on the page */
} FrRuler;

/* Infinite beyond what the axis can show, such as zero on a logarithmic one.  Only NaN gives NaN. */
double fr_ruler_get_level (const FrRuler *self, double value);
double fr_ruler_get_value (const FrRuler *self, double level);

/* Finite unless the level is NaN, but perhaps far off the page. */
static inline double
fr_ruler_place_level (const FrRuler *self, double level)
{
  double share = (level - self->low) / (self->high - self->low);
  return self->from + (self->to - self->from) * CLAMP (share, -1e6, 1e6);
}

static inline double
fr_ruler_place (const FrRuler *self, double value)
{
  return fr_ruler_place_level (self, self->kind == FR_AXIS_LOG || self->kind == FR_AXIS_PROBABILITY
                                         ? fr_ruler_get_level (self, value)
                                         : value);
}

/* The value at a place on the page. */
double fr_ruler_read (const FrRuler *self, double place);

/* The values between two places. */
FrRange fr_ruler_read_range (const FrRuler *self, double place, double other);

/* Covers the plot's data, or those within the horizontal ruler `within` if that is not NULL; then moves the
 * ends that the axis fixes, and those that `wanted` does. */
void fr_ruler_fit (FrRuler *self, const FrPlot *plot, const FrRuler *within, FrRange wanted);
