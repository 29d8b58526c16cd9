/* The posterior against quadrature, closed forms and simulation. */
#include "fr-parallel.h"
#include "fr-posterior.h"
#include "fr-prior.h"
#include "fr-test.h"

#include <string.h>

static FrModel *
posterior (const FrSample *sample, const FrDistType *type, FrPrior prior, guint draws)
{
  g_autoptr (GError) error = NULL;
  FrModel *model = fr_model_new (
      sample, &(FrRecipe){ type, &fr_method_mle, &fr_uncertainty_bayes, draws, 1, prior }, NULL, &error);
  g_assert_no_error (error);
  return model;
}

static FrSample *
read_sample (const char *name)
{
  g_autoptr (GArray) flows = fr_test_read_series (name);
  return fr_sample_new_exact ((double *) flows->data, flows->len);
}

static void
add_period (FrSample *sample, const FrJson *period, gboolean counts_only)
{
  double threshold = fr_json_number (period, "threshold");
  guint quiet = (guint) fr_json_number (period, "years") - fr_json_count (period, "floods");

  fr_sample_add (sample, (FrObservation){ 0, quiet, 0, threshold, threshold, HUGE_VAL, TRUE });
  FR_JSON_EACH (flood, fr_json_get (period, "floods"))
    fr_sample_add (sample,
                   (FrObservation){ 0, 1, counts_only ? threshold : flood->number,
                                    counts_only ? HUGE_VAL : flood->number, threshold, HUGE_VAL, TRUE });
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
      g_autoptr (FrSample) sample = read_sample ("ardeche_saintmartin");
      FR_JSON_EACH (period, fr_json_get (data, "periods"))
        add_period (sample, period, strstr (data->key, "counts_only") != NULL);
      FR_JSON_EACH (want, fr_json_get (data, "priors"))
        {
          FrPrior prior = { g_str_equal (want->key, "flat"), 1,
                            .geophysical = strstr (want->key, "geo") != NULL };
          g_autoptr (FrModel) model = posterior (sample, &fr_dist_gev, prior, 40000);
          g_test_message ("%s %s: %.0f effective draws", data->key, want->key, model->effective_size);
          g_assert_cmpuint (model->warnings->len, ==, 0);
          check_quadrature (model, want);
        }
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/posterior/reference", test_reference);
  return g_test_run ();
}
