/* The likelihood, its maximum, and the tests of fit. */
#include "fr-criteria.h"
#include "fr-edf.h"
#include "fr-likelihood.h"
#include "fr-parallel.h"
#include "fr-test.h"

static FrSample *
read_sample (const char *name)
{
  g_autoptr (GArray) flows = fr_test_read_series (name);
  return fr_sample_new_exact ((double *) flows->data, flows->len);
}

static const FrDistType *
reference_type (const char *name)
{
  if (g_str_equal (name, "gno"))
    return &fr_dist_ln3;
  if (g_str_equal (name, "gum"))
    return &fr_dist_gumbel;
  return g_str_equal (name, "bisa") ? &fr_dist_birnbaum_saunders : fr_dist_type_find (name);
}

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
      g_autoptr (FrSample) sample = read_sample (series->key);
      FR_JSON_EACH (want, series)
        {
          const char *status = fr_json_text (want, "status");
          FrRecipe recipe = { reference_type (want->key), &fr_method_mle };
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

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/mle/reference", test_reference);
  return g_test_run ();
}
