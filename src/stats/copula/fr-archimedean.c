#include "fr-archimedean.h"

#include "fr-quadrature.h"

#define MAX_STEPS 100

static const FrGenerator *
generator (const FrCopula *self)
{
  return self->type->data;
}

static double
log_sum (FrScore u, FrScore v)
{
  return MAX (u.value, v.value) + log1p (exp (-fabs (u.value - v.value)));
}

double
fr_archimedean_log_density (const FrCopula *self, FrScore u, FrScore v)
{
  double log_s = log_sum (u, v), bend, log_slope = generator (self)->slope (self, log_s, &bend);
  return log_slope + log (bend) - log_s - u.log_slope - v.log_slope;
}

FrChance
fr_archimedean_conditional (const FrCopula *self, FrScore u, FrScore v)
{
  double bend, fall = u.log_slope - generator (self)->slope (self, log_sum (u, v), &bend);
  return fr_chance_exp (MAX (fall, 0));
}

FrChance
fr_archimedean_cdf (const FrCopula *self, FrChance u, FrChance v)
{
  return generator (self)->psi (self, log_sum (self->type->score (self, u), self->type->score (self, v)));
}

/* How far ln s must rise from `from` for the slope to fall by `fall`: Newton's method within a bracket. */
static double
find_rise (const FrCopula *self, FrScore from, double fall)
{
  double low = 0, high = HUGE_VAL, rise = MIN (fall, 1);
  for (int step = 0; step < MAX_STEPS; step++)
    {
      double bend, miss = from.log_slope - generator (self)->slope (self, from.value + rise, &bend) - fall;
      double next = rise - miss / bend;
      if (fabs (next - rise) <= 1e-6 * MIN (rise, 1))
        return next;
      *(miss < 0 ? &low : &high) = rise;
      if (isinf (high))
        rise = MIN (next, 2 * rise + 1);
      else
        rise = next > low && next < high ? next : (low + high) / 2;
    }
  return rise;
}

/* By inverting the conditional distribution. */
void
fr_archimedean_draw (const FrCopula *self, FrRandom *random, FrChance *u, FrChance *v)
{
  *u = fr_chance_above (fr_random_uniform (random));
  FrScore score = self->type->score (self, *u);
  double rise = find_rise (self, score, -log (fr_random_uniform (random)));
  *v = generator (self)->psi (self, score.value + fr_log_expm1 (rise));
}

/* K(t) − t, with t = sin² of the angle so that the ends are smooth. */
static double
kendall_gap (double angle, gpointer data)
{
  const FrCopula *self = data;
  double s = sin (angle), c = cos (angle);
  FrScore score = self->type->score (self, (FrChance){ s * s, c * c });
  return exp (score.value + score.log_slope) * 2 * s * c;
}

double
fr_archimedean_tau (const FrCopula *self)
{
  return 1 - 4 * fr_integrate_smooth (kendall_gap, (gpointer) self, 0, G_PI_2);
}
