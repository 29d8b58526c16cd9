#include "fr-ruler.h"

#include "fr-time.h"

#include <gsl/gsl_cdf.h>

#define LARGEST 1e300
#define MARGIN 0.04      /* of the range, between the data and the frame */
#define NAME_MARGIN 0.13 /* and above a line that has a name */

double
fr_ruler_get_level (const FrRuler *self, double value)
{
  if (isnan (value) || (self->kind != FR_AXIS_LOG && self->kind != FR_AXIS_PROBABILITY))
    return value;
  if (self->kind == FR_AXIS_LOG)
    return value > 0 ? log10 (value) : -HUGE_VAL;
  if (value <= 0)
    return HUGE_VAL;
  if (self->paper == FR_PAPER_LOG)
    return value <= 1 ? -log10 (value) : -HUGE_VAL;
  if (value >= 1)
    return -HUGE_VAL;
  return self->paper == FR_PAPER_GUMBEL ? -log (-log1p (-value)) : gsl_cdf_ugaussian_Qinv (value);
}

double
fr_ruler_get_value (const FrRuler *self, double level)
{
  if (self->kind != FR_AXIS_PROBABILITY)
    return self->kind == FR_AXIS_LOG ? pow (10, level) : level;
  if (self->paper == FR_PAPER_LOG)
    return pow (10, -level);
  return self->paper == FR_PAPER_GUMBEL ? -expm1 (-exp (-level)) : gsl_cdf_ugaussian_Q (level);
}

/* The levels beyond which ticks cannot be written. */
static FrRange
get_limits (const FrRuler *self)
{
  switch (self->kind)
    {
    case FR_AXIS_LOG:
      return (FrRange){ -300, 300 };
    case FR_AXIS_PROBABILITY:
      return (FrRange){ fr_ruler_get_level (self, self->paper == FR_PAPER_LOG ? 1 : 1 - 1e-9),
                        fr_ruler_get_level (self, 1e-30) };
    case FR_AXIS_TIME:
      return (FrRange){ -1968 * FR_YEAR, 8028 * FR_YEAR };
    case FR_AXIS_YEAR:
    case FR_AXIS_CATEGORY:
      return (FrRange){ -1e9, 1e9 };
    default:
      return (FrRange){ -LARGEST, LARGEST };
    }
}

double
fr_ruler_read (const FrRuler *self, double place)
{
  FrRange limits = get_limits (self);
  double level = self->low + (place - self->from) / (self->to - self->from) * (self->high - self->low);
  return fr_ruler_get_value (self, CLAMP (level, limits.min, limits.max));
}

FrRange
fr_ruler_read_range (const FrRuler *self, double place, double other)
{
  double one = fr_ruler_read (self, place), two = fr_ruler_read (self, other);
  return (FrRange){ fmin (one, two), fmax (one, two) };
}

static inline void
include (const FrRuler *self, FrRange *values, double value)
{
  gboolean shown = self->kind == FR_AXIS_PROBABILITY
                       ? value > 0 && value < 1
                       : isfinite (value) && (value > 0 || self->kind != FR_AXIS_LOG);
  if (shown && value < values->min)
    values->min = value;
  if (shown && value > values->max)
    values->max = value;
}

/* Includes the height at which the stretch of a curve from `a` to `b` crosses `edge`. */
static void
include_crossing (const FrRuler *self, const FrRuler *within, FrRange *values, const FrPoint *a,
                  const FrPoint *b, double edge)
{
  if (!((a->x < edge && b->x > edge) || (a->x > edge && b->x < edge)))
    return;
  double start = fr_ruler_get_level (within, a->x);
  double share = (fr_ruler_get_level (within, edge) - start) / (fr_ruler_get_level (within, b->x) - start);
  const double ends[][2] = { { a->y, b->y }, { a->y2, b->y2 } };
  for (gsize i = 0; i < G_N_ELEMENTS (ends); i++)
    include (self, values,
             fr_ruler_get_value (self, (1 - share) * fr_ruler_get_level (self, ends[i][0])
                                           + share * fr_ruler_get_level (self, ends[i][1])));
}

static gboolean
is_curve (const FrLayer *layer)
{
  return layer->kind == FR_LAYER_LINE || layer->kind == FR_LAYER_BAND;
}

static FrRange
measure_layer (const FrRuler *self, const FrLayer *layer, const FrRuler *within)
{
  FrRange values = { HUGE_VAL, -HUGE_VAL }, shown = { -HUGE_VAL, HUGE_VAL };
  FrLayerKind kind = layer->kind;
  gboolean boxed = kind == FR_LAYER_BOXES || kind == FR_LAYER_RANGES;
  if (self->vertical ? kind == FR_LAYER_VLINES || kind == FR_LAYER_SPANS : kind == FR_LAYER_HLINES)
    return values;
  if (within && kind != FR_LAYER_HLINES)
    {
      double one = fr_ruler_get_value (within, within->low), two = fr_ruler_get_value (within, within->high);
      shown = (FrRange){ fmin (one, two) - 1e-12 * fabs (fmin (one, two)),
                         fmax (one, two) + 1e-12 * fabs (fmax (one, two)) };
    }

  const FrPoint *points = (const FrPoint *) layer->points->data;
  for (guint i = 0; i < layer->points->len; i++)
    {
      const FrPoint *point = &points[i];
      double x2 = boxed ? point->x2 : point->x;
      gboolean outside = (point->x < shown.min && x2 < shown.min) || (point->x > shown.max && x2 > shown.max);
      if (within && i > 0 && is_curve (layer)
          && (outside || point[-1].x < shown.min || point[-1].x > shown.max))
        {
          include_crossing (self, within, &values, point - 1, point, shown.min);
          include_crossing (self, within, &values, point - 1, point, shown.max);
        }
      if (outside)
        continue;
      include (self, &values, self->vertical ? point->y : point->x);
      if (boxed || kind == (self->vertical ? FR_LAYER_BAND : FR_LAYER_SPANS))
        include (self, &values, self->vertical ? point->y2 : point->x2);
    }
  return values;
}

/* The levels of a range of values, in order.  What the axis cannot show is NaN. */
static FrRange
to_levels (const FrRuler *self, FrRange values)
{
  FrRange limits = get_limits (self);
  double ends[] = { fr_ruler_get_level (self, values.min), fr_ruler_get_level (self, values.max) };
  for (gsize i = 0; i < G_N_ELEMENTS (ends); i++)
    ends[i] = isfinite (ends[i]) ? CLAMP (ends[i], limits.min, limits.max) : (double) NAN;
  gboolean reversed = self->kind == FR_AXIS_PROBABILITY;
  return (FrRange){ ends[reversed], ends[!reversed] };
}

static FrRange
join (FrRange one, FrRange other)
{
  return (FrRange){ fmin (one.min, other.min), fmax (one.max, other.max) };
}

/* Curves run to the sides of the frame; everything else keeps clear of it, but does not push it past zero. */
static FrRange
measure_plot (const FrRuler *self, const FrPlot *plot, const FrRuler *within, gboolean loose)
{
  FrRange all = { NAN, NAN }, clear = all;
  double named = NAN;
  gboolean marker_at_zero = FALSE;
  for (guint i = 0; i < plot->layers->len; i++)
    {
      const FrLayer *layer = plot->layers->pdata[i];
      if (layer->look.loose && !loose)
        continue;
      FrRange levels = to_levels (self, measure_layer (self, layer, within));
      all = join (all, levels);
      if (self->vertical || !(is_curve (layer) || layer->kind == FR_LAYER_SPANS))
        clear = join (clear, levels);
      if (layer->kind == FR_LAYER_HLINES && layer->names)
        named = fmax (named, levels.max);
      marker_at_zero |= layer->kind == FR_LAYER_POINTS && levels.min == 0;
    }

  double margin = (all.max - all.min) * (self->vertical ? MARGIN : 0.7 * MARGIN);
  FrRange range = join (all, (FrRange){ clear.min - margin, clear.max + margin });
  range.max = fmax (range.max, named + NAME_MARGIN * (all.max - all.min));
  if (self->kind == FR_AXIS_LINEAR && all.min >= 0 && range.min < margin && !marker_at_zero)
    range.min = 0;
  return range;
}

/* A fixed end wins over the other, if the two disagree. */
static FrRange
fix_ends (FrRange range, FrRange fixed)
{
  if (fixed.min > fixed.max)
    fixed = (FrRange){ fixed.max, fixed.min };
  double span = range.max - range.min;
  if (!isnan (fixed.min))
    range = (FrRange){ fixed.min, range.max > fixed.min ? range.max : fixed.min + span };
  if (!isnan (fixed.max))
    range = (FrRange){ range.min < fixed.max ? range.min : fixed.max - span, fixed.max };
  return range;
}

/* Widens a range that is too narrow to divide, about its middle. */
static FrRange
make_room (const FrRuler *self, FrRange range)
{
  FrRange limits = get_limits (self);
  if (isnan (range.min + range.max))
    range = (FrRange){ 0, self->kind == FR_AXIS_TIME ? FR_DAY : 1 };
  range = (FrRange){ CLAMP (range.min, limits.min, limits.max), CLAMP (range.max, limits.min, limits.max) };

  double middle = range.min / 2 + range.max / 2, span = range.max - range.min, half;
  if (self->kind == FR_AXIS_LINEAR)
    half = span > fmax (1e-10 * fabs (middle), 1e-290) ? 0 : fabs (middle) > 1e-280 ? 0.1 * fabs (middle) : 1;
  else if (self->kind == FR_AXIS_LOG || self->kind == FR_AXIS_PROBABILITY)
    half = span > 1e-6 ? 0 : 0.5;
  else if (self->kind == FR_AXIS_TIME)
    half = span >= 2 ? 0 : span > 0 ? 1 : FR_DAY;
  else
    half = span >= 1 ? 0 : span > 0 ? 0.5 : 1;
  if (half == 0)
    return range;
  middle = CLAMP (middle, limits.min + half, limits.max - half);
  return (FrRange){ middle - half, middle + half };
}

void
fr_ruler_fit (FrRuler *self, const FrPlot *plot, const FrRuler *within, FrRange wanted)
{
  FrRange range = { NAN, NAN }, fixed = to_levels (self, wanted);
  guint categories =
      self->kind == FR_AXIS_CATEGORY && self->axis->categories ? g_strv_length (self->axis->categories) : 0;

  if (categories > 0)
    range = (FrRange){ -0.5, categories - 0.5 };
  for (int loose = 0; loose < 2 && isnan (range.min) && isnan (fixed.min + fixed.max); loose++)
    range = measure_plot (self, plot, within, loose);
  range = fix_ends (make_room (self, range), to_levels (self, (FrRange){ self->axis->min, self->axis->max }));
  range = make_room (self, fix_ends (range, fixed));
  self->low = range.min;
  self->high = range.max;
}
