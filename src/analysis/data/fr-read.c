/* The record as it was read: what it holds, and what was set aside. */
#include "fr-read.h"

#include "fr-analysis.h"
#include "fr-text.h"
#include "fr-thresholds.h"

#define PEAKS_A_YEAR 3

static void
free_reading (gpointer data)
{
  FrRecordView *self = data;
  g_array_unref (self->years);
  fr_sample_free (self->sample);
  fr_peaks_free (self->peaks);
  g_free (self);
}

static void
find_peaks (FrRecordView *self, const FrProject *project)
{
  self->peaks = fr_thresholds_find_peaks (project);
  self->threshold = fr_project_get_number (project, "record.peak-threshold");
  for (int rate = PEAKS_A_YEAR; rate > 0 && isnan (self->threshold); rate--)
    self->threshold = fr_peaks_threshold_for_rate (self->peaks, rate);
  self->peak_count = isnan (self->threshold) ? 0 : fr_peaks_count_over (self->peaks, self->threshold);
}

typedef struct
{
  guint count, zeros, set_aside, used_years;
  double max, mean, first_year, last_year;
} Totals;

static Totals
add_up (const FrRecordView *self)
{
  const FrRecord *record = self->record;
  gboolean series = record->kind == FR_RECORD_SERIES;
  Totals totals = { series ? record->flows->len : record->peaks->len, .max = NAN, .first_year = NAN,
                    .last_year = NAN };

  for (guint i = 0; i < totals.count; i++)
    {
      double flow =
          series ? g_array_index (record->flows, double, i) : g_array_index (record->peaks, FrPeak, i).flow;
      totals.max = fmax (totals.max, flow);
      totals.mean += flow;
      totals.zeros += flow == 0;
    }
  totals.mean = totals.count ? totals.mean / totals.count : (double) NAN;
  for (guint i = 0; i < record->set_aside->len; i++)
    totals.set_aside += 1 + g_array_index (record->set_aside, FrSetAside, i).last_line
                        - g_array_index (record->set_aside, FrSetAside, i).line;
  for (guint i = 0; i < self->years->len; i++)
    totals.used_years += !(g_array_index (self->years, FrPeak, i).flags & FR_PEAK_UNUSED);
  if (self->years->len > 0 && !record->undated)
    {
      totals.first_year = g_array_index (self->years, FrPeak, 0).year;
      totals.last_year = g_array_index (self->years, FrPeak, self->years->len - 1).year;
    }
  return totals;
}

static void
add_count (FrResult *result, const char *key, const char *label, guint count)
{
  fr_result_add_number (result, key, count ? label : NULL, FR_QUANTITY_INTEGER, count);
}

static void
add_flag_counts (const FrRecord *record, FrResult *result)
{
  static const struct
  {
    FrPeakFlags flag;
    const char *key, *label;
  } counts[] = {
    { FR_PEAK_HISTORIC, "historic_count", N_ ("Historic peaks") },
    { FR_PEAK_DAM_FAILURE, "dam_failure_count", N_ ("Peaks from dam failures") },
    { FR_PEAK_LESS_THAN, "less_than_count", N_ ("Peaks known only as less than a value") },
    { FR_PEAK_GREATER_THAN, "greater_than_count", N_ ("Peaks known only as greater than a value") },
    { FR_PEAK_REGULATED, "regulated_count", N_ ("Regulated peaks") },
    { FR_PEAK_REJECTED, "rejected_count", N_ ("Peaks rejected by the agency") },
    { FR_PEAK_EDITED, "edited_count", N_ ("Edited rows") },
  };
  for (gsize c = 0; c < G_N_ELEMENTS (counts); c++)
    {
      guint count = 0;
      for (guint i = 0; i < record->peaks->len; i++)
        count += (g_array_index (record->peaks, FrPeak, i).flags & counts[c].flag) != 0;
      add_count (result, counts[c].key, counts[c].label, count);
    }
}

static void
add_values (const FrRecordView *self, const Totals *totals, FrResult *result)
{
  const char *const kinds[] = { _ ("Annual maxima"), _ ("Continuous series"), _ ("Peaks over a threshold") };
  const FrRecord *record = self->record;

  fr_result_add_text (result, "name", N_ ("Name"), record->name, NULL);
  fr_result_add_text (result, "station", N_ ("Station"), record->station, NULL);
  fr_result_add_text (result, "source", N_ ("Source"), record->source, NULL);
  fr_result_add_text (result, "format", NULL, record->format, NULL);
  fr_result_add_text (result, "checksum", NULL, record->checksum, NULL);
  fr_result_add_text (result, "kind", N_ ("Kind of record"), fr_record_kinds[record->kind],
                      kinds[record->kind]);
  fr_result_add_number (result, "count", N_ ("Flows"), FR_QUANTITY_GIVEN, totals->count);
  fr_result_add_number (result, "first_year", NULL, FR_QUANTITY_INTEGER, totals->first_year);
  fr_result_add_number (result, "last_year", NULL, FR_QUANTITY_INTEGER, totals->last_year);
  fr_result_add_number (result, "usable_years", N_ ("Usable years"), FR_QUANTITY_INTEGER, totals->used_years);
  fr_result_add_number (result, "max", N_ ("Largest"), FR_QUANTITY_OBSERVED, totals->max);
  fr_result_add_number (result, "mean", N_ ("Mean"), FR_QUANTITY_FLOW, totals->mean);
  fr_result_add_number (result, "peak_threshold", N_ ("Threshold of the peaks"), FR_QUANTITY_OBSERVED,
                        self->threshold);
  add_count (result, "zero_count", N_ ("Zero flows"), totals->zeros);
  add_count (result, "set_aside_count", N_ ("Rows set aside"), totals->set_aside);
  add_flag_counts (record, result);
}

static void
set_finding (const FrRecordView *self, const Totals *totals, FrResult *result)
{
  const char *count = FR_NUMBER (totals->count), *largest = FR_OBSERVED (result, totals->max);
  int first = isnan (totals->first_year) ? 0 : (int) totals->first_year;
  int last = isnan (totals->last_year) ? 0 : (int) totals->last_year;

  if (totals->count == 0)
    fr_result_set_finding (result, _ ("The record has no flows."));
  else if (isnan (totals->first_year))
    fr_result_set_finding (result,
                           ngettext ("The record has %s flow without a date, which is %s.",
                                     "The record has %s flows without dates, of which the largest is %s.",
                                     totals->count),
                           count, largest);
  else if (totals->count == 1)
    fr_result_set_finding (result, _ ("The record has only one flow, %s in %d."), largest, first);
  else if (self->record->kind == FR_RECORD_ANNUAL)
    fr_result_set_finding (result,
                           _ ("The record has %s annual maxima from %d to %d, of which the largest is %s."),
                           count, first, last, largest);
  else
    fr_result_set_finding (
        result,
        ngettext (
            "The record has %s flows from %d to %d, which give %u usable annual maximum. The largest is %s.",
            "The record has %s flows from %d to %d, which give %u usable annual maxima. The largest is %s.",
            totals->used_years),
        count, first, last, totals->used_years, largest);
}

static void
tell_of_history (const FrSample *sample, GString *text)
{
  guint floods = 0, below = 0;
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      floods += flood->historic && flood->low > 0;
      below += flood->historic && flood->low == 0 ? flood->years : 0;
    }
  if (floods)
    fr_text_append (
        text,
        ngettext ("Outside the gauged record, %u historical flood is known ({figure:chronology}).",
                  "Outside the gauged record, %u historical floods are known ({figure:chronology}).", floods),
        floods);
  if (below)
    fr_text_append (text,
                    ngettext ("In %u further year the flood is known to have stayed below a threshold.",
                              "In %u further years the flood is known to have stayed below a threshold.",
                              below),
                    below);
  if (sample->gauges->len)
    fr_text_append (text,
                    ngettext ("The peaks of %u other gauge are scaled to the site by catchment area.",
                              "The peaks of %u other gauges are scaled to the site by catchment area.",
                              sample->gauges->len),
                    sample->gauges->len);
}

static void
write_prose (const FrRecordView *self, const Totals *totals, FrResult *result)
{
  const FrRecord *record = self->record;
  g_autoptr (GString) text = g_string_new (NULL);
  guint unused = self->years->len - totals->used_years;

  if (record->source)
    fr_text_append (text, _ ("The flows ({figure:record}) were read from “%s”."), record->source);
  if (record->credit)
    fr_text_append (text, _ ("Source: %s"), record->credit);
  if (record->kind != FR_RECORD_ANNUAL && !record->elapsed)
    {
      FrWaterYear water_year = fr_project_get_water_year (result->project);
      FrChoice month =
          fr_field_get_choice (fr_setting_find ("record.year-start")->fields, (guint) water_year.month - 1);
      fr_result_add_text (result, "year_start", N_ ("Water year starts in"), month.id, _ (month.label));
      fr_text_append (text, _ ("Annual maxima are taken from water years that start in %s."),
                      _ (month.label));
    }
  if (totals->set_aside)
    fr_text_append (text,
                    ngettext ("%s row of the file was set aside ({table:reasons}).",
                              "%s rows of the file were set aside ({table:reasons}).", totals->set_aside),
                    FR_NUMBER (totals->set_aside));
  if (unused)
    fr_text_append (text,
                    ngettext ("%u year is left out of the analyses ({table:marked}).",
                              "%u years are left out of the analyses ({table:marked}).", unused),
                    unused);
  if (!totals->set_aside && !unused)
    fr_text_append (text, _ ("No row was set aside, and no year is left out."));
  if (self->sample)
    tell_of_history (self->sample, text);
  fr_result_add_paragraph (result, "%s", text->str);
}

static gboolean
run (FrResult *result, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrProject *project = result->project;
  const FrRecord *record = fr_project_get_record (project);
  FrRecordView *self = g_new (FrRecordView, 1);
  g_autoptr (GError) cause = NULL;

  *self = (FrRecordView){ record,
                          .threshold = record->kind == FR_RECORD_PEAKS ? record->threshold : (double) NAN };
  self->years = record->elapsed ? g_array_new (FALSE, FALSE, sizeof (FrPeak))
                                : fr_evidence_list_years (project, result->warnings);
  fr_result_set_state (result, self, free_reading);

  /* The record must still show, so that the user can mend the settings beside it. */
  self->sample = fr_evidence_gather (project, self->years, result->warnings, &cause);
  if (cause)
    fr_warn (result->warnings, "history_unusable", "%s", cause->message);
  if (record->kind == FR_RECORD_SERIES && !record->elapsed)
    find_peaks (self, project);

  Totals totals = add_up (self);
  add_values (self, &totals, result);
  fr_record_view_add_tables (self, result);
  set_finding (self, &totals, result);
  write_prose (self, &totals, result);

  fr_result_add_figure (result, &fr_figure_record);
  if (self->sample && fr_sample_has_evidence (self->sample) && self->sample->observations->len > 0)
    fr_result_add_figure (result, &fr_figure_chronology);
  if (fr_record_view_has_seasons (self))
    fr_result_add_figure (result, &fr_figure_seasonality);
  return TRUE;
}

const FrAnalysis fr_analysis_read = {
  .id = "read",
  .title = N_ ("Data"),
  .summary = N_ ("The record as it was read, and the rows that were set aside"),
  .scopes = (const FrScope *const[]){ &fr_scope_record, &fr_scope_history, NULL },
  .figures = (const FrFigureSource *const[]){ &fr_figure_record, &fr_figure_chronology,
                                              &fr_figure_seasonality, NULL },
  .run = run,
};
