/* A hydrograph above base flow, scaled so that it starts at time 0 and peaks at 1 at time 1. */
#pragma once

#include <glib.h>

typedef struct
{
  guint points;
  double *times, *flows; /* it is straight between these */
  double area;
  double frequency; /* the share of floods that have this shape; 1 at first */

  /* For routing: equal steps, fine enough for the flood's width, one of which ends at the peak. */
  guint steps;
  double step;
  double *means; /* the exact mean flow of each */
  double *ahead; /* the greatest of the means from each on */
} FrFloodShape;

/* From any hydrograph, in any units, whose greatest flow is positive and not its first. */
FrFloodShape *fr_flood_shape_new (const double *times, const double *flows, guint n);
void fr_flood_shape_free (FrFloodShape *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrFloodShape, fr_flood_shape_free)

/* Shapes on a common grid of times, to be compared and averaged. */
typedef struct
{
  guint count, points;
  double *times;
  double *flows; /* by shape, then time */
} FrShapeSet;

/* `shapes` holds FrFloodShape. */
FrShapeSet *fr_shape_set_new (const GPtrArray *shapes);
void fr_shape_set_free (FrShapeSet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrShapeSet, fr_shape_set_free)

/* The mean shape, with its frequency, of each of `groups` Ward clusters, the commonest first.  If `members`
 * is not NULL it gets each shape's group. */
GPtrArray *fr_shape_set_cluster (const FrShapeSet *self, guint groups, guint *members);
