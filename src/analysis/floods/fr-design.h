/* What the parts of the design-flood analysis share. */
#pragma once

#include "fr-costs.h"
#include "fr-estimate.h"

/* The state of its result. */
typedef struct
{
  FrStudy *study;
  FrEstimate *estimate;
  double period;   /* that the figures show: the user's, or the one that real costs imply */
  FrFloods floods; /* of that period */

  gboolean priced; /* the costs are real ones; otherwise they are those of `period` */
  FrCosts costs;
  const char *currency;  /* may be NULL */
  double optimum;        /* the design flood */
  double plain_optimum;  /* the same without uncertainty */
  double implied_period; /* of `optimum`, on the predictive curve; may be infinite */
} FrDesign;

extern const FrFigureSource fr_figure_cost, fr_figure_cost_parts, fr_figure_sampling, fr_figure_uplift,
    fr_figure_data_value, fr_figure_record_length;

/* If the project has real costs, sets the fields from `priced` on, and reports the costs. */
gboolean fr_design_price (FrDesign *self, FrResult *result, FrJob *job, GError **error);

/* The finding, the paragraphs and the methods. */
void fr_design_write_prose (const FrDesign *self, FrResult *result);

void fr_design_check_correction (FrResult *result, double n, double period);
void fr_design_explain_correction (FrResult *result, const FrDistType *type);

/* The other record length: the user's, or twice the real one. */
double fr_design_get_other_length (const FrDesign *self);

/* The design return period that the settings ask for. */
double fr_design_choose_period (const FrProject *project);

/* The estimate that the record's L-moments would give if they came from `length` years. */
FrEstimate *fr_design_stretch (const FrDesign *self, double length, FrJob *job, GError **error);

/* y, the share by which the UNCODE flood exceeds the standard one; NaN if that is zero. */
static inline double
fr_floods_uplift (const FrFloods *floods)
{
  return floods->standard > 0 ? floods->uncode / floods->standard - 1 : (double) NAN;
}

static inline double
fr_floods_gamma (const FrFloods *floods)
{
  return floods->cp_uncode - floods->cp_standard;
}
