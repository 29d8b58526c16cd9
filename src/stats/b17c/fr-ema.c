#include "fr-ema.h"

#include "fr-ema-limits.h"
#include "fr-number.h"
#include "fr-text.h"

#define FEWEST_PEAKS 4
#define DISCORDANT_SKEWS 0.5 /* the difference at which the bulletin asks for a second look */

static gboolean
is_lp3 (const FrDistType *type)
{
  return type == &fr_dist_lp3;
}

static void
plan_init (FrEmaPlan *plan, const FrSample *sample, const FrRecipe *recipe)
{
  fr_ema_plan_init (plan, sample, recipe->test_low_outliers ? recipe->low_outlier_threshold : 0,
                    recipe->regional_skew_sd * recipe->regional_skew_sd);
}

static gboolean
fail_to_settle (GError **error)
{
  return fr_fail (
      error, FR_ERROR_FIT,
      _ ("The expected moments algorithm does not settle on this record: too few floods are known "
         "exactly, or they contradict the thresholds. Check the history and the low-outlier "
         "threshold, or use Bayesian inference."));
}

static void
warn_of_skew (const FrFit *fit, const FrRecipe *recipe, FrWarnings *warnings)
{
  if (fit->station_skew <= FR_EMA_LEAST_SKEW)
    fr_warn (
        warnings, "skew_limited",
        _ ("The station skew is held at %s, the least that Bulletin 17C's algorithm allows. Small floods "
           "are steering the curve: consider a higher low-outlier threshold."),
        FR_FIXED (FR_EMA_LEAST_SKEW, 2));
  if (fit->dist.shape > FR_EMA_TRUSTED_SKEW)
    fr_warn (warnings, "skew_large",
             _ ("The skew of the logarithms is %s. Above %s, the limits of Bulletin 17C and the bootstrap "
                "understate the uncertainty of rare floods."),
             FR_FIXED (fit->dist.shape, 2), FR_FIXED (FR_EMA_TRUSTED_SKEW, 2));
  if (recipe->regional_skew_sd > 0 && fabs (fit->station_skew - recipe->regional_skew) > DISCORDANT_SKEWS)
    fr_warn (
        warnings, "skews_differ",
        _ ("The station skew, %s, is far from the regional skew, %s. Check that the regional value suits "
           "this catchment."),
        FR_FIXED (fit->station_skew, 3), FR_FIXED (recipe->regional_skew, 3));
}

static gboolean
fit_ema (const FrSample *sample, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings, GError **error)
{
  g_auto (FrEmaData) data = { 0 };
  FrMoments moments;

  fr_ema_data_init (&data, sample);
  if (data.exact < FEWEST_PEAKS)
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("Bulletin 17C needs at least %d exact flows above zero and above the low-outlier "
                       "threshold, and the record has %u."),
                    FEWEST_PEAKS, (guint) data.exact);
  if (!(data.squares > 1e-20))
    return fr_fail (error, FR_ERROR_FIT, _ ("The flows do not vary, so %s cannot be fitted to them."),
                    _ (recipe->type->symbol));
  if (!fr_ema_solve (&data, 1, 0, &moments))
    return fail_to_settle (error);
  fit->station_skew = moments.skew;

  /* A simulation, which takes no warnings, needs the skew's error only to weight it. */
  if (warnings || recipe->regional_skew_sd > 0)
    {
      g_auto (FrEmaPlan) plan = { 0 };
      plan_init (&plan, sample, recipe);
      fit->station_skew_mse = fr_ema_skew_mse (&plan, moments);
      double weight = fr_ema_station_weight (&plan, fit->station_skew_mse);
      if (isnan (weight) || (weight < 1 && !fr_ema_solve (&data, weight, recipe->regional_skew, &moments)))
        return fail_to_settle (error);
    }

  fit->dist.location = moments.mean;
  fit->dist.scale = sqrt (moments.variance);
  fit->dist.shape = moments.skew;
  if (warnings)
    warn_of_skew (fit, recipe, warnings);
  return TRUE;
}

/* Years without flow that were not censored are taken as a known share. */
static gboolean
find_limits (const FrModel *model, const double *aeps, gsize count, double confidence, double *lower,
             double *upper, GError **error)
{
  const FrDist *dist = &model->fit.dist;
  g_auto (FrEmaPlan) plan = { 0 };
  FrEmaSampling sampling;

  plan_init (&plan, model->sample, &model->recipe);
  if (!fr_ema_sampling_init (&sampling, &plan,
                             (FrMoments){ dist->location, dist->scale * dist->scale, dist->shape }))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The confidence limits of Bulletin 17C cannot be found, because too many years are "
                       "censored. Lower the low-outlier threshold, or use Bayesian inference."));

  g_autofree double *shares = g_new (double, count);
  for (gsize i = 0; i < count; i++)
    shares[i] = aeps[i] < dist->rate ? aeps[i] / dist->rate : 0.5;
  fr_ema_sampling_limits (&sampling, shares, count, confidence, lower, upper);
  for (gsize i = 0; i < count; i++)
    {
      lower[i] = aeps[i] < dist->rate ? pow (10, lower[i]) : 0;
      upper[i] = aeps[i] < dist->rate ? pow (10, upper[i]) : 0;
    }
  return TRUE;
}

const FrMethod fr_method_ema = { .id = "ema",
                                 .label = N_ ("Expected moments (Bulletin 17C)"),
                                 .uses_evidence = TRUE,
                                 .supports = is_lp3,
                                 .fit = fit_ema,
                                 .limits = find_limits };

static void
describe_years (const FrModel *model, GString *text)
{
  guint exact = 0, bounded = 0, below = 0;
  for (guint i = 0; i < model->sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (model->sample, i);
      if (!year->low_outlier)
        *(year->low == year->high ? &exact : year->low > 0 ? &bounded : &below) += year->years;
    }
  fr_text_append (
      text, ngettext ("%u peak enters as an exact flow.", "%u peaks enter as exact flows.", exact), exact);
  if (bounded)
    fr_text_append (text,
                    ngettext ("%u flood enters as an interval.", "%u floods enter as intervals.", bounded),
                    bounded);
  if (below)
    fr_text_append (
        text,
        ngettext ("In %u year the flood is known only to have stayed below a perception threshold.",
                  "In %u years the flood is known only to have stayed below a perception threshold.", below),
        below);

  guint missing = model->sample->missing_years;
  if (missing)
    fr_text_append (text,
                    ngettext ("%u year is entered as missing.", "%u years are entered as missing.", missing),
                    missing);
}

static void
describe_low_outliers (const FrModel *model, GString *text)
{
  guint count = model->low_outlier_count;
  const char *threshold = FR_AMOUNT (FR_NUMBER (model->low_outlier_threshold), model->sample->unit);

  if (model->recipe.test_low_outliers && count)
    fr_text_append (text,
                    ngettext ("The multiple Grubbs–Beck test (Cohn et al., 2013) found %u potentially "
                              "influential low flood, which counts only as lying below %s.",
                              "The multiple Grubbs–Beck test (Cohn et al., 2013) found %u potentially "
                              "influential low floods, which count only as lying below %s.",
                              count),
                    count, threshold);
  else if (model->recipe.test_low_outliers)
    fr_text_append (text, _ ("The multiple Grubbs–Beck test (Cohn et al., 2013) found no potentially "
                             "influential low flood."));
  else if (count)
    fr_text_append (text,
                    ngettext ("%u low flood counts only as lying below the chosen threshold of %s.",
                              "%u low floods count only as lying below the chosen threshold of %s.", count),
                    count, threshold);
  else
    fr_text_append (text, _ ("No low flood was censored."));
}

char *
fr_ema_describe (const FrModel *model)
{
  const FrFit *fit = &model->fit;
  const FrRecipe *recipe = &model->recipe;
  GString *text = g_string_new (NULL);

  fr_text_append (text,
                  _ ("The log-Pearson type III distribution was fitted by the expected moments algorithm of "
                     "Bulletin 17C (England et al., 2019)."));
  describe_years (model, text);
  describe_low_outliers (model, text);
  if (recipe->regional_skew_sd > 0)
    fr_text_append (
        text,
        _ ("The station skew of %s (mean square error %s) and the regional skew of %s (mean square "
           "error %s) were weighted inversely to their errors at each step of the algorithm, which "
           "gave a skew of %s."),
        FR_FIXED (fit->station_skew, 3), FR_FIXED (fit->station_skew_mse, 3),
        FR_FIXED (recipe->regional_skew, 3),
        FR_FIXED (recipe->regional_skew_sd * recipe->regional_skew_sd, 3), FR_FIXED (fit->dist.shape, 3));
  else
    fr_text_append (text,
                    _ ("The station skew of %s (mean square error %s) was used without a regional skew."),
                    FR_FIXED (fit->station_skew, 3), FR_FIXED (fit->station_skew_mse, 3));
  fr_text_append (text,
                  _ ("The confidence limits are those of Cohn, Lane and Stedinger (2001), which allow for "
                     "censoring and for the uncertainty of the skew."));
  return g_string_free (text, FALSE);
}

void
fr_ema_list_references (const FrModel *model, const char *references[FR_EMA_REFERENCES + 1])
{
  references[0] =
      "Cohn, T. A., Lane, W. L. and Stedinger, J. R. (2001). Confidence intervals for Expected Moments "
      "Algorithm flood quantile estimates. Water Resources Research 37(6), 1695–1706.";
  references[1] =
      model->recipe.test_low_outliers
          ? "Cohn, T. A., England, J. F., Berenbrock, C. E., Mason, R. R., Stedinger, J. R. and "
            "Lamontagne, J. R. (2013). A generalized Grubbs-Beck test statistic for detecting multiple "
            "potentially influential low outliers in flood series. Water Resources Research 49(8), "
            "5047–5058."
          : NULL;
  references[2] = NULL;
}
