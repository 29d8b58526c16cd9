#include "fr-peaks.h"
#include "fr-random.h"
#include "fr-test.h"

static FrRecord *
series_of (const double *flows, gsize n, gint64 step)
{
  FrRecord *record = fr_record_new (FR_RECORD_SERIES);
  for (gsize i = 0; i < n; i++)
    if (!isnan (flows[i]))
      {
        g_array_append_vals (record->times, &(gint64){ (gint64) i * step }, 1);
        g_array_append_vals (record->flows, &flows[i], 1);
      }
  return record;
}

/* The rule as it is stated, in quadratic time. */
static gboolean
is_independent (const double *flows, gsize day, const GArray *kept, double separation)
{
  for (guint k = 0; k < kept->len; k++)
    {
      gsize other = g_array_index (kept, gsize, k);
      double trough = HUGE_VAL;
      for (gsize i = MIN (day, other); i <= MAX (day, other); i++)
        trough = MIN (trough, flows[i]);
      if (fabs ((double) day - (double) other) < separation || trough >= 0.75 * flows[day])
        return FALSE;
    }
  return TRUE;
}

static void
test_against_the_rule (void)
{
  double flows[600];
  const gsize n = G_N_ELEMENTS (flows);
  for (guint seed = 0; seed < 20; seed++)
    {
      FrRandom random;
      fr_random_init (&random, seed, 0);
      double level = 0, largest = 0, separation = 1 + seed % 10;
      for (gsize i = 0; i < n; i++)
        {
          level = 0.9 * level + 0.2 * fr_random_normal (&random);
          flows[i] = ceil (20 * exp (level)); /* with ties */
          largest = MAX (largest, flows[i]);
        }

      g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (gsize));
      for (int flow = (int) largest; flow > 0; flow--)
        for (gsize i = 0; i < n; i++)
          if (flows[i] == flow && (i == 0 || flow > flows[i - 1]) && (i + 1 == n || flow >= flows[i + 1])
              && is_independent (flows, i, kept, separation))
            g_array_append_val (kept, i);

      g_autoptr (FrRecord) record = series_of (flows, n, FR_DAY);
      g_autoptr (FrPeaks) peaks = fr_peaks_find (record, separation, NULL);
      g_assert_cmpuint (peaks->count, ==, kept->len);
      for (guint k = 0; k < kept->len; k++)
        g_assert_cmpint (peaks->times[k] / FR_DAY, ==, g_array_index (kept, gsize, k));
    }
}

static void
test_gaps (void)
{
  double flows[100];
  for (gsize i = 0; i < G_N_ELEMENTS (flows); i++)
    flows[i] = i >= 20 && i < 60 ? (double) NAN : 90;
  flows[10] = 100;
  flows[70] = 95;
  g_autoptr (FrRecord) record = series_of (flows, G_N_ELEMENTS (flows), FR_DAY);
  g_autoptr (FrPeaks) peaks = fr_peaks_find (record, 7, NULL);
  g_assert_cmpuint (peaks->count, ==, 2);
  fr_assert_close (peaks->years, 60 / 365.25, 1e-12);

  g_autoptr (GArray) left_out = g_array_new (FALSE, FALSE, sizeof (FrPeriod));
  g_array_append_vals (left_out, &(FrPeriod){ 0, 30 * (gint64) FR_DAY }, 1);
  g_autoptr (FrPeaks) rest = fr_peaks_find (record, 7, left_out);
  g_assert_cmpuint (rest->count, ==, 1);
  g_assert_cmpfloat (rest->flows[0], ==, 95);
  fr_assert_close (rest->years, 40 / 365.25, 1e-12);
}

static void
test_every_day (void)
{
  static const double flows[] = { 1, 5, 6, 2, 0, 0, 3, 3 };
  g_autoptr (FrRecord) record = series_of (flows, G_N_ELEMENTS (flows), FR_DAY / 2);
  g_autoptr (FrPeaks) peaks = fr_peaks_find (record, 0, NULL);
  g_assert_cmpmem (peaks->flows, peaks->count * sizeof (double), ((double[]){ 6, 5, 3 }),
                   3 * sizeof (double));
}

static void
test_rates (void)
{
  FrPeaks peaks = { 8, (double[]){ 90, 80, 70, 70, 70, 70, 50, 40 }, .floor = 35, .years = 2 };
  g_assert_cmpfloat (fr_peaks_threshold_for_rate (&peaks, 0.5), ==, 85);
  g_assert_cmpfloat (fr_peaks_threshold_for_rate (&peaks, 1.5), ==, 75);
  g_assert_cmpfloat (fr_peaks_threshold_for_rate (&peaks, 2.5), ==, 60);
  g_assert_cmpfloat (fr_peaks_threshold_for_rate (&peaks, 4), ==, 35);
  g_assert_true (isnan (fr_peaks_threshold_for_rate (&peaks, 4.5)));
  g_assert_true (isnan (fr_peaks_threshold_for_rate (&peaks, 0.1)));
  g_assert_cmpuint (fr_peaks_count_over (&peaks, 70), ==, 2);
}

static void
test_record_of_peaks (void)
{
  static const FrPeak given[] = { { .flow = 50, .time = 10 * (gint64) FR_DAY },
                                  { .flow = 60, .time = 13 * (gint64) FR_DAY },
                                  { .flow = 99, .time = 150 * (gint64) FR_DAY },
                                  { .flow = 58, .time = 250 * (gint64) FR_DAY },
                                  { .flow = 77, .time = 300 * (gint64) FR_DAY, .flags = FR_PEAK_REJECTED } };
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_PEAKS);
  g_array_append_vals (record->peaks, given, G_N_ELEMENTS (given));
  g_array_append_vals (record->gaps, &(FrPeriod){ 100 * (gint64) FR_DAY, 200 * (gint64) FR_DAY }, 1);
  record->span = (FrPeriod){ 0, 400 * (gint64) FR_DAY };
  record->threshold = 45;

  g_autoptr (FrPeaks) peaks = fr_peaks_find (record, 7, NULL);
  g_assert_cmpmem (peaks->flows, peaks->count * sizeof (double), ((double[]){ 60, 58 }), 2 * sizeof (double));
  g_assert_cmpfloat (peaks->floor, ==, 45);
  fr_assert_close (peaks->years, 300 / 365.25, 1e-12);
}

static void
test_empty (void)
{
  g_autoptr (FrRecord) record = series_of ((double[]){ 0, 0, 0 }, 3, FR_DAY);
  g_autoptr (FrPeaks) peaks = fr_peaks_find (record, 7, NULL);
  g_assert_cmpuint (peaks->count, ==, 0);
  g_assert_true (isnan (fr_peaks_threshold_for_rate (peaks, 1)));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/peaks/against-the-rule", test_against_the_rule);
  g_test_add_func ("/peaks/gaps", test_gaps);
  g_test_add_func ("/peaks/every-day", test_every_day);
  g_test_add_func ("/peaks/rates", test_rates);
  g_test_add_func ("/peaks/record-of-peaks", test_record_of_peaks);
  g_test_add_func ("/peaks/empty", test_empty);
  return g_test_run ();
}
