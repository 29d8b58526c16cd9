/* Finding widgets, and working them. */
#include "fr-drive.h"
#include "fr-form.h"
#include "fr-table-view.h"

#include <string.h>

static GtkWidget *
search (GtkWidget *widget, GType type, const char *name)
{
  if (g_strcmp0 (name, gtk_widget_get_name (widget)) == 0)
    name = NULL;
  if (!name && G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    return widget;

  GtkWidget *found = NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, type, name);
  if (!found && GTK_IS_EXPANDER (widget))
    found = search (gtk_expander_get_child (GTK_EXPANDER (widget)), type, name);
  return found;
}

gpointer
fr_drive_search (gpointer top, GType type, const char *name)
{
  return search (FR_IS_WINDOW (top) && fr_window_get_pane (top) ? fr_window_get_pane (top) : top, type, name);
}

gpointer
fr_drive_find (gpointer top, GType type, const char *name)
{
  gpointer found = fr_drive_search (top, type, name);
  if (!found)
    g_error ("There is no %s %s", g_type_name (type), name ? name : "");
  return found;
}

GtkWindow *
fr_drive_get_dialog (gpointer window)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  for (GList *other = windows; other; other = other->next)
    if (gtk_window_get_transient_for (other->data) == window && gtk_widget_get_visible (other->data))
      return other->data;
  return NULL;
}

static GtkWidget *
find_label (GtkWidget *widget, const char *text, gboolean on_button)
{
  if (!gtk_widget_get_visible (widget) || !gtk_widget_get_child_visible (widget))
    return NULL;
  if (GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), text))
    return on_button ? gtk_widget_get_ancestor (widget, GTK_TYPE_BUTTON) : widget;

  GtkWidget *found = NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = find_label (child, text, on_button);
  return found;
}

gboolean
fr_drive_shows (gpointer top, const char *text)
{
  return find_label (top, text, FALSE) != NULL;
}

void
fr_drive_press (gpointer top, const char *label)
{
  GtkWidget *button = find_label (top, label, TRUE);
  if (!button || !gtk_widget_is_sensitive (button))
    g_error ("There is no button “%s” to press", label);
  g_signal_emit_by_name (button, "clicked");
}

void
fr_drive_act (gpointer widget, const char *action, const char *text)
{
  GtkWidget *target = FR_IS_WINDOW (widget) && g_str_has_prefix (action, "pane.")
                          ? fr_window_get_pane (widget)
                      : FR_IS_WINDOW (widget) && g_str_has_prefix (action, "table.")
                          ? fr_drive_find (widget, FR_TYPE_TABLES, NULL)
                          : widget;
  if (!gtk_widget_activate_action (target, action, text ? "s" : NULL, text))
    g_error ("There is no action %s", action);
}

void
fr_drive_go (FrWindow *window, const char *pane)
{
  fr_drive_act (window, "win.pane", pane);
}

void
fr_drive_type (gpointer top, const char *name, const char *text)
{
  GtkText *entry = fr_drive_find (top, GTK_TYPE_TEXT, name);
  gtk_editable_set_text (GTK_EDITABLE (entry), text);
  g_signal_emit_by_name (entry, "activate");
}

void
fr_drive_choose (gpointer top, const char *name, const char *label)
{
  GtkDropDown *drop_down = fr_drive_find (top, GTK_TYPE_DROP_DOWN, name);
  GtkStringList *labels = GTK_STRING_LIST (gtk_drop_down_get_model (drop_down));

  for (guint i = 0; gtk_string_list_get_string (labels, i); i++)
    if (strstr (gtk_string_list_get_string (labels, i), label) && (i > 0 || g_str_equal (label, "Automatic")))
      {
        gtk_drop_down_set_selected (drop_down, i);
        return;
      }
  g_error ("%s does not offer “%s”", name, label);
}

const FrProject *
fr_drive_get_project (FrWindow *window)
{
  return fr_document_get_project (fr_window_get_document (window));
}

void
fr_drive_set (FrWindow *window, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrValue) value = fr_value_parse (fr_setting_find (key), text, &error);
  g_assert_no_error (error);
  fr_document_set_value (fr_window_get_document (window), value);
}

FrResultPane *
fr_drive_get_pane (FrWindow *window)
{
  return FR_RESULT_PANE (fr_window_get_pane (window));
}

const FrResult *
fr_drive_get_result (FrWindow *window)
{
  fr_drive_settle (window);
  const FrRun *run = fr_result_pane_get_run (fr_drive_get_pane (window), 0);
  g_assert_no_error (run->error);
  g_assert_cmpint (run->state, ==, FR_RUN_READY);
  return run->result;
}

const FrTable *
fr_drive_get_table (FrWindow *window, const char *key)
{
  fr_drive_act (window, "pane.table", key);
  fr_drive_settle (window);
  const FrTable *table = fr_tables_get_table (fr_result_pane_get_tables (fr_drive_get_pane (window)));
  g_assert_nonnull (table);
  g_assert_cmpstr (table->key, ==, key);
  return table;
}

void
fr_drive_toggle (FrWindow *window, guint row, gboolean on)
{
  g_signal_emit_by_name (fr_drive_find (window, FR_TYPE_TABLE_VIEW, NULL), "toggled", row, on);
}

void
fr_drive_select (FrWindow *window, guint row)
{
  fr_table_view_select (fr_drive_find (window, FR_TYPE_TABLE_VIEW, NULL), row);
}

void
fr_drive_fill_form (FrWindow *window, const char *action, const char *first, const char *second)
{
  fr_drive_act (window, action, NULL);
  GtkWidget *form = fr_drive_find (window, FR_TYPE_FORM, NULL);
  GtkWidget *entry = fr_drive_find (form, GTK_TYPE_ENTRY, NULL);
  GtkWidget *column = gtk_widget_get_parent (gtk_widget_get_parent (entry));

  if (first)
    gtk_editable_set_text (GTK_EDITABLE (entry), first);
  if (second)
    gtk_editable_set_text (fr_drive_find (gtk_widget_get_next_sibling (column), GTK_TYPE_ENTRY, NULL),
                           second);
  fr_drive_press (form, "Apply");
}
