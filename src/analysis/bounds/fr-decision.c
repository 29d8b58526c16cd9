#include "fr-decision.h"

#include "fr-periods.h"

/* A switch may name its threshold to the five digits that tables show. */
#define THRESHOLD_TOLERANCE 1e-4

double
fr_member_get_standard_flood (const FrMember *self, double period)
{
  return self->failure ? (double) NAN : fmax (0, fr_dist_quantile (&self->fit, 1 / period));
}

double
fr_member_get_uncode_flood (const FrMember *self, double period)
{
  return self->failure ? (double) NAN : fr_predictive_flood (self->predictive, 1 / period);
}

FrBounds
fr_decision_get_standard_floods (const FrDecision *self, const FrDistType *type, double period)
{
  FrBounds floods = { NAN, NAN, NAN };
  for (guint i = 0; i < self->members->count; i++)
    {
      const FrMember *member = &self->members->members[i];
      if (!self->accepted[i] || (type && member->type != type))
        continue;
      floods.lower = fmin (floods.lower, fr_member_get_standard_flood (member, period));
      floods.upper = fmax (floods.upper, fr_member_get_standard_flood (member, period));
    }
  return floods;
}

gboolean
fr_decision_counts_by_default (const FrDecision *self, const FrMember *member)
{
  return !member->failure && (self->all_rejected || !member->rejected);
}

int
fr_decision_find_switched (const FrDecision *self, const FrValue *switches, guint row)
{
  double threshold = fr_value_number (switches, row, 0), nearest = THRESHOLD_TOLERANCE;
  int found = -1;
  for (guint i = 0; i < self->members->count; i++)
    {
      const FrMember *member = &self->members->members[i];
      double own = member->data->threshold,
             miss = isnan (own) && isnan (threshold) ? 0 : fabs (threshold / own - 1);
      if (miss < nearest && g_str_equal (member->type->id, fr_value_get (switches, row, 1)->text))
        {
          nearest = miss;
          found = (int) i;
        }
    }
  return found;
}

static void
apply_switches (FrDecision *self, FrWarnings *warnings)
{
  const FrValue *switches = fr_project_get (self->study->project, "bounds.member");
  for (guint row = 0; row < switches->rows; row++)
    {
      int index = fr_decision_find_switched (self, switches, row);
      g_autofree char *data = fr_value_describe_entry (switches, row, 0);
      g_autofree char *family = fr_value_describe_entry (switches, row, 1);
      if (index < 0)
        fr_warn (warnings, "switch_unused",
                 _ ("A member is switched on or off (%s, %s) that is not among the present ones."), data,
                 family);
      else
        self->accepted[index] =
            !self->members->members[index].failure && fr_value_number (switches, row, 2) != 0;
    }
}

static gboolean
accept_members (FrDecision *self, FrWarnings *warnings, GError **error)
{
  const FrMembers *members = self->members;
  guint fitted = 0, passed = 0;
  for (guint i = 0; i < members->count; i++)
    {
      fitted += !members->members[i].failure;
      passed += !members->members[i].failure && !members->members[i].rejected;
    }
  if (fitted == 0)
    {
      g_autofree char *name = fr_member_get_name (members->members);
      return fr_fail (error, FR_ERROR_FIT, _ ("No member can be fitted. %s: %s"), name,
                      members->members->failure);
    }
  self->all_rejected = passed == 0;
  if (self->all_rejected)
    fr_warn (warnings, "all_rejected",
             _ ("The Anderson–Darling test rejects every member, so all are kept. None fits the record well: "
                "try other families, or higher thresholds."));

  self->accepted = g_new (gboolean, members->count);
  for (guint i = 0; i < members->count; i++)
    self->accepted[i] = fr_decision_counts_by_default (self, &members->members[i]);
  apply_switches (self, warnings);

  for (guint i = 0; i < members->count; i++)
    self->accepted_count += self->accepted[i];
  return self->accepted_count > 0
         || fr_fail (error, FR_ERROR_SETTING,
                     _ ("Every member is switched off, and the bounds need at least one."));
}

static FrEnvelope *
envelope_of (const FrDecision *self, const FrDistType *type)
{
  g_autoptr (GPtrArray) curves = g_ptr_array_new ();
  for (guint i = 0; i < self->members->count; i++)
    if (self->accepted[i] && (!type || self->members->members[i].type == type))
      g_ptr_array_add (curves, self->members->members[i].predictive);
  return curves->len ? fr_envelope_new ((const FrPredictive *const *) curves->pdata, curves->len) : NULL;
}

GArray *
fr_decision_list_candidates (const FrDecision *self, double period)
{
  const FrValue *own = fr_project_get (self->study->project, "bounds.candidates");
  FrBounds floods = fr_envelope_flood (self->overall, 1 / period);
  FrCandidate usual[FR_USUAL_CANDIDATES] = {
    [FR_CANDIDATE_LOWER] = { "lower", _ ("Lower end"), floods.lower },
    [FR_CANDIDATE_MEDIAN] = { "median", _ ("Median"), floods.median },
    [FR_CANDIDATE_REGRET] = { "regret", _ ("Least regret"), fr_least_regret_design (self->overall, period) },
    [FR_CANDIDATE_UPPER] = { "upper", _ ("Upper end"), floods.upper },
  };

  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (FrCandidate));
  g_array_append_vals (candidates, usual, FR_USUAL_CANDIDATES);
  for (guint row = 0; row < own->rows; row++)
    g_array_append_vals (candidates, &(FrCandidate){ "own", _ ("Own design"), fr_value_number (own, row, 0) },
                         1);
  for (guint i = 0; i < candidates->len; i++)
    {
      FrCandidate *candidate = &g_array_index (candidates, FrCandidate, i);
      candidate->costs =
          fr_total_cost_bounds (self->overall, (FrPrices){ period, self->prices.damage }, candidate->design);
    }
  return candidates;
}

/* A family that fits no data set is dropped first, and then each data set that lacks one of the others. */
static void
list_anova_members (FrDecision *self, FrWarnings *warnings)
{
  const FrMembers *members = self->members;
  g_autofree gboolean *fits = g_new0 (gboolean, members->families);
  for (guint i = 0; i < members->count; i++)
    fits[i % members->families] |= !members->members[i].failure;
  for (guint k = 0; k < members->families; k++)
    if (fits[k])
      self->anova_families++;
    else
      fr_warn (warnings, "anova_dropped",
               _ ("The analysis of variance leaves out %s, which fits no data set."),
               _ (members->members[k].type->symbol));

  self->anova_members = g_ptr_array_new ();
  for (guint j = 0; j < members->data_sets; j++)
    {
      guint before = self->anova_members->len;
      for (guint i = j * members->families; i < (j + 1) * members->families; i++)
        if (!members->members[i].failure)
          g_ptr_array_add (self->anova_members, &members->members[i]);
      if (self->anova_members->len - before == self->anova_families)
        continue;
      g_ptr_array_set_size (self->anova_members, (int) before);
      fr_warn (
          warnings, "anova_dropped",
          _ ("The analysis of variance leaves out a data set that not every family can be fitted to: %s."),
          members->data[j].label);
    }
}

/* The building cost and the price of damage are common to all members, so the excess stands for the cost. */
FrShares
fr_decision_get_shares (const FrDecision *self, double flow)
{
  guint count = self->anova_members->len;
  g_autofree double *costs = g_new (double, 2 * (gsize) count);
  for (gsize i = 0; i < count; i++)
    {
      const FrMember *member = self->anova_members->pdata[i];
      costs[2 * i] = fr_predictive_excess (member->plain, flow);
      costs[2 * i + 1] = fr_predictive_excess (member->predictive, flow);
    }
  return fr_anova (costs, count / self->anova_families, self->anova_families);
}

void
fr_decision_get_anova_range (const FrDecision *self, double *low, double *high)
{
  *low = HUGE_VAL;
  *high = 0;
  for (guint i = 0; i < self->periods->len; i++)
    {
      FrBounds floods = fr_envelope_flood (self->overall, 1 / g_array_index (self->periods, double, i));
      *low = MIN (*low, 0.8 * floods.lower);
      *high = MAX (*high, 1.1 * floods.upper);
    }
}

FrDecision *
fr_decision_new (FrResult *result, FrJob *job, GError **error)
{
  g_autoptr (FrDecision) self = g_new0 (FrDecision, 1);
  self->study = fr_study_new (result, error);
  if (self->study)
    self->members = fr_members_get (self->study, job, error);
  if (!self->members || !accept_members (self, result->warnings, error))
    return NULL;

  self->overall = envelope_of (self, NULL);
  self->of_family = g_new (FrEnvelope *, self->members->families);
  for (guint k = 0; k < self->members->families; k++)
    self->of_family[k] = envelope_of (self, self->members->members[k].type);

  static const FrPeriodKeys keys = { "bounds.T", "bounds.design-period", 1000 };
  self->periods = fr_periods_list (result->project, &keys);
  self->prices = (FrPrices){ fr_periods_choose (result->project, &keys),
                             fr_project_get_number (result->project, "bounds.damage") };
  self->floods = fr_envelope_flood (self->overall, 1 / self->prices.period);
  self->candidates = fr_decision_list_candidates (self, self->prices.period);
  self->budget = fr_project_get_number (result->project, "bounds.budget");
  if (isnan (self->budget))
    self->budget = (fr_decision_get_candidate (self, FR_CANDIDATE_MEDIAN)->costs.median
                    + fr_decision_get_candidate (self, FR_CANDIDATE_UPPER)->costs.upper)
                   / 2;

  list_anova_members (self, result->warnings);
  return g_steal_pointer (&self);
}

void
fr_decision_free (FrDecision *self)
{
  if (!self)
    return;
  for (guint k = 0; self->of_family && k < self->members->families; k++)
    fr_envelope_free (self->of_family[k]);
  g_free (self->of_family);
  fr_envelope_free (self->overall);
  g_free (self->accepted);
  g_clear_pointer (&self->periods, g_array_unref);
  g_clear_pointer (&self->candidates, g_array_unref);
  g_clear_pointer (&self->anova_members, g_ptr_array_unref);
  fr_members_unref (self->members);
  fr_study_free (self->study);
  g_free (self);
}
