/* What every analysis of annual floods starts from: the usable record, checked, and the model that the
 * project's settings ask for. */
#pragma once

#include "fr-evidence.h"
#include "fr-model.h"
#include "fr-ranking.h"
#include "fr-result.h"

/* The scopes that a study and its recipe read. */
#define FR_STUDY_SCOPES                                                                                      \
  &fr_scope_model, &fr_scope_simulation, &fr_scope_prior, &fr_scope_record, &fr_scope_history

typedef struct
{
  const FrProject *project; /* the result's */
  GArray *years;            /* of FrPeak: every year of the record, used or not */
  FrSample *sample;         /* all the evidence */
  gsize n;                  /* exact gauged flows */
  double *flows;            /* those, in order of year */
  FrLmoments lmoments;
  FrLmoments log_lmoments; /* of the base-10 logarithms of the positive flows */
  GArray *ranks;           /* of FrRank, nearest first; never empty */
} FrStudy;

/* Fails if the record is too short or flat, and adds its warnings to `result`. */
FrStudy *fr_study_new (FrResult *result, GError **error);
void fr_study_free (FrStudy *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrStudy, fr_study_free)

/* The families that a list setting names, each once, as FrDistType.  `auto` is the seven usual ones. */
GPtrArray *fr_study_list_families (const FrProject *project, const char *key);

/* Whether the settings leave the family to the L-moment diagram. */
gboolean fr_study_ranks_family (const FrStudy *self);

/* The prior that the scope `prior` asks for.  A regional skew belongs to the model, and enters its recipe. */
FrPrior fr_study_get_prior (const FrProject *project);

/* The settings with every `auto` resolved.  If `type` is NULL it is the project's family, or the best one. */
gboolean fr_study_get_recipe (const FrStudy *self, const FrDistType *type, FrRecipe *recipe,
                              FrWarnings *warnings, GError **error);
