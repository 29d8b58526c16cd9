/* A change passes through several workers before its figure is ready.  A frame painted between two of them
 * would show half of the change and delay the rest, so frames wait for work that proves quick.  Events and
 * finished work are handled meanwhile. */
#pragma once

#include <glib.h>

/* Holds frames back while `is_busy` says so, for a moment at most.  Once a hold has ended, no other begins
 * until a frame has had its turn. */
void fr_frame_hold (gboolean (*is_busy) (void));
