/* Curves and outlines on their way into a scene: thinned to what can be seen, and clipped to a frame. */
#pragma once

#include "fr-scene.h"

/* Collects a curve.  Of the spots that follow each other within one narrow column it keeps the first, the
 * highest, the lowest and the last, so that no peak is lost however many there are. */
typedef struct
{
  GArray *spots; /* of FrSpot; a NaN breaks the curve */
  FrArea frame;
  double column;
  FrSpot kept[4];
  gsize order[4], count;
  gboolean broken;
} FrTrace;

void fr_trace_init (FrTrace *self, FrArea frame);
void fr_trace_clear (FrTrace *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrTrace, fr_trace_clear)

/* A NaN breaks the curve. */
void fr_trace_add (FrTrace *self, FrSpot spot);

/* Each adds to the scene what has been collected, and starts afresh.  `edge` may be NULL. */
void fr_trace_stroke (FrTrace *self, FrScene *scene, FrStroke stroke);
void fr_trace_fill (FrTrace *self, FrScene *scene, FrStroke fill, const FrStroke *edge);

/* Cuts a segment to the frame; FALSE if none of it is inside. */
gboolean fr_trace_clip_segment (FrArea frame, FrSpot *from, FrSpot *to);
