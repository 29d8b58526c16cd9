/* A ray is all the floods of one duration, that is, of one ratio of volume to height above base flow.  Along
 * it the inflow grows at every instant, so the level rises, and each ray meets each curve exactly once. */
#include "fr-contours.h"

#include "fr-parallel.h"
#include "fr-root.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_spline.h>

#define RAYS 129
#define CROWDING 2.0 /* of the rays about the usual duration */
#define SCOUTS 32    /* draws that say where floods lie */
#define FIRST_SCORE (-3.2)
#define SCORE_STEP 0.05
#define SCORES 190
#define MAX_KINKS 40
#define EVEN_LEVELS 16
#define TOLERANCE 1e-4 /* in the logarithm of the size of a flood */
#define SECANT_STEPS 6

/* In m³/s and m³; positive even where a margin reaches below zero. */
static FrFlood
scout (const FrFloodDraws *draws, FrEnsemble *const *margins, double score)
{
  FrFlood least = fr_flood_model_quantile (&draws->best, fr_chance_above (0.5), fr_chance_above (0.5));
  double aep = fr_chance_normal (score).above;
  return (FrFlood){
    fmax (fmin (fr_ensemble_flood (margins[0], aep) * draws->best.peak_unit, 1e6 * least.peak),
          least.peak / 100),
    fmax (fmin (fr_ensemble_flood (margins[1], aep) * draws->best.volume_unit, 1e6 * least.volume),
          least.volume / 100)
  };
}

static double
mean_level (const FrDam *dam, FrFlood flood)
{
  double level = 0;
  for (guint k = 0; k < dam->shapes->len; k++)
    {
      const FrFloodShape *shape = dam->shapes->pdata[k];
      level += shape->frequency * fr_route_flood (dam->reservoir, shape, dam->base, flood);
    }
  return level;
}

static double
steepness (const FrStage *stages)
{
  return (stages[1].outflow - stages[0].outflow) / (stages[1].storage - stages[0].storage);
}

/* The rows at which the rating bends most, since the curve of level against chance bends there too. */
static void
add_kinks (const FrReservoir *reservoir, GArray *levels)
{
  guint inner = reservoir->rows - 2, count = MIN (inner, MAX_KINKS);
  g_autofree double *bends = g_new (double, inner + 1);
  size_t sharpest[MAX_KINKS];

  for (guint i = 0; i < inner; i++)
    {
      const FrStage *stages = reservoir->stages + i;
      double usual = stages[2].outflow / (stages[2].storage - reservoir->stages[0].storage) + 1e-12;
      bends[i] = fabs (log ((steepness (stages + 1) + usual) / (steepness (stages) + usual)));
    }
  gsl_sort_largest_index (sharpest, count, bends, 1, inner);
  for (guint i = 0; i < count && bends[sharpest[i]] > 0.1; i++)
    g_array_append_val (levels, reservoir->stages[sharpest[i] + 1].level);
}

/* Levels at about equal steps of probability paper: those of floods equally rare in peak and in volume. */
static void
choose_levels (FrContours *self, const FrDam *dam, const FrFloodDraws *draws, FrEnsemble *const *margins)
{
  double start = dam->reservoir->start.level, top = fr_reservoir_top (dam->reservoir),
         least = 1e-5 * (top - start);
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < SCORES; i++)
    g_array_append_vals (
        wanted, &(double){ mean_level (dam, scout (draws, margins, FIRST_SCORE + i * SCORE_STEP)) }, 1);
  for (guint i = 1; i < EVEN_LEVELS; i++)
    g_array_append_vals (wanted, &(double){ start + (top - start) * i / EVEN_LEVELS }, 1);
  add_kinks (dam->reservoir, wanted);
  gsl_sort ((double *) wanted->data, 1, wanted->len);

  self->levels = g_new (double, wanted->len + 2);
  self->levels[self->count++] = start + least / 10;
  for (guint i = 0; i < wanted->len; i++)
    {
      double level = g_array_index (wanted, double, i);
      if (level > self->levels[self->count - 1] + least / 10 && level < top - least)
        self->levels[self->count++] = level;
    }
  self->levels[self->count++] = top;
}

typedef struct
{
  FrContours *contours;
  const FrDam *dam;
  double longest, usual, shortest; /* logarithms of durations */
  double first_height;             /* logarithm of a small flood's */
  double *heights;                 /* logarithms, by shape, level and ray */
} Survey;

/* At `share` of the way along a curve. */
static double
log_duration (const Survey *survey, double share)
{
  double spread = (survey->longest - survey->shortest) / (2 * sinh (CROWDING));
  double from = asinh ((survey->longest - survey->usual) / spread),
         to = asinh ((survey->shortest - survey->usual) / spread);
  return survey->usual + spread * sinh (from + share * (to - from));
}

static FrFlood
flood_on_ray (double base, double duration, double log_height)
{
  double height = exp (log_height);
  return (FrFlood){ height + MIN (base, height), height * duration };
}

typedef struct
{
  const FrDam *dam;
  const FrFloodShape *shape;
  double duration, level;
} Ray;

static double
miss_level (double log_height, gpointer data)
{
  const Ray *ray = data;
  FrFlood flood = flood_on_ray (ray->dam->base, ray->duration, log_height);
  return fr_route_flood (ray->dam->reservoir, ray->shape, ray->dam->base, flood) - ray->level;
}

/* The secant method, from the point that the last level left.  Where that strays, as across a flat stretch or
 * a sharp bend, a bracketing search takes over. */
static double
find_height (Ray *ray, double from, double from_level, double *slope)
{
  double height = from, miss = from_level - ray->level;
  for (int step = 0; step<SECANT_STEPS && * slope> 0; step++)
    {
      double move = -miss / *slope;
      if (step > 1 && fabs (move) < TOLERANCE)
        return height + move;
      if (!(fabs (move) < 1))
        break;
      move = copysign (MAX (fabs (move), TOLERANCE / 10), move);
      double next_miss = miss_level (height + move, ray);
      *slope = (next_miss - miss) / move;
      height += move;
      miss = next_miss;
    }
  height = fr_root_find_rising (miss_level, ray, from, 0.05, TOLERANCE);
  *slope = (ray->level - from_level) / MAX (height - from, TOLERANCE);
  return height;
}

static void
follow_ray (gsize index, gpointer data)
{
  const Survey *survey = data;
  const FrContours *contours = survey->contours;
  gsize shape = index / RAYS, place = index % RAYS;
  Ray ray = { survey->dam, survey->dam->shapes->pdata[shape],
              exp (log_duration (survey, (double) place / (RAYS - 1))), contours->levels[0] };
  double *heights = survey->heights + shape * contours->count * RAYS + place, slope = 0;

  heights[0] = fr_root_find_rising (miss_level, &ray, survey->first_height, 1, TOLERANCE);
  for (gsize l = 1; l < contours->count; l++)
    {
      double below = heights[(l - 1) * RAYS];
      ray.level = contours->levels[l];
      heights[l * RAYS] = fmax (find_height (&ray, below, contours->levels[l - 1], &slope), below);
    }
}

/* Steffen's spline does not overshoot where a curve turns sharply. */
static void
fill_curves (const Survey *survey)
{
  FrContours *self = survey->contours;
  gsl_spline *spline = gsl_spline_alloc (gsl_interp_steffen, RAYS);
  double rays[RAYS], nodes[FR_CONTOUR_NODES], durations[FR_CONTOUR_NODES];

  for (guint i = 0; i < RAYS; i++)
    rays[i] = -log_duration (survey, i / (RAYS - 1.0));
  for (guint i = 0; i < FR_CONTOUR_NODES; i++)
    {
      nodes[i] = -log_duration (survey, i / (FR_CONTOUR_NODES - 1.0));
      durations[i] = exp (-nodes[i]);
    }
  for (gsize curve = 0; curve < (gsize) self->shapes * self->count; curve++)
    {
      gsl_spline_init (spline, rays, survey->heights + curve * RAYS, RAYS);
      for (guint i = 0; i < FR_CONTOUR_NODES; i++)
        self->floods[curve * FR_CONTOUR_NODES + i] =
            flood_on_ray (self->base, durations[i], gsl_spline_eval (spline, nodes[i], NULL));
    }
  gsl_spline_free (spline);
}

static double
log_height_of (FrFlood flood, double base)
{
  return log (flood.peak - MIN (base, flood.peak / 2));
}

FrContours *
fr_contours_new (const FrDam *dam, const FrFloodDraws *draws, FrJob *job, GError **error)
{
  g_autoptr (FrContours) self = g_new0 (FrContours, 1);
  g_autoptr (FrEnsemble) peaks = fr_flood_draws_margin (draws, FALSE, SCOUTS);
  g_autoptr (FrEnsemble) volumes = fr_flood_draws_margin (draws, TRUE, SCOUTS);
  FrEnsemble *const margins[] = { peaks, volumes };

  choose_levels (self, dam, draws, margins);
  self->base = dam->base;
  self->shapes = dam->shapes->len;
  self->frequencies = g_new (double, self->shapes);
  for (guint k = 0; k < self->shapes; k++)
    self->frequencies[k] = ((const FrFloodShape *) dam->shapes->pdata[k])->frequency;

  FrFlood small = scout (draws, margins, -3.2), usual = scout (draws, margins, 1.5),
          large = scout (draws, margins, 5.5);
  g_autofree double *heights = g_new (double, (gsize) self->shapes * self->count * RAYS);
  Survey survey = { self,
                    dam,
                    .longest = log (large.volume) - log_height_of (small, dam->base),
                    .usual = log (usual.volume) - log_height_of (usual, dam->base),
                    .shortest = log (small.volume) - log_height_of (large, dam->base),
                    .first_height = log_height_of (small, dam->base),
                    .heights = heights };
  survey.longest = MAX (survey.longest, survey.usual + 0.1);
  survey.shortest = MIN (survey.shortest, survey.usual - 0.1);
  if (!fr_parallel_for ((gsize) self->shapes * RAYS, follow_ray, &survey, job, error))
    return NULL;

  self->floods = g_new (FrFlood, (gsize) self->shapes * self->count * FR_CONTOUR_NODES);
  fill_curves (&survey);
  return g_steal_pointer (&self);
}

void
fr_contours_free (FrContours *self)
{
  if (!self)
    return;
  g_free (self->levels);
  g_free (self->frequencies);
  g_free (self->floods);
  g_free (self);
}

guint
fr_contours_find (const FrContours *self, double level)
{
  return (guint) gsl_interp_bsearch (self->levels, level, 0, self->count - 1);
}

FrFlood
fr_contours_interpolate (const FrContours *self, guint shape, double level, guint node)
{
  guint l = fr_contours_find (self, level);
  double share = (level - self->levels[l]) / (self->levels[l + 1] - self->levels[l]);
  FrFlood low = fr_contours_get (self, shape, l)[node], high = fr_contours_get (self, shape, l + 1)[node];
  return (FrFlood){ low.peak + share * (high.peak - low.peak),
                    low.volume + share * (high.volume - low.volume) };
}
