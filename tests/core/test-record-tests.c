/* Tests of a record, the ranking of families, plotting positions and the correction factor, against print. */
#include "fr-correction.h"
#include "fr-ellipse.h"
#include "fr-positions.h"
#include "fr-ranking.h"
#include "fr-record-tests.h"
#include "fr-test.h"

static void
test_reference (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/tests.json"));
  guint checked = 0;

  FR_JSON_EACH (series, reference)
    {
      if (!series->items || !fr_json_find (series, "pettitt"))
        continue;
      g_autoptr (GArray) record = fr_test_read_series (series->key);
      g_autoptr (GArray) years =
          fr_test_read_column (fr_test_shared ("reference/series/%s.csv", series->key), 0);
      const double *flows = (const double *) record->data;
      gsize last;

      FrTest runs = fr_wald_wolfowitz (flows, record->len), trend = fr_mann_kendall (flows, record->len);
      FrTest change = fr_pettitt (flows, record->len, &last);
      fr_assert_near (runs.statistic, fr_json_number (series, "wald_wolfowitz/z_mpmath"), 1e-9);
      fr_assert_near (trend.statistic, fr_json_number (series, "mann_kendall/z"), 1e-10);
      fr_assert_near (trend.p, fr_json_number (series, "mann_kendall/p"), 1e-10);
      fr_assert_close (fr_sen_slope ((const double *) years->data, flows, record->len),
                       fr_json_number (series, "sen/slope_by_year_scipy"), 1e-10);
      fr_assert_near (change.statistic, fr_json_number (series, "pettitt/U"), 0);
      fr_assert_near (change.p, fr_json_number (series, "pettitt/p"), 1e-10);
      fr_assert_near ((double) last + 1, fr_json_number (series, "pettitt/index/0"), 0);
      checked++;
    }
  g_assert_cmpuint (checked, ==, 17);
}

/* Bobée and Ashkar (1991), the Harricana River.  The book prints 1.167 for the first statistic; the value
 * here is from exact rational arithmetic on its data. */
static void
test_harricana (void)
{
  FR_NEED_SHARED ();
  g_autoptr (GArray) flows =
      fr_test_read_column (fr_test_shared ("verification/harricana_tests/peaks.csv"), 1);
  fr_assert_near (fabs (fr_wald_wolfowitz ((double *) flows->data, flows->len).statistic), 1.16605694795,
                  1e-10);
  fr_assert_near (fr_mann_kendall ((double *) flows->data, flows->len).p, 0.7757, 5e-5);
}

/* Campos-Aranda (2020): the ratios of Table 2 give the two nearest families of Table 3. */
static void
test_campos_distances (void)
{
  static const struct
  {
    double t3, t4, log_t3, log_t4;
    const char *families[2];
    double distances[2];
  } stations[] = {
    { 0.49086, 0.29757, 0.14918, 0.14510, { "gpa", "lp3" }, { 0.0113, 0.0155 } },
    { 0.42451, 0.35919, -0.08131, 0.17382, { "glo", "lp3" }, { 0.0423, 0.0494 } },
    { 0.47970, 0.34935, 0.04559, 0.18304, { "gev", "glo" }, { 0.0016, 0.0091 } },
    { 0.40967, 0.20800, -0.03623, 0.11706, { "lp3", "pe3" }, { 0.0057, 0.0106 } },
    { 0.35069, 0.22836, -0.27398, 0.20318, { "ln3", "gev" }, { 0.0086, 0.0189 } },
    { 0.20325, 0.06008, -0.20501, 0.09740, { "gpa", "lp3" }, { 0.0190, 0.0393 } },
    { 0.38055, 0.27257, -0.02134, 0.15315, { "gev", "glo" }, { 0.0043, 0.0148 } },
  };
  for (gsize s = 0; s < G_N_ELEMENTS (stations); s++)
    {
      g_autoptr (GArray) ranks =
          fr_rank_families (&(FrLmoments){ 1, 1, stations[s].t3, stations[s].t4 },
                            &(FrLmoments){ 1, 1, stations[s].log_t3, stations[s].log_t4 });
      for (guint i = 0; i < 2; i++)
        {
          g_assert_cmpstr (g_array_index (ranks, FrRank, i).type->id, ==, stations[s].families[i]);
          fr_assert_near (g_array_index (ranks, FrRank, i).distance, stations[s].distances[i], 0.5e-4 + 1e-5);
        }
    }
}

/* Its Table 4.  The paper rounds y to three places before it multiplies. */
static void
test_campos_corrections (void)
{
  static const double periods[] = { 50, 100, 200, 500, 1000 };
  static const struct
  {
    const char *family;
    double n, standard[5], y[5], corrected[5];
  } stations[] = {
    { "lp3",
      51,
      { 15613, 21776, 29993, 45130, 60942 },
      { 0.050, 0.081, 0.130, 0.244, 0.392 },
      { 16394, 23540, 33892, 56142, 84831 } },
    { "glo",
      52,
      { 4335, 5891, 7971, 11843, 15948 },
      { 0.008, 0.015, 0.030, 0.075, 0.149 },
      { 4370, 5979, 8210, 12731, 18324 } },
    { "gev",
      56,
      { 4419, 6101, 8367, 12614, 17148 },
      { 0.008, 0.018, 0.039, 0.108, 0.234 },
      { 4454, 6210, 8693, 13976, 21161 } },
    { "lp3",
      45,
      { 3090, 3973, 4976, 6499, 7808 },
      { 0.056, 0.090, 0.145, 0.273, 0.439 },
      { 3263, 4331, 5698, 8273, 11236 } },
    { "ln3",
      43,
      { 3440, 4263, 5178, 6537, 7689 },
      { 0.020, 0.035, 0.062, 0.130, 0.229 },
      { 3509, 4412, 5499, 7387, 9450 } },
    { "lp3",
      56,
      { 1269, 1432, 1576, 1739, 1844 },
      { 0.046, 0.074, 0.119, 0.223, 0.359 },
      { 1327, 1538, 1764, 2127, 2506 } },
    { "gev",
      56,
      { 1090, 1404, 1792, 2446, 3077 },
      { 0.008, 0.018, 0.039, 0.108, 0.234 },
      { 1099, 1429, 1862, 2710, 3797 } },
  };
  for (gsize s = 0; s < G_N_ELEMENTS (stations); s++)
    for (gsize t = 0; t < G_N_ELEMENTS (periods); t++)
      {
        double y = fr_correction_factor (fr_dist_type_find (stations[s].family), stations[s].n, periods[t]);
        fr_assert_near (y, stations[s].y[t], 0.5e-3);
        fr_assert_close ((1 + y) * stations[s].standard[t], stations[s].corrected[t], 1e-3);
      }
  g_assert_true (isnan (fr_correction_factor (&fr_dist_gpa, 50, 100)));
}

/* Worked by hand: 2 floods in 100 years passed 500, so its chance is 0.02.  They share that, and the 9 gauged
 * floods below it share the rest. */
static void
test_positions (void)
{
  g_autoptr (FrSample) sample = fr_sample_new ();
  fr_sample_add (sample, (FrObservation){ 1900, 1, 900, 900, 500, HUGE_VAL, .historic = TRUE });
  fr_sample_add (sample, (FrObservation){ 1901, 89, 0, 500, 500, HUGE_VAL, .historic = TRUE });
  for (int i = 0; i < 10; i++)
    fr_sample_add (sample, fr_observation_exact (1990 + i, i ? 400 - 10 * i : 600));

  g_autofree double *positions = fr_plotting_positions (sample, fr_position_constant ("weibull"));
  fr_assert_close (positions[0], 0.02 / 3, 1e-12);
  g_assert_true (isnan (positions[1]));
  fr_assert_close (positions[2], 0.02 * 2 / 3, 1e-12);
  for (int i = 1; i < 10; i++)
    fr_assert_close (positions[2 + i], 0.02 + 0.98 * i / 10, 1e-12);

  g_autoptr (FrSample) plain = fr_sample_new_exact ((double[]){ 3, 9, 5, 1 }, 4);
  g_autofree double *cunnane = fr_plotting_positions (plain, fr_position_constant ("cunnane"));
  fr_assert_close (cunnane[1], 0.6 / 4.2, 1e-12);
  fr_assert_close (cunnane[3], 3.6 / 4.2, 1e-12);
}

/* For a normal parent n·var(t3) tends to 0.1866 and n·var(t4) to 0.0883, with no correlation (Hosking, 1990).
 */
static void
test_ellipse (void)
{
  FrEllipse ellipse = fr_ellipse_simulate (&(FrLmoments){ 5, 1, 0, 0.1226 }, 1000, &fr_dist_ln3, 0.9, 1);
  fr_assert_close (ellipse.sd_t3, sqrt (0.1866 / 1000), 0.07);
  fr_assert_close (ellipse.sd_t4, sqrt (0.0883 / 1000), 0.07);
  fr_assert_near (ellipse.correlation, 0, 0.1);
  g_assert_true (fr_ellipse_meets (&ellipse, &fr_dist_pe3));
  g_assert_false (fr_ellipse_meets (&ellipse, &fr_dist_glo));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/record-tests/reference", test_reference);
  g_test_add_func ("/record-tests/harricana", test_harricana);
  g_test_add_func ("/campos/distances", test_campos_distances);
  g_test_add_func ("/campos/corrections", test_campos_corrections);
  g_test_add_func ("/positions/hirsch-stedinger", test_positions);
  g_test_add_func ("/ellipse/normal", test_ellipse);
  return g_test_run ();
}
