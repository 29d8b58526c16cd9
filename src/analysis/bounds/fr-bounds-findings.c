/* What the bounds show, as an engineer would write it. */
#include "fr-bounds-parts.h"

#include "fr-text.h"

#define PERCENT(share) FR_FIXED (100 * (share), 0)

static FrSpreadSource
main_source (FrShares shares)
{
  FrSpreadSource main = FR_SOURCE_DATA;
  for (FrSpreadSource source = FR_SOURCE_DATA; source < FR_SOURCES; source++)
    if (shares.of[source] > shares.of[main])
      main = source;
  return main;
}

static void
set_finding (FrResult *result, const FrDecision *decision)
{
  static const char *const blame[FR_SOURCES] = {
    N_ ("The largest source of the spread is the choice of data."),
    N_ ("The largest source of the spread is the choice of distribution."),
    N_ ("The largest source of the spread is the uncertainty of the parameters."),
    N_ ("The largest source of the spread is the interaction of the choices."),
  };
  const char *period = FR_NUMBER (decision->prices.period);
  if (decision->accepted_count == 1)
    {
      fr_result_set_finding (result,
                             _ ("Only one member counts, so the %s-year design interval is one flood: %s."),
                             period, FR_FLOW (result, decision->floods.lower));
      return;
    }

  g_autoptr (GString) text = g_string_new (NULL);
  FrShares shares = fr_decision_get_shares (decision, decision->floods.median);
  fr_text_append (text,
                  _ ("Defensible %s-year design floods run from %s to %s, and %s has the least regret."),
                  period, FR_ESTIMATE (decision->floods.lower), FR_FLOW (result, decision->floods.upper),
                  FR_FLOW (result, fr_decision_get_candidate (decision, FR_CANDIDATE_REGRET)->design));
  if (!isnan (shares.of[FR_SOURCE_DATA]))
    fr_text_append (text, "%s", _ (blame[main_source (shares)]));
  fr_result_set_finding (result, "%s", text->str);
}

static void
describe_members (FrResult *result, const FrDecision *decision)
{
  const FrMembers *members = decision->members;
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  for (guint k = 0; k < members->families; k++)
    g_ptr_array_add (symbols, _ (members->members[k].type->symbol));
  g_autofree char *families = fr_text_join (symbols);

  if (members->data_sets == 1)
    fr_text_append (text, _ ("The annual maxima were fitted with %s."), families);
  else
    fr_text_append (
        text,
        ngettext ("The annual maxima, and the peaks over %u threshold in %s years of record, were each "
                  "fitted with %s.",
                  "The annual maxima, and the peaks over %u thresholds in %s years of record, were each "
                  "fitted with %s.",
                  members->data_sets - 1),
        members->data_sets - 1, FR_DIGITS (members->peaks->years, 3), families);
  if (decision->accepted_count == members->count)
    fr_text_append (text, _ ("Each data set with each family is a member, and every member counts in the "
                             "bounds ({table:screening})."));
  else
    fr_text_append (text,
                    ngettext ("Each data set with each family is a member, and %u of %u counts in the bounds "
                              "({table:screening}).",
                              "Each data set with each family is a member, and %u of %u count in the bounds "
                              "({table:screening}).",
                              decision->accepted_count),
                    decision->accepted_count, members->count);

  g_autofree gboolean *chosen = g_new (gboolean, members->count);
  for (guint i = 0; i < members->count; i++)
    chosen[i] = !members->members[i].failure && members->members[i].rejected;
  g_autofree char *rejected = fr_members_describe (members, chosen);
  if (rejected)
    fr_text_append (text, _ ("The Anderson–Darling test rejects %s."), rejected);
  fr_result_add_paragraph (result, "%s", text->str);
}

static char *
name_member_at (const FrDecision *decision, double flood)
{
  const FrMember *member = decision->members->members;
  for (guint i = 0; i < decision->members->count; i++)
    if (decision->accepted[i]
        && fr_member_get_uncode_flood (&decision->members->members[i], decision->prices.period) == flood)
      member = &decision->members->members[i];
  return fr_member_get_name (member);
}

static void
describe_interval (FrResult *result, const FrDecision *decision)
{
  FrBounds floods = decision->floods;
  FrBounds standard = fr_decision_get_standard_floods (decision, NULL, decision->prices.period);
  g_autofree char *lowest = name_member_at (decision, floods.lower),
                  *highest = name_member_at (decision, floods.upper);
  fr_result_add_paragraph (
      result,
      _ ("The %s-year design flood of least expected cost (UNCODE) ranges from %s, by %s, to %s, by %s "
         "({figure:bounds}). The median curve gives %s. The members' standard floods, which ignore the "
         "uncertainty of the parameters, range from %s to %s ({table:intervals}). Intervals are also given "
         "for each family ({table:families})."),
      FR_NUMBER (decision->prices.period), FR_FLOW (result, floods.lower), lowest,
      FR_FLOW (result, floods.upper), highest, FR_FLOW (result, floods.median), FR_ESTIMATE (standard.lower),
      FR_FLOW (result, standard.upper));
}

static void
describe_robustness (FrResult *result, const FrDecision *decision)
{
  const FrCandidate *lower = fr_decision_get_candidate (decision, FR_CANDIDATE_LOWER),
                    *upper = fr_decision_get_candidate (decision, FR_CANDIDATE_UPPER), *best = lower;
  g_autoptr (GString) text = g_string_new (NULL);
  fr_text_append (text,
                  _ ("Total cost is building plus expected damage, in units in which each unit of flow above "
                     "the design does a damage of %s."),
                  FR_DIGITS (decision->prices.damage, 4));
  if (lower->costs.lower > 0)
    fr_text_append (
        text,
        _ ("Building for the upper end instead of the lower adds %s%% to the total cost if floods follow "
           "the lower bound, and saves %s%% if they follow the upper ({figure:cost-bounds})."),
        PERCENT (upper->costs.lower / lower->costs.lower - 1),
        PERCENT (1 - upper->costs.upper / lower->costs.upper));

  double design = fr_decision_get_candidate (decision, FR_CANDIDATE_REGRET)->design;
  fr_text_append (text,
                  _ ("A design of %s has the least regret: whichever member is right, its total cost is "
                     "within %s cost units of the least for that member ({table:candidates})."),
                  FR_FLOW (result, design),
                  FR_ESTIMATE (fr_greatest_regret (decision->overall, decision->prices, design)));

  /* Of designs that tolerate the same, the one that is cheapest under the median curve. */
  double most = -1;
  for (guint i = 0; i < decision->candidates->len; i++)
    {
      const FrCandidate *candidate = fr_decision_get_candidate (decision, i);
      double tolerated = fr_info_gap_robustness (candidate->costs, decision->budget);
      if (tolerated > most || (tolerated == most && candidate->costs.median < best->costs.median))
        {
          most = tolerated;
          best = candidate;
        }
    }
  if (most < 0)
    fr_text_append (text,
                    _ ("No design stays within the budget of %s cost units, even under the median curve."),
                    FR_ESTIMATE (decision->budget));
  else
    fr_text_append (text,
                    _ ("Within a budget of %s cost units the most robust candidate is %s. It stays within "
                       "that budget until the true curve lies %s%% of the way from the median curve to the "
                       "upper bound ({figure:robustness})."),
                    FR_ESTIMATE (decision->budget), FR_FLOW (result, best->design), PERCENT (most));
  fr_result_add_paragraph (result, "%s", text->str);
}

static void
describe_sources (FrResult *result, const FrDecision *decision)
{
  static const char *const advice[FR_SOURCES] = {
    N_ ("A closer look at the thresholds would narrow the range most."),
    N_ ("Regional evidence for one family would narrow the range most."),
    N_ ("A longer record, historical floods or a regional prior would narrow the range most."),
    N_ ("The choices act together, so settling any one of them alone would leave much of the range."),
  };
  FrShares shares = fr_decision_get_shares (decision, decision->floods.median);
  const double *of = shares.of;
  const char *flow = FR_FLOW (result, decision->floods.median);
  g_autoptr (GString) text = g_string_new (NULL);

  if (isnan (of[FR_SOURCE_DATA]))
    return;
  if (decision->anova_members->len > decision->anova_families)
    fr_text_append (
        text,
        _ ("At a design of %s, %s%% of the variance of the total cost comes from the choice of data, %s%% "
           "from the distribution, %s%% from the parameters and %s%% from their interaction "
           "({figure:anova})."),
        flow, PERCENT (of[FR_SOURCE_DATA]), PERCENT (of[FR_SOURCE_DISTRIBUTION]),
        PERCENT (of[FR_SOURCE_PARAMETERS]), PERCENT (of[FR_SOURCE_INTERACTION]));
  else
    fr_text_append (
        text,
        _ ("At a design of %s, %s%% of the variance of the total cost comes from the distribution, %s%% "
           "from the parameters and %s%% from their interaction ({figure:anova}). The share of the data "
           "needs more than one data set."),
        flow, PERCENT (of[FR_SOURCE_DISTRIBUTION]), PERCENT (of[FR_SOURCE_PARAMETERS]),
        PERCENT (of[FR_SOURCE_INTERACTION]));
  fr_text_append (text, "%s", _ (advice[main_source (shares)]));
  if (decision->accepted_count < decision->members->count)
    fr_text_append (text,
                    _ ("These shares need the full table of fits, so they include members that the bounds "
                       "leave out."));
  fr_result_add_paragraph (result, "%s", text->str);
}

void
fr_bounds_add_findings (FrResult *result)
{
  const FrDecision *decision = result->state;
  set_finding (result, decision);
  describe_members (result, decision);
  if (decision->accepted_count > 1)
    {
      describe_interval (result, decision);
      describe_robustness (result, decision);
    }
  describe_sources (result, decision);
}
