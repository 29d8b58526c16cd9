/* The published cases and the helpers that the tests and the verification share. */
#pragma once

#include "fr-model.h"
#include "fr-test.h"

static inline FrSample *
fr_case_series (const char *name)
{
  g_autoptr (GArray) flows = fr_test_read_series (name);
  return fr_sample_new_exact ((double *) flows->data, flows->len);
}

/* A family by its name in the reference files. */
static inline const FrDistType *
fr_case_family (const char *name)
{
  if (g_str_equal (name, "gno"))
    return &fr_dist_ln3;
  if (g_str_equal (name, "gum"))
    return &fr_dist_gumbel;
  return g_str_equal (name, "bisa") ? &fr_dist_birnbaum_saunders : fr_dist_type_find (name);
}

static inline FrModel *
fr_case_model (const FrSample *sample, FrRecipe recipe)
{
  g_autoptr (GError) error = NULL;
  FrModel *model = fr_model_new (sample, &recipe, NULL, &error);
  g_assert_no_error (error);
  return model;
}

static inline FrModel *
fr_case_posterior (const FrSample *sample, const FrDistType *type, FrPrior prior, guint draws)
{
  return fr_case_model (sample, (FrRecipe){ type, &fr_method_mle, &fr_uncertainty_bayes, draws, 1, prior });
}

static inline void
fr_case_add_quiet_years (FrSample *sample, guint years, double threshold)
{
  fr_sample_add (sample, (FrObservation){ 0, years, 0, threshold, threshold, HUGE_VAL, TRUE });
}

static inline void
fr_case_add_historic (FrSample *sample, double low, double high, double threshold)
{
  fr_sample_add (sample, (FrObservation){ 0, 1, low, high, threshold, HUGE_VAL, TRUE });
}

static inline FrSample *
fr_case_synthetic (FrDist parent, guint n, FrRandom *random)
{
  FrSample *sample = fr_sample_new ();
  for (guint i = 0; i < n; i++)
    fr_sample_add (sample, fr_observation_exact ((int) i, fr_dist_draw (&parent, random)));
  return sample;
}

/* A synthetic gauge whose flows, times area_ratio^exponent, follow `parent`. */
static inline void
fr_case_add_gauge (FrSample *sample, FrDist parent, guint n, double area_ratio, double exponent,
                   FrRandom *random)
{
  g_autofree double *flows = g_new (double, n);
  for (guint i = 0; i < n; i++)
    flows[i] = fr_dist_draw (&parent, random) * pow (area_ratio, -exponent);
  fr_sample_add_gauge (sample, flows, n, area_ratio);
}

/* The share of synthetic rivers, each with three gauges and an exponent from its prior, whose 90% interval
 * holds that exponent.  `bias` is the mean error of the posterior mean. */
static inline double
fr_case_exponent_coverage (guint rivers, double *bias)
{
  FrDist parent = fr_dist_make (&fr_dist_gev, 100, 30, -0.1);
  guint covered = 0;

  *bias = 0;
  for (guint i = 0; i < rivers; i++)
    {
      FrRandom random;
      fr_random_init (&random, 5, i);
      double exponent = 0.772 + 0.072 * fr_random_normal (&random);
      g_autoptr (FrSample) sample = fr_case_synthetic (parent, 30, &random);
      sample->exponent_mean = 0.772;
      sample->exponent_sd = 0.072;
      fr_case_add_gauge (sample, parent, 25, 4, exponent, &random);
      fr_case_add_gauge (sample, parent, 20, 0.7, exponent, &random);

      g_autoptr (FrModel) model = fr_case_posterior (sample, &fr_dist_gev, (FrPrior){ 0 }, 1000);
      FrSummary summary = fr_model_summarise (model, FR_PARAMETERS, 0.9);
      covered += summary.lower < exponent && exponent < summary.upper;
      *bias += (summary.mean - exponent) / rivers;
    }
  return (double) covered / rivers;
}

/* One of the `simulations` of kamp_zwettl/expected.json. */
static inline FrModel *
fr_case_kamp (const FrJson *scenario, guint draws)
{
  const char *peaks = fr_test_shared ("verification/kamp_zwettl/peaks.csv");
  const char *intervals = fr_test_shared ("verification/kamp_zwettl/intervals.csv");
  g_autoptr (GArray) flows = fr_test_read_column (peaks, 1);
  g_autoptr (GArray) lows = fr_test_read_column (intervals, 1);
  g_autoptr (GArray) highs = fr_test_read_column (intervals, 2);
  g_autoptr (FrSample) sample =
      fr_sample_new_exact ((double *) flows->data, (gsize) fr_json_number (scenario, "last_year") - 1950);
  FrPrior prior = { .flat_scale = TRUE };

  if (fr_json_number (scenario, "historical") != 0)
    {
      fr_case_add_quiet_years (sample, 351 - lows->len, 300);
      for (guint i = 0; i < lows->len; i++)
        fr_case_add_historic (sample, g_array_index (lows, double, i), g_array_index (highs, double, i), 300);
    }
  if (fr_json_number (scenario, "quantile_prior") != 0)
    prior = (FrPrior){ .flat_scale = TRUE, .quantile_aep = 0.002, .quantile_mean = 480, .quantile_sd = 80 };
  return fr_case_posterior (sample, &fr_dist_gev, prior, draws);
}

typedef struct
{
  const char *folder, *name;
  const FrDistType *type;
  FrPrior prior;
  gboolean history, low_outliers;
} FrFlikeCase;

static const FrFlikeCase fr_flike_cases[] = {
  { "arr_3_hunter", "3. Hunter, LP3", &fr_dist_lp3 },
  { "arr_4_hunter_historical", "4. Hunter, with history", &fr_dist_lp3, .history = TRUE },
  { "arr_5_hunter_regional_skew", "5. Hunter, with a regional skew", &fr_dist_lp3, { .shape_sd = 0.3 } },
  { "arr_6a_wimmera", "6a. Wimmera, GEV", &fr_dist_gev, { .shape_limit = 5 } },
  { "arr_6b_wimmera_mgbt",
    "6b. Wimmera, low outliers censored",
    &fr_dist_gev,
    { .shape_limit = 5 },
    .low_outliers = TRUE },
};

static inline FrModel *
fr_case_flike (const FrFlikeCase *example, guint draws)
{
  g_autoptr (GArray) flows =
      fr_test_read_column (fr_test_shared ("verification/%s/peaks.csv", example->folder), 1);
  g_autoptr (FrSample) sample = fr_sample_new_exact ((double *) flows->data, flows->len);

  if (example->history)
    {
      fr_case_add_quiet_years (sample, 117, 12525);
      fr_case_add_historic (sample, 12525, HUGE_VAL, 12525);
    }
  return fr_case_model (sample, (FrRecipe){ example->type, &fr_method_mle, &fr_uncertainty_bayes, draws, 1,
                                            example->prior, .test_low_outliers = example->low_outliers });
}

/* FLIKE's curve is at the posterior means of the location, the shape and the logarithm of the scale. */
static inline FrDist
fr_case_flike_curve (const FrModel *model)
{
  FrDist mean = fr_dist_make (model->recipe.type, 0, 1, 0);
  for (gsize i = 0; i < model->ensemble->size; i++)
    {
      const FrDist *member = &model->ensemble->members[i];
      double weight = fr_ensemble_weight (model->ensemble, i);
      mean.location += weight * member->location;
      mean.scale *= pow (member->scale, weight);
      mean.shape += weight * member->shape;
    }
  return mean;
}
