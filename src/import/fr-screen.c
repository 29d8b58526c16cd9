/* Numbers in a column of flows that are no flows: codes for a missing value, and a total. */
#include "fr-error.h"
#include "fr-gauge.h"
#include "fr-number.h"

#include <math.h>
#include <string.h>

gboolean
fr_is_nines (double value)
{
  static const double codes[] = { 999,   999.9,   999.99,   999.999,   9999,   9999.9,  9999.99,  9999.999,
                                  99999, 99999.9, 99999.99, 99999.999, 999999, 9999999, 99999999, 999999999 };
  for (gsize i = 0; i < G_N_ELEMENTS (codes); i++)
    if (value == codes[i])
      return TRUE;
  return FALSE;
}

static double *
flow_at (const FrGaugeDraft *self, guint index)
{
  return self->lines ? &g_array_index (self->record->flows, double, index)
                     : &g_array_index (self->record->peaks, FrPeak, index).flow;
}

/* 9999 and its like are codes if they tower over every other flow.  Sets the largest aside, and says whether
 * it did: a file may use several. */
static gboolean
screen_nines (FrGaugeDraft *self)
{
  FrRecord *record = self->record;
  guint n = self->lines ? self->lines->len : record->peaks->len, kept = 0, count = 0, others = 0;
  double top = 0, next = 0;
  for (guint i = 0; i < n; i++)
    top = MAX (top, *flow_at (self, i));
  if (!fr_is_nines (top))
    return FALSE;
  for (guint i = 0; i < n; i++)
    if (*flow_at (self, i) == top)
      count++;
    else if (!fr_is_nines (*flow_at (self, i)))
      {
        next = MAX (next, *flow_at (self, i));
        others++;
      }

  if (top < (top < 1000 && count == 1 ? 10 : 3) * next || others == 0)
    {
      if (top > 1000 || count > 1)
        fr_warn (
            record->warnings, "possible_missing_code",
            _ ("The largest flow is %s, which is often a code for a missing value. It is used as a flow."),
            FR_NUMBER (top));
      return FALSE;
    }
  fr_warn (record->warnings, "missing_code",
           _ ("%s is taken as a code for a missing value, since no other flow is above %s."), FR_NUMBER (top),
           FR_NUMBER (next));

  GArray *series[] = { record->times, record->flows, self->lines }, *annual[] = { record->peaks };
  GArray **arrays = self->lines ? series : annual;
  guint array_count = self->lines ? G_N_ELEMENTS (series) : 1;
  for (guint i = 0; i < n; i++)
    if (*flow_at (self, i) == top)
      fr_record_set_aside (record,
                           self->lines ? g_array_index (self->lines, guint, i)
                                       : g_array_index (record->peaks, FrPeak, i).line,
                           _ ("The flow is a code for a missing value."));
    else
      {
        for (guint a = 0; a < array_count; a++)
          {
            gsize size = g_array_get_element_size (arrays[a]);
            memmove (arrays[a]->data + kept * size, arrays[a]->data + i * size, size);
          }
        kept++;
      }
  for (guint a = 0; a < array_count; a++)
    g_array_set_size (arrays[a], kept);
  return TRUE;
}

/* A spreadsheet's total may stand under the flows with no label, and with no year or a count in its place. */
static void
screen_total (FrRecord *record)
{
  const FrPeak *peaks = (const FrPeak *) record->peaks->data;
  guint n = record->peaks->len;
  if (n <= 5
      || !(record->undated || (peaks[n - 1].precision == FR_PRECISION_NONE && peaks[n - 1].year < (int) n)))
    return;

  double sum = 0;
  for (guint i = 0; i + 1 < n; i++)
    sum += peaks[i].flow;
  if (sum > 0 && fabs (peaks[n - 1].flow - sum) <= 2e-4 * sum)
    {
      fr_record_set_aside (record, peaks[n - 1].line, _ ("It is a summary of the other rows."));
      g_array_set_size (record->peaks, n - 1);
    }
}

/* The input files of older programs start with the number of flows. */
static void
screen_count (FrRecord *record)
{
  const FrPeak *first = (const FrPeak *) record->peaks->data;
  guint n = record->peaks->len;
  if (n <= 5 || !record->undated || first->flow != n - 1)
    return;

  fr_warn (record->warnings, "count_row",
           _ ("The number on line %u equals the count of the flows below it, so it is not taken as a flow. "
              "If it is "
              "one, give the flows their years."),
           first->line);
  fr_record_set_aside (record, first->line, _ ("It is a summary of the other rows."));
  g_array_remove_index (record->peaks, 0);
  for (guint i = 0; i < record->peaks->len; i++)
    g_array_index (record->peaks, FrPeak, i).year--;
}

void
fr_gauge_screen (FrGaugeDraft *self)
{
  screen_count (self->record);
  screen_total (self->record);
  for (gboolean more = TRUE; more;)
    more = screen_nines (self);
}
