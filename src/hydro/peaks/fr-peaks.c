#include "fr-peaks.h"

#include <math.h>

#define PARTING_GAP (30 * (gint64) FR_DAY)
#define NOT_PEAKS (FR_PEAK_REJECTED | FR_PEAK_DAM_FAILURE | FR_PEAK_HISTORIC | FR_PEAK_LESS_THAN)

/* A flow that may be a peak.  Tops are listed in order of time. */
typedef struct
{
  double flow;
  gint64 time;
  double trough; /* the least flow since the top before; 0 if that is not known */
} Top;

static void
list_local_maxima (const FrRecord *record, GArray *tops)
{
  const gint64 *times = (const gint64 *) record->times->data;
  const double *flows = (const double *) record->flows->data;
  guint n = record->flows->len;
  gint64 parting = MAX (PARTING_GAP, 2 * fr_record_get_step (record));
  double trough = 0;

  for (guint i = 0; i < n; i++)
    {
      gboolean first = i == 0 || times[i] - times[i - 1] > parting;
      gboolean last = i + 1 == n || times[i + 1] - times[i] > parting;
      trough = first ? 0 : MIN (trough, flows[i]);
      if (flows[i] > 0 && (first || flows[i] > flows[i - 1]) && (last || flows[i] >= flows[i + 1]))
        {
          g_array_append_vals (tops, &(Top){ flows[i], times[i], trough }, 1);
          trough = flows[i];
        }
    }
}

static gint64
day_of (gint64 time)
{
  return time / FR_DAY - (time % FR_DAY < 0);
}

static void
list_days (const FrRecord *record, GArray *tops)
{
  for (guint i = 0; i < record->flows->len; i++)
    {
      Top top = { g_array_index (record->flows, double, i), g_array_index (record->times, gint64, i) };
      Top *last = tops->len ? &g_array_index (tops, Top, tops->len - 1) : NULL;
      if (last && day_of (last->time) == day_of (top.time))
        *last = top.flow > last->flow ? top : *last;
      else if (top.flow > 0)
        g_array_append_val (tops, top);
    }
}

static gboolean
lies_in (const GArray *periods, gint64 time)
{
  for (guint i = 0; periods && i < periods->len; i++)
    if (time >= g_array_index (periods, FrPeriod, i).start && time < g_array_index (periods, FrPeriod, i).end)
      return TRUE;
  return FALSE;
}

/* From the start of the record to its end. */
static FrPeriod
span_of (const FrRecord *record, gint64 step)
{
  if (record->kind != FR_RECORD_SERIES)
    return record->span;
  guint n = record->times->len;
  return n ? (FrPeriod){ g_array_index (record->times, gint64, 0),
                         g_array_index (record->times, gint64, n - 1) + step }
           : (FrPeriod){ 0 };
}

/* Returns the flow above which they are complete. */
static double
list_given_peaks (const FrRecord *record, GArray *tops)
{
  double smallest = HUGE_VAL;
  for (guint i = 0; i < record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      if (peak->flags & NOT_PEAKS || peak->flow <= 0 || lies_in (record->gaps, peak->time))
        continue;
      g_array_append_vals (tops, &(Top){ peak->flow, peak->time }, 1);
      smallest = MIN (smallest, peak->flow);
    }
  return !isnan (record->threshold) ? record->threshold : tops->len ? smallest : 0;
}

/* A segment tree: leaf n + i is the trough before top i, and every other node the lesser of its two. */
static double *
build_troughs (const Top *tops, gsize n)
{
  double *tree = g_new (double, 2 * n);
  for (gsize i = 0; i < n; i++)
    tree[n + i] = tops[i].trough;
  for (gsize i = n; i-- > 1;)
    tree[i] = MIN (tree[2 * i], tree[2 * i + 1]);
  return tree;
}

static double
trough_between (const double *tree, gsize n, gsize earlier, gsize later)
{
  double least = HUGE_VAL;
  for (gsize low = n + earlier + 1, high = n + later + 1; low < high; low /= 2, high /= 2)
    {
      if (low & 1)
        least = fmin (least, tree[low++]);
      if (high & 1)
        least = fmin (least, tree[--high]);
    }
  return least;
}

typedef struct
{
  double flow;
  gsize index;
} Ranked;

static int
compare_falling (gconstpointer a, gconstpointer b)
{
  double first = ((const Ranked *) a)->flow, second = ((const Ranked *) b)->flow;
  return (first < second) - (first > second);
}

static int
compare_addresses (gconstpointer a, gconstpointer b)
{
  return (a > b) - (a < b);
}

typedef struct
{
  const Top *tops;
  gsize count;
  double *troughs;
  double seconds; /* of separation */
  GTree *kept;    /* of Top, so in order of time */
} Sieve;

static gboolean
is_parted (const Sieve *sieve, const Top *top, GTreeNode *neighbour)
{
  if (!neighbour)
    return TRUE;
  const Top *other = g_tree_node_key (neighbour), *earlier = MIN (top, other), *later = MAX (top, other);
  return (double) ABS (later->time - earlier->time) >= sieve->seconds
         && trough_between (sieve->troughs, sieve->count, (gsize) (earlier - sieve->tops),
                            (gsize) (later - sieve->tops))
                < FR_PEAKS_TROUGH * top->flow;
}

/* A top that is parted from the nearest kept peak on each side is parted from all of them. */
static gboolean
keep_if_independent (Sieve *sieve, const Top *top)
{
  GTreeNode *after = g_tree_upper_bound (sieve->kept, top);
  if (!is_parted (sieve, top, after)
      || !is_parted (sieve, top, after ? g_tree_node_previous (after) : g_tree_node_last (sieve->kept)))
    return FALSE;
  g_tree_insert (sieve->kept, (gpointer) top, NULL);
  return TRUE;
}

static void
take_largest_first (FrPeaks *self, const GArray *list, double separation, const GArray *left_out)
{
  const Top *tops = (const Top *) list->data;
  g_autoptr (GArray) order = g_array_sized_new (FALSE, FALSE, sizeof (Ranked), list->len);
  for (gsize i = 0; i < list->len; i++)
    g_array_append_vals (order, &(Ranked){ tops[i].flow, i }, 1);
  g_array_sort (order, compare_falling); /* which is stable */

  g_autofree double *troughs = build_troughs (tops, list->len);
  g_autoptr (GTree) kept = g_tree_new (compare_addresses);
  Sieve sieve = { tops, list->len, troughs, separation * FR_DAY, kept };
  self->flows = g_new (double, list->len);
  self->times = g_new (gint64, list->len);
  for (guint i = 0; i < order->len; i++)
    {
      const Top *top = &tops[g_array_index (order, Ranked, i).index];
      if ((separation > 0 && !keep_if_independent (&sieve, top)) || lies_in (left_out, top->time))
        continue;
      self->flows[self->count] = top->flow;
      self->times[self->count++] = top->time;
    }
  self->flows = g_renew (double, self->flows, self->count);
  self->times = g_renew (gint64, self->times, self->count);
}

FrPeaks *
fr_peaks_find (const FrRecord *record, double separation, const GArray *left_out)
{
  g_return_val_if_fail (record->kind != FR_RECORD_ANNUAL, NULL);

  FrPeaks *self = g_new0 (FrPeaks, 1);
  g_autoptr (GArray) tops = g_array_new (FALSE, FALSE, sizeof (Top));
  if (record->kind == FR_RECORD_PEAKS)
    self->floor = list_given_peaks (record, tops);
  else if (separation > 0)
    list_local_maxima (record, tops);
  else
    list_days (record, tops);
  take_largest_first (self, tops, separation, left_out);

  gint64 step = fr_record_get_step (record);
  gint64 seconds = fr_record_get_coverage (record, step, span_of (record, step));
  for (guint i = 0; left_out && i < left_out->len; i++)
    seconds -= fr_record_get_coverage (record, step, g_array_index (left_out, FrPeriod, i));
  self->years = (double) seconds / FR_YEAR;
  return self;
}

void
fr_peaks_free (FrPeaks *self)
{
  if (!self)
    return;
  g_free (self->flows);
  g_free (self->times);
  g_free (self);
}

gsize
fr_peaks_count_over (const FrPeaks *self, double threshold)
{
  gsize over = 0;
  for (gsize end = self->count; over < end;)
    {
      gsize middle = over + (end - over) / 2;
      if (self->flows[middle] > threshold)
        over = middle + 1;
      else
        end = middle;
    }
  return over;
}

double
fr_peaks_threshold_for_rate (const FrPeaks *self, double rate)
{
  double wanted = round (rate * self->years);
  gsize usable = fr_peaks_count_over (self, self->floor);
  if (wanted < 1 || wanted > (double) usable)
    return NAN;

  /* Equal peaks cannot be parted, so take all of them or none. */
  double last = self->flows[(gsize) wanted - 1];
  gsize fewer = fr_peaks_count_over (self, last), more = fr_peaks_count_over (self, nextafter (last, 0));
  gsize count = fewer > 0 && wanted - (double) fewer < (double) more - wanted ? fewer : more;
  if (count == usable)
    return self->floor > 0 ? self->floor : self->flows[count - 1] / 2;
  return (self->flows[count - 1] + self->flows[count]) / 2;
}
