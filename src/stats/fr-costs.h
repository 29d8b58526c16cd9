/* Building cost and expected damage against the design flood (Botto et al., 2014, eqs 1 to 5). */
#pragma once

#include "fr-predictive.h"

/* A fixed term, plus a slope times the flow or else a table that is linear between its rising rows. */
typedef struct
{
  double fixed, slope;
  gsize rows;
  double *flows, *money;
} FrCostCurve;

typedef struct
{
  FrCostCurve building; /* against the design flood; a table bounds the designs */
  FrCostCurve damage;   /* against the excess over it; a table starts from zero, and keeps its last slope */
  double years;         /* the present value of a damage of 1 in every year of the design life */
} FrCosts;

/* The costs that a return period stands for: c = 1 and d = T. */
static inline FrCosts
fr_costs_of_period (double period)
{
  return (FrCosts){ .building.slope = 1, .damage.slope = period, .years = 1 };
}

/* Frees the tables. */
void fr_costs_clear (FrCosts *self);

/* Damage falls due at the end of each year. */
double fr_present_value_factor (double life, double discount_rate);

double fr_costs_building (const FrCosts *self, double design);
double fr_costs_damage (const FrCosts *self, const FrPredictive *curve, double design);
double fr_costs_total (const FrCosts *self, const FrPredictive *curve, double design);

/* The designs that are considered. */
void fr_costs_get_range (const FrCosts *self, const FrPredictive *curve, double *least, double *greatest);

/* The design of least total cost in that range.  `curve` is that of `ensemble`. */
double fr_costs_optimum (const FrCosts *self, const FrEnsemble *ensemble, const FrPredictive *curve);
