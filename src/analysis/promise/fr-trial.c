#include "fr-trial.h"

#include "fr-correction.h"
#include "fr-parallel.h"

#include <gsl/gsl_statistics.h>

#define TRIAL_STREAMS 0x70726f6d /* keeps the records apart from the draws of the user's own estimate */

const char *
fr_rule_get_id (FrRule rule)
{
  return rule.uncertainty ? rule.uncertainty->id : rule.corrected ? "corrected" : "standard";
}

FrRule
fr_rule_find (const char *id)
{
  return (FrRule){ g_str_equal (id, "corrected"), fr_uncertainty_find (id) };
}

/* NaN where there is none. */
typedef struct
{
  double flood, lower, upper;
} Outcome;

typedef struct
{
  const FrTrial *trial;
  FrJob *job;
  double aeps[FR_TRIAL_PERIODS];
  Outcome *outcomes; /* by record, rule and period */
} Run;

static Outcome *
outcomes_of (const Run *run, gsize record, guint rule)
{
  return run->outcomes + (record * run->trial->rule_count + rule) * run->trial->period_count;
}

/* A record as it would be read from a file, with its zeros among the flows.  A parent's negative flows are
 * zeros too, unless its own family is fitted: that would make the right family a wrong one. */
static FrSample *
simulate_record (const FrTrial *trial, FrRandom *random)
{
  FrSample *sample = fr_sample_simulate (trial->plan, &trial->parent, random);
  for (guint i = 0; trial->parent.type != trial->recipe.type && i < sample->observations->len; i++)
    {
      FrObservation *year = &g_array_index (sample->observations, FrObservation, i);
      year->low = fmax (year->low, 0);
      year->high = fmax (year->high, 0);
    }
  for (; sample->zero_years > 0; sample->zero_years--)
    fr_sample_add (sample, fr_observation_exact (0, 0));
  return sample;
}

/* Outside information is an estimate too: each record gets its own, as good as it claims to be. */
static FrRecipe
simulate_recipe (const FrTrial *trial, FrRandom *random)
{
  FrRecipe recipe = trial->recipe;
  FrPrior *prior = &recipe.prior;
  double shape_error = fr_random_normal (random), flood_error = fr_random_normal (random);

  recipe.regional_skew = trial->true_shape + recipe.regional_skew_sd * shape_error;
  prior->shape_mean = trial->true_shape + prior->shape_sd * shape_error;
  if (prior->quantile_sd > 0)
    prior->quantile_mean =
        fr_dist_quantile (&trial->parent, prior->quantile_aep) + prior->quantile_sd * flood_error;
  return recipe;
}

static FrModel *
fit (const Run *run, const FrSample *sample, FrRecipe recipe, const FrUncertainty *uncertainty)
{
  recipe.uncertainty = uncertainty;
  if (uncertainty == &fr_uncertainty_lmom)
    recipe.method = &fr_method_lmom;
  else if (uncertainty && uncertainty->own_fit)
    recipe.method = &fr_method_mle;
  return fr_model_new (sample, &recipe, run->job, NULL);
}

static void
read_uncode (const Run *run, const FrModel *model, Outcome *outcomes)
{
  const FrTrial *trial = run->trial;
  const FrMethod *method = model->recipe.method;
  double lower[FR_TRIAL_PERIODS], upper[FR_TRIAL_PERIODS];

  if (method->limits
      && !method->limits (model, run->aeps, trial->period_count, trial->confidence, lower, upper, NULL))
    return;
  for (guint p = 0; p < trial->period_count; p++)
    {
      if (!method->limits)
        fr_ensemble_band (model->ensemble, run->aeps[p], trial->confidence, &lower[p], &upper[p]);
      outcomes[p] = (Outcome){ fr_ensemble_flood (model->ensemble, run->aeps[p]), lower[p], upper[p] };
    }
}

static void
read_plain (const Run *run, const FrModel *model, gboolean corrected, double years, Outcome *outcomes)
{
  for (guint p = 0; p < run->trial->period_count; p++)
    outcomes[p].flood =
        fr_dist_quantile (&model->fit.dist, run->aeps[p])
        * (corrected ? 1 + fr_correction_factor (model->recipe.type, years, run->trial->periods[p]) : 1);
}

static void
try_record (gsize index, gpointer data)
{
  const Run *run = data;
  const FrTrial *trial = run->trial;
  guint64 seed = fr_random_derive_seed (trial->recipe.seed, TRIAL_STREAMS);
  FrRandom random;

  fr_random_init (&random, seed, index);
  g_autoptr (FrSample) sample = simulate_record (trial, &random);
  g_autoptr (GArray) gauged = fr_sample_gauged_flows (sample);
  FrRecipe recipe = simulate_recipe (trial, &random);
  recipe.seed = fr_random_derive_seed (seed, index);

  /* The standard flood of a Bayesian fit is the posterior's mode. */
  const FrUncertainty *own = recipe.uncertainty && recipe.uncertainty->own_fit ? recipe.uncertainty : NULL;
  g_autoptr (FrModel) standard = fit (run, sample, recipe, own);

  for (guint r = 0; r < trial->rule_count; r++)
    {
      FrRule rule = trial->rules[r];
      Outcome *outcomes = outcomes_of (run, index, r);
      gboolean apart = rule.uncertainty && rule.uncertainty != own;
      g_autoptr (FrModel) other = apart ? fit (run, sample, recipe, rule.uncertainty) : NULL;
      const FrModel *model = apart ? other : standard;

      for (guint p = 0; p < trial->period_count; p++)
        outcomes[p] = (Outcome){ NAN, NAN, NAN };
      if (model && rule.uncertainty)
        read_uncode (run, model, outcomes);
      else if (model)
        read_plain (run, model, rule.corrected, gauged->len, outcomes);
    }
}

static FrVerdict
judge (const Run *run, guint rule, guint period)
{
  const FrTrial *trial = run->trial;
  double truth = fr_dist_quantile (&trial->parent, run->aeps[period]), held = 0, too_low = 0;
  g_autofree double *ratios = g_new (double, trial->records), *floods = g_new (double, trial->records);
  guint n = 0;

  for (guint i = 0; i < trial->records; i++)
    {
      Outcome outcome = outcomes_of (run, i, rule)[period];
      if (!isfinite (outcome.flood))
        continue;
      ratios[n] = fr_dist_aep (&trial->parent, fmax (outcome.flood, 0)) / run->aeps[period];
      floods[n++] = outcome.flood;
      held += outcome.lower <= truth && truth <= outcome.upper;
      too_low += outcome.upper < truth;
    }
  if (n < 2)
    return (FrVerdict){ n, NAN, NAN, NAN, NAN, NAN, NAN };

  double bands = trial->rules[rule].uncertainty ? n : (double) NAN, coverage = held / bands;
  return (FrVerdict){ n,
                      gsl_stats_mean (ratios, 1, n),
                      gsl_stats_sd (ratios, 1, n) / sqrt (n),
                      truth > 0 ? gsl_stats_median (floods, 1, n) / truth : (double) NAN,
                      coverage,
                      sqrt (coverage * (1 - coverage) / bands),
                      too_low / bands };
}

gboolean
fr_trial_run (const FrTrial *self, FrVerdicts verdicts, FrJob *job, GError **error)
{
  g_autofree Outcome *outcomes =
      g_new (Outcome, (gsize) self->records * self->rule_count * self->period_count);
  Run run = { self, job, .outcomes = outcomes };

  for (guint p = 0; p < self->period_count; p++)
    run.aeps[p] = 1 / self->periods[p];
  if (!fr_parallel_for (self->records, try_record, &run, job, error))
    return FALSE;
  for (guint r = 0; r < self->rule_count; r++)
    for (guint p = 0; p < self->period_count; p++)
      verdicts[r][p] = judge (&run, r, p);
  return TRUE;
}
