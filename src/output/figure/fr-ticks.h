/* Round values along a ruler, with labels that keep clear of each other. */
#pragma once

#include "fr-lettering.h"
#include "fr-ruler.h"

typedef struct
{
  double place;
  FrInscription label; /* none on a minor tick */
} FrTick;

typedef struct
{
  const FrRuler *ruler;
  FrLettering *lettering;
  double size;     /* of the labels */
  double depth;    /* the most that the name of a category may reach from the axis */
  GArray *ticks;   /* of FrTick */
  gboolean turned; /* the labels read upwards */
} FrTicks;

/* Each replaces the ticks.  A probability axis has return periods, and percentages on its far side. */
void fr_ticks_find (FrTicks *self);
void fr_ticks_find_percentages (FrTicks *self);

/* For the finders. */
void fr_ticks_find_times (FrTicks *self);
void fr_ticks_find_periods (FrTicks *self);

/* Adds a tick, unless it is off the ruler.  Returns FALSE, and adds none, if its label would crowd another.
 */
gboolean fr_ticks_offer (FrTicks *self, double value, const char *markup);

/* The least distance between evenly spaced ticks that looks well, as a share of the ruler. */
double fr_ticks_get_pitch (const FrTicks *self);

/* Ticks at the multiples of a round step within `range`, or at `scale` over or times each of them. */
void fr_ticks_find_even (FrTicks *self, FrRange range, double scale, gboolean reciprocal);

/* As 2×10⁵. */
char *fr_ticks_format_power (double mantissa, int exponent);
