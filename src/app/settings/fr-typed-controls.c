/* Controls that are filled in where they stand: fields side by side, a typed list, and a list of choices. */
#include "fr-control.h"
#include "fr-labels.h"
#include "fr-widgets.h"

static gboolean
always (const FrSetting *setting G_GNUC_UNUSED)
{
  return TRUE;
}

static void
label_clicked_cb (GtkWidget *input)
{
  gtk_widget_mnemonic_activate (input, FALSE);
}

static void
build_flag (FrSettingRow *row, GtkWidget *line, GtkWidget *input)
{
  GtkGesture *click = gtk_gesture_click_new ();
  g_signal_connect_swapped (click, "released", G_CALLBACK (label_clicked_cb), input);
  gtk_widget_add_controller (row->label, GTK_EVENT_CONTROLLER (click));
  gtk_box_append (GTK_BOX (line), input);
  gtk_box_append (GTK_BOX (line), row->label);
}

static void
build_fields (FrSettingRow *row)
{
  const FrSetting *setting = row->setting;
  guint count = fr_setting_count_fields (setting);
  GtkWidget *line = NULL;

  for (guint f = 0; f < count; f++)
    {
      const FrField *field = &setting->fields[f];
      gboolean captioned = count > 1 && field->label;
      g_autofree char *name = captioned ? g_strconcat (_ (setting->label), ", ", _ (field->label), NULL)
                                        : g_strdup (_ (setting->label));
      GtkWidget *input =
          fr_setting_row_add_input (row, f, field, name, f == 0 ? fr_setting_get_blank (setting) : NULL);

      /* A choice needs the whole width, so the numbers after it start a new line. */
      if (f == 0 || setting->fields[f - 1].type == FR_FIELD_CHOICE)
        {
          line = g_object_new (GTK_TYPE_BOX, "spacing", 6, "homogeneous", count > 1, NULL);
          gtk_box_append (GTK_BOX (row), line);
        }
      if (count == 1 && field->type == FR_FIELD_FLAG)
        build_flag (row, line, input);
      else
        {
          GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
          gtk_box_append (GTK_BOX (column), input);
          if (captioned && field->type != FR_FIELD_CHOICE)
            gtk_box_append (GTK_BOX (column), row->captions[f] = fr_label_new (NULL, "caption"));
          gtk_box_append (GTK_BOX (line), column);
        }
    }
}

static void
show_fields (FrSettingRow *row, const FrValue *value)
{
  for (guint f = 0; f < value->fields; f++)
    fr_field_input_set_entry (FR_FIELD_INPUT (row->inputs[f]), fr_value_get (value, 0, f));
}

static FrValue *
read_fields (FrSettingRow *row, GError **error)
{
  FrEntry entries[FR_MAX_FIELDS];
  for (guint f = 0; f < fr_setting_count_fields (row->setting); f++)
    entries[f] = fr_field_input_get (FR_FIELD_INPUT (row->inputs[f]));
  return fr_typed_to_value (row->setting, entries, 1, error);
}

const FrControl fr_control_fields = { always, build_fields, show_fields, read_fields };

static gboolean
is_list (const FrSetting *setting)
{
  return setting->shape == FR_SHAPE_LIST;
}

/* An entry has one line, so until it has the focus a label that wraps shows its text in its place. */
static void
build_list (FrSettingRow *row)
{
  static const FrField text = { FR_FIELD_TEXT };
  GtkWidget *input =
      fr_setting_row_add_input (row, 0, &text, _ (row->setting->label), fr_setting_get_blank (row->setting));
  GtkWidget *layers = gtk_grid_new (), *whole = fr_label_new (NULL, "whole");

  g_object_bind_property (gtk_widget_get_first_child (input), "text", whole, "label", G_BINDING_DEFAULT);
  gtk_widget_set_can_target (whole, FALSE);
  gtk_grid_attach (GTK_GRID (layers), input, 0, 0, 1, 1);
  gtk_grid_attach (GTK_GRID (layers), whole, 0, 0, 1, 1);
  gtk_widget_add_css_class (layers, "typed-list");
  gtk_box_append (GTK_BOX (row), layers);
}

static void
show_list (FrSettingRow *row, const FrValue *value)
{
  g_autofree char *text = fr_typed_from_list (value);
  fr_field_input_set (FR_FIELD_INPUT (row->inputs[0]), text, NULL);
}

static FrValue *
read_list (FrSettingRow *row, GError **error)
{
  return fr_typed_to_list (row->setting, fr_field_input_get (FR_FIELD_INPUT (row->inputs[0])).text, error);
}

const FrControl fr_control_list = { is_list, build_list, show_list, read_list };

/* For a list of choices, inputs[0] is the button's label, and inputs[1] the box of check buttons. */
static gboolean
is_list_of_choices (const FrSetting *setting)
{
  return is_list (setting) && setting->fields[0].type == FR_FIELD_CHOICE;
}

static void
check_toggled_cb (FrSettingRow *row)
{
  fr_setting_row_apply (row);
}

static void
build_checks (FrSettingRow *row)
{
  FrChoice choice;
  row->inputs[0] = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                 PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
  row->inputs[1] = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  for (guint i = 0; (choice = fr_field_get_choice (&row->setting->fields[0], i)).id; i++)
    {
      GtkWidget *check =
          g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ (choice.label), "name", choice.id, NULL);
      g_signal_connect_swapped (check, "toggled", G_CALLBACK (check_toggled_cb), row);
      gtk_box_append (GTK_BOX (row->inputs[1]), check);
    }

  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, "child", row->inputs[1], "has-arrow", FALSE, NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "child", row->inputs[0], "always-show-arrow", TRUE,
                                    "popover", popover, NULL);
  gtk_widget_set_halign (gtk_widget_get_parent (row->inputs[0]), GTK_ALIGN_FILL);
  fr_widget_set_label (button, _ (row->setting->label));
  gtk_box_append (GTK_BOX (row), button);
}

static gboolean
lists_choice (const FrValue *value, const char *id)
{
  for (guint r = 0; r < value->rows; r++)
    if (g_str_equal (fr_value_get (value, r, 0)->text, id))
      return TRUE;
  return FALSE;
}

static void
show_checks (FrSettingRow *row, const FrValue *value)
{
  g_autofree char *text =
      value->rows ? fr_value_describe (value) : g_strdup (fr_setting_get_blank (row->setting));
  gtk_label_set_text (GTK_LABEL (row->inputs[0]), g_strdelimit (text, ";", ','));
  for (GtkWidget *check = gtk_widget_get_first_child (row->inputs[1]); check;
       check = gtk_widget_get_next_sibling (check))
    {
      g_signal_handlers_block_by_func (check, check_toggled_cb, row);
      gtk_check_button_set_active (GTK_CHECK_BUTTON (check),
                                   lists_choice (value, gtk_widget_get_name (check)));
      g_signal_handlers_unblock_by_func (check, check_toggled_cb, row);
    }
}

static FrValue *
read_checks (FrSettingRow *row, GError **error)
{
  g_autoptr (GArray) ids = fr_typed_array_new ();
  for (GtkWidget *check = gtk_widget_get_first_child (row->inputs[1]); check;
       check = gtk_widget_get_next_sibling (check))
    if (gtk_check_button_get_active (GTK_CHECK_BUTTON (check)))
      fr_typed_array_add (ids, gtk_widget_get_name (check), NULL);
  return fr_typed_to_value (row->setting, (const FrEntry *) ids->data, ids->len, error);
}

const FrControl fr_control_checks = { is_list_of_choices, build_checks, show_checks, read_checks };
