#include "fr-section-row.h"

#include "fr-widgets.h"

#define PAUSE_MS 700 /* in typing, after which the note is applied */

struct _FrSectionRow
{
  GtkBox parent_instance;
  GtkWidget *check, *title, *note_button, *note, *problem;
  GtkTextBuffer *buffer;
  FrDocument *document;
  const FrSection *section;
  guint timer;
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (FrSectionRow, fr_section_row, GTK_TYPE_BOX)

static char *
get_typed (FrSectionRow *self)
{
  char *text;
  g_object_get (self->buffer, "text", &text, NULL);
  return text;
}

static void
show_cb (FrSectionRow *self)
{
  const FrProject *project = fr_document_get_project (self->document);
  const char *note =
      fr_value_get (fr_project_get_value (project, fr_section_get_note (self->section)), 0, 0)->text;
  g_autofree char *typed = get_typed (self);

  self->showing = TRUE;
  gtk_check_button_set_active (GTK_CHECK_BUTTON (self->check), fr_section_is_chosen (self->section, project));
  if (!self->timer && !gtk_widget_get_visible (self->problem) && !g_str_equal (typed, note ? note : ""))
    gtk_text_buffer_set_text (self->buffer, note ? note : "", -1);
  fr_widget_set_class (self->note_button, "has-note", note != NULL);
  self->showing = FALSE;
}

static void
toggled_cb (FrSectionRow *self)
{
  if (self->showing)
    return;
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->document));
  fr_section_choose (self->section, next, gtk_check_button_get_active (GTK_CHECK_BUTTON (self->check)));
  fr_document_commit (self->document, _ ("Sections"), next);
  show_cb (self);
}

static gboolean
apply_note (gpointer data)
{
  FrSectionRow *self = data;
  const FrSetting *setting = fr_section_get_note (self->section);
  g_autofree char *typed = get_typed (self);
  g_autoptr (GError) error = NULL;
  g_autoptr (FrValue) value = fr_value_parse (setting, typed, &error);
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->document));

  self->timer = 0;
  fr_label_show_text (self->problem, error ? error->message : NULL);
  if (value)
    fr_project_set_value (next, value);
  fr_document_commit (self->document, _ (setting->label), next);
  return G_SOURCE_REMOVE;
}

static void
typed_cb (FrSectionRow *self)
{
  if (self->showing)
    return;
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add (PAUSE_MS, apply_note, self);
}

static void
leave_cb (FrSectionRow *self)
{
  if (!self->timer)
    return;
  g_source_remove (self->timer);
  apply_note (self);
}

static void
note_toggled_cb (FrSectionRow *self)
{
  gboolean open = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->note_button));
  gtk_widget_set_visible (gtk_widget_get_parent (self->note), open);
  if (!open)
    return;
  gtk_widget_grab_focus (self->note);
  gtk_widget_activate_action (GTK_WIDGET (self), "pane.section", "s", self->section->id);
}

GtkWidget *
fr_section_row_new (FrDocument *document, const FrSection *section)
{
  FrSectionRow *self = g_object_new (FR_TYPE_SECTION_ROW, "name", section->id, NULL);
  const FrSetting *note = fr_section_get_note (section);

  self->document = g_object_ref (document);
  self->section = section;
  gtk_label_set_text (GTK_LABEL (self->title), fr_section_get_title (section));
  gtk_widget_set_sensitive (self->check, !section->fixed);
  gtk_widget_set_tooltip_text (self->note_button, _ (note->label));
  gtk_widget_set_tooltip_text (self->note, _ (note->help));
  fr_widget_set_label (self->check, fr_section_get_title (section));
  fr_widget_set_label (self->note_button, _ (note->label));
  fr_widget_set_label (self->note, _ (note->label));
  g_signal_connect_object (document, "changed", G_CALLBACK (show_cb), self, G_CONNECT_SWAPPED);
  show_cb (self);
  return GTK_WIDGET (self);
}

static void
fr_section_row_dispose (GObject *object)
{
  FrSectionRow *self = FR_SECTION_ROW (object);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fr_section_row_parent_class)->dispose (object);
}

static void
fr_section_row_class_init (FrSectionRowClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_section_row_dispose;
  fr_widget_class_set_template (class, "section-row");
  FR_BIND (FrSectionRow, check);
  FR_BIND (FrSectionRow, title);
  FR_BIND (FrSectionRow, note_button);
  FR_BIND (FrSectionRow, note);
  FR_BIND (FrSectionRow, problem);
  FR_BIND (FrSectionRow, buffer);
  FR_BIND_CALLBACK (toggled_cb);
  FR_BIND_CALLBACK (note_toggled_cb);
  FR_BIND_CALLBACK (typed_cb);
  FR_BIND_CALLBACK (leave_cb);
}

static void
fr_section_row_init (FrSectionRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
