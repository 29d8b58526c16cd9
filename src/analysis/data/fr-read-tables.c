/* The record's rows as tables. */
#include "fr-read.h"

#include <gsl/gsl_sort.h>

#define MOST_REASONS 15

static const FrColumn peak_columns[] = {
  { "year", N_ ("Year"), FR_QUANTITY_INTEGER },
  { "time", N_ ("Date"), FR_QUANTITY_TEXT },
  { "flow", N_ ("Flow"), FR_QUANTITY_OBSERVED },
  { "codes", N_ ("Codes"), FR_QUANTITY_TEXT },
  { "flags", N_ ("Remarks"), FR_QUANTITY_TEXT },
  { "used", NULL, FR_QUANTITY_FLAG },
  { "original", NULL, FR_QUANTITY_OBSERVED },
  { "line", NULL, FR_QUANTITY_INTEGER },
  { NULL },
};

/* People are spared the columns that would be empty. */
static FrTable *
add_peaks (FrResult *result, const char *key, const char *title, const GArray *peaks)
{
  gboolean undated = fr_project_get_record (result->project)->undated, timed = FALSE, coded = FALSE,
           flagged = FALSE, edited = FALSE;
  for (const FrPeak *peak = (const FrPeak *) peaks->data;
       peaks->len && peak < &g_array_index (peaks, FrPeak, peaks->len); peak++)
    {
      timed |= peak->precision > FR_PRECISION_YEAR;
      coded |= *peak->codes != '\0';
      flagged |= peak->flags != 0;
      edited |= (peak->flags & FR_PEAK_EDITED) != 0;
    }

  g_autofree FrColumn *columns = g_memdup2 (peak_columns, sizeof peak_columns);
  columns[0].label = undated ? N_ ("Row") : columns[0].label;
  columns[1].label = timed ? columns[1].label : NULL;
  columns[3].label = coded ? columns[3].label : NULL;
  columns[4].label = flagged ? columns[4].label : NULL;
  columns[6].label = edited ? N_ ("Flow in the source") : NULL;

  FrTable *table = fr_result_add_table (result, key, title, columns);
  table->role = FR_TABLE_DETAIL;
  for (guint i = 0; i < peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (peaks, FrPeak, i);
      g_autofree char *ids = peak->flags ? fr_peak_flags_join (peak->flags, FALSE, ",") : NULL;
      g_autofree char *labels = peak->flags ? fr_peak_flags_join (peak->flags, TRUE, ", ") : NULL;
      char time[FR_TIME_SIZE];
      fr_time_format (time, peak->time, peak->precision);
      g_autofree char *shown = g_strdelimit (g_strndup (time, sizeof "1961-12-04T08:45" - 1), "T", ' ');

      FR_ADD_ROW (table, { peak->year }, FR_NAMED (*time ? time : NULL, shown), { peak->flow },
                  FR_TEXT (*peak->codes ? peak->codes : NULL), FR_NAMED (ids, labels),
                  { !(peak->flags & FR_PEAK_UNUSED) },
                  { peak->flags & FR_PEAK_EDITED ? peak->original : (double) NAN },
                  { peak->line ? peak->line : (double) NAN });
    }
  return table;
}

static FrQuantity
time_quantity (const FrRecord *record)
{
  for (guint i = 0; i < record->times->len; i++)
    if (g_array_index (record->times, gint64, i) % FR_DAY != 0)
      return FR_QUANTITY_TIME;
  return FR_QUANTITY_DATE;
}

static FrTable *
add_flows_by_time (FrResult *result, const char *key, const char *title, const FrRecord *record)
{
  const FrColumn columns[] = { record->elapsed
                                   ? (FrColumn){ "time", N_ ("Time"), FR_QUANTITY_GIVEN, N_ ("hours") }
                                   : (FrColumn){ "time", N_ ("Date"), time_quantity (record) },
                               { "flow", N_ ("Flow"), FR_QUANTITY_OBSERVED },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, key, title, columns);
  table->role = FR_TABLE_DETAIL;
  return table;
}

static void
add_series (const FrRecord *record, FrResult *result)
{
  FrTable *table = add_flows_by_time (result, "values", _ ("Flows"), record);
  for (guint i = 0; i < record->times->len; i++)
    FR_ADD_ROW (table,
                { (double) g_array_index (record->times, gint64, i) / (record->elapsed ? FR_HOUR : 1) },
                { g_array_index (record->flows, double, i) });
}

static void
add_independent_peaks (const FrRecordView *self, FrResult *result)
{
  FrTable *table =
      add_flows_by_time (result, "peaks", _ ("Independent peaks over the threshold"), self->record);
  g_autofree double *times = g_new (double, self->peak_count);
  g_autofree gsize *order = g_new (gsize, self->peak_count);

  for (gsize i = 0; i < self->peak_count; i++)
    times[i] = (double) self->peaks->times[i];
  gsl_sort_index (order, times, 1, self->peak_count);
  for (gsize i = 0; i < self->peak_count; i++)
    FR_ADD_ROW (table, { times[order[i]] }, { self->peaks->flows[order[i]] });
}

/* The record's own rows, with what the user has excluded marked. */
static void
add_rows (const FrRecord *record, FrResult *result)
{
  g_autoptr (GArray) peaks = g_array_copy (record->peaks);
  for (guint i = 0; i < peaks->len; i++)
    {
      FrPeak *peak = &g_array_index (peaks, FrPeak, i);
      if (record->kind == FR_RECORD_PEAKS)
        peak->year =
            fr_water_year_of (fr_project_get_water_year (result->project), peak->time, peak->precision);
      if (fr_project_lists (result->project, "record.exclude", peak->year))
        peak->flags |= FR_PEAK_EXCLUDED;
    }
  add_peaks (result, "values",
             record->kind == FR_RECORD_ANNUAL ? _ ("Annual maxima") : _ ("Peaks over the threshold"), peaks);
}

static void
add_marked (const FrRecordView *self, FrResult *result)
{
  g_autoptr (GArray) marked = g_array_new (FALSE, FALSE, sizeof (FrPeak));
  for (guint i = 0; i < self->years->len; i++)
    if (g_array_index (self->years, FrPeak, i).flags & (FR_PEAK_UNUSED | FR_PEAK_EDITED))
      g_array_append_val (marked, g_array_index (self->years, FrPeak, i));
  add_peaks (result, "marked", _ ("Years left out or edited"), marked)->role = FR_TABLE_MAIN;
}

typedef struct
{
  const char *reason;
  guint rows, first_line;
} Reason;

static void
add_set_aside (const FrRecord *record, FrResult *result)
{
  static const FrColumn line_columns[] = { { "line", N_ ("Line"), FR_QUANTITY_INTEGER },
                                           { "reason", N_ ("Reason"), FR_QUANTITY_TEXT },
                                           { NULL } };
  static const FrColumn reason_columns[] = { { "reason", N_ ("Reason"), FR_QUANTITY_TEXT },
                                             { "rows", N_ ("Rows"), FR_QUANTITY_INTEGER },
                                             { "first_line", N_ ("First line"), FR_QUANTITY_INTEGER },
                                             { NULL } };
  FrTable *summary =
      fr_result_add_table (result, "reasons", _ ("Why rows of the file were set aside"), reason_columns);
  FrTable *lines = fr_result_add_table (result, "set_aside", _ ("Rows set aside"), line_columns);
  Reason reasons[MOST_REASONS + 1] = { [MOST_REASONS] = { _ ("Other reasons") } };

  lines->role = FR_TABLE_DETAIL;
  for (guint i = 0; i < record->set_aside->len; i++)
    {
      const FrSetAside *run = &g_array_index (record->set_aside, FrSetAside, i);
      Reason *reason = reasons;
      while (reason < &reasons[MOST_REASONS] && reason->reason && !g_str_equal (reason->reason, run->reason))
        reason++;
      reason->reason = reason->reason ? reason->reason : run->reason;
      reason->first_line = reason->rows ? reason->first_line : run->line;
      for (guint64 line = run->line; line <= run->last_line; line++, reason->rows++)
        FR_ADD_ROW (lines, { (double) line }, FR_TEXT (run->reason));
    }
  for (gsize i = 0; i < G_N_ELEMENTS (reasons) && reasons[i].rows; i++)
    FR_ADD_ROW (summary, FR_TEXT (reasons[i].reason), { reasons[i].rows }, { reasons[i].first_line });
}

void
fr_record_view_add_tables (const FrRecordView *self, FrResult *result)
{
  if (self->record->kind == FR_RECORD_SERIES)
    add_series (self->record, result);
  else
    add_rows (self->record, result);
  if (self->record->kind != FR_RECORD_ANNUAL)
    add_peaks (result, "maxima", _ ("Annual maxima"), self->years);
  if (self->peaks)
    add_independent_peaks (self, result);
  add_marked (self, result);
  add_set_aside (self->record, result);
}
