/* Changing the project from a table. */
#include "fr-form.h"
#include "fr-record-edit.h"
#include "fr-tables-private.h"
#include "fr-typed.h"
#include "fr-widgets.h"

static FrProject *
copy_project (FrTables *self)
{
  return fr_project_copy (fr_document_get_project (self->document));
}

void
fr_tables_offer_edits (FrTables *self)
{
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self->view);
  guint64 count = gtk_bitset_get_size (selected);
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_widget_set_visible (self->add_button, self->editor->remove != NULL);
  gtk_widget_set_visible (self->delete_button, self->editor->remove != NULL);
  gtk_widget_set_visible (self->edit_button, self->editor->fill != NULL);
  gtk_widget_action_set_enabled (widget, "table.add", self->current && self->editor->remove);
  gtk_widget_action_set_enabled (widget, "table.delete", self->current && self->editor->remove && count > 0);
  gtk_widget_action_set_enabled (widget, "table.edit", self->editor->fill && count == 1);

  if (self->current && self->edit_wanted)
    gtk_widget_activate_action (widget, "table.edit", NULL);
}

static void
toggled_cb (FrTables *self, guint row, gboolean on)
{
  g_autoptr (FrProject) next = copy_project (self);
  g_autoptr (GError) error = NULL;

  if (self->editor->toggle (next, self->listed, row, on, &error))
    fr_document_commit (self->document, _ (on ? self->editor->on_label : self->editor->off_label), next);
  else
    fr_notify (GTK_WIDGET (self), "%s", error->message);

  /* If nothing is being recomputed, the box must go back to what the table says. */
  if (self->current)
    fr_table_view_set_table (self->view, self->listed.table, self->editor->check);
}

static void
selected_cb (FrTables *self)
{
  if (self->updating)
    return;

  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self->view);
  g_autoptr (FrProject) next = copy_project (self);
  self->edit_wanted = FALSE;
  fr_tables_offer_edits (self);
  if (!self->editor->select || gtk_bitset_get_size (selected) != 1
      || !self->editor->select (next, self->listed, gtk_bitset_get_minimum (selected), NULL))
    return;
  gtk_widget_activate_action (GTK_WIDGET (self), "pane.figure", "s", self->editor->figure);
  fr_document_drag (self->document, _ ("Show a flood"), next);
}

void
fr_tables_close_form (FrTables *self)
{
  GtkWidget *form = g_steal_pointer (&self->form);
  if (!form)
    return;
  gtk_popover_popdown (GTK_POPOVER (form));
  gtk_widget_unparent (form);
}

static gboolean
apply_form (gpointer owner, const FrValue *value, GError **error)
{
  FrTables *self = owner;
  g_autoptr (FrProject) next = copy_project (self);
  guint row = self->form_row;

  if (!self->editor->apply (next, self->listed, &row, value, error))
    return FALSE;
  self->row_to_select = row;
  fr_document_commit (self->document, self->form_row == FR_NEW_ROW ? _ ("Add a row") : _ ("Edit a row"),
                      next);
  return TRUE;
}

static void
form_closed_cb (FrTables *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
open_form (FrTables *self, guint row)
{
  const FrProject *project = fr_document_get_project (self->document);
  g_autoptr (GArray) typed = fr_typed_array_new ();
  const FrSetting *fields = self->editor->fill (project, self->listed, row, typed);
  GdkRectangle place = fr_table_view_locate (self->view, row);

  if (!fields)
    {
      fr_notify (GTK_WIDGET (self), _ ("This row cannot be edited."));
      return;
    }
  fr_tables_close_form (self);
  self->form_row = row;
  self->form = fr_form_new (fields, typed, project, apply_form, self);
  g_signal_connect_swapped (self->form, "closed", G_CALLBACK (form_closed_cb), self);
  gtk_widget_set_parent (self->form, GTK_WIDGET (self->view));
  gtk_popover_set_pointing_to (GTK_POPOVER (self->form), &place);
  gtk_popover_popup (GTK_POPOVER (self->form));
  if (row != FR_NEW_ROW)
    fr_form_focus_last (FR_FORM (self->form));
}

/* A row's number means nothing in a stale table, so then the form waits for the new one. */
static void
edit_row (FrTables *self, guint row)
{
  self->edit_wanted = !self->current && self->editor->fill;
  if (self->current && self->editor->fill)
    open_form (self, row);
}

static void
edit_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (FR_TABLES (widget)->view);
  edit_row (FR_TABLES (widget), gtk_bitset_get_minimum (selected));
}

static void
add_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  open_form (FR_TABLES (widget), FR_NEW_ROW);
}

static void
delete_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrTables *self = FR_TABLES (widget);
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self->view);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (FrProject) next = copy_project (self);
  g_autoptr (GError) error = NULL;
  GtkBitsetIter iter;
  guint row;

  for (gtk_bitset_iter_init_first (&iter, selected, &row); gtk_bitset_iter_is_valid (&iter);
       gtk_bitset_iter_next (&iter, &row))
    g_array_append_val (rows, row);
  if (!self->editor->remove (next, rows, &error))
    {
      fr_notify (widget, "%s", error->message);
      return;
    }
  self->row_to_select = MIN (gtk_bitset_get_minimum (selected), self->listed.table->rows - rows->len - 1);
  fr_document_commit (self->document, _ ("Delete rows"), next);
  fr_notify (widget, ngettext ("%u row was deleted.", "%u rows were deleted.", rows->len), rows->len);
}

void
fr_tables_class_add_edits (FrTablesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  FR_BIND_CALLBACK (toggled_cb);
  FR_BIND_CALLBACK (selected_cb);
  FR_BIND_CALLBACK (edit_row);
  gtk_widget_class_install_action (widget_class, "table.add", NULL, add_action);
  gtk_widget_class_install_action (widget_class, "table.edit", NULL, edit_action);
  gtk_widget_class_install_action (widget_class, "table.delete", NULL, delete_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Insert, 0, "table.add", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F2, 0, "table.edit", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Delete, 0, "table.delete", NULL);
}
