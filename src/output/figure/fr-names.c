#include "fr-names.h"

#define MOST_NAMES 150 /* in a plot */
#define RINGS 6        /* of places about a point, each farther out */
#define MISLEADING 400 /* the penalty of a place where a name might be taken for another's */
#define STOPS 16       /* along a line */

/* The search for one name's place. */
typedef struct
{
  const FrPanel *panel;
  FrSheet *sheet;
  FrRoom *room;
  double cost;
  FrInscription text;
  FrArea area;
  gboolean turned, on_ink, led;
} Search;

/* `penalty` is in the square points of ink that it is worth hiding to avoid this place. */
static gboolean
consider (Search *self, const FrInscription *text, FrArea area, gboolean turned, double penalty)
{
  double unit = self->sheet->inks.unit;
  if (penalty * unit * unit >= self->cost)
    return FALSE;
  double hidden = fr_room_get_cost (self->room, fr_area_grow (area, 0.4 * unit));
  if (hidden + penalty * unit * unit >= self->cost)
    return FALSE;
  self->cost = hidden + penalty * unit * unit;
  self->text = *text;
  self->area = area;
  self->turned = turned;
  self->on_ink = hidden > 3 * FR_ROOM_TINT * text->width * text->height;
  return TRUE;
}

static FrInscription
measure (const Search *self, const char *name, double wrap)
{
  return fr_lettering_measure (self->sheet->lettering, name, self->sheet->inks.small, wrap, PANGO_ALIGN_LEFT);
}

/* Where a leader from `spot` meets a name. */
static FrSpot
get_leader_end (const Search *self, FrArea name, FrSpot spot)
{
  FrArea area = fr_area_grow (name, 0.5 * self->sheet->inks.unit);
  return (FrSpot){ CLAMP (spot.x, area.left, area.right), CLAMP (spot.y, area.top, area.bottom) };
}

static void
search_about (Search *self, const char *name, FrSpot spot, double radius)
{
  static const FrSpot directions[] = { { 1, 0 },  { -1, 0 },  { 0, -1 }, { 0, 1 },
                                       { 1, -1 }, { -1, -1 }, { 1, 1 },  { -1, 1 } };
  const FrArea *frame = &self->panel->frame;
  double unit = self->sheet->inks.unit;
  FrInscription text = measure (self, name, 0.48 * (frame->right - frame->left));

  for (int ring = 0; ring < RINGS; ring++)
    for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
      {
        FrSpot way = directions[i];
        double reach = (radius + (2.4 + 8 * ring) * unit) / hypot (way.x, way.y);
        FrArea area =
            fr_inscription_place (&text, FALSE, (FrSpot){ spot.x + reach * way.x, spot.y + reach * way.y },
                                  (1 - way.x) / 2, (1 - way.y) / 2);
        double penalty = (ring ? 8 + 5 * ring : 0) + 0.3 * (double) i;
        if (ring > 0 && !fr_room_lets_pass (self->room, spot, get_leader_end (self, area, spot)))
          penalty += MISLEADING;
        if (consider (self, &text, area, FALSE, penalty))
          self->led = ring > 0;
      }
}

/* Whether another line of the plot runs between `place` and `limit`. */
static gboolean
has_rule_between (const FrPanel *panel, gboolean upright, double place, double limit)
{
  for (guint i = 0; i < panel->plot->layers->len; i++)
    {
      const FrLayer *layer = panel->plot->layers->pdata[i];
      for (guint j = 0;
           layer->kind == (upright ? FR_LAYER_VLINES : FR_LAYER_HLINES) && j < layer->points->len; j++)
        {
          const FrPoint *point = &g_array_index (layer->points, FrPoint, j);
          double other =
              upright ? fr_ruler_place (&panel->x, point->x) : fr_ruler_place (&panel->y, point->y);
          if ((other - place) * (limit - other) > 0)
            return TRUE;
        }
    }
  return FALSE;
}

/* Along a line across the frame at `place`, on either side of it or, if `gap` is negative, astride it. */
static void
search_along (Search *self, const FrInscription *text, gboolean upright, gboolean turned, double place,
              double gap, double penalty)
{
  FrArea inner = fr_area_grow (self->panel->frame, -3 * self->sheet->inks.unit);
  const double penalties[] = {
    penalty
        + MISLEADING
              * (gap > 0 && has_rule_between (self->panel, upright, place, place - 2 * gap - text->height)),
    penalty + 1 + MISLEADING * has_rule_between (self->panel, upright, place, place + 2 * gap + text->height)
  };
  for (int stop = 0; stop <= STOPS; stop++)
    for (int side = 0; side < (gap < 0 ? 1 : 2); side++)
      {
        double share = (double) stop / STOPS, beside = place + (gap < 0 ? 0 : side ? gap : -gap);
        double hold = gap < 0 ? 0.5 : 1 - side;
        FrArea area =
            upright ? fr_inscription_place (
                text, turned, (FrSpot){ beside, inner.top + share * (inner.bottom - inner.top) }, hold, share)
                    : fr_inscription_place (
                        text, turned, (FrSpot){ inner.left + share * (inner.right - inner.left), beside },
                        share, hold);
        consider (self, text, area, turned, penalties[side] + (stop == STOPS ? 1.5 : stop ? 3 + share : 0));
      }
}

static void
search_rule (Search *self, const FrLayer *layer, const char *name, FrSpot spot, FrSpot other, double gap)
{
  FrArea inner = fr_area_grow (self->panel->frame, -4 * self->sheet->inks.unit);
  gboolean upright = layer->kind != FR_LAYER_HLINES;
  FrInscription text = measure (self, name, upright ? inner.bottom - inner.top : inner.right - inner.left);
  if (layer->kind != FR_LAYER_SPANS)
    {
      search_along (self, &text, upright, upright, upright ? spot.x : spot.y, gap, 0);
      return;
    }

  double width = fabs (other.x - spot.x), middle = (spot.x + other.x) / 2;
  FrInscription level = measure (self, name, 0);
  if (level.width < width)
    search_along (self, &level, TRUE, FALSE, middle, -1, 0);
  search_along (self, &text, TRUE, TRUE, middle, text.height < width ? -1 : width / 2 + gap, 10);
}

/* The place that a name belongs to, and for a span its other edge.  FALSE if it is out of sight. */
static gboolean
find_anchor (const FrPanel *panel, const FrLayer *layer, const FrPoint *point, FrSpot *spot, FrSpot *other)
{
  const FrArea *frame = &panel->frame;
  *spot = fr_panel_place (panel, point->x, point->y);
  *other = fr_panel_place (panel, point->x2, point->y2);
  if (!fr_layer_has_x (layer))
    spot->x = frame->left;
  if (!fr_layer_has_y (layer))
    spot->y = frame->top;
  if (layer->kind == FR_LAYER_SPANS)
    {
      spot->x = CLAMP (spot->x, frame->left, frame->right);
      other->x = CLAMP (other->x, frame->left, frame->right);
      return fabs (other->x - spot->x) > 0;
    }
  if (layer->kind == FR_LAYER_BOXES)
    *spot = panel->y.kind == FR_AXIS_CATEGORY ? (FrSpot){ other->x, (spot->y + other->y) / 2 }
                                              : (FrSpot){ (spot->x + other->x) / 2, other->y };
  if (layer->kind == FR_LAYER_RANGES && fr_area_holds (*frame, *other))
    *spot = *other;
  return fr_area_holds (fr_area_grow (*frame, 0.01), *spot);
}

static void
draw_leader (Search *self, FrSpot spot, double radius, guint32 rgb)
{
  FrSpot end = get_leader_end (self, self->area, spot);
  fr_room_take_way (self->room, spot, end);
  double share = radius / hypot (end.x - spot.x, end.y - spot.y);
  fr_scene_add_segment (self->sheet->scene, (FrStroke){ FR_LEVEL_DATA, rgb, 0.4 * self->sheet->inks.unit },
                        (FrSpot){ spot.x + share * (end.x - spot.x), spot.y + share * (end.y - spot.y) },
                        end);
}

static void
draw_name (Search search, const FrLayer *layer, const char *name, FrSpot spot, FrSpot other)
{
  FrSheet *sheet = search.sheet;
  FrStroke stroke = fr_inks_get_stroke (&sheet->inks, layer);
  double radius = stroke.radius + stroke.width / 2;
  if (fr_layer_has_x (layer) && fr_layer_has_y (layer))
    search_about (&search, name, spot, radius);
  else
    search_rule (&search, layer, name, spot, other, radius + 2 * sheet->inks.unit);
  if (isinf (search.cost))
    {
      sheet->unplaced++;
      return;
    }

  /* Nearer the colour of text than its layer is, so that a pale one stays legible. */
  guint32 rgb = fr_inks_blend (stroke.rgb, sheet->inks.ink, 0.3);
  if (search.led)
    draw_leader (&search, spot, radius, rgb);
  fr_scene_add_text (sheet->scene, &search.text, rgb, search.area, search.turned, search.on_ink);
  fr_room_take (search.room, fr_area_grow (search.area, 0.6 * sheet->inks.unit));
}

/* Lines come first, since their names have fewer places to go. */
void
fr_panel_draw_names (const FrPanel *self, FrSheet *sheet, FrRoom *room)
{
  guint count = 0, layers = self->plot->layers->len;
  for (guint turn = 0; turn < 2 * layers; turn++)
    {
      const FrLayer *layer = self->plot->layers->pdata[turn % layers];
      if (!layer->names || (fr_layer_has_x (layer) && fr_layer_has_y (layer)) != (turn >= layers))
        continue;
      for (guint i = 0; i < layer->names->len; i++)
        {
          const char *name = layer->names->pdata[i];
          FrSpot spot, other;
          if (!name || !*name
              || !find_anchor (self, layer, &g_array_index (layer->points, FrPoint, i), &spot, &other))
            continue;
          if (count++ < MOST_NAMES)
            draw_name ((Search){ self, sheet, room, HUGE_VAL }, layer, name, spot, other);
          else
            sheet->unplaced++;
        }
    }
}
