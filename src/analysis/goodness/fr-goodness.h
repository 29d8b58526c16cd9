/* What the parts of the goodness-of-fit analysis share. */
#pragma once

#include "fr-criteria.h"
#include "fr-edf.h"
#include "fr-study.h"

typedef struct
{
  const FrDistType *type;
  FrModel *maximum; /* NULL if the likelihood has none */
  FrModel *tested;  /* by the chosen method, else the maximum, else by L-moments; NULL if there is no fit */
  FrCriteria criteria;
  double weight;
  FrEdfTest test;
} FrContender;

typedef struct
{
  FrStudy *study;
  GArray *candidates;      /* of FrContender, by rising AIC; the first has a tested fit */
  const FrDistType *curve; /* the family of the frequency curve; NULL for an average */
} FrGoodness;

#define FR_GOODNESS_LEVEL 0.05

static inline const FrContender *
fr_goodness_get (const FrGoodness *self, guint index)
{
  return &g_array_index (self->candidates, FrContender, index);
}

static inline gboolean
fr_contender_is_rejected (const FrContender *self)
{
  return self->test.p[FR_EDF_AD] <= FR_GOODNESS_LEVEL;
}

/* Adds the finding, the paragraphs and the methods. */
void fr_goodness_explain (const FrGoodness *self, FrResult *result);

extern const FrFigureSource fr_figure_qq, fr_figure_density;
