/* Where a frame is still free: a coarse map of its ink, and the areas that text has taken. */
#pragma once

#include "fr-scene.h"

typedef struct FrRoom FrRoom;

/* Maps the scene's shapes from `first` up to its present end, once it is first asked. */
FrRoom *fr_room_new (const FrScene *scene, guint first, FrArea frame);
void fr_room_free (FrRoom *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrRoom, fr_room_free)

#define FR_ROOM_TINT 0.02 /* the cost of a square point of a filled area; that of a marker is 1 */

/* How much `area` would hide: 0 for nothing, and infinity if it leaves the frame or meets what is taken. */
double fr_room_get_cost (FrRoom *self, FrArea area);
void fr_room_take (FrRoom *self, FrArea area);

/* Whether a leader would keep clear of all that is taken; and taking its way, so that no later text lies on
 * it. */
gboolean fr_room_lets_pass (const FrRoom *self, FrSpot from, FrSpot to);
void fr_room_take_way (FrRoom *self, FrSpot from, FrSpot to);
