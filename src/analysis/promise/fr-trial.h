/* A trial of design rules.  Records are drawn from a known parent, each rule gives its flood from each, and
 * the parent says how often that flood is really exceeded. */
#pragma once

#include "fr-model.h"

/* With neither field set, the standard flood. */
typedef struct
{
  gboolean corrected;
  const FrUncertainty *uncertainty; /* of an UNCODE flood */
} FrRule;

#define FR_TRIAL_RULES 8
#define FR_TRIAL_PERIODS 12

typedef struct
{
  FrDist parent;
  const FrSample *plan; /* the records have its years, thresholds and gauges */
  FrRecipe recipe;      /* that of the standard flood, with the draws for each record and the seed */
  double true_shape;    /* about which a regional skew or a prior on the shape varies */
  double confidence;
  guint records;
  guint rule_count, period_count;
  FrRule rules[FR_TRIAL_RULES];
  double periods[FR_TRIAL_PERIODS];
} FrTrial;

/* Over the records on which the rule gave a flood.  Errors are standard errors; what does not exist is NaN.
 */
typedef struct
{
  guint records;
  double ratio, error; /* the mean of T times the flood's true exceedance probability: 1 keeps the promise */
  double size;         /* the median of the flood over the true one */
  double coverage, coverage_error; /* the share of bands that hold the true flood */
  double too_low;                  /* the share that lie wholly below it */
} FrVerdict;

typedef FrVerdict FrVerdicts[FR_TRIAL_RULES][FR_TRIAL_PERIODS];

/* Fails only if it is cancelled. */
gboolean fr_trial_run (const FrTrial *self, FrVerdicts verdicts, FrJob *job, GError **error);

/* The rule's name in settings and tables. */
const char *fr_rule_get_id (FrRule rule);
FrRule fr_rule_find (const char *id);
