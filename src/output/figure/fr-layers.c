/* A plot's layers as shapes on the page.  However many points a layer has, it gives no more shapes than can
 * be told apart. */
#include "fr-panel.h"
#include "fr-trace.h"

#define CROWD 2000   /* above this many, shapes that would hide each other are drawn once */
#define THINNEST 0.4 /* points: a box or span never vanishes */

typedef struct
{
  const FrPanel *panel;
  FrSheet *sheet;
  const FrLayer *layer;
  const FrPoint *points;
  guint count;
  FrStroke stroke;
} Pass;

static void
draw_line (const Pass *self)
{
  g_auto (FrTrace) trace;
  fr_trace_init (&trace, self->panel->frame);
  for (guint i = 0; i < self->count; i++)
    fr_trace_add (&trace, fr_panel_place (self->panel, self->points[i].x, self->points[i].y));
  fr_trace_stroke (&trace, self->sheet->scene, self->stroke);
}

static void
draw_points (const Pass *self)
{
  FrArea frame = fr_area_grow (self->panel->frame, 0.01);
  double cell = fmax (0.6 * self->stroke.radius, 0.4);
  gsize across = (gsize) ((frame.right - frame.left) / cell) + 1,
        down = (gsize) ((frame.bottom - frame.top) / cell) + 1;
  g_autofree guint8 *taken = self->count > CROWD ? g_malloc0_n (across, down) : NULL;
  g_autoptr (GArray) spots = g_array_new (FALSE, FALSE, sizeof (FrSpot));

  for (guint i = 0; i < self->count; i++)
    {
      FrSpot spot = fr_panel_place (self->panel, self->points[i].x, self->points[i].y);
      if (!fr_area_holds (frame, spot))
        continue;
      gsize index = (gsize) ((spot.y - frame.top) / cell) * across + (gsize) ((spot.x - frame.left) / cell);
      if (!taken || !taken[index])
        g_array_append_val (spots, spot);
      if (taken)
        taken[index] = TRUE;
    }
  fr_scene_add (self->sheet->scene, FR_SHAPE_MARKERS, self->stroke, (FrSpot *) spots->data, spots->len);
}

/* Each run of points without a NaN is one outline; a band's goes out along y and back along y2. */
static void
draw_outlines (const Pass *self)
{
  gboolean band = self->layer->kind == FR_LAYER_BAND;
  FrStroke edge = fr_inks_get_edge (&self->sheet->inks, self->stroke);
  g_auto (FrTrace) trace;
  fr_trace_init (&trace, self->panel->frame);

  for (guint first = 0, i = 0; i <= self->count; i++)
    {
      const FrPoint *point = i < self->count ? &self->points[i] : NULL;
      if (point && !isnan (point->x) && !isnan (point->y) && !(band && isnan (point->y2)))
        {
          fr_trace_add (&trace, fr_panel_place (self->panel, point->x, point->y));
          continue;
        }
      for (guint back = i; band && back-- > first;)
        fr_trace_add (&trace, fr_panel_place (self->panel, self->points[back].x, self->points[back].y2));
      fr_trace_fill (&trace, self->sheet->scene, self->stroke, band ? NULL : &edge);
      first = i + 1;
    }
}

/* The two ends of a box, range, span or line across the plot. */
static void
get_ends (const Pass *self, const FrPoint *point, FrSpot *from, FrSpot *to)
{
  const FrArea *frame = &self->panel->frame;
  FrLayerKind kind = self->layer->kind;
  *from = fr_panel_place (self->panel, point->x, point->y);
  *to = kind == FR_LAYER_VLINES || kind == FR_LAYER_HLINES
            ? *from
            : fr_panel_place (self->panel, point->x2, point->y2);
  if (!fr_layer_has_x (self->layer))
    {
      from->x = frame->left;
      to->x = frame->right;
    }
  if (!fr_layer_has_y (self->layer))
    {
      from->y = frame->top;
      to->y = frame->bottom;
    }
}

static void
draw_box (const Pass *self, FrSpot from, FrSpot to)
{
  const FrArea *frame = &self->panel->frame;
  double wider = fmax (THINNEST - fabs (to.x - from.x), 0) / 2,
         taller = fmax (THINNEST - fabs (to.y - from.y), 0) / 2;
  FrArea box = { fmax (fmin (from.x, to.x) - wider, frame->left),
                 fmax (fmin (from.y, to.y) - taller, frame->top),
                 fmin (fmax (from.x, to.x) + wider, frame->right),
                 fmin (fmax (from.y, to.y) + taller, frame->bottom) };
  if (box.left >= box.right || box.top >= box.bottom)
    return;
  fr_scene_add_box (self->sheet->scene, FR_SHAPE_FILL, self->stroke, box);
  if (self->layer->kind == FR_LAYER_BOXES && self->stroke.clearness > 0)
    fr_scene_add_box (self->sheet->scene, FR_SHAPE_LINE, fr_inks_get_edge (&self->sheet->inks, self->stroke),
                      box);
}

/* An open end gets an arrow, an end within the frame a cap, and an end that the frame cuts off nothing. */
void
fr_sheet_draw_range (FrSheet *self, FrStroke stroke, FrSpot from, FrSpot to, const FrArea *frame,
                     const gboolean open[2])
{
  const gboolean inside[] = { fr_area_holds (*frame, from), fr_area_holds (*frame, to) };
  double length = hypot (to.x - from.x, to.y - from.y), size = 1.9 * self->inks.unit;
  FrSpot along =
      length > 0 ? (FrSpot){ (to.x - from.x) / length, (to.y - from.y) / length } : (FrSpot){ 0, 1 };
  if (!fr_trace_clip_segment (*frame, &from, &to))
    return;
  fr_scene_add_segment (self->scene, stroke, from, to);

  stroke.dash = FR_SOLID;
  for (int end = 0; end < 2; end++)
    {
      FrSpot tip = end ? to : from;
      double back = open[end] ? (end ? -2 : 2) * size : 0;
      FrSpot base = { tip.x + back * along.x, tip.y + back * along.y };
      FrSpot spots[] = { { base.x - size * along.y, base.y + size * along.x },
                         tip,
                         { base.x + size * along.y, base.y - size * along.x } };
      if (open[end] || inside[end])
        fr_scene_add (self->scene, FR_SHAPE_LINE, stroke, spots, 3);
    }
}

static gboolean
is_open (const FrPanel *panel, double x, double y)
{
  return isinf (fr_ruler_get_level (&panel->x, x)) || isinf (fr_ruler_get_level (&panel->y, y));
}

/* The same for pieces whose ends fall on the same points of the page. */
static gpointer
hash_ends (FrSpot from, FrSpot to)
{
  const double places[] = { from.x, from.y, to.x, to.y };
  guint64 hash = 0;
  for (gsize i = 0; i < G_N_ELEMENTS (places); i++)
    hash = hash * 65521 + (guint64) (2 * CLAMP (places[i], 0, 3e4));
  return GSIZE_TO_POINTER ((gsize) hash);
}

static void
draw_pieces (const Pass *self)
{
  g_autoptr (GHashTable) drawn = self->count > CROWD ? g_hash_table_new (NULL, NULL) : NULL;
  FrArea frame = fr_area_grow (self->panel->frame, 0.01);
  FrLayerKind kind = self->layer->kind;

  for (guint i = 0; i < self->count; i++)
    {
      const FrPoint *point = &self->points[i];
      FrSpot from, to;
      get_ends (self, point, &from, &to);
      if (isnan (from.x + from.y + to.x + to.y) || (drawn && !g_hash_table_add (drawn, hash_ends (from, to))))
        continue;
      if (kind == FR_LAYER_BOXES || kind == FR_LAYER_SPANS)
        draw_box (self, from, to);
      else if (kind == FR_LAYER_RANGES)
        fr_sheet_draw_range (self->sheet, self->stroke, from, to, &frame,
                             (gboolean[]){ is_open (self->panel, point->x, point->y),
                                           is_open (self->panel, point->x2, point->y2) });
      else if (fr_trace_clip_segment (frame, &from, &to))
        fr_scene_add_segment (self->sheet->scene, self->stroke, from, to);
    }
}

void
fr_panel_draw_layers (const FrPanel *self, FrSheet *sheet)
{
  for (guint i = 0; i < self->plot->layers->len; i++)
    {
      const FrLayer *layer = self->plot->layers->pdata[i];
      Pass pass = { self,
                    sheet,
                    layer,
                    (const FrPoint *) layer->points->data,
                    layer->points->len,
                    fr_inks_get_stroke (&sheet->inks, layer) };
      if (layer->kind == FR_LAYER_LINE)
        draw_line (&pass);
      else if (layer->kind == FR_LAYER_POINTS)
        draw_points (&pass);
      else if (layer->kind == FR_LAYER_BAND || layer->kind == FR_LAYER_REGION)
        draw_outlines (&pass);
      else
        draw_pieces (&pass);
    }
}
