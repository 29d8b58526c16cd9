/* The one record model that serves every estimator: what is known of each year's largest flood. */
#pragma once

#include "fr-dist.h"

typedef struct
{
  int year;    /* the first of `years` */
  guint years; /* more than 1 only for a run of years that all stayed below `high` */
  /* The flood lay between these: equal if it is exact, 0 if there is no lower limit, and infinity if there
   * is no upper one. */
  double low, high;
  /* Perception thresholds: the floods that would have been measured that year; 0 and infinity at a gauge. */
  double seen_low, seen_high;
  gboolean historic;    /* from outside the gauged record */
  gboolean low_outlier; /* censored by fr_sample_censor_below */
} FrObservation;

/* Annual peaks of another gauge, which are multiplied by area_ratio^m. */
typedef struct
{
  GArray *flows;     /* of double */
  double area_ratio; /* the site's catchment area over the gauge's */
} FrGauge;

typedef struct
{
  GArray *observations; /* of FrObservation; each year appears once */
  guint zero_years;     /* years without flow that are kept out of `observations` */
  guint missing_years;  /* declared to have no record, by an infinite threshold; only EMA reads them */

  GArray *gauges;                    /* of FrGauge */
  double area_ratio;                 /* as in FrGauge, for `observations`: 1 if the gauge is at the site */
  double exponent_mean, exponent_sd; /* the normal prior of m */

  /* If `process_years` is positive, `observations` are not annual maxima but all the peaks over
   * `process_threshold` in so many years, and are taken as a Poisson process. */
  double process_threshold, process_years;

  const char *unit; /* its symbol, for messages: static or interned; may be NULL */
} FrSample;

FrSample *fr_sample_new (void);
FrSample *fr_sample_new_exact (const double *flows, gsize n);
FrSample *fr_sample_new_like (const FrSample *other); /* with no observations or gauges */
FrSample *fr_sample_copy (const FrSample *self);
void fr_sample_free (FrSample *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrSample, fr_sample_free)

static inline FrObservation
fr_observation_exact (int year, double flow)
{
  return (FrObservation){ year, 1, flow, flow, 0, HUGE_VAL };
}

static inline const FrObservation *
fr_sample_get (const FrSample *self, guint index)
{
  return &g_array_index (self->observations, FrObservation, index);
}

void fr_sample_add (FrSample *self, FrObservation observation);
void fr_sample_add_gauge (FrSample *self, const double *flows, gsize n, double area_ratio);

/* The exact flows of the gauged record, in their order, as doubles. */
GArray *fr_sample_gauged_flows (const FrSample *self);

/* Every year of which something is known, the years without flow included. */
guint fr_sample_count_years (const FrSample *self);

/* Whether it holds anything but exact gauged flows at the site. */
gboolean fr_sample_has_evidence (const FrSample *self);

/* The share of gauged years that had flow: the `rate` of a distribution fitted to `observations`. */
double fr_sample_positive_share (const FrSample *self);

/* The largest flow that a flood is known to have reached, at the sample's own gauge. */
double fr_sample_find_largest (const FrSample *self);

/* Whether it has history or other gauges; and their removal. */
gboolean fr_sample_has_outside_floods (const FrSample *self);
void fr_sample_keep_gauged (FrSample *self);

/* Multiplies the flows of the sample's own gauge by `factor`, and takes them as measured at the site. */
void fr_sample_move_to_site (FrSample *self, double factor);

/* Moves exact zeros from `observations` to `zero_years`. */
void fr_sample_separate_zeros (FrSample *self);

/* Turns what lies below `threshold` into the interval up to it, and raises perception thresholds to it.
 * Returns the number of gauged years that were censored. */
guint fr_sample_censor_below (FrSample *self, double threshold);

/* A synthetic sample from `dist`, as it would have been recorded under the same perception thresholds.
 * Where the real floods are known only by intervals, so are these. */
FrSample *fr_sample_simulate (const FrSample *self, const FrDist *dist, FrRandom *random);
