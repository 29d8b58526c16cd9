/* The likelihood, its maximum, and the tests of fit. */
#include "fr-bayes-cases.h"
#include "fr-criteria.h"
#include "fr-edf.h"
#include "fr-likelihood.h"
#include "fr-parallel.h"

#include <gsl/gsl_statistics.h>

#define PARENT fr_dist_make (&fr_dist_gev, 100, 30, -0.1)

static void
check_reference_fit (const FrSample *sample, const FrFit *fit, const FrJson *want)
{
  const FrDistType *type = fit->dist.type;
  gboolean shape_first = !type->parameter_labels[FR_LOCATION] && type->parameter_labels[FR_SHAPE];

  fr_assert_near (fit->log_likelihood, fr_json_number (want, "loglik"), 1e-6);
  for (guint i = 0; i < fr_json_count (want, "params"); i++)
    {
      guint at = shape_first ? FR_SHAPE - i : i + !type->parameter_labels[FR_LOCATION];
      double error = fr_json_number (want, "se/%u", i);
      fr_assert_near (fit->dist.parameters[at], fr_json_number (want, "params/%u", i), 1e-3 * error);
      fr_assert_close (fit->standard_errors[at], error, 1e-3);
    }

  FrCriteria criteria = fr_criteria_of_fit (sample, fit);
  FrEdfTest test = fr_edf_statistics (sample, fit);
  fr_assert_near (criteria.aic, fr_json_number (want, "aic"), 1e-4);
  fr_assert_near (criteria.aicc, fr_json_number (want, "aicc"), 1e-4);
  fr_assert_near (criteria.bic, fr_json_number (want, "bic"), 1e-4);
  fr_assert_near (test.statistic[FR_EDF_KS], fr_json_number (want, "ks"), 1e-4);
  fr_assert_near (test.statistic[FR_EDF_AD], fr_json_number (want, "ad"), 1e-4);
  fr_assert_near (test.statistic[FR_EDF_CVM], fr_json_number (want, "cvm"), 1e-4);
}

static void
test_reference (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/mle_fits.json"));

  FR_JSON_EACH (series, fr_json_get (reference, "series"))
    {
      g_autoptr (FrSample) sample = fr_case_series (series->key);
      FR_JSON_EACH (want, series)
        {
          const char *status = fr_json_text (want, "status");
          FrRecipe recipe = { fr_case_family (want->key), &fr_method_mle };
          g_autoptr (FrWarnings) warnings = fr_warnings_new ();
          g_autoptr (GError) error = NULL;
          FrFit fit;

          g_test_message ("%s %s", series->key, want->key);
          fr_fit (sample, &recipe, &fit, warnings, &error);
          if (!g_str_equal (status, "ok"))
            {
              g_assert_error (error, FR_ERROR, FR_ERROR_FIT);
              g_assert_nonnull (
                  strstr (error->message, g_str_equal (status, "zero_flow") ? "positive" : "bound nears"));
              continue;
            }
          g_assert_no_error (error);
          check_reference_fit (sample, &fit, want);
          g_assert_cmpint (fr_warnings_has (warnings, "mle_irregular"), ==,
                           fr_json_number (want, "regular") == 0);
        }
    }
}

static FrDist
typical (const FrDistType *type, double t3)
{
  FrDist dist;
  g_assert_true (fr_dist_from_lmoments (
      &dist, type, type->logarithmic ? &(FrLmoments){ 2, 0.1, t3 / 2 } : &(FrLmoments){ 120, 25, t3 }));
  return dist;
}

/* The vectorised sums against each family's own density, through shape 0 and at every length of padding. */
static void
test_sums (void)
{
  static const double skews[] = { -0.3, -1e-3, 0, 1e-9, 0.01, 0.1699250014423124, 1.0 / 3, 0.6 };
  FrRandom random;

  fr_random_init (&random, 1, 0);
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    for (guint i = 0; i < G_N_ELEMENTS (skews); i++)
      {
        FrDist dist = typical (*type, skews[i]);
        g_autoptr (FrSample) sample = fr_case_synthetic (dist, 1 + 41 * i, &random);
        double sum = 0, below = 0, least = HUGE_VAL;
        for (guint j = 0; j < sample->observations->len; j++)
          {
            double flow = fr_sample_get (sample, j)->low;
            sum += fr_dist_log_density (&dist, flow);
            below += fr_chance_log_below (fr_dist_chance (&dist, flow));
            least = MIN (least, flow);
          }
        fr_assert_close (fr_log_likelihood (sample, &dist, NAN), sum, 1e-10);

        sample->process_years = 7;
        sample->process_threshold = least;
        fr_assert_close (fr_log_likelihood (sample, &dist, NAN),
                         sum - below + 7 * fr_chance_log_below (fr_dist_chance (&dist, least)), 1e-10);
      }
}

static void
test_terms (void)
{
  FrDist gumbel = fr_dist_make (&fr_dist_gumbel, 0, 1, 0), bounded = fr_dist_make (&fr_dist_gev, 0, 1, 0.5);
  g_autoptr (FrSample) sample = fr_sample_new_exact ((double[]){ 1 }, 1);
  double sum = -1 - exp (-1);

  fr_case_add_historic (sample, 2, 3, 2);
  fr_case_add_historic (sample, 40, HUGE_VAL, 2);
  sum += log (exp (-exp (-3)) - exp (-exp (-2))) - 40;
  fr_assert_close (fr_log_likelihood (sample, &gumbel, NAN), sum, 1e-13);
  g_assert_cmpfloat (fr_log_likelihood (sample, &bounded, NAN), ==, -HUGE_VAL);

  /* A peak of 3 at a quarter of the area is 6 at the site, and its Jacobian is 2. */
  fr_sample_add_gauge (sample, (double[]){ 3 }, 1, 4);
  sum += -6 - exp (-6) + log (2);
  fr_assert_close (fr_log_likelihood (sample, &gumbel, 0.5), sum, 1e-13);

  fr_case_add_quiet_years (sample, 10, 2);
  fr_assert_close (fr_log_likelihood (sample, &gumbel, 0.5), sum - 10 * exp (-2), 1e-13);

  /* If half the years are dry, a threshold is passed half as often. */
  sample->zero_years = 1;
  fr_assert_close (fr_log_likelihood (sample, &gumbel, 0.5), sum + 10 * log1p (expm1 (-exp (-2)) / 2), 1e-13);
}

/* A GEV process is a Poisson count with GPA sizes, and a Gumbel one has exponential sizes: a closed form. */
static void
test_process (void)
{
  static const double peaks[] = { 52, 55, 61, 63, 70, 78, 91, 130 };
  g_autoptr (FrSample) sample = fr_sample_new_exact (peaks, G_N_ELEMENTS (peaks));
  sample->process_threshold = 50;
  sample->process_years = 4;

  g_autoptr (FrModel) model = fr_case_model (sample, (FrRecipe){ &fr_dist_gumbel, &fr_method_mle });
  fr_assert_close (model->fit.dist.scale, 25, 1e-6);
  fr_assert_close (model->fit.dist.location, 50 + 25 * log (2), 1e-6);
  fr_assert_close (model->fit.standard_errors[FR_SCALE], 25 / sqrt (8), 1e-4);
}

/* With every kind of evidence, in `unit`. */
static FrSample *
rich_sample (double unit)
{
  FrDist parent = fr_dist_make (&fr_dist_gev, 100 * unit, 30 * unit, 0);
  FrRandom random;
  fr_random_init (&random, 3, 0);

  FrSample *sample = fr_case_synthetic (parent, 45, &random);
  sample->exponent_mean = 0.772;
  sample->exponent_sd = 0.072;
  fr_case_add_gauge (sample, parent, 20, 2, 0.8, &random);
  fr_case_add_quiet_years (sample, 97, 200 * unit);
  fr_case_add_historic (sample, 230 * unit, 230 * unit, 200 * unit);
  fr_case_add_historic (sample, 210 * unit, 280 * unit, 200 * unit);
  fr_case_add_historic (sample, 200 * unit, HUGE_VAL, 200 * unit);
  return sample;
}

static double
penalised (const FrSample *sample, const FrDist *dist, double exponent)
{
  return fr_log_likelihood (sample, dist, exponent) - pow ((exponent - 0.772) / 0.072, 2) / 2;
}

static void
test_laws (void)
{
  g_autoptr (FrSample) sample = rich_sample (1);
  g_autoptr (FrSample) scaled = rich_sample (1e9);
  FrRandom random;

  fr_random_init (&random, 2, 0);
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    for (int censored = 0; censored <= 1; censored++)
      {
        g_test_message ("%s %d", (*type)->id, censored);
        g_autoptr (FrModel) model = fr_case_model (
            sample, (FrRecipe){ *type, &fr_method_mle, .low_outlier_threshold = 85 * censored });
        g_autoptr (FrModel) other = fr_case_model (
            scaled, (FrRecipe){ *type, &fr_method_mle, .low_outlier_threshold = 85e9 * censored });
        const FrFit *fit = &model->fit;

        fr_assert_close (fr_dist_quantile (&other->fit.dist, 1e-3), 1e9 * fr_dist_quantile (&fit->dist, 1e-3),
                         1e-6);
        for (int trial = 0; trial < 50; trial++)
          {
            FrDist near = fit->dist;
            for (int i = 0; i < FR_PARAMETERS; i++)
              near.parameters[i] *= 1 + 0.003 * fr_random_normal (&random);
            g_assert_cmpfloat (
                penalised (model->sample, &near, fit->exponent + 0.003 * fr_random_normal (&random)), <,
                penalised (model->sample, &fit->dist, fit->exponent));
          }
      }
}

static void
test_edges (void)
{
  static const double flows[] = { 10, 11, 13, 14, 17, 21, 22, 30, 41, 75 };
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, G_N_ELEMENTS (flows));
  g_autoptr (FrModel) gpa = fr_case_model (sample, (FrRecipe){ &fr_dist_gpa, &fr_method_mle });
  FrRecipe recipe = { &fr_dist_pe3, &fr_method_mle };
  FrFit fit;

  g_assert_cmpfloat (gpa->fit.dist.location, ==, 10);
  g_assert_true (fr_warnings_has (gpa->warnings, "mle_on_edge"));
  g_assert_true (isfinite (fr_edf_statistics (sample, &gpa->fit).statistic[FR_EDF_AD]));

  g_autoptr (FrModel) erratic =
      fr_case_model (sample, (FrRecipe){ &fr_dist_gev, &fr_method_mle, &fr_uncertainty_bootstrap, 200, 1 });
  g_assert_true (fr_warnings_has (erratic->warnings, "wild_refits"));

  /* The user is told that there is no maximum; a bootstrap keeps such a record. */
  g_assert_false (fr_fit (sample, &recipe, &fit, NULL, NULL));
  recipe.resampled = TRUE;
  g_assert_true (fr_fit (sample, &recipe, &fit, NULL, NULL));
  g_assert_cmpfloat (fit.dist.shape, >, 1.5);

  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    for (gsize n = 0; n <= 6; n += 1 + 4 * n)
      {
        g_autoptr (FrSample) flat = fr_sample_new_exact ((double[]){ 5, 5, 5, 5, 5, 5 }, n);
        g_autoptr (GError) error = NULL;
        g_assert_false (fr_fit (flat, &(FrRecipe){ *type, &fr_method_mle }, &fit, NULL, &error));
        g_assert_error (error, FR_ERROR, FR_ERROR_FIT);
      }
}

/* The spread of the refits must be the standard error of the fit, whether history gives sizes or only counts.
 */
static void
test_bootstrap_with_history (void)
{
  double spreads[2];

  for (int counts_only = 0; counts_only <= 1; counts_only++)
    {
      FrDist parent = PARENT;
      g_autoptr (FrSample) sample = fr_sample_new ();
      for (int i = 0; i < 150; i++)
        fr_sample_add (sample, fr_observation_exact (i, fr_dist_quantile (&parent, (i + 0.5) / 150)));
      double threshold = fr_dist_quantile (&parent, 0.1);
      fr_case_add_quiet_years (sample, 900, threshold);
      for (int i = 0; i < 100; i++)
        {
          double flow = fr_dist_quantile (&parent, (i + 0.5) / 1000);
          fr_case_add_historic (sample, counts_only ? threshold : flow, counts_only ? HUGE_VAL : flow,
                                threshold);
        }

      g_autoptr (FrModel) model = fr_case_model (
          sample, (FrRecipe){ &fr_dist_gev, &fr_method_mle, &fr_uncertainty_bootstrap, 1500, 1 });
      for (int i = 0; i < FR_PARAMETERS; i++)
        {
          FrSummary summary = fr_model_summarise (model, i, 0.9);
          fr_assert_close (summary.sd, model->fit.standard_errors[i], 0.1);
          fr_assert_near (summary.mean, model->fit.dist.parameters[i], 0.2 * summary.sd);
          spreads[counts_only] = summary.sd;
        }
    }
  g_assert_cmpfloat (spreads[1], >, 1.2 * spreads[0]);
}

static FrEdfTest
test_fit (const FrSample *sample, FrRecipe recipe, guint refits, double level)
{
  g_autoptr (FrModel) model = fr_case_model (sample, recipe);
  FrEdfTest test;
  g_assert_true (fr_edf_test (model, refits, level, &test, NULL, NULL));
  return test;
}

/* Under a true family p is uniform, for a plain record, a censored one and a Poisson process. */
static void
test_p_values (void)
{
  enum
  {
    RECORDS = 100
  };
  FrDist parent = fr_dist_make (&fr_dist_gumbel, 100, 30, 0);

  for (int kind = 0; kind < 3; kind++)
    {
      double p[FR_EDF_TESTS][RECORDS];
      for (guint i = 0; i < RECORDS; i++)
        {
          FrRandom random;
          fr_random_init (&random, 4, i);
          g_autoptr (FrSample) plan = fr_case_synthetic (parent, 30, &random);
          plan->process_years = kind == 2 ? 15 : 0;
          plan->process_threshold = 80;
          g_autoptr (FrSample) sample = fr_sample_simulate (plan, &parent, &random);
          FrEdfTest test = test_fit (sample,
                                     (FrRecipe){ &fr_dist_gumbel, &fr_method_mle, .seed = i,
                                                 .low_outlier_threshold = kind == 1 ? 95 : 0 },
                                     63, 0);
          for (int j = 0; j < FR_EDF_TESTS; j++)
            p[j][i] = test.p[j];
        }
      for (int j = 0; j < FR_EDF_TESTS; j++)
        {
          fr_assert_near (gsl_stats_mean (p[j], 1, RECORDS), 0.5, 3.5 * sqrt (1.0 / 12 / RECORDS));
          fr_assert_near (gsl_stats_sd (p[j], 1, RECORDS), sqrt (1.0 / 12), 0.05);
        }
    }
}

static void
test_verdicts (void)
{
  FrRecipe gumbel = { &fr_dist_gumbel, &fr_method_mle, .seed = 1 },
           gev = { &fr_dist_gev, &fr_method_mle, .seed = 1 };
  FrRandom random;
  fr_random_init (&random, 6, 0);
  g_autoptr (FrSample) sample = fr_case_synthetic (fr_dist_make (&fr_dist_gev, 100, 30, -0.45), 120, &random);

  FrEdfTest wrong = test_fit (sample, gumbel, 999, 0.01), right = test_fit (sample, gev, 999, 0.01);
  g_assert_cmpfloat (wrong.p[FR_EDF_AD], <, 0.01);
  g_assert_cmpuint (wrong.refits, <, 999);
  g_assert_cmpfloat (right.p[FR_EDF_AD], >, 0.01);
  g_assert_cmpuint (right.refits, <, 200);

  fr_parallel_set_threads (1);
  FrEdfTest alone = test_fit (sample, gev, 99, 0);
  fr_parallel_set_threads (3);
  g_assert_cmpfloat (test_fit (sample, gev, 99, 0).p[FR_EDF_CVM], ==, alone.p[FR_EDF_CVM]);
  g_assert_cmpuint (alone.refits, ==, 99);
  g_assert_true (isnan (test_fit (sample, gev, 0, 0).p[FR_EDF_AD]));
}

static void
test_weights (void)
{
  double weights[4];
  g_assert_true (fr_akaike_weights ((double[]){ 5002, NAN, 5000, HUGE_VAL }, 4, weights));
  fr_assert_close (weights[0], 1 / (1 + G_E), 1e-14);
  fr_assert_close (weights[0] + weights[2], 1, 1e-14);
  g_assert_false (fr_akaike_weights ((double[]){ NAN }, 1, weights));
  g_assert_true (isnan (fr_criteria (-10, 3, 4).aicc));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/likelihood/sums", test_sums);
  g_test_add_func ("/likelihood/terms", test_terms);
  g_test_add_func ("/mle/reference", test_reference);
  g_test_add_func ("/mle/process", test_process);
  g_test_add_func ("/mle/laws", test_laws);
  g_test_add_func ("/mle/edges", test_edges);
  g_test_add_func ("/mle/bootstrap-with-history", test_bootstrap_with_history);
  g_test_add_func ("/goodness/p-values", test_p_values);
  g_test_add_func ("/goodness/verdicts", test_verdicts);
  g_test_add_func ("/goodness/weights", test_weights);
  return g_test_run ();
}
