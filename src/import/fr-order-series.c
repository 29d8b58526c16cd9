#include "fr-error.h"
#include "fr-gauge.h"
#include "fr-number.h"

#include <stdlib.h>

typedef struct
{
  gint64 time;
  double flow;
  guint line;
} Point;

/* Of two flows at one time, the larger comes first. */
static int
compare_points (const void *a, const void *b)
{
  const Point *first = a, *second = b;
  if (first->time != second->time)
    return first->time < second->time ? -1 : 1;
  if (first->flow != second->flow)
    return first->flow > second->flow ? -1 : 1;
  return (first->line > second->line) - (first->line < second->line);
}

static void
sort_run (gint64 *times, double *flows, guint *lines, guint n)
{
  g_autofree Point *points = g_new (Point, n);
  for (guint i = 0; i < n; i++)
    points[i] = (Point){ times[i], flows[i], lines[i] };
  qsort (points, n, sizeof *points, compare_points);
  for (guint i = 0; i < n; i++)
    {
      times[i] = points[i].time;
      flows[i] = points[i].flow;
      lines[i] = points[i].line;
    }
}

/* Sorts only the stretches that are out of order, such as the hour that repeats each autumn, so that a long
 * series needs no second copy. */
static void
sort_series (gint64 *times, double *flows, guint *lines, guint n)
{
  guint rising = 1;
  while (rising < n && times[rising] > times[rising - 1])
    rising++;
  if (rising >= n)
    return;

  g_autofree gint64 *least_after = g_new (gint64, n);
  least_after[n - 1] = G_MAXINT64;
  for (guint i = n - 1; i > 0; i--)
    least_after[i - 1] = MIN (least_after[i], times[i]);

  gint64 greatest = G_MININT64;
  for (guint start = 0, i = 0; i < n; i++)
    {
      greatest = MAX (greatest, times[i]);
      if (greatest >= least_after[i])
        continue;
      if (i > start)
        sort_run (times + start, flows + start, lines + start, i + 1 - start);
      start = i + 1;
    }
}

gboolean
fr_order_series (FrRecord *record, GArray *line_array, GError **error)
{
  gint64 *times = (gint64 *) record->times->data;
  double *flows = (double *) record->flows->data;
  guint *lines = (guint *) line_array->data;
  guint n = record->times->len, kept = 0, clashes = 0, example[2] = { 0 };
  const char *repeat = _ ("It repeats another row."),
             *clash = _ ("Another row has a larger flow at the same time.");

  sort_series (times, flows, lines, n);
  for (guint i = 0; i < n; i++)
    {
      if (kept == 0 || times[i] != times[kept - 1])
        {
          times[kept] = times[i];
          flows[kept] = flows[i];
          lines[kept++] = lines[i];
          continue;
        }
      gboolean differs = flows[i] != flows[kept - 1];
      fr_record_set_aside (record, lines[i], differs ? clash : repeat);
      if (differs && clashes++ == 0)
        {
          example[0] = MIN (lines[i], lines[kept - 1]);
          example[1] = MAX (lines[i], lines[kept - 1]);
        }
    }
  g_array_set_size (record->times, kept);
  g_array_set_size (record->flows, kept);

  if (clashes > 4 && clashes > n / 10)
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("Many rows give different flows for the same time, such as lines %u and %u. If the file "
           "holds several stations, name them in a column headed “station”."),
        example[0], example[1]);
  if (clashes)
    fr_warn (record->warnings, "repeated_times",
             ngettext ("%u row gives a second flow for a time (lines %u and %u). The larger is used.",
                       "%u rows give a second flow for a time, such as lines %u and %u. The larger is used.",
                       clashes),
             clashes, example[0], example[1]);

  gint64 step = fr_record_get_step (record);
  if (step > 2 * FR_DAY && !record->elapsed)
    fr_warn (record->warnings, "coarse_series",
             _ ("The flows are about %s days apart, so their maxima may be far below the floods."),
             FR_DIGITS ((double) step / FR_DAY, 2));
  return TRUE;
}
