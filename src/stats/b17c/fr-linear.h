#pragma once

#include <glib.h>

#define FR_LINEAR_MAX 8

/* Replaces `vector` by x, where matrix·x = vector, for at most FR_LINEAR_MAX unknowns.  `matrix` is by rows,
 * and is overwritten.  FALSE if it is singular.  `determinant` may be NULL. */
gboolean fr_solve_linear (gsize n, double *matrix, double *vector, double *determinant);
