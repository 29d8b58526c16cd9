/* How far sampling alone may move a record's point on the L-moment diagram. */
#pragma once

#include "fr-dist.h"

typedef struct
{
  double t3, t4;                    /* its centre */
  double sd_t3, sd_t4, correlation; /* NaN if they cannot be simulated */
  double radius;                    /* in standard deviations */
} FrEllipse;

/* From simulated records of `n` values of the member of `parent` that has `lmoments`.  The ratios are taken
 * as bivariate normal. */
FrEllipse fr_ellipse_simulate (const FrLmoments *lmoments, gsize n, const FrDistType *parent,
                               double confidence, guint64 seed);

/* The point of the outline at `turn`, from 0 to 1. */
void fr_ellipse_point (const FrEllipse *self, double turn, double *t3, double *t4);

/* Whether the curve of a three-parameter family passes through it. */
gboolean fr_ellipse_meets (const FrEllipse *self, const FrDistType *type);
