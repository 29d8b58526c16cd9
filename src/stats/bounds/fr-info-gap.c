#include "fr-info-gap.h"

#include "fr-minimise.h"

static double
price (FrPrices prices, double design, double excess)
{
  return prices.damage * (design / prices.period + excess);
}

double
fr_total_cost (const FrPredictive *curve, FrPrices prices, double design)
{
  return price (prices, design, fr_predictive_excess (curve, design));
}

FrBounds
fr_total_cost_bounds (const FrEnvelope *envelope, FrPrices prices, double design)
{
  FrBounds excess = fr_envelope_excess (envelope, design);
  return (FrBounds){ price (prices, design, excess.lower), price (prices, design, excess.median),
                     price (prices, design, excess.upper) };
}

/* The cost is linear in the curve, and so in alpha. */
FrBounds
fr_info_gap_costs (FrBounds costs, double alpha)
{
  return (FrBounds){ costs.median - alpha * (costs.median - costs.lower), costs.median,
                     costs.median + alpha * (costs.upper - costs.median) };
}

double
fr_info_gap_robustness (FrBounds costs, double budget)
{
  if (costs.upper <= budget)
    return 1;
  return costs.median <= budget ? (budget - costs.median) / (costs.upper - costs.median) : (double) NAN;
}

typedef struct
{
  const FrEnvelope *envelope;
  FrPrices prices;
  GArray *least; /* of double: each curve's least cost */
} Regret;

static GArray *
list_least_costs (const FrEnvelope *envelope, FrPrices prices)
{
  GArray *least = g_array_new (FALSE, FALSE, sizeof (double));
  for (const FrPredictive *curve; (curve = fr_envelope_get_curve (envelope, least->len));)
    {
      double cost = fr_total_cost (curve, prices, fr_predictive_flood (curve, 1 / prices.period));
      g_array_append_val (least, cost);
    }
  return least;
}

static double
greatest_regret (double design, gpointer data)
{
  const Regret *regret = data;
  double greatest = 0;
  for (guint i = 0; i < regret->least->len; i++)
    greatest =
        fmax (greatest, fr_total_cost (fr_envelope_get_curve (regret->envelope, i), regret->prices, design)
                            - g_array_index (regret->least, double, i));
  return greatest;
}

double
fr_greatest_regret (const FrEnvelope *envelope, FrPrices prices, double design)
{
  g_autoptr (GArray) least = list_least_costs (envelope, prices);
  return greatest_regret (design, &(Regret){ envelope, prices, least });
}

/* Every regret is convex, so their greatest has one minimum, which lies within the design interval. */
double
fr_least_regret_design (const FrEnvelope *envelope, double period)
{
  FrPrices prices = { period, 1 };
  FrBounds floods = fr_envelope_flood (envelope, 1 / period);
  if (!(floods.upper > floods.lower))
    return floods.lower;

  g_autoptr (GArray) least = list_least_costs (envelope, prices);
  return fr_minimise_scan (greatest_regret, &(Regret){ envelope, prices, least }, floods.lower, floods.upper,
                           9, 1e-9 * floods.upper);
}
