#include "fr-inks.h"

#define HUES (FR_BROWN - FR_BLUE + 1)
#define DASHES (FR_DASH_DOT_DOT + 1)
#define MARKERS (FR_DOT + 1)
#define MOST_LOOKS 64

/* By FrPalette and FrColour.  The colours follow Okabe and Ito's set for colour-blind readers. */
static const guint32 colours[][FR_BROWN + 1] = {
  { 0x000000, 0x808080, 0x0072b2, 0xd55e00, 0x009e73, 0xb8609a, 0x56b4e9, 0xe69f00, 0x7a4a21 },
  { 0x000000, 0x909090, 0x1a1a1a, 0x555555, 0x333333, 0x6a6a6a, 0x808080, 0x777777, 0x444444 },
  { 0xf0f0f0, 0x9a9a9a, 0x56a8f0, 0xff8c42, 0x35c79a, 0xe08fc0, 0xa5dcff, 0xf0d048, 0xc09468 },
};

FrInks
fr_inks_get (const FrFigure *figure, FrPalette palette, double font_size)
{
  gboolean dark = palette == FR_PALETTE_DARK;
  return (FrInks){ figure,
                   palette,
                   dark ? 0x2d2d2d : 0xffffff,
                   colours[palette][FR_INK],
                   dark ? 0x454545 : 0xe2e2e2,
                   font_size,
                   font_size * 8 / 9,
                   font_size / 9 };
}

guint32
fr_inks_blend (guint32 from, guint32 to, double share)
{
  guint32 blend = 0;
  for (int shift = 0; shift < 24; shift += 8)
    blend |= (guint32) lround ((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
  return blend;
}

FrStroke
fr_inks_get_rule (const FrInks *self)
{
  return (FrStroke){ FR_LEVEL_FRONT, self->ink, 0.6 * self->unit };
}

FrStroke
fr_inks_get_edge (const FrInks *self, FrStroke fill)
{
  return (FrStroke){ fill.level, fill.rgb, 0.5 * self->unit, .dash = fill.dash };
}

static FrSceneShapeKind
get_shape (const FrLayer *layer)
{
  switch (layer->kind)
    {
    case FR_LAYER_POINTS:
      return FR_SHAPE_MARKERS;
    case FR_LAYER_BAND:
    case FR_LAYER_REGION:
    case FR_LAYER_BOXES:
    case FR_LAYER_SPANS:
      return FR_SHAPE_FILL;
    default:
      return FR_SHAPE_LINE;
    }
}

/* What tells a layer from others of its kind without colour: its dash or its marker. */
static guint
get_pattern (const FrLayer *layer)
{
  FrSceneShapeKind shape = get_shape (layer);
  return shape == FR_SHAPE_FILL   ? 0
         : shape == FR_SHAPE_LINE ? (guint) layer->look.dash % DASHES
                                  : (guint) layer->look.marker % MARKERS;
}

static gboolean
are_rivals (const FrLayer *one, const FrLayer *other)
{
  gboolean areas = get_shape (one) == FR_SHAPE_FILL && get_shape (other) == FR_SHAPE_FILL
                   && one->kind != FR_LAYER_SPANS && other->kind != FR_LAYER_SPANS;
  return (one->kind == other->kind || areas) && one->look.solid == other->look.solid
         && (one->kind == FR_LAYER_POINTS || one->look.weight == other->look.weight);
}

static gboolean
look_alike (const FrLayer *one, const FrLayer *other)
{
  return one->look.colour == other->look.colour && get_pattern (one) == get_pattern (other);
}

/* The first layer of each look among the rivals of `layer`, in all the plots, which may share a legend. */
static guint
list_rivals (const FrFigure *figure, const FrLayer *layer, const FrLayer *rivals[MOST_LOOKS])
{
  guint count = 0;
  for (guint p = 0; p < figure->plots->len; p++)
    {
      const GPtrArray *layers = ((const FrPlot *) figure->plots->pdata[p])->layers;
      for (guint i = 0; i < layers->len && count < MOST_LOOKS; i++)
        {
          guint seen = 0;
          while (seen < count && !look_alike (rivals[seen], layers->pdata[i]))
            seen++;
          if (seen == count && are_rivals (layer, layers->pdata[i]))
            rivals[count++] = layers->pdata[i];
        }
    }
  return count;
}

/* The first colour to ask for a pattern keeps it.  Each later one takes a pattern that no rival asks for. */
static guint
get_grey_pattern (const FrFigure *figure, const FrLayer *layer)
{
  const FrLayer *rivals[MOST_LOOKS];
  guint count = list_rivals (figure, layer, rivals), taken = 0, claimed = 0;
  for (guint i = 0; i < count; i++)
    taken |= 1U << get_pattern (rivals[i]);

  for (guint i = 0; i < count; i++)
    {
      guint pattern = get_pattern (rivals[i]);
      if (claimed >> pattern & 1)
        for (guint spare = DASHES; spare-- > 0;)
          pattern = taken >> spare & 1 ? pattern : spare;
      taken |= 1U << pattern;
      claimed |= 1U << pattern;
      if (look_alike (rivals[i], layer))
        return pattern;
    }
  return get_pattern (layer);
}

FrStroke
fr_inks_get_stroke (const FrInks *self, const FrLayer *layer)
{
  static const double widths[] = { [FR_NORMAL] = 1.2, [FR_THIN] = 0.6, [FR_BOLD] = 1.9 };
  static const double radii[] = { [FR_NORMAL] = 1.9, [FR_THIN] = 1.3, [FR_BOLD] = 2.9 };
  static const guint32 solid_greys[] = { 0x404040, 0xb4b4b4, 0x787878, 0xdcdcdc, 0x101010, 0x969696 };
  static const double grey_tints[] = { 0.87, 0.72, 0.58, 0.94, 0.8, 0.45 };

  const FrLook *look = &layer->look;
  gboolean grey = self->palette == FR_PALETTE_GREY;
  guint weight = MIN ((guint) look->weight, FR_BOLD), colour = (guint) look->colour;
  guint pattern =
      grey && get_pattern (layer) != FR_DOT ? get_grey_pattern (self->figure, layer) : get_pattern (layer);
  FrStroke stroke = { FR_LEVEL_DATA,
                      colours[self->palette][colour < FR_BLUE ? colour : FR_BLUE + (colour - FR_BLUE) % HUES],
                      widths[weight] * self->unit };

  switch (get_shape (layer))
    {
    case FR_SHAPE_MARKERS:
      stroke.marker = (int) pattern;
      stroke.hollow = !look->solid && pattern != FR_DOT;
      stroke.radius = radii[weight] * self->unit * (pattern == FR_DOT ? 0.45 : 1);
      stroke.width = (pattern == FR_DOT ? 0.01 : weight == FR_BOLD ? 0.9 : 0.65) * self->unit;
      break;
    case FR_SHAPE_FILL:
      stroke.level = layer->kind == FR_LAYER_SPANS ? FR_LEVEL_SHADE : FR_LEVEL_AREA;
      stroke.dash = (int) ((guint) look->dash % DASHES);
      stroke.clearness = look->solid                        ? 0
                         : grey                             ? grey_tints[pattern]
                         : self->palette == FR_PALETTE_DARK ? 0.74
                                                            : 0.8;
      if (grey)
        stroke.rgb = look->solid ? solid_greys[pattern] : 0x202020;
      break;
    default:
      stroke.dash = (int) pattern;
      if (layer->kind != FR_LAYER_LINE)
        stroke.width *= 0.75;
    }
  return stroke;
}
