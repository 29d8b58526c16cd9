/* The ranges of a figure's plots: fitted to the data, then changed by the user's edits, then by a zoom. */
#include "fr-panel.h"

static gboolean
are_alike (const FrAxis *one, const FrAxis *other)
{
  return one->kind == other->kind && g_strcmp0 (one->label, other->label) == 0
         && g_strcmp0 (one->symbol, other->symbol) == 0 && g_strcmp0 (one->unit, other->unit) == 0;
}

gboolean
fr_ruler_matches (const FrRuler *self, const FrRuler *other)
{
  return self->kind != FR_AXIS_CATEGORY && are_alike (self->axis, other->axis) && self->low == other->low
         && self->high == other->high;
}

static FrRuler *
get_ruler (FrPanel *panel, gboolean vertical)
{
  return vertical ? &panel->y : &panel->x;
}

/* Neighbours that show much the same stretch of the same quantity get the same range. */
static void
align_neighbours (FrPanel *panels, guint count, gboolean vertical)
{
  for (guint first = 0, i = 1; i < count; i++)
    {
      const FrRuler *one = get_ruler (&panels[i - 1], vertical), *other = get_ruler (&panels[i], vertical);
      double low = fmin (one->low, other->low), high = fmax (one->high, other->high);
      double common = fmin (one->high, other->high) - fmax (one->low, other->low);
      if (!are_alike (one->axis, other->axis) || one->kind == FR_AXIS_CATEGORY
          || common < 0.75 * (high - low))
        first = i;
      for (guint j = first; first < i && j <= i; j++)
        {
          get_ruler (&panels[j], vertical)->low = low;
          get_ruler (&panels[j], vertical)->high = high;
        }
    }
}

static FrAxisKind
rescale (FrAxisKind kind, FrScale scale)
{
  if (scale == FR_SCALE_AUTO || (kind != FR_AXIS_LINEAR && kind != FR_AXIS_LOG))
    return kind;
  return scale == FR_SCALE_LOG ? FR_AXIS_LOG : FR_AXIS_LINEAR;
}

FrPanel *
fr_panels_new (const FrFigure *figure, const FrFigureStyle *style)
{
  const FrRange automatic = { NAN, NAN };
  const FrZoom *zoom = &style->zoom;
  guint count = figure->plots->len;
  FrPanel *panels = g_new0 (FrPanel, count);

  for (guint i = 0; i < count; i++)
    {
      const FrPlot *first = figure->plots->pdata[0], *plot = figure->plots->pdata[i];
      gboolean x_edited = are_alike (&plot->x, &first->x), y_edited = are_alike (&plot->y, &first->y);
      panels[i] = (FrPanel){
        plot,
        i,
        { &plot->x, plot->x.kind, style->paper },
        { &plot->y, rescale (plot->y.kind, y_edited ? style->y_scale : FR_SCALE_AUTO), style->paper, TRUE },
        x_edited ? style->x_label : NULL,
        y_edited ? style->y_label : NULL,
      };
      fr_ruler_fit (&panels[i].x, plot, NULL,
                    x_edited ? fr_figure_style_get_range (style, &plot->x, FALSE) : automatic);
      for (FrSide side = 0; side < FR_SIDES; side++)
        panels[i].borders[side].ticks.ticks = g_array_new (FALSE, FALSE, sizeof (FrTick));
    }
  align_neighbours (panels, count, FALSE);

  gboolean zoomed = zoom->active && zoom->plot < count;
  FrPanel target = zoomed ? panels[zoom->plot] : (FrPanel){ NULL };
  for (guint i = 0; i < count; i++)
    {
      FrPanel *panel = &panels[i];
      FrRange y = are_alike (panel->y.axis, panels[0].y.axis)
                      ? fr_figure_style_get_range (style, panel->y.axis, TRUE)
                      : automatic;
      if (zoomed && (i == zoom->plot || fr_ruler_matches (&panel->x, &target.x)))
        fr_ruler_fit (&panel->x, panel->plot, NULL, zoom->x);
      fr_ruler_fit (&panel->y, panel->plot, &panel->x, zoomed && i == zoom->plot ? zoom->y : y);
    }
  if (!zoomed)
    align_neighbours (panels, count, TRUE);
  return panels;
}

void
fr_panels_free (FrPanel *panels, guint count)
{
  for (guint i = 0; i < count; i++)
    for (FrSide side = 0; side < FR_SIDES; side++)
      g_array_unref (panels[i].borders[side].ticks.ticks);
  g_free (panels);
}
