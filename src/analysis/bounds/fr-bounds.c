#include "fr-bounds.h"

#include "fr-bounds-parts.h"
#include "fr-unit.h"

static const FrFigureSource *const figures[] = {
  &fr_figure_bounds,        &fr_figure_robustness,
  &fr_figure_anova,         &fr_figure_cost_bounds,
  &fr_figure_family_bounds, &fr_figure_member_costs,
  &fr_figure_member_floods, &fr_figure_mean_excess,
  &fr_figure_threshold,     NULL,
};

static gboolean
has_figure (const FrDecision *decision, const FrFigureSource *figure)
{
  if (figure == &fr_figure_mean_excess || figure == &fr_figure_threshold)
    return fr_members_count_usable_peaks (decision->members) > FR_FEWEST_PEAKS;
  return figure != &fr_figure_anova || decision->anova_members->len > 0;
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  FrDecision *decision = fr_decision_new (result, job, error);
  if (!decision)
    return FALSE;

  fr_result_set_state (result, decision, (GDestroyNotify) fr_decision_free);
  fr_bounds_add_tables (result);
  fr_bounds_add_warnings (result);
  fr_bounds_add_findings (result);
  fr_bounds_add_methods (result);
  for (const FrFigureSource *const *figure = figures; *figure; figure++)
    if (has_figure (decision, *figure))
      fr_result_add_figure (result, *figure);
  return TRUE;
}

const FrAnalysis fr_analysis_bounds = {
  .id = "bounds",
  .title = N_ ("Robustness"),
  .summary = N_ ("The range of defensible design floods, their robustness, and its sources"),
  .scopes = fr_members_scopes,
  .figures = figures,
  .run = run,
};

/* What turns a flow of the result into one of the project. */
static double
factor_to_project (const FrProject *project, const FrResult *result)
{
  const FrRecord *record = fr_project_get_record (project);
  const FrUnit *from = fr_unit_find (result->unit), *to = record ? fr_unit_find (record->unit) : NULL;
  return from && to ? from->in_si / to->in_si : 1;
}

gboolean
fr_bounds_switch_member (FrProject *project, const FrResult *result, guint row, gboolean on, GError **error)
{
  const FrDecision *decision = result->state;
  guint index = row % decision->members->count;
  const FrMember *member = &decision->members->members[index];
  if (on && member->failure)
    return fr_fail (error, FR_ERROR_SETTING, _ ("This member cannot be fitted. %s"), member->failure);

  /* `result` may be older than the latest switches.  Those of members that are no longer there are dropped.
   */
  double factor = factor_to_project (project, result);
  const FrValue *before = fr_project_get (project, "bounds.member");
  g_autoptr (FrValue) converted = fr_value_scale (before, 1 / factor);
  g_autofree gboolean *accepted = g_memdup2 (decision->accepted, decision->members->count * sizeof *accepted);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FrEntry));
  for (guint kept = 0; kept < before->rows; kept++)
    {
      int other = fr_decision_find_switched (decision, converted, kept);
      if (other < 0 || other == (int) index)
        continue;
      g_array_append_vals (entries, fr_value_get (before, kept, 0), before->fields);
      accepted[other] = fr_value_number (before, kept, 2) != 0 && !decision->members->members[other].failure;
    }

  gboolean any = accepted[index] = on;
  for (guint i = 0; i < decision->members->count; i++)
    any |= accepted[i];
  if (!any)
    return fr_fail (error, FR_ERROR_SETTING, _ ("The bounds need at least one member."));

  double threshold = member->data->threshold * factor;
  FrEntry added[] = { { isnan (threshold) ? (char *) "annual" : NULL, threshold },
                      { (char *) member->type->id },
                      { NULL, on != FALSE } };
  if (!on != !fr_decision_counts_by_default (decision, member))
    g_array_append_vals (entries, added, G_N_ELEMENTS (added));
  g_autoptr (FrValue) after =
      fr_value_new (before->setting, (FrEntry *) entries->data, entries->len / before->fields, error);
  if (after)
    fr_project_set_value (project, after);
  return after != NULL;
}
