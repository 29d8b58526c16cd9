#include "fr-trace.h"

#define COLUMN 0.25 /* points: a pixel at 300 dpi */

enum
{
  FIRST,
  HIGHEST,
  LOWEST,
  LAST
};

void
fr_trace_init (FrTrace *self, FrArea frame)
{
  *self = (FrTrace){ g_array_new (FALSE, FALSE, sizeof (FrSpot)), frame };
}

void
fr_trace_clear (FrTrace *self)
{
  g_array_unref (self->spots);
}

static void
end_column (FrTrace *self)
{
  gboolean swapped = self->order[LOWEST] < self->order[HIGHEST];
  const int sequence[] = { FIRST, swapped ? LOWEST : HIGHEST, swapped ? HIGHEST : LOWEST, LAST };
  for (int i = 0; self->count > 0 && i < 4; i++)
    if (i == 0 || self->order[sequence[i]] != self->order[sequence[i - 1]])
      g_array_append_val (self->spots, self->kept[sequence[i]]);
  self->count = 0;
}

/* All that lies to one side of the frame is a single column.  A break within a column is too small to see. */
void
fr_trace_add (FrTrace *self, FrSpot spot)
{
  if (isnan (spot.x + spot.y))
    {
      self->broken = TRUE;
      return;
    }

  double column = (double) (gint64) (CLAMP (spot.x, self->frame.left - 1, self->frame.right + 1) / COLUMN);
  if (self->count > 0
      && (column != self->column
          || (self->broken && fabs (spot.y - self->kept[LAST].y) > COLUMN && self->count < 3)))
    {
      end_column (self);
      if (self->broken)
        g_array_append_vals (self->spots, &(FrSpot){ NAN, NAN }, 1);
    }
  const gboolean replaces[] = { FALSE, spot.y<self->kept[HIGHEST].y, spot.y> self->kept[LOWEST].y, TRUE };
  for (int i = FIRST; i <= LAST; i++)
    if (self->count == 0 || replaces[i])
      {
        self->kept[i] = spot;
        self->order[i] = self->count;
      }
  self->count++;
  self->column = column;
  self->broken = FALSE;
}

static FrSpot
between (FrSpot from, FrSpot to, double share)
{
  return (FrSpot){ from.x + share * (to.x - from.x), from.y + share * (to.y - from.y) };
}

/* How far a spot is inside one of the four sides. */
static double
get_depth (FrArea frame, int side, FrSpot spot)
{
  const double depths[] = { spot.x - frame.left, frame.right - spot.x, spot.y - frame.top,
                            frame.bottom - spot.y };
  return depths[side];
}

gboolean
fr_trace_clip_segment (FrArea frame, FrSpot *from, FrSpot *to)
{
  if (isnan (from->x + from->y + to->x + to->y))
    return FALSE;
  for (int side = 0; side < 4; side++)
    {
      double start = get_depth (frame, side, *from), end = get_depth (frame, side, *to);
      if (start < 0 && end < 0)
        return FALSE;
      if (start < 0 || end < 0)
        *(start < 0 ? from : to) = between (*from, *to, start / (start - end));
    }
  return TRUE;
}

static void
end_line (GArray *line, FrScene *scene, FrStroke stroke)
{
  fr_scene_add (scene, FR_SHAPE_LINE, stroke, (FrSpot *) line->data, line->len);
  g_array_set_size (line, 0);
}

static void
stroke_spots (const FrTrace *self, FrScene *scene, FrStroke stroke)
{
  g_autoptr (GArray) line = g_array_new (FALSE, FALSE, sizeof (FrSpot));
  FrArea frame = fr_area_grow (self->frame, 0.01);
  const FrSpot *spots = (const FrSpot *) self->spots->data;
  guint count = self->spots->len;

  for (guint i = 0; i < count; i++)
    {
      FrSpot from = spots[i], to = i + 1 < count ? spots[i + 1] : (FrSpot){ NAN, NAN };

      /* A value alone between two gaps is a dash as long as the line is wide. */
      if (isnan (to.x) && (i == 0 || isnan (spots[i - 1].x)) && fr_area_holds (frame, from))
        fr_scene_add_segment (scene, stroke, (FrSpot){ from.x - stroke.width / 2, from.y },
                              (FrSpot){ from.x + stroke.width / 2, from.y });

      gboolean continues = fr_area_holds (frame, to);
      if (fr_trace_clip_segment (frame, &from, &to))
        {
          if (line->len == 0)
            g_array_append_val (line, from);
          g_array_append_val (line, to);
        }
      if (!continues)
        end_line (line, scene, stroke);
    }
}

void
fr_trace_stroke (FrTrace *self, FrScene *scene, FrStroke stroke)
{
  end_column (self);
  stroke_spots (self, scene, stroke);
  g_array_set_size (self->spots, 0);
}

/* Sutherland and Hodgman's clipping, to one side. */
static GArray *
clip_outline (GArray *outline, FrArea frame, int side)
{
  GArray *inside = g_array_sized_new (FALSE, FALSE, sizeof (FrSpot), outline->len);
  for (guint i = 0; i < outline->len; i++)
    {
      FrSpot from = g_array_index (outline, FrSpot, i),
             to = g_array_index (outline, FrSpot, (i + 1) % outline->len);
      double start = get_depth (frame, side, from), end = get_depth (frame, side, to);
      if (start >= 0)
        g_array_append_val (inside, from);
      if ((start < 0) != (end < 0))
        {
          FrSpot crossing = between (from, to, start / (start - end));
          g_array_append_val (inside, crossing);
        }
    }
  g_array_unref (outline);
  return inside;
}

void
fr_trace_fill (FrTrace *self, FrScene *scene, FrStroke fill, const FrStroke *edge)
{
  end_column (self);
  if (self->spots->len == 0)
    return;

  GArray *outline = g_array_ref (self->spots);
  for (int side = 0; side < 4; side++)
    outline = clip_outline (outline, self->frame, side);
  fr_scene_add (scene, FR_SHAPE_FILL, fill, (FrSpot *) outline->data, outline->len);
  g_array_unref (outline);

  FrSpot start = g_array_index (self->spots, FrSpot, 0);
  g_array_append_val (self->spots, start);
  if (edge)
    stroke_spots (self, scene, *edge);
  g_array_set_size (self->spots, 0);
}
