#include "fr-chebyshev.h"

#include <math.h>

double
fr_chebyshev_fit (FrChebyshev *self, FrFunc func, gpointer data, double low, double high)
{
  *self = (FrChebyshev){ (low + high) / 2, 2 / (high - low) };
  for (int node = 0; node < FR_CHEBYSHEV_TERMS; node++)
    {
      double t = cos (G_PI * (node + 0.5) / FR_CHEBYSHEV_TERMS), before = t, here = 1;
      double value = func (self->middle + t / self->per_half_width, data);
      for (int k = 0; k < FR_CHEBYSHEV_TERMS; k++)
        {
          double next = 2 * t * here - before;
          self->terms[k] += value * here * (k ? 2 : 1) / FR_CHEBYSHEV_TERMS;
          before = here;
          here = next;
        }
    }
  return fabs (self->terms[FR_CHEBYSHEV_TERMS - 1]) + fabs (self->terms[FR_CHEBYSHEV_TERMS - 2]);
}
