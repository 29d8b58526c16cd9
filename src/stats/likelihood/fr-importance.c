/* Draws come from a randomly shifted Kronecker sequence, not from a random stream.  They fill the space more
 * evenly, so bands vary less between seeds than the effective size suggests, and each depends only on its
 * index. */
#include "fr-importance.h"

#include "fr-order.h"
#include "fr-parallel.h"
#include "fr-proposal.h"

#define CHUNK 500
#define STREAM 0x706f7374u
#define SINGLE_ROUNDS 2 /* with one cluster */
#define MAX_ROUNDS 14
#define EM_STEPS 3
#define GOOD_SHARE 0.55 /* of effective draws, at which adapting stops */
#define RETRY_SHARE 0.25
#define RETRIES 3
#define CLIPPED 0.01 /* the share of the weights that adapting cuts down, lest a few draws decide all */

typedef struct
{
  const FrSurface *surface;
  FrProposal proposal;
  guint64 strides[FR_DIMENSIONS + 1], shifts[FR_DIMENSIONS + 1];
  FrDraws *draws;
  double *points; /* FR_DIMENSIONS numbers for each draw; NULL if they are not kept */
  double *heights;
} Sampler;

void
fr_draws_clear (FrDraws *self)
{
  g_free (self->members);
  g_free (self->exponents);
  g_free (self->weights);
  *self = (FrDraws){ 0 };
}

/* The fractional parts of the square roots of primes, in 64 bits. */
static void
set_strides (Sampler *self)
{
  static const double primes[FR_DIMENSIONS + 1] = { 2, 3, 5, 7, 11 };
  for (guint i = 0; i <= FR_DIMENSIONS; i++)
    self->strides[i] = (guint64) ldexp (fmod (sqrt (primes[i]), 1), 64);
}

static void
draw_chunk (gsize chunk, gpointer data)
{
  Sampler *self = data;
  FrDraws *draws = self->draws;
  gsize first = chunk * CHUNK, size = MIN (draws->size - first, CHUNK);
  double spare[CHUNK * FR_DIMENSIONS], *points = self->points ? self->points + first * FR_DIMENSIONS : spare;

  for (gsize i = 0; i < size; i++)
    {
      double uniforms[FR_DIMENSIONS + 1];
      for (guint j = 0; j <= self->proposal.n; j++)
        uniforms[j] =
            ((double) (gint64) ((self->shifts[j] + (first + i) * self->strides[j]) >> 12) + 0.5) * 0x1p-52;
      draws->weights[first + i] = fr_proposal_draw (&self->proposal, uniforms, points + i * FR_DIMENSIONS);
    }
  for (gsize i = 0; i < size; i++)
    {
      FrSurfacePoint point;
      self->heights[first + i] = fr_surface_eval (self->surface, points + i * FR_DIMENSIONS, &point);
      draws->members[first + i] = point.dist;
      draws->exponents[first + i] = point.exponent;
    }
}

/* From the proposal's densities, which the weights hold at first. */
static void
weigh (FrDraws *draws, const double *heights)
{
  double top = -HUGE_VAL, sum = 0, squares = 0;

  for (gsize i = 0; i < draws->size; i++)
    top = MAX (top, heights[i]);
  for (gsize i = 0; i < draws->size; i++)
    {
      draws->weights[i] = heights[i] > top - 700 ? exp (heights[i] - top) / draws->weights[i] : 0;
      sum += draws->weights[i];
    }
  for (gsize i = 0; i < draws->size && sum > 0; i++)
    {
      draws->weights[i] *= 1 / sum;
      squares += draws->weights[i] * draws->weights[i];
    }
  draws->effective_size = sum > 0 ? 1 / squares : 0;
}

/* Without `random`, it repeats the last round. */
static gboolean
draw_round (Sampler *self, gsize size, FrRandom *random, FrJob *job, GError **error)
{
  for (guint j = 0; random && j <= FR_DIMENSIONS; j++)
    self->shifts[j] = (guint64) ldexp (fr_random_uniform (random), 63) << 1;
  self->draws->size = size;
  if (!fr_parallel_for ((size + CHUNK - 1) / CHUNK, draw_chunk, self, job, error))
    return FALSE;
  weigh (self->draws, self->heights);
  return TRUE;
}

static void
clip_weights (FrDraws *draws)
{
  g_autofree double *copy = g_memdup2 (draws->weights, draws->size * sizeof *copy);
  double share = 1 - CLIPPED, limit;

  fr_quantiles (copy, NULL, draws->size, &share, 1, &limit);
  for (gsize i = 0; i < draws->size && limit > 0; i++)
    draws->weights[i] = MIN (draws->weights[i], limit);
}

static void
learn (Sampler *self, gboolean split)
{
  const FrDraws *draws = self->draws;
  if (split && self->proposal.count == 1)
    fr_proposal_split (&self->proposal, self->points, draws->weights, draws->size);
  for (int step = 0; step < (self->proposal.count == 1 ? 1 : EM_STEPS); step++)
    fr_proposal_adapt (&self->proposal, self->points, draws->weights, draws->size);
}

static gboolean
adapt (Sampler *self, gsize pilot, FrRandom *random, FrJob *job, GError **error)
{
  FrDraws *draws = self->draws;
  double earlier = 0;

  for (int round = 0; round < MAX_ROUNDS; round++)
    {
      gsize size = round < SINGLE_ROUNDS ? pilot : 2 * pilot;
      if (!fr_job_check (job, error) || !draw_round (self, size, random, NULL, error))
        return FALSE;

      double share = draws->effective_size / (double) size;
      if (draws->effective_size < 30)
        clip_weights (draws);
      learn (self, round >= SINGLE_ROUNDS && share < GOOD_SHARE);
      if (share >= GOOD_SHARE || (round > SINGLE_ROUNDS + 2 && MIN (share, earlier) > GOOD_SHARE / 2))
        break;
      earlier = share;
    }
  return TRUE;
}

gboolean
fr_importance_sample (const FrSurface *surface, const FrSummit *summit, gsize count, guint64 seed,
                      FrDraws *draws, FrJob *job, GError **error)
{
  gsize pilot = CLAMP (count / 10, 400, 1500), room = MAX (count, 2 * pilot);
  g_autofree double *points = g_malloc_n (2 * pilot, FR_DIMENSIONS * sizeof *points);
  g_autofree double *heights = g_new (double, room);
  Sampler self = { surface, .draws = draws, .points = points, .heights = heights };
  FrRandom random;

  fr_draws_clear (draws);
  *draws = (FrDraws){ 0, g_new (FrDist, room), g_new (double, room), g_new (double, room) };
  fr_random_init (&random, fr_random_derive_seed (seed, STREAM), 0);
  set_strides (&self);
  fr_proposal_init (&self.proposal, summit);
  if (!adapt (&self, pilot, &random, job, error))
    return FALSE;
  for (int retry = 0;; retry++)
    {
      self.points = NULL;
      if (!draw_round (&self, count, &random, job, error))
        return FALSE;
      if (retry == RETRIES || draws->effective_size > RETRY_SHARE * (double) count)
        return TRUE;

      /* It found a region that the pilots missed. */
      self.points = points = g_realloc_n (points, count, FR_DIMENSIONS * sizeof *points);
      if (!draw_round (&self, count, NULL, job, error))
        return FALSE;
      learn (&self, TRUE);
    }
}
