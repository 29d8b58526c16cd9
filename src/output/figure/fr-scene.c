#include "fr-scene.h"

FrScene *
fr_scene_new (const char *font, guint32 background)
{
  FrScene *self = g_new (FrScene, 1);
  *self = (FrScene){ .background = background,
                     .font = g_strdup (font),
                     .shapes = g_array_new (FALSE, FALSE, sizeof (FrSceneShape)),
                     .spots = g_array_new (FALSE, FALSE, sizeof (FrSpot)),
                     .strings = g_string_chunk_new (1024) };
  return self;
}

void
fr_scene_free (FrScene *self)
{
  g_free (self->font);
  g_array_unref (self->shapes);
  g_array_unref (self->spots);
  g_string_chunk_free (self->strings);
  g_free (self);
}

void
fr_scene_clear (FrScene *self)
{
  g_array_set_size (self->shapes, 0);
  g_array_set_size (self->spots, 0);
}

void
fr_scene_add (FrScene *self, FrSceneShapeKind kind, FrStroke stroke, const FrSpot *spots, guint count)
{
  if (count < (kind == FR_SHAPE_FILL ? 3U : kind == FR_SHAPE_LINE ? 2U : 1U))
    return;
  FrSceneShape shape = { kind, stroke, self->spots->len, count };
  g_array_append_vals (self->spots, spots, count);
  g_array_append_val (self->shapes, shape);
}

void
fr_scene_add_segment (FrScene *self, FrStroke stroke, FrSpot from, FrSpot to)
{
  fr_scene_add (self, FR_SHAPE_LINE, stroke, (FrSpot[]){ from, to }, 2);
}

void
fr_scene_add_box (FrScene *self, FrSceneShapeKind kind, FrStroke stroke, FrArea area)
{
  /* An outline starts and ends in the middle of a side, so that every corner is a join. */
  FrSpot start = { (area.left + area.right) / 2, area.top };
  FrSpot spots[] = { start,
                     { area.right, area.top },
                     { area.right, area.bottom },
                     { area.left, area.bottom },
                     { area.left, area.top },
                     start };
  gboolean filled = kind == FR_SHAPE_FILL;
  fr_scene_add (self, kind, stroke, spots + filled, filled ? 4 : 6);
}

FrArea
fr_inscription_place (const FrInscription *text, gboolean turned, FrSpot anchor, double across, double down)
{
  double width = turned ? text->height : text->width, height = turned ? text->width : text->height;
  return fr_area_at (anchor.x - across * width, anchor.y - down * height, width, height);
}

void
fr_scene_add_text (FrScene *self, const FrInscription *text, guint32 rgb, FrArea area, gboolean turned,
                   gboolean haloed)
{
  FrSceneShape shape = { FR_SHAPE_TEXT, { FR_LEVEL_FRONT, rgb }, self->spots->len, 0, *text, area, turned,
                         haloed };
  if (text->markup)
    g_array_append_val (self->shapes, shape);
}
