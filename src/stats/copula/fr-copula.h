/* Copulas of two variables, with the parameters of Joe (2014).  All are symmetric in their arguments, and
 * keep their digits in the upper tail. */
#pragma once

#include "fr-chance.h"
#include "fr-random.h"

typedef struct FrCopulaType FrCopulaType;

#define FR_COPULA_PARAMETERS 2

typedef struct
{
  const FrCopulaType *type;
  double parameters[FR_COPULA_PARAMETERS];
} FrCopula;

/* One margin's probability, on the scale that a family computes with. */
typedef struct
{
  double value;
  double log_slope; /* of the probability against that scale */
} FrScore;

typedef struct
{
  double lower, upper;
} FrTails;

typedef struct
{
  const char *symbol; /* NULL if there is no such parameter */
  double min, max;
  gboolean correlation;
} FrCopulaParameter;

struct FrCopulaType
{
  const char *id;
  const char *label; /* translatable */
  FrCopulaParameter parameters[FR_COPULA_PARAMETERS];
  gboolean slow_scores; /* they are costly, and a smooth function of 1 / (second parameter) alone */

  FrScore (*score) (const FrCopula *self, FrChance u);
  double (*log_density) (const FrCopula *self, FrScore u, FrScore v);
  FrChance (*conditional) (const FrCopula *self, FrScore u, FrScore v);
  FrChance (*cdf) (const FrCopula *self, FrChance u, FrChance v);
  void (*draw) (const FrCopula *self, FrRandom *random, FrChance *u, FrChance *v);
  double (*tau) (const FrCopula *self);
  FrTails (*tails) (const FrCopula *self);
  gconstpointer data;
};

extern const FrCopulaType fr_copula_gaussian, fr_copula_t, fr_copula_clayton, fr_copula_gumbel,
    fr_copula_frank, fr_copula_joe, fr_copula_bb1, fr_copula_bb6, fr_copula_bb7, fr_copula_bb8;

extern const FrCopulaType *const fr_copula_types[]; /* ends with NULL */

const FrCopulaType *fr_copula_type_find (const char *id);
guint fr_copula_type_count_parameters (const FrCopulaType *type);

/* C(u, v), and the chance that either variable is exceeded. */
FrChance fr_copula_cdf (const FrCopula *self, FrChance u, FrChance v);

/* The chance that both are exceeded. */
double fr_copula_both_above (const FrCopula *self, FrChance u, FrChance v);

/* The chances that the second variable is below and above `v`, when the first is at `u`. */
FrChance fr_copula_conditional (const FrCopula *self, FrChance u, FrChance v);

double fr_copula_log_density (const FrCopula *self, FrChance u, FrChance v);
