#include "fr-room.h"

#include "fr-trace.h"

#define CELL 1.5 /* points */

struct FrRoom
{
  const FrScene *scene;
  guint first, end;
  FrArea frame;
  cairo_surface_t *map;
  GArray *taken; /* of FrArea */
  GArray *ways;  /* of FrSpot, in pairs */
};

FrRoom *
fr_room_new (const FrScene *scene, guint first, FrArea frame)
{
  FrRoom *self = g_new (FrRoom, 1);
  *self = (FrRoom){ scene,
                    first,
                    scene->shapes->len,
                    frame,
                    NULL,
                    g_array_new (FALSE, FALSE, sizeof (FrArea)),
                    g_array_new (FALSE, FALSE, sizeof (FrSpot)) };
  return self;
}

void
fr_room_free (FrRoom *self)
{
  if (!self)
    return;
  g_clear_pointer (&self->map, cairo_surface_destroy);
  g_array_unref (self->taken);
  g_array_unref (self->ways);
  g_free (self);
}

static void
map_shape (cairo_t *cr, const FrSceneShape *shape, const FrSpot *spots)
{
  const FrStroke *stroke = &shape->stroke;
  double radius = fmax (stroke->radius + stroke->width, CELL / 2);
  for (guint i = 0; i < shape->count; i++)
    if (shape->kind == FR_SHAPE_MARKERS)
      {
        cairo_set_source_rgba (cr, 0, 0, 0, stroke->marker == FR_DOT ? 0.3 : 1);
        cairo_rectangle (cr, spots[i].x - radius, spots[i].y - radius, 2 * radius, 2 * radius);
        cairo_fill (cr);
      }
    else
      cairo_line_to (cr, spots[i].x, spots[i].y);

  cairo_set_source_rgba (cr, 0, 0, 0,
                         shape->kind == FR_SHAPE_FILL && stroke->clearness > 0 ? FR_ROOM_TINT : 0.5);
  cairo_set_line_width (cr, fmax (stroke->width, CELL));
  (shape->kind == FR_SHAPE_FILL ? cairo_fill : cairo_stroke) (cr);
}

static void
make_map (FrRoom *self)
{
  const FrArea *frame = &self->frame;
  self->map = cairo_image_surface_create (CAIRO_FORMAT_A8, (int) ((frame->right - frame->left) / CELL) + 1,
                                          (int) ((frame->bottom - frame->top) / CELL) + 1);
  cairo_t *cr = cairo_create (self->map);
  cairo_scale (cr, 1 / CELL, 1 / CELL);
  cairo_translate (cr, -frame->left, -frame->top);
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_NONE);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  for (guint i = self->first; i < self->end; i++)
    {
      const FrSceneShape *shape = &g_array_index (self->scene->shapes, FrSceneShape, i);
      if (shape->stroke.level == FR_LEVEL_AREA || shape->stroke.level == FR_LEVEL_DATA)
        map_shape (cr, shape, &g_array_index (self->scene->spots, FrSpot, shape->first));
    }
  cairo_destroy (cr);
  cairo_surface_flush (self->map);
}

static gboolean
crosses (FrArea area, FrSpot from, FrSpot to)
{
  return fr_trace_clip_segment (area, &from, &to);
}

double
fr_room_get_cost (FrRoom *self, FrArea area)
{
  const FrArea *frame = &self->frame;
  if (!fr_area_encloses (*frame, area))
    return HUGE_VAL;
  for (guint i = 0; i < self->taken->len; i++)
    if (fr_area_meets (g_array_index (self->taken, FrArea, i), area))
      return HUGE_VAL;
  for (guint i = 0; i < self->ways->len; i += 2)
    if (crosses (area, g_array_index (self->ways, FrSpot, i), g_array_index (self->ways, FrSpot, i + 1)))
      return HUGE_VAL;
  if (!self->map)
    make_map (self);

  const guint8 *cells = cairo_image_surface_get_data (self->map);
  gsize stride = (gsize) cairo_image_surface_get_stride (self->map), sum = 0;
  gsize left = (gsize) ((area.left - frame->left) / CELL),
        right = (gsize) ((area.right - frame->left) / CELL);
  gsize top = (gsize) ((area.top - frame->top) / CELL), bottom = (gsize) ((area.bottom - frame->top) / CELL);
  for (gsize row = top; cells && row <= bottom; row++)
    for (gsize column = left; column <= right; column++)
      sum += cells[row * stride + column];
  return (double) sum / 255 * CELL * CELL;
}

void
fr_room_take (FrRoom *self, FrArea area)
{
  g_array_append_val (self->taken, area);
}

gboolean
fr_room_lets_pass (const FrRoom *self, FrSpot from, FrSpot to)
{
  for (guint i = 0; i < self->taken->len; i++)
    if (crosses (g_array_index (self->taken, FrArea, i), from, to))
      return FALSE;
  return TRUE;
}

void
fr_room_take_way (FrRoom *self, FrSpot from, FrSpot to)
{
  g_array_append_val (self->ways, from);
  g_array_append_val (self->ways, to);
}
