#include "fr-bounds-parts.h"
#include "fr-estimate.h"

#include <gsl/gsl_statistics.h>

#define FEW_EFFECTIVE_DRAWS 200
#define WIDE_INTERVAL 5 /* the upper end over the lower */
#define FAR_BEYOND 10   /* the upper end over the largest flood on record */

typedef gboolean (*Test) (const FrDecision *decision, const FrMember *member, gboolean accepted);

/* The members that pass `test`, in words; NULL if there are none. */
static char *
describe_those (const FrDecision *decision, Test test)
{
  const FrMembers *members = decision->members;
  g_autofree gboolean *chosen = g_new (gboolean, members->count);
  for (guint i = 0; i < members->count; i++)
    chosen[i] = !members->members[i].failure && test (decision, &members->members[i], decision->accepted[i]);
  return fr_members_describe (members, chosen);
}

static gboolean
is_kept_though_rejected (const FrDecision *decision, const FrMember *member, gboolean accepted)
{
  return accepted && member->rejected && !decision->all_rejected;
}

static gboolean
is_switched_off (const FrDecision *decision, const FrMember *member, gboolean accepted)
{
  return !accepted && fr_decision_counts_by_default (decision, member);
}

static gboolean
is_untested (const FrDecision *decision, const FrMember *member, gboolean accepted)
{
  return accepted && isnan (member->p)
         && fr_project_get_number (decision->study->project, "bounds.significance") > 0;
}

static gboolean
has_few_draws (const FrDecision *decision G_GNUC_UNUSED, const FrMember *member, gboolean accepted)
{
  return accepted
         && (member->effective_size < FEW_EFFECTIVE_DRAWS
             || fr_warnings_has (member->warnings, "posterior_poor"));
}

static gboolean
presses_on_limit (const FrDecision *decision G_GNUC_UNUSED, const FrMember *member, gboolean accepted)
{
  return accepted && fr_warnings_has (member->warnings, "shape_at_limit");
}

static gboolean
has_doubtful_box (const FrDecision *decision, const FrMember *member, gboolean accepted)
{
  return accepted && fr_warnings_has (member->warnings, "mle_irregular")
         && fr_bounds_uses_glue (decision->study->project);
}

static gboolean
is_cut (const FrDecision *decision G_GNUC_UNUSED, const FrMember *member, gboolean accepted)
{
  return isfinite (member->plain->cut) || (accepted && isfinite (member->predictive->cut));
}

static gboolean
is_below_threshold (const FrDecision *decision, const FrMember *member, gboolean accepted)
{
  double shortest = gsl_stats_min ((const double *) decision->periods->data, 1, decision->periods->len);
  return accepted && fr_member_get_uncode_flood (member, shortest) < member->data->threshold;
}

static void
warn_of_groups (FrResult *result, const FrDecision *decision)
{
  static const struct
  {
    Test test;
    const char *code, *message;
  } groups[] = {
    { is_kept_though_rejected, "rejected_kept",
      N_ ("These members fail the test of fit, but are switched on:") },
    { is_switched_off, "members_off", N_ ("These members are switched off, which may narrow the bounds:") },
    { is_untested, "member_untested",
      N_ ("Too few simulated records could be refitted to test these members, which are kept:") },
    { has_few_draws, "few_effective_draws",
      N_ ("Few draws carry the weight of these members, so their floods move with the seed. Take "
          "more draws:") },
    { presses_on_limit, "shape_at_limit",
      N_ ("The posterior of these members presses on the prior's limit of the shape, so their floods depend "
          "on "
          "that limit as well as on the record:") },
    { has_doubtful_box, "mle_irregular",
      N_ ("The standard errors of these members are unreliable, and so is the box that GLUE draws from:") },
    { is_cut, "damage_cut",
      N_ ("The tails of these members are so heavy that their damage is added up only to the million-year "
          "flood:") },
    { is_below_threshold, "design_below_threshold",
      N_ ("At the shortest return period the floods of these members lie below their threshold, where they "
          "have no data:") },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (groups); i++)
    {
      g_autofree char *names = describe_those (decision, groups[i].test);
      if (names)
        fr_warn (result->warnings, groups[i].code, "%s %s.", _ (groups[i].message), names);
    }
}

static gboolean
has_message (const FrWarnings *warnings, const char *message)
{
  for (guint i = 0; i < warnings->len; i++)
    if (g_str_equal (((const FrWarning *) warnings->pdata[i])->message, message))
      return TRUE;
  return FALSE;
}

/* Gives a message once, for all the members that share it. */
static void
pass_on (FrResult *result, const FrDecision *decision, const char *code, const char *message,
         gboolean failure)
{
  const FrMembers *members = decision->members;
  g_autofree gboolean *chosen = g_new (gboolean, members->count);
  for (guint i = 0; i < members->count; i++)
    chosen[i] = failure ? g_strcmp0 (members->members[i].failure, message) == 0
                        : decision->accepted[i] && has_message (members->members[i].warnings, message);

  g_autofree char *names = fr_members_describe (members, chosen);
  if (failure)
    fr_warn (result->warnings, code, _ ("There is no fit for %s. %s"), names, message);
  else
    /* Translators: some members, and a warning about them. */
    fr_warn (result->warnings, code, _ ("For %s: %s"), names, message);
}

static void
warn_of_members (FrResult *result, const FrDecision *decision)
{
  static const char *const grouped[] = { "shape_at_limit", "mle_irregular", "posterior_poor", NULL };
  for (guint i = 0; i < decision->members->count; i++)
    {
      const FrMember *member = &decision->members->members[i];
      if (member->failure)
        pass_on (result, decision, "member_failed", member->failure, TRUE);
      for (guint w = 0; decision->accepted[i] && w < member->warnings->len; w++)
        {
          const FrWarning *warning = member->warnings->pdata[w];
          if (!g_strv_contains (grouped, warning->code))
            pass_on (result, decision, warning->code, warning->message, FALSE);
        }
    }
}

static void
warn_of_data (FrResult *result, const FrDecision *decision)
{
  const FrMembers *members = decision->members;
  gboolean annual = fr_project_get_record (result->project)->kind == FR_RECORD_ANNUAL;

  fr_warnings_extend (result->warnings, members->warnings);
  if (annual)
    fr_warn (
        result->warnings, "annual_only",
        _ ("With annual maxima alone, the bounds span the families and their parameters. The share of the "
           "data needs a continuous series, or peaks over a threshold."));
  else if (!members->peaks)
    fr_warn (result->warnings, "peaks_not_scaled",
             _ ("The gauge is not at the site, and only annual maxima are scaled by area, so no peaks over "
                "thresholds are used."));
  if (members->data_sets == 1)
    return;

  if (fr_sample_has_outside_floods (decision->study->sample))
    fr_warn (result->warnings, "history_annual_only",
             _ ("Historical floods and other gauges inform only the members fitted to the annual maxima."));
  if (fr_bounds_follows_paper (result->project))
    fr_warn (
        result->warnings, "paper_pot_model",
        _ ("Families are fitted to the peaks themselves, as by Qi et al. (2016). The cut at the threshold "
           "then bends the fit, and rare floods can come out many times too large. Design with the "
           "Poisson process."));
}

static void
warn_of_interval (FrResult *result, const FrDecision *decision)
{
  FrBounds floods = decision->floods;
  const FrSample *sample = decision->study->sample;
  double largest = fr_sample_find_largest (sample) * pow (sample->area_ratio, sample->exponent_mean);

  fr_estimate_check_record_flood (result, largest, fr_sample_count_years (sample),
                                  fr_envelope_aep (decision->overall, largest).upper);
  if (floods.upper > FAR_BEYOND * largest)
    fr_warn (
        result->warnings, "far_beyond_record",
        _ ("The upper end of the interval is %s times the largest flood on record. The record hardly limits "
           "the tail at this return period: check the members against what the catchment can yield, or "
           "give a regional prior on the shape."),
        FR_DIGITS (floods.upper / largest, 2));
  else if (floods.lower > 0 && floods.upper > WIDE_INTERVAL * floods.lower)
    fr_warn (
        result->warnings, "wide_interval",
        _ ("The upper end of the interval is %s times the lower. Look at the members that set its ends, or "
           "give a regional prior on the shape."),
        FR_DIGITS (floods.upper / floods.lower, 2));
}

void
fr_bounds_add_warnings (FrResult *result)
{
  warn_of_interval (result, result->state);
  warn_of_data (result, result->state);
  warn_of_groups (result, result->state);
  warn_of_members (result, result->state);
}
