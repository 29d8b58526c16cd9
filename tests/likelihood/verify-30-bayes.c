#include "fr-bayes-cases.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>

#define DRAWS 200000

static double
percent_off (double computed, double published)
{
  return 100 * (computed / published - 1);
}

typedef struct
{
  guint fitted, refused, wrong;
  double log_likelihood, parameter, error; /* the largest misses */
} Tally;

static void
tally_fit (Tally *tally, const FrSample *sample, const FrJson *want)
{
  FrRecipe recipe = { fr_case_family (want->key), &fr_method_mle };
  const char *const *labels = recipe.type->parameter_labels;
  FrFit fit;
  gboolean found = fr_fit (sample, &recipe, &fit, NULL, NULL);

  if (found != g_str_equal (fr_json_text (want, "status"), "ok"))
    tally->wrong++;
  else if (!found)
    tally->refused++;
  else
    {
      tally->fitted++;
      tally->log_likelihood =
          fmax (tally->log_likelihood, fabs (fit.log_likelihood - fr_json_number (want, "loglik")));
      for (guint i = 0; i < fr_json_count (want, "params"); i++)
        {
          guint at = labels[FR_LOCATION] ? i : labels[FR_SHAPE] ? FR_SHAPE - i : FR_SCALE;
          double error = fr_json_number (want, "se/%u", i);
          tally->parameter =
              fmax (tally->parameter,
                    fabs (fit.dist.parameters[at] - fr_json_number (want, "params/%u", i)) / error);
          tally->error = fmax (tally->error, fabs (fit.standard_errors[at] / error - 1));
        }
    }
}

static void
print_maxima (void)
{
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/mle_fits.json"));

  printf (
      "## Likelihood and Bayesian inference\n\n### Maximum likelihood\n\n"
      "The reference is the best interior maximum on each of 17 real series, found by a profile scan and\n"
      "Newton's method in mpmath. A series is refused where the reference has no such maximum, or where it "
      "has\n"
      "zero flows and the family cannot. The last three columns are the largest differences.\n\n"
      "| Family | Fitted | Refused | Disagreeing | Log-likelihood | Parameter, in standard errors | Standard "
      "error, relative |\n"
      "|---|--:|--:|--:|--:|--:|--:|\n");
  FR_JSON_EACH (family, fr_json_get (reference, "series/ardeche_saintmartin"))
    {
      Tally tally = { 0 };
      FR_JSON_EACH (series, fr_json_get (reference, "series"))
        {
          g_autoptr (FrSample) sample = fr_case_series (series->key);
          tally_fit (&tally, sample, fr_json_get (series, "%s", family->key));
        }
      printf ("| %s | %u | %u | %u | %.0e | %.0e | %.0e |\n", fr_case_family (family->key)->symbol,
              tally.fitted, tally.refused, tally.wrong, tally.log_likelihood, tally.parameter, tally.error);
    }
}

static void
print_published_kamp (const char *source, const FrJson *values)
{
  printf ("| | %s | %.1f | %.1f | %.3f |", source, fr_json_number (values, "mode/xi"),
          fr_json_number (values, "mode/alpha"), fr_json_number (values, "mode/kappa"));
  for (int period = 100; period <= 1000; period *= 10)
    printf (" %.0f | %.0f–%.0f |", fr_json_number (values, "Q%d/mode", period),
            fr_json_number (values, "Q%d/p5", period), fr_json_number (values, "Q%d/p95", period));
  printf ("\n");
}

static void
print_kamp (void)
{
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/kamp_zwettl/expected.json"));

  printf (
      "\n### Kamp at Zwettl\n\n"
      "The GEV of Viglione et al. (2013), in m³/s, with a prior flat in the scale. History is three "
      "interval\n"
      "floods and a threshold of 300 from 1600 to 1950. The flood prior is normal, 480 ± 80, on the "
      "500-year\n"
      "flood. Published values are those of Skahill et al. (2016) and of RMC-BestFit 1.0, both from the\n"
      "verification report RMC-TR-2020-02. Its 183 in the first row is a misprint of 163. Freshet makes %d\n"
      "draws.\n\n"
      "| Record | Source | ξ | α | k | 100-year | 90%% limits | 1000-year | 90%% limits |\n"
      "|---|---|--:|--:|--:|--:|--:|--:|--:|\n",
      DRAWS);
  FR_JSON_EACH (scenario, fr_json_get (expected, "simulations"))
    {
      g_autoptr (FrModel) model = fr_case_kamp (scenario, DRAWS);
      const FrDist *mode = &model->fit.dist;

      printf ("| To %.0f%s%s | Freshet | %.1f | %.1f | %.3f |", fr_json_number (scenario, "last_year"),
              fr_json_number (scenario, "historical") != 0 ? ", history" : "",
              fr_json_number (scenario, "quantile_prior") != 0 ? ", flood prior" : "", mode->location,
              mode->scale, mode->shape);
      for (int period = 100; period <= 1000; period *= 10)
        {
          double lower, upper;
          fr_ensemble_band (model->ensemble, 1.0 / period, 0.9, &lower, &upper);
          printf (" %.0f | %.0f–%.0f |", fr_dist_quantile (mode, 1.0 / period), lower, upper);
        }
      printf ("\n");
      print_published_kamp ("Skahill", fr_json_get (scenario, "skahill_2016"));
      print_published_kamp ("BestFit", fr_json_get (scenario, "bestfit_1_0"));
    }
}

static void
print_flike (void)
{
  printf (
      "\n### FLIKE\n\n"
      "The examples of Australian Rainfall and Runoff, book 3, chapter 2 (Ball et al., 2019), in m³/s, "
      "computed\n"
      "there by FLIKE (Kuczera, 1999). FLIKE's flood is at the posterior mean of the parameters, and so is\n"
      "Freshet's in this table. The Wimmera cases have a shape limit of 5. FLIKE's own sampling error is\n"
      "largest in the upper limits: where it gives 134107, RMC-BestFit gives 140179.\n\n"
      "| Example | T | Flood, FLIKE | Freshet | 5%% limit, FLIKE | Freshet | 95%% limit, FLIKE | Freshet | "
      "Largest difference |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (gsize i = 0; i < G_N_ELEMENTS (fr_flike_cases); i++)
    {
      g_autoptr (FrJson) expected =
          fr_json_load (fr_test_shared ("verification/%s/expected.json", fr_flike_cases[i].folder));
      g_autoptr (FrModel) model = fr_case_flike (&fr_flike_cases[i], DRAWS);
      FrDist curve = fr_case_flike_curve (model);
      const char *name = fr_flike_cases[i].name;

      FR_JSON_EACH (row, fr_json_get (expected, "flike"))
        {
          static const char *const keys[] = { "flow", "p5", "p95" };
          double period = fr_json_number (row, "return_period"),
                 computed[3] = { fr_dist_quantile (&curve, 1 / period) };
          double largest = 0;

          fr_ensemble_band (model->ensemble, 1 / period, 0.9, &computed[1], &computed[2]);
          printf ("| %s | %.0f |", name, period);
          for (int k = 0; k < 3; k++)
            {
              double published = fr_json_number (row, "%s", keys[k]);
              printf (" %.0f | %.0f |", published, computed[k]);
              largest = fmax (largest, fabs (percent_off (computed[k], published)));
            }
          printf (" %.1f%% |\n", largest);
          name = "";
        }
    }
}

static void
print_exponent (void)
{
  const guint rivers = 2000;
  double bias, coverage = fr_case_exponent_coverage (rivers, &bias);

  printf ("\n### The exponent of the area\n\n"
          "Each of %u synthetic rivers has 30 years at the site, 25 at a gauge of a quarter of its area and "
          "20 at\n"
          "one of 1/0.7 of it, from a GEV with k = −0.1. Its exponent is drawn from the prior, 0.772 ± "
          "0.072. The 90%%\n"
          "interval of the posterior holds the true exponent in %.1f%% of them (±%.1f%%), and the posterior "
          "mean is\n"
          "off by %+.4f on average.\n",
          rivers, 100 * coverage, 100 * sqrt (0.09 / rivers), bias);
}

int
main (void)
{
  gsl_set_error_handler_off ();
  print_maxima ();
  print_kamp ();
  print_flike ();
  print_exponent ();
  return 0;
}
