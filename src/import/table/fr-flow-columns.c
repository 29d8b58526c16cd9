/* Which column holds the flows, or which columns if stations stand side by side. */
#include "fr-plan.h"

#include <string.h>

#define NOT_FLOW (FR_MEANS_LEVEL | FR_MEANS_STORAGE | FR_MEANS_OTHER | FR_MEANS_LEAST)

typedef enum
{
  NEVER,
  OTHER_QUANTITY,
  UNKNOWN,
  FLOW,
  PEAK
} Rank;

static gboolean
mirrors_time (const FrPlan *self, const FrGridColumn *column)
{
  int main = fr_clock_get_main (&self->clock);
  if (main < 0)
    return FALSE;
  const FrGridColumn *times = &self->layout->columns[main];
  if (*times->header || *column->header)
    return g_str_equal (times->header, column->header);
  return column->dates > 0
             ? times->dates > 0
             : times->years > 0 && column->years == column->filled && column->rises > 1 && column->falls == 0
                   && column->greatest - column->least < 2.0 * column->filled;
}

static Rank
rank_of (const FrPlan *self, int index)
{
  const FrGridColumn *column = &self->layout->columns[index];
  /* "Data" is a date only in some languages. */
  FrMeaning meaning = g_ascii_strcasecmp (column->header, "data") == 0 ? 0 : column->meaning;
  gboolean named = meaning & (FR_MEANS_FLOW | FR_MEANS_PEAK);
  if (!fr_grid_column_is_numeric (column) || fr_clock_uses (&self->clock, index) || index == self->station
      || index == self->name || mirrors_time (self, column))
    return NEVER;
  if (meaning & FR_MEANS_FLOW_UNIT && !(meaning & (FR_MEANS_LEAST | FR_MEANS_OTHER)))
    return meaning & FR_MEANS_PEAK ? PEAK : FLOW;
  if (meaning & (FR_MEANS_CODE | FR_MEANS_INDEX | FR_MEANS_ZONE)
      || (meaning & FR_MEANS_WHEN && !(meaning & FR_MEANS_FLOW) && column->wholes == column->numbers
          && (!named || column->years == column->numbers || meaning & FR_MEANS_MONTH)))
    return NEVER;
  if (meaning & NOT_FLOW)
    return OTHER_QUANTITY;
  if (named)
    return fr_words_name_peak_flow (column->header) ? PEAK : FLOW;

  gboolean counts = column->wholes == column->numbers && column->numbers > 2 && column->least <= 1
                    && column->greatest - column->least + 1 == column->numbers
                    && fr_grid_column_count_distinct (column) == column->numbers;
  gboolean stray = !*column->header && (self->layout->headed || 10 * column->filled < self->layout->rows);
  return counts || (column->runs == 1 && column->filled > 2) || stray ? OTHER_QUANTITY : UNKNOWN;
}

static void
add_flow (FrPlan *self, int index)
{
  const FrLayout *layout = self->layout;
  FrFlowColumn flow = { .column = index, .codes = -1, .years = -1 };
  if (index + 1 < (int) layout->width && layout->columns[index + 1].meaning & FR_MEANS_CODE
      && index + 1 != self->station)
    flow.codes = index + 1;
  for (int c = fr_clock_get_main (&self->clock) + 1; c > 0 && c < index; c++)
    if (mirrors_time (self, &layout->columns[c]))
      flow.years = c;
  g_array_append_val (self->flows, flow);
  self->reading->preview->columns.chosen = g_array_index (self->flows, FrFlowColumn, 0).column;
}

/* The columns of the best rank.  One peak beside other flows stands out only where the rows are years. */
static GArray *
find_candidates (const FrPlan *self, Rank *best, gboolean *rivals)
{
  const FrLayout *layout = self->layout;
  g_autofree Rank *ranks = g_new (Rank, layout->width);
  guint counts[PEAK + 1] = { 0 }, levels = 0;
  *best = NEVER;
  for (int c = 0; c < (int) layout->width; c++)
    {
      ranks[c] = rank_of (self, c);
      counts[ranks[c]]++;
      *best = MAX (*best, ranks[c]);
      levels += ranks[c] == OTHER_QUANTITY && layout->columns[c].meaning & FR_MEANS_LEVEL;
    }

  gboolean yearly = self->clock.columns[FR_CLOCK_DAY] < 0 && layout->rows < 400
                        ? TRUE
                        : fr_clock_get_main (&self->clock) == self->clock.columns[FR_CLOCK_YEAR]
                              && self->clock.columns[FR_CLOCK_MONTH] < 0;
  Rank least = *best == PEAK && !yearly ? FLOW : *best;
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (int));
  for (int c = 0; c < (int) layout->width; c++)
    if (ranks[c] >= MAX (least, OTHER_QUANTITY)
        && (*best > OTHER_QUANTITY || !levels || layout->columns[c].meaning & FR_MEANS_LEVEL))
      g_array_append_val (columns, c);
  *rivals = counts[UNKNOWN] + counts[FLOW] + counts[PEAK] + (*best < FLOW ? counts[OTHER_QUANTITY] : 0)
            > columns->len;
  return columns;
}

/* A long record printed in blocks, as in a book: the same headers again, and later years. */
static gboolean
is_wrapped (const FrPlan *self, const GArray *candidates)
{
  const FrGridColumn *columns = self->layout->columns;
  int main = fr_clock_get_main (&self->clock), first = g_array_index (candidates, int, 0);
  for (guint i = 1; i < candidates->len; i++)
    {
      int before = g_array_index (candidates, int, i - 1) - first + main,
          flows = g_array_index (candidates, int, i);
      int years = flows - first + main;
      if (main < 0 || main > first || !mirrors_time (self, &columns[years])
          || !g_str_equal (columns[flows].header, columns[first].header)
          || !(columns[years].least > columns[before].greatest) || columns[years].years == 0)
        return FALSE;
    }
  return TRUE;
}

static gboolean
take_chosen (FrPlan *self, const char *key, const char *flag, GError **error)
{
  FrReading *reading = self->reading;
  int column = fr_layout_lookup (self->layout, key);
  if (column >= 0 && self->layout->columns[column].numbers > 0 && !fr_clock_uses (&self->clock, column))
    {
      add_flow (self, column);
      return TRUE;
    }

  g_autofree char *names = fr_preview_list_describe (&reading->preview->columns);
  reading->preview->open |= FR_ASK_COLUMN;
  if (column >= 0)
    return fr_reading_fail (reading, 0, error, _ ("The column “%s” (%s) holds no flows. Its columns are %s."),
                            key, flag, names);
  return fr_reading_fail (reading, 0, error, _ ("It has no column “%s” (%s). Its columns are %s."), key, flag,
                          names);
}

static gboolean
ask_for_column (FrPlan *self, const GArray *candidates, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < MIN (candidates->len, 9); i++)
    {
      int column = g_array_index (candidates, int, i);
      const char *header = self->layout->columns[column].header;
      g_string_append (names, i ? ", " : "");
      if (i == 8)
        g_string_append (names, "…");
      else if (*header)
        g_string_append_printf (names, "%d “%.60s”", column + 1, header);
      else
        g_string_append_printf (names, "%d", column + 1);
    }
  return fr_reading_ask (self->reading, FR_ASK_COLUMN, error,
                         self->station < 0
                             ? _ ("Several columns could hold the flows: %s. Choose one with --column, or "
                                  "take each as a station with --all-stations.")
                             : _ ("Several columns could hold the flows: %s. Choose one with --column."),
                         names->str);
}

static gboolean
name_by_column (FrPlan *self, GError **error)
{
  for (guint i = 0; i < self->flows->len; i++)
    {
      FrFlowColumn *flow = &g_array_index (self->flows, FrFlowColumn, i);
      g_autofree char *name = fr_layout_name (self->layout, flow->column);
      g_autofree char *numbered = g_strdup_printf ("%s (%d)", name, flow->column + 1);
      flow->gauge = fr_reading_get_gauge (
          self->reading, g_hash_table_contains (self->reading->by_station, name) ? numbered : name, error);
      if (!flow->gauge)
        return FALSE;
    }
  return TRUE;
}

static void
explain_choice (const FrPlan *self, int column, Rank rank, gboolean rivals)
{
  g_autofree char *name = fr_layout_name (self->layout, column);
  FrWarnings *warnings = self->reading->common->warnings;
  if (rank == OTHER_QUANTITY && self->layout->columns[column].meaning & NOT_FLOW)
    fr_warn (warnings, "not_a_flow",
             _ ("No column is headed as a flow, so “%s” is used. Check that it is what you mean."), name);
  else if (rivals && (rank >= FLOW || self->layout->headed))
    for (int c = 0; c < (int) self->layout->width; c++)
      if (c != column && rank_of (self, c) > NEVER
          && (rank >= FLOW || self->layout->columns[c].meaning & NOT_FLOW))
        fr_warn (warnings, "column_assumed",
                 _ ("The flows are taken from “%s”. To use another column, choose it (--column)."), name);
}

gboolean
fr_plan_choose_flows (FrPlan *self, GError **error)
{
  FrReading *reading = self->reading;
  FrImportOptions *options = &reading->options;
  Rank rank;
  gboolean rivals;
  g_autoptr (GArray) candidates = find_candidates (self, &rank, &rivals);
  gboolean side_by_side =
      self->flow < 0 && self->station < 0 && candidates->len > 1 && !is_wrapped (self, candidates);

  for (int c = 0; c < (int) self->layout->width; c++)
    if (self->layout->columns[c].meaning & FR_MEANS_STORAGE && rank_of (self, c) == OTHER_QUANTITY
        && !side_by_side && self->volume < 0)
      self->volume = c;
  if (options->column)
    return take_chosen (self, options->column, "--column", error)
           && (!side_by_side || name_by_column (self, error));
  if (self->lacks_flow)
    {
      FrFlowColumn none = { .column = -1, .codes = -1, .years = -1 };
      g_array_append_val (self->flows, none);
      return TRUE;
    }
  if (self->flow >= 0)
    {
      add_flow (self, self->flow);
      return TRUE;
    }
  if (options->station && self->station < 0
      && (side_by_side || fr_layout_find (self->layout, options->station) >= 0))
    return take_chosen (self, g_steal_pointer (&options->station), "--station", error)
           && name_by_column (self, error);
  if (candidates->len == 0)
    {
      reading->preview->open |= FR_ASK_COLUMN;
      return fr_reading_fail (reading, 0, error, _ ("No column holds numbers that could be flows."));
    }
  const FrGridColumn *first = &self->layout->columns[g_array_index (candidates, int, 0)];
  if (candidates->len == 1 && rank < FLOW && first->years == first->numbers && first->numbers > 4
      && first->falls == 0 && first->greatest - first->least < 1.5 * first->numbers && first->ties == 0)
    {
      reading->preview->open |= FR_ASK_COLUMN;
      return fr_reading_fail (reading, 0, error,
                              _ ("It has a column of years, but none of numbers that could be flows."));
    }
  if (candidates->len > 1 && !(side_by_side ? reading->all_stations : self->station < 0))
    return ask_for_column (self, candidates, error);

  for (guint i = 0; i < candidates->len; i++)
    add_flow (self, g_array_index (candidates, int, i));
  if (candidates->len == 1)
    explain_choice (self, g_array_index (candidates, int, 0), rank, rivals);
  return !side_by_side || name_by_column (self, error);
}
