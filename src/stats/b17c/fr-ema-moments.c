#include "fr-ema-moments.h"

#include "fr-gamma.h"
#include "fr-linear.h"

#include <string.h>

#define NARROW 1e-4   /* a range narrower than this, in standard deviations, is its middle */
#define REMOTE 1e-250 /* a range less likely than this is outside the support */
#define TOLERANCE 1e-11
#define NEWTON_FROM 0.02 /* a plain step this short shows that the solution is near */
#define LONGEST_NEWTON 0.25
#define PLAIN_STEPS 8
#define MAX_ROUNDS 2000

void
fr_ranges_add (GArray *ranges, double low_flow, double high_flow, double years)
{
  FrEmaRange range = { low_flow > 0 ? log10 (low_flow) : -HUGE_VAL, log10 (high_flow), years };
  for (guint i = ranges->len; i-- > 0;)
    {
      FrEmaRange *known = &g_array_index (ranges, FrEmaRange, i);
      if (known->low == range.low && known->high == range.high)
        {
          known->years += years;
          return;
        }
    }
  g_array_append_val (ranges, range);
}

/* h(z) = (1 + skew·z/2)·f(z), whose derivative is −z·f(z). */
static double
edge_term (double skew, double z)
{
  double density = exp (fr_pearson_log_density (skew, z));
  return density > 0 ? (1 + skew * z / 2) * density : 0;
}

/* By parts, M(k+1) = k·(M(k−1) + skew/2·M(k)) − [z^k·h], which holds through skew 0. */
void
fr_pearson_range_moments (double skew, double low, double high, guint order, double *powers)
{
  FrChance from = fr_pearson_chance (skew, low), to = fr_pearson_chance (skew, high);
  double chance = to.below < from.above ? to.below - from.below : from.above - to.above;

  powers[0] = 1;
  if (high - low < NARROW || !(chance > REMOTE))
    {
      double point = high - low < NARROW ? (low + high) / 2 : fabs (low) < fabs (high) ? low : high;
      for (guint k = 0; k < order; k++)
        powers[k + 1] = powers[k] * point;
    }
  else
    {
      double at_low = edge_term (skew, low) / chance, at_high = edge_term (skew, high) / chance;
      for (guint k = 0; k < order; k++)
        {
          powers[k + 1] = (k ? k * (powers[k - 1] + skew / 2 * powers[k]) : 0) + at_low - at_high;
          at_low *= at_low != 0 ? low : 0;
          at_high *= at_high != 0 ? high : 0;
        }
    }
  powers[0] = MAX (chance, 0);
}

void
fr_ema_data_init (FrEmaData *self, const FrSample *sample)
{
  *self = (FrEmaData){ .intervals = g_array_new (FALSE, FALSE, sizeof (FrEmaRange)) };
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      self->years += year->years;
      if (year->low < year->high)
        {
          fr_ranges_add (self->intervals, year->low, year->high, year->years);
          continue;
        }
      double n = ++self->exact, gap = log10 (year->low) - self->mean, shift = gap / n;
      self->mean += shift;
      self->cubes += shift * (gap * shift * (n - 1) * (n - 2) - 3 * self->squares);
      self->squares += gap * shift * (n - 1);
    }

  /* The bulletin enters a missing year as a flood of any size.  That changes nothing with the station skew,
   * and gives a regional one a little more weight. */
  self->years += sample->missing_years;
  if (sample->missing_years)
    fr_ranges_add (self->intervals, 0, HUGE_VAL, sample->missing_years);
}

void
fr_ema_data_clear (FrEmaData *self)
{
  g_clear_pointer (&self->intervals, g_array_unref);
}

/* The bias factors count the exact peaks, and apply to them alone. */
FrMoments
fr_ema_step (const FrEmaData *data, double station_weight, double regional_skew, FrMoments from)
{
  double sd = sqrt (from.variance), sums[4] = { 0 };
  for (guint i = 0; i < data->intervals->len; i++)
    {
      const FrEmaRange *range = &g_array_index (data->intervals, FrEmaRange, i);
      double powers[4];
      fr_pearson_range_moments (from.skew, (range->low - from.mean) / sd, (range->high - from.mean) / sd, 3,
                                powers);
      for (int k = 0; k < 4; k++)
        sums[k] += range->years * (k ? powers[k] : 1);
    }

  /* In standard deviations of `from`: m is the new mean, and d that of the exact peaks about it. */
  double n = data->exact, centre = (data->mean - from.mean) / sd;
  double m = (n * centre + sums[1]) / data->years, d = centre - m;
  double squares = data->squares / from.variance, cubes = data->cubes / (from.variance * sd);
  double second = n / (n - 1) * (squares + n * d * d) + sums[2] - m * (2 * sums[1] - m * sums[0]);
  double third = n * n / ((n - 1) * (n - 2)) * (cubes + d * (3 * squares + n * d * d)) + sums[3]
                 - m * (3 * sums[2] - m * (3 * sums[1] - m * sums[0]));
  double variance = second / data->years, skew = third / (second * sqrt (variance));

  skew = station_weight * skew + (1 - station_weight) * regional_skew;
  return (FrMoments){ from.mean + sd * m, from.variance * variance, MAX (FR_EMA_LEAST_SKEW, skew) };
}

/* The solver's coordinates are free of the unit: mean and ln(sd) on the exact peaks' scale, and skew. */
typedef struct
{
  const FrEmaData *data;
  double station_weight, regional_skew, scale;
} Problem;

typedef struct
{
  double x[3], step[3], length;
} Point;

static FrMoments
to_moments (const Problem *problem, const double *x)
{
  double sd = problem->scale * exp (x[1]);
  return (FrMoments){ problem->data->mean + problem->scale * x[0], sd * sd, x[2] };
}

static Point
evaluate (const Problem *problem, double mean, double log_sd, double skew)
{
  Point point = { .x = { mean, log_sd, skew } };
  FrMoments from = to_moments (problem, point.x);
  FrMoments to = fr_ema_step (problem->data, problem->station_weight, problem->regional_skew, from);

  point.step[0] = (to.mean - from.mean) / problem->scale;
  point.step[1] = log (to.variance / from.variance) / 2;
  point.step[2] = to.skew - from.skew;
  point.length = fabs (point.step[0]) + fabs (point.step[1]) + fabs (point.step[2]);
  return point;
}

static Point
move (const Problem *problem, const Point *from, const double *by, double share)
{
  return evaluate (problem, from->x[0] + share * by[0], from->x[1] + share * by[1],
                   MAX (FR_EMA_LEAST_SKEW, from->x[2] + share * by[2]));
}

/* Plain steps take thousands of turns when most years are censored.  Newton's is taken only towards a
 * solution that attracts them, and only if it comes nearer. */
static gboolean
try_newton (const Problem *problem, Point *point)
{
  const double h = 1e-6;
  double slopes[9], by[3], determinant;
  for (int j = 0; j < 3; j++)
    {
      Point near = move (problem, point, (double[]){ j == 0, j == 1, j == 2 }, h);
      for (int i = 0; i < 3; i++)
        slopes[3 * i + j] = (point->step[i] - near.step[i]) / h;
    }

  memcpy (by, point->step, sizeof by);
  if (!fr_solve_linear (3, slopes, by, &determinant) || determinant < 0)
    return FALSE;

  Point next =
      move (problem, point, by, fmin (1, LONGEST_NEWTON / (fabs (by[0]) + fabs (by[1]) + fabs (by[2]))));
  if (!(next.length < point->length))
    return FALSE;
  *point = next;
  return TRUE;
}

gboolean
fr_ema_solve (const FrEmaData *data, double station_weight, double regional_skew, FrMoments *moments)
{
  Problem problem = { data, station_weight, regional_skew, sqrt (data->squares / (data->exact - 1)) };
  Point point = evaluate (&problem, 0, 0, 0);

  for (int round = 0; round < MAX_ROUNDS && point.length > TOLERANCE; round++)
    if (point.length > NEWTON_FROM || !try_newton (&problem, &point))
      {
        /* Whole steps can circle the solution for ever. */
        double share = round < MAX_ROUNDS / 20 ? 1 : 0.5;
        for (int i = 0; i < PLAIN_STEPS && point.length > TOLERANCE; i++)
          point = move (&problem, &point, point.step, share);
      }
  *moments = fr_ema_step (data, station_weight, regional_skew, to_moments (&problem, point.x));
  return point.length <= TOLERANCE;
}
