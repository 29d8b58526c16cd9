#include "fr-copula-fit.h"

#include <string.h>

#define NODES 14 /* of the table of slow scores */
#define SCAN 9
#define STEP 1e-4
#define MAX_STEPS 200

struct FrCopulaFitter
{
  const FrCopulaType *type;
  guint n, parameters;
  guint positions; /* n if both margins have the same, or else those of u followed by those of v */
  FrChance *chances;
  double nodes[NODES]; /* Chebyshev points in 1 / (second parameter) */
  FrScore *table;      /* by node, then position; NULL unless scores are slow */
  double low[FR_COPULA_PARAMETERS], high[FR_COPULA_PARAMETERS];
};

/* The search runs on scales where the likelihood is nearer to a parabola. */
static double
to_search (const FrCopulaParameter *parameter, double value)
{
  return parameter->correlation ? atanh (value) : asinh (value);
}

static FrCopula
copula_at (const FrCopulaFitter *self, const double *x)
{
  FrCopula copula = { self->type };
  for (guint i = 0; i < self->parameters; i++)
    {
      const FrCopulaParameter *parameter = &self->type->parameters[i];
      double value = parameter->correlation ? tanh (x[i]) : sinh (x[i]);
      copula.parameters[i] = x[i] <= self->low[i]    ? parameter->min
                             : x[i] >= self->high[i] ? parameter->max
                                                     : value;
    }
  return copula;
}

static void
tabulate (FrCopulaFitter *self)
{
  const FrCopulaParameter *range = &self->type->parameters[1];
  self->table = g_new (FrScore, (gsize) NODES * self->positions);
  for (guint k = 0; k < NODES; k++)
    {
      self->nodes[k] =
          1 / range->max + (1 / range->min - 1 / range->max) * (1 + cos (G_PI * (k + 0.5) / NODES)) / 2;
      FrCopula copula = { self->type, { 0, 1 / self->nodes[k] } };
      for (guint i = 0; i < self->positions; i++)
        self->table[k * self->positions + i] = self->type->score (&copula, self->chances[i]);
    }
}

FrCopulaFitter *
fr_copula_fitter_new (const FrCopulaType *type, const FrPairs *pairs)
{
  FrCopulaFitter *self = g_new (FrCopulaFitter, 1);
  guint n = pairs->n, same = 0;
  while (same < n && pairs->u[same] == pairs->v[same])
    same++;

  *self = (FrCopulaFitter){ type, n, fr_copula_type_count_parameters (type), same == n ? n : 2 * n };
  self->chances = g_new (FrChance, self->positions);
  for (guint i = 0; i < self->positions; i++)
    self->chances[i] = fr_chance_below (i < n ? pairs->u[i] : pairs->v[i - n]);
  for (guint i = 0; i < self->parameters; i++)
    {
      self->low[i] = to_search (&type->parameters[i], type->parameters[i].min);
      self->high[i] = to_search (&type->parameters[i], type->parameters[i].max);
    }
  if (type->slow_scores)
    tabulate (self);
  return self;
}

void
fr_copula_fitter_free (FrCopulaFitter *self)
{
  if (!self)
    return;
  g_free (self->chances);
  g_free (self->table);
  g_free (self);
}

typedef struct
{
  const FrCopulaFitter *fitter;
  const guint *partner;
  FrScore *scores;
  double x[FR_COPULA_PARAMETERS], height;
} Climb;

static void
interpolate_scores (const FrCopulaFitter *self, double at, FrScore *scores)
{
  memset (scores, 0, self->positions * sizeof *scores);
  for (guint k = 0; k < NODES; k++)
    {
      double weight = 1;
      for (guint j = 0; j < NODES; j++)
        weight *= j == k ? 1 : (at - self->nodes[j]) / (self->nodes[k] - self->nodes[j]);
      for (guint i = 0; i < self->positions; i++)
        {
          scores[i].value += weight * self->table[k * self->positions + i].value;
          scores[i].log_slope += weight * self->table[k * self->positions + i].log_slope;
        }
    }
}

static double
log_likelihood (const Climb *climb, const double *x)
{
  const FrCopulaFitter *self = climb->fitter;
  FrCopula copula = copula_at (self, x);
  const FrScore *u = climb->scores, *v = u + self->positions - self->n;
  double sum = 0;

  if (self->table)
    interpolate_scores (self, 1 / copula.parameters[1], climb->scores);
  else
    for (guint i = 0; i < self->positions; i++)
      climb->scores[i] = self->type->score (&copula, self->chances[i]);
  for (guint i = 0; i < self->n; i++)
    sum += self->type->log_density (&copula, u[i], v[climb->partner[i]]);
  return isfinite (sum) ? sum : -HUGE_VAL;
}

/* Moves to `x`, brought within the bounds, if it is higher there. */
static gboolean
try_point (Climb *climb, double x0, double x1)
{
  const FrCopulaFitter *self = climb->fitter;
  double x[] = { CLAMP (x0, self->low[0], self->high[0]), CLAMP (x1, self->low[1], self->high[1]) };
  double height = log_likelihood (climb, x);
  if (!(height > climb->height))
    return FALSE;
  memcpy (climb->x, x, sizeof x);
  climb->height = height;
  return TRUE;
}

/* A quadratic about the point.  Along a parameter that presses on its bound it is made to peak there. */
typedef struct
{
  double slope[FR_COPULA_PARAMETERS], bend[FR_COPULA_PARAMETERS], twist;
} Quadratic;

static Quadratic
measure (const Climb *climb)
{
  const FrCopulaFitter *self = climb->fitter;
  Quadratic q = { .bend = { 1, 1 } };
  double inward[FR_COPULA_PARAMETERS], near[FR_COPULA_PARAMETERS];
  guint free = 0;

  for (guint i = 0; i < self->parameters; i++)
    {
      double x[] = { climb->x[0], climb->x[1] },
             h = inward[i] = x[i] + 2 * STEP < self->high[i] ? STEP : -STEP;
      x[i] += h;
      near[i] = log_likelihood (climb, x);
      x[i] += h;
      double second = log_likelihood (climb, x) - 2 * near[i] + climb->height;
      double slope = (near[i] - climb->height - second / 2) / h;
      if (slope > 0 ? climb->x[i] >= self->high[i] : climb->x[i] <= self->low[i])
        continue;
      q.slope[i] = slope;
      q.bend[i] = -second / (h * h);
      free++;
    }
  if (free == 2)
    {
      double corner = log_likelihood (climb, (double[]){ climb->x[0] + inward[0], climb->x[1] + inward[1] });
      q.twist = -(corner - near[0] - near[1] + climb->height) / (inward[0] * inward[1]);
    }
  return q;
}

/* One step of Newton's method, damped until it gains.  Returns the gain. */
static double
step_up (Climb *climb, double tolerance)
{
  Quadratic q = measure (climb);
  double before = climb->height, damping = 0;

  for (int attempt = 0; attempt < 20; attempt++)
    {
      double a = q.bend[0] + damping, b = q.bend[1] + damping, determinant = a * b - q.twist * q.twist;
      double move[] = { (b * q.slope[0] - q.twist * q.slope[1]) / determinant,
                        (a * q.slope[1] - q.twist * q.slope[0]) / determinant };
      damping = MAX (4 * damping, 0.1);
      if (!(a > 0 && determinant > 0 && hypot (move[0], move[1]) < 2))
        continue;
      if (try_point (climb, climb->x[0] + move[0], climb->x[1] + move[1])
          || move[0] * q.slope[0] + move[1] * q.slope[1] < tolerance)
        break;
    }
  return climb->height - before;
}

static void
climb_up (Climb *climb, double tolerance)
{
  for (int step = 0; step < MAX_STEPS && step_up (climb, tolerance) > tolerance;)
    step++;
}

/* Climbs from the best first parameter for each of several second ones, since ridges may have two tops. */
static void
search_all (Climb *best)
{
  const FrCopulaFitter *self = best->fitter;
  guint rows = self->parameters == 2 ? 4 : 1;
  for (guint row = 0; row < rows; row++)
    {
      Climb climb = *best;
      climb.height = -HUGE_VAL;
      for (guint i = 0; i < SCAN; i++)
        try_point (&climb, self->low[0] + (self->high[0] - self->low[0]) * (i + 0.5) / SCAN,
                   self->low[1] + (self->high[1] - self->low[1]) * row / 3);
      climb_up (&climb, 1e-10);
      if (climb.height > best->height)
        *best = climb;
    }
}

FrCopulaFit
fr_copula_fit (const FrCopulaFitter *self, const FrPairs *pairs, const FrCopula *parent)
{
  g_autofree FrScore *scores = g_new (FrScore, self->positions);
  const FrCopulaParameter *ranges = self->type->parameters;
  Climb climb = { self, pairs->partner, scores, .height = -HUGE_VAL };

  /* A likelihood of one parameter converges so fast that a step which gains little ends at the top. */
  if (parent
      && try_point (&climb, to_search (&ranges[0], parent->parameters[0]),
                    to_search (&ranges[1], parent->parameters[1])))
    climb_up (&climb, self->parameters == 1 ? 0.02 : 0.001);
  else
    search_all (&climb);

  FrCopulaFit fit = { copula_at (self, climb.x), climb.height };
  for (guint i = 0; i < self->parameters; i++)
    fit.on_bound |= climb.x[i] <= self->low[i] || climb.x[i] >= self->high[i];
  return fit;
}
