#include "fr-editors.h"

#include "fr-bounds.h"
#include "fr-dam-project.h"
#include "fr-record-edit.h"
#include "fr-typed.h"

#include <string.h>

static int
get_year (FrListed listed, guint row)
{
  return (int) fr_table_get_number (listed.table, row, "year");
}

static gboolean
has_flag (FrListed listed, guint row, FrPeakFlags flag)
{
  int column = fr_table_find_column (listed.table, "flags");
  const char *ids = column < 0 ? NULL : fr_table_get (listed.table, row, (guint) column).text;
  return ids && strstr (ids, fr_peak_flag_names[g_bit_nth_lsf (flag, -1)].id);
}

static gboolean
use_year (FrProject *project, FrListed listed, guint row, gboolean on, GError **error)
{
  if (on && has_flag (listed, row, FR_PEAK_REJECTED))
    return fr_fail (error, FR_ERROR_INPUT, _ ("The agency has rejected this flow, so it cannot be used."));
  if (on && has_flag (listed, row, FR_PEAK_DAM_FAILURE))
    return fr_fail (error, FR_ERROR_INPUT, _ ("This flow came from a dam failure, so it cannot be used."));
  return fr_edit_use_year (project, get_year (listed, row), has_flag (listed, row, FR_PEAK_INCOMPLETE), on,
                           error);
}

#define FLOW_FIELD FR_FLOW_FIELD ("FLOW", N_ ("Flow"))

static const FrSetting annual_form = { "row", N_ ("Annual maximum"),
                                       .fields = { FR_YEAR_FIELD ("YEAR", N_ ("Year")), FLOW_FIELD } };
static const FrSetting dated_form = { "row", N_ ("Flow"),
                                      N_ ("Write a date as 1961-12-04 or 1961-12-04 08:45."),
                                      .fields = { { FR_FIELD_TEXT, "DATE", N_ ("Date") }, FLOW_FIELD } };

static const FrSetting *
fill_flow (const FrProject *project, FrListed listed G_GNUC_UNUSED, guint row, GArray *typed)
{
  const FrRecord *record = fr_project_get_record (project);
  gboolean annual = record->kind == FR_RECORD_ANNUAL;

  if (record->elapsed)
    return NULL;
  if (row != FR_NEW_ROW)
    {
      FrPeak peak = fr_edit_get_row (record, row);
      g_autofree char *flow = fr_typed_from_number (peak.flow);
      g_autofree char *when =
          annual ? fr_typed_from_number (peak.year) : fr_typed_from_time (peak.time, peak.precision);
      fr_typed_array_add (typed, when, NULL);
      fr_typed_array_add (typed, flow, NULL);
    }
  else if (annual && record->peaks->len > 0)
    fr_typed_array_add (typed, FR_ASCII (fr_edit_get_row (record, record->peaks->len - 1).year + 1), NULL);
  return annual ? &annual_form : &dated_form;
}

static gboolean
apply_flow (FrProject *project, FrListed listed G_GNUC_UNUSED, guint *row, const FrValue *value,
            GError **error)
{
  FrPeak peak = { .flow = fr_value_number (value, 0, 1) };
  if (value->setting == &annual_form)
    peak.year = (int) fr_value_number (value, 0, 0);
  else if (!fr_typed_to_time (fr_value_get (value, 0, 0)->text, &peak.time, &peak.precision, error))
    return FALSE;
  return fr_edit_set_row (project, row, peak, error);
}

static const FrSetting event_form = {
  "row", N_ ("Ends of the flood"), N_ ("Clear both to have them found automatically."), .empty = "auto",
  .fields = { { FR_FIELD_TEXT, "START", N_ ("Start") }, { FR_FIELD_TEXT, "END", N_ ("End") } }
};

static gint64
get_time (FrListed listed, guint row, const char *column)
{
  return (gint64) fr_table_get_number (listed.table, row, column);
}

static const FrSetting *
fill_event (const FrProject *project G_GNUC_UNUSED, FrListed listed, guint row, GArray *typed)
{
  if (fr_table_find_column (listed.table, "start") < 0
      || isnan (fr_table_get_number (listed.table, row, "start")))
    return NULL;
  g_autofree char *start = fr_typed_from_time (get_time (listed, row, "start"), FR_PRECISION_SECOND);
  g_autofree char *end = fr_typed_from_time (get_time (listed, row, "end"), FR_PRECISION_SECOND);
  fr_typed_array_add (typed, start, NULL);
  fr_typed_array_add (typed, end, NULL);
  return &event_form;
}

static gboolean
apply_event (FrProject *project, FrListed listed, guint *row, const FrValue *value, GError **error)
{
  gint64 start, end;
  if (value->rows == 0)
    {
      fr_project_reset_event (project, get_year (listed, *row));
      return TRUE;
    }
  return fr_typed_to_time (fr_value_get (value, 0, 0)->text, &start, NULL, error)
         && fr_typed_to_time (fr_value_get (value, 0, 1)->text, &end, NULL, error)
         && fr_project_move_event (project, get_year (listed, *row), start, get_time (listed, *row, "time"),
                                   end, error);
}

static gboolean
select_event (FrProject *project, FrListed listed, guint row, GError **error)
{
  return !fr_project_has_series (project) || fr_project_select_event (project, get_year (listed, row), error);
}

static gboolean
switch_member (FrProject *project, FrListed listed, guint row, gboolean on, GError **error)
{
  return fr_bounds_switch_member (project, listed.result, row, on, error);
}

#define YEAR_CHECKS "used", N_ ("Use a year"), N_ ("Leave out a year"), use_year

static const FrEditor editors[] = {
  { &fr_analysis_read, "values", YEAR_CHECKS, fill_flow, apply_flow, fr_edit_delete_rows },
  { &fr_analysis_read, "maxima", YEAR_CHECKS },
  { &fr_analysis_read, "marked", YEAR_CHECKS },
  { &fr_analysis_bounds, "members", "accepted", N_ ("Switch a member on"), N_ ("Switch a member off"),
    switch_member },
  { &fr_analysis_dam, "events", YEAR_CHECKS, fill_event, apply_event, NULL, "event", select_event },
  { NULL },
};

const FrEditor *
fr_editor_find (const FrAnalysis *analysis, const char *table)
{
  const FrEditor *editor = editors;
  while (editor->analysis && !(editor->analysis == analysis && g_str_equal (editor->table, table)))
    editor++;
  return editor;
}
