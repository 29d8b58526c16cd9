/* Which years of the record are used, and what else is known about the river. */
#include "fr-project.h"

#include <math.h>

static const FrChoice months[] = {
  { "1", N_ ("January") },
  { "2", N_ ("February") },
  { "3", N_ ("March") },
  { "4", N_ ("April") },
  { "5", N_ ("May") },
  { "6", N_ ("June") },
  { "7", N_ ("July") },
  { "8", N_ ("August") },
  { "9", N_ ("September") },
  { "10", N_ ("October") },
  { "11", N_ ("November") },
  { "12", N_ ("December") },
  { NULL },
};

static gboolean
is_series (const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  return record && record->kind == FR_RECORD_SERIES;
}

static const FrSetting record_settings[] = {
  { "output-unit", N_ ("Show flows in"), N_ ("The unit of all results. Automatic keeps the record's own."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "UNIT", .get_choice = fr_choose_flow_unit } } },
  { "year-start", N_ ("Water year starts in"),
    N_ ("The month that starts the year from which each annual maximum is taken. Choose a dry one, so that "
        "no flood season is split. Automatic follows the source, or October."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "MONTH", .choices = months } },
    .applies = fr_project_is_continuous },
  { "keep-incomplete", N_ ("Keep incomplete years"),
    /* xgettext:no-c-format */
    N_ ("Use years that are less than 90% complete, although their largest flood may be missing."), "no",
    .fields = { FR_FLAG_FIELD }, .applies = fr_project_is_continuous },
  { "separation", N_ ("Days between peaks"),
    /* xgettext:no-c-format */
    N_ ("Two peaks are separate floods if they are so many days apart, and the flow between them falls below "
        "75% of the smaller. Raise it for a large, slow river. 0 takes every day over the threshold, as Qi "
        "et al. "
        "(2016) do, and in the Robustness pane needs their way of fitting peaks."),
    "7", .fields = { { FR_FIELD_NUMBER, "DAYS", NULL, 0, 365, .unit = N_ ("days") } },
    .applies = fr_project_is_continuous },
  { "peak-threshold", N_ ("Mark peaks over"),
    N_ ("The threshold of the independent peaks that are listed and marked on the record. Automatic gives "
        "three "
        "peaks a year. The Robustness pane has thresholds of its own."),
    .empty = "auto", .fields = { FR_FLOW_FIELD ("FLOW", NULL) }, .applies = is_series },
  { "keep", N_ ("Incomplete years kept"),
    /* xgettext:no-c-format */
    N_ ("Years to use although they are less than 90% complete."), .empty = "none", .shape = FR_SHAPE_LIST,
    .place = FR_ELSEWHERE, .fields = { FR_YEAR_FIELD ("YEAR", NULL) } },
  { "exclude", N_ ("Excluded years"),
    N_ ("Years to leave out of every analysis. They stay in the record, and the report lists them."),
    .empty = "none", .shape = FR_SHAPE_LIST, .place = FR_ELSEWHERE,
    .fields = { FR_YEAR_FIELD ("YEAR", NULL) } },
  { NULL },
};

const FrScope fr_scope_record = { "record", N_ ("Record"), record_settings };

static gboolean
check_historic (const FrValue *value, GError **error)
{
  g_autoptr (GHashTable) years = g_hash_table_new (NULL, NULL);
  for (guint row = 0; row < value->rows; row++)
    {
      int year = (int) fr_value_number (value, row, 0);
      if (fr_value_number (value, row, 2) < fr_value_number (value, row, 1))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The upper limit for %d is below its lower limit."),
                        year);
      if (!g_hash_table_add (years, GINT_TO_POINTER (year)))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The year %d is given twice."), year);
    }
  return TRUE;
}

static gboolean
check_perception (const FrValue *value, GError **error)
{
  for (guint row = 0; row < value->rows; row++)
    {
      int first = (int) fr_value_number (value, row, 0), last = (int) fr_value_number (value, row, 1);
      if (last < first)
        return fr_fail (error, FR_ERROR_SETTING, _ ("The period from %d to %d ends before it starts."), first,
                        last);
      if (fr_value_number (value, row, 3) < fr_value_number (value, row, 2))
        return fr_fail (error, FR_ERROR_SETTING,
                        _ ("The upper threshold from %d to %d is below the lower one."), first, last);
    }
  return TRUE;
}

#define AREA_FIELD                                                                                           \
  {                                                                                                          \
    FR_FIELD_NUMBER, "AREA", N_ ("Catchment area"), 0, 1e15, .above_min = TRUE                               \
  }
#define HIGH_FIELD(label)                                                                                    \
  {                                                                                                          \
    FR_FIELD_NUMBER, "HIGH", label, 0, HUGE_VAL, .flow_power = 1, .optional = TRUE                           \
  }

static gboolean
scales_by_area (const FrProject *project)
{
  return fr_project_get (project, "history.gauge")->rows
         || fr_project_get (project, "history.gauge-area")->rows
         || fr_project_get (project, "history.area")->rows;
}

static const FrSetting history_settings[] = {
  { "historic", N_ ("Historical floods"),
    N_ ("Floods known from marks, archives or deposits: a year and its flow, or the limits between which the "
        "flow lay. The upper limit may be inf. It replaces a gauged flow of the same year."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .max_rows = 5000,
    .fields = { FR_YEAR_FIELD ("YEAR", N_ ("Year")), FR_FLOW_FIELD ("LOW", N_ ("Flow, or lower limit")),
                HIGH_FIELD (N_ ("Upper limit")) },
    .check = check_historic },
  { "perception", N_ ("Perception periods"),
    N_ ("Periods in which every flood above a threshold would have been recorded, so that years with no "
        "flood on record stayed below it. Where periods overlap, the later row holds."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .max_rows = 1000,
    .fields = { FR_YEAR_FIELD ("FIRST", N_ ("First year")),
                FR_YEAR_FIELD ("LAST", N_ ("Last year")),
                { FR_FIELD_NUMBER, "LOW", N_ ("Threshold"), 0, HUGE_VAL, .flow_power = 1 },
                HIGH_FIELD (N_ ("Largest measurable")) },
    .check = check_perception },
  { "gauge", N_ ("Other gauges"),
    N_ ("Records from other gauges on the river, each with its catchment area. Their annual peaks are scaled "
        "to the site, and taken as independent of the site's own."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .max_rows = 50,
    .fields = { { FR_FIELD_RECORD, "FILE", N_ ("Record") }, AREA_FIELD } },
  { "area", N_ ("Catchment area at the site"),
    N_ ("Needed to scale flows from gauges elsewhere. Any unit will do, if all areas share it."),
    .empty = "none", .fields = { AREA_FIELD }, .applies = scales_by_area },
  { "gauge-area", N_ ("Catchment area at the main gauge"),
    N_ ("Set it if the main record was not measured at the site. Its flows and history are then scaled too."),
    .empty = "auto", .place = FR_RARE, .fields = { AREA_FIELD } },
  { "exponent", N_ ("Exponent of the area"),
    N_ ("Floods grow as the catchment area to this power, which is uncertain. The default is that of "
        "Michailidi and Bacchi (2017) for the northern Apennines: use your region's."),
    "0.772:0.072", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "MEAN", N_ ("Mean"), 0, 2 },
                { FR_FIELD_NUMBER, "SD", N_ ("Standard deviation"), 0, 1 } } },
  { NULL },
};

const FrScope fr_scope_history = { "history", N_ ("History and other gauges"), history_settings };
