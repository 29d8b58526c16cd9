#include "fr-status-view.h"

#include "fr-widgets.h"

struct _FrStatusView
{
  GtkBox parent_instance;
  GtkWidget *icon, *title, *message, *button;
};

G_DEFINE_FINAL_TYPE (FrStatusView, fr_status_view, GTK_TYPE_BOX)

static void
show (FrStatusView *self, const char *icon, const char *title, const char *message, const char *button,
      const char *action)
{
  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon), icon);
  g_autofree char *text = fr_message_for_window (message);
  fr_label_show_text (self->title, title);
  fr_label_show_text (self->message, text);
  gtk_widget_set_visible (self->button, button != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  if (!button)
    return;
  gtk_button_set_label (GTK_BUTTON (self->button), button);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->button), NULL);
  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (self->button), action);
}

void
fr_status_view_show_lack (FrStatusView *self, const char *purpose, const GError *error, const char *button,
                          const char *action)
{
  show (self, "dialog-information-symbolic", purpose, error->message, button, action);
}

void
fr_status_view_show_error (FrStatusView *self, const GError *error)
{
  show (self, "dialog-warning-symbolic", NULL, error->message, NULL, NULL);
}

void
fr_status_view_show_cancelled (FrStatusView *self)
{
  show (self, "media-playback-pause-symbolic", NULL, _ ("The computation was cancelled."),
        _ ("Compute Again"), "pane.resume");
}

void
fr_status_view_hide (FrStatusView *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
fr_status_view_class_init (FrStatusViewClass *class)
{
  fr_widget_class_set_template (class, "status-view");
  FR_BIND (FrStatusView, icon);
  FR_BIND (FrStatusView, title);
  FR_BIND (FrStatusView, message);
  FR_BIND (FrStatusView, button);
}

static void
fr_status_view_init (FrStatusView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
