/* Newton's method for the maximum of a log-density in a few dimensions. */
#pragma once

#include "fr-minimise.h"

#define FR_DIMENSIONS 4 /* at most: three parameters and the exponent of the area */

typedef struct
{
  guint n;
  double x[FR_DIMENSIONS];
  double height;
  double covariance[FR_DIMENSIONS][FR_DIMENSIONS]; /* the inverse of minus the Hessian */
} FrSummit;

/* Replaces the lower triangle of a symmetric matrix by its Cholesky factor.  FALSE unless it is positive
 * definite. */
gboolean fr_cholesky (double matrix[FR_DIMENSIONS][FR_DIMENSIONS], guint n);

/* Climbs from summit->x, where `func` changes on a scale of about 1, and leaves the highest point that it
 * reached.  TRUE only at a true local maximum: no slope, and curved down in every direction. */
gboolean fr_newton_climb (FrVectorFunc func, gpointer data, FrSummit *summit);
