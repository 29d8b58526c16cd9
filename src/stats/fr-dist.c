#include "fr-dist.h"

#include "fr-quadrature.h"

const char *const fr_parameter_ids[FR_PARAMETERS] = { "location", "scale", "shape" };

const FrDistType *const fr_dist_types[] = {
  &fr_dist_gev,
  &fr_dist_glo,
  &fr_dist_gpa,
  &fr_dist_ln3,
  &fr_dist_pe3,
  &fr_dist_lp3,
  &fr_dist_gumbel,
  &fr_dist_lognormal,
  &fr_dist_gamma,
  &fr_dist_weibull,
  &fr_dist_invgauss,
  &fr_dist_rayleigh,
  &fr_dist_birnbaum_saunders,
  NULL,
};

const FrDistType *
fr_dist_type_find (const char *id)
{
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    if (g_strcmp0 ((*type)->id, id) == 0)
      return *type;
  return NULL;
}

guint
fr_dist_type_count_parameters (const FrDistType *type)
{
  guint count = 0;
  for (int i = 0; i < FR_PARAMETERS; i++)
    count += type->parameter_labels[i] != NULL;
  return count;
}

gboolean
fr_dist_from_lmoments (FrDist *self, const FrDistType *type, const FrLmoments *lmoments)
{
  *self = fr_dist_make (type, 0, 0, 0);
  if (!(lmoments->l2 > 0) || (type->lkurtosis && !(fabs (lmoments->t3) < 1)))
    return FALSE;
  if (type->positive && !type->logarithmic && !(lmoments->l2 < lmoments->l1))
    return FALSE;
  return type->from_lmoments (self, lmoments) && isfinite (self->location + self->scale + self->shape)
         && self->scale > 0;
}

double
fr_dist_aep (const FrDist *self, double flow)
{
  return self->rate * self->type->chance (self, flow).above;
}

FrChance
fr_dist_chance (const FrDist *self, double flow)
{
  FrChance p = self->type->chance (self, flow);
  return (FrChance){ 1 - self->rate + self->rate * p.below, self->rate * p.above };
}

double
fr_dist_log_density (const FrDist *self, double flow)
{
  if (isinf (flow))
    return -HUGE_VAL;
  return self->type->log_density (self, flow) + (self->rate == 1 ? 0 : log (self->rate));
}

double
fr_dist_quantile (const FrDist *self, double aep)
{
  if (aep > self->rate)
    return 0;
  return self->type->quantile (self, fr_chance_above (aep / self->rate));
}

void
fr_columns_fill (FrColumns *self, const FrDist *members, gsize count)
{
  const FrDistType *type = members->type;
  gsize i = 0;

  for (count = MIN (count, FR_BLOCK); i < count && members[i].type == type; i++)
    {
      self->location[i] = members[i].location;
      self->scale[i] = members[i].scale;
      self->shape[i] = members[i].shape;
      self->rate[i] = members[i].rate;
    }
  self->count = i;
  self->without_density = FALSE;
  for (; i % FR_LANES; i++)
    {
      self->location[i] = self->location[i - 1];
      self->scale[i] = self->scale[i - 1];
      self->shape[i] = self->shape[i - 1];
      self->rate[i] = self->rate[i - 1];
    }
}

double
fr_dist_draw (const FrDist *self, FrRandom *random)
{
  if (self->rate < 1 && fr_random_uniform (random) > self->rate)
    return 0;
  if (self->type->draw)
    return self->type->draw (self, random);
  return self->type->quantile (self, fr_chance_above (fr_random_uniform (random)));
}

typedef struct
{
  const FrDist *dist;
  double flow, aep;
} Excess;

/* The excess is the integral of quantile(s) - flow over s below aep; here s = aep·exp(-t). */
static double
excess_integrand (double t, gpointer data)
{
  const Excess *excess = data;
  double s = excess->aep * exp (-t);
  if (s < 1e-300)
    return 0;
  return s * (excess->dist->type->quantile (excess->dist, fr_chance_above (s)) - excess->flow);
}

double
fr_dist_excess (const FrDist *self, double flow)
{
  const FrDistType *type = self->type;
  FrChance p = type->chance (self, flow);
  if (p.above <= 0)
    return 0;

  /* Below all that matters of the support, the excess grows one for one. */
  double inside = flow;
  if (p.below < 1e-15)
    {
      p = fr_chance_below (1e-15);
      inside = type->quantile (self, p);
    }
  double excess = type->excess ? type->excess (self, inside, p) : (double) NAN;
  if (isnan (excess))
    excess = fr_integrate (excess_integrand, &(Excess){ self, inside, p.above }, 0, HUGE_VAL, 1e-9);
  if (isnan (excess) && p.above < 1e-9)
    excess = 0; /* all rounding, at an upper bound */
  return self->rate * (MAX (0, excess) + inside - flow);
}
