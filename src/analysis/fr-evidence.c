#include "fr-evidence.h"

#include "fr-annual.h"
#include "fr-number.h"
#include "fr-unit.h"

#define LARGEST_FLOW 1e15 /* a threshold above this is infinite: PeakFQ writes 1E+20 */

GArray *
fr_evidence_list_years (const FrProject *project, FrWarnings *warnings)
{
  GArray *years =
      fr_annual_maxima (fr_project_get_record (project), fr_project_get_water_year (project), warnings);
  gboolean keep_all = fr_project_get_flag (project, "record.keep-incomplete");

  for (guint i = 0; i < years->len; i++)
    {
      FrPeak *peak = &g_array_index (years, FrPeak, i);
      if (peak->flags & FR_PEAK_INCOMPLETE
          && (keep_all || fr_project_lists (project, "record.keep", peak->year)))
        peak->flags &= ~FR_PEAK_INCOMPLETE;
      if (fr_project_lists (project, "record.exclude", peak->year))
        peak->flags |= FR_PEAK_EXCLUDED;
    }
  return years;
}

typedef enum
{
  UNKNOWN,
  UNUSED,
  KNOWN
} State;

typedef struct
{
  State state;
  FrObservation flood;
  gboolean watched; /* it lies in a perception period, whose thresholds are these */
  double seen_low, seen_high;
} Year;

typedef struct
{
  int first, last;
  Year *years;
} Calendar;

static Year *
year_of (const Calendar *calendar, double year)
{
  return &calendar->years[(int) year - calendar->first];
}

static void
widen (Calendar *calendar, double year)
{
  calendar->first = MIN (calendar->first, (int) year);
  calendar->last = MAX (calendar->last, (int) year);
}

static void
enter_peak (Year *year, const FrPeak *peak)
{
  year->state = peak->flags & FR_PEAK_UNUSED ? UNUSED : KNOWN;
  year->flood = fr_observation_exact (peak->year, peak->flow);
  year->flood.historic = (peak->flags & FR_PEAK_HISTORIC) != 0;
  if (peak->flags & FR_PEAK_LESS_THAN)
    {
      year->flood.low = 0;
      year->flood.seen_low = peak->flow;
    }
  else if (peak->flags & FR_PEAK_GREATER_THAN)
    {
      year->flood.high = HUGE_VAL;
      year->flood.seen_high = peak->flow;
      if (peak->flow == 0)
        year->state = UNUSED;
    }
}

/* A list of peaks shows no flood below its threshold, in the years that have one as in those that have none.
 */
static void
enter_list_threshold (const Calendar *calendar, const FrRecord *record, const GArray *years)
{
  double threshold = fr_record_get_threshold (record);
  for (guint i = 0; i < years->len; i++)
    {
      FrObservation *flood = &year_of (calendar, g_array_index (years, FrPeak, i).year)->flood;
      flood->seen_low = fmax (flood->seen_low, fmin (threshold, flood->high));
    }
}

static void
enter_historic (Year *year, const FrValue *historic, guint row)
{
  gboolean gauged = year->state != UNKNOWN && !year->flood.historic;
  double high = fr_value_number (historic, row, 2);

  year->state = KNOWN;
  year->flood =
      fr_observation_exact ((int) fr_value_number (historic, row, 0), fr_value_number (historic, row, 1));
  year->flood.historic = !gauged;
  if (!isnan (high))
    year->flood.high = high;
  if (year->flood.low == 0 && isfinite (year->flood.high))
    year->flood.seen_low = year->flood.high;
  if (isinf (year->flood.high))
    year->flood.seen_high = gauged ? year->flood.low : HUGE_VAL;
  if (isinf (year->flood.high) && year->flood.low == 0)
    year->state = UNUSED;
}

/* A gauge that measured a flow below the period's threshold was not limited by it. */
static void
enter_period (const Calendar *calendar, int first, int last, double low, double high)
{
  gboolean limits_gauge = TRUE;
  low = low > LARGEST_FLOW ? HUGE_VAL : low;
  for (Year *year = year_of (calendar, first); year <= year_of (calendar, last); year++)
    if (year->state == KNOWN && !year->flood.historic && year->flood.low > 0 && year->flood.high < low)
      limits_gauge = FALSE;

  for (Year *year = year_of (calendar, first); year <= year_of (calendar, last); year++)
    {
      gboolean gauged = year->state == KNOWN && !year->flood.historic;
      year->watched = TRUE;
      year->seen_low = gauged && !limits_gauge ? 0 : low;
      year->seen_high = high <= LARGEST_FLOW ? high : HUGE_VAL;
    }
}

static gboolean
is_historic_flood (const Year *year)
{
  return year->state == KNOWN && year->flood.historic && year->flood.low > 0;
}

/* Whether the year is neither gauged nor in a period with a threshold. */
static gboolean
is_unwatched (const Year *year)
{
  gboolean gauged = year->state != UNKNOWN && !year->flood.historic;
  return !gauged && !(year->watched && year->seen_low > 0);
}

/* A historical flood is known because it was large, and taken alone it would bias the fit.  Assume that in
 * its gap of the record no flood was missed that reached the smallest one known.  The first gap starts at
 * the first such flood. */
static void
assume_periods (const Calendar *calendar, const char *unit, FrWarnings *warnings)
{
  for (int first = calendar->first, end; first <= calendar->last; first = end + 1)
    {
      double threshold = HUGE_VAL;
      int flood = 0, silent = 0;
      gboolean opening = first == calendar->first;

      for (end = first; end <= calendar->last && is_unwatched (year_of (calendar, end)); end++)
        {
          const Year *year = year_of (calendar, end);
          if (is_historic_flood (year))
            {
              flood = isinf (threshold) ? end : flood;
              threshold = MIN (threshold, year->flood.low);
            }
          silent += year->state == UNKNOWN && !(opening && isinf (threshold));
        }
      if (isinf (threshold) || silent == 0)
        continue;
      first = opening ? flood : first;
      enter_period (calendar, first, end - 1, threshold, HUGE_VAL);
      fr_warn (warnings, "perception_assumed",
               _ ("No perception threshold covers the historical flood of %d, so it is assumed that no other "
                  "flood from %d to %d reached %s. Enter the period if you know better."),
               flood, first, end - 1, FR_AMOUNT (FR_NUMBER (threshold), unit));
    }
}

/* A slip of the finger would add centuries of evidence without a word. */
static void
warn_of_future (const Calendar *calendar, const GArray *years, FrWarnings *warnings)
{
  int next_year = fr_time_to_date (g_get_real_time () / G_USEC_PER_SEC).year + 1;
  if (years->len && calendar->last > MAX (next_year, g_array_index (years, FrPeak, years->len - 1).year))
    fr_warn (warnings, "history_in_future", _ ("The history runs to the year %d, which has not yet come."),
             calendar->last);
}

static void
add_year (FrSample *sample, const Year *year, int number, FrWarnings *warnings)
{
  if (year->state == KNOWN)
    {
      FrObservation flood = year->flood;
      if (year->watched && flood.low > 0 && flood.high < year->seen_low && isfinite (year->seen_low))
        fr_warn (warnings, "flood_below_threshold",
                 _ ("The flood of %d is below the perception threshold of its period. It is used as given: "
                    "if smaller floods were recorded only by chance, remove it."),
                 number);
      else if (year->watched && isfinite (year->seen_low))
        {
          flood.seen_low = MAX (flood.seen_low, year->seen_low);
          flood.seen_high = MIN (flood.seen_high, year->seen_high);
        }
      fr_sample_add (sample, flood);
      return;
    }
  sample->missing_years += year->state == UNKNOWN && year->watched && isinf (year->seen_low);
  if (year->state == UNUSED || !year->watched || year->seen_low == 0 || isinf (year->seen_low))
    return;

  GArray *observations = sample->observations;
  FrObservation *run =
      observations->len ? &g_array_index (observations, FrObservation, observations->len - 1) : NULL;
  if (run && run->historic && run->low == 0 && run->year + (int) run->years == number
      && run->high == year->seen_low && run->seen_high == year->seen_high)
    run->years++;
  else
    fr_sample_add (sample, (FrObservation){ number, 1, 0, year->seen_low, year->seen_low, year->seen_high,
                                            .historic = TRUE });
}

static gboolean
add_gauge (FrSample *sample, const FrProject *project, const FrRecord *gauge, double area_ratio,
           FrWarnings *warnings, GError **error)
{
  const FrRecord *record = fr_project_get_record (project);
  const FrUnit *from = fr_unit_find (gauge->unit), *to = fr_unit_find (record->unit);
  const char *name = fr_record_get_title (gauge);
  if (!(from && to) && g_strcmp0 (gauge->unit, record->unit) != 0)
    fr_warn (warnings, "gauge_unit", _ ("The flows of %s are taken to be in the unit of the main record."),
             name);

  g_autoptr (GArray) years = fr_annual_maxima (gauge, gauge->water_year, NULL);
  g_autoptr (GArray) flows = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint i = 0; i < years->len; i++)
    {
      const FrPeak *peak = &g_array_index (years, FrPeak, i);
      double flow = peak->flow * (from && to ? from->in_si / to->in_si : 1);
      if (flow > 0
          && !(peak->flags & (FR_PEAK_UNUSED | FR_PEAK_HISTORIC | FR_PEAK_LESS_THAN | FR_PEAK_GREATER_THAN)))
        g_array_append_val (flows, flow);
    }
  if (flows->len == 0)
    return fr_fail (error, FR_ERROR_INPUT, _ ("The gauge %s has no usable annual peak."), name);
  if (flows->len < years->len)
    fr_warn (warnings, "gauge_years_left_out",
             _ ("Of %s, only the exact positive peaks of complete years are used: %u of %u."), name,
             flows->len, years->len);
  fr_sample_add_gauge (sample, (double *) flows->data, flows->len, area_ratio);
  return TRUE;
}

static gboolean
add_gauges (FrSample *sample, const FrProject *project, FrWarnings *warnings, GError **error)
{
  const FrValue *gauges = fr_project_get (project, "history.gauge"),
                *exponent = fr_project_get (project, "history.exponent");
  double area = fr_project_get_number (project, "history.area"),
         own = fr_project_get_number (project, "history.gauge-area");

  if (gauges->rows == 0 && isnan (own))
    return TRUE;
  if (isnan (area))
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("Flows from another gauge need the catchment area at the site (--area)."));

  sample->area_ratio = isnan (own) ? 1 : area / own;
  sample->exponent_mean = fr_value_number (exponent, 0, 0);
  sample->exponent_sd = fr_value_number (exponent, 0, 1);
  for (guint row = 0; row < gauges->rows; row++)
    if (!add_gauge (sample, project, fr_value_get (gauges, row, 0)->record,
                    area / fr_value_number (gauges, row, 1), warnings, error))
      return FALSE;
  if (gauges->rows)
    fr_warn (warnings, "gauges_independent",
             _ ("Peaks from other gauges are taken as independent of the site's. If they record the same "
                "floods, the band is too narrow."));
  return TRUE;
}

FrSample *
fr_evidence_gather (const FrProject *project, const GArray *years, FrWarnings *warnings, GError **error)
{
  const FrValue *historic = fr_project_get (project, "history.historic"),
                *periods = fr_project_get (project, "history.perception");
  const FrValue *excluded = fr_project_get (project, "record.exclude");
  const FrPeak *peaks = (const FrPeak *) years->data;
  g_autoptr (FrSample) sample = fr_sample_new ();
  sample->unit = g_intern_string (fr_unit_symbol (fr_project_get_record (project)->unit));

  if (fr_project_get_record (project)->undated && historic->rows + periods->rows > 0)
    {
      fr_fail (error, FR_ERROR_INPUT,
               _ ("The record has no years, so historical floods cannot be placed beside it."));
      return NULL;
    }

  Calendar calendar = { G_MAXINT, G_MININT };
  for (guint i = 0; i < years->len; i++)
    widen (&calendar, peaks[i].year);
  for (guint row = 0; row < historic->rows; row++)
    widen (&calendar, fr_value_number (historic, row, 0));
  for (guint i = 0; i < 2 * periods->rows; i++)
    widen (&calendar, fr_value_number (periods, i / 2, i % 2));
  if (calendar.first > calendar.last)
    return g_steal_pointer (&sample);

  g_autofree Year *storage = calendar.years = g_new0 (Year, (gsize) (calendar.last - calendar.first) + 1);
  for (guint i = 0; i < years->len; i++)
    enter_peak (year_of (&calendar, peaks[i].year), &peaks[i]);
  if (fr_project_get_record (project)->kind == FR_RECORD_PEAKS)
    enter_list_threshold (&calendar, fr_project_get_record (project), years);
  for (guint row = 0; row < historic->rows; row++)
    enter_historic (year_of (&calendar, fr_value_number (historic, row, 0)), historic, row);
  for (guint row = 0; row < excluded->rows; row++)
    {
      double year = fr_value_number (excluded, row, 0);
      if (year >= calendar.first && year <= calendar.last && year_of (&calendar, year)->state != UNKNOWN)
        year_of (&calendar, year)->state = UNUSED;
      else
        fr_warn (warnings, "excluded_year_absent",
                 _ ("The year %d is to be excluded, but has no flood on record."), (int) year);
    }
  for (guint row = 0; row < periods->rows; row++)
    enter_period (&calendar, (int) fr_value_number (periods, row, 0), (int) fr_value_number (periods, row, 1),
                  fr_value_number (periods, row, 2), fr_value_number (periods, row, 3));
  assume_periods (&calendar, sample->unit, warnings);
  warn_of_future (&calendar, years, warnings);

  for (int year = calendar.first; year <= calendar.last; year++)
    add_year (sample, &storage[year - calendar.first], year, warnings);
  return add_gauges (sample, project, warnings, error) ? g_steal_pointer (&sample) : NULL;
}
