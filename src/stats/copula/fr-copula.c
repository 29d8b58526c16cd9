#include "fr-copula.h"

#define LEAST_TAIL 1e-30

const FrCopulaType *const fr_copula_types[] = {
  &fr_copula_gaussian,
  &fr_copula_t,
  &fr_copula_clayton,
  &fr_copula_gumbel,
  &fr_copula_frank,
  &fr_copula_joe,
  &fr_copula_bb1,
  &fr_copula_bb6,
  &fr_copula_bb7,
  &fr_copula_bb8,
  NULL,
};

const FrCopulaType *
fr_copula_type_find (const char *id)
{
  const FrCopulaType *const *type = fr_copula_types;
  while (*type && g_strcmp0 ((*type)->id, id) != 0)
    type++;
  return *type;
}

guint
fr_copula_type_count_parameters (const FrCopulaType *type)
{
  return type->parameters[1].symbol ? 2 : 1;
}

/* A flood outside a margin's support has a probability of 0 or 1, where scores are infinite. */
static FrChance
inside (FrChance p)
{
  return (FrChance){ MAX (p.below, LEAST_TAIL), MAX (p.above, LEAST_TAIL) };
}

FrChance
fr_copula_cdf (const FrCopula *self, FrChance u, FrChance v)
{
  if (u.below <= 0 || v.above <= 0)
    return u;
  if (v.below <= 0 || u.above <= 0)
    return v;
  return self->type->cdf (self, inside (u), inside (v));
}

double
fr_copula_both_above (const FrCopula *self, FrChance u, FrChance v)
{
  double both = u.above + v.above - fr_copula_cdf (self, u, v).above;
  return CLAMP (both, 0, MIN (u.above, v.above));
}

FrChance
fr_copula_conditional (const FrCopula *self, FrChance u, FrChance v)
{
  if (v.below <= 0 || v.above <= 0)
    return v;
  const FrCopulaType *type = self->type;
  return type->conditional (self, type->score (self, inside (u)), type->score (self, inside (v)));
}

double
fr_copula_log_density (const FrCopula *self, FrChance u, FrChance v)
{
  const FrCopulaType *type = self->type;
  return type->log_density (self, type->score (self, inside (u)), type->score (self, inside (v)));
}
