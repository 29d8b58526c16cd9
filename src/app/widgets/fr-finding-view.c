#include "fr-finding-view.h"

#include "fr-widgets.h"

/* Lines of warnings, before they scroll. */
#define FOLDED_LINES 4
#define UNFOLDED_LINES 16

struct _FrFindingView
{
  GtkBox parent_instance;
  GtkWidget *finding, *aside, *warnings, *count, *messages, *frame, *unfold;
};

G_DEFINE_FINAL_TYPE (FrFindingView, fr_finding_view, GTK_TYPE_BOX)

void
fr_finding_view_show (FrFindingView *self, const char *finding, const char *aside, const FrWarnings *warnings)
{
  guint count = warnings ? warnings->len : 0;
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *number = g_strdup_printf ("%u", count);
  g_autofree char *spoken = g_strdup_printf (ngettext ("%u warning", "%u warnings", count), count);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "%s%s%s", i ? "\n" : "", count > 1 ? "• " : "",
                            ((const FrWarning *) warnings->pdata[i])->message);
  fr_label_show_text (self->finding, finding);
  fr_label_show_text (self->aside, aside);
  g_autofree char *messages = fr_message_for_window (text->str);
  fr_label_show_text (self->messages, messages);
  fr_label_show_text (self->count, count > 1 ? number : NULL);
  fr_widget_set_label (self->warnings, spoken);
  gtk_widget_set_visible (self->warnings, count > 0);
  gtk_widget_set_visible (GTK_WIDGET (self), finding || aside || count > 0);
}

static gboolean
is_unfolded (FrFindingView *self)
{
  return gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->unfold));
}

static void
overflow_cb (FrFindingView *self, GtkAdjustment *scroll)
{
  if (self->unfold)
    gtk_widget_set_sensitive (self->unfold, is_unfolded (self)
                                                || gtk_adjustment_get_upper (scroll)
                                                       > gtk_adjustment_get_page_size (scroll));
}

static GtkSizeRequestMode
get_frame_mode (GtkWidget *frame G_GNUC_UNUSED)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window does not ask how tall its text is at a given width, so its frame does. */
static void
measure_frame (GtkWidget *frame, GtkOrientation orientation, int for_size, int *minimum, int *natural,
               int *minimum_baseline G_GNUC_UNUSED, int *natural_baseline G_GNUC_UNUSED)
{
  FrFindingView *self = FR_FINDING_VIEW (gtk_widget_get_ancestor (frame, FR_TYPE_FINDING_VIEW));
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (self->messages, "x");
  int line, text;

  gtk_widget_measure (gtk_widget_get_first_child (frame), orientation, -1, minimum, NULL, NULL, NULL);
  if (orientation == GTK_ORIENTATION_VERTICAL)
    {
      pango_layout_get_pixel_size (layout, NULL, &line);
      gtk_widget_measure (self->messages, orientation, for_size < 0 ? -1 : MAX (for_size, 100), &text, NULL,
                          NULL, NULL);
      *minimum = MAX (*minimum, MIN (text, (is_unfolded (self) ? UNFOLDED_LINES : FOLDED_LINES) * line));
    }
  *natural = *minimum;
}

static void
allocate_frame (GtkWidget *frame, int width, int height, int baseline)
{
  gtk_widget_allocate (gtk_widget_get_first_child (frame), width, height, baseline, NULL);
}

static void
fr_finding_view_class_init (FrFindingViewClass *class)
{
  fr_widget_class_set_template (class, "finding-view");
  FR_BIND (FrFindingView, finding);
  FR_BIND (FrFindingView, aside);
  FR_BIND (FrFindingView, warnings);
  FR_BIND (FrFindingView, count);
  FR_BIND (FrFindingView, messages);
  FR_BIND (FrFindingView, frame);
  FR_BIND (FrFindingView, unfold);
  FR_BIND_CALLBACK (overflow_cb);
  FR_BIND_CALLBACK (gtk_widget_queue_resize);
}

static void
fr_finding_view_init (FrFindingView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_layout_manager (self->frame,
                                 gtk_custom_layout_new (get_frame_mode, measure_frame, allocate_frame));
}
