#include "fr-report-pages.h"

#include "fr-picture.h"
#include "fr-widgets.h"
#include "fr-worker.h"

#define GAP 16     /* pixels around a page */
#define WIDEST 760 /* pixels of a page */

typedef struct
{
  FrReport *report;
  guint number;
  int pixels; /* across */
  GdkTexture *texture;
} Page;

struct _FrReportPages
{
  GtkWidget parent_instance;
  FrReport *report;
  GtkAdjustment *scroll;
  GHashTable *painted; /* page numbers to Page; one of an earlier report stays until it is replaced */
  FrWorker *worker;
  int tallest; /* pixels of a page; 0 for no limit */
};

G_DEFINE_FINAL_TYPE (FrReportPages, fr_report_pages, GTK_TYPE_WIDGET)

static void
page_clear (gpointer data)
{
  fr_report_unref (((Page *) data)->report);
  g_clear_object (&((Page *) data)->texture);
}

static void
page_unref (gpointer page)
{
  g_rc_box_release_full (page, page_clear);
}

/* Of the first page, in a widget of this width. */
static GdkRectangle
place_page (FrReportPages *self, int width)
{
  double across = 1, down = 1;
  int pixels = CLAMP (width - 2 * GAP, 100, WIDEST);
  if (self->report)
    fr_report_get_page_size (self->report, &across, &down);
  if (self->tallest > 0)
    pixels = CLAMP ((int) (self->tallest * across / down), 100, pixels);
  return (GdkRectangle){ (width - pixels) / 2, GAP, pixels, (int) round (down * pixels / across) };
}

static int
get_pitch (FrReportPages *self)
{
  return place_page (self, gtk_widget_get_width (GTK_WIDGET (self))).height + GAP;
}

/* The page that is a share of the way down the view. */
static guint
find_page (FrReportPages *self, double share)
{
  double y = gtk_adjustment_get_value (self->scroll) + share * gtk_adjustment_get_page_size (self->scroll);
  return MIN ((guint) (y / get_pitch (self)), fr_report_count_pages (self->report) - 1);
}

guint
fr_report_pages_get_page (FrReportPages *self)
{
  return self->report ? find_page (self, 0.5) : 0;
}

static gboolean
is_far (gpointer number, gpointer page G_GNUC_UNUSED, gpointer self)
{
  return GPOINTER_TO_UINT (number) + 2 < find_page (self, 0)
         || GPOINTER_TO_UINT (number) > find_page (self, 1.5) + 2;
}

static void
paint_next (FrReportPages *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  if (!self->report || !self->worker || fr_worker_is_busy (self->worker)
      || gtk_widget_get_width (widget) <= 0)
    return;

  int pixels = place_page (self, gtk_widget_get_width (widget)).width * gtk_widget_get_scale_factor (widget);
  g_hash_table_foreach_remove (self->painted, is_far, self);
  for (guint number = find_page (self, 0); number <= find_page (self, 1.5); number++)
    {
      const Page *old = g_hash_table_lookup (self->painted, GUINT_TO_POINTER (number));
      if (old && old->report == self->report && old->pixels == pixels)
        continue;
      Page *page = g_rc_box_new (Page);
      *page = (Page){ fr_report_ref (self->report), number, pixels };
      fr_worker_start (self->worker, page);
      return;
    }
}

static gpointer
paint (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  Page *page = input;
  double width, height;
  fr_report_get_page_size (page->report, &width, &height);
  cairo_t *cr = fr_picture_begin (width, height, page->pixels / width);
  fr_report_draw_page (page->report, page->number, cr);
  page->texture = fr_picture_end (cr, error);
  return NULL;
}

static void
painted (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error G_GNUC_UNUSED)
{
  FrReportPages *self = owner;
  g_hash_table_insert (self->painted, GUINT_TO_POINTER (((Page *) input)->number), g_rc_box_acquire (input));
  gtk_widget_queue_draw (GTK_WIDGET (self));
  paint_next (self);
}

static const FrWorkType paint_work = { paint, page_unref, NULL, painted };

void
fr_report_pages_show (FrReportPages *self, const FrReport *report)
{
  if (report == self->report)
    return;
  g_clear_pointer (&self->report, fr_report_unref);
  self->report = report ? fr_report_ref (report) : NULL;
  if (!report)
    g_hash_table_remove_all (self->painted);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
fr_report_pages_follow (FrReportPages *self, GtkAdjustment *scroll)
{
  self->scroll = g_object_ref (scroll);
  g_signal_connect_object (scroll, "value-changed", G_CALLBACK (paint_next), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (scroll, "changed", G_CALLBACK (paint_next), self, G_CONNECT_SWAPPED);
}

void
fr_report_pages_set_whole (FrReportPages *self, gboolean whole)
{
  guint page = fr_report_pages_get_page (self);
  self->tallest = whole ? MAX ((int) gtk_adjustment_get_page_size (self->scroll) - 2 * GAP, 1) : 0;
  gtk_widget_queue_resize (GTK_WIDGET (self));
  if (self->report)
    gtk_adjustment_set_upper (self->scroll,
                              GAP + (double) fr_report_count_pages (self->report) * get_pitch (self));
  fr_report_pages_scroll_to (self, page);
}

void
fr_report_pages_scroll_to (FrReportPages *self, guint page)
{
  gtk_adjustment_set_value (self->scroll, (double) page * get_pitch (self));
}

static void
fr_report_pages_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline G_GNUC_UNUSED,
                         int *natural_baseline G_GNUC_UNUSED)
{
  FrReportPages *self = FR_REPORT_PAGES (widget);
  int count = self->report ? (int) fr_report_count_pages (self->report) : 0;
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                            ? 0
                            : GAP + count * (place_page (self, for_size).height + GAP);
}

static GtkSizeRequestMode
fr_report_pages_get_request_mode (GtkWidget *widget G_GNUC_UNUSED)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
fr_report_pages_size_allocate (GtkWidget *widget, int width G_GNUC_UNUSED, int height G_GNUC_UNUSED,
                               int baseline G_GNUC_UNUSED)
{
  paint_next (FR_REPORT_PAGES (widget));
}

static void
fr_report_pages_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FrReportPages *self = FR_REPORT_PAGES (widget);
  GdkRectangle first = place_page (self, gtk_widget_get_width (widget));

  for (guint number = 0; self->report && number < fr_report_count_pages (self->report); number++)
    {
      const Page *page = g_hash_table_lookup (self->painted, GUINT_TO_POINTER (number));
      graphene_rect_t area = GRAPHENE_RECT_INIT ((float) first.x,
                                                 (float) (first.y + (int) number * get_pitch (self)),
                                                 (float) first.width, (float) first.height),
                      edge;
      graphene_rect_inset_r (&area, -1, -1, &edge);
      gtk_snapshot_append_color (snapshot, &(GdkRGBA){ 0, 0, 0, 0.25f }, &edge);
      if (page && page->texture)
        gtk_snapshot_append_texture (snapshot, page->texture, &area);
      if (!page || page->report != self->report)
        gtk_snapshot_append_color (snapshot, &(GdkRGBA){ 1, 1, 1, page ? 0.6f : 1 }, &area);
    }
}

static gboolean
key_cb (FrReportPages *self, guint key)
{
  int by = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  gtk_adjustment_set_value (self->scroll, gtk_adjustment_get_value (self->scroll) + by * 60);
  return by != 0;
}

static void
pressed_cb (GtkWidget *self)
{
  gtk_widget_grab_focus (self);
}

static void
fr_report_pages_dispose (GObject *object)
{
  FrReportPages *self = FR_REPORT_PAGES (object);
  g_clear_pointer (&self->worker, fr_worker_free);
  g_clear_pointer (&self->painted, g_hash_table_unref);
  g_clear_pointer (&self->report, fr_report_unref);
  g_clear_object (&self->scroll);
  G_OBJECT_CLASS (fr_report_pages_parent_class)->dispose (object);
}

static void
fr_report_pages_class_init (FrReportPagesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_report_pages_dispose;
  widget_class->measure = fr_report_pages_measure;
  widget_class->get_request_mode = fr_report_pages_get_request_mode;
  widget_class->size_allocate = fr_report_pages_size_allocate;
  widget_class->snapshot = fr_report_pages_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
fr_report_pages_init (FrReportPages *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  self->painted = g_hash_table_new_full (NULL, NULL, NULL, page_unref);
  self->worker = fr_worker_new (&paint_work, self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_cb), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (pressed_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  fr_widget_set_label (GTK_WIDGET (self), _ ("The pages of the report"));
}
