/* The names of points, lines and spans, each where it hides least.  They never meet each other or leave the
 * frame: one that finds no room is left out, and is still shown under the pointer. */
#pragma once

#include "fr-panel.h"
#include "fr-room.h"

void fr_panel_draw_names (const FrPanel *self, FrSheet *sheet, FrRoom *room);
