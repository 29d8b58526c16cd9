#include "fr-legend.h"

#define MOST_ENTRIES 60

/* In the sheet's units. */
#define SAMPLE 19.0
#define SAMPLE_GAP 4.5
#define COLUMN_GAP 10.0
#define ROW_GAP 2.2
#define PADDING 4.0
#define INSET 5.0

typedef struct
{
  const char *label; /* NULL for a note, which has no sample */
  FrInscription text;
  FrSpot corner;
} Entry;

typedef struct
{
  const FrPanel *panel;
  FrSheet *sheet;
  Entry entries[MOST_ENTRIES + 1];
  guint count;
  double sample, width, height;
} Legend;

static gboolean
is_listed (const FrLayer *layer)
{
  return layer->label && *layer->label && layer->points->len > 0;
}

/* Points that a logarithmic axis cannot show, such as years of no flow. */
static guint
count_unshown (const FrPanel *panel)
{
  guint count = 0;
  for (guint i = 0; i < panel->plot->layers->len; i++)
    {
      const FrLayer *layer = panel->plot->layers->pdata[i];
      for (guint j = 0; layer->kind == FR_LAYER_POINTS && !layer->look.loose && j < layer->points->len; j++)
        {
          const FrPoint *point = &g_array_index (layer->points, FrPoint, j);
          count += (panel->x.kind == FR_AXIS_LOG && point->x <= 0)
                   || (panel->y.kind == FR_AXIS_LOG && point->y <= 0);
        }
    }
  return count;
}

static gboolean
explains (const FrPlot *plot, const FrLayer *layer)
{
  for (guint i = 0; i < plot->layers->len; i++)
    {
      const FrLayer *own = plot->layers->pdata[i];
      if (is_listed (own) && g_str_equal (own->label, layer->label) && own->kind == layer->kind
          && own->look.colour == layer->look.colour && own->look.dash == layer->look.dash
          && own->look.marker == layer->look.marker)
        return TRUE;
    }
  return FALSE;
}

static gboolean
needs_entry (const FrPanel *panel, const FrLayer *layer)
{
  for (guint back = 1; is_listed (layer) && back <= panel->index; back++)
    if (explains ((panel - back)->plot, layer))
      return FALSE;
  return is_listed (layer);
}

gboolean
fr_legend_is_needed (const FrPanel *panel)
{
  for (guint i = 0; i < panel->plot->layers->len; i++)
    if (needs_entry (panel, panel->plot->layers->pdata[i]))
      return TRUE;
  return count_unshown (panel) > 0;
}

/* Measures the entries, none wider than `width`. */
static void
legend_init (Legend *self, const FrPanel *panel, FrSheet *sheet, double width)
{
  const FrInks *inks = &sheet->inks;
  *self = (Legend){ panel, sheet, .sample = 0.5 * SAMPLE * inks->unit };
  for (guint i = 0; i < panel->plot->layers->len && self->count < MOST_ENTRIES; i++)
    {
      const FrLayer *layer = panel->plot->layers->pdata[i];
      if (!needs_entry (panel, layer))
        continue;
      guint seen = 0;
      while (seen < self->count && !g_str_equal (self->entries[seen].label, layer->label))
        seen++;
      if (seen == self->count)
        self->entries[self->count++].label = layer->label;
      if (layer->kind != FR_LAYER_POINTS && layer->kind != FR_LAYER_BOXES)
        self->sample = SAMPLE * inks->unit;
    }

  guint unshown = count_unshown (panel);
  g_autofree char *note = g_strdup_printf (
      ngettext ("%u value of zero or less is not shown", "%u values of zero or less are not shown", unshown),
      unshown);
  self->count += unshown > 0;
  for (guint i = 0; i < self->count; i++)
    self->entries[i].text = fr_lettering_measure (
        sheet->lettering, self->entries[i].label ? self->entries[i].label : note, inks->small,
        fmax (width - self->sample - SAMPLE_GAP * inks->unit, 1), PANGO_ALIGN_LEFT);
}

/* Down each column in turn. */
static void
arrange (Legend *self, guint columns)
{
  double unit = self->sheet->inks.unit, left = 0, top = 0;
  guint rows = (self->count + columns - 1) / columns;
  self->width = self->height = 0;
  for (guint i = 0; i < self->count; i++)
    {
      Entry *entry = &self->entries[i];
      if (i > 0 && i % rows == 0)
        {
          left = self->width + COLUMN_GAP * unit;
          top = 0;
        }
      entry->corner = (FrSpot){ left, top };
      self->width = fmax (self->width, left + self->sample + SAMPLE_GAP * unit + entry->text.width);
      self->height = fmax (self->height, top + entry->text.height);
      top += entry->text.height + ROW_GAP * unit;
    }
}

static void
draw_sample (const Legend *self, const FrLayer *layer, FrStroke stroke, FrArea area)
{
  FrScene *scene = self->sheet->scene;
  FrSpot middle = { (area.left + area.right) / 2, (area.top + area.bottom) / 2 };
  FrSpot left = { area.left, middle.y }, right = { area.right, middle.y };
  stroke.level = FR_LEVEL_FRONT;

  if (layer->kind == FR_LAYER_POINTS)
    fr_scene_add (scene, FR_SHAPE_MARKERS, stroke, &middle, 1);
  else if (layer->kind == FR_LAYER_RANGES)
    {
      const FrPoint *first = &g_array_index (layer->points, FrPoint, 0);
      gboolean level = first->y == first->y2;
      FrArea room = fr_area_grow (area, 1);
      fr_sheet_draw_range (self->sheet, stroke, level ? left : (FrSpot){ middle.x, area.top },
                           level ? right : (FrSpot){ middle.x, area.bottom }, &room,
                           (gboolean[]){ FALSE, FALSE });
    }
  else if (layer->kind == FR_LAYER_LINE || layer->kind == FR_LAYER_VLINES || layer->kind == FR_LAYER_HLINES)
    fr_scene_add_segment (scene, stroke, left, right);
  else
    {
      fr_scene_add_box (scene, FR_SHAPE_FILL, stroke, area);
      if (layer->kind == FR_LAYER_BOXES || layer->kind == FR_LAYER_REGION)
        fr_scene_add_box (scene, FR_SHAPE_LINE, fr_inks_get_edge (&self->sheet->inks, stroke), area);
    }
}

/* Layers that share a label share its sample: the first of each kind, and areas under the rest. */
static void
draw_entry (const Legend *self, const Entry *entry, FrSpot origin)
{
  const FrInks *inks = &self->sheet->inks;
  const FrPlot *plot = self->panel->plot;
  FrSpot corner = { origin.x + entry->corner.x, origin.y + entry->corner.y };
  FrArea sample = fr_area_at (corner.x, corner.y + 0.15 * inks->small, self->sample, 0.85 * inks->small);

  guint kinds = 0;
  for (guint i = 0; entry->label && i < 2 * plot->layers->len; i++)
    {
      const FrLayer *layer = plot->layers->pdata[i % plot->layers->len];
      if (!is_listed (layer) || !g_str_equal (layer->label, entry->label))
        continue;
      FrStroke stroke = fr_inks_get_stroke (inks, layer);
      if ((stroke.level == FR_LEVEL_DATA) != (i >= plot->layers->len) || kinds >> layer->kind & 1)
        continue;
      kinds |= 1U << layer->kind;
      draw_sample (self, layer, stroke, sample);
    }
  corner.x = sample.right + SAMPLE_GAP * inks->unit;
  fr_scene_add_text (self->sheet->scene, &entry->text, inks->ink,
                     fr_inscription_place (&entry->text, FALSE, corner, 0, 0), FALSE, FALSE);
}

static void
draw_entries (const Legend *self, FrSpot origin)
{
  for (guint i = 0; i < self->count; i++)
    draw_entry (self, &self->entries[i], origin);
}

static gboolean
try_place (const Legend *self, FrRoom *room, FrSpot share, gboolean forced)
{
  const FrInks *inks = &self->sheet->inks;
  FrArea inner = fr_area_grow (self->panel->frame, -INSET * inks->unit);
  double padding = PADDING * inks->unit, width = self->width + 2 * padding,
         height = self->height + 2 * padding;
  double spare_x = inner.right - inner.left - width, spare_y = inner.bottom - inner.top - height;
  FrArea box = fr_area_at (inner.left + share.x * spare_x, inner.top + share.y * spare_y, width, height);
  if (spare_x < 0 || spare_y < 0
      || (!forced && fr_room_get_cost (room, fr_area_grow (box, 1.5 * inks->unit)) > 0))
    return FALSE;

  fr_scene_add_box (self->sheet->scene, FR_SHAPE_FILL, (FrStroke){ FR_LEVEL_FRONT, inks->background }, box);
  fr_scene_add_box (
      self->sheet->scene, FR_SHAPE_LINE,
      (FrStroke){ FR_LEVEL_FRONT, fr_inks_blend (inks->grid, inks->ink, 0.12), 0.5 * inks->unit }, box);
  draw_entries (self, (FrSpot){ box.left + padding, box.top + padding });
  fr_room_take (room, box);
  return TRUE;
}

gboolean
fr_legend_draw_inside (const FrPanel *panel, FrSheet *sheet, FrRoom *room, FrLegendPlace place)
{
  /* The corners come first, in the order of FrLegendPlace. */
  static const FrSpot shares[] = {
    { 0, 0 },   { 1, 0 },   { 0, 1 },    { 1, 1 },    { 0.5, 0 },  { 0.5, 1 },
    { 1, 0.5 }, { 0, 0.5 }, { 0.25, 0 }, { 0.75, 0 }, { 0.25, 1 }, { 0.75, 1 }
  };
  gboolean forced = place != FR_LEGEND_AUTO;
  Legend legend;
  legend_init (&legend, panel, sheet,
               panel->frame.right - panel->frame.left - 2 * (INSET + PADDING) * sheet->inks.unit - 0.1);

  for (guint columns = 1; columns <= MIN (legend.count, 4); columns++)
    {
      arrange (&legend, columns);
      for (gsize i = 0; i < G_N_ELEMENTS (shares); i++)
        if ((!forced || i + FR_LEGEND_TOP_LEFT == place) && try_place (&legend, room, shares[i], forced))
          return TRUE;
    }
  return FALSE;
}

static void
arrange_outside (Legend *self, const FrPanel *panel, FrSheet *sheet, double width)
{
  legend_init (self, panel, sheet, width);
  for (guint columns = self->count; columns > 0; columns--)
    {
      arrange (self, columns);
      if (self->width <= width)
        return;
    }
}

double
fr_legend_measure_outside (const FrPanel *panel, FrSheet *sheet, double width)
{
  Legend legend;
  arrange_outside (&legend, panel, sheet, width);
  return legend.height;
}

void
fr_legend_draw_outside (const FrPanel *panel, FrSheet *sheet, FrArea area, double middle)
{
  Legend legend;
  arrange_outside (&legend, panel, sheet, area.right - area.left);
  draw_entries (
      &legend,
      (FrSpot){ fmax (fmin (middle - legend.width / 2, area.right - legend.width), area.left), area.top });
}
