#include "fr-figure-view.h"

#include "fr-picture.h"
#include "fr-theme.h"
#include "fr-widgets.h"

#define SCREEN_FONT_SIZE 9.5
#define LEAST_BOX 6 /* pixels: a smaller drag is a click */
#define KEY_STEP 24 /* pixels */
#define POINTS(pixels) ((pixels) / FR_PIXELS_PER_POINT)

struct _FrFigureView
{
  GtkWidget parent_instance;
  FrCanvas *canvas;
  GtkWidget *readout, *marker, *box;
  FrFigure *figure;
  FrFigureStyle *style;
  char *axes; /* identifies what the zoom refers to */

  double x, y;           /* of the pointer, or of the keyboard's cursor; NaN if there is neither */
  double mark_x, mark_y; /* of what the readout describes */
  double drag_x, drag_y;
  double saved_factor;
};

G_DEFINE_FINAL_TYPE (FrFigureView, fr_figure_view, GTK_TYPE_WIDGET)

static guint changed_signal;

static void
redraw (FrFigureView *self)
{
  if (self->style)
    self->style->palette = fr_theme_is_dark () ? FR_PALETTE_DARK : FR_PALETTE_COLOUR;
  fr_canvas_show (self->canvas, self->figure, self->style);
}

static void
point_at (FrFigureView *self, double x, double y)
{
  const FrDrawing *drawing = fr_canvas_get_drawing (self->canvas);
  gboolean wanted = drawing && !isnan (x) && !gtk_widget_get_visible (self->box);
  double mark_x = POINTS (x), mark_y = POINTS (y);
  g_autofree char *text = wanted ? fr_drawing_describe (drawing, &mark_x, &mark_y) : NULL;

  self->x = x;
  self->y = y;
  self->mark_x = mark_x * FR_PIXELS_PER_POINT;
  self->mark_y = mark_y * FR_PIXELS_PER_POINT;
  fr_label_show_text (self->readout, text);

  /* A ring where there is only the pointer would look like a point of the figure. */
  gtk_widget_set_visible (self->marker, text
                                            && (gtk_widget_has_visible_focus (GTK_WIDGET (self))
                                                || hypot (self->mark_x - x, self->mark_y - y) > 1e-6));
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static char *
describe_axes (const FrFigure *figure)
{
  GString *text = g_string_new (figure->name);
  for (guint i = 0; i < figure->plots->len; i++)
    {
      const FrPlot *plot = figure->plots->pdata[i];
      g_string_append_printf (text, "\n%s\t%s", plot->x.unit ? plot->x.unit : "",
                              plot->y.unit ? plot->y.unit : "");
    }
  return g_string_free (text, FALSE);
}

void
fr_figure_view_show (FrFigureView *self, FrFigure *figure, const FrProject *project)
{
  g_autoptr (FrFigure) old_figure G_GNUC_UNUSED = self->figure;
  g_autoptr (FrFigureStyle) old_style = self->style;
  g_autofree char *old_axes = self->axes;

  self->figure = figure ? fr_figure_ref (figure) : NULL;
  self->axes = figure ? describe_axes (figure) : NULL;
  self->style = fr_figure_style_new (project, figure ? figure->name : NULL);
  self->style->width = NAN;
  self->style->font_size = SCREEN_FONT_SIZE;
  self->style->titled = FALSE;
  if (figure && g_strcmp0 (old_axes, self->axes) == 0)
    self->style->zoom = old_style->zoom;
  if (figure)
    gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, figure->title,
                                    GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                    figure->caption ? figure->caption : "", -1);
  redraw (self);
  if (!figure)
    point_at (self, self->x, self->y);
}

FrCanvas *
fr_figure_view_get_canvas (FrFigureView *self)
{
  return self->canvas;
}

const FrZoom *
fr_figure_view_get_zoom (FrFigureView *self)
{
  return &self->style->zoom;
}

void
fr_figure_view_reset_zoom (FrFigureView *self)
{
  self->style->zoom.active = FALSE;
  self->saved_factor = 1;
  redraw (self);
}

/* A zoom is reckoned from the picture on show, so steps are saved up while another is being drawn. */
static gboolean
zoom_by (FrFigureView *self, double factor)
{
  const FrDrawing *drawing = fr_canvas_get_drawing (self->canvas);
  self->saved_factor *= factor;
  if (fr_canvas_is_busy (self->canvas))
    return TRUE;

  factor = self->saved_factor;
  self->saved_factor = 1;
  if (!drawing
      || !fr_drawing_zoom_about (drawing, POINTS (self->x), POINTS (self->y), factor, &self->style->zoom))
    return FALSE;
  redraw (self);
  return TRUE;
}

static void
drawn_cb (FrFigureView *self)
{
  point_at (self, self->x, self->y);
  if (self->saved_factor != 1)
    zoom_by (self, 1);
  g_signal_emit (self, changed_signal, 0);
}

static void
leave_cb (FrFigureView *self)
{
  point_at (self, NAN, NAN);
}

static void
pan_by (FrFigureView *self, double dx, double dy)
{
  const FrDrawing *drawing = fr_canvas_get_drawing (self->canvas);
  if (drawing
      && fr_drawing_pan (drawing, POINTS (self->x), POINTS (self->y), POINTS (dx), POINTS (dy),
                         &self->style->zoom))
    redraw (self);
}

static gboolean
scroll_cb (FrFigureView *self, double dx G_GNUC_UNUSED, double dy)
{
  return zoom_by (self, pow (1.25, -CLAMP (dy, -2, 2)));
}

static gboolean
is_pan (GtkGesture *drag)
{
  return gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (drag)) != GDK_BUTTON_PRIMARY
         || gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (drag)) & GDK_SHIFT_MASK;
}

static void
drag_begin_cb (FrFigureView *self, double x, double y)
{
  self->drag_x = x;
  self->drag_y = y;
}

static void
drag_update_cb (FrFigureView *self, double dx, double dy, GtkGesture *drag)
{
  gtk_widget_set_visible (self->box, !is_pan (drag) && fabs (dx) >= LEAST_BOX && fabs (dy) >= LEAST_BOX);
  point_at (self, self->drag_x + dx, self->drag_y + dy);
}

static void
drag_end_cb (FrFigureView *self, double dx, double dy, GtkGesture *drag)
{
  const FrDrawing *drawing = fr_canvas_get_drawing (self->canvas);
  double x = POINTS (self->drag_x), y = POINTS (self->drag_y);
  gboolean boxed = gtk_widget_get_visible (self->box);

  gtk_widget_set_visible (self->box, FALSE);
  if (!drawing || hypot (dx, dy) < LEAST_BOX)
    return;
  if (boxed ? fr_drawing_zoom_to_box (drawing, x, y, x + POINTS (dx), y + POINTS (dy), &self->style->zoom)
            : is_pan (drag) && fr_drawing_pan (drawing, x, y, POINTS (dx), POINTS (dy), &self->style->zoom))
    redraw (self);
}

static void
pressed_cb (FrFigureView *self, int presses)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (presses == 2)
    fr_figure_view_reset_zoom (self);
}

/* The arrows move a cursor that reads values, and with Shift they pan. */
static gboolean
key_cb (FrFigureView *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType modifiers)
{
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left), dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  double width = gtk_widget_get_width (GTK_WIDGET (self)), height = gtk_widget_get_height (GTK_WIDGET (self));

  if (modifiers & GDK_ALT_MASK)
    return FALSE;
  if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    zoom_by (self, 1.5);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    zoom_by (self, 1 / 1.5);
  else if (key == GDK_KEY_0 || key == GDK_KEY_KP_0)
    fr_figure_view_reset_zoom (self);
  else if (!dx && !dy)
    return FALSE;
  else if (modifiers & GDK_SHIFT_MASK)
    pan_by (self, -dx * KEY_STEP, -dy * KEY_STEP);
  else if (isnan (self->x))
    point_at (self, width / 2, height / 2);
  else
    point_at (self, CLAMP (self->x + dx * KEY_STEP / 3.0, 0, width),
              CLAMP (self->y + dy * KEY_STEP / 3.0, 0, height));
  return TRUE;
}

static void
place (GtkWidget *child, double x, double y, double width, double height)
{
  GtkRequisition least;
  gtk_widget_get_preferred_size (child, &least, NULL);
  gtk_widget_size_allocate (
      child,
      &(GtkAllocation){ (int) x, (int) y, MAX ((int) width, least.width), MAX ((int) height, least.height) },
      -1);
}

static void
fr_figure_view_size_allocate (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  FrFigureView *self = FR_FIGURE_VIEW (widget);
  place (GTK_WIDGET (self->canvas), 0, 0, width, height);
  if (gtk_widget_get_visible (self->box) && !isnan (self->x))
    place (self->box, MIN (self->drag_x, self->x), MIN (self->drag_y, self->y), fabs (self->x - self->drag_x),
           fabs (self->y - self->drag_y));
  if (!gtk_widget_get_visible (self->readout))
    return;

  GtkRequisition size;
  gtk_widget_get_preferred_size (self->readout, NULL, &size);
  double x = self->mark_x + 14 + size.width < width ? self->mark_x + 14 : self->mark_x - 14 - size.width;
  double y = self->mark_y + 14 + size.height < height ? self->mark_y + 14 : self->mark_y - 14 - size.height;
  place (self->readout, MAX (x, 0), MAX (y, 0), size.width, size.height);
  place (self->marker, round (self->mark_x) - 6, round (self->mark_y) - 6, 12, 12);
}

static void
fr_figure_view_dispose (GObject *object)
{
  FrFigureView *self = FR_FIGURE_VIEW (object);
  fr_widget_remove_children (GTK_WIDGET (self));
  g_clear_pointer (&self->figure, fr_figure_unref);
  g_clear_pointer (&self->style, fr_figure_style_free);
  g_clear_pointer (&self->axes, g_free);
  G_OBJECT_CLASS (fr_figure_view_parent_class)->dispose (object);
}

static void
fr_figure_view_class_init (FrFigureViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_figure_view_dispose;
  GTK_WIDGET_CLASS (class)->size_allocate = fr_figure_view_size_allocate;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "figure");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  changed_signal = fr_signal_new ("changed", class);
}

static GtkWidget *
add_child (FrFigureView *self, GType type, const char *css_class)
{
  GtkWidget *child = g_object_new (type, "can-target", FALSE, "visible", css_class == NULL, NULL);
  if (css_class)
    gtk_widget_add_css_class (child, css_class);
  gtk_widget_set_parent (child, GTK_WIDGET (self));
  return child;
}

static gpointer
add_controller (FrFigureView *self, gpointer controller, const char *signal, GCallback callback)
{
  g_signal_connect_swapped (controller, signal, callback, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  return controller;
}

static void
fr_figure_view_init (FrFigureView *self)
{
  self->x = self->y = NAN;
  self->saved_factor = 1;
  self->style = fr_figure_style_new (NULL, NULL);
  self->canvas = FR_CANVAS (add_child (self, FR_TYPE_CANVAS, NULL));
  self->box = add_child (self, GTK_TYPE_BOX, "zoom-box");
  self->marker = add_child (self, GTK_TYPE_BOX, "marker");
  self->readout = add_child (self, GTK_TYPE_LABEL, "readout");
  g_object_set (self, "focusable", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  g_signal_connect_swapped (self->canvas, "drawn", G_CALLBACK (drawn_cb), self);
  fr_theme_watch (G_CALLBACK (redraw), self);

  gpointer motion =
      add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (point_at));
  gpointer drag = add_controller (self, gtk_gesture_drag_new (), "drag-begin", G_CALLBACK (drag_begin_cb));
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_update_cb), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_end_cb), self);
  gtk_gesture_single_set_button (drag, 0);
  add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
                  G_CALLBACK (scroll_cb));
  add_controller (self, gtk_gesture_click_new (), "pressed", G_CALLBACK (pressed_cb));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (key_cb));
  add_controller (self, gtk_event_controller_focus_new (), "leave", G_CALLBACK (leave_cb));
}
