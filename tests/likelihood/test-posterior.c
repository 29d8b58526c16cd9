/* The posterior against quadrature, closed forms and simulation. */
#include "fr-bayes-cases.h"
#include "fr-likelihood.h"
#include "fr-parallel.h"
#include "fr-posterior.h"
#include "fr-prior.h"

#include <string.h>

static void
add_period (FrSample *sample, const FrJson *period, gboolean counts_only)
{
  double threshold = fr_json_number (period, "threshold");
  guint quiet = (guint) fr_json_number (period, "years") - fr_json_count (period, "floods");

  fr_case_add_quiet_years (sample, quiet, threshold);
  FR_JSON_EACH (flood, fr_json_get (period, "floods"))
    fr_case_add_historic (sample, counts_only ? threshold : flood->number,
                          counts_only ? HUGE_VAL : flood->number, threshold);
}

/* Each is within four standard errors of a sample of that effective size. */
static void
check_quadrature (const FrModel *model, const FrJson *want)
{
  double root = sqrt (model->effective_size);

  for (int i = 0; i < FR_PARAMETERS; i++)
    {
      FrSummary summary = fr_model_summarise (model, i, 0.9);
      double sd = fr_json_number (want, "sd/%d", i), mode = fr_json_number (want, "mode/%d", i);
      fr_assert_near (model->fit.dist.parameters[i], mode, 1e-5 * MAX (fabs (mode), 1));
      fr_assert_near (summary.mean, fr_json_number (want, "mean/%d", i), 4 * sd / root);
      fr_assert_near (summary.sd, sd, 4 * sd / root);
    }
  for (int period = 100; period <= 1000; period *= 10)
    {
      static const double levels[] = { 0.05, 0.5, 0.95 };
      g_autofree double *floods = fr_ensemble_member_floods (model->ensemble, 1.0 / period);
      for (int i = 0; i < 3; i++)
        fr_assert_near (fr_ensemble_share_below (model->ensemble, floods,
                                                 fr_json_number (want, "Q%d_5_50_95/%d", period, i)),
                        levels[i], 4 * sqrt (levels[i] * (1 - levels[i])) / root);
      /* An exceedance probability's standard deviation is under three times its mean here. */
      fr_assert_close (fr_ensemble_aep (model->ensemble, fr_json_number (want, "Q%d_predictive", period)),
                       1.0 / period, 4 * 3 / root);
    }
}

static void
test_reference (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/bayes.json"));

  FR_JSON_EACH (data, fr_json_get (reference, "cases"))
    {
      g_autoptr (FrSample) sample = fr_case_series ("ardeche_saintmartin");
      FR_JSON_EACH (period, fr_json_get (data, "periods"))
        add_period (sample, period, strstr (data->key, "counts_only") != NULL);
      FR_JSON_EACH (want, fr_json_get (data, "priors"))
        {
          FrPrior prior = { g_str_equal (want->key, "flat"), 1,
                            .geophysical = strstr (want->key, "geo") != NULL };
          g_autoptr (FrModel) model = fr_case_posterior (sample, &fr_dist_gev, prior, 20000);
          g_test_message ("%s %s: %.0f effective draws", data->key, want->key, model->effective_size);
          g_assert_cmpuint (model->warnings->len, ==, 0);
          check_quadrature (model, want);
        }
    }
}

static void
test_kamp (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/kamp_zwettl/expected.json"));

  FR_JSON_EACH (scenario, fr_json_get (expected, "simulations"))
    {
      g_autoptr (FrModel) model = fr_case_kamp (scenario, 20000);
      for (int period = 100; period <= 1000; period *= 10)
        {
          const FrJson *want = fr_json_get (scenario, "bestfit_1_0/Q%d", period);
          double lower, upper;
          fr_ensemble_band (model->ensemble, 1.0 / period, 0.9, &lower, &upper);
          fr_assert_close (fr_dist_quantile (&model->fit.dist, 1.0 / period), fr_json_number (want, "mode"),
                           0.01);
          fr_assert_close (lower, fr_json_number (want, "p5"), 0.05);
          fr_assert_close (upper, fr_json_number (want, "p95"), 0.05);
        }
    }
}

/* FLIKE's limits are Monte Carlo results too, and its 500-year upper ones differ from RMC-BestFit's by up to
 * 5%.  Each limit must be within 5% of one of the two programs. */
static void
check_limit (double limit, const FrJson *expected, const FrJson *row, const char *key)
{
  double nearest = fr_json_number (row, "%s", key);
  FR_JSON_EACH (other, fr_json_get (expected, "bestfit"))
    if (fabs (fr_json_number (other, "aep") * fr_json_number (row, "return_period") - 1) < 1e-6
        && fabs (fr_json_number (other, "%s", key) - limit) < fabs (nearest - limit))
      nearest = fr_json_number (other, "%s", key);
  fr_assert_close (limit, nearest, 0.05);
}

static void
test_flike (void)
{
  FR_NEED_SHARED ();
  for (gsize i = 0; i < G_N_ELEMENTS (fr_flike_cases); i++)
    {
      g_autoptr (FrJson) expected =
          fr_json_load (fr_test_shared ("verification/%s/expected.json", fr_flike_cases[i].folder));
      g_autoptr (FrModel) model = fr_case_flike (&fr_flike_cases[i], 30000);
      FrDist curve = fr_case_flike_curve (model);

      FR_JSON_EACH (row, fr_json_get (expected, "flike"))
        {
          double aep = 1 / fr_json_number (row, "return_period"), lower, upper;
          fr_ensemble_band (model->ensemble, aep, 0.9, &lower, &upper);
          fr_assert_close (fr_dist_quantile (&curve, aep), fr_json_number (row, "flow"), 0.03);
          check_limit (lower, expected, row, "p5");
          check_limit (upper, expected, row, "p95");
        }
    }
}

static FrSample *
synthetic (double unit, double shape, guint n)
{
  FrRandom random;
  fr_random_init (&random, 8, 0);
  return fr_case_synthetic (fr_dist_make (&fr_dist_gev, 100 * unit, 30 * unit, shape), n, &random);
}

/* Under the default prior, the predictive distribution of a lognormal is Student's t on the logarithms. */
static void
test_student (void)
{
  static const double logs[] = { -1.5, -1, -0.5, 0, 0, 0.5, 1, 1.5 }; /* mean 0 and standard deviation 1 */
  double flows[8];
  for (int i = 0; i < 8; i++)
    flows[i] = exp (logs[i]);
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, 8);
  g_autoptr (FrModel) model = fr_case_posterior (sample, &fr_dist_lognormal, (FrPrior){ 0 }, 20000);

  fr_assert_close (log (fr_ensemble_flood (model->ensemble, 0.01)),
                   gsl_cdf_tdist_Qinv (0.01, 7) * sqrt (1 + 1.0 / 8), 0.005);
  fr_assert_close (model->fit.dist.scale, sqrt (7.0 / 9), 1e-6);
}

/* A random walk in the parameters themselves shares no coordinates or Jacobian with the sampler. */
static void
walk (const FrModel *model, guint steps, double *means)
{
  g_autoptr (FrLikelihood) likelihood = fr_likelihood_new (model->sample, model->recipe.type);
  g_autoptr (FrEnsemble) ensemble = fr_ensemble_thin (model->ensemble, 1000);
  FrDist at = model->fit.dist;
  double height = -HUGE_VAL;
  FrRandom random;

  fr_random_init (&random, 9, 0);
  for (guint step = 0; step < steps; step++)
    {
      /* The difference of two members is a symmetric step of the right size and direction. */
      const FrDist *a = &ensemble->members[gsl_rng_uniform_int (&random.gsl, ensemble->size)];
      const FrDist *b = &ensemble->members[gsl_rng_uniform_int (&random.gsl, ensemble->size)];
      FrDist next = at;
      for (int i = 0; i < FR_PARAMETERS; i++)
        next.parameters[i] += 0.8 * (a->parameters[i] - b->parameters[i]);
      double next_height =
          fr_likelihood_eval (likelihood, &next, NAN) + fr_prior_log_density (&model->recipe.prior, &next);
      if (log (fr_random_uniform (&random)) < next_height - height)
        {
          at = next;
          height = next_height;
        }
      for (int i = 0; i < FR_PARAMETERS; i++)
        means[i] += at.parameters[i] / steps;
    }
}

static void
test_families (void)
{
  g_autoptr (FrSample) sample = synthetic (1, 0.05, 16);
  g_autoptr (FrSample) scaled = synthetic (1e-6, 0.05, 16);

  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    {
      g_test_message ("%s", (*type)->id);
      fr_parallel_set_threads (1);
      g_autoptr (FrModel) model = fr_case_posterior (sample, *type, (FrPrior){ 0 }, 5000);
      fr_parallel_set_threads (3);
      g_autoptr (FrModel) threaded = fr_case_posterior (sample, *type, (FrPrior){ 0 }, 5000);
      g_autoptr (FrModel) other = fr_case_posterior (scaled, *type, (FrPrior){ 0 }, 5000);
      gsize size = model->ensemble->size;

      g_assert_cmpmem (model->ensemble->weights, size * sizeof (double), threaded->ensemble->weights,
                       threaded->ensemble->size * sizeof (double));
      fr_assert_close (fr_ensemble_flood (other->ensemble, 0.01),
                       1e-6 * fr_ensemble_flood (model->ensemble, 0.01), 1e-5);

      double means[FR_PARAMETERS] = { 0 };
      walk (model, 100000, means);
      for (int i = 0; i < FR_PARAMETERS; i++)
        {
          FrSummary summary = fr_model_summarise (model, i, 0.9);
          fr_assert_near (summary.mean, means[i], 0.08 * summary.sd); /* 4 errors of 2,500 draws */
        }
    }
}

static void
test_exponent (void)
{
  double bias;
  fr_assert_near (fr_case_exponent_coverage (200, &bias), 0.9, 3 * sqrt (0.09 / 200));
  fr_assert_near (bias, 0, 0.012); /* three standard errors */
}

static void
assert_says (char *text, const char *phrase)
{
  g_test_message ("%s", text);
  g_assert_nonnull (strstr (text, phrase));
  g_free (text);
}

static void
test_diagnostics (void)
{
  g_autoptr (FrSample) sample = synthetic (1, -0.4, 60);
  FrPrior informed = {
    .shape_mean = 0.4, .shape_sd = 0.1, .quantile_aep = 0.01, .quantile_mean = 500, .quantile_sd = 20
  };
  g_autoptr (FrModel) pressed =
      fr_case_posterior (sample, &fr_dist_gev, (FrPrior){ .shape_limit = 0.1 }, 2000);
  g_autoptr (FrModel) few = fr_case_posterior (sample, &fr_dist_gev, (FrPrior){ .geophysical = TRUE }, 100);
  g_autoptr (FrModel) opposed = fr_case_posterior (sample, &fr_dist_gev, informed, 2000);
  g_autoptr (FrModel) shapeless = fr_case_posterior (sample, &fr_dist_gumbel, informed, 2000);

  fr_assert_near (pressed->fit.dist.shape, -0.1, 1e-9);
  g_assert_true (fr_warnings_has (pressed->warnings, "shape_at_limit"));
  g_assert_true (fr_warnings_has (few->warnings, "posterior_poor"));
  g_assert_true (fr_warnings_has (opposed->warnings, "prior_conflict"));
  g_assert_true (fr_warnings_has (shapeless->warnings, "prior_ignored"));
  assert_says (fr_posterior_describe (pressed), "affects the result");
  assert_says (fr_posterior_describe (few), "too few");
  assert_says (fr_prior_describe (few), "Martins and Stedinger");
  opposed->sample->unit = "cfs";
  assert_says (fr_prior_describe (opposed), "100-year flood has a normal prior with mean 500\u00a0cfs");
}

/* A J-shaped record has no mode under PE3, and with its lowest flow tied, no posterior either. */
static void
test_spikes (void)
{
  for (int ties = 1; ties <= 4; ties += 3)
    {
      g_autoptr (FrSample) sample = fr_sample_new ();
      for (int i = 0; i < 24; i++)
        fr_sample_add (sample, fr_observation_exact (i, i < ties ? 0 : 50 * pow (-log1p (-i / 24.0), 2)));
      g_autoptr (FrModel) model = fr_case_posterior (sample, &fr_dist_pe3, (FrPrior){ 0 }, 4000);
      double lower, upper, standard = fr_dist_quantile (&model->fit.dist, 0.01);

      fr_ensemble_band (model->ensemble, 0.01, 0.9, &lower, &upper);
      g_assert_true (fr_warnings_has (model->warnings, "mode_censored"));
      g_assert_false (fr_warnings_has (model->warnings, "posterior_poor"));
      g_assert_true (lower < standard && standard < upper);
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/posterior/reference", test_reference);
  g_test_add_func ("/posterior/kamp", test_kamp);
  g_test_add_func ("/posterior/flike", test_flike);
  g_test_add_func ("/posterior/student", test_student);
  g_test_add_func ("/posterior/families", test_families);
  g_test_add_func ("/posterior/exponent", test_exponent);
  g_test_add_func ("/posterior/diagnostics", test_diagnostics);
  g_test_add_func ("/posterior/spikes", test_spikes);
  return g_test_run ();
}
