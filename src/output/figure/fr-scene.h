/* What a page holds once it is laid out: shapes in points from its top left, all finite and clipped. */
#pragma once

#include "fr-figure.h"
#include "fr-lettering.h"

typedef struct
{
  double x, y;
} FrSpot;

typedef struct
{
  double left, top, right, bottom;
} FrArea;

static inline FrArea
fr_area_at (double left, double top, double width, double height)
{
  return (FrArea){ left, top, left + width, top + height };
}

static inline FrArea
fr_area_grow (FrArea self, double by)
{
  return (FrArea){ self.left - by, self.top - by, self.right + by, self.bottom + by };
}

static inline gboolean
fr_area_holds (FrArea self, FrSpot spot)
{
  return spot.x >= self.left && spot.x <= self.right && spot.y >= self.top && spot.y <= self.bottom;
}

static inline gboolean
fr_area_encloses (FrArea self, FrArea inner)
{
  return fr_area_holds (self, (FrSpot){ inner.left, inner.top })
         && fr_area_holds (self, (FrSpot){ inner.right, inner.bottom });
}

static inline gboolean
fr_area_meets (FrArea self, FrArea other)
{
  return self.left < other.right && other.left < self.right && self.top < other.bottom
         && other.top < self.bottom;
}

/* Shapes are painted level by level, and in order within each. */
typedef enum
{
  FR_LEVEL_GRID,
  FR_LEVEL_SHADE, /* spans, which a legend may cover */
  FR_LEVEL_AREA,
  FR_LEVEL_DATA,
  FR_LEVEL_FRONT,
  FR_LEVELS
} FrLevel;

typedef struct
{
  FrLevel level;
  guint32 rgb;
  double width;
  double clearness; /* of a fill: 0 is opaque */
  int dash;         /* an FrDash */
  int marker;       /* an FrMarker */
  double radius;
  gboolean hollow;
} FrStroke;

typedef enum
{
  FR_SHAPE_LINE,
  FR_SHAPE_FILL,
  FR_SHAPE_MARKERS,
  FR_SHAPE_TEXT
} FrSceneShapeKind;

typedef struct
{
  FrSceneShapeKind kind;
  FrStroke stroke;
  guint first, count; /* among the scene's spots */
  FrInscription text;
  FrArea area;     /* of the text, as it lies on the page */
  gboolean turned; /* it reads upwards */
  gboolean haloed; /* it is rimmed with the background, since it lies on other ink */
} FrSceneShape;

typedef struct
{
  double width, height;
  guint32 background;
  char *font;
  GArray *shapes; /* of FrSceneShape */
  GArray *spots;  /* of FrSpot */
  GStringChunk *strings;
} FrScene;

FrScene *fr_scene_new (const char *font, guint32 background);
void fr_scene_free (FrScene *self);
void fr_scene_clear (FrScene *self);

void fr_scene_add (FrScene *self, FrSceneShapeKind kind, FrStroke stroke, const FrSpot *spots, guint count);
void fr_scene_add_segment (FrScene *self, FrStroke stroke, FrSpot from, FrSpot to);

/* Filled, or as a line. */
void fr_scene_add_box (FrScene *self, FrSceneShapeKind kind, FrStroke stroke, FrArea area);

/* The area that `text` covers with the point at the shares `across` and `down` of it on `anchor`. */
FrArea fr_inscription_place (const FrInscription *text, gboolean turned, FrSpot anchor, double across,
                             double down);
void fr_scene_add_text (FrScene *self, const FrInscription *text, guint32 rgb, FrArea area, gboolean turned,
                        gboolean haloed);

/* Through PLplot, one scene at a time. */
gboolean fr_scene_paint (const FrScene *self, cairo_t *cr, GError **error);
