#include "fr-table-editor.h"

#include "fr-field-input.h"
#include "fr-labels.h"
#include "fr-load.h"
#include "fr-rows.h"
#include "fr-widgets.h"

#include <math.h>

struct _FrTableEditor
{
  GtkWindow parent_instance;
  GtkWidget *help, *columns, *problem, *load_button;

  FrDocument *document;
  FrDocument *draft; /* takes what is loaded, units included, until it is applied */
  const FrSetting *setting;
  guint fields;
  GArray *typed; /* of FrEntry, by rows; the last row is always blank */
  FrRows *rows;
};

G_DEFINE_FINAL_TYPE (FrTableEditor, fr_table_editor, GTK_TYPE_WINDOW)

static guint
count_rows (FrTableEditor *self)
{
  return self->typed->len / self->fields;
}

static void
add_blank_row (FrTableEditor *self)
{
  for (guint f = 0; f < self->fields; f++)
    fr_typed_array_add (self->typed, "", NULL);
}

static void
show_rows (FrTableEditor *self)
{
  fr_rows_set_count (self->rows, 0);
  fr_rows_set_count (self->rows, count_rows (self));
  fr_label_show_text (self->problem, NULL);
}

/* A file that is loaded may bring its own units. */
static void
show_headings (FrTableEditor *self)
{
  for (guint f = 0; f < self->fields; f++)
    {
      const FrField *field = &self->setting->fields[f];
      g_autoptr (GtkColumnViewColumn) column =
          g_list_model_get_item (gtk_column_view_get_columns (GTK_COLUMN_VIEW (self->columns)), f + 1);
      g_autofree char *heading =
          fr_field_format_label (field, _ (field->label ? field->label : self->setting->label),
                                 fr_document_get_project (self->draft));
      gtk_column_view_column_set_title (column, heading);
    }
}

static void
show_draft (FrTableEditor *self)
{
  const FrValue *value = fr_project_get_value (fr_document_get_project (self->draft), self->setting);
  g_array_set_size (self->typed, 0);
  for (guint i = 0; i < value->rows * value->fields; i++)
    {
      g_autofree char *text =
          fr_typed_from_entry (&self->setting->fields[i % value->fields], &value->entries[i]);
      fr_typed_array_add (self->typed, text, value->entries[i].record);
    }
  add_blank_row (self);
  show_headings (self);
  show_rows (self);
}

static FrTableEditor *
get_editor (gpointer widget)
{
  return FR_TABLE_EDITOR (gtk_widget_get_root (widget));
}

static guint
get_field (gpointer object)
{
  return GPOINTER_TO_UINT (g_object_get_data (object, "field"));
}

static FrEntry *
get_entry (FrTableEditor *self, GtkListItem *cell)
{
  guint row = fr_rows_get_number (gtk_list_item_get_item (cell));
  return &g_array_index (self->typed, FrEntry,
                         row * self->fields + get_field (gtk_list_item_get_child (cell)));
}

static void
edited_cb (FrFieldInput *input, GtkListItem *cell)
{
  FrTableEditor *self = get_editor (input);
  FrEntry *entry = get_entry (self, cell), now = fr_field_input_get (input);

  g_free (entry->text);
  fr_record_unref (entry->record);
  *entry = (FrEntry){ g_strdup (now.text), NAN, now.record ? fr_record_ref (now.record) : NULL };
  fr_label_show_text (self->problem, NULL);
  if (gtk_list_item_get_position (cell) + 1 == count_rows (self))
    {
      add_blank_row (self);
      fr_rows_set_count (self->rows, count_rows (self));
    }
}

static void
committed_cb (GtkWidget *input)
{
  if (GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (get_editor (input)))))
    gtk_widget_child_focus (GTK_WIDGET (get_editor (input)), GTK_DIR_TAB_FORWARD);
}

static void
setup_input_cb (GtkListItemFactory *factory, GtkListItem *cell, FrTableEditor *self)
{
  const FrField *field = &self->setting->fields[get_field (factory)];
  GtkWidget *input = fr_field_input_new (field, _ (field->label ? field->label : self->setting->label),
                                         field->type == FR_FIELD_CHOICE ? ""
                                         : field->optional              ? _ ("Optional")
                                                                        : NULL);
  g_object_set_data (G_OBJECT (input), "field", GUINT_TO_POINTER (get_field (factory)));
  g_signal_connect (input, "edited", G_CALLBACK (edited_cb), cell);
  g_signal_connect (input, "committed", G_CALLBACK (committed_cb), NULL);
  gtk_list_item_set_child (cell, input);
}

/* Tab goes from field to field, and does not stop at the row itself. */
static void
bind_input_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *cell, FrTableEditor *self)
{
  GtkWidget *input = gtk_list_item_get_child (cell),
            *row = gtk_widget_get_parent (gtk_widget_get_parent (input));
  const FrEntry *entry = get_entry (self, cell);
  fr_field_input_set (FR_FIELD_INPUT (input), entry->text, entry->record);
  if (row)
    gtk_widget_set_focusable (row, FALSE);
}

static void
delete_cb (GtkWidget *button, GtkListItem *cell)
{
  FrTableEditor *self = get_editor (button);
  guint row = gtk_list_item_get_position (cell);

  if (row + 1 == count_rows (self))
    return;
  g_array_remove_range (self->typed, row * self->fields, self->fields);
  fr_rows_set_count (self->rows, count_rows (self));
  fr_rows_refresh (self->rows, row);
}

static void
setup_margin_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *cell)
{
  GtkWidget *button = fr_icon_button_new ("user-trash-symbolic", _ ("Delete the row"));
  gtk_widget_set_focusable (button, FALSE);
  g_signal_connect (button, "clicked", G_CALLBACK (delete_cb), cell);
  gtk_list_item_set_child (cell, button);
}

static void
bind_number_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *cell)
{
  g_autofree char *number = g_strdup_printf ("%u", fr_rows_get_number (gtk_list_item_get_item (cell)) + 1);
  gtk_list_item_set_child (cell, g_object_new (GTK_TYPE_LABEL, "label", number, "sensitive", FALSE, NULL));
}

static void
add_column (FrTableEditor *self, const char *heading, guint field, GCallback setup, GCallback bind)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_object_set_data (G_OBJECT (factory), "field", GUINT_TO_POINTER (field));
  if (setup)
    g_signal_connect (factory, "setup", setup, self);
  if (bind)
    g_signal_connect (factory, "bind", bind, self);

  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (heading, factory);
  gtk_column_view_column_set_expand (column, setup && bind);
  gtk_column_view_append_column (GTK_COLUMN_VIEW (self->columns), column);
}

static gboolean
add_pasted_rows (FrTableEditor *self, const char *text, GError **error)
{
  g_auto (GStrv) lines = g_strsplit_set (text, "\r\n", -1);
  g_autoptr (GArray) pasted = fr_typed_array_new ();

  for (char **line = lines; *line; line++)
    {
      g_auto (GStrv) cells = g_strsplit_set (g_strchomp (*line), "\t;", -1);
      guint count = g_strv_length (cells);
      if (count > self->fields)
        return fr_fail (error, FR_ERROR_INPUT, _ ("The pasted text has %u columns, and may have %u at most."),
                        count, self->fields);
      for (guint f = 0; count > 0 && f < self->fields; f++)
        fr_typed_array_add (pasted, f < count ? cells[f] : "", NULL);
    }
  g_array_set_size (self->typed, self->typed->len - self->fields);
  for (guint i = 0; i < pasted->len; i++)
    fr_typed_array_add (self->typed, g_array_index (pasted, FrEntry, i).text, NULL);
  add_blank_row (self);
  show_rows (self);
  return TRUE;
}

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (FrTableEditor) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GError) error = NULL;

  if (!gtk_widget_get_realized (GTK_WIDGET (self)))
    return;

  /* One cell goes into the field that has the focus, and several become rows. */
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  if (text && GTK_IS_TEXT (focus) && !strpbrk (g_strchomp (text), "\t;\r\n"))
    {
      gtk_editable_delete_selection (GTK_EDITABLE (focus));
      g_signal_emit_by_name (focus, "insert-at-cursor", text);
    }
  else if (!text || !add_pasted_rows (self, text, &error))
    fr_label_show_text (self->problem, error ? error->message : _ ("The clipboard holds no text."));
}

static void
paste_action (GtkWidget *self, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (self), NULL, pasted_cb, g_object_ref (self));
}

static void
load_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  fr_load_setting (widget, FR_TABLE_EDITOR (widget)->draft, FR_TABLE_EDITOR (widget)->setting, NULL);
}

static void
apply_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrTableEditor *self = FR_TABLE_EDITOR (widget);
  g_autoptr (GError) error = NULL;
  g_autoptr (FrValue) value =
      fr_typed_to_value (self->setting, (const FrEntry *) self->typed->data, count_rows (self), &error);
  if (!value)
    {
      fr_label_show_text (self->problem, error->message);
      return;
    }

  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->draft));
  fr_project_set_value (next, value);
  fr_document_commit (self->document, _ (self->setting->label), next);
  gtk_window_destroy (GTK_WINDOW (self));
}

void
fr_table_editor_open (GtkWidget *parent, FrDocument *document, const FrSetting *setting)
{
  const FrProject *project = fr_document_get_project (document);
  FrTableEditor *self = g_object_new (FR_TYPE_TABLE_EDITOR, "title", _ (setting->label), NULL);

  self->document = g_object_ref (document);
  self->draft = fr_document_new (project, NULL, FALSE);
  self->setting = setting;
  self->fields = fr_setting_count_fields (setting);
  g_signal_connect_object (self->draft, "changed", G_CALLBACK (show_draft), self, G_CONNECT_SWAPPED);

  add_column (self, _ ("Row"), 0, NULL, G_CALLBACK (bind_number_cb));
  for (guint f = 0; f < self->fields; f++)
    add_column (self, "", f, G_CALLBACK (setup_input_cb), G_CALLBACK (bind_input_cb));
  add_column (self, "", 0, G_CALLBACK (setup_margin_cb), NULL);
  fr_label_show_text (self->help, _ (setting->help));
  fr_widget_set_label (self->columns, _ (setting->label));
  gtk_widget_set_visible (self->load_button, fr_load_suits (setting));
  show_draft (self);
  fr_dialog_present (GTK_WINDOW (self), parent);
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_widget_child_focus (self->columns, GTK_DIR_TAB_FORWARD);
}

static void
fr_table_editor_dispose (GObject *object)
{
  FrTableEditor *self = FR_TABLE_EDITOR (object);
  G_OBJECT_CLASS (fr_table_editor_parent_class)->dispose (object);
  g_clear_object (&self->document);
  g_clear_object (&self->draft);
  g_clear_pointer (&self->typed, g_array_unref);
}

static void
fr_table_editor_class_init (FrTableEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_table_editor_dispose;
  fr_widget_class_set_template (class, "table-editor");
  FR_BIND (FrTableEditor, help);
  FR_BIND (FrTableEditor, columns);
  FR_BIND (FrTableEditor, problem);
  FR_BIND (FrTableEditor, load_button);
  gtk_widget_class_install_action (widget_class, "table.paste", NULL, paste_action);
  gtk_widget_class_install_action (widget_class, "table.load", NULL, load_action);
  gtk_widget_class_install_action (widget_class, "table.apply", NULL, apply_action);
}

static void
fr_table_editor_init (FrTableEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->typed = fr_typed_array_new ();
  self->rows = fr_rows_new ();
  g_autoptr (GtkNoSelection) model = gtk_no_selection_new (G_LIST_MODEL (self->rows));
  gtk_column_view_set_model (GTK_COLUMN_VIEW (self->columns), GTK_SELECTION_MODEL (model));
}
