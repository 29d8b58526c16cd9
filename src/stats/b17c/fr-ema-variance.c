/* Everything is worked out for the standardised variate, whose mean is 0 and variance 1.  The covariance of
 * its first three raw moments is the paper's.  That of (mean, variance, skew) is then the one whose
 * quadrature nodes have this covariance of raw moments, as in PeakFQ 7: in short records the linear
 * approximation overstates the error of the skew. */
#include "fr-ema-variance.h"

#include "fr-linear.h"

#define LONGEST_FORMULA 150  /* years up to which the formula for the skew's error is trusted */
#define NEGLIGIBLE_TAIL 1e-9 /* a threshold that hides less than this hides nothing */
#define MAX_STEPS 100
#define MAX_HALVINGS 20

enum
{
  MEAN,
  VARIANCE,
  SKEW
};

typedef struct
{
  double at[3][3];
} Matrix;

void
fr_ema_plan_init (FrEmaPlan *self, const FrSample *sample, double tested_threshold, double regional_mse)
{
  *self = (FrEmaPlan){ g_array_new (FALSE, FALSE, sizeof (FrEmaRange)),
                       g_array_new (FALSE, FALSE, sizeof (FrEmaRange)), regional_mse, sample->missing_years };
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      double high = MAX (year->seen_low, year->seen_high);
      fr_ranges_add (self->perceived, year->seen_low, high, year->years);
      fr_ranges_add (self->uncensored, year->seen_low > tested_threshold ? year->seen_low : 0, high,
                     year->years);
    }
}

void
fr_ema_plan_clear (FrEmaPlan *self)
{
  g_clear_pointer (&self->perceived, g_array_unref);
  g_clear_pointer (&self->uncensored, g_array_unref);
}

/* a·s·aᵀ */
static Matrix
transform (const Matrix *a, const Matrix *s)
{
  Matrix product = { 0 };
  for (int i = 0; i < 9; i++)
    for (int k = 0; k < 9; k++)
      product.at[i / 3][i % 3] += a->at[i / 3][k / 3] * s->at[k / 3][k % 3] * a->at[i % 3][k % 3];
  return product;
}

static gboolean
invert (const Matrix *matrix, Matrix *inverse)
{
  for (int j = 0; j < 3; j++)
    {
      Matrix spent = *matrix;
      double column[] = { j == 0, j == 1, j == 2 };
      if (!fr_solve_linear (3, (double *) &spent, column, NULL))
        return FALSE;
      for (int i = 0; i < 3; i++)
        inverse->at[i][j] = column[i];
    }
  return TRUE;
}

/* The raw moments of mean + sd·z, from those of z. */
static void
unstandardise (FrMoments of, const double *z, double *raw)
{
  double m = of.mean, sd = sqrt (of.variance);
  raw[0] = m + sd * z[0];
  raw[1] = m * m + sd * (2 * m * z[0] + sd * z[1]);
  raw[2] = m * m * m + sd * (3 * m * m * z[0] + sd * (3 * m * z[1] + sd * z[2]));
}

/* A year hidden in a range adds its expected powers to the sums, and these move with the estimate. */
static void
add_hidden (double skew, FrEmaRange range, Matrix *products, Matrix *slopes)
{
  const double h = 1e-5;
  double powers[4];
  fr_pearson_range_moments (skew, range.low, range.high, 3, powers);
  if (!(range.low < range.high && powers[0] > NEGLIGIBLE_TAIL))
    return;

  double years = range.years * powers[0];
  for (int j = 0; j < 3; j++)
    for (int side = -1; side <= 1; side += 2)
      {
        FrMoments near = { side * h * (j == MEAN), 1 + side * h * (j == VARIANCE),
                           skew + side * h * (j == SKEW) };
        double sd = sqrt (near.variance), z[4], raw[3];
        fr_pearson_range_moments (near.skew, (range.low - near.mean) / sd, (range.high - near.mean) / sd, 3,
                                  z);
        unstandardise (near, z + 1, raw);
        for (int i = 0; i < 3; i++)
          slopes->at[i][j] -= years * side * raw[i] / (2 * h);
      }
  for (int i = 0; i < 9; i++)
    products->at[i / 3][i % 3] += years * powers[i / 3 + 1] * powers[i % 3 + 1];
}

/* The slopes of the raw moments in (mean, variance, skew). */
static Matrix
raw_slopes (double skew)
{
  return (Matrix){ { { 1, 0, 0 }, { 0, 1, 0 }, { 3, 1.5 * skew, 1 } } };
}

/* The first-order covariance of (mean, variance, skew), from the estimating equations. */
static gboolean
linear_covariance (const FrEmaRange *ranges, guint count, FrMoments moments, Matrix *covariance)
{
  double sd = sqrt (moments.variance), skew = moments.skew, expected[] = { 0, 1, skew };
  Matrix products = { 0 }, slopes = { 0 }, complete = raw_slopes (skew), inverse;

  for (guint r = 0; r < count; r++)
    {
      double low = (ranges[r].low - moments.mean) / sd, high = (ranges[r].high - moments.mean) / sd;
      double years = ranges[r].years, seen[7];
      fr_pearson_range_moments (skew, low, high, 6, seen);
      for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
          {
            products.at[i][j] += years * (seen[0] * seen[i + j + 2] - expected[i] * expected[j]);
            slopes.at[i][j] += years * complete.at[i][j];
          }
      add_hidden (skew, (FrEmaRange){ -HUGE_VAL, low, years }, &products, &slopes);
      add_hidden (skew, (FrEmaRange){ high, HUGE_VAL, years }, &products, &slopes);
    }
  if (!invert (&slopes, &inverse))
    return FALSE;
  *covariance = transform (&inverse, &products);
  return TRUE;
}

/* A covariance is held as its triangular root, in the order variance, mean, skew, so that the variance
 * has a direction of its own. */
#define ROOT_TERMS 6

static gboolean
find_root (const Matrix *s, double *root)
{
  root[0] = sqrt (s->at[VARIANCE][VARIANCE]);
  root[1] = s->at[MEAN][VARIANCE] / root[0];
  root[2] = sqrt (s->at[MEAN][MEAN] - root[1] * root[1]);
  root[3] = s->at[SKEW][VARIANCE] / root[0];
  root[4] = (s->at[SKEW][MEAN] - root[1] * root[3]) / root[2];
  root[5] = sqrt (s->at[SKEW][SKEW] - root[3] * root[3] - root[4] * root[4]);
  return isfinite (root[5]);
}

static double
skew_variance (const double *root)
{
  return root[3] * root[3] + root[4] * root[4] + root[5] * root[5];
}

/* The two-point Gauss rules of a gamma variate for the variance, and of normal ones for the rest. */
static void
place_nodes (FrEmaGrid *grid, double skew, const double *root)
{
  double reach = sqrt (1 + root[0] * root[0]);
  for (int i = 0; i < FR_EMA_NODES; i++)
    {
      double side = i & 1 ? 1 : -1, u = root[0] + side * reach, v = i & 2 ? 1 : -1, w = i & 4 ? 1 : -1;
      grid->nodes[i] = (FrMoments){ root[1] * u + root[2] * v, 1 + root[0] * u,
                                    skew + root[3] * u + root[4] * v + root[5] * w };
      grid->weights[i] = (1 - side * root[0] / reach) / FR_EMA_NODES;
    }
}

double
fr_ema_grid_covariance (const FrEmaGrid *self, const double *x, const double *y)
{
  double mean_x = 0, mean_y = 0, sum = 0;
  for (int i = 0; i < FR_EMA_NODES; i++)
    {
      mean_x += self->weights[i] * x[i];
      mean_y += self->weights[i] * y[i];
    }
  for (int i = 0; i < FR_EMA_NODES; i++)
    sum += self->weights[i] * (x[i] - mean_x) * (y[i] - mean_y);
  return sum;
}

/* The distinct entries of a symmetric matrix. */
static const int rows[ROOT_TERMS] = { 0, 1, 1, 2, 2, 2 }, columns[ROOT_TERMS] = { 0, 0, 1, 0, 1, 2 };

static Matrix
add_terms (Matrix s, const double *terms, double share)
{
  for (int k = 0; k < ROOT_TERMS; k++)
    s.at[columns[k]][rows[k]] = s.at[rows[k]][columns[k]] += share * terms[k];
  return s;
}

/* The covariance of the raw moments over the nodes of `s`; FALSE unless that is a covariance. */
static gboolean
raw_covariance (const Matrix *s, double skew, double *terms)
{
  FrEmaGrid grid;
  double root[ROOT_TERMS], raw[3][FR_EMA_NODES];

  if (!find_root (s, root))
    return FALSE;
  place_nodes (&grid, skew, root);
  for (int n = 0; n < FR_EMA_NODES; n++)
    {
      double powers[3];
      unstandardise (grid.nodes[n], (double[]){ 0, 1, grid.nodes[n].skew }, powers);
      for (int i = 0; i < 3; i++)
        raw[i][n] = powers[i];
    }
  for (int k = 0; k < ROOT_TERMS; k++)
    terms[k] = fr_ema_grid_covariance (&grid, raw[rows[k]], raw[columns[k]]);
  return TRUE;
}

/* Newton's step towards the covariance `raw` of the raw moments, halved until `s` stays a covariance.  FALSE
 * once it has arrived, or can go no further. */
static gboolean
approach (Matrix *s, double skew, const Matrix *raw)
{
  double here[ROOT_TERMS], near[ROOT_TERMS], step[ROOT_TERMS], slopes[ROOT_TERMS * ROOT_TERMS];

  if (!raw_covariance (s, skew, here))
    return FALSE;
  for (int j = 0; j < ROOT_TERMS; j++)
    {
      double unit[ROOT_TERMS] = { 0 }, h = 1e-7 * s->at[MEAN][MEAN];
      unit[j] = 1;
      Matrix moved = add_terms (*s, unit, h);
      if (!raw_covariance (&moved, skew, near))
        return FALSE;
      for (int k = 0; k < ROOT_TERMS; k++)
        slopes[k * ROOT_TERMS + j] = (near[k] - here[k]) / h;
      step[j] = raw->at[rows[j]][columns[j]] - here[j];
    }
  if (!fr_solve_linear (ROOT_TERMS, slopes, step, NULL))
    return FALSE;

  for (int halvings = 0; halvings < MAX_HALVINGS; halvings++)
    {
      Matrix moved = add_terms (*s, step, ldexp (1, -halvings));
      if (find_root (&moved, near))
        {
          *s = moved;
          return fabs (step[ROOT_TERMS - 1]) > 1e-7 * s->at[SKEW][SKEW];
        }
    }
  return FALSE;
}

/* With half the years censored no nodes may have the covariance of the raw moments.  The search then ends
 * where the skew has no error of its own left. */
static gboolean
covariance_root (const FrEmaRange *ranges, guint count, FrMoments moments, double *root)
{
  Matrix s;
  moments.skew = CLAMP (moments.skew, -FR_EMA_TRUSTED_SKEW, FR_EMA_TRUSTED_SKEW);
  if (!linear_covariance (ranges, count, moments, &s))
    return FALSE;

  Matrix slopes = raw_slopes (moments.skew), raw = transform (&slopes, &s);
  for (int i = 0; i < MAX_STEPS && approach (&s, moments.skew, &raw); i++)
    continue;
  return find_root (&s, root);
}

/* Bulletin 17B's formula, for a complete record. */
static double
complete_skew_mse (double years, double skew)
{
  double g = fabs (skew), a = g <= 0.9 ? -0.33 + 0.08 * g : -0.52 + 0.3 * g,
         b = g <= 1.5 ? 0.94 - 0.26 * g : 0.55;
  return pow (10, a - b * log10 (years / 10));
}

/* NaN if it cannot be found. */
static double
asymptotic_skew_mse (const FrEmaRange *ranges, guint count, FrMoments moments)
{
  double root[ROOT_TERMS];
  return covariance_root (ranges, count, moments, root) ? skew_variance (root) : (double) NAN;
}

/* That formula, times the ratio of the asymptotic errors with and without thresholds.  Low outliers that the
 * test found do not count: their threshold follows the sample, and censoring them steadies the skew. */
double
fr_ema_skew_mse (const FrEmaPlan *plan, FrMoments moments)
{
  const FrEmaRange *ranges = (const FrEmaRange *) plan->uncensored->data;
  FrEmaRange known = { -HUGE_VAL, HUGE_VAL, 0 };

  for (guint i = 0; i < plan->uncensored->len; i++)
    known.years += ranges[i].years;
  FrEmaRange complete = { -HUGE_VAL, HUGE_VAL, MIN (known.years + plan->missing_years, LONGEST_FORMULA) };
  gboolean censored = plan->uncensored->len > 1 || isfinite (ranges->low) || isfinite (ranges->high);
  double formula = complete_skew_mse (complete.years, moments.skew);
  if (!censored && known.years == complete.years)
    return formula;

  /* Under heavy censoring the quadrature can make the error smaller than if every flood were known. */
  double least = asymptotic_skew_mse (&known, 1, moments);
  double mse = censored ? asymptotic_skew_mse (ranges, plan->uncensored->len, moments) : least;
  return formula * (mse < least ? least : mse) / asymptotic_skew_mse (&complete, 1, moments);
}

double
fr_ema_station_weight (const FrEmaPlan *plan, double skew_mse)
{
  return plan->regional_mse > 0 ? plan->regional_mse / (plan->regional_mse + skew_mse) : 1;
}

gboolean
fr_ema_grid_init (FrEmaGrid *self, const FrEmaPlan *plan, FrMoments moments)
{
  double root[ROOT_TERMS];
  if (!covariance_root ((const FrEmaRange *) plan->perceived->data, plan->perceived->len, moments, root))
    return FALSE;

  if (plan->regional_mse > 0)
    {
      FrMoments held = { moments.mean, moments.variance,
                         CLAMP (moments.skew, -FR_EMA_TRUSTED_SKEW, FR_EMA_TRUSTED_SKEW) };
      double weight = fr_ema_station_weight (plan, fr_ema_skew_mse (plan, held));
      root[3] *= weight;
      root[4] *= weight;
      root[5] = hypot (weight * root[5], (1 - weight) * sqrt (plan->regional_mse));
    }
  place_nodes (self, moments.skew, root);
  for (int i = 0; i < FR_EMA_NODES; i++)
    {
      self->nodes[i].mean = moments.mean + sqrt (moments.variance) * self->nodes[i].mean;
      self->nodes[i].variance *= moments.variance;
    }
  return isfinite (root[5]);
}
