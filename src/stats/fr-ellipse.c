#include "fr-ellipse.h"

#include "fr-minimise.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_statistics.h>

#define RECORDS 1000
#define LONGEST 300 /* the spread of a longer record is scaled from this one's */
#define LARGEST_LSKEWNESS 0.98

FrEllipse
fr_ellipse_simulate (const FrLmoments *lmoments, gsize n, const FrDistType *parent, double confidence,
                     guint64 seed)
{
  FrEllipse self = { lmoments->t3, lmoments->t4, NAN, NAN, NAN, sqrt (-2 * log1p (-confidence)) };
  FrDist dist;
  if (!isfinite (lmoments->t4) || !fr_dist_from_lmoments (&dist, parent, &(FrLmoments){ 0, 1, lmoments->t3 }))
    return self;

  gsize length = MIN (n, LONGEST), count = 0;
  double values[LONGEST], t3[RECORDS], t4[RECORDS];
  FrRandom random;
  fr_random_init (&random, seed, 0);
  for (int record = 0; record < RECORDS; record++)
    {
      for (gsize i = 0; i < length; i++)
        values[i] = fr_dist_draw (&dist, &random);
      FrLmoments drawn = fr_lmoments (values, length);
      t3[count] = drawn.t3;
      t4[count] = drawn.t4;
      count += isfinite (drawn.t3 + drawn.t4) != 0;
    }
  if (count < RECORDS / 2)
    return self;

  double shrink = sqrt ((double) length / (double) n);
  self.sd_t3 = shrink * gsl_stats_sd (t3, 1, count);
  self.sd_t4 = shrink * gsl_stats_sd (t4, 1, count);
  self.correlation = gsl_stats_correlation (t3, 1, t4, 1, count);
  return self;
}

void
fr_ellipse_point (const FrEllipse *self, double turn, double *t3, double *t4)
{
  double angle = 2 * G_PI * turn;
  *t3 = self->t3 + self->radius * self->sd_t3 * cos (angle);
  *t4 = self->t4 + self->radius * self->sd_t4 * cos (angle - acos (self->correlation));
}

typedef struct
{
  const FrEllipse *ellipse;
  const FrDistType *type;
} Approach;

static double
squared_distance (double t3, gpointer data)
{
  const Approach *approach = data;
  const FrEllipse *self = approach->ellipse;
  double x = (t3 - self->t3) / self->sd_t3, y = (approach->type->lkurtosis (t3) - self->t4) / self->sd_t4;
  return x * x + gsl_pow_2 (y - self->correlation * x) / (1 - gsl_pow_2 (self->correlation));
}

gboolean
fr_ellipse_meets (const FrEllipse *self, const FrDistType *type)
{
  double reach = self->radius * self->sd_t3;
  double low = fmax (self->t3 - reach, -LARGEST_LSKEWNESS), high = fmin (self->t3 + reach, LARGEST_LSKEWNESS);
  if (isnan (reach) || low >= high)
    return FALSE;

  Approach approach = { self, type };
  double nearest = fr_minimise_scan (squared_distance, &approach, low, high, 16, 1e-4);
  return squared_distance (nearest, &approach) <= gsl_pow_2 (self->radius);
}
