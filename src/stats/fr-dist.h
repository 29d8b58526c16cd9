/* Distributions of the annual maximum.  Parameters follow Hosking and Wallis (1997), so a negative shape
 * is a heavy upper tail; Coles (2001) has the other sign. */
#pragma once

#include "fr-chance.h"
#include "fr-lanes.h"
#include "fr-lmoments.h"
#include "fr-random.h"

typedef struct FrDistType FrDistType;

enum
{
  FR_LOCATION,
  FR_SCALE,
  FR_SHAPE,
  FR_PARAMETERS
};

extern const char *const fr_parameter_ids[FR_PARAMETERS];

typedef struct
{
  const FrDistType *type;
  union
  {
    struct
    {
      double location, scale, shape; /* 0 where the family has no such parameter */
    };
    double parameters[FR_PARAMETERS];
  };
  /* Multiplies the family's exceedance probability.  It is 1, or the share of years with a positive flow,
   * or the yearly number of peaks if the family describes peaks. */
  double rate;
} FrDist;

/* Members of one family, column by column.  The last is repeated up to a multiple of FR_LANES. */
typedef struct
{
  gsize count;
  double location[FR_BLOCK], scale[FR_BLOCK], shape[FR_BLOCK], rate[FR_BLOCK];
  double above[FR_BLOCK], density[FR_BLOCK]; /* results, at one flow */
  gboolean without_density;                  /* it is not needed, and may be left wrong */
} FrColumns;

/* A family.  Its functions know nothing of `rate`. */
struct FrDistType
{
  const char *id;
  const char *symbol;                          /* short name, translatable */
  const char *label;                           /* full name, translatable */
  const char *parameter_labels[FR_PARAMETERS]; /* translatable; NULL where there is no such parameter */
  const char *convention;                      /* what the parameters mean, as a translatable sentence */
  gboolean positive;                           /* lives on positive flows */
  gboolean logarithmic;                        /* fitted to base-10 logarithms */
  double shape_limit; /* of the default prior; 0 if the shape is positive, or absent */

  FrChance (*chance) (const FrDist *self, double flow);
  double (*log_density) (const FrDist *self, double flow);
  double (*quantile) (const FrDist *self, FrChance p);

  /* The expected excess over a flow inside the support, which is exceeded with chance `p`.  Where it is
   * NULL, or returns NaN because its terms cancel, the excess is found by quadrature. */
  double (*excess) (const FrDist *self, double flow, FrChance p);

  /* A faster way to a random flow than the quantile; may be NULL. */
  double (*draw) (const FrDist *self, FrRandom *random);

  /* Faster ways through many members; either may be NULL.  `tails` sets the block's results at a finite
   * flow, or NaN where it cannot. */
  void (*tails) (FrColumns *block, double flow);
  void (*quantiles) (const FrDist *members, gsize count, FrChance p, double *flows);

  /* Sets the parameters, or returns FALSE if no member of the family has these L-moments. */
  gboolean (*from_lmoments) (FrDist *self, const FrLmoments *lmoments);

  /* The family's curve on the L-moment diagram; NULL with fewer than three parameters. */
  double (*lkurtosis) (double t3);
};

extern const FrDistType fr_dist_gev, fr_dist_glo, fr_dist_gpa, fr_dist_ln3, fr_dist_pe3, fr_dist_lp3,
    fr_dist_gumbel, fr_dist_lognormal, fr_dist_gamma, fr_dist_weibull, fr_dist_invgauss, fr_dist_rayleigh,
    fr_dist_birnbaum_saunders;

extern const FrDistType *const fr_dist_types[]; /* ends with NULL */

const FrDistType *fr_dist_type_find (const char *id);
guint fr_dist_type_count_parameters (const FrDistType *type);

static inline FrDist
fr_dist_make (const FrDistType *type, double location, double scale, double shape)
{
  return (FrDist){ .type = type, .parameters = { location, scale, shape }, .rate = 1 };
}

/* FALSE if no member of the family has these L-moments: of the logarithms, for a logarithmic family. */
gboolean fr_dist_from_lmoments (FrDist *self, const FrDistType *type, const FrLmoments *lmoments);

/* The annual exceedance probability. */
double fr_dist_aep (const FrDist *self, double flow);
FrChance fr_dist_chance (const FrDist *self, double flow);

/* Per unit of flow; minus infinity outside the support. */
double fr_dist_log_density (const FrDist *self, double flow);

/* The ends of the support are the quantiles at 1 and at 0. */
double fr_dist_quantile (const FrDist *self, double aep);

/* The integral of the exceedance probability from `flow` up; infinite if there is no mean. */
double fr_dist_excess (const FrDist *self, double flow);

/* Copies the first of `count` members, and those of its family that follow it, as many as fit. */
void fr_columns_fill (FrColumns *self, const FrDist *members, gsize count);

double fr_dist_draw (const FrDist *self, FrRandom *random);
