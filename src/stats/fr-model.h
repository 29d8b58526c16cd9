/* From a sample to a fitted family and its ensemble.  Estimators and kinds of uncertainty are tables. */
#pragma once

#include "fr-ensemble.h"
#include "fr-error.h"
#include "fr-job.h"
#include "fr-sample.h"
#include "fr-warnings.h"

typedef struct FrMethod FrMethod;
typedef struct FrUncertainty FrUncertainty;
typedef struct FrModel FrModel;

/* All zeros is the default: flat in location, in ln(scale), and in shape within the family's limit. */
typedef struct
{
  gboolean flat_scale;         /* flat in the scale instead of its logarithm */
  double shape_limit;          /* replaces the family's */
  double shape_mean, shape_sd; /* a normal prior on the shape or skew, if shape_sd is positive */
  gboolean geophysical;        /* the beta prior of Martins and Stedinger (2000) on k */
  double quantile_aep, quantile_mean,
      quantile_sd; /* a normal prior on one flood, if quantile_sd is positive */
} FrPrior;

/* Whether it brings information from outside the record. */
static inline gboolean
fr_prior_is_informed (const FrPrior *self)
{
  return self->shape_sd > 0 || self->quantile_sd > 0 || self->geophysical;
}

/* The same without that information. */
static inline FrPrior
fr_prior_uninformed (const FrPrior *self)
{
  return (FrPrior){ self->flat_scale, self->shape_limit };
}

typedef struct
{
  const FrDistType *type;
  const FrMethod *method;
  const FrUncertainty *uncertainty;
  guint draws;
  guint64 seed;
  FrPrior prior;
  double regional_skew, regional_skew_sd; /* weighted in by EMA if regional_skew_sd is positive */
  gboolean test_low_outliers;             /* find the threshold by the multiple Grubbs–Beck test */
  double low_outlier_threshold;           /* otherwise flows below this are censored */
  gboolean positive_only;                 /* leave zeros out for every family, so that likelihoods compare */
  double record_length;                   /* L-moment draws for a record of this length; 0 for the real one */
  gboolean resampled;                     /* a bootstrap's refit, which should give a fit wherever it can */
  gboolean method_fixed; /* the user has no choice of method here, so a failure advises none */
} FrRecipe;

typedef struct
{
  FrDist dist;
  double standard_errors[FR_PARAMETERS]; /* NaN where the estimator gives none */
  double log_likelihood;                 /* NaN unless it was maximised */
  double exponent;                       /* of the area, as fitted; NaN if nothing is scaled */
  double station_skew, station_skew_mse; /* of EMA; otherwise NaN */
} FrFit;

typedef struct
{
  double mean, sd, lower, median, upper;
} FrSummary;

struct FrModel
{
  FrRecipe recipe;
  FrSample *sample; /* as it was fitted: zeros separated, low outliers censored */
  guint low_outlier_count;
  double low_outlier_threshold;
  FrFit fit; /* gives the standard flood: the estimator's fit, or the posterior mode */
  FrEnsemble *ensemble;
  double *exponents;     /* each member's exponent of the area, or NULL */
  guint redrawn;         /* draws that could not be used, and were drawn again */
  double effective_size; /* of the ensemble */
  FrWarnings *warnings;
};

struct FrMethod
{
  const char *id;
  const char *label;      /* translatable */
  gboolean uses_evidence; /* intervals, history and low outliers */
  gboolean uses_gauges;
  gboolean (*supports) (const FrDistType *type); /* NULL for all families */

  /* `sample` is prepared.  `fit` arrives with its family and rate set, and NaN for what is optional. */
  gboolean (*fit) (const FrSample *sample, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings,
                   GError **error);

  /* Confidence limits of its own at `count` probabilities, used instead of the ensemble's; may be NULL. */
  gboolean (*limits) (const FrModel *model, const double *aeps, gsize count, double confidence, double *lower,
                      double *upper, GError **error);
};

struct FrUncertainty
{
  const char *id;
  const char *label; /* translatable */
  gboolean own_fit;  /* `draw` sets model->fit, and the estimator is not run first */

  /* Sets model->ensemble, and what else it knows. */
  gboolean (*draw) (FrModel *model, FrJob *job, GError **error);
};

extern const FrMethod fr_method_lmom, fr_method_mom, fr_method_mle, fr_method_ema;
extern const FrUncertainty fr_uncertainty_lmom, fr_uncertainty_bootstrap, fr_uncertainty_bayes;
extern const FrMethod *const fr_methods[];            /* ends with NULL */
extern const FrUncertainty *const fr_uncertainties[]; /* ends with NULL */

const FrMethod *fr_method_find (const char *id);
const FrUncertainty *fr_uncertainty_find (const char *id);

/* What turns the flows of `sample`'s own gauge into those at the site. */
static inline double
fr_fit_area_factor (const FrFit *self, const FrSample *sample)
{
  return isnan (self->exponent) ? 1 : pow (sample->area_ratio, self->exponent);
}

static inline double
fr_model_area_factor (const FrModel *self)
{
  return fr_fit_area_factor (&self->fit, self->sample);
}

/* Runs the estimator on a sample that is already prepared, as a simulation does. */
gboolean fr_fit (const FrSample *prepared, const FrRecipe *recipe, FrFit *fit, FrWarnings *warnings,
                 GError **error);

/* Prepares `sample`, fits it, and draws the ensemble: the plain fit alone if `uncertainty` is NULL. */
FrModel *fr_model_new (const FrSample *sample, const FrRecipe *recipe, FrJob *job, GError **error);
FrModel *fr_model_ref (FrModel *self);
void fr_model_unref (FrModel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrModel, fr_model_unref)

/* Whether history, other gauges, a regional skew or an informed prior went into it. */
gboolean fr_model_uses_outside_evidence (const FrModel *self);

/* Over the ensemble, of a parameter; FR_PARAMETERS stands for the exponent of the area. */
FrSummary fr_model_summarise (const FrModel *self, int parameter, double confidence);

/* For kinds of uncertainty: fills an equally weighted ensemble from `func`, which returns FALSE for a draw
 * that must be made again.  Fails if most are. */
typedef gboolean (*FrDrawFunc) (const FrModel *model, gconstpointer data, FrRandom *random, FrDist *member);
gboolean fr_model_fill (FrModel *self, FrDrawFunc func, gconstpointer data, FrJob *job, GError **error);
