/* A slider over round numbers, spaced about evenly in their logarithm. */
#include "fr-control.h"
#include "fr-widgets.h"

#include <math.h>

static const struct
{
  const char *key;
  double least, most;
  const char *figure; /* the one that it moves, which a drag brings up; NULL if it moves them all */
} sliders[] = {
  { "design.design-period", 2, 10000 },
  { "design.record-length", 10, 1000, "record-length" },
};

static const double tenths[] = { 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28,
                                 30, 35, 40, 45, 50, 55, 60, 70, 75, 80, 90 };

#define STOPS_PER_DECADE ((int) G_N_ELEMENTS (tenths))

static double
get_number (int stop)
{
  int decade = stop / STOPS_PER_DECADE;
  return tenths[stop % STOPS_PER_DECADE] * pow (10, decade) / 10;
}

static int
find_stop (double number)
{
  int stop = 0;
  while (get_number (stop) * get_number (stop + 1) < number * number)
    stop++;
  return stop;
}

static void
moved_cb (GtkRange *slider, FrSettingRow *row)
{
  FrEntry entry = { .number = get_number ((int) lround (gtk_range_get_value (slider))) };
  g_autoptr (FrValue) value = fr_value_new (row->setting, &entry, 1, NULL);
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (row->document));
  const char *figure = g_object_get_data (G_OBJECT (slider), "figure");

  if (figure && !fr_document_is_dragging (row->document))
    gtk_widget_activate_action (GTK_WIDGET (row), "pane.figure", "s", figure);
  fr_project_set_value (next, value);
  fr_document_drag (row->document, _ (row->setting->label), next);
}

void
fr_slider_show (GtkWidget *slider, double number)
{
  if (isnan (number))
    return;
  g_signal_handlers_block_matched (slider, G_SIGNAL_MATCH_FUNC, 0, 0, NULL, moved_cb, NULL);
  gtk_range_set_value (GTK_RANGE (slider), find_stop (number));
  g_signal_handlers_unblock_matched (slider, G_SIGNAL_MATCH_FUNC, 0, 0, NULL, moved_cb, NULL);

  g_autofree char *spoken = fr_typed_from_number (number);
  gtk_accessible_update_property (GTK_ACCESSIBLE (slider), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, spoken, -1);
}

/* A drag starts and ends with the button or the key.  GtkRange claims both, so they are watched raw. */
static gboolean
event_cb (FrSettingRow *row, GdkEvent *event)
{
  GdkEventType type = event ? gdk_event_get_event_type (event) : GDK_MOTION_NOTIFY;
  if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END
      || type == GDK_KEY_RELEASE)
    fr_document_end_drag (row->document);
  return FALSE;
}

GtkWidget *
fr_slider_new (FrSettingRow *row)
{
  for (gsize i = 0; i < G_N_ELEMENTS (sliders); i++)
    if (g_str_equal (sliders[i].key, gtk_widget_get_name (GTK_WIDGET (row))))
      {
        GtkWidget *slider = gtk_scale_new_with_range (
            GTK_ORIENTATION_HORIZONTAL, find_stop (sliders[i].least), find_stop (sliders[i].most), 1);
        GtkEventController *events = gtk_event_controller_legacy_new ();

        g_object_set_data (G_OBJECT (slider), "figure", (gpointer) sliders[i].figure);
        gtk_range_set_round_digits (GTK_RANGE (slider), 0);
        gtk_range_set_increments (GTK_RANGE (slider), 1, STOPS_PER_DECADE);
        fr_widget_set_label (slider, _ (row->setting->label));
        g_signal_connect (slider, "value-changed", G_CALLBACK (moved_cb), row);
        gtk_event_controller_set_propagation_phase (events, GTK_PHASE_CAPTURE);
        g_signal_connect_swapped (events, "event", G_CALLBACK (event_cb), row);
        gtk_widget_add_controller (GTK_WIDGET (row), events);
        return slider;
      }
  return NULL;
}
