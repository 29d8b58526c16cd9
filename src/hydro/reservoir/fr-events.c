#include "fr-events.h"

#include "fr-order.h"

#include <math.h>

#define SURROUNDINGS                                                                                         \
  (30.0 * FR_DAY)      /* a flood's height is taken from the lowest flow so near to its peak                 \
                        */
#define PROMINENCE 0.2 /* of that height: a lesser rise is no peak */
#define OVERLAP 1.5    /* widths: floods that peak closer than this run into each other */
#define LONGEST 15     /* widths on each side of the peak, beyond the gap */

static double
time_at (const FrRecord *series, guint index)
{
  return (double) g_array_index (series->times, gint64, index);
}

static double
flow_at (const FrRecord *series, guint index)
{
  return g_array_index (series->flows, double, index);
}

static double
time_between (const FrRecord *series, guint a, guint b)
{
  return fabs (time_at (series, a) - time_at (series, b));
}

guint
fr_series_find (const FrRecord *series, gint64 time)
{
  guint low = 0, high = series->times->len - 1;
  while (high - low > 1)
    {
      guint middle = low + (high - low) / 2;
      *(time_at (series, middle) <= (double) time ? &low : &high) = middle;
    }
  return 2 * (double) time <= time_at (series, low) + time_at (series, high) ? low : high;
}

/* One side of a peak, walked away from it. */
typedef struct
{
  const FrRecord *series;
  guint peak;
  int direction;
  double low, height;
  double hole; /* a longer time without flows ends the walk */
} Side;

static Side
make_side (const FrRecord *series, guint peak, int direction, double hole)
{
  gint64 time = g_array_index (series->times, gint64, peak);
  guint last = fr_series_find (series, time + (gint64) SURROUNDINGS);
  double low = flow_at (series, peak);
  for (guint i = fr_series_find (series, time - (gint64) SURROUNDINGS); i <= last; i++)
    low = MIN (low, flow_at (series, i));
  return (Side){ series, peak, direction, low, flow_at (series, peak) - low, hole };
}

static gboolean
has_next (const Side *side, guint index)
{
  return (side->direction < 0 ? index > 0 : index + 1 < side->series->times->len)
         && time_between (side->series, index, index + side->direction) <= side->hole;
}

static double
share_of_height (const Side *side, guint index)
{
  return (flow_at (side->series, index) - side->low) / side->height;
}

static double
time_to_half (const Side *side)
{
  guint i = side->peak;
  while (has_next (side, i) && share_of_height (side, i + side->direction) > 0.5)
    i += side->direction;

  double time = time_between (side->series, side->peak, i);
  if (!has_next (side, i) || side->height <= 0)
    return time;
  double here = share_of_height (side, i), next = share_of_height (side, i + side->direction);
  return time + time_between (side->series, i, i + side->direction) * (here - 0.5) / (here - next);
}

FrEventRules
fr_event_rules (const FrRecord *series, const guint *peaks, guint count)
{
  double step = (double) fr_record_get_step (series), width = 0;
  g_autofree double *widths = g_new (double, count);
  for (guint i = 0; i < count; i++)
    {
      Side before = make_side (series, peaks[i], -1, 3 * step),
           after = make_side (series, peaks[i], 1, 3 * step);
      widths[i] = time_to_half (&before) + time_to_half (&after);
    }
  if (count > 0)
    fr_quantiles (widths, NULL, count, &(double){ 0.5 }, 1, &width);
  width = MAX (width, step);
  return (FrEventRules){ width, OVERLAP * width, 0.02, step };
}

static double
longest_hole (const FrEventRules *rules)
{
  return MAX (3 * rules->step, rules->width / 2);
}

/* The farthest that the flood may reach: the trough before a higher flood, if one is near. */
static guint
find_limit (const Side *side, const FrEventRules *rules)
{
  const FrRecord *series = side->series;
  guint i = side->peak, trough = i;
  while (has_next (side, i) && time_between (series, side->peak, i) < rules->gap + LONGEST * rules->width)
    {
      i += side->direction;
      if (flow_at (series, i) > flow_at (series, side->peak))
        return trough;
      if (flow_at (series, i) <= flow_at (series, trough))
        trough = i;
    }
  return i;
}

static guint
find_last_peak (const Side *side, const FrEventRules *rules, guint limit)
{
  guint last = side->peak;
  double trough = 1;
  for (guint i = last; i != limit && time_between (side->series, last, i) <= rules->gap; i += side->direction)
    {
      double share = share_of_height (side, i);
      trough = MIN (trough, share);
      if (share - trough >= PROMINENCE && share > share_of_height (side, i + side->direction))
        {
          last = i;
          trough = share;
        }
    }
  return last;
}

/* The place of the lowest flow from `index` to one width further on. */
static guint
find_lowest (const Side *side, const FrEventRules *rules, guint index, guint limit)
{
  guint lowest = index;
  for (guint i = index; i != limit && time_between (side->series, index, i) < rules->width;)
    {
      i += side->direction;
      if (flow_at (side->series, i) < flow_at (side->series, lowest))
        lowest = i;
    }
  return lowest;
}

static guint
find_end (const Side *side, const FrEventRules *rules, gboolean *cut)
{
  if (side->height <= 0)
    return side->peak;

  guint limit = find_limit (side, rules), i = find_last_peak (side, rules, limit);
  for (; i != limit; i += side->direction)
    {
      double here = share_of_height (side, i);
      guint lowest = find_lowest (side, rules, i, limit);
      if (here <= 0.5 && here - share_of_height (side, lowest) <= rules->flatness)
        {
          i = lowest;
          break;
        }
    }
  *cut |= !has_next (side, i) && share_of_height (side, i) > PROMINENCE;
  return i;
}

FrEvent
fr_event_find (const FrRecord *series, const FrEventRules *rules, guint peak)
{
  Side before = make_side (series, peak, -1, longest_hole (rules)), after = before;
  gboolean cut = FALSE;

  after.direction = 1;
  guint start = find_end (&before, rules, &cut), end = find_end (&after, rules, &cut);
  FrEvent event = fr_event_make (series, rules, start, peak, end);
  event.cut |= cut;
  return event;
}

static double
above_base_at (const FrEvent *self, const FrRecord *series, guint index)
{
  return MAX (flow_at (series, index) - self->base, 0);
}

/* Rises and falls of at least PROMINENCE. */
static guint
count_peaks (const FrEvent *self, const FrRecord *series)
{
  double least = PROMINENCE * above_base_at (self, series, self->peak), extreme = 0, sign = -1;
  guint peaks = 0;
  for (guint i = self->start; i <= self->end && least > 0; i++)
    {
      double flow = above_base_at (self, series, i);
      if (sign * (extreme - flow) >= least)
        {
          sign = -sign;
          peaks += sign > 0;
        }
      if (sign * (flow - extreme) > 0)
        extreme = flow;
    }
  return peaks;
}

/* The base line is level.  One that sloped up to the end would take most from the largest floods, which end
 * highest, and a simulated flood on the usual base flow would not get that water back. */
FrEvent
fr_event_make (const FrRecord *series, const FrEventRules *rules, guint start, guint peak, guint end)
{
  FrEvent self = { start, peak, end };
  self.base = MIN (flow_at (series, start), flow_at (series, end));
  self.peaks = count_peaks (&self, series);
  for (guint i = start; i < end; i++)
    {
      double step = time_between (series, i, i + 1);
      self.volume += step * (above_base_at (&self, series, i) + above_base_at (&self, series, i + 1)) / 2;
      self.cut |= step > longest_hole (rules);
    }
  return self;
}

gboolean
fr_event_is_whole (const FrEvent *self)
{
  return self->start < self->peak && self->peak < self->end && self->peaks > 0;
}

FrFloodShape *
fr_event_shape (const FrEvent *self, const FrRecord *series, gboolean above_base)
{
  guint n = self->end - self->start + 1;
  g_autofree double *times = g_new (double, n);
  g_autofree double *flows = g_new (double, n);
  double top = above_base ? above_base_at (self, series, self->peak) : flow_at (series, self->peak);

  /* Within ends that the user has set another flow may be as high as the peak, which must stay the highest.
   */
  for (guint i = 0; i < n; i++)
    {
      guint index = self->start + i;
      double flow = above_base ? above_base_at (self, series, index) : flow_at (series, index);
      times[i] = time_at (series, index);
      flows[i] = index == self->peak ? top : MIN (flow, top * (1 - 1e-9));
    }
  return fr_flood_shape_new (times, flows, n);
}
