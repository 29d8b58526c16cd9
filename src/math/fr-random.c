#include "fr-random.h"

#include <gsl/gsl_randist.h>

#define GOLDEN G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)

/* The SplitMix64 finaliser (Steele et al., 2014). */
static guint64
mix (guint64 z)
{
  z = (z ^ (z >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return z ^ (z >> 31);
}

static inline guint64
rotate (guint64 x, int bits)
{
  return x << bits | x >> (64 - bits);
}

static inline guint64
next (guint64 s[4])
{
  guint64 result = rotate (s[0] + s[3], 23) + s[0], shifted = s[1] << 17;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = rotate (s[3], 45);
  return result;
}

static unsigned long
next_word (void *state)
{
  return (unsigned long) (next (state) >> 32);
}

static double
next_double (void *state)
{
  return ((double) (next (state) >> 12) + 0.5) * 0x1p-52;
}

static const gsl_rng_type generator = {
  .name = "xoshiro256++", .max = G_MAXUINT32, .get = next_word, .get_double = next_double
};

guint64
fr_random_derive_seed (guint64 seed, guint64 part)
{
  return mix (mix (seed + GOLDEN) ^ (part + 1) * GOLDEN);
}

void
fr_random_init (FrRandom *self, guint64 seed, guint64 stream)
{
  guint64 z = fr_random_derive_seed (seed, stream);
  for (guint i = 0; i < 4; i++)
    self->state[i] = mix (z + i * GOLDEN);
  self->gsl = (gsl_rng){ .type = &generator, .state = self->state };
}

double
fr_random_uniform (FrRandom *self)
{
  return next_double (self->state);
}

double
fr_random_normal (FrRandom *self)
{
  return gsl_ran_gaussian_ziggurat (&self->gsl, 1);
}
