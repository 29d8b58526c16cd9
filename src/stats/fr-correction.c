#include "fr-correction.h"

static const FrCorrection corrections[] = {
  { &fr_dist_ln3, -0.82, -0.25, 0.809 }, { &fr_dist_gev, -2.27, -0.30, 1.110 },
  { &fr_dist_glo, -2.36, -0.25, 0.994 }, { &fr_dist_pe3, 0.59, -0.24, 0.567 },
  { &fr_dist_lp3, 0.78, -0.26, 0.687 },
};

const FrCorrection *
fr_correction_find (const FrDistType *type)
{
  for (gsize i = 0; i < G_N_ELEMENTS (corrections); i++)
    if (corrections[i].type == type)
      return &corrections[i];
  return NULL;
}

double
fr_correction_factor (const FrDistType *type, double n, double period)
{
  const FrCorrection *c = fr_correction_find (type);
  return c ? 0.01 * exp (c->a0 + c->a1 * sqrt (n) + c->a2 * log (period)) : (double) NAN;
}

gboolean
fr_correction_is_calibrated (double n, double period)
{
  return n >= 30 && n <= 100 && period >= 50 && period <= 1000;
}
