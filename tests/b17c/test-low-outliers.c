#include "fr-low-outliers.h"
#include "fr-test.h"

static double
threshold_of (const GArray *flows)
{
  g_autoptr (FrSample) sample = fr_sample_new_exact ((double *) flows->data, flows->len);
  return fr_low_outlier_threshold (sample);
}

static guint
count_of (const GArray *flows)
{
  g_autoptr (FrSample) sample = fr_sample_new_exact ((double *) flows->data, flows->len);
  return fr_sample_censor_below (sample, fr_low_outlier_threshold (sample));
}

static void
test_worked_cases (void)
{
  FR_NEED_SHARED ();
  static const struct
  {
    const char *name;
    double threshold;
    guint count;
  } cases[] = { { "b17c_1_moose", 0, 0 },           { "b17c_2_orestimba", 782, 30 },

                { "b17c_4_arkansas_pueblo", 0, 0 }, { "b17c_6_santa_cruz", 380, 10 },
                { "b17c_7_american_river", 0, 0 },  { "arr_6b_wimmera_mgbt", 54.4, 27 },
                { "mgbt_08066300", 284, 1 } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GArray) flows =
          fr_test_read_column (fr_test_shared ("verification/%s/peaks.csv", cases[i].name), 1);
      g_test_message ("%s", cases[i].name);
      fr_assert_close (threshold_of (flows), cases[i].threshold, 1e-3);
      g_assert_cmpuint (count_of (flows), ==, cases[i].count);
    }
}

/* The flood of 1936 was recorded in a gap of the record, because it passed 21,000 cfs.  The bulletin's two
 * low outliers are found only without it. */
static void
test_back_creek (void)
{
  FR_NEED_SHARED ();
  g_autoptr (GArray) flows =
      fr_test_read_column (fr_test_shared ("verification/b17c_3_back_creek/peaks.csv"), 1);
  g_autoptr (FrSample) sample = fr_sample_new_exact ((double *) flows->data, flows->len);

  g_assert_cmpfloat (fr_low_outlier_threshold (sample), ==, 1600);
  for (guint i = 0; i < flows->len; i++)
    if (fr_sample_get (sample, i)->low == 22000)
      g_array_index (sample->observations, FrObservation, i).seen_low = 21000;
  g_assert_cmpfloat (fr_low_outlier_threshold (sample), ==, 2000);
}

static void
test_hec_ssp (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) expected = fr_json_load (fr_test_shared ("verification/mgbt_hecssp/expected.json"));
  g_autofree char *text = NULL;
  g_assert_true (
      g_file_get_contents (fr_test_shared ("verification/mgbt_hecssp/series.csv"), &text, NULL, NULL));
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  FR_JSON_EACH (series, fr_json_get (expected, "low_outlier_count"))
    {
      g_autoptr (GArray) flows = g_array_new (FALSE, FALSE, sizeof (double));
      g_autofree char *prefix = g_strconcat (series->key, ",", NULL);
      for (char **line = lines; *line; line++)
        if (g_str_has_prefix (*line, prefix))
          g_array_append_vals (flows, &(double){ g_ascii_strtod (*line + strlen (prefix), NULL) }, 1);
      g_test_message ("%s", series->key);
      g_assert_cmpuint (flows->len, >, 20);
      g_assert_cmpuint (count_of (flows), ==, (guint) series->number);
    }
}

/* R's MGBT package uses the exact t throughout, so its p-values are ours only in short records.  At
 * feh_32010 its third is 0.0997, and the normal approximation's is just over 0.1. */
static void
test_reference (void)
{
  FR_NEED_SHARED ();
  g_autoptr (FrJson) reference = fr_json_load (fr_test_shared ("reference/tests.json"));

  FR_JSON_EACH (series, reference)
    {
      g_autoptr (GArray) flows = fr_test_read_series (series->key);
      guint count =
          g_str_equal (series->key, "feh_32010") ? 2 : (guint) fr_json_number (series, "mgbt/count");
      g_test_message ("%s", series->key);
      g_assert_cmpuint (count_of (flows), ==, count);

      for (guint rank = 1; rank <= flows->len / 2; rank++)
        fr_assert_near (
            fr_grubbs_beck_p (flows->len, rank, fr_json_number (series, "mgbt/omega/%u", rank - 1)),
            fr_json_number (series, "mgbt/p_tight_quadrature/%u", rank - 1),
            flows->len - rank < 19 ? 1e-4 : 4e-3);
    }
}

/* USGS 08066300, whose smallest flow PeakFQ 7.1 gives a p-value of 0.0123, and the exact t 0.0119. */
static void
test_peakfq_p (void)
{
  fr_assert_near (fr_grubbs_beck_p (51, 1, -3.78198), 0.0123, 1e-4);
}

static void
test_odd_records (void)
{
  static const struct
  {
    double flows[10];
    gsize n;
    double threshold;
  } cases[] = {
    { { 0 }, 0, 0 },
    { { 0 }, 10, 0 },
    { { 0, 0, 0, 0, 0, 0, 0, 3, 9, 4 }, 10, 3 },
    { { 1e-3, 10, 11, 12, 13 }, 5, 0 },
    { { 7, 7, 7, 7, 7, 7, 7, 7, 7, 7 }, 10, 0 },
    { { 1, 7, 7, 7, 7, 7, 7, 7, 7, 7 }, 10, 0 },
    { { 0.01, 10, 14, 11, 19, 12, 25, 13, 16, 9 }, 10, 9 },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (int power = -9; power <= 9; power += 9)
      {
        double flows[10], unit = pow (10, power);
        for (gsize j = 0; j < cases[i].n; j++)
          flows[j] = cases[i].flows[j] * unit;
        g_autoptr (FrSample) sample = fr_sample_new_exact (flows, cases[i].n);
        g_assert_cmpfloat (fr_low_outlier_threshold (sample), ==, cases[i].threshold * unit);
      }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/low-outliers/worked-cases", test_worked_cases);
  g_test_add_func ("/low-outliers/back-creek", test_back_creek);
  g_test_add_func ("/low-outliers/hec-ssp", test_hec_ssp);
  g_test_add_func ("/low-outliers/reference", test_reference);
  g_test_add_func ("/low-outliers/peakfq-p", test_peakfq_p);
  g_test_add_func ("/low-outliers/odd-records", test_odd_records);
  return g_test_run ();
}
