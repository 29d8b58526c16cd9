#include "fr-lcv.h"

#include "fr-quadrature.h"

typedef struct
{
  FrSpreadFunc make;
  double lcv;
} Target;

/* The second L-moment is the integral of F (1 - F), here over ln(flow). */
static double
integrand (double t, gpointer data)
{
  double flow = exp (t);
  FrChance p = fr_dist_chance (data, flow);
  return p.below * p.above * flow;
}

static double
miss (double log_spread, gpointer data)
{
  const Target *target = data;
  FrDist dist = target->make (log_spread);
  double reach = 2 * asinh (4 * exp (log_spread)); /* 8 normal deviates each way, or more */
  return fr_integrate_smooth (integrand, &dist, -reach, reach) - target->lcv;
}

double
fr_lcv_solve (FrSpreadFunc make, double lcv)
{
  double log_spread = fr_root_find_rising (miss, &(Target){ make, lcv }, log (lcv * sqrt (G_PI)), 0.3, 1e-10);
  return log_spread < 4 ? log_spread : (double) NAN;
}
