#include "fr-events.h"
#include "fr-random.h"
#include "fr-reservoir-units.h"
#include "fr-routing.h"
#include "fr-test.h"
#include "fr-ward.h"

static const char *
id_of (const FrUnit *unit)
{
  return unit ? unit->id : NULL;
}

static void
test_headers (void)
{
  static const char *const storage[][2] = {
    { "storage (hm3)", "hm3" },
    { "stor_acft", "acre-ft" },
    { "Volumen [hm³]", "hm3" },
    { "Storage, acre-feet", "acre-ft" },
    { "V (m³)", "m3" },
    { "storage (10^6 m3)", "hm3" },
    { "storage (1000 m3)", "1000m3" },
    { "Storage (1,000 ac-ft)", "1000acre-ft" },
    { "storage (million m3)", "hm3" },
    { "storage (100 m3)", NULL },
    { "storage (x10^4 m3)", NULL },
    { "storage (miles de m3)", NULL },
    { "storage", NULL },
    { "outflow (m3/s)", NULL },
    { "", NULL },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (storage); i++)
    g_assert_cmpstr (id_of (fr_storage_unit_in_header (storage[i][0])), ==, storage[i][1]);

  g_assert_cmpstr (id_of (fr_outflow_unit_in_header ("discharge_cfs")), ==, "cfs");
  g_assert_cmpstr (id_of (fr_outflow_unit_in_header ("Q (m³/s)")), ==, "m3/s");
  g_assert_null (fr_outflow_unit_in_header ("outflow (1000 cfs)"));
  g_assert_cmpstr (id_of (fr_level_unit_in_header ("elev_ft")), ==, "ft");
  g_assert_cmpstr (id_of (fr_level_unit_in_header ("level (m a.s.l.)")), ==, "m");
  g_assert_null (fr_level_unit_in_header ("stor_acft"));
  g_assert_null (fr_level_unit_in_header ("storage (acre-ft)"));
  g_assert_null (fr_level_unit_in_header ("outflow (m^3/s)"));
}

/* S = kO under a steady inflow fills as 1 − exp(−t/k). */
static void
test_linear_reservoir (void)
{
  enum
  {
    N = 201
  };
  const FrStage table[] = { { 0, 0, 0 }, { 1, 3.6e5, 10 }, { 20, 7.2e6, 200 } };
  g_autoptr (FrReservoir) reservoir = fr_reservoir_new (table, 3, 0);
  double times[N], inflows[N];
  FrStage stages[N];

  for (int i = 0; i < N; i++)
    {
      times[i] = 360 * i + (i % 3 == 1 ? 100 : 0);
      inflows[i] = 100;
    }
  fr_route (reservoir, times, inflows, N, stages);
  for (int i = 0; i < N; i++)
    fr_assert_near (stages[i].outflow, -100 * expm1 (-times[i] / 36000), 1e-3);
}

/* Uneven steps of up to a hundred times the reservoir's own time, which drain it again and again. */
static void
test_mass (void)
{
  enum
  {
    N = 300
  };
  FrRandom random;
  fr_random_init (&random, 1, 0);

  for (int trial = 0; trial < 200; trial++)
    {
      double sill = trial % 2 ? 0 : 5, times[N] = { 0 }, inflows[N] = { 0 };
      const FrStage table[] = { { 10, 100, sill }, { 11, 5000, 20 }, { 12, 9e4, 20 }, { 13, 1e5, 400 } };
      g_autoptr (FrReservoir) reservoir =
          fr_reservoir_new (table, 4, trial % 3 ? 10 : 10 + 3 * fr_random_uniform (&random));
      FrStage stages[N];

      for (int i = 1; i < N; i++)
        {
          times[i] = times[i - 1] + exp (1 + 9 * fr_random_uniform (&random));
          inflows[i] = fmax (0, 100 * fr_random_normal (&random));
        }
      fr_route (reservoir, times, inflows, N, stages);
      fr_assert_near (fr_route_mass_error (times, inflows, N, stages), 0, 1e-12);
      for (int i = 0; i < N; i++)
        g_assert_true (stages[i].outflow >= 0 && stages[i].level >= 10 && stages[i].storage >= 100);
    }
}

static FrFloodShape *
make_triangle (void)
{
  return fr_flood_shape_new ((const double[]){ 5, 7, 11 }, (const double[]){ 0, 40, 0 }, 3);
}

/* Above a steady release r, a triangle of peak Q and volume V stores V·(1 − r/Q)². */
static void
test_flood (void)
{
  const FrStage table[] = { { 0, 0, 30 }, { 100, 1e8, 30 } };
  g_autoptr (FrReservoir) reservoir = fr_reservoir_new (table, 2, 0);
  g_autoptr (FrFloodShape) shape = make_triangle ();

  fr_assert_near (shape->area, 1.5, 1e-12);
  fr_assert_close (fr_route_flood (reservoir, shape, 0, (FrFlood){ 120, 8e6 }), 8 * pow (1 - 30 / 120.0, 2),
                   1e-3);
  fr_assert_close (fr_route_flood (reservoir, shape, 20, (FrFlood){ 120, 8e6 }), 8 * pow (1 - 10 / 100.0, 2),
                   1e-3);
  fr_assert_close (fr_route_flood (reservoir, shape, 500, (FrFlood){ 40, 8e6 }), 8 * pow (1 - 10 / 20.0, 2),
                   1e-3);
  fr_assert_near (fr_route_flood (reservoir, shape, 0, (FrFlood){ 29, 8e6 }), 0, 0);
}

/* A rating so steep that plain steps would overshoot: the level must still rise with the flood, and never
 * pass the one at which the outflow equals the peak. */
static void
test_steep_rating (void)
{
  const FrStage table[] = { { 0, 0, 0 }, { 10, 1e7, 1 }, { 11, 1.001e7, 1001 } };
  g_autoptr (FrReservoir) reservoir = fr_reservoir_new (table, 3, 0);
  g_autoptr (FrFloodShape) shape = make_triangle ();
  double last = 0;

  for (int i = 1; i < 2000; i++)
    {
      double peak = i / 2.0, level = fr_route_flood (reservoir, shape, 0, (FrFlood){ peak, 1e5 * peak });
      g_assert_cmpfloat (level, >, last);
      g_assert_cmpfloat (level, <=, 10 + peak / 1000);
      last = level;
    }
  fr_assert_near (last, 11, 0.01);
}

static double
sum_of_squares (const double *points, guint n, const guint *labels, guint a, guint b)
{
  double total = 0;
  for (guint d = 0; d < 2; d++)
    {
      double count = 0, sum = 0, squares = 0;
      for (guint i = 0; i < n; i++)
        if (labels[i] == a || labels[i] == b)
          {
            count++;
            sum += points[2 * i + d];
            squares += pow (points[2 * i + d], 2);
          }
      total += squares - sum * sum / count;
    }
  return total;
}

/* Each merger must be the one that adds least to the sum of squares. */
static void
test_ward (void)
{
  enum
  {
    N = 25
  };
  double points[2 * N];
  guint finer[N], coarser[N];
  FrRandom random;

  fr_random_init (&random, 2, 0);
  for (int i = 0; i < 2 * N; i++)
    points[i] = fr_random_normal (&random);
  for (guint groups = N; groups > 1; groups--)
    {
      double least = HUGE_VAL, added = 0;
      fr_ward (points, N, 2, groups, finer);
      fr_ward (points, N, 2, groups - 1, coarser);
      for (guint a = 0; a < groups; a++)
        {
          double own = sum_of_squares (points, N, finer, a, a);
          added += (a + 1 < groups ? sum_of_squares (points, N, coarser, a, a) : 0) - own;
          for (guint b = 0; b < a; b++)
            least = MIN (least, sum_of_squares (points, N, finer, a, b) - own
                                    - sum_of_squares (points, N, finer, b, b));
        }
      fr_assert_near (added, least, 1e-9);
    }
}

static double
bump (double hour, double centre, double height)
{
  return height * MAX (0, hour < centre ? 1 - (centre - hour) / 10 : 1 - (hour - centre) / 30);
}

/* Hourly triangles on a base of 5: one alone, two close together, two far apart, and one cut by a gap. */
static FrRecord *
make_series (void)
{
  FrRecord *series = fr_record_new (FR_RECORD_SERIES);
  for (int hour = 0; hour < 8000; hour++)
    {
      gint64 time = (gint64) hour * FR_HOUR;
      double flow = 5 + bump (hour, 1000, 100) + bump (hour, 3000, 100) + bump (hour, 3030, 60)
                    + bump (hour, 5000, 100) + bump (hour, 5100, 60) + bump (hour, 7000, 100);
      if (hour > 7010 && hour < 7100)
        continue;
      g_array_append_val (series->times, time);
      g_array_append_val (series->flows, flow);
    }
  return series;
}

static void
test_events (void)
{
  g_autoptr (FrRecord) series = make_series ();
  FrEventRules rules = fr_event_rules (series, (const guint[]){ 1000, 3000, 5000 }, 3);
  FrEvent alone = fr_event_find (series, &rules, 1000), merged = fr_event_find (series, &rules, 3000);

  fr_assert_near (rules.width, 20 * FR_HOUR, 1e-6);
  g_assert_true (alone.start == 990 && alone.end == 1030 && alone.peaks == 1 && !alone.cut);
  fr_assert_near (alone.base, 5, 1e-9);
  fr_assert_close (alone.volume, 2000 * FR_HOUR, 1e-12);
  g_assert_cmpuint (merged.peaks, ==, 2);
  fr_assert_close (merged.volume, 3200 * FR_HOUR, 1e-12);
  g_assert_cmpuint (fr_event_find (series, &rules, 5000).end, ==, 5030);
  g_assert_true (fr_event_find (series, &rules, 7000).cut);

  /* The lesser of two peaks does not swallow the greater, and a point on a recession is no flood. */
  FrEvent lesser = fr_event_find (series, &rules, 3030), falling = fr_event_find (series, &rules, 1010);
  g_assert_cmpuint (lesser.start, ==, 3020);
  g_assert_false (fr_event_is_whole (&falling));

  rules.gap = 0;
  g_assert_cmpuint (fr_event_find (series, &rules, 3000).peaks, ==, 1);

  g_autoptr (FrFloodShape) shape = fr_event_shape (&alone, series, TRUE);
  fr_assert_near (shape->area, 2, 1e-9);
}

static void
test_shape_groups (void)
{
  static const double ends[] = { 2, 9, 2.5, 2.25, 10 };
  g_autoptr (GPtrArray) shapes = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_flood_shape_free);
  guint members[G_N_ELEMENTS (ends)];
  for (gsize i = 0; i < G_N_ELEMENTS (ends); i++)
    g_ptr_array_add (shapes,
                     fr_flood_shape_new ((const double[]){ 0, 1, ends[i] }, (const double[]){ 0, 1, 0 }, 3));

  g_autoptr (FrShapeSet) set = fr_shape_set_new (shapes);
  g_autoptr (GPtrArray) groups = fr_shape_set_cluster (set, 2, members);
  const FrFloodShape *common = groups->pdata[0], *rare = groups->pdata[1];
  g_assert_cmpmem (members, sizeof members, ((const guint[]){ 0, 1, 0, 0, 1 }), sizeof members);
  fr_assert_near (common->frequency, 0.6, 1e-12);
  fr_assert_near (common->area, 1.125, 1e-9);
  fr_assert_near (rare->area, 4.75, 1e-9);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/reservoir/headers", test_headers);
  g_test_add_func ("/reservoir/linear", test_linear_reservoir);
  g_test_add_func ("/reservoir/mass", test_mass);
  g_test_add_func ("/reservoir/flood", test_flood);
  g_test_add_func ("/reservoir/steep-rating", test_steep_rating);
  g_test_add_func ("/reservoir/ward", test_ward);
  g_test_add_func ("/reservoir/events", test_events);
  g_test_add_func ("/reservoir/shape-groups", test_shape_groups);
  return g_test_run ();
}
