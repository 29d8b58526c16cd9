/* The UNCODE flood and its costs, against a second implementation, closed forms and laws. */
#include "fr-costs.h"
#include "fr-model.h"
#include "fr-parallel.h"
#include "fr-quadrature.h"
#include "fr-test.h"

static FrModel *
model_of (const GArray *flows, const FrDistType *type, guint draws)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrSample) sample = fr_sample_new_exact ((const double *) flows->data, flows->len);
  FrModel *model = fr_model_new (sample, &(FrRecipe){ type, &fr_method_lmom, &fr_uncertainty_lmom, draws, 1 },
                                 NULL, &error);
  g_assert_no_error (error);
  return model;
}

static GArray *
example (void)
{
  return fr_test_read_column (fr_test_source ("data/examples/ocmulgee-macon.csv"), 1);
}

static void
test_verification (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/uncode/expected.json"));

  g_assert_cmpuint (fr_json_count (expected, "floods"), >, 20);
  FR_JSON_EACH (row, fr_json_get (expected, "floods"))
    {
      g_autoptr (GArray) flows = fr_test_read_series (fr_json_text (row, "series"));
      g_autoptr (FrModel) model = model_of (flows, fr_dist_type_find (fr_json_text (row, "dist")), 10000);
      double aep = 1 / fr_json_number (row, "T"), lower, upper;
      double standard = fr_dist_quantile (&model->fit.dist, aep),
             uncode = fr_ensemble_flood (model->ensemble, aep);
      g_autofree double *floods = fr_ensemble_member_floods (model->ensemble, aep);

      fr_assert_close (standard, fr_json_number (row, "standard"), 1e-4);
      fr_assert_close (uncode, fr_json_number (row, "uncode"), 0.02);
      fr_assert_near (fr_ensemble_share_below (model->ensemble, floods, uncode)
                          - fr_ensemble_share_below (model->ensemble, floods, standard),
                      fr_json_number (row, "gamma"), 0.02);
      fr_ensemble_band_of (model->ensemble, floods, 0.9, &lower, &upper);
      fr_assert_close (lower, fr_json_number (row, "lower"), 0.03);
      fr_assert_close (upper, fr_json_number (row, "upper"), 0.03);
    }
}

/* If only the mean of the logarithms is uncertain, and normal, the predictive curve is lognormal too. */
static void
test_closed_form (void)
{
  g_autoptr (FrEnsemble) ensemble = fr_ensemble_new (401);
  FrDist wide = fr_dist_make (&fr_dist_lp3, 2, hypot (0.2, 0.1), 0);
  ensemble->weights = g_new (double, ensemble->size);
  for (gsize i = 0; i < ensemble->size; i++)
    {
      double z = ((double) i - 200) * 0.04;
      ensemble->members[i] = fr_dist_make (&fr_dist_lp3, 2 + 0.1 * z, 0.2, 0);
      ensemble->weights[i] = 0.04 * exp (-z * z / 2 - FR_LOG_SQRT_2PI);
    }

  g_autoptr (FrPredictive) curve = fr_predictive_new (ensemble, NAN, NULL, NULL);
  g_assert_true (isinf (curve->cut));
  for (int decade = 0; decade < 6; decade++)
    {
      double aep = 0.37 * pow (10, -decade), flood = fr_dist_quantile (&wide, aep);
      fr_assert_close (fr_ensemble_flood (ensemble, aep), flood, 1e-8);
      fr_assert_close (fr_predictive_flood (curve, aep), flood, 5e-4);
      fr_assert_close (fr_predictive_excess (curve, flood), fr_dist_excess (&wide, flood), 2e-3);
    }
}

static void
test_laws (gconstpointer type)
{
  g_autoptr (GArray) flows = example ();
  g_autoptr (FrModel) model = model_of (flows, type, 300);

  g_autoptr (FrEnsemble) same = fr_ensemble_new (20);
  for (gsize i = 0; i < same->size; i++)
    same->members[i] = model->fit.dist;
  fr_assert_close (fr_ensemble_flood (same, 1 / 237.0), fr_dist_quantile (&model->fit.dist, 1 / 237.0), 1e-8);

  /* The cost curve is least at the UNCODE flood, whether that is found as a root or by search. */
  g_autoptr (FrPredictive) curve = fr_predictive_new (model->ensemble, NAN, NULL, NULL);
  FrCosts costs = fr_costs_of_period (237), table = costs;
  double uncode = fr_ensemble_flood (model->ensemble, 1 / 237.0),
         least = fr_costs_total (&costs, curve, uncode);
  g_assert_cmpfloat (fr_costs_total (&costs, curve, 0.997 * uncode), >, least);
  g_assert_cmpfloat (fr_costs_total (&costs, curve, 1.003 * uncode), >, least);
  table.building = (FrCostCurve){ .rows = 2, .flows = (double[]){ 0, 1000 }, .money = (double[]){ 0, 1000 } };
  fr_assert_close (fr_costs_optimum (&table, model->ensemble, curve), uncode, 5e-4);
  if (isinf (curve->cut))
    fr_assert_close (least, uncode + 237 * fr_ensemble_excess (model->ensemble, uncode), 5e-4);

  for (guint i = 0; i < flows->len; i++)
    g_array_index (flows, double, i) *= 1000;
  g_autoptr (FrModel) scaled = model_of (flows, type, 300);
  fr_assert_close (fr_ensemble_flood (scaled->ensemble, 1 / 237.0), 1000 * uncode, 1e-7);
}

static void
test_threads (void)
{
  g_autoptr (GArray) flows = example ();
  fr_parallel_set_threads (1);
  g_autoptr (FrModel) one = model_of (flows, &fr_dist_gev, 3000);
  fr_parallel_set_threads (5);
  g_autoptr (FrModel) five = model_of (flows, &fr_dist_gev, 3000);
  fr_parallel_set_threads (0);
  g_assert_cmpmem (one->ensemble->members, 3000 * sizeof (FrDist), five->ensemble->members,
                   3000 * sizeof (FrDist));
}

/* The stated error of the simulation is the spread over seeds. */
static void
test_simulation_error (void)
{
  enum
  {
    SEEDS = 100
  };
  g_autoptr (GArray) flows = example ();
  g_autoptr (FrSample) sample = fr_sample_new_exact ((const double *) flows->data, flows->len);
  double sum = 0, squares = 0, stated = 0;

  for (guint64 seed = 0; seed < SEEDS; seed++)
    {
      g_autoptr (FrModel) model = fr_model_new (
          sample, &(FrRecipe){ &fr_dist_gev, &fr_method_lmom, &fr_uncertainty_lmom, 500, seed }, NULL, NULL);
      double error, flood = fr_ensemble_flood_with_error (model->ensemble, 0.002, &error);
      sum += flood / SEEDS;
      squares += flood * flood / SEEDS;
      stated += flood * error / SEEDS;
    }
  fr_assert_close (stated, sqrt (squares - sum * sum), 0.2);
}

/* An exponential tail with a = 30 above 100: S = exp(-(q - 100)/a) and E = a·S. */
static FrEnsemble *
exponential (void)
{
  FrDist dist = fr_dist_make (&fr_dist_gpa, 100, 30, 0);
  return fr_ensemble_new_single (&dist);
}

static void
test_fixed_damage (void)
{
  g_autoptr (FrEnsemble) ensemble = exponential ();
  g_autoptr (FrPredictive) curve = fr_predictive_new (ensemble, NAN, NULL, NULL);
  FrCosts costs = { { 7, 2 }, { 900, 11 }, fr_present_value_factor (50, 0.04) };

  /* The annuity tables give 21.482 for 50 years at 4%. */
  fr_assert_near (costs.years, 21.482, 5e-4);
  fr_assert_near (fr_present_value_factor (50, 0), 50, 0);

  double best = 100 + 30 * log (costs.years * (900 + 11 * 30) / (2 * 30));
  fr_assert_close (fr_costs_optimum (&costs, ensemble, curve), best, 2e-3);
  fr_assert_close (fr_costs_total (&costs, curve, best), 7 + 2 * best + 2 * 30, 2e-4);
}

static double
damage_density (double excess, gpointer data G_GNUC_UNUSED)
{
  double damage = excess < 10 ? 5 * excess : excess < 40 ? 50 + 20 * (excess - 10) : 650 + (excess - 40);
  return damage * exp (-(50 + excess) / 30) / 30;
}

static void
test_tables (void)
{
  g_autoptr (FrEnsemble) ensemble = exponential ();
  g_autoptr (FrPredictive) curve = fr_predictive_new (ensemble, NAN, NULL, NULL);
  FrCosts costs = {
    .damage = { .rows = 3, .flows = (double[]){ 10, 40, 50 }, .money = (double[]){ 50, 650, 660 } },
    .years = 1
  };
  double direct = fr_integrate_smooth (damage_density, NULL, 0, 10)
                  + fr_integrate_smooth (damage_density, NULL, 10, 40)
                  + fr_integrate_smooth (damage_density, NULL, 40, 1500);
  fr_assert_close (fr_costs_damage (&costs, curve, 150), direct, 1e-3);

  /* A dear step at 150 makes a local minimum there, but the cheap stretch beyond it ends lower. */
  costs = (FrCosts){
    { .rows = 4, .flows = (double[]){ 100, 150, 151, 400 }, .money = (double[]){ 0, 50, 300, 324.9 } },
    { .slope = 100 },
    1
  };
  fr_assert_close (fr_costs_optimum (&costs, ensemble, curve), 100 + 30 * log (100 / 0.1), 1e-3);
  costs.building.money = (double[]){ 0, 50, 3000, 3024.9 };
  fr_assert_near (fr_costs_optimum (&costs, ensemble, curve), 150, 1e-9);
}

/* With k = -1.5 there is no mean, and S = (1 + 1.5·q)^(-2/3) integrates to 2·(1 + 1.5·q)^(1/3). */
static void
test_no_mean (void)
{
  FrDist dist = fr_dist_make (&fr_dist_gpa, 0, 1, -1.5);
  g_autoptr (FrEnsemble) ensemble = fr_ensemble_new_single (&dist);
  g_autoptr (FrPredictive) curve = fr_predictive_new (ensemble, NAN, NULL, NULL);

  fr_assert_close (curve->cut, fr_dist_quantile (&dist, 1e-6), 0.01);
  fr_assert_close (fr_predictive_excess (curve, 10), 2 * (cbrt (1 + 1.5 * curve->cut) - cbrt (16)), 0.01);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/uncode/verification", test_verification);
  g_test_add_func ("/uncode/closed-form", test_closed_form);
  g_test_add_func ("/uncode/threads", test_threads);
  g_test_add_func ("/uncode/simulation-error", test_simulation_error);
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    {
      g_autofree char *name = g_strconcat ("/uncode/laws/", (*type)->id, NULL);
      g_test_add_data_func (name, *type, test_laws);
    }
  g_test_add_func ("/costs/fixed-damage", test_fixed_damage);
  g_test_add_func ("/costs/tables", test_tables);
  g_test_add_func ("/costs/no-mean", test_no_mean);
  return g_test_run ();
}
