#include "fr-goodness.h"
#include "fr-text.h"

#define CLOSE_AIC 2 /* families within this of the best have as much support (Burnham and Anderson, 2004) */

static gboolean
is_close (const FrGoodness *self, const FrContender *each)
{
  const FrContender *best = fr_goodness_get (self, 0);
  return each != best && each->criteria.aic < best->criteria.aic + CLOSE_AIC;
}

static gboolean
is_rejected (const FrGoodness *self G_GNUC_UNUSED, const FrContender *each)
{
  return fr_contender_is_rejected (each);
}

static gboolean
has_verdict (const FrGoodness *self G_GNUC_UNUSED, const FrContender *each)
{
  return !isnan (each->test.p[FR_EDF_AD]);
}

static gboolean
lacks_maximum (const FrGoodness *self G_GNUC_UNUSED, const FrContender *each)
{
  return each->tested && !each->maximum;
}

static gboolean
is_on_edge (const FrGoodness *self G_GNUC_UNUSED, const FrContender *each)
{
  return each->maximum && fr_warnings_has (each->maximum->warnings, "mle_on_edge");
}

static gboolean
excludes_flood (const FrGoodness *self G_GNUC_UNUSED, const FrContender *each)
{
  return isinf (each->test.statistic[FR_EDF_AD]);
}

/* The symbols of the families that `matches`, as a list; NULL if there are none. */
static char *
list_where (const FrGoodness *self, gboolean (*matches) (const FrGoodness *, const FrContender *),
            guint *count)
{
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  for (guint i = 0; i < self->candidates->len; i++)
    if (matches (self, fr_goodness_get (self, i)))
      g_ptr_array_add (symbols, _ (fr_goodness_get (self, i)->type->symbol));
  *count = symbols->len;
  return symbols->len ? fr_text_join (symbols) : NULL;
}

static void
set_finding (const FrGoodness *self, FrResult *result)
{
  const FrContender *best = fr_goodness_get (self, 0);
  const char *symbol = _ (best->type->symbol);
  guint count;
  g_autofree char *close = list_where (self, is_close, &count);

  if (self->candidates->len == 1 && has_verdict (self, best))
    fr_result_set_finding (result,
                           fr_contender_is_rejected (best)
                               ? _ ("The Anderson–Darling test rejects %s (p = %s).")
                               : _ ("The Anderson–Darling test does not reject %s (p = %s)."),
                           symbol, FR_DIGITS (best->test.p[FR_EDF_AD], 2));
  else if (!best->maximum)
    fr_result_set_finding (result,
                           _ ("No family has a regular maximum of the likelihood, so none is ranked."));
  else if (fr_contender_is_rejected (best))
    fr_result_set_finding (result, _ ("%s has the lowest AIC, but the Anderson–Darling test rejects it."),
                           symbol);
  else if (is_on_edge (self, best) && self->candidates->len > 1 && fr_goodness_get (self, 1)->maximum)
    fr_result_set_finding (result,
                           _ ("%s has the lowest AIC, helped by a bound on the smallest flood; %s is next."),
                           symbol, _ (fr_goodness_get (self, 1)->type->symbol));
  else if (close)
    fr_result_set_finding (result,
                           ngettext ("%s fits best by AIC, and %s fits about as well.",
                                     "%s fits best by AIC, and %s fit about as well.", count),
                           symbol, close);
  else
    fr_result_set_finding (result, _ ("%s fits best by AIC, with an Akaike weight of %s."), symbol,
                           FR_FIXED (best->weight, 2));
}

static void
explain_criteria (const FrGoodness *self, FrResult *result)
{
  const FrContender *best = fr_goodness_get (self, 0);
  g_autoptr (GString) text = g_string_new (NULL);
  guint count;

  if (best->maximum && self->candidates->len > 1)
    fr_text_append (
        text,
        _ ("Of the families compared, %s has the lowest AIC and an Akaike weight of %s "
           "({table:criteria}). A difference in AIC of less than 2 means little, and families that fit "
           "the record equally well can still differ widely in their rare floods."),
        _ (best->type->symbol), FR_FIXED (best->weight, 2));
  g_autofree char *edge = list_where (self, is_on_edge, &count);
  if (edge)
    fr_text_append (text, _ ("The lower bound of %s is set on the smallest flood, which flatters its AIC."),
                    edge);
  g_autofree char *unranked = list_where (self, lacks_maximum, &count);
  if (unranked)
    {
      fr_text_append (
          text,
          ngettext ("The likelihood of %s has no regular maximum for this record, so it is not ranked.",
                    "The likelihoods of %s have no regular maximum for this record, so they are not ranked.",
                    count),
          unranked);
      fr_warn (result->warnings, "no_maximum",
               ngettext ("%s has no regular maximum of the likelihood, and so no AIC.",
                         "%s have no regular maximum of the likelihood, and so no AIC.", count),
               unranked);
    }
  if (text->len)
    fr_result_add_paragraph (result, "%s", text->str);
}

static void
explain_tests (const FrGoodness *self, FrResult *result)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint tested, count;
  g_autofree char *judged = list_where (self, has_verdict, &tested);
  g_autofree char *rejected = list_where (self, is_rejected, &count);

  if (!judged)
    fr_text_append (text,
                    _ ("The tests of fit have no p-values, since too few simulated records were refitted "
                       "({table:fit_tests})."));
  else if (!rejected)
    fr_text_append (text,
                    _ ("At the 5%% level, the Anderson–Darling test rejects no family ({table:fit_tests})."));
  else
    fr_text_append (text, _ ("At the 5%% level, the Anderson–Darling test rejects %s ({table:fit_tests})."),
                    rejected);
  if (count == tested && tested > 1)
    fr_warn (result->warnings, "all_rejected",
             _ ("The Anderson–Darling test rejects every family. Look for low outliers, a change in the "
                "record, or "
                "floods of different kinds."));
  else if (judged)
    fr_text_append (text,
                    _ ("To pass is weak evidence: a record of ordinary length seldom rejects a family."));
  g_autofree char *excluding = list_where (self, excludes_flood, &count);
  if (excluding)
    fr_text_append (text, _ ("A² is infinite for %s, since a flood on record lies beyond the fitted bound."),
                    excluding);
  fr_result_add_paragraph (result, "%s", text->str);
}

static void
explain_methods (const FrGoodness *self, FrResult *result)
{
  const FrModel *model = fr_goodness_get (self, 0)->tested;
  guint refits = (guint) fr_project_get_number (result->project, "fit.refits");
  g_autoptr (GString) text = g_string_new (
      _ ("Families are compared by AIC, its small-sample form AICc, and BIC, each from the highest local "
         "maximum of "
         "the likelihood. Akaike weights are proportional to exp(−AIC/2) (Burnham and Anderson, 2004)."));

  if (model->sample->zero_years)
    fr_text_append (text,
                    _ ("So that their likelihoods compare, all families are fitted to the positive flows."));
  if (refits)
    fr_text_append (
        text,
        _ ("The p-values of the tests of fit allow for the parameters having been estimated: up to %s "
           "records like the real one are simulated from each fit, refitted and tested."),
        FR_FIXED (refits, 0));
  if (fr_sample_has_evidence (self->study->sample) || model->low_outlier_count)
    fr_text_append (text,
                    _ ("The tests measure the fit to the site's exact gauged flows that are not censored."));
  fr_result_add_method (result, "%s", text->str);
  fr_result_cite (result,
                  "Burnham, K. P. and Anderson, D. R. (2004). Multimodel inference: understanding AIC and "
                  "BIC in model selection. Sociological Methods and Research 33(2), 261–304.");
}

void
fr_goodness_explain (const FrGoodness *self, FrResult *result)
{
  set_finding (self, result);
  explain_criteria (self, result);
  explain_tests (self, result);
  explain_methods (self, result);
  for (guint i = 0; i < self->candidates->len && self->candidates->len > 1; i++)
    {
      const FrContender *each = fr_goodness_get (self, i);
      if (each->type == self->curve && fr_contender_is_rejected (each))
        fr_warn (
            result->warnings, "family_rejected",
            _ ("The Anderson–Darling test rejects %s (p = %s), which is the family of the frequency curve."),
            _ (each->type->symbol), FR_DIGITS (each->test.p[FR_EDF_AD], 2));
    }
}
