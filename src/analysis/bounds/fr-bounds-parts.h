/* The parts of the result of the bounds, each made from the FrDecision that is its state. */
#pragma once

#include "fr-decision.h"

/* Money, if the user has given the real damage per unit of flow. */
#define FR_COST_UNIT N_ ("cost units")

void fr_bounds_add_tables (FrResult *result);
void fr_bounds_add_warnings (FrResult *result);
void fr_bounds_add_findings (FrResult *result);
void fr_bounds_add_methods (FrResult *result);

extern const FrFigureSource fr_figure_bounds, fr_figure_family_bounds, fr_figure_member_floods,
    fr_figure_cost_bounds, fr_figure_member_costs, fr_figure_robustness, fr_figure_anova,
    fr_figure_mean_excess, fr_figure_threshold;

/* The colour and dash of the family, or of the data set, at `index`; the same in every figure. */
static inline FrLook
fr_bounds_look (guint index, FrWeight weight)
{
  return (FrLook){ FR_BLUE + (int) index, FR_SOLID + (int) index, FR_CIRCLE + (int) index, weight };
}
