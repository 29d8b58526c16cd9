/* How the bounds were made, for the report. */
#include "fr-bounds-parts.h"

#include "fr-references.h"
#include "fr-text.h"

#define CITE_QI                                                                                              \
  "Qi, W., Zhang, C., Fu, G. and Zhou, H. (2016). Imprecise probabilistic estimation of design floods with " \
  "epistemic uncertainties. Water Resources Research 52(6)."

static void
describe_peaks (FrResult *result)
{
  double separation = fr_project_get_number (result->project, "record.separation");
  gboolean series = fr_project_get_record (result->project)->kind == FR_RECORD_SERIES;
  g_autoptr (GString) text = g_string_new (NULL);

  if (series && separation > 0)
    fr_text_append (
        text,
        _ ("Peaks were taken largest first, and kept if they lay at least %s days from every larger one, "
           "with a flow between them below 75%% of the smaller."),
        FR_NUMBER (separation));
  else if (series)
    fr_text_append (text, _ ("Every day over a threshold was taken as a peak."));
  else if (separation > 0)
    fr_text_append (text,
                    _ ("The listed peaks were kept if they lay at least %s days from every larger one."),
                    FR_NUMBER (separation));
  if (fr_bounds_follows_paper (result->project))
    fr_text_append (
        text, _ ("As in Qi et al. (2016), each family was fitted to the peaks over a threshold themselves, "
                 "and its exceedance probability multiplied by their yearly number."));
  else
    fr_text_append (
        text, _ ("The peaks x over a threshold u in Y years were fitted as a Poisson process, with the "
                 "log-likelihood Σ ln(f(x)/F(x)) + Y ln F(u), so that F is the distribution of the annual "
                 "maximum for every data set."));
  fr_result_add_method (result, "%s", text->str);
}

static void
describe_members (FrResult *result, const FrMembers *members)
{
  double level = fr_project_get_number (result->project, "bounds.significance"), least = HUGE_VAL;
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0; i < members->count; i++)
    if (!members->members[i].failure)
      least = MIN (least, members->members[i].effective_size);

  fr_text_append (text, _ ("Each member of the bounds was fitted by maximum likelihood."));
  if (level > 0)
    fr_text_append (
        text,
        _ ("It was screened by the Anderson–Darling test at the %s%% level, with a p-value from up to %d "
           "simulated records; the simulation stops once the verdict is clear, so large p-values are "
           "rough."),
        FR_NUMBER (100 * level), FR_MEMBER_REFITS);
  if (fr_bounds_uses_glue (result->project))
    fr_text_append (
        text,
        _ ("Its predictive curve is the mean over %s Latin-hypercube draws within four standard errors of "
           "the fit, weighted by likelihood and prior (GLUE)."),
        FR_NUMBER (members->draws));
  else
    fr_text_append (text, _ ("Its predictive curve is the mean over %s draws from the posterior."),
                    FR_NUMBER (members->draws));
  fr_text_append (text, _ ("The least effective number of draws was %s."), FR_FIXED (least, 0));
  fr_result_add_method (result, "%s", text->str);
}

/* NULL if the family fits no data set. */
static const char *
prior_of (const FrMembers *members, guint family)
{
  for (guint i = family; i < members->count; i += members->families)
    if (!members->members[i].failure)
      return members->members[i].prior;
  return NULL;
}

/* Each different prior once, with the families that have it. */
static void
describe_priors (FrResult *result, const FrMembers *members)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GHashTable) stated = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint k = 0; k < members->families; k++)
    {
      const char *prior = prior_of (members, k);
      if (!prior || !g_hash_table_add (stated, (gpointer) prior))
        continue;
      g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
      for (guint other = k; other < members->families; other++)
        if (g_strcmp0 (prior_of (members, other), prior) == 0)
          g_ptr_array_add (symbols, _ (members->members[other].type->symbol));
      g_autofree char *families = fr_text_join (symbols);
      /* Translators: some families, and the sentences that state their prior. */
      fr_text_append (text, _ ("Members of %s: %s"), families, prior);
    }
  fr_result_add_method (result, "%s", text->str);
}

void
fr_bounds_add_methods (FrResult *result)
{
  const FrDecision *decision = result->state;
  if (decision->members->data_sets > 1)
    describe_peaks (result);
  describe_members (result, decision->members);
  describe_priors (result, decision->members);
  fr_result_add_method (
      result,
      _ ("The bounds follow Qi et al. (2016): at each flow they are the least and the greatest predictive "
         "exceedance probability H of the members that count. A design q costs d·q/T to build and d·∫H, from "
         "q up, "
         "in expected damage (Botto et al., 2014), with d = %s. The design interval runs between the optima "
         "under "
         "the two bounds. At the uncertainty level α, H may stray from the members' median by the share α of "
         "the "
         "way to each bound, and a design's robustness is the largest α at which its greatest cost is within "
         "the "
         "budget. Its regret under a member is its cost less the least cost under that member."),
      FR_DIGITS (decision->prices.damage, 4));
  if (decision->anova_members->len)
    fr_result_add_method (
        result, "%s",
        _ ("The variance of the total cost was split among data sets, families, and the presence or "
           "absence of parameter uncertainty, by the analysis of variance of Qi et al. (2016), "
           "averaged over all pairs of data sets. The building cost is common to all members, so the "
           "shares at one flow are the same for every return period."));
  fr_result_cite (result, CITE_QI);
  fr_result_cite (result, FR_CITE_BOTTO_2014);
}
