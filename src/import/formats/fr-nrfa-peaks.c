/* The WINFAP files of the UK's National River Flow Archive: annual maxima (.AM) and peaks over a threshold
 * (.PT).  A water year starts on 1 October at 09:00, and is named by its start. */
#include "fr-format.h"

#include <math.h>
#include <string.h>

#define MOST_PERIODS 1000

typedef struct
{
  FrGaugeDraft *gauge;
  GArray *rejected; /* of FrPeriod: times of a .PT file, years of an .AM file */
  GArray *peaks;
} Winfap;

static gboolean
has_section (const FrGrid *text, const char *name)
{
  g_autofree char *head = g_ascii_strdown (text->start, MIN (text->end - text->start, 20000));
  return strstr (head, name) != NULL;
}

static gboolean
recognise_am (const FrGrid *text)
{
  return has_section (text, "[am values]") || has_section (text, "[am details]");
}

static gboolean
recognise_pt (const FrGrid *text)
{
  return has_section (text, "[pot values]") || has_section (text, "[pot details]");
}

static gboolean
read_date (const char *text, gint64 *time, FrPrecision *precision)
{
  FrStamp stamp;
  if (!fr_stamp_scan (text, &stamp) || !fr_stamp_resolve (&stamp, FR_ORDER_DMY, time))
    return FALSE;
  *precision = stamp.precision;
  return TRUE;
}

/* A last day with no hour is included whole. */
static gboolean
read_period (const FrRow *row, int column, FrPeriod *period)
{
  FrPrecision precision;
  if (!read_date (fr_row_text (row, column), &period->start, &precision)
      || !read_date (fr_row_text (row, column + 1), &period->end, &precision))
    return FALSE;
  period->end += precision == FR_PRECISION_SECOND ? 1 : FR_DAY;
  return period->end > period->start && fr_time_to_date (period->end).year < 9999;
}

/* Flows have three decimals and no thousands, so either sign is a decimal one. */
static double
read_flow (const FrGridCell *cell)
{
  FrNumeral numeral;
  if (!fr_numeral_scan (cell, &numeral))
    return NAN;
  return numeral
      .value[strchr (cell->text, ',') && !strchr (cell->text, '.') ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT];
}

static void
read_value (Winfap *self, const FrRow *row)
{
  FrPeak peak = { .year = FR_NO_YEAR, .line = row->line, .flow = read_flow (fr_row_cell (row, 1)) };
  if (!read_date (fr_row_text (row, 0), &peak.time, &peak.precision))
    fr_gauge_skip (self->gauge, row->line, _ ("It has no date that can be read."));
  else if (isnan (peak.flow))
    fr_gauge_skip (self->gauge, row->line,
                   fr_is_missing (fr_row_text (row, 1)) ? _ ("It has no flow.")
                                                        : _ ("Its flow is not a number."));
  else
    g_array_append_val (self->peaks, peak);
}

static gboolean
read_detail (FrRecord *record, const FrRow *row)
{
  const char *key = fr_row_text (row, 0), *month = fr_row_text (row, 2);
  if (g_ascii_strcasecmp (key, "Record Period") == 0)
    return read_period (row, 1, &record->span);
  if (g_ascii_strcasecmp (key, "Threshold") == 0)
    {
      double threshold = read_flow (fr_row_cell (row, 1));
      record->threshold = threshold >= 0 && threshold < FR_LARGEST_FLOW ? threshold : (double) NAN;
    }
  else if (g_ascii_strcasecmp (key, "Year Type") == 0 && fr_read_month (month, strlen (month)))
    record->water_year.month = fr_read_month (month, strlen (month));
  else if (g_ascii_strcasecmp (key, "Year Type") == 0 && g_ascii_tolower (*fr_row_text (row, 1)) == 'c')
    record->water_year.month = 1;
  else
    fr_record_set_aside (record, row->line, _ ("It is a detail that is not understood."));
  return TRUE;
}

/* FALSE if a row that bears on other rows cannot be read. */
static gboolean
read_row (Winfap *self, const char *section, const FrRow *row)
{
  FrRecord *record = self->gauge->record;
  gboolean annual = record->kind == FR_RECORD_ANNUAL;
  FrPeriod period;
  int first, last;

  if (g_str_equal (section, annual ? "[am values]" : "[pot values]"))
    read_value (self, row);
  else if (g_str_equal (section, annual ? "[am details]" : "[pot details]"))
    return read_detail (record, row);
  else if (g_str_equal (section, "[station number]"))
    fr_set_text (&record->station, fr_row_text (row, 0));
  else if (annual && g_str_equal (section, "[am rejected]"))
    {
      if (!fr_read_whole (fr_row_cell (row, 0), 1, 9999, &first)
          || !fr_read_whole (fr_row_cell (row, row->count > 1), first, 9999, &last))
        return FALSE;
      period = (FrPeriod){ first, last + 1 };
      g_array_append_val (self->rejected, period);
    }
  else if (!annual && (g_str_equal (section, "[pot gaps]") || g_str_equal (section, "[pot rejected]")))
    {
      if (!read_period (row, 0, &period))
        return FALSE;
      g_array_append_val (record->gaps, period);
      if (g_str_equal (section, "[pot rejected]"))
        g_array_append_val (self->rejected, period);
    }
  else
    fr_record_set_aside (record, row->line, _ ("It lies outside the sections that hold flows."));
  return TRUE;
}

static void
add_peaks (Winfap *self)
{
  FrRecord *record = self->gauge->record;
  gboolean annual = record->kind == FR_RECORD_ANNUAL;
  guint rejected = 0;
  for (guint i = 0; i < self->peaks->len; i++)
    {
      FrPeak peak = g_array_index (self->peaks, FrPeak, i);
      int year = peak.year != FR_NO_YEAR ? peak.year
                                         : fr_water_year_of (record->water_year, peak.time, peak.precision);
      gint64 key = annual ? year : peak.time;
      for (guint r = 0; r < self->rejected->len; r++)
        if (key >= g_array_index (self->rejected, FrPeriod, r).start
            && key < g_array_index (self->rejected, FrPeriod, r).end)
          peak.flags |= FR_PEAK_REJECTED;

      g_autofree char *reason =
          annual && peak.flags ? g_strdup_printf (_ ("The water year %d is rejected by the agency."), year)
                               : NULL;
      if (reason)
        fr_record_set_aside (record, peak.line, reason);
      else
        fr_gauge_add (self->gauge, peak, FR_NO_ZONE);
      rejected += reason != NULL;
    }
  if (rejected)
    fr_warn (record->warnings, "rejected_years",
             ngettext ("%u year that the agency rejects is set aside.",
                       "%u years that the agency rejects are set aside.", rejected),
             rejected);
}

/* A peak dated 1 October with no hour fell before 09:00 if the next one is in the year that then began. */
static void
place_boundary_peaks (const FrRecord *record, GArray *array)
{
  FrPeak *peaks = (FrPeak *) array->data;
  for (guint i = 0; i + 1 < array->len; i++)
    {
      int year = fr_water_year_of (record->water_year, peaks[i].time, peaks[i].precision);
      if (peaks[i].precision == FR_PRECISION_DAY
          && peaks[i].time
                 == fr_water_year_start (record->water_year, year)
                        - (gint64) record->water_year.hour * FR_HOUR
          && fr_water_year_of (record->water_year, peaks[i + 1].time, peaks[i + 1].precision) == year)
        peaks[i].year = year - 1;
    }
}

static gboolean
read_sections (const FrGrid *text, FrRecordKind kind, FrReading *reading, GError **error)
{
  FrGrid grid = *text;
  g_autoptr (GArray) rejected = g_array_new (FALSE, FALSE, sizeof (FrPeriod));
  g_autoptr (GArray) peaks = g_array_new (FALSE, FALSE, sizeof (FrPeak));
  Winfap self = { fr_reading_get_gauge (reading, NULL, error), rejected, peaks };
  if (!self.gauge || !fr_grid_check (text, reading, error))
    return FALSE;
  if (grid.delimiter != FR_SPLIT_SHEET)
    fr_grid_find_delimiter (&grid, reading);

  FrRecord *record = self.gauge->record;
  record->kind = kind;
  record->water_year = (FrWaterYear){ .month = 10, .hour = 9, .named_by_start = TRUE };
  self.gauge->kind_known = self.gauge->years_known = self.gauge->trusted = TRUE;
  fr_set_text (&record->unit, "m3/s");

  g_autofree char *section = g_strdup ("[end]");
  g_auto (FrRow) row = fr_row_start (&grid, NULL);
  guint stations = 0;
  while (fr_row_next (&row))
    if (*fr_row_text (&row, 0) == '[')
      {
        g_autofree char *name = fr_row_join (&row);
        g_free (section);
        section = g_ascii_strdown (name, -1);
        if (g_str_equal (section, "[station number]") && stations++)
          return fr_reading_fail (reading, row.line, error,
                                  _ ("A second station starts here. Keep each in a file of its own."));
      }
    else if (!read_row (&self, section, &row))
      return fr_reading_fail (reading, row.line, error, _ ("The period cannot be read."));
    else if (rejected->len > MOST_PERIODS)
      return fr_reading_fail (reading, row.line, error,
                              _ ("More than %u periods are rejected, which is the limit."), MOST_PERIODS);
  if (g_str_has_suffix (section, " values]"))
    fr_warn (record->warnings, "cut_short",
             _ ("The file does not end with [END], so it may have been cut short."));

  if (kind == FR_RECORD_ANNUAL)
    place_boundary_peaks (record, peaks);
  add_peaks (&self);
  return TRUE;
}

static gboolean
read_am (const FrGrid *text, FrReading *reading, GError **error)
{
  return read_sections (text, FR_RECORD_ANNUAL, reading, error);
}

static gboolean
read_pt (const FrGrid *text, FrReading *reading, GError **error)
{
  return read_sections (text, FR_RECORD_PEAKS, reading, error);
}

const FrFormat fr_format_nrfa_am = { "nrfa-am", N_ ("NRFA annual maxima"), .recognise = recognise_am,
                                     .read = read_am };
const FrFormat fr_format_nrfa_pt = { "nrfa-pt", N_ ("NRFA peaks over a threshold"), .recognise = recognise_pt,
                                     .read = read_pt };
