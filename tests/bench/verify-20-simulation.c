/* Repeats the simulation behind the correction factor (Botto et al., 2017, section 2).
 *
 *   verify-20-simulation [RECORDS]
 *
 * RECORDS are drawn for each parent and length.  The paper's 100 take ten times as long as the default. */
#include "fr-correction.h"
#include "fr-model.h"
#include "fr-parallel.h"
#include "fr-root.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_statistics.h>
#include <stdio.h>

#define FAMILIES 5
#define LENGTHS 8
#define PERIODS 5
#define DRAWS 10000
#define GRID 4000

/* The middle of the ranges that the paper gives for its records. */
static const FrLmoments centre = { 1, 0.34, 0.27 };
static const double periods[PERIODS] = { 50, 100, 200, 500, 1000 };

/* The diagnostics of the paper's Table 1. */
static const struct
{
  const FrDistType *type;
  double r2, mae, rmse;
} table[FAMILIES] = { { &fr_dist_ln3, 0.94, 0.0107, 0.0160 },
                      { &fr_dist_gev, 0.85, 0.0190, 0.0321 },
                      { &fr_dist_glo, 0.85, 0.0096, 0.0145 },
                      { &fr_dist_pe3, 0.96, 0.0080, 0.0115 },
                      { &fr_dist_lp3, 0.89, 0.0235, 0.0363 } };

static FrLmoments
lmoments_of (const FrDist *dist)
{
  double flows[GRID];
  for (int i = 0; i < GRID; i++)
    flows[i] = fr_dist_quantile (dist, 1 - (i + 0.5) / GRID);
  return fr_lmoments_sorted (flows, GRID);
}

static double
miss_lcv (double scale, gpointer data)
{
  FrDist *dist = data;
  dist->scale = scale;
  FrLmoments got = lmoments_of (dist);
  return got.l2 / got.l1 - centre.l2;
}

static double
miss_lskewness (double skew, gpointer data)
{
  FrDist *dist = data;
  dist->shape = skew;
  dist->scale = fr_root_find (miss_lcv, dist, 0.1, 0.6, 1e-5);
  return lmoments_of (dist).t3 - centre.t3;
}

/* LP3 must have these L-moments in its flows, not in their logarithms. */
static FrDist
make_parent (const FrDistType *type)
{
  FrDist dist = fr_dist_make (type, 0, 0, 0);
  if (type->logarithmic)
    miss_lskewness (fr_root_find (miss_lskewness, &dist, -1, 0.5, 1e-4), &dist);
  else
    fr_dist_from_lmoments (&dist, type, &centre);
  return dist;
}

typedef struct
{
  double y[FAMILIES][PERIODS]; /* NaN where the fit fails */
} Record;

typedef struct
{
  FrDist parents[FAMILIES];
  gsize count;
  Record *records;
} Simulation;

static guint
length_of (gsize record)
{
  return 30 + 10 * (guint) (record % LENGTHS);
}

static void
simulate (gsize index, gpointer data)
{
  Simulation *self = data;
  double flows[100];
  FrRandom random;

  fr_random_init (&random, 2017, index);
  for (guint i = 0; i<length_of (index); i += flows[i]> 0)
    flows[i] = fr_dist_draw (&self->parents[index / LENGTHS % FAMILIES], &random);
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, length_of (index));

  for (int f = 0; f < FAMILIES; f++)
    {
      FrRecipe recipe = { table[f].type, &fr_method_lmom, &fr_uncertainty_lmom, DRAWS, index };
      g_autoptr (FrModel) model = fr_model_new (sample, &recipe, NULL, NULL);
      for (int p = 0; p < PERIODS; p++)
        self->records[index].y[f][p] = model ? fr_ensemble_flood (model->ensemble, 1 / periods[p])
                                                       / fr_dist_quantile (&model->fit.dist, 1 / periods[p])
                                                   - 1
                                             : (double) NAN;
    }
}

/* Regresses ln(100·y) on √n and ln T.  R² is that of the regression; MAE and RMSE are of y itself. */
static void
regress (const Simulation *self, int family)
{
  gsize all = self->count * PERIODS, n = 0;
  g_autofree double *terms = g_new (double, 3 * all), *logs = g_new (double, all);

  for (gsize i = 0; i < all; i++)
    {
      double y = self->records[i / PERIODS].y[family][i % PERIODS];
      if (!(y > 0))
        continue;
      terms[3 * n] = 1;
      terms[3 * n + 1] = sqrt (length_of (i / PERIODS));
      terms[3 * n + 2] = log (periods[i % PERIODS]);
      logs[n++] = log (100 * y);
    }

  double a[3], covariance[9], squares;
  gsl_matrix_view x = gsl_matrix_view_array (terms, n, 3), spread = gsl_matrix_view_array (covariance, 3, 3);
  gsl_vector_view y = gsl_vector_view_array (logs, n), coefficients = gsl_vector_view_array (a, 3);
  gsl_multifit_linear_workspace *space = gsl_multifit_linear_alloc (n, 3);
  gsl_multifit_linear (&x.matrix, &y.vector, &coefficients.vector, &spread.matrix, &squares, space);
  gsl_multifit_linear_free (space);

  double absolute = 0, squared = 0;
  for (gsize i = 0; i < n; i++)
    {
      double miss = (exp (logs[i]) - exp (a[0] + a[1] * terms[3 * i + 1] + a[2] * terms[3 * i + 2])) / 100;
      absolute += fabs (miss);
      squared += miss * miss;
    }

  const FrDistType *type = table[family].type;
  const FrCorrection *paper = fr_correction_find (type);
  double rows = (double) n;
  printf ("| %s | published | %.2f | %.2f | %.3f | %.2f | %.4f | %.4f | %.1f%% | |\n", type->symbol,
          paper->a0, paper->a1, paper->a2, table[family].r2, table[family].mae, table[family].rmse,
          100 * fr_correction_factor (type, 50, 200));
  printf ("| | computed | %.2f | %.2f | %.3f | %.2f | %.4f | %.4f | %.1f%% | %.1f%% |\n", a[0], a[1], a[2],
          1 - squares / (rows - 3) / gsl_stats_variance (logs, 1, n), absolute / rows, sqrt (squared / rows),
          exp (a[0] + a[1] * sqrt (50) + a[2] * log (200)), 100 * (1 - rows / (double) all));
}

int
main (int argc, char **argv)
{
  guint64 each = 10;
  if (argc > 2 || (argc == 2 && !g_ascii_string_to_unsigned (argv[1], 10, 1, 1000, &each, NULL)))
    {
      g_printerr ("Usage: %s [RECORDS, from 1 to 1000]\n", argv[0]);
      return 2;
    }

  g_autofree Record *records = g_new (Record, each * FAMILIES * LENGTHS);
  Simulation self = { .count = each * FAMILIES * LENGTHS, .records = records };
  gsl_set_error_handler_off ();
  for (int f = 0; f < FAMILIES; f++)
    self.parents[f] = make_parent (table[f].type);
  fr_parallel_for (self.count, simulate, &self, NULL, NULL);

  printf (
      "## The simulation behind the correction factor\n\n"
      "Botto et al. (2017) regress ln(100·y) on √n and ln T, where y is the share by which the UNCODE flood\n"
      "exceeds the standard one. Here %u synthetic records are drawn for each of their five parents and "
      "eight\n"
      "lengths (30 to 100 years), where they draw 100. Each is fitted by all five families, with %d "
      "L-moment\n"
      "draws, at T = 50, 100, 200, 500 and 1000. The paper does not print its parents: these have L-CV %.2f "
      "and\n"
      "L-skewness %.2f, the middle of the ranges that it gives, and a negative flow is drawn again.\n"
      "R² is adjusted, and is that of the logarithms; MAE and RMSE are of y. Cases with y ≤ 0 are left "
      "out.\n\n"
      "| Fit | Table 1 | a₀ | a₁ | a₂ | R² | MAE | RMSE | ŷ at n = 50, T = 200 | Left out |\n"
      "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n",
      (guint) each, DRAWS, centre.l2, centre.t3);
  for (int f = 0; f < FAMILIES; f++)
    regress (&self, f);
  return 0;
}
