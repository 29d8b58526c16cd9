/* The values under the pointer. */
#include "fr-number.h"
#include "fr-panel.h"
#include "fr-text.h"
#include "fr-time.h"

#define REACH 7.0 /* points */

typedef struct
{
  const FrPanel *panel;
  FrSpot pointer;
  FrRange near; /* the values of x within reach */
  double distance;
  const FrLayer *layer; /* NULL until something is found */
  const char *name;
  FrPoint point;
  FrSpot spot;
} Nearest;

static void
consider (Nearest *self, const FrLayer *layer, const char *name, FrPoint point, FrSpot spot, double handicap)
{
  double distance = hypot (spot.x - self->pointer.x, spot.y - self->pointer.y);
  if (distance <= REACH && distance + handicap < self->distance
      && fr_area_holds (fr_area_grow (self->panel->frame, 0.01), spot))
    *self =
        (Nearest){ self->panel, self->pointer, self->near, distance + handicap, layer, name, point, spot };
}

/* Between two points of a curve that are too far apart for either to be taken. */
static void
consider_stretch (Nearest *self, const FrLayer *layer, const FrPoint *a, const FrPoint *b)
{
  const FrPanel *panel = self->panel;
  if ((a->x < self->near.min && b->x < self->near.min) || (a->x > self->near.max && b->x > self->near.max))
    return;
  FrSpot from = fr_panel_place (panel, a->x, a->y), to = fr_panel_place (panel, b->x, b->y);
  double dx = to.x - from.x, dy = to.y - from.y;
  double share = ((self->pointer.x - from.x) * dx + (self->pointer.y - from.y) * dy) / (dx * dx + dy * dy);
  FrSpot spot = { from.x + share * dx, from.y + share * dy };
  if (share > 0 && share < 1 && fabs (dx) > REACH)
    consider (self, layer, NULL,
              (FrPoint){ fr_ruler_read (&panel->x, spot.x), fr_ruler_read (&panel->y, spot.y), NAN, NAN },
              spot, 2 * REACH);
}

/* Markers go before curves, and the points of a curve before what lies between them. */
static void
search_layer (Nearest *self, const FrLayer *layer)
{
  const FrPoint *points = (const FrPoint *) layer->points->data;
  for (guint i = 0; i < layer->points->len; i++)
    {
      FrPoint point = points[i];
      const char *name = layer->names ? layer->names->pdata[i] : NULL;
      if (layer->kind == FR_LAYER_LINE && i > 0)
        consider_stretch (self, layer, &points[i - 1], &points[i]);

      if (layer->kind == FR_LAYER_BOXES || layer->kind == FR_LAYER_RANGES)
        {
          FrSpot a = fr_panel_place (self->panel, point.x, point.y),
                 b = fr_panel_place (self->panel, point.x2, point.y2);
          if (!isnan (a.x + a.y + b.x + b.y))
            consider (self, layer, name, point,
                      (FrSpot){ CLAMP (self->pointer.x, fmin (a.x, b.x), fmax (a.x, b.x)),
                                CLAMP (self->pointer.y, fmin (a.y, b.y), fmax (a.y, b.y)) },
                      2 * REACH);
        }
      else if (!fr_layer_has_x (layer))
        consider (self, layer, name, (FrPoint){ NAN, point.y, NAN, NAN },
                  (FrSpot){ self->pointer.x, fr_ruler_place (&self->panel->y, point.y) }, 2 * REACH);
      else if (point.x < self->near.min || point.x > self->near.max)
        continue;
      else if (layer->kind == FR_LAYER_VLINES)
        consider (self, layer, name, (FrPoint){ point.x, NAN, NAN, NAN },
                  (FrSpot){ fr_ruler_place (&self->panel->x, point.x), self->pointer.y }, 2 * REACH);
      else if (layer->kind == FR_LAYER_BAND)
        {
          consider (self, layer, name, point, fr_panel_place (self->panel, point.x, point.y), 2 * REACH);
          consider (self, layer, name, point, fr_panel_place (self->panel, point.x, point.y2), 2 * REACH);
        }
      else if (layer->kind == FR_LAYER_POINTS || layer->kind == FR_LAYER_LINE)
        consider (self, layer, name, (FrPoint){ point.x, point.y, NAN, NAN },
                  fr_panel_place (self->panel, point.x, point.y), layer->kind == FR_LAYER_LINE ? REACH : 0);
    }
}

/* With as many digits as the ruler can tell apart, and at least `digits`. */
static char *
format_value (const FrRuler *ruler, double value, int digits)
{
  double step = fabs (fr_ruler_read (ruler, fr_ruler_place (ruler, value) + 1) - value);
  char **names = ruler->axis->categories;
  if (isfinite (value) && value != 0 && step > 0)
    digits = (int) fmax (digits, fmin (floor (log10 (fabs (value))) - floor (log10 (step)), 12));

  switch (isfinite (value) ? ruler->kind : FR_AXIS_LINEAR)
    {
    case FR_AXIS_PROBABILITY:
      /* Translators: a return period, then its annual exceedance probability. */
      return g_strdup_printf (_ ("%s years (%s%% a year)"), FR_DIGITS (1 / value, 3),
                              FR_DIGITS (100 * value, 3));
    case FR_AXIS_YEAR:
      return g_strdup_printf ("%.0f", round (value));
    case FR_AXIS_TIME:
      {
        gint64 time = (gint64) CLAMP (value, -1e12, 1e12);
        gboolean daily = time % FR_DAY == 0 || (digits < 5 && step > FR_DAY / 4.0);
        return g_strdelimit (g_strdup (FR_TIME (time, daily ? FR_PRECISION_DAY : FR_PRECISION_SECOND)), "T",
                             ' ');
      }
    case FR_AXIS_CATEGORY:
      return g_strdup (names && value > -0.5 && value + 0.5 < g_strv_length (names) ? names[lround (value)]
                                                                                    : "–");
    default:
      return g_strdup (FR_DIGITS (value, digits));
    }
}

static void
append_line (GString *text, const char *line)
{
  g_autofree char *clean = fr_text_clean (line);
  if (clean && *clean)
    g_string_append_printf (text, "%s%s", text->len ? "\n" : "", clean);
}

static void
append_value (GString *text, const FrRuler *ruler, double value, double other, int digits)
{
  const FrAxis *axis = ruler->axis;
  gboolean probability = ruler->kind == FR_AXIS_PROBABILITY;
  if (isnan (value))
    return;
  if (!isnan (other)
      && (ruler->kind == FR_AXIS_CATEGORY || (ruler->kind == FR_AXIS_YEAR && fabs (other - value) <= 1)))
    value = other = (value + other) / 2;

  g_autofree char *first = format_value (ruler, value, digits);
  g_autofree char *second = isnan (other) || other == value ? NULL : format_value (ruler, other, digits);
  const char *label = probability ? _ ("Return period") : axis->label ? axis->label : axis->symbol;
  const char *unit = probability ? NULL : axis->unit;
  g_autofree char *line = g_strconcat (label ? label : "", label ? ": " : "", second ? first : "",
                                       second ? " – " : "", FR_AMOUNT (second ? second : first, unit), NULL);
  append_line (text, line);
}

char *
fr_drawing_describe (const FrDrawing *self, double *x, double *y)
{
  FrSpot pointer = { *x, *y };
  const FrPanel *panel = fr_drawing_find_panel (self, pointer);
  if (!panel)
    return NULL;

  Nearest nearest = { panel,
                      pointer,
                      fr_ruler_read_range (&panel->x, *x - REACH, *x + REACH),
                      HUGE_VAL,
                      .point = { fr_ruler_read (&panel->x, *x), fr_ruler_read (&panel->y, *y), NAN, NAN },
                      .spot = pointer };
  for (guint i = panel->plot->layers->len; i-- > 0;)
    search_layer (&nearest, panel->plot->layers->pdata[i]);

  GString *text = g_string_new (NULL);
  int digits = nearest.layer && nearest.layer->kind == FR_LAYER_POINTS ? 5 : 3;
  append_line (text, nearest.layer ? nearest.layer->label : NULL);
  append_line (text, nearest.name);
  append_value (text, &panel->x, nearest.point.x, nearest.point.x2, digits);
  append_value (text, &panel->y, nearest.point.y, nearest.point.y2, digits);
  *x = nearest.spot.x;
  *y = nearest.spot.y;
  return g_string_free (text, FALSE);
}
