/* The frame of a panel, with its grid, ticks, axis labels and title. */
#include "fr-panel.h"

#include <string.h>

#define GREEK_FONT " face='Times New Roman,Liberation Serif,serif' size='110%'"

/* In the sheet's units. */
#define TICK 3.5
#define MINOR_TICK 2.0
#define TICK_GAP 1.8
#define LABEL_GAP 3.0

static gboolean
is_vertical (FrSide side)
{
  return side == FR_SIDE_LEFT || side == FR_SIDE_RIGHT;
}

/* In italics, with what follows an underscore as a subscript.  Greek is set with serifs, without which γ
 * looks like y. */
static void
append_symbol (GString *markup, const char *symbol)
{
  g_autofree char *text = fr_lettering_escape (symbol);
  const char *subscript = strchr (text, '_');
  gboolean greek = g_unichar_get_script (g_utf8_get_char (text)) == G_UNICODE_SCRIPT_GREEK;
  g_string_append_printf (markup, "%s<span style='italic'%s>%.*s</span>", markup->len ? " " : "",
                          greek ? GREEK_FONT : "", (int) strcspn (text, "_"), text);
  if (subscript)
    g_string_append_printf (markup, "<sub>%s</sub>", subscript + 1);
}

static char *
compose_label (const char *label, const char *symbol, const char *unit)
{
  g_autofree char *words = fr_lettering_escape (label), *unit_words = fr_lettering_escape (unit);
  GString *markup = g_string_new (words);
  if (symbol && *symbol)
    append_symbol (markup, symbol);
  if (*unit_words)
    {
      /* A line never breaks inside the unit. */
      g_autoptr (GString) whole = g_string_new (unit_words);
      g_string_replace (whole, " ", "\u00a0", 0);
      g_string_append_printf (markup, "%s(%s)", markup->len ? " " : "", whole->str);
    }
  return g_string_free (markup, FALSE);
}

static char *
get_label (const FrPanel *self, FrSide side)
{
  const FrAxis *axis = is_vertical (side) ? self->y.axis : self->x.axis;
  const char *edited = is_vertical (side) ? self->y_label : self->x_label;
  if (side == FR_SIDE_TOP || side == FR_SIDE_RIGHT)
    return compose_label (_ ("Annual exceedance probability"), NULL, "%");
  if (edited)
    return compose_label (edited, NULL, NULL);
  if (axis->kind == FR_AXIS_PROBABILITY)
    return compose_label (_ ("Return period"), "T", _ ("years"));
  return compose_label (axis->label, axis->symbol, axis->unit);
}

/* Where a label lies that is `depth` out from `place` along a side. */
static FrArea
place_text (const FrPanel *self, FrSide side, const FrInscription *text, gboolean turned, double place,
            double depth)
{
  switch (side)
    {
    case FR_SIDE_LEFT:
      return fr_inscription_place (text, turned, (FrSpot){ self->frame.left - depth, place }, 1, 0.5);
    case FR_SIDE_RIGHT:
      return fr_inscription_place (text, turned, (FrSpot){ self->frame.right + depth, place }, 0, 0.5);
    case FR_SIDE_TOP:
      return fr_inscription_place (text, turned, (FrSpot){ place, self->frame.top - depth }, 0.5, 1);
    default:
      return fr_inscription_place (text, turned, (FrSpot){ place, self->frame.bottom + depth }, 0.5, 0);
    }
}

static FrArea
place_tick_label (const FrPanel *self, const FrSheet *sheet, FrSide side, const FrTick *tick)
{
  return place_text (self, side, &tick->label, self->borders[side].ticks.turned, tick->place,
                     (TICK + (is_vertical (side) ? TICK_GAP : 0.7 * TICK_GAP)) * sheet->inks.unit);
}

/* Widens the margins to hold `area`, and returns how far it reaches out from `side`. */
static double
make_room (FrPanel *self, FrSide side, FrArea area)
{
  const FrArea *frame = &self->frame;
  const double reaches[] = { frame->left - area.left, frame->top - area.top, area.right - frame->right,
                             area.bottom - frame->bottom };
  for (FrSide each = 0; each < FR_SIDES; each++)
    self->borders[each].margin = fmax (self->borders[each].margin, reaches[each]);
  return reaches[side];
}

static void
measure_side (FrPanel *self, FrSheet *sheet, FrSide side, double cell_width)
{
  const FrInks *inks = &sheet->inks;
  FrBorder *border = &self->borders[side];
  const FrRuler *ruler = is_vertical (side) ? &self->y : &self->x;
  gboolean far = side == FR_SIDE_TOP || side == FR_SIDE_RIGHT;

  border->ticks = (FrTicks){ ruler, sheet->lettering, inks->small,
                             ruler->vertical ? 0.33 * cell_width : 9 * inks->small, border->ticks.ticks };
  border->label = (FrInscription){ NULL };
  g_array_set_size (border->ticks.ticks, 0);
  if (far && (ruler->kind != FR_AXIS_PROBABILITY || self->joined[side]))
    return;
  (far ? fr_ticks_find_percentages : fr_ticks_find) (&border->ticks);

  border->depth = TICK * inks->unit;
  for (guint i = 0; i < border->ticks.ticks->len; i++)
    {
      const FrTick *tick = &g_array_index (border->ticks.ticks, FrTick, i);
      border->depth =
          fmax (border->depth, make_room (self, side, place_tick_label (self, sheet, side, tick)));
    }

  g_autofree char *markup = self->joined[side] ? NULL : get_label (self, side);
  border->label = fr_lettering_measure_markup (sheet->lettering, markup, inks->size,
                                               fabs (ruler->to - ruler->from), PANGO_ALIGN_CENTER);
  border->margin =
      fmax (border->margin,
            border->depth + (border->label.markup ? LABEL_GAP * inks->unit + border->label.height : 0));
}

/* Where the labels of two sides meet at a corner, the vertical side gives way. */
static void
clear_corner (FrPanel *self, const FrSheet *sheet, FrSide vertical, FrSide horizontal)
{
  GArray *ticks = self->borders[vertical].ticks.ticks, *others = self->borders[horizontal].ticks.ticks;
  for (guint i = 0; i < ticks->len; i++)
    for (guint j = 0; j < others->len; j++)
      {
        FrTick *tick = &g_array_index (ticks, FrTick, i);
        const FrTick *other = &g_array_index (others, FrTick, j);
        if (other->label.markup
            && fr_area_meets (place_tick_label (self, sheet, vertical, tick),
                              place_tick_label (self, sheet, horizontal, other)))
          tick->label = (FrInscription){ NULL };
      }
}

void
fr_panel_set_frame (FrPanel *self, FrSheet *sheet, FrArea frame, double cell_width)
{
  gboolean downward = self->y.kind == FR_AXIS_CATEGORY;
  self->frame = frame;
  self->x.from = frame.left;
  self->x.to = frame.right;
  self->y.from = downward ? frame.top : frame.bottom;
  self->y.to = downward ? frame.bottom : frame.top;

  for (FrSide side = 0; side < FR_SIDES; side++)
    self->borders[side].margin = self->borders[side].depth = 0;
  for (FrSide side = 0; side < FR_SIDES; side++)
    measure_side (self, sheet, side, cell_width);
  for (FrSide side = 0; side < FR_SIDES; side++)
    clear_corner (self, sheet, side < FR_SIDE_RIGHT ? FR_SIDE_LEFT : FR_SIDE_RIGHT,
                  side % 2 ? FR_SIDE_TOP : FR_SIDE_BOTTOM);

  g_autofree char *words = fr_lettering_escape (self->plot->title);
  g_autofree char *title = *words ? g_strconcat ("<b>", words, "</b>", NULL) : NULL;
  self->title = fr_lettering_measure_markup (sheet->lettering, title, sheet->inks.small,
                                             frame.right - frame.left, PANGO_ALIGN_LEFT);
  if (title)
    self->borders[FR_SIDE_TOP].margin += self->title.height + TICK_GAP * sheet->inks.unit;
}

static void
draw_tick (const FrPanel *self, FrSheet *sheet, FrSide side, const FrTick *tick)
{
  const FrInks *inks = &sheet->inks;
  const FrInscription nothing = { NULL };
  FrArea from = place_text (self, side, &nothing, FALSE, tick->place, 0);
  FrArea to = place_text (self, side, &nothing, FALSE, tick->place,
                          (tick->label.markup ? TICK : MINOR_TICK) * inks->unit);
  fr_scene_add_segment (sheet->scene, fr_inks_get_rule (inks), (FrSpot){ from.left, from.top },
                        (FrSpot){ to.left, to.top });
  if (!tick->label.markup)
    return;

  const FrTicks *ticks = &self->borders[side].ticks;
  fr_scene_add_text (sheet->scene, &tick->label, inks->ink, place_tick_label (self, sheet, side, tick),
                     ticks->turned, FALSE);
  if (ticks->ruler->kind != FR_AXIS_CATEGORY && (side == FR_SIDE_LEFT || side == FR_SIDE_BOTTOM))
    fr_scene_add_segment (sheet->scene, (FrStroke){ FR_LEVEL_GRID, inks->grid, 0.4 * inks->unit },
                          (FrSpot){ from.left, from.top },
                          side == FR_SIDE_LEFT ? (FrSpot){ self->frame.right, tick->place }
                                               : (FrSpot){ tick->place, self->frame.top });
}

void
fr_panel_draw_axes (const FrPanel *self, FrSheet *sheet)
{
  const FrInks *inks = &sheet->inks;
  fr_scene_add_box (sheet->scene, FR_SHAPE_LINE, fr_inks_get_rule (inks), self->frame);
  for (FrSide side = 0; side < FR_SIDES; side++)
    {
      const FrBorder *border = &self->borders[side];
      const FrRuler *ruler = border->ticks.ruler;
      for (guint i = 0; i < border->ticks.ticks->len; i++)
        draw_tick (self, sheet, side, &g_array_index (border->ticks.ticks, FrTick, i));
      fr_scene_add_text (sheet->scene, &border->label, inks->ink,
                         place_text (self, side, &border->label, ruler->vertical,
                                     (ruler->from + ruler->to) / 2,
                                     side == FR_SIDE_LEFT ? border->margin - border->label.height
                                                          : border->depth + LABEL_GAP * inks->unit),
                         ruler->vertical, FALSE);
    }
  FrSpot corner = { self->frame.left, self->frame.top - self->borders[FR_SIDE_TOP].margin };
  fr_scene_add_text (sheet->scene, &self->title, inks->ink,
                     fr_inscription_place (&self->title, FALSE, corner, 0, 0), FALSE, FALSE);
}
