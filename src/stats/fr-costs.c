#include "fr-costs.h"

#include "fr-minimise.h"

#include <gsl/gsl_interp.h>
#include <gsl/gsl_sort.h>

void
fr_costs_clear (FrCosts *self)
{
  g_free (self->building.flows);
  g_free (self->building.money);
  g_free (self->damage.flows);
  g_free (self->damage.money);
}

double
fr_present_value_factor (double life, double discount_rate)
{
  return discount_rate == 0 ? life : -expm1 (-life * log1p (discount_rate)) / discount_rate;
}

static double
slope_after (const FrCostCurve *curve, gsize row)
{
  return (curve->money[row + 1] - curve->money[row]) / (curve->flows[row + 1] - curve->flows[row]);
}

double
fr_costs_building (const FrCosts *self, double design)
{
  const FrCostCurve *curve = &self->building;
  if (curve->rows == 0)
    return curve->fixed + curve->slope * design;

  gsize row = gsl_interp_bsearch (curve->flows, design, 0, curve->rows - 1);
  return curve->fixed + curve->money[row] + slope_after (curve, row) * (design - curve->flows[row]);
}

/* A broken line is a sum of ramps, and the mean of a ramp is an expected excess. */
double
fr_costs_damage (const FrCosts *self, const FrPredictive *curve, double design)
{
  const FrCostCurve *damage = &self->damage;
  double jump = damage->fixed, slope = damage->slope;

  if (damage->rows > 0 && damage->flows[0] > 0)
    slope = damage->money[0] / damage->flows[0];
  else if (damage->rows > 0)
    {
      jump += damage->money[0];
      slope = 0;
    }

  double sum = jump * fr_predictive_aep (curve, design) + slope * fr_predictive_excess (curve, design);
  for (gsize row = 0; row + 1 < damage->rows; row++)
    {
      double next = slope_after (damage, row);
      sum += (next - slope) * fr_predictive_excess (curve, design + damage->flows[row]);
      slope = next;
    }
  return self->years * sum;
}

double
fr_costs_total (const FrCosts *self, const FrPredictive *curve, double design)
{
  return fr_costs_building (self, design) + fr_costs_damage (self, curve, design);
}

void
fr_costs_get_range (const FrCosts *self, const FrPredictive *curve, double *least, double *greatest)
{
  const FrCostCurve *building = &self->building;
  *least = building->rows ? building->flows[0] : 0;
  *greatest = building->rows ? building->flows[building->rows - 1]
                             : fr_predictive_flood (curve, FR_PREDICTIVE_LAST_AEP);
}

typedef struct
{
  const FrCosts *costs;
  const FrPredictive *curve;
} Search;

static double
total (double design, gpointer data)
{
  const Search *search = data;
  return fr_costs_total (search->costs, search->curve, design);
}

/* The total may have several minima, and one at any corner of the building cost.  It is nearly a parabola
 * between neighbouring corners and nodes of the curve, so each such piece is searched. */
static double
search_pieces (const FrCosts *self, const FrPredictive *curve, double least, double greatest)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (double));
  g_array_append_vals (ends, curve->flows, (guint) curve->count);
  g_array_append_vals (ends, self->building.flows, (guint) self->building.rows);
  g_array_append_val (ends, greatest);
  gsl_sort ((double *) ends->data, 1, ends->len);

  Search search = { self, curve };
  double best = least, lowest = total (least, &search), from = least;
  for (guint i = 0; i < ends->len && from < greatest; i++)
    {
      double to = g_array_index (ends, double, i);
      if (to <= from)
        continue;

      double candidates[] = { to, fr_minimise_scan (total, &search, from, to, 4, 1e-7 * to) };
      for (gsize c = 0; c < G_N_ELEMENTS (candidates); c++)
        {
          double cost = total (candidates[c], &search);
          if (cost < lowest)
            {
              best = candidates[c];
              lowest = cost;
            }
        }
      from = to;
    }
  return best;
}

double
fr_costs_optimum (const FrCosts *self, const FrEnsemble *ensemble, const FrPredictive *curve)
{
  double least, greatest;
  fr_costs_get_range (self, curve, &least, &greatest);
  if (self->building.rows || self->damage.rows || self->damage.fixed > 0)
    return search_pieces (self, curve, least, greatest);

  double aep = self->building.slope / (self->years * self->damage.slope);
  return aep >= 1 ? 0 : aep < FR_PREDICTIVE_LAST_AEP ? greatest : fr_ensemble_flood (ensemble, aep);
}
