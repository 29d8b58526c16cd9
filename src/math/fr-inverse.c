#include "fr-inverse.h"

#include "fr-root.h"

#include <math.h>

#define REACH 0.95 /* the inverse is singular at ±1, so beyond this each root is found afresh */
#define WIDTH (2 * REACH / FR_INVERSE_PIECES)

typedef struct
{
  const FrInverse *inverse;
  double y;
} Target;

static double
miss (double x, gpointer data)
{
  const Target *target = data;
  return target->inverse->func (x) - target->y;
}

static double
solve (const FrInverse *self, double y)
{
  return fr_root_find (miss, &(Target){ self, y }, self->low, self->high, 1e-15);
}

static void
build_piece (FrInverse *self, int piece)
{
  for (int node = 0; node < FR_INVERSE_TERMS; node++)
    {
      double angle = G_PI * (node + 0.5) / FR_INVERSE_TERMS;
      double x = solve (self, (piece + (1 + cos (angle)) / 2) * WIDTH - REACH);
      for (int k = 0; k < FR_INVERSE_TERMS; k++)
        self->terms[piece][k] += x * cos (k * angle) * (k ? 2 : 1) / FR_INVERSE_TERMS;
    }
}

double
fr_inverse_eval (FrInverse *self, double y)
{
  if (!(fabs (y) < REACH))
    return solve (self, y);

  double position = (y + REACH) * (1 / WIDTH);
  int piece = MIN ((int) position, FR_INVERSE_PIECES - 1);
  if (g_once_init_enter (&self->ready[piece]))
    {
      build_piece (self, piece);
      g_once_init_leave (&self->ready[piece], 1);
    }

  const double *terms = self->terms[piece];
  double t = 2 * (position - piece) - 1, b1 = 0, b2 = 0;
  for (int k = FR_INVERSE_TERMS - 1; k > 0; k--)
    {
      double b0 = terms[k] - b2 + 2 * t * b1;
      b2 = b1;
      b1 = b0;
    }
  return terms[0] - b2 + t * b1;
}
