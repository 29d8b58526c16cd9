#include "fr-joint.h"

#include "fr-quadrature.h"
#include "fr-root.h"

#define REACH 11.0 /* in normal scores */

static double
level_at (const FrJointCurve *curve, FrChance u, FrChance v)
{
  return curve->both ? fr_copula_both_above (curve->copula, u, v) : fr_copula_cdf (curve->copula, u, v).above;
}

typedef struct
{
  const FrJointCurve *curve;
  const FrChance *u; /* NULL on the diagonal */
} Line;

static double
miss_level (double normal, gpointer data)
{
  const Line *line = data;
  FrChance v = fr_chance_normal (normal);
  return log (line->curve->level / MAX (level_at (line->curve, line->u ? *line->u : v, v), 1e-300));
}

static FrChance
cross (const FrJointCurve *curve, const FrChance *u)
{
  Line line = { curve, u };
  double normal = fr_root_find (miss_level, &line, -REACH, REACH, 1e-6);
  return isnan (normal) ? fr_chance_below (miss_level (0, &line) < 0) : fr_chance_normal (normal);
}

FrChance
fr_joint_curve_at (const FrJointCurve *self, FrChance u)
{
  return cross (self, &u);
}

/* Where the first variable is beyond the middle, the chance that the second lies between the curve and the
 * diagonal.  The variable of integration crowds the points towards both ends of a stretch. */
typedef struct
{
  const FrJointCurve *curve;
  double from, to; /* upper tails */
  gboolean crosses;
} Stretch;

static double
wedge (double angle, gpointer data)
{
  const Stretch *stretch = data;
  const FrCopula *copula = stretch->curve->copula;
  double s = sin (angle), width = stretch->to - stretch->from;
  FrChance u = fr_chance_above (stretch->from + width * s * s);
  double beyond = stretch->crosses ? fr_copula_conditional (copula, u, cross (stretch->curve, &u)).above : 1;
  return (beyond - fr_copula_conditional (copula, u, u).above) * width * sin (2 * angle);
}

/* The chance of a pair beyond the curve: by symmetry, twice that on one side of the diagonal. */
static double
chance_beyond (const FrJointCurve *curve)
{
  double end = curve->both ? curve->level : 0;
  double sum = fr_integrate_smooth (wedge, &(Stretch){ curve, end, curve->middle.above, TRUE }, 0, G_PI_2);
  if (curve->both)
    sum += fr_integrate_smooth (wedge, &(Stretch){ curve, 0, end, FALSE }, 0, G_PI_2);
  return CLAMP (2 * sum, 0, 1);
}

static gboolean
is_of_both (FrJointSense sense)
{
  return sense == FR_JOINT_AND || sense == FR_JOINT_SURVIVAL_KENDALL;
}

static gboolean
is_kendall (FrJointSense sense)
{
  return sense == FR_JOINT_KENDALL || sense == FR_JOINT_SURVIVAL_KENDALL;
}

double
fr_joint_aep (const FrCopula *copula, FrJointSense sense, FrChance u, FrChance v)
{
  FrJointCurve curve = { copula, is_of_both (sense) };
  curve.level = level_at (&curve, u, v);
  if (!is_kendall (sense) || curve.level <= 0 || curve.level >= 1)
    return curve.level;
  curve.middle = cross (&curve, NULL);
  return chance_beyond (&curve);
}

typedef struct
{
  FrJointCurve curve;
  double aep;
} Goal;

static void
move_middle (FrJointCurve *curve, double normal)
{
  curve->middle = fr_chance_normal (normal);
  curve->level = MAX (level_at (curve, curve->middle, curve->middle), 1e-300);
}

static double
miss_aep (double normal, gpointer data)
{
  Goal *goal = data;
  move_middle (&goal->curve, normal);
  return log (goal->aep / MAX (chance_beyond (&goal->curve), 1e-300));
}

FrJointCurve
fr_joint_curve (const FrCopula *copula, FrJointSense sense, double aep)
{
  Goal goal = { { copula, is_of_both (sense), aep }, aep };
  if (is_kendall (sense))
    move_middle (&goal.curve, fr_root_find_rising (miss_aep, &goal,
                                                   fr_chance_to_normal (fr_chance_above (aep)), 0.3, 1e-4));
  else
    goal.curve.middle = cross (&goal.curve, NULL);
  return goal.curve;
}
