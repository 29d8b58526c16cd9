/* The floods that just reach each of many levels.  For one shape they form a curve on the plane of peak and
 * volume, which depends on the reservoir alone, so it is routed once and serves every model of the floods. */
#pragma once

#include "fr-flood-model.h"

#define FR_CONTOUR_NODES 513

/* What turns a flood into a level. */
typedef struct
{
  const FrReservoir *reservoir;
  const GPtrArray *shapes; /* of FrFloodShape, whose frequencies sum to one */
  double base;             /* m³/s */
} FrDam;

typedef struct
{
  guint count;
  double *levels; /* rising, from just above the starting level to the top of the table */
  guint shapes;
  double *frequencies;
  double base;
  FrFlood *floods; /* by shape, level and node, from long low floods to short high ones */
} FrContours;

/* The levels, and the reach of the curves, suit the floods of `draws`.  NULL only if cancelled. */
FrContours *fr_contours_new (const FrDam *dam, const FrFloodDraws *draws, FrJob *job, GError **error);
void fr_contours_free (FrContours *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrContours, fr_contours_free)

static inline const FrFlood *
fr_contours_get (const FrContours *self, guint shape, guint level)
{
  return self->floods + ((gsize) shape * self->count + level) * FR_CONTOUR_NODES;
}

/* The place of the last level that is not above `level`, short of the top. */
guint fr_contours_find (const FrContours *self, double level);

/* A node of the curve of any level within their range. */
FrFlood fr_contours_interpolate (const FrContours *self, guint shape, double level, guint node);

/* The chance that a year's flood, if it has one, passes the level at `index`.  Pieces of the curve are
 * halved until the doubt in each is below `tolerance` times the chance. */
double fr_contours_chance (const FrContours *self, guint index, const FrFloodModel *model, double tolerance);

/* One of the floods that just reach `level`, as likely as `model` makes it.  FALSE if the model has none. */
gboolean fr_contours_draw (const FrContours *self, double level, const FrFloodModel *model, FrRandom *random,
                           FrFlood *flood);
