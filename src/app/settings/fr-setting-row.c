#include "fr-control.h"
#include "fr-labels.h"
#include "fr-widgets.h"

#include <math.h>

G_DEFINE_FINAL_TYPE (FrSettingRow, fr_setting_row, GTK_TYPE_BOX)

/* The first that suits is used. */
static const FrControl *const controls[] = { &fr_control_file, &fr_control_table, &fr_control_checks,
                                             &fr_control_list, &fr_control_fields };

static void
set_problem (FrSettingRow *self, const char *message)
{
  g_autofree char *prefix = g_strconcat (_ (self->setting->label), ": ", NULL);
  fr_label_show_text (self->problem,
                      message && g_str_has_prefix (message, prefix) ? message + strlen (prefix) : message);
  fr_widget_set_class (GTK_WIDGET (self), "refused", message != NULL);
}

static void
move_slider (FrSettingRow *self)
{
  if (self->slider)
    fr_slider_show (self->slider, self->shown->rows ? fr_value_number (self->shown, 0, 0) : self->automatic);
}

static void
show_value (FrSettingRow *self)
{
  g_clear_pointer (&self->shown, fr_value_unref);
  self->shown = fr_value_ref (fr_project_get_value (fr_document_get_project (self->document), self->setting));
  self->typed = FALSE;
  self->control->show (self, self->shown);
  set_problem (self, NULL);
  move_slider (self);
}

static void
show_label (GtkWidget *label, const FrField *field, const char *text, const FrProject *project)
{
  g_autofree char *with_unit = fr_field_format_label (field, text, project);
  fr_label_show_text (label, with_unit);
}

static void
changed_cb (FrSettingRow *self)
{
  const FrProject *project = fr_document_get_project (self->document);
  const FrSetting *setting = self->setting;
  guint fields = fr_setting_count_fields (setting);

  gtk_widget_set_visible (GTK_WIDGET (self), !setting->applies || setting->applies (project));
  show_label (self->label, fields == 1 ? &setting->fields[0] : &(FrField){ 0 }, _ (setting->label), project);
  for (guint f = 0; f < fields; f++)
    if (self->captions[f])
      show_label (self->captions[f], &setting->fields[f], _ (setting->fields[f].label), project);
  if (self->shown != fr_project_get_value (project, setting))
    show_value (self);
}

void
fr_setting_row_apply (FrSettingRow *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrValue) value = self->control->read (self, &error);
  if (!value)
    {
      set_problem (self, error->message);
      return;
    }
  fr_document_set_value (self->document, value);
  show_value (self);
}

static void
edited_cb (FrSettingRow *self)
{
  self->typed = TRUE;
}

static void
leave_cb (FrSettingRow *self)
{
  if (self->typed && self->document)
    fr_setting_row_apply (self);
}

static gboolean
key_cb (FrSettingRow *self, guint key)
{
  if (key != GDK_KEY_Escape || !self->typed)
    return FALSE;
  show_value (self);
  return TRUE;
}

GtkWidget *
fr_setting_row_add_input (FrSettingRow *self, guint index, const FrField *field, const char *label,
                          const char *blank)
{
  GtkWidget *input = self->inputs[index] = fr_field_input_new (field, label, blank);
  g_signal_connect_swapped (input, "edited", G_CALLBACK (edited_cb), self);
  g_signal_connect_swapped (input, "committed", G_CALLBACK (fr_setting_row_apply), self);
  return input;
}

void
fr_setting_row_set_automatic (FrSettingRow *self, const FrTable *value)
{
  FrCell cell = value && !self->shown->rows ? fr_table_get (value, 0, 0) : (FrCell){ NAN };
  FrChoice choice;
  for (guint i = 0; !cell.label && (choice = fr_field_get_choice (self->setting->fields, i)).id; i++)
    if (g_strcmp0 (choice.id, cell.text) == 0)
      cell.label = _ (choice.label);

  g_autofree char *text =
      cell.text || !isnan (cell.number) ? fr_cell_format (cell, value->columns[0].quantity) : NULL;
  g_autofree char *blank = text ? g_strdup_printf (_ ("Automatic: %s"), text) : g_strdup (_ ("Automatic"));

  self->automatic = cell.number;
  if (FR_IS_FIELD_INPUT (self->inputs[0]))
    fr_field_input_set_blank (FR_FIELD_INPUT (self->inputs[0]), blank);
  move_slider (self);
}

GtkWidget *
fr_setting_row_new (FrDocument *document, const FrScope *scope, const FrSetting *setting)
{
  g_autofree char *key = g_strconcat (scope->id, ".", setting->name, NULL);
  FrSettingRow *self = g_object_new (FR_TYPE_SETTING_ROW, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                     3, "name", key, "tooltip-text", _ (setting->help), NULL);

  self->document = g_object_ref (document);
  self->setting = setting;
  self->automatic = NAN;
  self->label = fr_label_new (NULL, "setting-label");
  self->problem = fr_label_new (NULL, "problem");
  for (const FrControl *const *control = controls; !self->control; control++)
    if ((*control)->suits (setting))
      self->control = *control;

  self->control->build (self);
  if (!gtk_widget_get_parent (self->label))
    gtk_box_prepend (GTK_BOX (self), self->label);
  if ((self->slider = fr_slider_new (self)))
    gtk_box_append (GTK_BOX (self), self->slider);
  gtk_box_append (GTK_BOX (self), self->problem);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, _ (setting->label),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _ (setting->help), -1);
  g_signal_connect_object (document, "changed", G_CALLBACK (changed_cb), self, G_CONNECT_SWAPPED);
  changed_cb (self);
  return GTK_WIDGET (self);
}

static void
fr_setting_row_dispose (GObject *object)
{
  FrSettingRow *self = FR_SETTING_ROW (object);
  g_clear_object (&self->document);
  g_clear_pointer (&self->shown, fr_value_unref);
  G_OBJECT_CLASS (fr_setting_row_parent_class)->dispose (object);
}

static void
fr_setting_row_class_init (FrSettingRowClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_setting_row_dispose;
}

static void
fr_setting_row_init (FrSettingRow *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new (), *keys = gtk_event_controller_key_new ();
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
