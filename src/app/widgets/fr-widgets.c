#include "fr-widgets.h"

GtkWidget *
fr_label_new (const char *text, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, NULL);
  if (css_class)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

/* For the inside of a button: it takes a second line before it is cut short. */
static GtkWidget *
brief_label_new (void)
{
  GtkWidget *label = fr_label_new (NULL, NULL);
  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "lines", 2, NULL);
  return label;
}

GtkWidget *
fr_labelled_new (const char *label, GtkWidget *control)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  gtk_box_append (GTK_BOX (box), fr_label_new (label, "setting-label"));
  gtk_box_append (GTK_BOX (box), control);
  return box;
}

GtkWidget *
fr_icon_button_new (const char *icon, const char *label)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", label, "has-frame",
                                    FALSE, "valign", GTK_ALIGN_CENTER, NULL);
  fr_widget_set_label (button, label);
  return button;
}

static void
setup_choice_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item, gpointer brief)
{
  gtk_list_item_set_child (item,
                           brief ? brief_label_new () : g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static void
bind_choice_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static GtkListItemFactory *
choice_factory_new (gboolean brief)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_signal_connect (factory, "setup", G_CALLBACK (setup_choice_cb), GINT_TO_POINTER (brief));
  g_signal_connect (factory, "bind", G_CALLBACK (bind_choice_cb), NULL);
  return factory;
}

GtkWidget *
fr_drop_down_new (GtkStringList *labels)
{
  GtkWidget *drop_down = gtk_drop_down_new (
      G_LIST_MODEL (labels), gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
  g_autoptr (GtkListItemFactory) brief = choice_factory_new (TRUE);
  g_autoptr (GtkListItemFactory) whole = choice_factory_new (FALSE);
  gtk_drop_down_set_list_factory (GTK_DROP_DOWN (drop_down), whole);
  gtk_drop_down_set_factory (GTK_DROP_DOWN (drop_down), brief);
  return drop_down;
}

void
fr_widget_set_label (GtkWidget *widget, const char *label)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);

  /* It is the button inside these that takes the focus. */
  if (GTK_IS_DROP_DOWN (widget) || GTK_IS_MENU_BUTTON (widget))
    fr_widget_set_label (gtk_widget_get_first_child (widget), label);
}

void
fr_widget_update_tooltip (GtkWidget *widget, const char *text)
{
  if (g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) != 0)
    gtk_widget_set_tooltip_text (widget, text);
}

void
fr_widget_set_class (GtkWidget *widget, const char *css_class, gboolean on)
{
  if (on)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

void
fr_widget_remove_children (GtkWidget *widget)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child (widget));)
    gtk_widget_unparent (child);
}

void
fr_label_show_text (GtkWidget *label, const char *text)
{
  if (g_strcmp0 (gtk_label_get_text (GTK_LABEL (label)), text ? text : "") != 0)
    gtk_label_set_text (GTK_LABEL (label), text ? text : "");
  gtk_widget_set_visible (label, text && *text);
}

char *
fr_message_for_window (const char *message)
{
  g_autofree char *valid = g_utf8_make_valid (message, -1);
  if (!strstr (valid, "(-") && !strstr (valid, " --") && !strstr (valid, "({"))
    return g_steal_pointer (&valid);

  g_autoptr (GRegex) brackets =
      g_regex_new (" \\((--[a-z][^()]*|-[A-Za-z]|\\{(table|figure):[^()]*)\\)", 0, 0, NULL);
  g_autoptr (GRegex) sentences = g_regex_new ("(?<=\\.) [^.\\n]* --[a-z][^.\\n]*\\.", 0, 0, NULL);
  g_autofree char *shorter = g_regex_replace_literal (brackets, valid, -1, 0, "", 0, NULL);
  return g_regex_replace_literal (sentences, shorter, -1, 0, "", 0, NULL);
}

GtkWindow *
fr_widget_get_main_window (GtkWidget *widget)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));
  while (window && gtk_window_get_transient_for (window))
    window = gtk_window_get_transient_for (window);
  return window;
}

void
fr_notify (GtkWidget *widget, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *text = g_strdup_vprintf (format, args);
  va_end (args);

  GtkWindow *window = fr_widget_get_main_window (widget);
  if (window)
    gtk_widget_activate_action (GTK_WIDGET (window), "win.notify", "s", text);
}

void
fr_notify_written (GtkWidget *widget, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  fr_notify (widget, _ ("“%s” was written."), name);
}

void
fr_window_finish_typing (GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus (window);
  if (!GTK_IS_TEXT (focus) && !GTK_IS_TEXT_VIEW (focus))
    return;

  g_object_ref (focus);
  gtk_window_set_focus (window, NULL);
  if (gtk_widget_get_mapped (focus))
    gtk_window_set_focus (window, focus);
  g_object_unref (focus);
}

void
fr_dialog_present (GtkWindow *dialog, GtkWidget *parent)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0), gtk_named_action_new ("window.close")));
  gtk_widget_add_controller (GTK_WIDGET (dialog), keys);
  gtk_window_set_transient_for (dialog, GTK_WINDOW (gtk_widget_get_root (parent)));
  gtk_window_set_modal (dialog, TRUE);
  gtk_window_set_destroy_with_parent (dialog, TRUE);
  gtk_window_present (dialog);
}

void
fr_widget_class_set_template (gpointer class, const char *name)
{
  g_autofree char *path = g_strconcat (FR_RESOURCES "/", name, ".ui", NULL);
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (class), path);
}

guint
fr_signal_new (const char *name, gpointer class)
{
  return g_signal_new (name, G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                       0);
}
