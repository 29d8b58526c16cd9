#include "fr-record-rows.h"

#include "fr-field-input.h"
#include "fr-record-edit.h"
#include "fr-widgets.h"

typedef struct
{
  const char *name, *label, *help, *blank;
  const FrField *field;
  gsize offset; /* of its text in FrRecord */
  void (*set) (FrProject *project, const char *text);
} Property;

static const Property name_property = {
  "record.name",
  N_ ("Name"),
  N_ ("The river and the gauge, as figures and the report should name them."),
  N_ ("Not stated"),
  &(const FrField){ FR_FIELD_TEXT },
  G_STRUCT_OFFSET (FrRecord, name),
  fr_edit_set_name,
};

static const Property unit_property = {
  "record.unit",
  N_ ("Unit of the record"),
  N_ ("The unit that the flows of the file are in. It names them, and converts nothing. Choose one, or type "
      "any "
      "other, such as 1000 cfs."),
  N_ ("Not stated"),
  &fr_unit_field,
  G_STRUCT_OFFSET (FrRecord, unit),
  fr_project_set_unit,
};

static const char *
get_text (FrDocument *document, const Property *property)
{
  const FrRecord *record = fr_project_get_record (fr_document_get_project (document));
  const char *text = record ? G_STRUCT_MEMBER (const char *, record, property->offset) : NULL;
  return text ? text : "";
}

static void
show_cb (FrDocument *document, FrFieldInput *input)
{
  fr_field_input_set (input, get_text (document, g_object_get_data (G_OBJECT (input), "property")), NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (input),
                            fr_project_get_record (fr_document_get_project (document)) != NULL);
}

static void
apply_cb (FrFieldInput *input)
{
  FrDocument *document = g_object_get_data (G_OBJECT (input), "document");
  const Property *property = g_object_get_data (G_OBJECT (input), "property");
  g_autofree char *text = g_strstrip (g_strdup (fr_field_input_get (input).text));
  if (g_str_equal (text, get_text (document, property)))
    return;

  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (document));
  property->set (next, text);
  fr_document_commit (document, _ (property->label), next);
}

static GtkWidget *
row_new (FrDocument *document, const Property *property)
{
  GtkWidget *input = fr_field_input_new (property->field, _ (property->label), _ (property->blank));
  GtkWidget *row = fr_labelled_new (_ (property->label), input);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_object_set (row, "name", property->name, "tooltip-text", _ (property->help), NULL);
  g_object_set_data (G_OBJECT (input), "property", (gpointer) property);
  g_object_set_data_full (G_OBJECT (input), "document", g_object_ref (document), g_object_unref);
  g_signal_connect (input, "committed", G_CALLBACK (apply_cb), NULL);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (apply_cb), input);
  gtk_widget_add_controller (input, focus);
  g_signal_connect_object (document, "changed", G_CALLBACK (show_cb), input, 0);
  show_cb (document, FR_FIELD_INPUT (input));
  return row;
}

GtkWidget *
fr_record_name_row_new (FrDocument *document)
{
  return row_new (document, &name_property);
}

GtkWidget *
fr_record_unit_row_new (FrDocument *document)
{
  return row_new (document, &unit_property);
}
