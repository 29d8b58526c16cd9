#include "fr-figure.h"

static void
layer_free (gpointer data)
{
  FrLayer *self = data;
  g_free (self->label);
  g_array_unref (self->points);
  g_clear_pointer (&self->names, g_ptr_array_unref);
  g_free (self);
}

static void
axis_clear (FrAxis *self)
{
  g_free (self->label);
  g_free (self->symbol);
  g_free (self->unit);
  g_strfreev (self->categories);
}

static void
plot_free (gpointer data)
{
  FrPlot *self = data;
  g_free (self->title);
  axis_clear (&self->x);
  axis_clear (&self->y);
  g_ptr_array_unref (self->layers);
  g_free (self);
}

FrFigure *
fr_figure_new (void)
{
  FrFigure *self = g_atomic_rc_box_new0 (FrFigure);
  self->plots = g_ptr_array_new_with_free_func (plot_free);
  self->columns = 1;
  return self;
}

FrFigure *
fr_figure_ref (FrFigure *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
figure_clear (gpointer data)
{
  FrFigure *self = data;
  g_free (self->name);
  g_free (self->title);
  g_free (self->caption);
  g_ptr_array_unref (self->plots);
}

void
fr_figure_unref (FrFigure *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, figure_clear);
}

void
fr_figure_set_caption (FrFigure *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_free (self->caption);
  self->caption = g_strdup_vprintf (format, args);
  va_end (args);
}

FrPlot *
fr_figure_add_plot (FrFigure *self, const char *title)
{
  FrPlot *plot = g_new (FrPlot, 1);
  FrAxis axis = { .min = NAN, .max = NAN };
  *plot = (FrPlot){ g_strdup (title), axis, axis, g_ptr_array_new_with_free_func (layer_free) };
  g_ptr_array_add (self->plots, plot);
  return plot;
}

void
fr_figure_arrange (FrFigure *self)
{
  self->columns = self->plots->len == 4 ? 2 : CLAMP (self->plots->len, 1, 3);
}

void
fr_axis_set (FrAxis *self, FrAxisKind kind, const char *label, const char *symbol, const char *unit)
{
  axis_clear (self);
  *self = (FrAxis){ kind, g_strdup (label), g_strdup (symbol), g_strdup (unit), self->min, self->max };
}

FrLayer *
fr_plot_add_layer (FrPlot *self, FrLayerKind kind, const char *label, FrLook look)
{
  FrLayer *layer = g_new (FrLayer, 1);
  *layer = (FrLayer){ kind, g_strdup (label), look, g_array_new (FALSE, FALSE, sizeof (FrPoint)) };
  g_ptr_array_add (self->layers, layer);
  return layer;
}

void
fr_layer_add_point (FrLayer *self, FrPoint point, const char *name)
{
  if (name && !self->names)
    {
      self->names = g_ptr_array_new_with_free_func (g_free);
      g_ptr_array_set_size (self->names, (int) self->points->len);
    }
  if (self->names)
    g_ptr_array_add (self->names, g_strdup (name));
  g_array_append_val (self->points, point);
}

void
fr_layer_add_named (FrLayer *self, double x, double y, const char *name)
{
  fr_layer_add_point (self, (FrPoint){ x, y, NAN, NAN }, name);
}

void
fr_layer_add (FrLayer *self, double x, double y)
{
  fr_layer_add_named (self, x, y, NULL);
}

void
fr_layer_add_band (FrLayer *self, double x, double y, double y2)
{
  fr_layer_add_point (self, (FrPoint){ x, y, NAN, y2 }, NULL);
}
