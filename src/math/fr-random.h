/* Independent random streams, the same on every system: xoshiro256++ (Blackman and Vigna, 2021).
 * GSL's own generators take a seed that has 32 bits on Windows, too few for a stream to each draw. */
#pragma once

#include <glib.h>
#include <gsl/gsl_rng.h>

/* Lives on the stack and must not be copied.  Give `&self.gsl` to GSL's samplers. */
typedef struct
{
  gsl_rng gsl;
  guint64 state[4];
} FrRandom;

void fr_random_init (FrRandom *self, guint64 seed, guint64 stream);

/* A seed for a part of the work that will make streams of its own. */
guint64 fr_random_derive_seed (guint64 seed, guint64 part);

/* Strictly between 0 and 1. */
double fr_random_uniform (FrRandom *self);
double fr_random_normal (FrRandom *self);
