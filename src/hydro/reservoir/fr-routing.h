/* Level-pool routing by the modified Puls method.  Above the table it extends the last two rows: callers must
 * compare levels with fr_reservoir_top. */
#pragma once

#include "fr-flood-shape.h"
#include "fr-reservoir.h"

/* Routes `n` inflows in m³/s, at rising `times` in seconds, in the inflow's own steps, and fills `stages`. */
void fr_route (const FrReservoir *reservoir, const double *times, const double *inflows, gsize n,
               FrStage *stages);

/* What flowed in, less what flowed out and what was stored, as a share of the larger flow. */
double fr_route_mass_error (const double *times, const double *inflows, gsize n, const FrStage *stages);

/* A flood in m³/s and m³.  Its volume is what flows above the base flow. */
typedef struct
{
  double peak, volume;
} FrFlood;

/* The highest level under a flood of this shape, on a base flow of `base` or half its peak if that is less.
 * It never falls when peak and volume above base flow grow in proportion. */
double fr_route_flood (const FrReservoir *reservoir, const FrFloodShape *shape, double base, FrFlood flood);
