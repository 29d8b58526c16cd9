/* Checks on the geometry of a drawing. */
#pragma once

#include "fr-panel.h"

#define FR_EACH_SHAPE(shape, drawing)                                                                        \
  for (const FrSceneShape *shape = (const FrSceneShape *) (drawing)->sheet.scene->shapes->data;              \
       shape                                                                                                 \
       && shape < (const FrSceneShape *) (drawing)->sheet.scene->shapes->data                                \
                      + (drawing)->sheet.scene->shapes->len;                                                 \
       shape++)

static inline const FrSpot *
get_spots (const FrDrawing *drawing, const FrSceneShape *shape)
{
  return &g_array_index (drawing->sheet.scene->spots, FrSpot, shape->first);
}

/* Everything is on the page, and no text meets another. */
static inline void
assert_tidy (const FrDrawing *drawing, const char *what)
{
  FrArea page = fr_area_at (0, 0, fr_drawing_get_width (drawing), fr_drawing_get_height (drawing));
  FR_EACH_SHAPE (shape, drawing)
  {
    for (guint i = 0; i < shape->count; i++)
      if (!fr_area_holds (page, get_spots (drawing, shape)[i]))
        g_error ("%s: a shape is off the page", what);
    if (shape->kind != FR_SHAPE_TEXT)
      continue;
    if (!fr_area_encloses (page, shape->area))
      g_error ("%s: “%s” is clipped", what, shape->text.markup);
    FR_EACH_SHAPE (other, drawing)
    if (other > shape && other->kind == FR_SHAPE_TEXT
        && fr_area_meets (fr_area_grow (shape->area, -0.01), other->area))
      g_error ("%s: “%s” meets “%s”", what, shape->text.markup, other->text.markup);
  }
}

static inline const FrSceneShape *
find_text (const FrDrawing *drawing, const char *markup)
{
  FR_EACH_SHAPE (shape, drawing)
  if (g_strcmp0 (shape->text.markup, markup) == 0)
    return shape;
  return NULL;
}
