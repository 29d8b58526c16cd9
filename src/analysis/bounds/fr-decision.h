/* What follows from the members: which of them count, their bounds, the designs worth weighing, and the
 * sources of their spread.  It is the state of the result, from which its tables, prose and figures come. */
#pragma once

#include "fr-anova.h"
#include "fr-info-gap.h"
#include "fr-members.h"

#define FR_ROBUSTNESS_STEPS 300

typedef struct
{
  const char *id;
  const char *label; /* translated */
  double design;
  FrBounds costs;
} FrCandidate;

/* The first candidates; the user's own follow. */
enum
{
  FR_CANDIDATE_LOWER,
  FR_CANDIDATE_MEDIAN,
  FR_CANDIDATE_REGRET,
  FR_CANDIDATE_UPPER,
  FR_USUAL_CANDIDATES
};

typedef struct
{
  FrStudy *study;
  FrMembers *members;
  gboolean *accepted; /* for each member: whether it counts in the bounds */
  guint accepted_count;
  gboolean all_rejected;
  FrEnvelope *overall;
  FrEnvelope **of_family; /* NULL where a family has no accepted member */

  GArray *periods; /* of double, the design period among them */
  FrPrices prices; /* at the design period */
  FrBounds floods; /* the design interval there */
  GArray *candidates;
  double budget;

  GPtrArray *anova_members; /* the full table of FrMember that the ANOVA uses, by data set; may be empty */
  guint anova_families;
} FrDecision;

/* Adds its warnings to `result`. */
FrDecision *fr_decision_new (FrResult *result, FrJob *job, GError **error);
void fr_decision_free (FrDecision *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrDecision, fr_decision_free)

/* Whether a member counts in the bounds if no switch names it. */
gboolean fr_decision_counts_by_default (const FrDecision *self, const FrMember *member);

/* The index of the member that a row of the setting bounds.member names; -1 if there is none. */
int fr_decision_find_switched (const FrDecision *self, const FrValue *switches, guint row);

/* As FrCandidate. */
GArray *fr_decision_list_candidates (const FrDecision *self, double period);

static inline const FrCandidate *
fr_decision_get_candidate (const FrDecision *self, guint index)
{
  return &g_array_index (self->candidates, FrCandidate, index);
}

FrShares fr_decision_get_shares (const FrDecision *self, double flow);

/* Flows that hold every period's design interval, with a margin. */
void fr_decision_get_anova_range (const FrDecision *self, double *low, double *high);

double fr_member_get_standard_flood (const FrMember *self, double period);
double fr_member_get_uncode_flood (const FrMember *self, double period);

/* Over the accepted members of one family, or of all if `type` is NULL; the median is not set. */
FrBounds fr_decision_get_standard_floods (const FrDecision *self, const FrDistType *type, double period);
