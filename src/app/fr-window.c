#include "fr-errand.h"
#include "fr-installed.h"
#include "fr-memory.h"
#include "fr-pane-type.h"
#include "fr-question.h"
#include "fr-settings-panel.h"
#include "fr-welcome.h"
#include "fr-widgets.h"
#include "fr-window-private.h"

G_DEFINE_FINAL_TYPE (FrWindow, fr_window, GTK_TYPE_APPLICATION_WINDOW)

FrWindow *
fr_window_new (GtkApplication *application)
{
  return g_object_new (FR_TYPE_WINDOW, "application", application, NULL);
}

FrDocument *
fr_window_get_document (FrWindow *self)
{
  return self->document;
}

GtkWidget *
fr_window_get_pane (FrWindow *self)
{
  return gtk_stack_get_visible_child (GTK_STACK (self->panes));
}

static const FrPaneType *
get_pane_type (FrWindow *self)
{
  const char *id = gtk_stack_get_visible_child_name (GTK_STACK (self->panes));
  return id ? fr_pane_type_find (id) : NULL;
}

static void
enable (FrWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)),
                               enabled);
}

void
fr_window_update_actions (FrWindow *self)
{
  static const char *const for_documents[] = { "pane", "step-pane", "settings", "forward" };
  static const char *const for_saving[] = { "save", "save-as", "save-to" };
  FrDocument *document = self->document;

  for (gsize i = 0; i < G_N_ELEMENTS (for_documents); i++)
    enable (self, for_documents[i], document != NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (for_saving); i++)
    enable (self, for_saving[i], document && !self->saving);
  enable (self, "undo", document && fr_document_get_undo_label (document));
  enable (self, "redo", document && fr_document_get_redo_label (document));
  enable (self, "reimport", self->source != NULL);
}

static void
changed_cb (FrWindow *self)
{
  const FrRecord *record = fr_project_get_record (fr_document_get_project (self->document));
  const char *undo = fr_document_get_undo_label (self->document),
             *redo = fr_document_get_redo_label (self->document);
  g_autofree char *name = fr_document_get_name (self->document);
  g_autofree char *title = g_strconcat (fr_document_is_modified (self->document) ? "• " : "", name, NULL);
  g_autofree char *whole = g_strconcat (title, " – Freshet", NULL);
  g_autofree char *undo_tip = undo ? g_strdup_printf (_ ("Undo: %s"), undo) : g_strdup (_ ("Undo"));
  g_autofree char *redo_tip = redo ? g_strdup_printf (_ ("Redo: %s"), redo) : g_strdup (_ ("Redo"));

  if (g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), whole) != 0)
    gtk_window_set_title (GTK_WINDOW (self), whole);
  fr_label_show_text (self->title, title);
  fr_label_show_text (self->subtitle, record && (record->name || record->station)
                                              && !g_str_equal (fr_record_get_title (record), name)
                                          ? fr_record_get_title (record)
                                          : NULL);
  fr_widget_update_tooltip (self->undo_button, undo_tip);
  fr_widget_update_tooltip (self->redo_button, redo_tip);
  fr_window_update_actions (self);
}

/* A pane is made when it is first shown. */
static void
row_selected_cb (FrWindow *self, GtkListBoxRow *row)
{
  if (!row || !self->document)
    return;

  const FrPaneType *type = &fr_pane_types[gtk_list_box_row_get_index (row)];
  fr_window_finish_typing (GTK_WINDOW (self));
  fr_document_end_drag (self->document);
  if (!gtk_stack_get_child_by_name (GTK_STACK (self->panes), type->id))
    gtk_stack_add_titled (GTK_STACK (self->panes), type->create (type, self->document), type->id,
                          _ (type->title));
  gtk_stack_set_visible_child_name (GTK_STACK (self->panes), type->id);
}

static void
show_pane (FrWindow *self, const FrPaneType *type)
{
  GtkListBoxRow *row =
      gtk_list_box_get_row_at_index (GTK_LIST_BOX (self->sidebar), (int) (type - fr_pane_types));
  gtk_widget_grab_focus (GTK_WIDGET (row));
  gtk_list_box_select_row (GTK_LIST_BOX (self->sidebar), row);
}

/* The arrows choose a pane.  Tab would choose each in turn, so it leaves the list instead. */
static gboolean
sidebar_key_cb (FrWindow *self, guint key)
{
  if (key == GDK_KEY_Tab)
    return gtk_widget_child_focus (self->panes, GTK_DIR_TAB_FORWARD);
  return key == GDK_KEY_ISO_Left_Tab && gtk_widget_grab_focus (self->save_button);
}

static void
close_document (FrWindow *self)
{
  if (!self->document)
    return;
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_pointer (&self->autosave, fr_autosave_free);
  g_clear_pointer (&self->source, fr_source_free);
  g_clear_object (&self->document);
  gtk_list_box_unselect_all (GTK_LIST_BOX (self->sidebar));
  for (GtkWidget *pane; (pane = gtk_widget_get_first_child (self->panes));)
    gtk_stack_remove (GTK_STACK (self->panes), pane);
}

static void
autosave_failed (gpointer self, const GError *error)
{
  fr_notify (self, _ ("Unsaved work cannot be copied for safety. %s"), error->message);
}

void
fr_window_set_document (FrWindow *self, FrDocument *document, const FrSource *source, const char *pane)
{
  FrSource *copy = source ? fr_source_new (source->path, source->bytes) : NULL;

  close_document (self);
  self->document = document;
  self->source = copy;
  self->autosave = fr_autosave_new (document, autosave_failed, self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (changed_cb), self);
  g_signal_connect_swapped (document, "saved", G_CALLBACK (changed_cb), self);
  gtk_widget_set_visible (self->editing, TRUE);
  gtk_widget_set_visible (self->save_button, TRUE);
  gtk_stack_set_visible_child_name (GTK_STACK (self->pages), "work");
  changed_cb (self);
  show_pane (self, fr_pane_type_find (pane));
}

void
fr_window_remember_file (FrWindow *self, const char *path)
{
  fr_memory_add_recent (path);
  fr_welcome_fill_menu (self->recent_menu);
}

static void
pane_action (FR_ACTION_ARGUMENTS)
{
  const FrPaneType *type = fr_pane_type_find (g_variant_get_string (parameter, NULL));
  if (type)
    show_pane (self, type);
}

static void
step_pane_action (FR_ACTION_ARGUMENTS)
{
  const FrPaneType *type = get_pane_type (self);
  if (g_variant_get_int32 (parameter) > 0 ? type[1].id != NULL : type > fr_pane_types)
    show_pane (self, g_variant_get_int32 (parameter) > 0 ? type + 1 : type - 1);
}

static void
settings_action (FR_ACTION_ARGUMENTS)
{
  gtk_window_set_focus (self, NULL);
  for (GtkWidget *child = gtk_widget_get_first_child (fr_window_get_pane (self)); child;
       child = gtk_widget_get_next_sibling (child))
    if (FR_IS_SETTINGS_PANEL (child))
      gtk_widget_child_focus (child, GTK_DIR_TAB_FORWARD);
}

/* Passes a detailed action, such as "pane.figure::cost", to the pane on show, wherever the focus is. */
static void
forward_action (FR_ACTION_ARGUMENTS)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;
  if (g_action_parse_detailed_name (g_variant_get_string (parameter, NULL), &name, &target, NULL))
    gtk_widget_activate_action_variant (fr_window_get_pane (self), name, target);
}

static void
undo_action (FR_ACTION_ARGUMENTS)
{
  FrDocument *document = FR_WINDOW (self)->document;
  fr_window_finish_typing (self);

  /* The step may have been made in another pane, where its undoing cannot be seen. */
  fr_notify (self, _ ("Undone: %s"), fr_document_get_undo_label (document));
  fr_document_undo (document);
}

static void
redo_action (FR_ACTION_ARGUMENTS)
{
  fr_notify (self, _ ("Redone: %s"), fr_document_get_redo_label (FR_WINDOW (self)->document));
  fr_document_redo (FR_WINDOW (self)->document);
}

static void
manual_opened_cb (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkWidget) window = data;
  g_autoptr (GError) error = NULL;
  if (!g_app_info_launch_default_for_uri_finish (result, &error) && gtk_widget_get_realized (window))
    fr_alert (window, _ ("The Manual Cannot Be Opened"), error);
}

static void
help_action (FR_ACTION_ARGUMENTS)
{
  const FrPaneType *type = get_pane_type (self) ? get_pane_type (self) : fr_pane_types;
  g_autoptr (GError) error = NULL;
  g_autofree char *path = fr_installed_find_manual (type->parent ? type->parent : type->id, &error);
  g_autofree char *uri = path ? g_filename_to_uri (path, NULL, &error) : NULL;

  if (uri)
    g_app_info_launch_default_for_uri_async (uri, NULL, NULL, manual_opened_cb, g_object_ref (self));
  else
    fr_alert (self, _ ("The Manual Cannot Be Opened"), error);
}

static gboolean
hide_notice (gpointer data)
{
  FrWindow *self = data;
  self->notice_timer = 0;
  gtk_widget_set_visible (self->notice, FALSE);
  return G_SOURCE_REMOVE;
}

static void
notify_action (GSimpleAction *action G_GNUC_UNUSED, GVariant *text, gpointer data)
{
  FrWindow *self = data;
  gsize length;
  gtk_label_set_text (GTK_LABEL (self->notice_text), g_variant_get_string (text, &length));
  gtk_widget_set_visible (self->notice, TRUE);
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  self->notice_timer = g_timeout_add_seconds (3 + (guint) length / 20, hide_notice, self);
}

static const GActionEntry actions[] = {
  { "pane", pane_action, "s" },    { "step-pane", step_pane_action, "i" },
  { "settings", settings_action }, { "forward", forward_action, "s" },
  { "undo", undo_action },         { "redo", redo_action },
  { "help", help_action },         { "notify", notify_action, "s" },
};

static void
fill_sidebar (FrWindow *self)
{
  for (const FrPaneType *type = fr_pane_types; type->id; type++)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", _ (type->title), "xalign", 0.0, "wrap", TRUE,
                                       "max-width-chars", 18, NULL);
      GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label, NULL);
      fr_widget_set_class (row, "part", type->parent != NULL);
      fr_widget_set_label (row, _ (type->title));
      gtk_list_box_append (GTK_LIST_BOX (self->sidebar), row);
    }
}

/* Others may still hold the window once it is destroyed, so its work ends here rather than in dispose. */
static void
fr_window_unrealize (GtkWidget *widget)
{
  FrWindow *self = FR_WINDOW (widget);
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  fr_memory_set_number ("width", width);
  fr_memory_set_number ("height", height);
  fr_memory_set_number ("maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  close_document (self);
  GTK_WIDGET_CLASS (fr_window_parent_class)->unrealize (widget);
}

static void
fr_window_class_init (FrWindowClass *class)
{
  GTK_WIDGET_CLASS (class)->unrealize = fr_window_unrealize;
  g_type_ensure (FR_TYPE_WELCOME);
  fr_widget_class_set_template (class, "window");
  FR_BIND (FrWindow, title);
  FR_BIND (FrWindow, subtitle);
  FR_BIND (FrWindow, undo_button);
  FR_BIND (FrWindow, redo_button);
  FR_BIND (FrWindow, save_button);
  FR_BIND (FrWindow, recent_button);
  FR_BIND (FrWindow, menu_button);
  FR_BIND (FrWindow, editing);
  FR_BIND (FrWindow, pages);
  FR_BIND (FrWindow, sidebar);
  FR_BIND (FrWindow, panes);
  FR_BIND (FrWindow, errands);
  FR_BIND (FrWindow, notice);
  FR_BIND (FrWindow, notice_text);
  FR_BIND (FrWindow, recent_menu);
  FR_BIND_CALLBACK (row_selected_cb);
  FR_BIND_CALLBACK (sidebar_key_cb);
}

static void
fr_window_init (FrWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  fr_window_add_opening (self);
  fr_window_add_saving (self);
  fr_window_update_actions (self);
  fr_errand_set_place (GTK_WINDOW (self), self->errands);
  fr_welcome_fill_menu (self->recent_menu);
  fill_sidebar (self);
  fr_widget_set_label (self->recent_button, gtk_widget_get_tooltip_text (self->recent_button));
  fr_widget_set_label (self->menu_button, gtk_widget_get_tooltip_text (self->menu_button));
  gtk_window_set_default_size (GTK_WINDOW (self), CLAMP (fr_memory_get_number ("width", 1280), 400, 10000),
                               CLAMP (fr_memory_get_number ("height", 720), 300, 10000));
  if (fr_memory_get_number ("maximized", FALSE))
    gtk_window_maximize (GTK_WINDOW (self));
}
