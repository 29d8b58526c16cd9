/* A likelihood or a posterior, over coordinates that have no unit and no forbidden region.
 *
 * A family with a bound is placed by the reduced variates y = -ln(1 - k z) / k of the lowest and the highest
 * flood, and by its shape.  Whatever these are, every flood is inside the support, and the spike that the
 * likelihood may have where the bound meets a flood is infinitely far away.  Other families are placed by
 * the logarithms of their parameters. */
#pragma once

#include "fr-family.h"
#include "fr-likelihood.h"
#include "fr-model.h"
#include "fr-newton.h"

typedef struct
{
  const FrSample *sample;
  const FrDistType *type;
  const FrFamily *family;
  FrLikelihood *likelihood;
  const FrPrior *prior; /* NULL for the likelihood alone */
  double shape_limit;   /* 0 for none */
  double rate;
  gboolean has_exponent; /* as the last coordinate */
  guint dimensions;
  double lowest, highest; /* the span of the floods on the family's axis, at the exponent's prior mean */
  guint flood_count;
  FrDist guess; /* by L-moments; its type is NULL if there is none */

  /* For a search, the limits of a parameter are folds, so that a maximum on one is found like any other.
   * For sampling they are infinitely far away, and the height includes the Jacobian. */
  gboolean sampling;
} FrSurface;

typedef struct
{
  FrDist dist;
  double exponent; /* NaN if nothing is scaled */
} FrPoint;

/* Borrows `sample` and `prior`.  Fails if the floods are too few or do not vary; it must still be cleared. */
gboolean fr_surface_init (FrSurface *self, const FrSample *sample, const FrDistType *type,
                          const FrPrior *prior, FrEnd censored, GError **error);
void fr_surface_clear (FrSurface *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrSurface, fr_surface_clear)

/* The log-density at `x`, with the prior of the exponent, and the point that `x` stands for. */
double fr_surface_eval (const FrSurface *self, const double *x, FrPoint *point);

/* The same as an FrVectorFunc. */
double fr_surface_height (const double *x, gpointer surface);

/* Coordinates at or near `point`; FALSE if it excludes a flood. */
gboolean fr_surface_locate (const FrSurface *self, const FrPoint *point, double *x);

/* The highest local maximum.  If there is none, `spike` is the end at which the density rises without limit,
 * if it does, and `summit` is where the search ended. */
gboolean fr_surface_maximise (const FrSurface *self, FrSummit *summit, FrEnd *spike);

/* Whether the lower bound is on the lowest flood, as a GPA's maximum puts it. */
gboolean fr_surface_is_on_floor (const FrSurface *self, const double *x);
