/* The pass that reads each row into its station, or says why not. */
#include "fr-number.h"
#include "fr-plan.h"
#include "fr-unit.h"

#include <math.h>
#include <string.h>

#define ROWS_PER_CHECK 65536

typedef struct
{
  FrPlan *plan;
  FrRow *row;
  FrGaugeDraft *gauge; /* of the row before */
  GString *station;
  guint named_width; /* the columns that the header names */
  guint last_numeric;
  FrTally unreadable, short_rows;
  gboolean under_summary; /* the row before holds only a word such as "Mean" */
  const char *missing;    /* the reason, translated once */
} Pass;

static void
prepare_gauge (const Pass *pass, FrGaugeDraft *gauge, int column)
{
  const FrPlan *plan = pass->plan;
  FrRecord *record = gauge->record;
  gboolean elapsed = plan->clock.columns[FR_CLOCK_ELAPSED] >= 0;

  record->water_year = plan->reading->common->water_year;
  record->undated = fr_clock_get_main (&plan->clock) < 0;
  record->elapsed = elapsed;
  record->kind = !record->undated && (elapsed || plan->series) ? FR_RECORD_SERIES : FR_RECORD_ANNUAL;
  gauge->kind_known = elapsed || record->undated || plan->annual || plan->series;
  gauge->years_known = plan->annual;
  gauge->trusted = plan->agency;
  if (column >= 0 && !(plan->agency && plan->reading->common->unit))
    record->unit = fr_words_unit (plan->layout->columns[column].header);
  if (plan->name >= 0)
    fr_set_text (&record->name, fr_row_text (pass->row, plan->name));
}

static FrGaugeDraft *
find_gauge (Pass *pass, const FrFlowColumn *flow, GError **error)
{
  const char *station = fr_row_text (pass->row, pass->plan->station);
  if (flow->gauge || (pass->gauge && g_str_equal (station, pass->station->str)))
    return flow->gauge ? flow->gauge : pass->gauge;

  guint before = pass->plan->reading->gauges->len;
  g_string_assign (pass->station, station);
  pass->gauge = fr_reading_get_gauge (pass->plan->reading, station, error);
  if (pass->gauge && pass->plan->reading->gauges->len > before)
    prepare_gauge (pass, pass->gauge, flow->column);
  return pass->gauge;
}

/* "m" marks a missing flow, but as a unit it is the metre. */
static gboolean
is_no_unit (const char *text)
{
  return fr_is_missing (text) && !g_str_equal (text, "m");
}

/* FALSE if the row's unit is not that of the rows before it. */
static gboolean
agrees_in_unit (FrRecord *record, const char *text)
{
  if (is_no_unit (text) || g_strcmp0 (text, record->unit) == 0)
    return TRUE;
  if (!record->unit)
    fr_set_text (&record->unit, fr_unit_id (text));
  return g_strcmp0 (record->unit, fr_unit_id (text)) == 0;
}

static void
note_volume (Pass *pass, FrGaugeDraft *gauge, FrDecimal decimal)
{
  FrNumeral numeral;
  const FrGridColumn *column = &pass->plan->layout->columns[pass->plan->volume];
  if (gauge->lines || !fr_numeral_scan (fr_row_cell (pass->row, pass->plan->volume), &numeral))
    return;
  if (column->only[FR_DECIMAL_POINT].count != column->only[FR_DECIMAL_COMMA].count)
    decimal = column->only[FR_DECIMAL_COMMA].count > column->only[FR_DECIMAL_POINT].count ? FR_DECIMAL_COMMA
                                                                                          : FR_DECIMAL_POINT;
  double volume = fr_numeral_get (&numeral, decimal);
  if (volume >= 0 && volume < FR_LARGEST_FLOW)
    fr_gauge_add_volume (gauge, pass->row->line, volume);
}

static void
read_flow (Pass *pass, const FrFlowColumn *flow, FrGaugeDraft *gauge, FrPeak peak, int zone)
{
  const FrPlan *plan = pass->plan;
  const FrGridCell *cell = fr_row_cell (pass->row, plan->pick ? plan->pick (plan, pass->row) : flow->column);
  const char *unit = fr_row_text (pass->row, plan->unit);
  FrRecord *record = gauge->record;
  FrNumeral numeral;

  peak.flow = fr_numeral_scan (cell, &numeral) ? fr_numeral_get (&numeral, flow->decimal) : (double) NAN;
  if (flow->column < 0)
    fr_record_set_aside (record, peak.line, _ ("Its header names no column of discharge."));
  else if (isnan (peak.flow) && fr_is_missing (cell->text))
    fr_gauge_skip (gauge, peak.line, pass->missing);
  else if (isnan (peak.flow))
    {
      g_autofree char *reason =
          g_strdup_printf (_ ("The flow is given as “%.40s”, which is not a number."), cell->text);
      if (strpbrk (cell->text, "0123456789"))
        {
          fr_record_set_aside (record, peak.line, reason);
          fr_tally (&pass->unreadable, peak.line, "");
        }
      else
        fr_gauge_skip (gauge, peak.line, reason);
    }
  else if (plan->flow_units && g_strcmp0 (unit, record->unit) != 0 && !is_no_unit (unit)
           && !fr_unit_find (unit))
    fr_record_set_aside (record, peak.line, _ ("It is not a discharge."));
  else if (!agrees_in_unit (record, plan->unit >= 0                                            ? unit
                                    : strlen (numeral.mark) > 2 && fr_unit_find (numeral.mark) ? numeral.mark
                                                                                               : ""))
    {
      fr_record_set_aside (record, peak.line, _ ("Its unit is not that of the rows before it."));
      fr_tally (&pass->unreadable, peak.line, "");
    }
  else
    {
      if (!gauge->lines)
        {
          const char *codes = flow->codes >= 0            ? fr_row_text (pass->row, flow->codes)
                              : strlen (numeral.mark) < 3 ? numeral.mark
                                                          : "";
          fr_peak_set_codes (&peak, fr_is_missing (codes) && *codes != '*' ? "" : codes);
          peak.flags = numeral.bound;
        }
      if (plan->mark)
        plan->mark (plan, pass->row, &peak);
      if (plan->volume >= 0 && plan->volume != flow->column)
        note_volume (pass, gauge, flow->decimal);
      fr_gauge_add (gauge, peak, zone);
    }
}

static gboolean
is_summary_word (const char *text)
{
  return !g_ascii_isdigit (*text) && fr_words_meaning (text) & FR_MEANS_SUMMARY;
}

/* Why a row with no time of its own is not one of flows, or NULL. */
static const char *
screen_undated (const Pass *pass, int column)
{
  const FrLayout *layout = pass->plan->layout;
  const char *first = fr_row_text (pass->row, 0);
  if (layout->anchor != column && layout->columns[layout->anchor].filled > 0.9 * layout->rows
      && pass->plan->flows->len == 1 && !fr_is_value (fr_row_cell (pass->row, layout->anchor))
      && !fr_is_missing (first))
    return N_ ("It is not a row of the table.");
  if (pass->under_summary || (column != 0 && is_summary_word (first)))
    return N_ ("It is a summary of the other rows.");
  return NULL;
}

static gboolean
has_value (const FrRow *row, int column)
{
  return fr_is_value (fr_row_cell (row, column));
}

static gboolean
read_row (Pass *pass, GError **error)
{
  FrPlan *plan = pass->plan;
  const FrRow *row = pass->row;
  gboolean timed = fr_clock_get_main (&plan->clock) >= 0;
  FrPeak shared = { .line = row->line };
  int shared_zone = FR_NO_ZONE;
  const char *shared_fault = timed ? fr_clock_read (&plan->clock, row, &shared, &shared_zone) : NULL;

  for (guint i = 0; i < plan->flows->len; i++)
    {
      const FrFlowColumn *flow = &g_array_index (plan->flows, FrFlowColumn, i);
      FrPeak peak = shared;
      int zone = shared_zone;
      const char *fault = timed ? shared_fault : screen_undated (pass, flow->column);
      if (flow->years >= 0)
        {
          FrClock own = plan->clock;
          for (int part = 0; part < FR_CLOCK_PARTS; part++)
            own.columns[part] += own.columns[part] < 0 ? 0 : flow->years - fr_clock_get_main (&plan->clock);
          fault = fr_clock_read (&own, row, &peak, &zone);
          if (!*fr_row_text (row, flow->years) && !*fr_row_text (row, flow->column))
            continue;
        }
      if (!fault && plan->station >= 0 && !*fr_row_text (row, plan->station))
        fault = N_ ("It names no station.");
      if (fault)
        {
          gboolean numeric = has_value (row, flow->column);
          gboolean own =
              flow->gauge
              || (plan->station >= 0
                  && g_hash_table_contains (plan->reading->by_station, fr_row_text (row, plan->station)));
          FrGaugeDraft *gauge = own ? find_gauge (pass, flow, error) : NULL;
          fr_record_set_aside (gauge ? gauge->record : plan->reading->common, row->line,
                               numeric || has_value (row, plan->layout->anchor)
                                   ? _ (fault)
                                   : _ ("It is not a row of the table."));
          if (numeric && !pass->under_summary
              && !(fr_words_meaning (fr_row_text (row, 0)) & FR_MEANS_SUMMARY))
            fr_tally (&pass->unreadable, row->line, "");
          continue;
        }

      FrGaugeDraft *gauge = find_gauge (pass, flow, error);
      if (!gauge)
        return FALSE;
      if (!timed)
        peak.year = (int) gauge->record->peaks->len + 1;
      if (plan->screen && (fault = plan->screen (plan, row)))
        fr_record_set_aside (gauge->record, row->line, _ (fault));
      else
        read_flow (pass, flow, gauge, peak, zone);
    }
  pass->under_summary = !timed && row->filled == 1 && is_summary_word (fr_row_text (row, 0))
                        && !strpbrk (fr_row_text (row, 0), "0123456789");
  return TRUE;
}

/* An unquoted "1,234" or "152,4" among commas would be read as its first part. */
static gboolean
check_length (Pass *pass, GError **error)
{
  const FrRow *row = pass->row;
  const FrPlan *plan = pass->plan;
  const FrLayout *layout = plan->layout;
  int flow = g_array_index (plan->flows, FrFlowColumn, 0).column;
  const char *next = fr_row_text (row, flow + 1);

  if (layout->grid.delimiter == FR_SPLIT_BLANKS && !layout->extents && row->count <= pass->last_numeric
      && has_value (row, flow) && has_value (row, layout->anchor))
    fr_tally (&pass->short_rows, row->line, "");
  gboolean shifted = layout->headed && row->total > layout->header_total
                     && layout->least_total <= layout->header_total && strlen (fr_row_text (row, flow)) <= 3
                     && strspn (next, "0123456789") == 3;
  if ((row->count <= pass->named_width && !shifted) || plan->agency || !has_value (row, layout->anchor)
      || !g_ascii_isdigit (*next) || !has_value (row, flow))
    return TRUE;
  if (layout->grid.delimiter == ','
          ? strchr (fr_row_text (row, flow), '.') != NULL
          : layout->grid.delimiter != FR_SPLIT_BLANKS || strspn (next, "0123456789") != 3)
    return TRUE;
  return fr_reading_fail (
      plan->reading, row->line, error,
      _ ("The row has more cells than the table has columns, so “%.20s%c%.20s” may be one number cut in two. "
         "Put such numbers in quotes, or part the columns with semicolons."),
      fr_row_text (row, flow), layout->grid.delimiter, next);
}

/* Under a repeated header the flows may stand in another column. */
static void
follow_header (Pass *pass)
{
  FrPlan *plan = pass->plan;
  FrWarnings *warnings = plan->reading->common->warnings;
  if (plan->station < 0 && !fr_warnings_has (warnings, "tables_joined"))
    fr_warn (warnings, "tables_joined",
             _ ("The header comes again at line %u. The rows under it are taken as more of the same record."),
             pass->row->line);
  for (guint i = 0; i < plan->flows->len; i++)
    {
      FrFlowColumn *flow = &g_array_index (plan->flows, FrFlowColumn, i);
      int column = plan->find_flow ? plan->find_flow (pass->row) : -1;
      const char *header = flow->header;
      if (!plan->find_flow
          && (plan->layout->grid.delimiter == FR_SPLIT_BLANKS
              || g_str_has_prefix (header, fr_row_text (pass->row, flow->column)))
          && *fr_row_text (pass->row, flow->column))
        continue;
      for (int c = 0; c < (int) pass->row->count; c++)
        if (*header && g_str_equal (fr_row_text (pass->row, c), header)
            && (column < 0 || plan->reading->options.column))
          column = c;
      flow->codes = flow->codes >= 0 && column >= 0 ? column + 1 : -1;
      flow->column = column;
      if (column < 0 && !plan->find_flow && !fr_warnings_has (warnings, "second_table"))
        fr_warn (warnings, "second_table", _ ("Another table starts at line %u, and is not read."),
                 pass->row->line);
    }
}

static void
start_pass (Pass *pass)
{
  FrPlan *plan = pass->plan;
  const FrLayout *layout = plan->layout;
  for (guint i = 0; i < layout->preamble->len && !plan->agency; i++)
    {
      const FrLine *line = layout->preamble->pdata[i];
      if (line->role == FR_LINE_TITLE && g_ascii_strncasecmp (line->text, "sep=", 4) != 0)
        fr_record_set_aside (plan->reading->common, line->line, _ ("It is a title above the table."));
    }
  for (guint i = 0; i < plan->flows->len; i++)
    {
      FrFlowColumn *flow = &g_array_index (plan->flows, FrFlowColumn, i);
      flow->header = flow->column < 0 ? "" : layout->columns[flow->column].header;
      if (flow->gauge)
        prepare_gauge (pass, flow->gauge, flow->column);
    }
  for (guint c = 0; c < layout->width; c++)
    {
      const FrGridColumn *column = &layout->columns[c];
      if (layout->headed ? *column->header != '\0' : 10 * column->filled > layout->rows)
        pass->named_width = c + 1;
      if (fr_grid_column_is_numeric (column) && c < pass->named_width)
        pass->last_numeric = c;
    }
  if (plan->reading->options.column)
    pass->named_width = layout->width;
}

static void
finish_pass (const Pass *pass)
{
  FrPlan *plan = pass->plan;
  FrWarnings *warnings = plan->reading->common->warnings;
  if (pass->unreadable.count)
    fr_warn (warnings, "unreadable_rows",
             ngettext ("%u row holds a number but cannot be read (line %u). It is set aside.",
                       "%u rows hold a number but cannot be read, the first at line %u. They are set aside.",
                       pass->unreadable.count),
             pass->unreadable.count, pass->unreadable.line);
  if (pass->short_rows.count)
    fr_warn (warnings, "short_rows",
             _ ("Some rows, such as line %u, have fewer numbers than the others. Their last are taken to be "
                "the missing ones."),
             pass->short_rows.line);
  for (guint i = 0; plan->volume >= 0 && i < plan->reading->gauges->len; i++)
    fr_set_text (&((FrGaugeDraft *) plan->reading->gauges->pdata[i])->volume_header,
                 plan->layout->columns[plan->volume].header);
  if (plan->finish)
    plan->finish (plan);
}

gboolean
fr_plan_read (FrPlan *self, GError **error)
{
  const FrLayout *layout = self->layout;
  FrRecord *common = self->reading->common;
  FrJob *job = self->reading->options.job;
  g_auto (FrRow) row = fr_row_start (&layout->grid, &layout->start);
  g_autoptr (GString) station = g_string_new (NULL);
  Pass pass = { .plan = self, .row = &row, .station = station, .missing = _ ("It has no flow.") };
  gboolean after_header = FALSE;

  start_pass (&pass);
  for (guint count = 1; fr_layout_next (layout, &row); count++)
    {
      g_autofree char *text = after_header ? fr_row_join (&row) : NULL;
      if (row.place.at == layout->end && row.next.at < layout->grid.end)
        fr_warn (common->warnings, "second_table", _ ("Another table starts at line %u, and is not read."),
                 row.line);
      if (row.place.at >= layout->end)
        fr_record_set_aside (common, row.line, _ ("It is not a row of the table."));
      else if (fr_row_is_comment (&row))
        {
          if (!self->agency)
            fr_record_set_aside (common, row.line, _ ("It is a comment."));
        }
      else if (text && fr_is_rule (text))
        after_header = FALSE;
      else if ((after_header = fr_layout_is_header (layout, &row)))
        follow_header (&pass);
      else if (!check_length (&pass, error) || !read_row (&pass, error))
        return FALSE;

      if (count % ROWS_PER_CHECK == 0)
        {
          fr_job_report (job, (double) (row.next.at - layout->grid.start)
                                  / (double) (layout->grid.end - layout->grid.start));
          if (!fr_job_check (job, error))
            return FALSE;
        }
    }
  finish_pass (&pass);
  return TRUE;
}
