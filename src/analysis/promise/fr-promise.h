/* What the parts of the promise check share. */
#pragma once

#include "fr-result.h"
#include "fr-trial.h"

typedef struct
{
  FrTrial trial;
  FrSample *plan;
  FrVerdicts verdicts;
  guint years;  /* gauged */
  guint period; /* the index of the one that the finding speaks of */
} FrPromise;

/* Translated. */
char *fr_rule_get_label (FrRule rule);

void fr_promise_write_prose (const FrPromise *self, FrResult *result);

extern const FrFigureSource fr_figure_promise;
