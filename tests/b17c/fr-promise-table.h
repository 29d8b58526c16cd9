/* The promise check of a GEV parent and fit, as an independent NumPy program gave it from 1,500 records. */
#pragma once

#include "fr-trial.h"

#define FR_TABLE_RULES 5
#define FR_TABLE_RECORDS 1500
#define FR_TABLE_LCV 0.3

typedef struct
{
  double t3;
  guint years;
  double period, ratios[FR_TABLE_RULES];
} FrPromiseRow;

static const FrPromiseRow fr_promise_table[] = {
  { 0.17, 30, 100, { 1.9, 1.6, 1.4, 1.6, 0.9 } },  { 0.17, 30, 1000, { 7.1, 0.8, 2.0, 3.0, 1.0 } },
  { 0.17, 60, 1000, { 3.6, 1.0, 1.5, 1.9, 1.0 } }, { 0.30, 30, 1000, { 6.4, 1.7, 2.8, 3.3, 0.9 } },
  { 0.30, 60, 1000, { 3.2, 1.5, 1.9, 2.0, 1.0 } },
};

/* Runs the first `rules` of standard, corrected, lmom, bootstrap and bayes. */
static inline void
fr_promise_row_run (const FrPromiseRow *row, guint records, guint rules, FrVerdicts verdicts)
{
  g_autofree double *flows = g_new0 (double, row->years);
  g_autoptr (FrSample) plan = fr_sample_new_exact (flows, row->years);
  FrTrial trial = {
    .plan = plan,
    .recipe = { &fr_dist_gev, &fr_method_lmom, &fr_uncertainty_lmom, 1000, 1 },
    .confidence = 0.9,
    .records = records,
    .rule_count = rules,
    .rules = { { 0 },
               { TRUE },
               { FALSE, &fr_uncertainty_lmom },
               { FALSE, &fr_uncertainty_bootstrap },
               { FALSE, &fr_uncertainty_bayes } },
    .period_count = 1,
    .periods = { row->period },
  };
  fr_dist_from_lmoments (&trial.parent, &fr_dist_gev, &(FrLmoments){ 1, FR_TABLE_LCV, row->t3 });
  fr_trial_run (&trial, verdicts, NULL, NULL);
}
