/* Saying how an estimate was made. */
#include "fr-ema.h"
#include "fr-estimate.h"
#include "fr-posterior.h"
#include "fr-prior.h"
#include "fr-references.h"
#include "fr-text.h"

#include <string.h>

FrCell
fr_estimate_get_name (const FrEstimate *self)
{
  const FrDistType *type = fr_estimate_get_type (self);
  return type ? (FrCell) FR_FAMILY (type) : (FrCell) FR_NAMED ("average", _ ("Model average"));
}

char *
fr_estimate_describe (const FrEstimate *self)
{
  const FrRecipe *recipe = &fr_estimate_get_lead (self)->recipe;
  GString *text = g_string_new (NULL);

  if (self->averaged)
    {
      g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
      for (guint i = 0; i < self->models->len; i++)
        g_ptr_array_add (parts,
                         g_strdup_printf (_ ("%s (%s%%)"),
                                          _ (((FrModel *) self->models->pdata[i])->recipe.type->symbol),
                                          FR_DIGITS (100 * self->shares[i], 2)));
      g_autofree char *list = fr_text_join (parts);
      fr_text_append (text, _ ("The frequency curve is an average of %s, weighted by their likelihoods."),
                      list);
    }
  else if (self->chosen)
    fr_text_append (text, _ ("The frequency curve is of the %s family, chosen on the L-moment diagram."),
                    _ (recipe->type->symbol));
  else
    fr_text_append (text, _ ("The frequency curve is of the %s family."), _ (recipe->type->symbol));

  if (recipe->uncertainty == &fr_uncertainty_bayes)
    fr_text_append (text, _ ("Its parameters and their uncertainty come from Bayesian inference."));
  else
    {
      fr_text_append (text, "%s",
                      recipe->method == &fr_method_lmom  ? _ ("It is fitted by L-moments.")
                      : recipe->method == &fr_method_mom ? _ ("It is fitted by the method of moments.")
                      : recipe->method == &fr_method_mle ? _ ("It is fitted by maximum likelihood.")
                                                         : _ ("It is fitted as Bulletin 17C prescribes."));
      fr_text_append (text,
                      recipe->uncertainty == &fr_uncertainty_lmom
                          ? _ ("Its uncertainty is measured by %s draws of the L-moments.")
                      : recipe->method->limits && !self->averaged
                          ? _ ("Its confidence limits are the bulletin's, and its predictive curve comes "
                               "from refitting it to %s simulated records.")
                          : _ ("Its uncertainty is measured by refitting it to %s simulated records."),
                      FR_NUMBER ((double) self->ensemble->size));
    }
  return g_string_free (text, FALSE);
}

static void
explain_estimator (const FrModel *model, FrResult *result)
{
  const FrMethod *method = model->recipe.method;
  if (method == &fr_method_lmom)
    {
      fr_result_add_method (result,
                            _ ("Parameters are estimated from sample L-moments, computed from unbiased "
                               "probability-weighted moments (Hosking and Wallis, 1997)."));
      fr_result_cite (result, FR_CITE_HOSKING);
    }
  else if (method == &fr_method_mom)
    fr_result_add_method (result,
                          _ ("Parameters are the sample mean, standard deviation and skew, with the usual "
                             "corrections for bias."));
  else if (method == &fr_method_mle)
    fr_result_add_method (
        result, _ ("The likelihood counts each year once: by the density of an exact flood, by the "
                   "probability of an interval, or by the probability of staying below a threshold."));
  else
    {
      g_autofree char *text = fr_ema_describe (model);
      const char *references[FR_EMA_REFERENCES + 1];
      fr_result_add_method (result, "%s", text);
      fr_result_cite (result, FR_CITE_B17C);
      fr_ema_list_references (model, references);
      for (const char **reference = references; *reference; reference++)
        fr_result_cite (result, *reference);
    }
}

static void
explain_uncertainty (const FrModel *model, FrResult *result)
{
  const FrUncertainty *kind = model->recipe.uncertainty;
  if (kind == &fr_uncertainty_lmom)
    {
      fr_result_add_method (
          result,
          _ ("Parameter uncertainty follows Botto et al. (2014). The mean is drawn from a normal "
             "distribution, "
             "and the L-CV and L-skewness from a bivariate normal one, with the standard errors of a record "
             "of "
             "this length. Each draw gives one set of parameters; a draw that gives none is made again."));
      fr_result_cite (result, FR_CITE_BOTTO_2014);
    }
  else if (kind == &fr_uncertainty_bootstrap)
    fr_result_add_method (
        result, _ ("Parameter uncertainty comes from a parametric bootstrap. Records like the real one, "
                   "with its length and thresholds, are simulated from the fit, and each is refitted "
                   "in the same way."));
  else if (kind == &fr_uncertainty_bayes)
    {
      g_autofree char *prior = fr_prior_describe (model);
      g_autofree char *sampling = fr_posterior_describe (model);
      fr_result_add_method (result, "%s %s", prior, sampling);
    }
}

void
fr_estimate_explain_model (const FrModel *model, FrResult *result)
{
  const FrDistType *type = model->recipe.type;
  g_autofree char *name = g_str_equal (type->symbol, type->label)
                              ? g_strdup (_ (type->label))
                              : g_strdup_printf ("%s (%s)", _ (type->label), _ (type->symbol));

  fr_result_add_method (result, _ ("The family used is: %s. %s"), name, _ (type->convention));
  if (strstr (type->convention, "Hosking"))
    fr_result_cite (result, FR_CITE_HOSKING);
  explain_estimator (model, result);
  explain_uncertainty (model, result);
}

static void
add_weights (const FrEstimate *self, FrResult *result)
{
  static const FrColumn columns[] = { { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                                      { "weight", N_ ("Akaike weight"), FR_QUANTITY_RATIO },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "weights", _ ("Families in the model average"), columns);
  for (guint i = 0; i < self->models->len; i++)
    FR_ADD_ROW (table, FR_FAMILY (((const FrModel *) self->models->pdata[i])->recipe.type),
                { self->shares[i] });
  fr_result_add_method (result,
                        _ ("The model average pools the draws of its families by their Akaike weights, which "
                           "come from fits by maximum likelihood to the positive flows."));
}

void
fr_estimate_report (const FrEstimate *self, FrResult *result)
{
  const FrModel *lead = fr_estimate_get_lead (self);
  const FrRecipe *recipe = &lead->recipe;
  gboolean bayes = recipe->uncertainty == &fr_uncertainty_bayes;
  g_autofree char *prior = bayes ? fr_prior_describe (lead) : NULL;
  g_autofree char *diagnostics = bayes ? fr_posterior_describe (lead) : NULL;
  double redrawn = 0, effective = 0;

  for (guint i = 0; i < self->models->len; i++)
    {
      const FrModel *model = self->models->pdata[i];
      redrawn += model->redrawn;
      effective += self->shares[i] * self->shares[i] / model->effective_size;
      fr_estimate_explain_model (model, result);
    }
  fr_warnings_extend (result->warnings, self->warnings);
  fr_estimate_check_curve (self, result);

  fr_result_add_value (result, (FrColumn){ "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                       fr_estimate_get_name (self));
  fr_result_add_text (result, "method", N_ ("Fitting method"), recipe->method->id,
                      bayes ? _ ("Posterior mode") : _ (recipe->method->label));
  fr_result_add_text (result, "uncertainty", N_ ("Uncertainty"), recipe->uncertainty->id,
                      _ (recipe->uncertainty->label));
  fr_result_add_text (result, "prior", N_ ("Prior"), prior, NULL);
  fr_result_add_text (result, "diagnostics", N_ ("Diagnostics"), diagnostics, NULL);
  fr_result_add_number (result, "confidence", NULL, FR_QUANTITY_GIVEN, self->confidence);
  fr_result_add_number (result, "draws", NULL, FR_QUANTITY_INTEGER, (double) self->ensemble->size);
  fr_result_add_number (result, "redrawn", redrawn > 0 ? N_ ("Draws made again") : NULL, FR_QUANTITY_INTEGER,
                        redrawn);
  fr_result_add_number (result, "effective_size", NULL, FR_QUANTITY_INTEGER, round (1 / effective));
  fr_result_add_number (result, "low_outlier_count",
                        lead->low_outlier_count ? N_ ("Low outliers censored") : NULL, FR_QUANTITY_INTEGER,
                        lead->low_outlier_count);
  fr_result_add_number (result, "low_outlier_threshold",
                        lead->low_outlier_count ? N_ ("Low-outlier threshold") : NULL, FR_QUANTITY_OBSERVED,
                        lead->low_outlier_threshold);
  if (self->averaged)
    add_weights (self, result);
}
