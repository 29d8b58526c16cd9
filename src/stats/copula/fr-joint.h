/* The senses in which a pair of values can be said to be exceeded (Salvadori et al., 2011 and 2013). */
#pragma once

#include "fr-copula.h"

typedef enum
{
  FR_JOINT_OR,               /* in either variable */
  FR_JOINT_AND,              /* in both */
  FR_JOINT_KENDALL,          /* by a pair that is rarer in the first sense */
  FR_JOINT_SURVIVAL_KENDALL, /* by a pair that is rarer in the second */
  FR_JOINT_SENSES
} FrJointSense;

double fr_joint_aep (const FrCopula *copula, FrJointSense sense, FrChance u, FrChance v);

/* The pairs that are exceeded equally often: a curve on which P(either) or P(both) is `level`. */
typedef struct
{
  const FrCopula *copula;
  gboolean both;
  double level;
  FrChance middle; /* where it meets the diagonal */
} FrJointCurve;

FrJointCurve fr_joint_curve (const FrCopula *copula, FrJointSense sense, double aep);

/* The curve's other coordinate where one is `u`: a probability of 0 or 1 if it does not come so far. */
FrChance fr_joint_curve_at (const FrJointCurve *self, FrChance u);
