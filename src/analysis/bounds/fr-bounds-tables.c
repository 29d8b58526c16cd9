#include "fr-bounds-parts.h"

#define ANOVA_FLOWS 61

#define INTERVAL_COLUMNS                                                                                     \
  { "lower", N_ ("Lower end"), FR_QUANTITY_FLOW }, { "median", N_ ("Median"), FR_QUANTITY_FLOW },            \
      { "least_regret", N_ ("Least regret"), FR_QUANTITY_FLOW },                                             \
      { "upper", N_ ("Upper end"), FR_QUANTITY_FLOW }, { "least_uncode", NULL, FR_QUANTITY_FLOW },           \
      { "least_standard", N_ ("Least standard"), FR_QUANTITY_FLOW },                                         \
  {                                                                                                          \
    "greatest_standard", N_ ("Greatest standard"), FR_QUANTITY_FLOW                                          \
  }
#define SHARE_COLUMNS                                                                                        \
  { "data", N_ ("Data"), FR_QUANTITY_PERCENT },                                                              \
      { "distribution", N_ ("Distribution"), FR_QUANTITY_PERCENT },                                          \
      { "parameters", N_ ("Parameters"), FR_QUANTITY_PERCENT },                                              \
  {                                                                                                          \
    "interaction", N_ ("Interaction"), FR_QUANTITY_PERCENT                                                   \
  }
#define SHARE_CELLS(shares)                                                                                  \
  { (shares).of[FR_SOURCE_DATA] }, { (shares).of[FR_SOURCE_DISTRIBUTION] },                                  \
      { (shares).of[FR_SOURCE_PARAMETERS] },                                                                 \
  {                                                                                                          \
    (shares).of[FR_SOURCE_INTERACTION]                                                                       \
  }

static double
period_at (const FrDecision *decision, guint index)
{
  return g_array_index (decision->periods, double, index);
}

/* For a table of the design period alone. */
static FrTable *
add_design_table (FrResult *result, const char *key, const char *title, const FrColumn *columns)
{
  const FrDecision *decision = result->state;
  /* Translators: the title of a table, and its return period. */
  g_autofree char *full = g_strdup_printf (_ ("%s, at %s years"), title, FR_NUMBER (decision->prices.period));
  return fr_result_add_table (result, key, full, columns);
}

static void
add_interval (FrTable *table, FrCell first, const FrDecision *decision, const FrEnvelope *envelope,
              const FrDistType *type, double period)
{
  FrBounds floods = fr_envelope_flood (envelope, 1 / period);
  FrBounds standard = fr_decision_get_standard_floods (decision, type, period);
  FR_ADD_ROW (table, first, { floods.lower }, { floods.median },
              { fr_least_regret_design (envelope, period) }, { floods.upper }, { floods.lower },
              { standard.lower }, { standard.upper });
}

static void
add_intervals (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = { FR_PERIOD_COLUMN, INTERVAL_COLUMNS, { NULL } };
  FrTable *table = fr_result_add_table (result, "intervals", _ ("Design intervals"), columns);
  for (guint i = 0; i < decision->periods->len; i++)
    add_interval (table, (FrCell){ period_at (decision, i) }, decision, decision->overall, NULL,
                  period_at (decision, i));
}

static void
add_families (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = { { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                                      INTERVAL_COLUMNS,
                                      { NULL } };
  FrTable *table = add_design_table (result, "families", _ ("Design intervals by family"), columns);
  for (guint k = 0; k < decision->members->families; k++)
    {
      const FrDistType *type = decision->members->members[k].type;
      if (decision->of_family[k])
        add_interval (table, (FrCell) FR_FAMILY (type), decision, decision->of_family[k], type,
                      decision->prices.period);
    }
}

static void
add_member (FrTable *table, const FrMember *member, gboolean accepted, double period)
{
  const FrDataSet *data = member->data;
  const FrMember *known =
      member->failure ? &(
          FrMember){ .fit.parameters = { NAN, NAN, NAN }, .statistic = NAN, .p = NAN, .effective_size = NAN }
                      : member;
  double parameters[FR_PARAMETERS];
  for (int i = 0; i < FR_PARAMETERS; i++)
    parameters[i] = member->type->parameter_labels[i] ? known->fit.parameters[i] : (double) NAN;

  FR_ADD_ROW (table, { accepted }, FR_NAMED (data->id, data->label), FR_FAMILY (member->type),
              { data->threshold }, { data->size }, { data->rate }, { period },
              { fr_member_get_standard_flood (member, period) },
              { fr_member_get_uncode_flood (member, period) }, { known->statistic }, { known->p },
              { isnan (known->p) ? (double) NAN : !member->rejected }, { parameters[FR_LOCATION] },
              { parameters[FR_SCALE] }, { parameters[FR_SHAPE] }, { round (known->effective_size) },
              FR_TEXT (member->failure));
}

/* fr_bounds_switch_member counts on each period's rows being in the order of the members. */
static void
add_members (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = {
    { "accepted", N_ ("Counted"), FR_QUANTITY_FLAG },
    { "data", N_ ("Data set"), FR_QUANTITY_TEXT },
    { "dist", N_ ("Family"), FR_QUANTITY_TEXT },
    { "threshold", NULL, FR_QUANTITY_OBSERVED },
    { "n", N_ ("Size"), FR_QUANTITY_INTEGER },
    { "rate", N_ ("Rate"), FR_QUANTITY_ESTIMATE, N_ ("a year") },
    { "T", N_ ("T"), FR_QUANTITY_GIVEN, N_ ("years") },
    { "standard", N_ ("Standard"), FR_QUANTITY_FLOW },
    { "uncode", N_ ("UNCODE"), FR_QUANTITY_FLOW },
    { "anderson_darling", N_ ("A²"), FR_QUANTITY_ESTIMATE },
    { "p", N_ ("p-value"), FR_QUANTITY_PROBABILITY },
    { "passed", NULL, FR_QUANTITY_FLAG },
    { "location", N_ ("Location"), FR_QUANTITY_NUMBER },
    { "scale", N_ ("Scale"), FR_QUANTITY_NUMBER },
    { "shape", N_ ("Shape"), FR_QUANTITY_RATIO },
    { "effective_size", N_ ("Effective draws"), FR_QUANTITY_INTEGER },
    { "error", NULL, FR_QUANTITY_TEXT },
    { NULL },
  };
  FrTable *table = fr_result_add_table (result, "members",
                                        _ ("Members (a negative shape k is a heavy upper tail)"), columns);
  table->role = FR_TABLE_DETAIL;

  /* The design period comes first. */
  for (int design = 1; design >= 0; design--)
    for (guint t = 0; t < decision->periods->len; t++)
      for (guint i = 0;
           (period_at (decision, t) == decision->prices.period) == design && i < decision->members->count;
           i++)
        add_member (table, &decision->members->members[i], decision->accepted[i], period_at (decision, t));
}

/* The members once more, as narrow as a page. */
static void
add_screening (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = {
    { "data", N_ ("Data set"), FR_QUANTITY_TEXT },
    { "dist", N_ ("Family"), FR_QUANTITY_TEXT },
    { "n", N_ ("Size"), FR_QUANTITY_INTEGER },
    { "p", N_ ("p-value"), FR_QUANTITY_PROBABILITY },
    { "standard", N_ ("Standard"), FR_QUANTITY_FLOW },
    { "uncode", N_ ("UNCODE"), FR_QUANTITY_FLOW },
    { "status", N_ ("In the bounds"), FR_QUANTITY_TEXT },
    { NULL },
  };
  FrTable *table = add_design_table (result, "screening", _ ("Members in brief"), columns);
  for (guint i = 0; i < decision->members->count; i++)
    {
      const FrMember *member = &decision->members->members[i];
      const FrDataSet *data = member->data;
      FrCell status = member->failure ? (FrCell) FR_NAMED ("failed", _ ("no: no fit"))
                      : decision->accepted[i] && member->rejected
                          ? (FrCell) FR_NAMED ("kept", _ ("yes, though rejected"))
                      : decision->accepted[i] ? (FrCell) FR_NAMED ("accepted", _ ("yes"))
                      : member->rejected      ? (FrCell) FR_NAMED ("rejected", _ ("no: rejected"))
                                              : (FrCell) FR_NAMED ("off", _ ("no: switched off"));
      FR_ADD_ROW (table, FR_NAMED (data->id, data->label), FR_FAMILY (member->type), { data->size },
                  { member->failure ? (double) NAN : member->p },
                  { fr_member_get_standard_flood (member, decision->prices.period) },
                  { fr_member_get_uncode_flood (member, decision->prices.period) }, status);
    }
}

static void
add_candidates (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = {
    { "candidate", N_ ("Design"), FR_QUANTITY_TEXT },
    { "T", NULL, FR_QUANTITY_GIVEN },
    { "design", N_ ("Flood"), FR_QUANTITY_FLOW },
    { "least_cost", N_ ("Least cost"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { "median_cost", N_ ("Median cost"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { "greatest_cost", N_ ("Greatest cost"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { "regret", N_ ("Greatest regret"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { "tolerated", N_ ("Uncertainty tolerated"), FR_QUANTITY_PERCENT },
    { NULL },
  };
  FrTable *table = add_design_table (result, "candidates", _ ("Candidate designs"), columns);
  for (guint i = 0; i < decision->candidates->len; i++)
    {
      const FrCandidate *candidate = fr_decision_get_candidate (decision, i);
      FR_ADD_ROW (table, FR_NAMED (candidate->id, candidate->label), { decision->prices.period },
                  { candidate->design }, { candidate->costs.lower }, { candidate->costs.median },
                  { candidate->costs.upper },
                  { fr_greatest_regret (decision->overall, decision->prices, candidate->design) },
                  { fr_info_gap_robustness (candidate->costs, decision->budget) });
    }
}

static void
add_robustness (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = {
    FR_PERIOD_COLUMN,
    { "candidate", N_ ("Design"), FR_QUANTITY_TEXT },
    { "design", N_ ("Flood"), FR_QUANTITY_FLOW },
    { "alpha", N_ ("Uncertainty level"), FR_QUANTITY_PERCENT },
    { "least_cost", N_ ("Least cost"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { "greatest_cost", N_ ("Greatest cost"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
    { NULL },
  };
  FrTable *table = fr_result_add_table (result, "robustness", _ ("Robustness curves"), columns);
  table->role = FR_TABLE_PROGRAMS;
  for (guint t = 0; t < decision->periods->len; t++)
    {
      g_autoptr (GArray) candidates = fr_decision_list_candidates (decision, period_at (decision, t));
      for (guint i = 0; i < candidates->len; i++)
        for (int step = 0; step <= FR_ROBUSTNESS_STEPS; step++)
          {
            const FrCandidate *candidate = &g_array_index (candidates, FrCandidate, i);
            double alpha = (double) step / FR_ROBUSTNESS_STEPS;
            FrBounds costs = fr_info_gap_costs (candidate->costs, alpha);
            FR_ADD_ROW (table, { period_at (decision, t) }, FR_NAMED (candidate->id, candidate->label),
                        { candidate->design }, { alpha }, { costs.lower }, { costs.upper });
          }
    }
}

static void
add_anova (FrResult *result, const FrDecision *decision)
{
  static const FrColumn columns[] = {
    FR_PERIOD_COLUMN, { "flow", N_ ("Flow"), FR_QUANTITY_FLOW }, SHARE_COLUMNS, { NULL }
  };
  FrTable *brief = fr_result_add_table (result, "shares",
                                        _ ("Sources of the spread in cost, at the median design"), columns);
  FrTable *table = fr_result_add_table (result, "anova", _ ("Analysis of variance"), columns);
  table->role = FR_TABLE_PROGRAMS;

  double low, high, flows[ANOVA_FLOWS];
  FrShares shares[ANOVA_FLOWS];
  fr_decision_get_anova_range (decision, &low, &high);
  for (int i = 0; i < ANOVA_FLOWS; i++)
    {
      flows[i] = low + (high - low) * i / (ANOVA_FLOWS - 1);
      shares[i] = fr_decision_get_shares (decision, flows[i]);
    }
  for (guint t = 0; t < decision->periods->len; t++)
    {
      double period = period_at (decision, t),
             median = fr_envelope_flood (decision->overall, 1 / period).median;
      FrShares at_median = fr_decision_get_shares (decision, median);
      FR_ADD_ROW (brief, { period }, { median }, SHARE_CELLS (at_median));
      for (int i = 0; i < ANOVA_FLOWS; i++)
        FR_ADD_ROW (table, { period }, { flows[i] }, SHARE_CELLS (shares[i]));
    }
}

void
fr_bounds_add_tables (FrResult *result)
{
  const FrDecision *decision = result->state;
  const FrPeaks *peaks = decision->members->peaks;

  fr_result_add_number (result, "design_period", NULL, FR_QUANTITY_GIVEN, decision->prices.period);
  fr_result_add_number (result, "years", peaks ? N_ ("Years of record, without gaps") : NULL,
                        FR_QUANTITY_ESTIMATE, peaks ? peaks->years : (double) NAN);
  fr_result_add_value (result, (FrColumn){ "budget", N_ ("Budget"), FR_QUANTITY_ESTIMATE, FR_COST_UNIT },
                       (FrCell){ decision->budget });
  add_intervals (result, decision);
  add_members (result, decision);
  add_candidates (result, decision);
  add_anova (result, decision);
  add_families (result, decision);
  add_screening (result, decision);
  add_robustness (result, decision);
}
