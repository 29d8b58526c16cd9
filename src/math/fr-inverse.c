#include "fr-inverse.h"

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
solve (double y, gpointer data)
{
  const FrInverse *self = data;
  return fr_root_find (miss, &(Target){ self, y }, self->low, self->high, 1e-15);
}

double
fr_inverse_eval (FrInverse *self, double y)
{
  if (!(fabs (y) < REACH))
    return solve (y, self);

  int piece = MIN ((int) ((y + REACH) * (1 / WIDTH)), FR_INVERSE_PIECES - 1);
  if (g_once_init_enter (&self->ready[piece]))
    {
      fr_chebyshev_fit (&self->pieces[piece], solve, self, piece * WIDTH - REACH,
                        (piece + 1) * WIDTH - REACH);
      g_once_init_leave (&self->ready[piece], 1);
    }
  return fr_chebyshev_eval (&self->pieces[piece], y);
}
