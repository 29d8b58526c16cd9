/* A likelihood or a posterior, over coordinates that have no unit and no forbidden region.
 *
 * For a search, a family with a bound is placed by the reduced variates y = -ln(1 - k z) / k of the lowest
 * and the highest flood, and by its shape.  Whatever these are, every flood is inside the support, and the
 * spike that the likelihood may have where the bound meets a flood is infinitely far away.  The limits of a
 * parameter are folds, so that a maximum on one is found like any other.
 *
 * For sampling, it is placed by the z of a pivot, the logarithm of the scale, and a logit of the shape among
 * those that keep every flood inside the support.  In these the posterior is close to normal.
 *
 * Other families are placed by the logarithms of their parameters. */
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
  FrEnd censored;
  double shape_limit; /* 0 for none */
  double rate;
  gboolean has_exponent; /* as the last coordinate */
  guint dimensions;
  double lowest, highest; /* the span of the floods on the family's axis, at the exponent's prior mean */
  guint flood_count;
  FrDist guess; /* by L-moments; its type is NULL if there is none */

  gboolean sampling; /* then the height includes the Jacobian */
  double pivot;      /* as a share of the span */
} FrSurface;

typedef struct
{
  FrDist dist;
  double exponent; /* NaN if nothing is scaled */
} FrSurfacePoint;

/* Borrows `sample` and `prior`.  Fails if the floods are too few or do not vary; it must still be cleared. */
gboolean fr_surface_init (FrSurface *self, const FrSample *sample, const FrDistType *type,
                          const FrPrior *prior, FrEnd censored, GError **error);
gboolean fr_surface_censor (FrSurface *self, FrEnd censored, GError **error);
void fr_surface_clear (FrSurface *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrSurface, fr_surface_clear)

/* Changes to the coordinates for sampling, about this mode. */
void fr_surface_begin_sampling (FrSurface *self, const FrSurfacePoint *mode);

/* The log-density at `x`, with the prior of the exponent, and the point that `x` stands for. */
double fr_surface_eval (const FrSurface *self, const double *x, FrSurfacePoint *point);

/* The same as an FrVectorFunc. */
double fr_surface_height (const double *x, gpointer surface);

/* Coordinates at or near `point`; FALSE if it excludes a flood. */
gboolean fr_surface_locate (const FrSurface *self, const FrSurfacePoint *point, double *x);

/* The highest local maximum.  If there is none, `spike` is the end at which the density rises without limit,
 * if it does, and `summit` is where the search ended. */
gboolean fr_surface_maximise (const FrSurface *self, FrSummit *summit, FrEnd *spike);

/* The same, but a spike is removed by censoring the flood at its end, and `self` is left so. */
gboolean fr_surface_maximise_censoring (FrSurface *self, FrSummit *summit);

/* 1 - k z at the flood nearest to the bound, which is at `end`: 0 when they meet, 1 with no bound. */
double fr_surface_gap (const FrSurface *self, const FrSurfacePoint *point, FrEnd *end);

/* Whether the lower bound is on the lowest flood, as a GPA's maximum puts it. */
gboolean fr_surface_is_on_floor (const FrSurface *self, const double *x);
