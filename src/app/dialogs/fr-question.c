#include "fr-question.h"

#include "fr-widgets.h"

static void
answered_cb (GtkWidget *button, gpointer action)
{
  GtkWindow *dialog = GTK_WINDOW (gtk_widget_get_root (button));
  GtkWindow *parent = gtk_window_get_transient_for (dialog);
  gtk_window_destroy (dialog);
  if (action)
    gtk_widget_activate_action (GTK_WIDGET (parent), action, NULL);
}

void
fr_question_ask (GtkWidget *parent, const char *heading, const char *body, const FrAnswer *answers)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FR_RESOURCES "/question.ui");
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (builder, "dialog"));

  gtk_window_set_title (dialog, heading);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "heading")), heading);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "body")), body);
  for (; answers->label; answers++)
    {
      GtkWidget *button = gtk_button_new_with_mnemonic (answers->label);
      if (answers->css_class)
        gtk_widget_add_css_class (button, answers->css_class);
      g_signal_connect (button, "clicked", G_CALLBACK (answered_cb),
                        (gpointer) g_intern_string (answers->action));
      gtk_box_append (GTK_BOX (gtk_builder_get_object (builder, "buttons")), button);
      gtk_window_set_default_widget (dialog, button);
      gtk_window_set_focus (dialog, button);
    }
  fr_dialog_present (dialog, parent);
}

void
fr_alert (GtkWidget *parent, const char *heading, const GError *error)
{
  g_autofree char *body = fr_message_for_window (error->message);
  fr_question_ask (parent, heading, body, (const FrAnswer[]){ { _ ("_Close") }, { NULL } });
}
