/* The only file that calls PLplot.  PLplot has global state, ends the process on some errors and draws
 * wrongly far outside its window, so it gets one short-lived stream at a time, a linear window that is the
 * page, and only the finite, clipped shapes of a scene. */
#include "fr-error.h"
#include "fr-inks.h"

#include <plplot.h>

#define DEVICE "extcairo"
#define UNITS 10 /* to the point: PLplot rounds the page to whole units */
#define MOST_DEVICES 128

static GMutex lock;

typedef struct
{
  const FrScene *scene;
  cairo_t *cr;
  cairo_matrix_t page; /* in points */
  gboolean opaque;     /* PostScript has no transparency, and cairo would turn the page into pixels */
  FrLettering *lettering;
  GArray *x, *y;
} Painter;

/* Without its driver PLplot would prompt on the terminal, and then exit. */
static gboolean
has_device (void)
{
  const char *menus[MOST_DEVICES], *names[MOST_DEVICES], **menu_list = menus, **name_list = names;
  int count = MOST_DEVICES;
  plgDevs (&menu_list, &name_list, &count);
  for (int i = 0; i < count; i++)
    if (g_str_equal (names[i], DEVICE))
      return TRUE;
  return FALSE;
}

static void
set_colour (guint32 rgb, double alpha)
{
  plscol0a (1, (PLINT) (rgb >> 16), (PLINT) (rgb >> 8 & 0xff), (PLINT) (rgb & 0xff), alpha);
  plcol0 (1);
}

static void
set_source (cairo_t *cr, guint32 rgb)
{
  cairo_set_source_rgb (cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0);
}

static void
add_spot (Painter *self, double x, double y)
{
  PLFLT across = x, up = self->scene->height - y;
  g_array_append_val (self->x, across);
  g_array_append_val (self->y, up);
}

static void
load (Painter *self, const FrSpot *spots, guint count)
{
  g_array_set_size (self->x, 0);
  g_array_set_size (self->y, 0);
  for (guint i = 0; i < count; i++)
    {
      /* PLplot gives a line of two points round caps. */
      if (count == 2 && i == 1)
        add_spot (self, (spots[0].x + spots[1].x) / 2, (spots[0].y + spots[1].y) / 2);
      add_spot (self, spots[i].x, spots[i].y);
    }
}

static void
stroke (Painter *self, guint32 rgb, double width)
{
  set_colour (rgb, 1);
  plwidth (width * UNITS);
  plline ((PLINT) self->x->len, (PLFLT *) self->x->data, (PLFLT *) self->y->data);
}

/* PLplot strokes what it fills, unless antialiasing is off, which changes nothing else on a vector surface.
 */
static void
fill (Painter *self, guint32 rgb, double alpha)
{
  cairo_surface_type_t type = cairo_surface_get_type (cairo_get_target (self->cr));
  cairo_antialias_t antialias = cairo_get_antialias (self->cr);
  if (type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS || type == CAIRO_SURFACE_TYPE_SVG)
    cairo_set_antialias (self->cr, CAIRO_ANTIALIAS_NONE);
  set_colour (rgb, alpha);
  plwidth (1e-6);
  plfill ((PLINT) self->x->len, (PLFLT *) self->x->data, (PLFLT *) self->y->data);
  cairo_set_antialias (self->cr, antialias);
}

static void
paint_line (Painter *self, const FrStroke *pen)
{
  static const double patterns[][7] = {
    [FR_DASHED] = { 4, 2 },
    [FR_DASH_DOT] = { 5, 1.6, 1.2, 1.6 },
    [FR_DOTTED] = { 1.1, 1.5 },
    [FR_LONG_DASH] = { 8, 2.4 },
    [FR_DASH_DOT_DOT] = { 5, 1.4, 1.1, 1.4, 1.1, 1.4 },
  };
  double dashes[7];
  int count = 0;
  for (; patterns[pen->dash][count] > 0; count++)
    dashes[count] = patterns[pen->dash][count] * fmax (pen->width, 0.9) * UNITS;

  cairo_set_dash (self->cr, dashes, count, 0);
  stroke (self, pen->rgb, pen->width);
  cairo_set_dash (self->cr, NULL, 0, 0);
}

static void
paint_circle (Painter *self, const FrStroke *pen, FrSpot at)
{
  double up = self->scene->height - at.y;
  plwidth (pen->width * UNITS);
  set_colour (pen->hollow ? self->scene->background : pen->rgb, 1);
  plarc (at.x, up, pen->radius, pen->radius, 0, 360, 0, TRUE);
  if (pen->marker == FR_DOT)
    return;
  set_colour (pen->rgb, 1);
  plarc (at.x, up, pen->radius, pen->radius, 0, 360, 0, FALSE);
}

static void
paint_marker (Painter *self, const FrStroke *pen, FrSpot at)
{
  /* Regular polygons that look as large as the circle. */
  static const struct
  {
    guint corners;
    double turn, size;
  } polygons[] = { [FR_SQUARE] = { 4, 0.125, 1.25 },
                   [FR_TRIANGLE] = { 3, 0, 1.35 },
                   [FR_DIAMOND] = { 4, 0, 1.3 },
                   [FR_TRIANGLE_DOWN] = { 3, 0.5, 1.35 },
                   [FR_CROSS] = { 4, 0.125, 1.3 } };
  if (pen->marker == FR_CIRCLE || pen->marker == FR_DOT)
    {
      paint_circle (self, pen, at);
      return;
    }

  guint corners = polygons[pen->marker].corners;
  double radius = polygons[pen->marker].size * pen->radius;
  FrSpot spots[6];
  for (guint i = 0; i < corners + 2; i++)
    {
      double angle = 2 * G_PI * (polygons[pen->marker].turn + (double) i / corners);
      spots[i] = (FrSpot){ at.x + radius * sin (angle), at.y - radius * cos (angle) };
    }
  for (guint i = 0; pen->marker == FR_CROSS && i < 2; i++)
    {
      load (self, (FrSpot[]){ spots[i], spots[i + 2] }, 2);
      stroke (self, pen->rgb, 1.4 * pen->width);
    }
  if (pen->marker == FR_CROSS)
    return;
  load (self, spots, corners);
  fill (self, pen->hollow ? self->scene->background : pen->rgb, 1);
  load (self, spots, corners + 2);
  stroke (self, pen->rgb, pen->width);
}

static void
paint_text (Painter *self, const FrSceneShape *shape)
{
  cairo_t *cr = self->cr;
  cairo_save (cr);
  cairo_set_matrix (cr, &self->page);
  cairo_translate (cr, shape->area.left, shape->turned ? shape->area.bottom : shape->area.top);
  if (shape->turned)
    cairo_transform (cr, &(cairo_matrix_t){ .yx = -1, .xy = 1 });
  if (shape->haloed)
    {
      fr_lettering_show (self->lettering, &shape->text, cr, TRUE);
      set_source (cr, self->scene->background);
      cairo_set_line_width (cr, 0.28 * shape->text.size);
      cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
      cairo_stroke (cr);
    }
  set_source (cr, shape->stroke.rgb);
  fr_lettering_show (self->lettering, &shape->text, cr, FALSE);
  cairo_restore (cr);
}

static const FrSpot *
get_spots (const Painter *self, const FrSceneShape *shape)
{
  return &g_array_index (self->scene->spots, FrSpot, shape->first);
}

static void
paint_shape (Painter *self, const FrSceneShape *shape)
{
  const FrStroke *pen = &shape->stroke;
  switch (shape->kind)
    {
    case FR_SHAPE_LINE:
      load (self, get_spots (self, shape), shape->count);
      paint_line (self, pen);
      break;
    case FR_SHAPE_FILL:
      load (self, get_spots (self, shape), shape->count);
      if (self->opaque)
        fill (self, fr_inks_blend (pen->rgb, self->scene->background, pen->clearness), 1);
      else
        fill (self, pen->rgb, 1 - pen->clearness);
      break;
    case FR_SHAPE_MARKERS:
      for (guint i = 0; i < shape->count; i++)
        paint_marker (self, pen, get_spots (self, shape)[i]);
      break;
    case FR_SHAPE_TEXT:
      paint_text (self, shape);
      break;
    }
}

/* Where tints are opaque one may hide another, so their edges are drawn over them all. */
static void
outline_tints (Painter *self)
{
  for (guint i = 0; i < self->scene->shapes->len; i++)
    {
      const FrSceneShape *shape = &g_array_index (self->scene->shapes, FrSceneShape, i);
      if (shape->kind != FR_SHAPE_FILL || shape->stroke.level != FR_LEVEL_AREA
          || shape->stroke.clearness == 0)
        continue;
      load (self, get_spots (self, shape), shape->count);
      add_spot (self, get_spots (self, shape)->x, get_spots (self, shape)->y);
      stroke (self, fr_inks_blend (shape->stroke.rgb, self->scene->background, 0.6 * shape->stroke.clearness),
              0.4);
    }
}

static void
paint_stream (Painter *self)
{
  const FrScene *scene = self->scene;
  PLINT stream, width = (PLINT) ceil (scene->width * UNITS), height = (PLINT) ceil (scene->height * UNITS);

  plmkstrm (&stream);
  plsdev (DEVICE);
  plspage (0, 0, width, height, 0, 0);
  plinit ();
  cairo_scale (self->cr, 1.0 / UNITS, 1.0 / UNITS);
  pl_cmd (PLESC_DEVINIT, self->cr);
  pladv (0);
  plvpor (0, 1, 0, 1);
  plwind (0, (double) width / UNITS, scene->height - (double) height / UNITS, scene->height);

  for (FrLevel level = 0; level < FR_LEVELS; level++)
    {
      for (guint i = 0; i < scene->shapes->len; i++)
        if (g_array_index (scene->shapes, FrSceneShape, i).stroke.level == level)
          paint_shape (self, &g_array_index (scene->shapes, FrSceneShape, i));
      if (level == FR_LEVEL_AREA && self->opaque)
        outline_tints (self);
    }
  plend1 ();
}

gboolean
fr_scene_paint (const FrScene *self, cairo_t *cr, GError **error)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  if (!has_device ())
    return fr_fail (error, FR_ERROR_OUTPUT,
                    _ ("Figures cannot be drawn, because PLplot's cairo driver is not installed."));

  g_autoptr (FrLettering) lettering = fr_lettering_new (self->font, NULL);
  g_autoptr (GArray) x = g_array_new (FALSE, FALSE, sizeof (PLFLT));
  g_autoptr (GArray) y = g_array_new (FALSE, FALSE, sizeof (PLFLT));
  Painter painter = { self,
                      cr,
                      .opaque = cairo_surface_get_type (cairo_get_target (cr)) == CAIRO_SURFACE_TYPE_PS,
                      .lettering = lettering,
                      .x = x,
                      .y = y };

  cairo_save (cr);
  cairo_get_matrix (cr, &painter.page);
  cairo_new_path (cr);
  cairo_set_dash (cr, NULL, 0, 0);
  cairo_rectangle (cr, 0, 0, self->width, self->height);
  set_source (cr, self->background);
  cairo_fill (cr);
  if (self->shapes->len > 0)
    paint_stream (&painter);
  cairo_restore (cr);
  return TRUE;
}
