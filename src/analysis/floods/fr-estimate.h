/* The frequency curve that a project's settings ask for, with its uncertainty: one family, or an average of
 * several.  Estimates are cached and remember what has been read from them.  Any thread may use one. */
#pragma once

#include "fr-predictive.h"
#include "fr-study.h"

/* How an estimate departs from the project's settings; all zeros for not at all. */
typedef struct
{
  const FrDistType *type;
  double record_length; /* L-moment draws for so many years with the record's L-moments */
  double area_factor;   /* with those: what scales the flows to the site, which L-moments cannot fit */
  gboolean gauged_only; /* without history, other gauges, priors and regional skew */
} FrVariant;

typedef struct
{
  GPtrArray *models; /* of FrModel, the weightiest first */
  double *shares;    /* their Akaike weights; 1 for a single family */
  gboolean averaged;
  gboolean chosen;      /* the family was left to Freshet, and came from the L-moment diagram */
  FrEnsemble *ensemble; /* with uncertainty */
  FrEnsemble *plain;    /* without */
  double confidence;
  FrWarnings *warnings;
  /*< private >*/
  GMutex mutex;
  GHashTable *memo; /* from an exceedance probability to its FrFloods */
  FrPredictive *predictive;
} FrEstimate;

typedef struct
{
  double aep, standard, lower, upper;
  /* Only with `design`: */
  double uncode;
  double uncode_error;           /* the standard error that the simulation leaves, as a share of it */
  double cp_standard, cp_uncode; /* the shares of draws whose flood is below each */
} FrFloods;

FrEstimate *fr_estimate_get (const FrStudy *study, FrVariant variant, FrJob *job, GError **error);
void fr_estimate_unref (FrEstimate *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrEstimate, fr_estimate_unref)

static inline const FrModel *
fr_estimate_get_lead (const FrEstimate *self)
{
  return self->models->pdata[0];
}

/* NULL for an average. */
static inline const FrDistType *
fr_estimate_get_type (const FrEstimate *self)
{
  return self->averaged ? NULL : fr_estimate_get_lead (self)->recipe.type;
}

/* Fills `count` floods whose `aep` is set.  Fails if one is not finite. */
gboolean fr_estimate_read (FrEstimate *self, FrFloods *floods, gsize count, gboolean design, FrJob *job,
                           GError **error);

/* It lasts as long as the estimate. */
const FrPredictive *fr_estimate_get_predictive (FrEstimate *self, FrJob *job, GError **error);

/* The family's id and symbol, or those of an average. */
FrCell fr_estimate_get_name (const FrEstimate *self);

/* Adds to a result its warnings, the values that say how it was made, and the prose of its methods. */
void fr_estimate_report (const FrEstimate *self, FrResult *result);

/* Warn where the curve, or a flood read from it, is hard to believe beside the largest on record.
 * fr_estimate_report calls the first. */
void fr_estimate_check_curve (const FrEstimate *self, FrResult *result);
void fr_estimate_check_flood (const FrEstimate *self, const FrFloods *floods, FrResult *result);

/* For any predictive curve that gives the largest flood of so many years the chance `aep`. */
void fr_estimate_check_record_flood (FrResult *result, double largest, double years, double aep);

/* The prose alone, for one model. */
void fr_estimate_explain_model (const FrModel *model, FrResult *result);

/* A sentence that says which curve it is, and how its uncertainty was measured. */
char *fr_estimate_describe (const FrEstimate *self);
