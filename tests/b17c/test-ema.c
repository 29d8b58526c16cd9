/* Laws of the expected moments algorithm, on synthetic records. */
#include "fr-ema-variance.h"
#include "fr-ema.h"
#include "fr-gamma.h"
#include "fr-quadrature.h"
#include "fr-test.h"

static const FrRecipe ema = { &fr_dist_lp3, &fr_method_ema, .test_low_outliers = TRUE };

/* So many gauged years, after `history` years in which only floods above the 50-year one were noticed. */
static FrSample *
simulate (guint years, guint history, double skew, double mean, guint seed)
{
  FrDist parent = fr_dist_make (&fr_dist_lp3, mean, 0.3, skew);
  double threshold = fr_dist_quantile (&parent, 0.02);
  g_autoptr (FrSample) plan = fr_sample_new ();
  FrRandom random;

  if (history)
    fr_sample_add (plan, (FrObservation){ -(int) history, history, 0, threshold, threshold, HUGE_VAL, TRUE });
  for (guint i = 0; i < years; i++)
    fr_sample_add (plan, fr_observation_exact ((int) i, 1));
  fr_random_init (&random, 17, seed);
  return fr_sample_simulate (plan, &parent, &random);
}

static FrModel *
fit (const FrSample *sample, FrRecipe recipe)
{
  g_autoptr (GError) error = NULL;
  FrModel *model = fr_model_new (sample, &recipe, NULL, &error);
  g_assert_no_error (error);
  return model;
}

static double
weighted_density (double z, gpointer data)
{
  const double *skew_and_power = data;
  return pow (z, skew_and_power[1]) * exp (fr_pearson_log_density (skew_and_power[0], z));
}

static void
test_range_moments (void)
{
  static const double skews[] = { -1.3, -0.2, 0, 1e-9, 0.6, 1.4 };
  static const double ranges[][2] = { { -1.2, 0.3 }, { 0.7, 1.4 }, { -0.51, -0.5 } };
  double powers[7];

  for (gsize s = 0; s < G_N_ELEMENTS (skews); s++)
    {
      double g = skews[s];
      for (gsize r = 0; r < G_N_ELEMENTS (ranges); r++)
        {
          fr_pearson_range_moments (g, ranges[r][0], ranges[r][1], 6, powers);
          for (int k = 0; k <= 6; k++)
            fr_assert_near (
                k ? powers[k] * powers[0] : powers[0],
                fr_integrate_smooth (weighted_density, (double[]){ g, k }, ranges[r][0], ranges[r][1]),
                1e-10);
        }
      fr_pearson_range_moments (g, -HUGE_VAL, HUGE_VAL, 4, powers);
      fr_assert_near (powers[3], g, 1e-14);
      fr_assert_near (powers[4], 3 + 1.5 * g * g, 1e-14);
    }
  fr_pearson_range_moments (1, -HUGE_VAL, -2.5, 2, powers);
  g_assert_cmpfloat (powers[0], ==, 0);
  g_assert_cmpfloat (powers[2], ==, 6.25);
}

static void
test_complete_record (void)
{
  g_autoptr (FrSample) sample = simulate (43, 0, 0.4, 2.7, 1);
  g_autoptr (FrModel) model = fit (sample, (FrRecipe){ &fr_dist_lp3, &fr_method_ema });
  g_autoptr (FrModel) moments = fit (sample, (FrRecipe){ &fr_dist_lp3, &fr_method_mom });
  for (int i = 0; i < FR_PARAMETERS; i++)
    fr_assert_near (model->fit.dist.parameters[i], moments->fit.dist.parameters[i], 1e-11);
}

/* Newton's steps must end where the plain ones do, however much is censored. */
static void
test_solver (void)
{
  for (guint i = 0; i < 120; i++)
    {
      g_autoptr (FrSample) sample = simulate (30, i % 3 * 150, i % 5 * 0.5 - 1, 3, i);
      g_auto (FrEmaData) data = { 0 };
      FrMoments solved;

      fr_sample_censor_below (sample, i % 2 * 900);
      fr_ema_data_init (&data, sample);
      g_assert_true (fr_ema_solve (&data, 1, 0, &solved));
      FrMoments plain = { data.mean, data.squares / data.exact, 0 };
      for (int step = 0; step < 3000; step++)
        plain = fr_ema_step (&data, 1, 0, plain);
      fr_assert_near (solved.mean, plain.mean, 1e-5);
      fr_assert_near (solved.skew, plain.skew, 1e-4);
    }
}

/* In a long complete record the errors are Kendall and Stuart's for moments. */
static void
test_asymptotic_errors (void)
{
  const double n = 1e6, g = 0.8;
  g_autoptr (FrSample) sample = fr_sample_new ();
  g_auto (FrEmaPlan) plan = { 0 };
  FrEmaGrid grid;
  double means[FR_EMA_NODES], variances[FR_EMA_NODES], skews[FR_EMA_NODES];

  fr_sample_add (sample, (FrObservation){ 1, (guint) n, 0, 1, 0, HUGE_VAL });
  fr_ema_plan_init (&plan, sample, 0, 0);
  g_assert_true (fr_ema_grid_init (&grid, &plan, (FrMoments){ 3, 0.25, g }));
  for (int i = 0; i < FR_EMA_NODES; i++)
    {
      means[i] = grid.nodes[i].mean;
      variances[i] = grid.nodes[i].variance;
      skews[i] = grid.nodes[i].skew;
    }
  fr_assert_close (fr_ema_grid_covariance (&grid, means, means), 0.25 / n, 1e-4);
  fr_assert_close (fr_ema_grid_covariance (&grid, variances, variances), 0.0625 * (2 + 1.5 * g * g) / n,
                   1e-4);
  fr_assert_close (fr_ema_grid_covariance (&grid, skews, skews), (6 + 9 * g * g + 1.875 * pow (g, 4)) / n,
                   1e-4);
}

/* Censoring cannot make the skew better known, and history must. */
static void
test_skew_error (void)
{
  FrRecipe recipe = { &fr_dist_lp3, &fr_method_ema, .low_outlier_threshold = 1000 };
  g_autoptr (FrSample) gauged = simulate (40, 0, 0, 3, 5), longer = simulate (40, 300, 0, 3, 5);
  g_autoptr (FrModel) censored = fit (gauged, recipe), historic = fit (longer, ema);
  double at_skew_zero = pow (10, -0.33 - 0.94 * log10 (4));

  g_assert_cmpfloat (censored->fit.station_skew_mse, >=, at_skew_zero);
  g_assert_cmpfloat (historic->fit.station_skew_mse, <, at_skew_zero);
}

static void
test_limits (void)
{
  static const double aeps[] = { 0.99, 0.8, 0.5, 0.1, 0.01, 1e-3, 1e-6 };
  enum
  {
    COUNT = G_N_ELEMENTS (aeps)
  };

  for (guint i = 0; i < 60; i++)
    {
      FrRecipe recipe = ema;
      recipe.regional_skew_sd = i % 2 * 0.4;
      g_autoptr (FrSample) sample = simulate (10 + i, i % 3 * 100, i % 5 * 0.6 - 1.2, 3, i);
      g_autoptr (FrSample) smaller = simulate (10 + i, i % 3 * 100, i % 5 * 0.6 - 1.2, -3, i);
      g_autoptr (FrModel) model = fit (sample, recipe), scaled = fit (smaller, recipe);
      double lower[COUNT], upper[COUNT], low, high;

      g_assert_true (fr_method_ema.limits (model, aeps, COUNT, 0.9, lower, upper, NULL));
      for (guint j = 0; j < COUNT; j++)
        {
          double flood = fr_dist_quantile (&model->fit.dist, aeps[j]);
          g_assert_true (lower[j] < flood && flood < upper[j] && isfinite (upper[j]));
          g_assert_true (j == 0 || (lower[j] >= lower[j - 1] && upper[j] >= upper[j - 1]));
        }
      g_assert_true (fr_method_ema.limits (scaled, &aeps[4], 1, 0.9, &low, &high, NULL));
      fr_assert_close (low * 1e6, lower[4], 1e-4);
      fr_assert_close (high * 1e6, upper[4], 1e-4);
    }
}

/* The bootstrap narrows with history only if its records have that history too. */
static void
test_bootstrap (void)
{
  FrRecipe recipe = ema;
  recipe.uncertainty = &fr_uncertainty_bootstrap;
  recipe.draws = 1000;
  g_autoptr (FrSample) sample = simulate (60, 500, 0.1, 3, 2);
  g_autoptr (FrModel) model = fit (sample, recipe);
  double low, high, lower, upper;

  fr_ensemble_band (model->ensemble, 0.01, 0.9, &low, &high);
  g_assert_true (fr_method_ema.limits (model, &(double){ 0.01 }, 1, 0.9, &lower, &upper, NULL));
  fr_assert_close (log (high / low), log (upper / lower), 0.15);
  g_assert_cmpuint (model->redrawn, ==, 0);
}

static void
test_zeros (void)
{
  static const double flows[] = { 0, 0, 0, 31, 12, 58, 24, 95, 40, 17, 66, 140 };
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, G_N_ELEMENTS (flows));
  g_autoptr (FrModel) censored = fit (sample, ema),
                      apart = fit (sample, (FrRecipe){ &fr_dist_lp3, &fr_method_ema });
  double lower[2], upper[2];

  g_assert_cmpuint (censored->low_outlier_count, ==, 3);
  g_assert_cmpfloat (censored->fit.dist.rate, ==, 1);
  censored->sample->unit = "cfs";
  g_autofree char *text = fr_ema_describe (censored);
  g_assert_nonnull (
      strstr (text, "3 potentially influential low floods, which count only as lying below 12\u00a0cfs"));

  g_assert_cmpfloat (apart->fit.dist.rate, ==, 0.75);
  g_assert_true (fr_method_ema.limits (apart, (double[]){ 0.8, 0.5 }, 2, 0.9, lower, upper, NULL));
  g_assert_true (lower[0] == 0 && upper[0] == 0);
  g_assert_true (lower[1] < fr_dist_quantile (&apart->fit.dist, 0.5)
                 && fr_dist_quantile (&apart->fit.dist, 0.5) < upper[1]);
}

static void
expect_refusal (const double *flows, gsize n, FrRecipe recipe, const char *phrase)
{
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, n);
  g_autoptr (GError) error = NULL;
  g_assert_null (fr_model_new (sample, &recipe, NULL, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_FIT);
  g_assert_nonnull (strstr (error->message, phrase));
}

static void
test_bad_records (void)
{
  static const double flows[] = { 1, 90, 95, 100, 100, 100, 100, 92, 97, 99 };
  expect_refusal (flows, 10, (FrRecipe){ &fr_dist_gev, &fr_method_ema }, "LP3");
  expect_refusal (flows, 10, (FrRecipe){ &fr_dist_lp3, &fr_method_ema, .low_outlier_threshold = 200 },
                  "at least 4");
  expect_refusal (flows, 10, (FrRecipe){ &fr_dist_lp3, &fr_method_ema, .low_outlier_threshold = 99.5 },
                  "do not vary");

  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, 10);
  g_autoptr (FrModel) model = fit (sample, (FrRecipe){ &fr_dist_lp3, &fr_method_ema });
  g_assert_true (fr_warnings_has (model->warnings, "skew_limited"));

  g_autoptr (FrSample) steep = fr_sample_new_exact ((double[]){ 10, 11, 12, 13, 14, 16, 20, 900 }, 8);
  g_autoptr (FrModel) heavy = fit (steep, ema);
  g_assert_true (fr_warnings_has (heavy->warnings, "skew_large"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/ema/range-moments", test_range_moments);
  g_test_add_func ("/ema/complete-record", test_complete_record);
  g_test_add_func ("/ema/solver", test_solver);
  g_test_add_func ("/ema/asymptotic-errors", test_asymptotic_errors);
  g_test_add_func ("/ema/skew-error", test_skew_error);
  g_test_add_func ("/ema/limits", test_limits);
  g_test_add_func ("/ema/bootstrap", test_bootstrap);
  g_test_add_func ("/ema/zeros", test_zeros);
  g_test_add_func ("/ema/bad-records", test_bad_records);
  return g_test_run ();
}
