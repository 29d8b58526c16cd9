/* Small things that the widgets share. */
#pragma once

#include "fr-error.h"

#include <gtk/gtk.h>

#define FR_RESOURCES "/org/freshet/Freshet"

/* Plain text that wraps, from the left.  `css_class` may be NULL. */
GtkWidget *fr_label_new (const char *text, const char *css_class);

/* A control under its label, as in a column of settings. */
GtkWidget *fr_labelled_new (const char *label, GtkWidget *control);

/* With a label for screen readers that is also its tooltip. */
GtkWidget *fr_icon_button_new (const char *icon, const char *label);

/* One that shortens a long choice rather than widen its column.  It takes `labels`. */
GtkWidget *fr_drop_down_new (GtkStringList *labels);

void fr_widget_set_label (GtkWidget *widget, const char *label); /* for screen readers */

/* Only if it differs, since GTK asks the display where the pointer is each time. */
void fr_widget_update_tooltip (GtkWidget *widget, const char *text);

void fr_widget_set_class (GtkWidget *widget, const char *css_class, gboolean on);
void fr_widget_remove_children (GtkWidget *widget);

/* Shows a label only while it has text.  `text` may be NULL. */
void fr_label_show_text (GtkWidget *label, const char *text);

/* Without what is meant for the command line or the report: " (--unit)", " ({table:floods})", and any
 * sentence but the first that names a flag. */
char *fr_message_for_window (const char *message);

/* The window that `widget` is or is in, or that owns that dialog. */
GtkWindow *fr_widget_get_main_window (GtkWidget *widget);

/* A message that passes by itself, in that window. */
void fr_notify (GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fr_notify_written (GtkWidget *widget, const char *path);

/* Text is applied when its field is left: this applies what is still being typed. */
void fr_window_finish_typing (GtkWindow *window);

/* Makes `dialog` modal over the window of `parent`, closed by Escape, and shows it. */
void fr_dialog_present (GtkWindow *dialog, GtkWidget *parent);

/* Loads a class's template from the ui folder, by its name without ".ui". */
void fr_widget_class_set_template (gpointer class, const char *name);

/* For use in class_init, where the class is called `class`. */
#define FR_BIND(Type, member) gtk_widget_class_bind_template_child (GTK_WIDGET_CLASS (class), Type, member)
#define FR_BIND_CALLBACK(callback)                                                                           \
  gtk_widget_class_bind_template_callback (GTK_WIDGET_CLASS (class), callback)

/* A signal with no arguments. */
guint fr_signal_new (const char *name, gpointer class);
