/* Controls that open a dialog: a table, and a single file.  inputs[0] is the button's label, and inputs[1]
 * the button that clears. */
#include "fr-control.h"
#include "fr-load.h"
#include "fr-table-editor.h"
#include "fr-widgets.h"

static void
clear_cb (FrSettingRow *row)
{
  g_autoptr (FrValue) nothing = fr_value_new (row->setting, NULL, 0, NULL);
  fr_document_set_value (row->document, nothing);
}

static void
build_buttons (FrSettingRow *row, GCallback open)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  g_autofree char *clear = g_strdup_printf (_ ("Clear “%s”"), _ (row->setting->label));

  row->inputs[0] = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                 "max-width-chars", 1, NULL);
  row->inputs[1] = fr_icon_button_new ("user-trash-symbolic", clear);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", row->inputs[0], "hexpand", TRUE, NULL);
  fr_widget_set_label (button, _ (row->setting->label));
  g_signal_connect_swapped (button, "clicked", open, row);
  g_signal_connect_swapped (row->inputs[1], "clicked", G_CALLBACK (clear_cb), row);
  gtk_box_append (GTK_BOX (line), button);
  gtk_box_append (GTK_BOX (line), row->inputs[1]);
  gtk_box_append (GTK_BOX (row), line);
}

static void
show_buttons (FrSettingRow *row, const FrValue *value, const char *text)
{
  gtk_label_set_text (GTK_LABEL (row->inputs[0]), text);
  gtk_widget_set_visible (row->inputs[1], value->rows > 0 && row->setting->empty);
}

static gboolean
is_table (const FrSetting *setting)
{
  return setting->shape == FR_SHAPE_TABLE || (setting->shape == FR_SHAPE_LIST && setting->load);
}

static void
edit_table_cb (FrSettingRow *row)
{
  /* Only this figure shows the history.  It comes up as soon as there is any. */
  if (row->setting == fr_setting_find ("history.historic")
      || row->setting == fr_setting_find ("history.perception"))
    gtk_widget_activate_action (GTK_WIDGET (row), "pane.figure", "s", "chronology");
  fr_table_editor_open (GTK_WIDGET (row), row->document, row->setting);
}

static void
build_table (FrSettingRow *row)
{
  build_buttons (row, G_CALLBACK (edit_table_cb));
}

static void
show_table (FrSettingRow *row, const FrValue *value)
{
  g_autofree char *count =
      g_strdup_printf (ngettext ("Edit %u Row…", "Edit %u Rows…", value->rows), value->rows);
  show_buttons (row, value, value->rows ? count : _ ("Add…"));
}

const FrControl fr_control_table = { is_table, build_table, show_table };

static gboolean
is_file (const FrSetting *setting)
{
  return setting->shape == FR_SHAPE_ONE
         && (setting->load || (setting->fields[0].type == FR_FIELD_RECORD && !setting->fields[1].name));
}

static void
choose_file_cb (FrSettingRow *row)
{
  fr_load_setting (GTK_WIDGET (row), row->document, row->setting, NULL);
}

static void
build_file (FrSettingRow *row)
{
  build_buttons (row, G_CALLBACK (choose_file_cb));
}

static void
show_file (FrSettingRow *row, const FrValue *value)
{
  const FrRecord *record = fr_value_get (value, 0, 0)->record;
  show_buttons (row, value,
                record        ? fr_record_get_title (record)
                : value->rows ? _ ("Replace the File…")
                              : _ ("Choose a File…"));
}

const FrControl fr_control_file = { is_file, build_file, show_file };
