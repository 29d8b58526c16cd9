/* The joint model of peak and volume that a project asks for: how it was chosen, and its draws.  It is
 * cached, and owns all that it holds. */
#pragma once

#include "fr-copula-fit.h"
#include "fr-criteria.h"
#include "fr-dependence.h"
#include "fr-flood-model.h"
#include "fr-joint.h"
#include "fr-observed.h"

#define FR_FEWEST_FLOODS 10

typedef struct
{
  FrDist dist;
  double log_likelihood;
  FrCriteria criteria;
  gboolean regular; /* its likelihood has a regular maximum; only then is it chosen automatically */
} FrMarginCandidate;

typedef struct
{
  gboolean typed, named; /* the user gave its parameters; or at least its family */
  GArray *ranking;       /* of FrMarginCandidate, by BIC; empty if it is typed in */
  double p;              /* of the Anderson–Darling test; NaN if there was none */
} FrMargin;

typedef struct
{
  FrCopulaFit fit;
  FrCriteria criteria;
  FrCopulaTest test;
} FrCopulaCandidate;

typedef struct
{
  double aeps[FR_JOINT_SENSES];
} FrJointChances;

typedef struct
{
  FrMargin peak, volume;
  gboolean copula_typed, copula_named;
  GArray *copulas;         /* of FrCopulaCandidate, by BIC; empty with too few floods */
  FrDependence dependence; /* if there are such candidates */
  FrModel *posterior;      /* of the peaks; NULL if they are typed in */
  guint years;             /* of each bootstrap sample; 0 if there are none */
  FrFloodDraws *draws;
  FrFloodDraws *gauged;    /* the same without history, other gauges and priors; NULL if there are none */
  FrJointChances *chances; /* of each observed flood that is used */
  FrWarnings *warnings;
} FrJointFit;

/* Whether the project types in the parameters of dam.peak, dam.volume or dam.copula. */
gboolean fr_joint_fit_is_typed (const FrProject *project, const char *key);

/* Takes the job's progress up to share `to`, and adds its warnings to the result. */
FrJointFit *fr_joint_fit_get (FrResult *result, const FrSite *site, const FrObserved *observed, FrJob *job,
                              double to, GError **error);
void fr_joint_fit_unref (FrJointFit *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrJointFit, fr_joint_fit_unref)

FrJointChances fr_joint_chances (const FrFloodModel *model, FrFlood flood);

/* The settings on which neither the model nor the levels depend. */
#define FR_DAM_VIEW_KEYS                                                                                     \
  "dam.T", "dam.design-period", "dam.life", "dam.event", "dam.flood", "simulation.confidence",               \
      "record.separation"
#define FR_DAM_MODEL_SCOPES                                                                                  \
  &fr_scope_dam, &fr_scope_events, &fr_scope_simulation, &fr_scope_prior, &fr_scope_record, &fr_scope_history

/* The parts of the work that have random streams of their own. */
enum
{
  FR_SEED_POSTERIOR = 1,
  FR_SEED_BOOTSTRAP,
  FR_SEED_TESTS,
  FR_SEED_FLOODS,
  FR_SEED_FIGURES
};

guint64 fr_dam_seed (const FrProject *project, int part);
