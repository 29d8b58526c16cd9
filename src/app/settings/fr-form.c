#include "fr-form.h"

#include "fr-field-input.h"
#include "fr-labels.h"
#include "fr-widgets.h"

struct _FrForm
{
  GtkPopover parent_instance;
  GtkWidget *title, *line, *help, *problem;
  FrFieldInput *inputs[FR_MAX_FIELDS];
  const FrSetting *fields;
  FrFormFunc apply;
  gpointer owner;
};

G_DEFINE_FINAL_TYPE (FrForm, fr_form, GTK_TYPE_POPOVER)

static void
apply_cb (FrForm *self)
{
  g_autoptr (FrForm) kept = g_object_ref (self);
  g_autoptr (GError) error = NULL;
  FrEntry entries[FR_MAX_FIELDS];

  for (guint f = 0; f < fr_setting_count_fields (self->fields); f++)
    entries[f] = fr_field_input_get (self->inputs[f]);
  g_autoptr (FrValue) value = fr_typed_to_value (self->fields, entries, 1, &error);
  if (value && self->apply (self->owner, value, &error))
    gtk_popover_popdown (GTK_POPOVER (kept));
  else
    fr_label_show_text (self->problem, error->message);
}

GtkWidget *
fr_form_new (const FrSetting *fields, const GArray *typed, const FrProject *project, FrFormFunc apply,
             gpointer owner)
{
  FrForm *self = g_object_new (FR_TYPE_FORM, NULL);
  self->fields = fields;
  self->apply = apply;
  self->owner = owner;
  fr_label_show_text (self->title, _ (fields->label));
  fr_label_show_text (self->help, fields->help ? _ (fields->help) : NULL);

  for (guint f = 0; f < fr_setting_count_fields (fields); f++)
    {
      const FrField *field = &fields->fields[f];
      g_autofree char *label = fr_field_format_label (field, _ (field->label), project);
      GtkWidget *input = fr_field_input_new (field, label, NULL);

      self->inputs[f] = FR_FIELD_INPUT (input);
      fr_field_input_set (self->inputs[f], f < typed->len ? g_array_index (typed, FrEntry, f).text : "",
                          NULL);
      gtk_widget_set_size_request (input, field->type == FR_FIELD_TEXT ? 170 : 120, -1);
      g_signal_connect_swapped (input, "committed", G_CALLBACK (apply_cb), self);
      gtk_box_append (GTK_BOX (self->line), fr_labelled_new (label, input));
    }
  return GTK_WIDGET (self);
}

void
fr_form_focus_last (FrForm *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->inputs[fr_setting_count_fields (self->fields) - 1]));
}

static void
fr_form_class_init (FrFormClass *class)
{
  fr_widget_class_set_template (class, "form");
  FR_BIND (FrForm, title);
  FR_BIND (FrForm, line);
  FR_BIND (FrForm, help);
  FR_BIND (FrForm, problem);
  FR_BIND_CALLBACK (apply_cb);
}

static void
fr_form_init (FrForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
