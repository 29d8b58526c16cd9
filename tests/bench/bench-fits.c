/* Times fits of the GEV to the records of a CSV file, which has one to a column, and prints JSON.
 *
 * Usage: bench-fits mle|posterior FILE RECORDS */
#include "fr-model.h"
#include "fr-test.h"

#include <gsl/gsl_errno.h>
#include <time.h>

#define DRAWS 10000

/* The log-likelihood, or the effective number of draws. */
static double
fit (const FrSample *sample, gboolean posterior)
{
  FrRecipe recipe = { &fr_dist_gev, &fr_method_mle, posterior ? &fr_uncertainty_bayes : NULL, DRAWS, 1 };
  g_autoptr (GError) error = NULL;
  g_autoptr (FrModel) model = fr_model_new (sample, &recipe, NULL, &error);
  g_assert_no_error (error);
  return posterior ? model->effective_size : model->fit.log_likelihood;
}

int
main (int argc, char **argv)
{
  g_assert_cmpint (argc, ==, 4);
  gboolean posterior = g_str_equal (argv[1], "posterior");
  guint count = (guint) g_ascii_strtoull (argv[3], NULL, 10), repeats = posterior ? 5 : 20;
  g_autoptr (GPtrArray) samples = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_sample_free);
  g_autofree double *values = g_new0 (double, count);

  gsl_set_error_handler_off ();
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (GArray) flows = fr_test_read_column (argv[2], i);
      g_ptr_array_add (samples, fr_sample_new_exact ((double *) flows->data, flows->len));
    }

  gint64 start = g_get_monotonic_time ();
  clock_t ticks = clock ();
  for (guint i = 0; i < count * repeats; i++)
    values[i % count] = fit (samples->pdata[i % count], posterior);
  g_print ("{\"elapsed\": %g, \"processor\": %g, \"values\": [",
           (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC / repeats,
           (double) (clock () - ticks) / CLOCKS_PER_SEC / repeats);
  for (guint i = 0; i < count; i++)
    g_print ("%.17g%s", values[i], i + 1 < count ? ", " : "]}\n");
  return 0;
}
