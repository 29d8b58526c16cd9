#include "fr-canvas.h"

#include "fr-picture.h"
#include "fr-widgets.h"
#include "fr-worker.h"

#define PAGE_MARGIN 16

typedef struct
{
  FrFigure *figure;
  FrFigureStyle *style;
  int width, height, scale; /* of the widget */

  FrDrawing *drawing;
  GdkTexture *texture;
  GError *error;
} Picture;

struct _FrCanvas
{
  GtkWidget parent_instance;
  FrFigure *figure;
  FrFigureStyle *style;
  FrWorker *worker;
  Picture *shown;
  int width, height;
};

G_DEFINE_FINAL_TYPE (FrCanvas, fr_canvas, GTK_TYPE_WIDGET)

static guint drawn_signal;

static void
picture_clear (gpointer data)
{
  Picture *picture = data;
  fr_figure_unref (picture->figure);
  fr_figure_style_free (picture->style);
  g_clear_pointer (&picture->drawing, fr_drawing_free);
  g_clear_object (&picture->texture);
  g_clear_error (&picture->error);
}

static void
picture_unref (gpointer picture)
{
  g_rc_box_release_full (picture, picture_clear);
}

static gpointer
draw (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  Picture *picture = input;
  g_autoptr (FrFigureStyle) style = fr_figure_style_copy (picture->style);
  double scale = FR_PIXELS_PER_POINT;

  if (isnan (picture->style->width))
    {
      style->width = picture->width / scale / FR_POINTS_PER_MM;
      style->height = picture->height / scale / FR_POINTS_PER_MM;
    }
  picture->drawing = fr_drawing_new (picture->figure, style);
  if (!isnan (picture->style->width))
    scale = MIN (MAX (picture->width - 2 * PAGE_MARGIN, 1) / fr_drawing_get_width (picture->drawing),
                 MAX (picture->height - 2 * PAGE_MARGIN, 1) / fr_drawing_get_height (picture->drawing));
  picture->texture = fr_picture_of_drawing (picture->drawing, scale * picture->scale, &picture->error);
  return NULL;
}

static void
drawn (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error G_GNUC_UNUSED)
{
  FrCanvas *self = owner;
  g_clear_pointer (&self->shown, picture_unref);
  self->shown = g_rc_box_acquire (input);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, drawn_signal, 0);
}

static const FrWorkType drawing_work = { draw, picture_unref, NULL, drawn };

static void
redraw (FrCanvas *self)
{
  if (!self->figure || self->width <= 0 || self->height <= 0)
    return;
  Picture *picture = g_rc_box_new (Picture);
  *picture = (Picture){ fr_figure_ref (self->figure), fr_figure_style_copy (self->style), self->width,
                        self->height, gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  fr_worker_follow (self->worker, picture);
}

void
fr_canvas_show (FrCanvas *self, FrFigure *figure, const FrFigureStyle *style)
{
  g_autoptr (FrFigure) old_figure G_GNUC_UNUSED = self->figure;
  g_autoptr (FrFigureStyle) old_style G_GNUC_UNUSED = self->style;

  self->figure = figure ? fr_figure_ref (figure) : NULL;
  self->style = figure ? fr_figure_style_copy (style) : NULL;
  if (!figure)
    {
      fr_worker_cancel (self->worker);
      g_clear_pointer (&self->shown, picture_unref);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
  redraw (self);
}

gboolean
fr_canvas_is_behind (FrCanvas *self)
{
  return self->figure != (self->shown ? self->shown->figure : NULL);
}

gboolean
fr_canvas_is_busy (FrCanvas *self)
{
  return fr_worker_is_busy (self->worker);
}

const FrDrawing *
fr_canvas_get_drawing (FrCanvas *self)
{
  return self->shown ? self->shown->drawing : NULL;
}

const GError *
fr_canvas_get_error (FrCanvas *self)
{
  return self->shown ? self->shown->error : NULL;
}

static void
fr_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  FrCanvas *self = FR_CANVAS (widget);
  if (width == self->width && height == self->height)
    return;
  self->width = width;
  self->height = height;
  redraw (self);
}

static void
fr_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FrCanvas *self = FR_CANVAS (widget);
  const Picture *picture = self->shown;
  graphene_rect_t area = GRAPHENE_RECT_INIT (0, 0, (float) self->width, (float) self->height);

  if (!picture || !picture->texture)
    return;
  if (!isnan (picture->style->width))
    {
      int width = gdk_texture_get_width (picture->texture) / picture->scale;
      int height = gdk_texture_get_height (picture->texture) / picture->scale;
      int left = (self->width - width) / 2, top = (self->height - height) / 2;
      area = GRAPHENE_RECT_INIT ((float) left, (float) top, (float) width, (float) height);
    }
  gtk_snapshot_append_texture (snapshot, picture->texture, &area);
}

static void
fr_canvas_dispose (GObject *object)
{
  FrCanvas *self = FR_CANVAS (object);
  if (self->worker)
    fr_canvas_show (self, NULL, NULL);
  g_clear_pointer (&self->worker, fr_worker_free);
  G_OBJECT_CLASS (fr_canvas_parent_class)->dispose (object);
}

static void
fr_canvas_class_init (FrCanvasClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_canvas_dispose;
  GTK_WIDGET_CLASS (class)->size_allocate = fr_canvas_size_allocate;
  GTK_WIDGET_CLASS (class)->snapshot = fr_canvas_snapshot;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "canvas");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  drawn_signal = fr_signal_new ("drawn", class);
}

static void
fr_canvas_init (FrCanvas *self)
{
  self->worker = fr_worker_new (&drawing_work, self);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (redraw), NULL);
}
