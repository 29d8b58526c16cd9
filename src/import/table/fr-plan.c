#include "fr-plan.h"

#include "fr-unit.h"

#include <string.h>

#define MOST_GAUGED_YEARS 300

FrPlan
fr_plan_start (const FrLayout *layout, FrReading *reading)
{
  return (FrPlan){ .layout = layout,
                   .reading = reading,
                   .clock = fr_clock_none (),
                   .flows = g_array_new (FALSE, TRUE, sizeof (FrFlowColumn)),
                   .flow = -1,
                   .station = -1,
                   .name = -1,
                   .unit = -1,
                   .volume = -1,
                   .usual_decimal = FR_DECIMAL_EITHER };
}

void
fr_plan_clear (FrPlan *self)
{
  g_array_unref (self->flows);
}

void
fr_plan_set_unit (FrPlan *self, const char *unit)
{
  const char *chosen = self->reading->options.column;
  if (!chosen || fr_layout_lookup (self->layout, chosen) == self->flow)
    fr_set_text (&self->reading->common->unit, unit);
}

static gboolean
holds_labels (const FrGridColumn *column, guint rows)
{
  return 2 * column->filled > rows && column->dates + column->clocks == 0
         && (column->wholes == column->numbers || column->runs == 1)
         && 2 * fr_grid_column_count_distinct (column) <= MAX (column->filled, 2);
}

/* With no header to say so, a column names stations if the times start again whenever it changes, or if it
 * takes turns through each time. */
static gboolean
parts_the_times (const FrPlan *self, const FrGridColumn *column)
{
  int main = fr_clock_get_main (&self->clock);
  if (column->meaning & ~FR_MEANS_NAME || main < 0)
    return FALSE;

  const FrGridColumn *times = &self->layout->columns[main];
  guint stations = fr_grid_column_count_distinct (column);
  if (stations == 1)
    return !*column->header && column == self->layout->columns && column->wholes > 0
           && self->layout->rows > 2;
  if (column->runs == stations && 2 * times->falls >= stations - 1 && times->falls < stations
      && times->rises > times->falls)
    return TRUE;
  return times->falls == 0 && column->numbers == 0 && column->runs > 0.9 * column->filled
         && ABS ((double) column->filled / (times->rises + 1) - stations) < 0.25 * stations;
}

static gboolean
is_flow_unit (gpointer text, gpointer value G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
  return fr_unit_find (text) != NULL;
}

static void
find_labels (FrPlan *self)
{
  const FrLayout *layout = self->layout;
  const char *chosen = self->reading->options.column;
  int unnamed = -1, flows = chosen ? fr_layout_lookup (layout, chosen) : self->flow;
  guint numeric = 0;
  for (int c = 0; c < (int) layout->width; c++)
    numeric += fr_grid_column_is_numeric (&layout->columns[c]) && !fr_clock_uses (&self->clock, c);

  for (int c = (int) layout->width - 1, fixed = self->station; c >= 0; c--)
    {
      const FrGridColumn *column = &layout->columns[c];
      if (c == flows || fr_clock_uses (&self->clock, c) || !holds_labels (column, layout->rows)
          || (numeric == 1 && fr_grid_column_is_numeric (column) && column->runs > 1))
        continue;
      if (column->meaning == FR_MEANS_STATION && fixed < 0)
        {
          self->name =
              self->station >= 0 && layout->columns[self->station].numbers == 0 ? self->station : self->name;
          self->station = c;
        }
      else if (column->meaning == FR_MEANS_NAME)
        self->name = c;
      else if (column->meaning & FR_MEANS_UNIT && column->numbers == 0)
        self->unit = c;
      else if (parts_the_times (self, column))
        unnamed = c;
    }
  GHashTable *units = self->unit >= 0 ? layout->columns[self->unit].distinct : NULL;
  self->flow_units = units && g_hash_table_find (units, is_flow_unit, NULL);
  if (self->station < 0)
    self->station = self->name >= 0 ? self->name : unnamed;
}

/* The unit that the titles give, if they agree. */
static char *
unit_in_titles (const FrLayout *layout)
{
  g_autofree char *found = NULL;
  for (guint i = 0; i < MIN (layout->preamble->len, 200); i++)
    {
      const FrLine *line = layout->preamble->pdata[i];
      g_autofree char *unit = line->role == FR_LINE_HEADER ? NULL : fr_words_unit (line->cells[0]);
      if (!unit && line->role != FR_LINE_HEADER)
        unit = fr_words_unit (line->text);
      if (!unit || !(fr_unit_find (unit) || fr_words_meaning (line->text) & (FR_MEANS_FLOW | FR_MEANS_UNIT)))
        continue;
      if (found && !g_str_equal (found, unit))
        return NULL;
      fr_set_text (&found, unit);
    }
  return g_steal_pointer (&found);
}

/* Tables that would give a record, but the wrong one. */
static gboolean
check_shape (const FrPlan *self, GError **error)
{
  const FrLayout *layout = self->layout;
  gboolean timed = fr_clock_get_main (&self->clock) >= 0;
  guint months = 0, years = 0, numeric = 0;
  FrMeaning rising = 0, any = 0;
  for (guint c = 0; c < layout->width; c++)
    {
      const FrGridColumn *column = &layout->columns[c];
      double header = fr_read_number (column->header);
      months += fr_read_month (column->header, strlen (column->header)) > 0;
      years += (header >= 1700 && header <= 2100)
               || (!layout->headed && column->first >= 1700 && column->first <= 2100);
      numeric += fr_grid_column_is_numeric (column);
      rising |= column->falls == 0 ? column->meaning : 0;
      any |= column->meaning;
    }

  if (months >= 6 && any & FR_MEANS_DAY)
    return fr_reading_fail (self->reading, 0, error,
                            _ ("It has days in rows and months in columns. Add a column of years before "
                               "January, or export it with one row for each date."));
  if (self->reading->options.column)
    return TRUE;
  if (numeric >= 5 && (10 * years >= 9 * numeric || (layout->rows == 1 && !timed)))
    return fr_reading_fail (self->reading, 0, error,
                            _ ("Its record runs along a row. Transpose it, so that each year has a row."));
  if (!timed && rising & FR_MEANS_LEVEL && rising & FR_MEANS_STORAGE)
    return fr_reading_fail (self->reading, 0, error,
                            _ ("It is the table of a reservoir, not a record of flows."));
  return TRUE;
}

static gboolean
may_hold_times (const FrPlan *self, int index)
{
  const FrGridColumn *column = &self->layout->columns[index];
  if (index == self->reading->preview->columns.chosen)
    return FALSE;
  return column->meaning & (FR_MEANS_YEAR | FR_MEANS_DATE)
         || (!(column->meaning & ~FR_MEANS_WHEN) && 2 * column->unread > self->layout->rows
             && 2 * column->runs > self->layout->rows);
}

/* With no times each row is a year's peak, which is no safe guess for more rows than any gauge has years. */
static gboolean
check_undated (const FrPlan *self, GError **error)
{
  if (fr_clock_get_main (&self->clock) >= 0 || self->reading->options.time_column)
    return TRUE;
  guint stations =
      self->station < 0 ? 1 : fr_grid_column_count_distinct (&self->layout->columns[self->station]);
  for (int c = 0; c < (int) self->layout->width; c++)
    {
      if (!may_hold_times (self, c))
        continue;
      g_autofree char *name = fr_layout_name (self->layout, c);
      if (self->layout->rows / MAX (stations, 1) > MOST_GAUGED_YEARS)
        return fr_reading_ask (self->reading, FR_ASK_TIME_COLUMN, error,
                               _ ("The column “%s” cannot be read as years or dates. Write dates as "
                                  "1961-12-04, or take each row as one year's peak with --time-column none."),
                               name);
      fr_warn (
          self->reading->common->warnings, "times_unread",
          _ ("The column “%s” cannot be read as years or dates, so each row is taken as one year's peak."),
          name);
    }
  return TRUE;
}

gboolean
fr_plan_complete (FrPlan *self, GError **error)
{
  FrReading *reading = self->reading;
  FrPreview *preview = reading->preview;
  preview->offered |= FR_ASK_COLUMN | FR_ASK_TIME_COLUMN | FR_ASK_DECIMAL;

  if ((fr_clock_get_main (&self->clock) < 0 || reading->options.time_column)
      && !fr_clock_find (&self->clock, self->layout, reading, error))
    return FALSE;
  preview->time_column = fr_clock_get_main (&self->clock);
  find_labels (self);
  if (!check_shape (self, error) || !fr_plan_choose_flows (self, error)
      || !fr_clock_settle (&self->clock, self->layout, reading, error))
    return FALSE;

  for (guint i = 0; i < self->flows->len; i++)
    {
      FrFlowColumn *flow = &g_array_index (self->flows, FrFlowColumn, i);
      if (flow->column >= 0
          && !fr_choose_decimal (self->layout, flow->column, self->usual_decimal, reading, &flow->decimal,
                                 error))
        return FALSE;
    }

  if (!check_undated (self, error))
    return FALSE;
  if (!reading->common->unit && !(self->agency && reading->options.column && self->station >= 0))
    reading->common->unit = unit_in_titles (self->layout);
  return TRUE;
}
