#include "fr-copula-fit.h"
#include "fr-dependence.h"
#include "fr-hdr.h"
#include "fr-joint.h"
#include "fr-test.h"

#include <string.h>

static const FrCopula examples[] = {
  { &fr_copula_gaussian, { 0.7 } }, { &fr_copula_gaussian, { -0.5 } }, { &fr_copula_t, { 0.6, 4.5 } },
  { &fr_copula_clayton, { 2 } },    { &fr_copula_gumbel, { 2.27 } },   { &fr_copula_gumbel, { 30 } },
  { &fr_copula_frank, { 12 } },     { &fr_copula_frank, { -4 } },      { &fr_copula_joe, { 3 } },
  { &fr_copula_joe, { 40 } },       { &fr_copula_bb1, { 0.4, 1.8 } },  { &fr_copula_bb6, { 2, 2 } },
  { &fr_copula_bb7, { 3, 2.5 } },   { &fr_copula_bb8, { 5, 0.9 } },
};

static FrJson *
load_reference (void)
{
  return fr_json_load (fr_test_shared ("reference/copulas.json"));
}

/* A survival copula is its family turned through 180°, which tests the other tail. */
static void
test_reference (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = load_reference ();
  FR_JSON_EACH (entry, fr_json_get (reference, "grid"))
    {
      const char *name = fr_json_text (entry, "name");
      gboolean turned = g_str_has_prefix (name, "survival_");
      FrCopula copula = { fr_copula_type_find (name + (turned ? strlen ("survival_") : 0)),
                          { fr_json_number (entry, "par"), fr_json_number (entry, "par2") } };
      FrTails tails = copula.type->tails (&copula);

      fr_assert_near (copula.type->tau (&copula), fr_json_number (entry, "tau"), 1e-8);
      fr_assert_near (turned ? tails.upper : tails.lower, fr_json_number (entry, "lower"), 1e-9);
      fr_assert_near (turned ? tails.lower : tails.upper, fr_json_number (entry, "upper"), 1e-9);
      for (guint i = 0; i < fr_json_count (reference, "u"); i++)
        {
          FrChance u = (turned ? fr_chance_above : fr_chance_below) (fr_json_number (reference, "u/%u", i));
          FrChance v = (turned ? fr_chance_above : fr_chance_below) (fr_json_number (reference, "v/%u", i));
          FrChance h1 = fr_copula_conditional (&copula, u, v), h2 = fr_copula_conditional (&copula, v, u);
          fr_assert_near (turned ? fr_copula_both_above (&copula, u, v) : fr_copula_cdf (&copula, u, v).below,
                          fr_json_number (entry, "cdf/%u", i), 1e-9);
          fr_assert_close (exp (fr_copula_log_density (&copula, u, v)), fr_json_number (entry, "pdf/%u", i),
                           1e-9);
          fr_assert_near (turned ? h1.above : h1.below, fr_json_number (entry, "h1/%u", i), 1e-9);
          fr_assert_near (turned ? h2.above : h2.below, fr_json_number (entry, "h2/%u", i), 1e-9);
        }
    }
}

static void
test_reference_fits (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = load_reference ();
  FR_JSON_EACH (data, fr_json_get (reference, "data"))
    {
      guint n = fr_json_count (data, "u"), fitted = 0;
      g_autofree double *u = g_new (double, n);
      g_autofree double *v = g_new (double, n);
      for (guint i = 0; i < n; i++)
        {
          u[i] = fr_json_number (data, "u/%u", i);
          v[i] = fr_json_number (data, "v/%u", i);
        }

      g_autoptr (FrPairs) pairs = fr_pairs_new (u, v, n);
      FrDependence dependence = fr_dependence (u, v, n);
      fr_assert_near (dependence.kendall.statistic, fr_json_number (data, "kendall_tau_b"), 1e-12);
      fr_assert_near (dependence.spearman.statistic, fr_json_number (data, "spearman"), 1e-12);
      FR_JSON_EACH (entry, fr_json_get (data, "fits"))
        {
          const FrCopulaType *type = fr_copula_type_find (fr_json_text (entry, "name"));
          if (!type)
            continue;
          g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (type, pairs);
          FrCopulaFit fit = fr_copula_fit (fitter, pairs, NULL);
          g_test_message ("%s: %s", data->key, type->id);
          fr_assert_near (fit.log_likelihood, fr_json_number (entry, "best/loglik"), 1e-4);
          fr_assert_near (fit.copula.parameters[0], fr_json_number (entry, "best/par"), 1e-2);
          fr_assert_near (fit.copula.parameters[1], fr_json_number (entry, "best/par2"), 1e-2);
          g_assert_cmpint (fit.on_bound, ==, (int) fr_json_number (entry, "best/on_bound"));
          fitted++;
        }
      g_assert_cmpuint (fitted, ==, 10);
    }
}

/* Concordance between successive pairs estimates τ with a standard error below 1/√(n/2). */
static void
test_samples (void)
{
  const int n = 30000;
  for (gsize k = 0; k < G_N_ELEMENTS (examples); k++)
    {
      const FrCopula *copula = &examples[k];
      FrChance u, v, last_u, last_v, corner = fr_chance_above (0.1);
      double concordance = 0, mean = 0, both = 0, expected = fr_copula_both_above (copula, corner, corner);
      FrRandom random;

      fr_random_init (&random, 1, k);
      copula->type->draw (copula, &random, &last_u, &last_v);
      for (int i = 0; i < n; i++, last_u = u, last_v = v)
        {
          copula->type->draw (copula, &random, &u, &v);
          concordance += copysign (1.0 / n, (u.below - last_u.below) * (v.below - last_v.below));
          mean += v.below / n;
          both += (u.above < 0.1 && v.above < 0.1) / (double) n;
        }
      fr_assert_near (concordance, copula->type->tau (copula), 3 * sqrt (2.0 / n));
      fr_assert_near (mean, 0.5, 4 / sqrt (12.0 * n));
      fr_assert_near (both, expected, 4 * sqrt (expected / n));
    }
}

static void
test_far_tail (void)
{
  FrChance far = fr_chance_above (1e-12);
  for (gsize k = 0; k < G_N_ELEMENTS (examples); k++)
    {
      const FrCopula *copula = &examples[k];
      double upper = copula->type->tails (copula).upper;
      fr_assert_near (fr_copula_both_above (copula, far, far) / far.above, upper, 0.005);
      fr_assert_near (fr_copula_conditional (copula, far, far).above, upper / 2, 0.005);
      for (int u = 0; u < 2; u++)
        g_assert_true (
            isfinite (fr_copula_conditional (copula, fr_chance_above (u), fr_chance_above (0.3)).above));
    }
}

/* A bootstrap's quick climb from the parent must end where the full search does. */
static void
test_refits (void)
{
  g_autoptr (FrPairs) pairs = fr_pairs_new_untied (50);
  FrChance u[50], v[50];
  FrRandom random;

  fr_random_init (&random, 2, 0);
  for (gsize k = 0; k < G_N_ELEMENTS (examples); k++)
    {
      g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (examples[k].type, pairs);
      for (int i = 0; i < 6; i++)
        {
          fr_pairs_redraw (pairs, &examples[k], &random, u, v);
          fr_assert_near (fr_copula_fit (fitter, pairs, &examples[k]).log_likelihood,
                          fr_copula_fit (fitter, pairs, NULL).log_likelihood, 0.02);
        }
    }
}

static double
test_against (const FrCopulaType *type, const FrPairs *pairs, guint64 seed)
{
  g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (type, pairs);
  FrCopulaFit fit = fr_copula_fit (fitter, pairs, NULL);
  FrCopulaTest test;
  g_assert_true (fr_copula_test (&fit.copula, pairs, 39, seed, &test, NULL, NULL));
  return test.cvm_p;
}

/* The true family's p-values are uniform, even with heavy ties, and a wrong one's are small. */
static void
test_goodness (void)
{
  enum
  {
    N = 60,
    SAMPLES = 30
  };
  FrCopula parent = { &fr_copula_gumbel, { 3 } };
  double right = 0, wrong = 0;
  FrRandom random;

  fr_random_init (&random, 3, 0);
  for (int sample = 0; sample < SAMPLES; sample++)
    {
      double x[N], y[N];
      for (int i = 0; i < N; i++)
        {
          FrChance u, v;
          parent.type->draw (&parent, &random, &u, &v);
          x[i] = floor (15 * u.below);
          y[i] = v.below;
        }
      g_autoptr (FrPairs) pairs = fr_pairs_new (x, y, N);
      right += test_against (&fr_copula_gumbel, pairs, sample) / SAMPLES;
      wrong += test_against (&fr_copula_clayton, pairs, sample) / SAMPLES;
    }
  fr_assert_near (right, 0.5, 3 / sqrt (12.0 * SAMPLES));
  g_assert_cmpfloat (wrong, <, 0.06);
}

/* Six pairs, 8 of whose 15 couples agree.  The K-plot's means sum to n/4. */
static void
test_dependence (void)
{
  const double x[] = { 1, 2, 3, 4, 5, 6 }, y[] = { 2, 4, 3, 6, 5, 1 };
  g_autoptr (FrPairs) pairs = fr_pairs_new (x, y, 6);
  FrDependence dependence = fr_dependence (x, y, 6);
  double expected[6], observed[6], sum = 0, lambda, chi;

  fr_assert_near (dependence.kendall.statistic, 1.0 / 15, 1e-12);
  fr_assert_near (dependence.kendall.p, erfc (1 / sqrt (2 * 6 * 5 * 17 / 18.0)), 1e-12);
  fr_assert_near (dependence.spearman.statistic, 1.0 / 35, 1e-12);
  fr_assert_near (fr_dependence (x, x, 6).upper_tail, 1, 1e-12);

  fr_k_plot (pairs, expected, observed);
  for (int i = 0; i < 6; i++)
    sum += expected[i];
  fr_assert_near (sum, 1.5, 1e-6);
  fr_assert_near (observed[5], 0.6, 1e-12);

  g_assert_false (fr_chi_point (pairs, 0, &lambda, &chi));
  g_assert_true (fr_chi_point (pairs, 2, &lambda, &chi));
  fr_assert_near (lambda, 0.04, 1e-12);
  fr_assert_near (chi, (0.2 - 0.16) / 0.24, 1e-12);
}

static void
test_return_periods (void)
{
  FrCopula gumbel = { &fr_copula_gumbel, { 2.27 } };
  FrChance hundred = fr_chance_above (0.01), other = fr_chance_above (1e-5);
  double t = fr_copula_cdf (&gumbel, hundred, other).below;

  fr_assert_near (1 / fr_joint_aep (&gumbel, FR_JOINT_OR, hundred, hundred), 73.8, 0.05);
  fr_assert_near (1 / fr_joint_aep (&gumbel, FR_JOINT_AND, hundred, hundred), 155.0, 0.05);
  fr_assert_near (1 / fr_joint_aep (&gumbel, FR_JOINT_KENDALL, hundred, hundred), 131.2, 0.05);
  fr_assert_close (fr_joint_aep (&gumbel, FR_JOINT_KENDALL, hundred, other), 1 - t + t * log (t) / 2.27,
                   1e-5);

  /* Under independence, P(UV ≤ t) = t − t·ln t. */
  t = 0.01 * 1e-5;
  fr_assert_close (
      fr_joint_aep (&(FrCopula){ &fr_copula_gaussian }, FR_JOINT_SURVIVAL_KENDALL, hundred, other),
      t - t * log (t), 0.002);

  for (FrJointSense sense = 0; sense < FR_JOINT_SENSES; sense++)
    {
      FrJointCurve curve = fr_joint_curve (&gumbel, sense, 0.002);
      FrChance u = fr_chance_above (curve.middle.above * (curve.both ? 3 : 0.3));
      fr_assert_close (fr_joint_aep (&gumbel, sense, u, fr_joint_curve_at (&curve, u)), 0.002, 1e-3);
    }
}

static void
test_kendall_by_counting (void)
{
  const int n = 4000;
  FrChance at_u = fr_chance_above (0.15), at_v = fr_chance_above (0.3);
  for (gsize k = 0; k < G_N_ELEMENTS (examples); k += 2)
    {
      const FrCopula *copula = &examples[k];
      double either = fr_copula_cdf (copula, at_u, at_v).above,
             both = fr_copula_both_above (copula, at_u, at_v), kendall = 0, survival = 0;
      FrRandom random;

      fr_random_init (&random, 4, k);
      for (int i = 0; i < n; i++)
        {
          FrChance u, v;
          copula->type->draw (copula, &random, &u, &v);
          double here = fr_copula_cdf (copula, u, v).above;
          kendall += (here < either) / (double) n;
          survival += (u.above + v.above - here < both) / (double) n;
        }
      fr_assert_near (fr_joint_aep (copula, FR_JOINT_KENDALL, at_u, at_v), kendall, 4 * sqrt (kendall / n));
      fr_assert_near (fr_joint_aep (copula, FR_JOINT_SURVIVAL_KENDALL, at_u, at_v), survival,
                      4 * sqrt (survival / n));
    }
}

static void
test_regions (void)
{
  enum
  {
    N = 20000
  };
  g_autofree double *values = g_new (double, N);
  g_autofree FrXY *points = g_new (FrXY, N);
  FrRandom random;

  fr_random_init (&random, 5, 0);
  for (int i = 0; i < N; i++)
    {
      double x = fr_random_normal (&random);
      values[i] = x + (i % 2 ? 10 : 0);
      points[i] = (FrXY){ 100 * x, 5 + 3 * x + 0.5 * fr_random_normal (&random) };
    }

  g_autoptr (FrHdr) line = fr_hdr_new (values, N);
  g_autoptr (GArray) parts = fr_hdr_intervals (line, 0.95);
  g_assert_cmpuint (parts->len, ==, 2);
  fr_assert_near (g_array_index (parts, FrXY, 0).x, -1.96, 0.06);
  fr_assert_near (g_array_index (parts, FrXY, 1).y, 11.96, 0.06);

  /* The ellipse that holds a share p of a normal has the area −2π·ln(1 − p) times the two sds. */
  g_autoptr (FrHdr) plane = fr_hdr_new_plane (points, N);
  g_autoptr (GArray) outline = fr_hdr_outlines (plane, 0.75);
  const FrXY *at = (const FrXY *) outline->data;
  double area = 0;
  for (guint i = 0; i + 2 < outline->len; i++)
    area += (at[i].x * at[i + 1].y - at[i + 1].x * at[i].y) / 2;
  fr_assert_close (fabs (area), -2 * G_PI * log (0.25) * 100 * 0.5, 0.03);

  g_autoptr (FrHdr) flat = fr_hdr_new ((const double[]){ 7, 7, 7, HUGE_VAL }, 4);
  g_autoptr (GArray) none = fr_hdr_intervals (flat, 0.95);
  g_autoptr (GArray) one = fr_hdr_intervals (flat, 0.5);
  g_assert_cmpuint (none->len, ==, 0);
  g_assert_cmpuint (one->len, ==, 1);
  fr_assert_near (fr_hdr_mode (flat).x, 7, 0);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/copula/reference", test_reference);
  g_test_add_func ("/copula/reference-fits", test_reference_fits);
  g_test_add_func ("/copula/samples", test_samples);
  g_test_add_func ("/copula/far-tail", test_far_tail);
  g_test_add_func ("/copula/refits", test_refits);
  g_test_add_func ("/copula/goodness", test_goodness);
  g_test_add_func ("/copula/dependence", test_dependence);
  g_test_add_func ("/copula/return-periods", test_return_periods);
  g_test_add_func ("/copula/kendall-by-counting", test_kendall_by_counting);
  g_test_add_func ("/copula/regions", test_regions);
  return g_test_run ();
}
