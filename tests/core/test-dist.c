/* Distributions and L-moment fits against mpmath and R's lmom, and the laws that every family obeys. */
#include "fr-model.h"
#include "fr-quadrature.h"
#include "fr-test.h"

static const FrDistType *
reference_type (const char *name)
{
  static const char *const names[][2] = { { "gno", "ln3" },
                                          { "gum", "gumbel" },
                                          { "bisa", "birnbaum-saunders" } };
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (name, names[i][0]))
      name = names[i][1];
  return fr_dist_type_find (name);
}

static void
check_reference_row (char **cells)
{
  const FrDistType *type = reference_type (cells[0]);
  double v[11];
  for (int i = 1; i < 11; i++)
    v[i] = g_ascii_strtod (cells[i], NULL);

  FrDist dist = fr_dist_make (type, v[1], v[2], v[3]);
  if (!type->parameter_labels[FR_LOCATION])
    dist = type == &fr_dist_rayleigh ? fr_dist_make (type, 0, v[1], 0) : fr_dist_make (type, 0, v[2], v[1]);

  double x = v[5];
  gboolean iterated = type == &fr_dist_pe3 || type == &fr_dist_gamma || type == &fr_dist_invgauss;
  double scale = type == &fr_dist_invgauss || type == &fr_dist_lognormal ? 0 : dist.scale;
  fr_assert_near (type->quantile (&dist, fr_chance_below (v[4])), x,
                  (iterated ? 1e-10 : 1e-12) * MAX (fabs (x), scale));
  if (!*cells[6])
    return;

  double tolerance = 1e-11 + 1e-15 * v[10];
  FrChance p = type->chance (&dist, x);
  fr_assert_close (p.below, v[6], tolerance);
  fr_assert_close (p.above, v[7], tolerance);
  fr_assert_close (exp (fr_dist_log_density (&dist, x)), v[8], tolerance);
}

static void
test_reference_values (void)
{
  FR_NEED_SHARED ();
  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (fr_test_shared ("reference/distributions.csv"), &text, NULL, NULL));
  g_auto (GStrv) lines = g_strsplit (g_strstrip (text), "\n", 0);
  g_assert_cmpuint (g_strv_length (lines), >, 1000);
  for (guint i = 1; lines[i]; i++)
    {
      g_auto (GStrv) cells = g_strsplit (lines[i], ",", 0);
      check_reference_row (cells);
    }
}

static void
check_quantiles (const FrDist *dist, const FrJson *periods, const FrJson *fit, double scale)
{
  for (guint i = 0; i < periods->items->len; i++)
    {
      double want = fr_json_number (fit, "exact/quantiles/%u", i);
      fr_assert_near (fr_dist_quantile (dist, 1 / fr_json_number (periods, "%u", i)), want,
                      1e-9 * MAX (fabs (want), scale));
    }
}

static void
test_reference_fits (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/lmoment_fits.json"));
  const FrJson *periods = fr_json_get (reference, "T");

  FR_JSON_EACH (series, fr_json_get (reference, "series"))
    {
      g_autoptr (GArray) flows = fr_test_read_series (series->key);
      g_autoptr (FrSample) sample = fr_sample_new_exact ((double *) flows->data, flows->len);
      FrLmoments l = fr_lmoments ((double *) flows->data, flows->len);
      fr_assert_close (l.l1, fr_json_number (series, "lmoments/0"), 1e-12);
      fr_assert_close (l.l2, fr_json_number (series, "lmoments/1"), 1e-12);
      fr_assert_near (l.t3, fr_json_number (series, "lmoments/2"), 1e-12);
      fr_assert_near (l.t4, fr_json_number (series, "lmoments/3"), 1e-12);

      FR_JSON_EACH (fit, fr_json_get (series, "fits"))
        {
          if (!fr_json_find (fit, "exact"))
            continue; /* LP3 of a record with zeros */
          g_autoptr (FrModel) model =
              fr_model_new (sample, &(FrRecipe){ reference_type (fit->key), &fr_method_lmom }, NULL, NULL);
          check_quantiles (&model->fit.dist, periods, fit, l.l2);
        }
    }
  FR_JSON_EACH (family, fr_json_get (reference, "sweep_l1_1_l2_0p25"))
    FR_JSON_EACH (fit, family)
      {
        FrDist dist;
        g_assert_true (fr_dist_from_lmoments (&dist, reference_type (family->key),
                                              &(FrLmoments){ 1, 0.25, fr_json_number (fit, "t3") }));
        check_quantiles (&dist, periods, fit, 0.25);
      }
}

static const double skews[] = { -0.31, -1e-5, 0, 0.16992500144, 0.1699, 0.37 };

static FrDist
make (const FrDistType *type, double t3)
{
  FrDist dist;
  FrLmoments lmoments = { type->logarithmic ? 2.1 : 137, type->logarithmic ? 0.11 : 41, t3 };
  g_assert_true (fr_dist_from_lmoments (&dist, type, &lmoments));
  return dist;
}

static double
aep_at (double flow, gpointer dist)
{
  return fr_dist_aep (dist, flow);
}

static double
density_at (double flow, gpointer dist)
{
  return exp (fr_dist_log_density (dist, flow));
}

static void
test_laws (gconstpointer data)
{
  static const double aeps[] = { 0.93, 0.41, 0.0137, 2.3e-4 };
  for (gsize s = 0; s < G_N_ELEMENTS (skews); s++)
    {
      FrDist dist = make (data, skews[s]);
      double top = fr_dist_quantile (&dist, 0), bottom = fr_dist_quantile (&dist, 1);
      for (gsize i = 0; i < G_N_ELEMENTS (aeps); i++)
        {
          double flow = fr_dist_quantile (&dist, aeps[i]), far = fr_dist_quantile (&dist, aeps[i] / 3);
          if (far > top * (1 - 1e-6))
            continue; /* a double cannot hold the distance from the bound */
          fr_assert_close (fr_dist_aep (&dist, flow), aeps[i], 1e-9);
          fr_assert_close (fr_integrate (density_at, &dist, flow, far, 1e-10), aeps[i] * 2 / 3, 1e-6);
          fr_assert_near (fr_dist_excess (&dist, flow),
                          fr_integrate (aep_at, &dist, flow, top < 1e4 ? top : HUGE_VAL, 1e-9),
                          1e-7 * aeps[i] * 41);
        }
      g_assert_cmpfloat (fr_dist_aep (&dist, top + 1), ==, 0);
      g_assert_cmpfloat (fr_dist_aep (&dist, bottom - 1), ==, 1);
      g_assert_cmpfloat (fr_dist_log_density (&dist, top + 1), ==, -HUGE_VAL);
      g_assert_cmpfloat (fr_dist_log_density (&dist, bottom - 1), ==, -HUGE_VAL);
    }
}

/* A long sample from a fit has the L-moments that were fitted. */
static void
test_draws (gconstpointer data)
{
  const FrDistType *type = data;
  enum
  {
    COUNT = 40000
  };
  FrDist dist = make (type, 0.2);
  g_autofree double *flows = g_new (double, COUNT);
  FrRandom random;

  fr_random_init (&random, 1, 0);
  for (int i = 0; i < COUNT; i++)
    flows[i] = type->logarithmic ? log10 (fr_dist_draw (&dist, &random)) : fr_dist_draw (&dist, &random);
  FrLmoments l = fr_lmoments (flows, COUNT);
  fr_assert_close (l.l1, type->logarithmic ? 2.1 : 137, 0.012);
  if (fr_dist_type_count_parameters (type) > 1)
    fr_assert_close (l.l2, type->logarithmic ? 0.11 : 41, 0.02);
  if (type->lkurtosis)
    {
      fr_assert_near (l.t3, 0.2, 0.012);
      fr_assert_near (l.t4, type->lkurtosis (0.2), 0.01);
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/dist/reference-values", test_reference_values);
  g_test_add_func ("/dist/reference-fits", test_reference_fits);
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    {
      g_autofree char *laws = g_strconcat ("/dist/laws/", (*type)->id, NULL),
                      *draws = g_strconcat ("/dist/draws/", (*type)->id, NULL);
      g_test_add_data_func (laws, *type, test_laws);
      g_test_add_data_func (draws, *type, test_draws);
    }
  return g_test_run ();
}
