/* The chance of each level, against reservoirs whose answer is known and against routing every flood. */
#include "fr-level-frequency.h"
#include "fr-parallel.h"
#include "fr-test.h"

#include <gsl/gsl_statistics.h>

static const FrStage closed[] = { { 0, 0, 0 }, { 1000, 1e9, 0 } };  /* the level is the volume in hm³ */
static const FrStage unheld[] = { { 0, 0, 0 }, { 1e7, 1e3, 1e7 } }; /* the level is the peak */
static const FrStage gated[] = { { 0, 0, 0 },      { 2, 1e6, 150 },      { 8, 2e7, 300 },
                                 { 10, 3e7, 320 }, { 10.5, 3.3e7, 900 }, { 16, 8e7, 4000 } };

static FrFloodModel
make_model (FrCopula copula)
{
  return (FrFloodModel){ fr_dist_make (&fr_dist_gev, 300, 110, -0.15),
                         fr_dist_make (&fr_dist_rayleigh, 0, 38, 0),
                         copula,
                         1,
                         1e6,
                         1 };
}

static GPtrArray *
make_shapes (guint count)
{
  static const double times[][5] = {
    { 0, 0.5, 1, 2, 5 }, { 0, 0.2, 0.6, 1, 1.5 }, { 0, 1, 2, 4, 9 }, { 0, 0.9, 1, 1.2, 12 }
  };
  static const double flows[][5] = {
    { 0, 0.6, 1, 0.4, 0 }, { 0, 0.8, 0.2, 1, 0 }, { 0, 1, 0.1, 0.7, 0 }, { 0, 0.1, 1, 0.2, 0 }
  };
  GPtrArray *shapes = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_flood_shape_free);
  for (guint k = 0; k < count; k++)
    {
      FrFloodShape *shape = fr_flood_shape_new (times[k], flows[k], 5);
      shape->frequency = 2.0 * (count - k) / (count * (count + 1));
      g_ptr_array_add (shapes, shape);
    }
  return shapes;
}

static FrLevelFrequency *
simulate (const FrStage *table, guint rows, guint count, double base, FrFloodDraws *draws, guint inner)
{
  g_autoptr (FrReservoir) reservoir = fr_reservoir_new (table, rows, 0);
  g_autoptr (GPtrArray) shapes = make_shapes (count);
  return fr_level_frequency_new (&(FrDam){ reservoir, shapes, base }, draws, inner, 7, NULL, 0, 1, NULL);
}

/* Down to one in a million, for every draw, and whatever the copula. */
static void
test_closed_forms (void)
{
  static const FrCopula copulas[] = {
    { &fr_copula_gaussian, { 0.95 } }, { &fr_copula_gaussian, { -0.6 } }, { &fr_copula_t, { 0.6, 3 } },
    { &fr_copula_clayton, { 2 } },     { &fr_copula_gumbel, { 1 } },      { &fr_copula_gumbel, { 12 } },
    { &fr_copula_frank, { 8 } },       { &fr_copula_joe, { 3 } },         { &fr_copula_bb1, { 0.4, 1.8 } },
    { &fr_copula_bb6, { 2, 2 } },      { &fr_copula_bb7, { 3, 2.5 } },    { &fr_copula_bb8, { 5, 0.9 } },
  };
  static const double aeps[] = { 0.9, 0.5, 0.01, 1e-4, 1e-6 };
  FrFloodModel model = make_model (copulas[0]);
  g_autoptr (FrFloodDraws) draws =
      fr_flood_draws_new (&model, 40, NULL, 4 * G_N_ELEMENTS (copulas), 1, NULL, NULL);
  for (guint i = 0; i < draws->count; i++)
    draws->models[i].copula = copulas[i % G_N_ELEMENTS (copulas)];

  g_autoptr (FrLevelFrequency) by_volume = simulate (closed, 2, 1, 0, draws, 0);
  g_autoptr (FrLevelFrequency) by_peak = simulate (unheld, 2, 1, 0, draws, 0);
  g_autoptr (GPtrArray) shapes = make_shapes (1);
  double apex = ((const FrFloodShape *) shapes->pdata[0])->ahead[0];

  for (gsize k = 0; k < G_N_ELEMENTS (aeps); k++)
    {
      fr_assert_close (fr_level_curve_aep (&by_volume->best, fr_dist_quantile (&model.volume, aeps[k])),
                       aeps[k], 0.002);
      fr_assert_close (fr_level_curve_level (&by_peak->best, aeps[k]),
                       apex * fr_dist_quantile (&model.peak, aeps[k]), 0.001);

      double mean = 0;
      for (guint i = 0; i < 2 * draws->count; i++)
        {
          const FrFloodModel *drawn = &draws->models[i / 2];
          FrLevelCurve curve = fr_level_frequency_get_draw (i % 2 ? by_peak : by_volume, i / 2);
          double level = i % 2 ? apex * fr_dist_quantile (&drawn->peak, aeps[k])
                               : fr_dist_quantile (&drawn->volume, aeps[k]);
          fr_assert_close (fr_level_curve_aep (&curve, level), aeps[k], 0.05);
          mean += fr_level_curve_aep (&curve, level) / (2 * draws->count);
        }
      fr_assert_close (mean, aeps[k], 0.005);
    }
}

/* With a base flow, on which the level can fall as the peak rises, and with years that have no flood. */
static void
test_quick_against_direct (gconstpointer data)
{
  guint shapes = GPOINTER_TO_UINT (data), outer = 40, inner = 1000;
  FrFloodModel model = make_model ((FrCopula){ &fr_copula_gumbel, { 2 } });
  model.rate = 0.8;
  g_autoptr (FrFloodDraws) draws = fr_flood_draws_new (&model, 50, NULL, outer, 2, NULL, NULL);
  g_autoptr (FrLevelFrequency) quick = simulate (gated, G_N_ELEMENTS (gated), shapes, 120, draws, 0);
  g_autoptr (FrLevelFrequency) direct = simulate (gated, G_N_ELEMENTS (gated), shapes, 120, draws, inner);

  for (int level = 1; level <= 12; level++)
    {
      FrLevelEstimate exact = fr_level_frequency_chance (quick, level, 1, 0.9),
                      counted = fr_level_frequency_chance (direct, level, 1, 0.9);
      fr_assert_near (counted.best, exact.best, 4 * sqrt (exact.best * (1 - exact.best) / (outer * inner)));
      fr_assert_near (counted.predictive, exact.predictive,
                      4 * sqrt (exact.predictive * (1 - exact.predictive) / (outer * inner)));
    }
  fr_assert_near (fr_level_frequency_chance (direct, 11, 100, 0.9).predictive,
                  fr_level_frequency_chance (quick, 11, 100, 0.9).predictive, 4 * 0.12 / sqrt (outer));
  g_assert_true (isnan (fr_level_frequency_chance (direct, 11, 2 * inner, 0.9).predictive));
  g_assert_true (isnan (fr_level_frequency_level (direct, 1e-4, 0.9).upper));
  fr_assert_near (fr_level_curve_level (&quick->best, 0.85), 0, 0);
  g_assert_true (isinf (fr_level_curve_level (&quick->best, 1e-11)));
  g_assert_true (isnan (fr_level_curve_aep (&quick->best, 17)));
}

/* The floods drawn on a level's curve must be like those that random floods put near that level. */
static void
test_floods_of_a_level (void)
{
  enum
  {
    N = 600
  };
  FrFloodModel model = make_model ((FrCopula){ &fr_copula_gumbel, { 1.5 } });
  g_autoptr (FrFloodDraws) draws = fr_flood_draws_new (&model, 0, NULL, 0, 0, NULL, NULL);
  g_autoptr (FrReservoir) reservoir = fr_reservoir_new (gated, G_N_ELEMENTS (gated), 0);
  g_autoptr (GPtrArray) shapes = make_shapes (1);
  g_autoptr (FrContours) contours = fr_contours_new (&(FrDam){ reservoir, shapes, 50 }, draws, NULL, NULL);
  double drawn[N], found[N];
  FrRandom random;
  FrFlood flood;

  fr_random_init (&random, 3, 0);
  for (int i = 0; i < N; i++)
    {
      g_assert_true (fr_contours_draw (contours, 6, &model, &random, &flood));
      fr_assert_near (fr_route_flood (reservoir, shapes->pdata[0], 50, flood), 6, 0.01);
      drawn[i] = log (flood.volume);
      do
        flood = fr_flood_model_draw (&model, &random);
      while (fabs (fr_route_flood (reservoir, shapes->pdata[0], 50, flood) - 6) > 0.1);
      found[i] = log (flood.volume);
    }
  double spread = gsl_stats_sd (found, 1, N);
  fr_assert_near (gsl_stats_mean (drawn, 1, N), gsl_stats_mean (found, 1, N), 4 * spread * sqrt (2.0 / N));
  fr_assert_close (gsl_stats_sd (drawn, 1, N), spread, 0.15);
}

/* A posterior paired by rank must go with the volumes as a refitted peak does. */
static void
test_pairing (void)
{
  enum
  {
    N = 1000
  };
  FrFloodModel model = make_model ((FrCopula){ &fr_copula_gumbel, { 2.27 } });
  model.peak = fr_dist_make (&fr_dist_invgauss, 364, 1957, 0);
  g_autoptr (FrFloodDraws) refitted = fr_flood_draws_new (&model, 52, NULL, N, 4, NULL, NULL);
  g_autoptr (FrEnsemble) posterior = fr_flood_draws_margin (refitted, FALSE, N);
  g_autoptr (FrFloodDraws) paired = fr_flood_draws_new (&model, 52, posterior, N, 5, NULL, NULL);
  gsize stride = sizeof (FrFloodModel) / sizeof (double);

  double correlation = gsl_stats_correlation (&refitted->models->peak.location, stride,
                                              &refitted->models->volume.scale, stride, N);
  g_assert_cmpfloat (correlation, >, 0.7);
  fr_assert_near (gsl_stats_correlation (&paired->models->peak.location, stride,
                                         &paired->models->volume.scale, stride, N),
                  correlation, 0.06);

  /* The estimate of Rayleigh's σ has a relative standard error of 1/(2√n). */
  fr_assert_close (gsl_stats_sd (&paired->models->volume.scale, stride, N), 38 / (2 * sqrt (52)), 0.08);
}

static void
test_threads (void)
{
  FrFloodModel model = make_model ((FrCopula){ &fr_copula_frank, { 5 } });
  FrLevelFrequency *runs[2][2];

  for (int i = 0; i < 2; i++)
    {
      fr_parallel_set_threads (1 + 3 * i);
      g_autoptr (FrFloodDraws) draws = fr_flood_draws_new (&model, 30, NULL, 20, 6, NULL, NULL);
      for (int direct = 0; direct < 2; direct++)
        runs[direct][i] = simulate (unheld, 2, 1, 0, draws, 100 * direct);
    }
  fr_parallel_set_threads (0);
  for (int direct = 0; direct < 2; direct++)
    {
      g_autoptr (FrLevelFrequency) one = runs[direct][0];
      g_autoptr (FrLevelFrequency) four = runs[direct][1];
      g_assert_cmpmem (one->aeps, sizeof (float) * 22 * one->contours->count, four->aeps,
                       sizeof (float) * 22 * four->contours->count);
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/levels/closed-forms", test_closed_forms);
  g_test_add_data_func ("/levels/quick-against-direct/one-shape", GUINT_TO_POINTER (1),
                        test_quick_against_direct);
  g_test_add_data_func ("/levels/quick-against-direct/four-shapes", GUINT_TO_POINTER (4),
                        test_quick_against_direct);
  g_test_add_func ("/levels/floods-of-a-level", test_floods_of_a_level);
  g_test_add_func ("/levels/pairing", test_pairing);
  g_test_add_func ("/levels/threads", test_threads);
  return g_test_run ();
}
