/* Derivatives are central differences, so that one method serves every family, sample and prior. */
#include "fr-newton.h"

#include <math.h>
#include <string.h>

#define MAX_STEPS 80
#define MAX_HALVINGS 14
#define MAX_STRIDE 1.5
#define PROBE 2e-3     /* of a difference, in standard deviations */
#define CONVERGED 1e-9 /* twice the rise that is still expected */
#define ROUNDED 1e-6   /* the same, where rounding stops the climb */

typedef double Matrix[FR_DIMENSIONS][FR_DIMENSIONS];

typedef struct
{
  FrVectorFunc func;
  gpointer data;
  FrSummit *at;
  double probe[FR_DIMENSIONS], slope[FR_DIMENSIONS];
  Matrix curvature; /* minus the Hessian, in the lower triangle */
} Climb;

gboolean
fr_cholesky (Matrix matrix, guint n)
{
  for (guint i = 0; i < n; i++)
    for (guint j = 0; j <= i; j++)
      {
        double rest = matrix[i][j];
        for (guint k = 0; k < j; k++)
          rest -= matrix[i][k] * matrix[j][k];
        if (i == j && !(rest > 0 && isfinite (rest)))
          return FALSE;
        matrix[i][j] = i == j ? sqrt (rest) : rest / matrix[j][j];
      }
  return TRUE;
}

static void
solve (Matrix factor, guint n, double *x)
{
  for (guint i = 0; i < n; i++)
    {
      for (guint j = 0; j < i; j++)
        x[i] -= factor[i][j] * x[j];
      x[i] /= factor[i][i];
    }
  for (guint i = n; i-- > 0;)
    {
      for (guint j = i + 1; j < n; j++)
        x[i] -= factor[j][i] * x[j];
      x[i] /= factor[i][i];
    }
}

/* The rise from one probe along axis i, and along j too if it is another. */
static double
rise (const Climb *self, guint i, guint j, double sign)
{
  double x[FR_DIMENSIONS];
  memcpy (x, self->at->x, sizeof x);
  x[i] = self->at->x[i] + sign * self->probe[i];
  x[j] = self->at->x[j] + sign * self->probe[j];
  return self->func (x, self->data) - self->at->height;
}

static gboolean
differentiate (Climb *self)
{
  double bends[FR_DIMENSIONS];

  for (guint i = 0; i < self->at->n; i++)
    {
      double up = rise (self, i, i, 1), down = rise (self, i, i, -1);
      bends[i] = up + down;
      self->slope[i] = (up - down) / (2 * self->probe[i]);
      for (guint j = 0; j <= i; j++)
        {
          double bend =
              j == i ? bends[i] : (rise (self, i, j, 1) + rise (self, i, j, -1) - bends[i] - bends[j]) / 2;
          if (!isfinite (bend))
            return FALSE;
          self->curvature[i][j] = -bend / (self->probe[i] * self->probe[j]);
        }
    }
  for (guint i = 0; i < self->at->n; i++)
    self->probe[i] = PROBE / sqrt (MAX (fabs (self->curvature[i][i]), 1));
  return TRUE;
}

/* Factors the curvature, after adding to its diagonal if need be (Marquardt).  TRUE if there was no need. */
static gboolean
factorise (const Climb *self, Matrix factor)
{
  for (int attempt = 0; attempt < 60; attempt++)
    {
      memcpy (factor, self->curvature, sizeof (Matrix));
      for (guint i = 0; attempt && i < self->at->n; i++)
        factor[i][i] += ldexp (1e-3, attempt) * (fabs (factor[i][i]) + 1);
      if (fr_cholesky (factor, self->at->n))
        return attempt == 0;
    }
  return FALSE;
}

/* Moves along `step`, or a part of it, to a higher point. */
static gboolean
advance (Climb *self, const double *step, int halvings)
{
  double longest = 0, x[FR_DIMENSIONS] = { 0 };

  for (guint i = 0; i < self->at->n; i++)
    longest = MAX (longest, fabs (step[i]));
  for (int halved = 0; halved <= halvings; halved++)
    {
      for (guint i = 0; i < self->at->n; i++)
        x[i] = self->at->x[i] + ldexp (step[i], -halved) * MIN (1, MAX_STRIDE / longest);
      double height = self->func (x, self->data);
      if (height > self->at->height - (halvings ? 0 : CONVERGED))
        {
          memcpy (self->at->x, x, sizeof x);
          self->at->height = height;
          return TRUE;
        }
    }
  return FALSE;
}

static void
invert (Matrix factor, FrSummit *summit)
{
  memset (summit->covariance, 0, sizeof summit->covariance);
  for (guint i = 0; i < summit->n; i++)
    {
      summit->covariance[i][i] = 1;
      solve (factor, summit->n, summit->covariance[i]);
    }
}

gboolean
fr_newton_climb (FrVectorFunc func, gpointer data, FrSummit *summit)
{
  Climb self = { func, data, summit, { 1e-4, 1e-4, 1e-4, 1e-4 } };

  summit->height = func (summit->x, data);
  for (int count = 0; count < MAX_STEPS && isfinite (summit->height) && differentiate (&self); count++)
    {
      Matrix factor;
      double step[FR_DIMENSIONS], gain = 0;
      gboolean concave = factorise (&self, factor);

      memcpy (step, self.slope, sizeof step);
      solve (factor, summit->n, step);
      for (guint i = 0; i < summit->n; i++)
        gain += step[i] * self.slope[i];
      if (concave && gain < CONVERGED)
        advance (&self, step, 0);
      else if (advance (&self, step, MAX_HALVINGS))
        continue;
      if (!concave || !(gain < ROUNDED))
        return FALSE;
      invert (factor, summit);
      return TRUE;
    }
  return FALSE;
}
