#include "fr-page.h"

#define LARGEST_PAGE 5000.0 /* points */
#define SMALLEST_FONT 4.0

static double
get_font_size (const FrFigureStyle *style)
{
  if (isnan (style->font_size))
    return style->width < 120 ? 8 : style->width < 200 ? 9 : 10;
  return CLAMP (style->font_size, SMALLEST_FONT, 100);
}

static double
to_points (double mm)
{
  /* Rounded, so that a whole number of points stays whole: a bounding box would gain one. */
  double points = round (mm * FR_POINTS_PER_MM * 1e6) / 1e6;
  return CLAMP (points, 1, LARGEST_PAGE);
}

/* Text shrinks until the plots have room. */
static gboolean
compose (FrDrawing *self)
{
  FrSheet *sheet = &self->sheet;
  g_autoptr (FrLettering) lettering = fr_lettering_new (self->style->font, sheet->scene->strings);
  double size = get_font_size (self->style);
  gboolean composed = FALSE;

  sheet->lettering = lettering;
  while (!composed && self->count > 0 && size >= SMALLEST_FONT)
    {
      sheet->inks = fr_inks_get (self->figure, self->style->palette, size);
      sheet->scene->height = to_points (self->style->height);
      composed = fr_page_compose (self);
      size *= 0.88;
    }
  sheet->lettering = NULL;
  return composed;
}

FrDrawing *
fr_drawing_new (const FrFigure *figure, const FrFigureStyle *style)
{
  FrDrawing *self = g_new0 (FrDrawing, 1);
  self->figure = fr_figure_ref ((FrFigure *) figure);
  self->style = fr_figure_style_copy (style);
  self->panels = fr_panels_new (figure, self->style);
  self->count = figure->plots->len;

  FrScene *scene = self->sheet.scene =
      fr_scene_new (style->font, fr_inks_get (figure, style->palette, 1).background);
  scene->width = to_points (isnan (style->width) ? 0 : style->width);
  if (!compose (self))
    {
      fr_scene_clear (scene);
      scene->height = isnan (style->height) ? scene->width / 2 : to_points (style->height);
      self->count = 0;
    }
  return self;
}

void
fr_drawing_free (FrDrawing *self)
{
  if (!self)
    return;
  fr_panels_free (self->panels, self->figure->plots->len);
  fr_scene_free (self->sheet.scene);
  fr_figure_style_free (self->style);
  fr_figure_unref (self->figure);
  g_free (self);
}

double
fr_drawing_get_width (const FrDrawing *self)
{
  return self->sheet.scene->width;
}

double
fr_drawing_get_height (const FrDrawing *self)
{
  return self->sheet.scene->height;
}

gboolean
fr_drawing_paint (const FrDrawing *self, cairo_t *cr, GError **error)
{
  return fr_scene_paint (self->sheet.scene, cr, error);
}

gboolean
fr_drawing_get_ranges (const FrDrawing *self, guint plot, FrRange *x, FrRange *y)
{
  if (plot >= self->count)
    return FALSE;
  const FrPanel *panel = &self->panels[plot];
  *x = fr_ruler_read_range (&panel->x, panel->frame.left, panel->frame.right);
  *y = fr_ruler_read_range (&panel->y, panel->frame.top, panel->frame.bottom);
  return TRUE;
}

const FrPanel *
fr_drawing_find_panel (const FrDrawing *self, FrSpot spot)
{
  for (guint i = 0; i < self->count; i++)
    if (fr_area_holds (self->panels[i].frame, spot))
      return &self->panels[i];
  return NULL;
}

/* The panel at `spot`, or the first, and then its middle, if `spot` is NaN. */
static const FrPanel *
find_target (const FrDrawing *self, FrSpot *spot)
{
  if (self->count > 0 && isnan (spot->x + spot->y))
    {
      const FrArea *frame = &self->panels[0].frame;
      *spot = (FrSpot){ (frame->left + frame->right) / 2, (frame->top + frame->bottom) / 2 };
    }
  return fr_drawing_find_panel (self, *spot);
}

static gboolean
zoom_to (const FrPanel *panel, FrArea area, FrZoom *zoom)
{
  *zoom = (FrZoom){ TRUE, panel->index, fr_ruler_read_range (&panel->x, area.left, area.right),
                    fr_ruler_read_range (&panel->y, area.top, area.bottom) };
  return TRUE;
}

gboolean
fr_drawing_zoom_to_box (const FrDrawing *self, double x, double y, double x2, double y2, FrZoom *zoom)
{
  FrSpot spot = { x, y };
  const FrPanel *panel = find_target (self, &spot);
  return panel
         && zoom_to (panel,
                     (FrArea){ spot.x, spot.y, CLAMP (x2, panel->frame.left, panel->frame.right),
                               CLAMP (y2, panel->frame.top, panel->frame.bottom) },
                     zoom);
}

/* Along time only the horizontal axis is magnified, and the other follows the data in view. */
static gboolean
move_to (const FrDrawing *self, const FrPanel *panel, FrArea area, FrZoom *zoom)
{
  const FrZoom *before = &self->style->zoom;
  gboolean boxed = before->active && before->plot == panel->index && !isnan (before->y.min);
  zoom_to (panel, area, zoom);
  if (!boxed && (panel->x.kind == FR_AXIS_TIME || panel->x.kind == FR_AXIS_YEAR))
    zoom->y = (FrRange){ NAN, NAN };
  return TRUE;
}

gboolean
fr_drawing_zoom_about (const FrDrawing *self, double x, double y, double factor, FrZoom *zoom)
{
  FrSpot at = { x, y };
  const FrPanel *panel = find_target (self, &at);
  if (!panel || !(factor > 0))
    return FALSE;
  const FrArea *frame = &panel->frame;
  return move_to (self, panel,
                  (FrArea){ at.x + (frame->left - at.x) / factor, at.y + (frame->top - at.y) / factor,
                            at.x + (frame->right - at.x) / factor, at.y + (frame->bottom - at.y) / factor },
                  zoom);
}

gboolean
fr_drawing_pan (const FrDrawing *self, double x, double y, double dx, double dy, FrZoom *zoom)
{
  const FrPanel *panel = find_target (self, &(FrSpot){ x, y });
  if (!panel)
    return FALSE;
  const FrArea *frame = &panel->frame;
  return move_to (self, panel,
                  (FrArea){ frame->left - dx, frame->top - dy, frame->right - dx, frame->bottom - dy }, zoom);
}
