/* The numerics of the bounds, against closed forms. */
#include "fr-anova.h"
#include "fr-condense.h"
#include "fr-glue.h"
#include "fr-info-gap.h"
#include "fr-quadrature.h"
#include "fr-test.h"

#define TABLE_ERROR 5e-4 /* of a tabulated curve */

typedef struct
{
  GPtrArray *curves;
  FrEnvelope *envelope;
} Fixture;

static Fixture
fixture_of (const FrDist *dists, guint count)
{
  GPtrArray *curves = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_predictive_free);
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (FrEnsemble) single = fr_ensemble_new_single (&dists[i]);
      g_ptr_array_add (curves, fr_predictive_new (single, HUGE_VAL, NULL, NULL));
    }
  return (Fixture){ curves, fr_envelope_new ((const FrPredictive *const *) curves->pdata, count) };
}

static void
fixture_clear (Fixture *self)
{
  fr_envelope_free (self->envelope);
  g_ptr_array_unref (self->curves);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fixture, fixture_clear)

static FrDist
exponential (double start, double scale)
{
  return fr_dist_make (&fr_dist_gpa, start, scale, 0);
}

/* exp(-(q - 300)/100) and exp(-q/200) cross at q = 600. */
static void
test_crossing_curves (void)
{
  g_auto (Fixture) fixture = fixture_of ((FrDist[]){ exponential (300, 100), exponential (0, 200) }, 2);
  double lower = 200 * (exp (-2) - exp (-3)) + 100 * exp (-3),
         upper = 100 * (exp (-1) - exp (-3)) + 200 * exp (-3);

  FrBounds excess = fr_envelope_excess (fixture.envelope, 400);
  fr_assert_close (excess.lower, lower, TABLE_ERROR);
  fr_assert_close (excess.upper, upper, TABLE_ERROR);
  fr_assert_close (excess.median, (lower + upper) / 2, TABLE_ERROR);

  FrBounds floods = fr_envelope_flood (fixture.envelope, 1e-3);
  fr_assert_close (floods.lower, 300 + 100 * log (1000), TABLE_ERROR);
  fr_assert_close (floods.upper, 200 * log (1000), TABLE_ERROR);
  fr_assert_close (exp (-(floods.median - 300) / 100) + exp (-floods.median / 200), 2e-3, 2 * TABLE_ERROR);
}

static double
greatest_aep (double log_flow, gpointer data)
{
  const FrDist *dists = data;
  double flow = exp (log_flow);
  return flow * MAX (fr_dist_aep (&dists[0], flow), fr_dist_aep (&dists[1], flow));
}

/* Much of this excess lies beyond the tables. */
static void
test_heavy_tails (void)
{
  FrDist dists[] = { fr_dist_make (&fr_dist_gev, 100, 10, -0.85),
                     fr_dist_make (&fr_dist_glo, 100, 60, -0.7) };
  g_auto (Fixture) fixture = fixture_of (dists, 2);
  fr_assert_close (fr_envelope_excess (fixture.envelope, 5000).upper,
                   fr_integrate (greatest_aep, dists, log (5000), 200, 1e-8), 2e-3);
}

static void
test_curves_lie_within (void)
{
  FrDist dists[] = { fr_dist_make (&fr_dist_gev, 100, 30, -0.2), fr_dist_make (&fr_dist_gev, 130, 40, 0.25),
                     fr_dist_make (&fr_dist_glo, 110, 18, -0.3), fr_dist_make (&fr_dist_ln3, 105, 45, -0.5),
                     fr_dist_make (&fr_dist_gumbel, 90, 50, 0) };
  g_auto (Fixture) fixture = fixture_of (dists, G_N_ELEMENTS (dists));
  FrPrices prices = { 500, 3 };

  for (int step = 0; step < 200; step++)
    for (guint i = 0; i < fixture.curves->len; i++)
      {
        double flow = 17.0 * step, cost = fr_total_cost (fixture.curves->pdata[i], prices, flow);
        FrBounds costs = fr_total_cost_bounds (fixture.envelope, prices, flow);
        g_assert_cmpfloat (costs.lower, <=, cost * (1 + 1e-12));
        g_assert_cmpfloat (costs.upper, >=, cost * (1 - 1e-6));
        g_assert_true (costs.lower <= costs.median && costs.median <= costs.upper);
      }

  /* Each end of the interval is where the cost under its bound is least. */
  FrBounds floods = fr_envelope_flood (fixture.envelope, 1 / prices.period);
  for (int side = -1; side <= 1; side += 2)
    {
      double nudge = 1 + 0.01 * side;
      g_assert_cmpfloat (fr_total_cost_bounds (fixture.envelope, prices, floods.lower).lower, <,
                         fr_total_cost_bounds (fixture.envelope, prices, nudge * floods.lower).lower);
      g_assert_cmpfloat (fr_total_cost_bounds (fixture.envelope, prices, floods.median).median, <,
                         fr_total_cost_bounds (fixture.envelope, prices, nudge * floods.median).median);
      g_assert_cmpfloat (fr_total_cost_bounds (fixture.envelope, prices, floods.upper).upper, <,
                         fr_total_cost_bounds (fixture.envelope, prices, nudge * floods.upper).upper);
    }
}

static void
test_info_gap (void)
{
  FrBounds costs = { 6, 10, 18 }, half = fr_info_gap_costs (costs, 0.5);
  g_assert_cmpfloat (half.lower, ==, 8);
  g_assert_cmpfloat (half.upper, ==, 14);
  g_assert_cmpfloat (fr_info_gap_robustness (costs, 14), ==, 0.5);
  g_assert_cmpfloat (fr_info_gap_robustness (costs, 10), ==, 0);
  g_assert_cmpfloat (fr_info_gap_robustness (costs, 99), ==, 1);
  g_assert_true (isnan (fr_info_gap_robustness (costs, 9)));
  g_assert_cmpfloat (fr_info_gap_robustness ((FrBounds){ 5, 5, 5 }, 5), ==, 1);
}

/* For exponential tails of scale s that lie g apart, the regret at x above an optimum is
 * (x - s + s·exp(-x/s))/T, and the two are equal at x = s·ln((exp(g/s) - 1)·s/g). */
static void
test_regret (void)
{
  g_auto (Fixture) fixture =
      fixture_of ((FrDist[]){ exponential (0, 100), exponential (250, 100), exponential (70, 100) }, 3);
  double x = 100 * log (expm1 (2.5) / 2.5), design = fr_least_regret_design (fixture.envelope, 200);
  fr_assert_close (design, 100 * log (200) + x, TABLE_ERROR);
  fr_assert_close (fr_greatest_regret (fixture.envelope, (FrPrices){ 200, 7 }, design),
                   7 * (x - 100 + 100 * exp (-x / 100)) / 200, 2 * TABLE_ERROR);
}

static void
test_anova_one_source (void)
{
  enum
  {
    DATA = 4,
    FAMILIES = 3
  };
  for (int source = FR_SOURCE_DATA; source <= FR_SOURCE_INTERACTION; source++)
    {
      double costs[DATA][FAMILIES][2];
      for (int h = 0; h < DATA; h++)
        for (int k = 0; k < FAMILIES; k++)
          for (int l = 0; l < 2; l++)
            costs[h][k][l] = 100 + (double[]){ h * h, 1.7 * k * k, 3.1 * l, (k - 1) * (l - 0.5) }[source];
      FrShares shares = fr_anova (&costs[0][0][0], DATA, FAMILIES);
      for (int other = 0; other < FR_SOURCES; other++)
        fr_assert_near (shares.of[other], other == source, 1e-12);
    }
}

static void
test_anova_by_hand (void)
{
  /* One data set: SST = 21, SSB = 16, SSC = 4, SSI = 1. */
  FrShares one = fr_anova ((double[]){ 1, 2, 4, 7 }, 1, 2);
  fr_assert_near (one.of[FR_SOURCE_DATA], 0, 1e-15);
  fr_assert_close (one.of[FR_SOURCE_DISTRIBUTION], 16.0 / 21, 1e-12);
  fr_assert_close (one.of[FR_SOURCE_PARAMETERS], 4.0 / 21, 1e-12);
  fr_assert_close (one.of[FR_SOURCE_INTERACTION], 1.0 / 21, 1e-12);

  /* Three pairs, whose data sets lie 1, 3 and 2 apart, while the parameters add 2: the mean of the ratios. */
  FrShares three = fr_anova ((double[]){ 0, 2, 1, 3, 3, 5 }, 3, 1);
  fr_assert_close (three.of[FR_SOURCE_DATA], (1.0 / 5 + 9.0 / 13 + 4.0 / 8) / 3, 1e-12);

  /* The pair that does not differ is skipped. */
  fr_assert_close (fr_anova ((double[]){ 1, 1, 1, 1, 5, 5 }, 3, 1).of[FR_SOURCE_DATA], 1, 1e-12);
  g_assert_true (
      isnan (fr_anova ((double[]){ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 }, 1, 3).of[FR_SOURCE_PARAMETERS]));
  g_assert_true (isnan (fr_anova (NULL, 0, 3).of[FR_SOURCE_DATA]));
}

static void
test_anova_sums_to_one (void)
{
  FrRandom random;
  fr_random_init (&random, 5, 0);
  for (guint trial = 0; trial < 50; trial++)
    {
      double costs[7 * 5 * 2], sum = 0;
      for (gsize i = 0; i < G_N_ELEMENTS (costs); i++)
        costs[i] = exp (fr_random_normal (&random));
      FrShares shares = fr_anova (costs, 1 + trial % 7, 1 + trial % 5);
      for (int source = 0; source < FR_SOURCES; source++)
        sum += shares.of[source];
      fr_assert_near (sum, 1, 1e-12);
    }
}

static FrModel *
model_of (const FrDistType *type, const FrUncertainty *uncertainty, guint draws)
{
  FrDist truth = fr_dist_make (&fr_dist_gev, 100, 35, -0.1);
  double flows[100];
  for (gsize i = 0; i < G_N_ELEMENTS (flows); i++)
    flows[i] = fr_dist_quantile (&truth, ((double) i + 0.5) / 100);
  g_autoptr (FrSample) sample = fr_sample_new_exact (flows, G_N_ELEMENTS (flows));
  g_autoptr (GError) error = NULL;
  FrModel *model =
      fr_model_new (sample, &(FrRecipe){ type, &fr_method_mle, uncertainty, draws, 1 }, NULL, &error);
  g_assert_no_error (error);
  return model;
}

static void
test_condense (void)
{
  g_autoptr (FrModel) model = model_of (&fr_dist_gev, &fr_uncertainty_bayes, 10000);
  g_autoptr (FrEnsemble) condensed = fr_ensemble_condense (model->ensemble, 1000, 1e-3);
  double sum = 0;
  g_assert_cmpuint (condensed->size, <=, 1000);
  for (gsize i = 0; i < condensed->size; i++)
    sum += condensed->weights[i];
  fr_assert_near (sum, 1, 1e-9);
  for (int power = 1; power <= 5; power++)
    fr_assert_close (fr_ensemble_flood (condensed, pow (10, -power)),
                     fr_ensemble_flood (model->ensemble, pow (10, -power)), 5e-3);
}

static void
test_glue_is_a_hypercube (void)
{
  g_autoptr (FrModel) model = model_of (&fr_dist_gumbel, &fr_uncertainty_glue, 200);
  g_assert_cmpuint (model->ensemble->size, ==, 200);
  for (int parameter = FR_LOCATION; parameter <= FR_SCALE; parameter++)
    {
      gboolean taken[200] = { FALSE };
      for (gsize i = 0; i < 200; i++)
        {
          double errors =
              (model->ensemble->members[i].parameters[parameter] - model->fit.dist.parameters[parameter])
              / model->fit.standard_errors[parameter];
          int slice = (int) floor (25 * (errors + 4));
          g_assert_true (slice >= 0 && slice < 200 && !taken[slice]);
          taken[slice] = TRUE;
        }
    }
}

/* With 100 years the box holds nearly all of the posterior, so only sampling error is left. */
static void
test_glue_nears_posterior (void)
{
  g_autoptr (FrModel) glue = model_of (&fr_dist_gev, &fr_uncertainty_glue, 50000);
  g_autoptr (FrModel) posterior = model_of (&fr_dist_gev, &fr_uncertainty_bayes, 20000);
  fr_assert_close (fr_ensemble_flood (glue->ensemble, 1e-3), fr_ensemble_flood (posterior->ensemble, 1e-3),
                   0.015);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/envelope/crossing-curves", test_crossing_curves);
  g_test_add_func ("/envelope/heavy-tails", test_heavy_tails);
  g_test_add_func ("/envelope/curves-lie-within", test_curves_lie_within);
  g_test_add_func ("/envelope/info-gap", test_info_gap);
  g_test_add_func ("/envelope/regret", test_regret);
  g_test_add_func ("/anova/one-source", test_anova_one_source);
  g_test_add_func ("/anova/by-hand", test_anova_by_hand);
  g_test_add_func ("/anova/sums-to-one", test_anova_sums_to_one);
  g_test_add_func ("/condense/keeps-floods", test_condense);
  g_test_add_func ("/glue/hypercube", test_glue_is_a_hypercube);
  g_test_add_func ("/glue/nears-posterior", test_glue_nears_posterior);
  return g_test_run ();
}
