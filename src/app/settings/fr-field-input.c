#include "fr-field-input.h"

#include "fr-source.h"
#include "fr-widgets.h"

#include <math.h>

struct _FrFieldInput
{
  GtkBox parent_instance;
  const FrField *field;
  GtkWidget *control;
  guint first_choice; /* 1 if the list starts with a blank */
  char *blank;
  FrRecord *record;
  gboolean setting;
};

G_DEFINE_FINAL_TYPE (FrFieldInput, fr_field_input, GTK_TYPE_BOX)

static guint edited_signal, committed_signal;

static FrChoice
choose_unit (guint index)
{
  return fr_field_get_choice (fr_setting_find ("record.output-unit")->fields, index);
}

const FrField fr_unit_field = { FR_FIELD_TEXT, "UNIT", .get_choice = choose_unit };

/* The index of the choice with this id, or else of the end of the list. */
static guint
find_choice (const FrField *field, const char *id)
{
  guint index = 0;
  while (fr_field_get_choice (field, index).id && !g_str_equal (fr_field_get_choice (field, index).id, id))
    index++;
  return index;
}

void
fr_field_input_set (FrFieldInput *self, const char *text, const FrRecord *record)
{
  guint index = find_choice (self->field, text);
  FrChoice choice = fr_field_get_choice (self->field, index);
  g_autoptr (FrRecord) old G_GNUC_UNUSED = self->record;

  self->setting = TRUE;
  self->record = record ? fr_record_ref (record) : NULL;
  if (self->field->type == FR_FIELD_CHOICE)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (self->control), choice.id ? index + self->first_choice : 0);
  else if (self->field->type == FR_FIELD_FLAG)
    gtk_check_button_set_active (GTK_CHECK_BUTTON (self->control), g_str_equal (text, "yes"));
  else if (self->field->type == FR_FIELD_RECORD)
    gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (self->control))),
                        record ? fr_record_get_title (record) : _ ("Choose a File…"));
  else if (!g_str_equal (fr_field_input_get (self).text, text))
    gtk_editable_set_text (GTK_EDITABLE (self->control), choice.id ? _ (choice.label) : text);
  self->setting = FALSE;
}

void
fr_field_input_set_entry (FrFieldInput *self, const FrEntry *entry)
{
  g_autofree char *text = fr_typed_from_entry (self->field, entry);
  fr_field_input_set (self, text, entry->record);
}

void
fr_field_input_set_blank (FrFieldInput *self, const char *blank)
{
  if (g_strcmp0 (blank, self->blank) == 0)
    return;
  g_free (self->blank);
  self->blank = g_strdup (blank);
  if (GTK_IS_ENTRY (self->control))
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->control), blank);
  if (!self->first_choice)
    return;

  GtkDropDown *drop_down = GTK_DROP_DOWN (self->control);
  guint selected = gtk_drop_down_get_selected (drop_down);
  self->setting = TRUE;
  gtk_string_list_splice (GTK_STRING_LIST (gtk_drop_down_get_model (drop_down)), 0, 1,
                          (const char *[]){ blank, NULL });
  gtk_drop_down_set_selected (drop_down, selected);
  self->setting = FALSE;
}

static const char *
get_text (FrFieldInput *self)
{
  if (self->field->type == FR_FIELD_RECORD)
    return "";
  if (self->field->type == FR_FIELD_FLAG)
    return gtk_check_button_get_active (GTK_CHECK_BUTTON (self->control)) ? "yes" : "no";
  if (self->field->type == FR_FIELD_CHOICE)
    {
      guint index = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->control));
      return index < self->first_choice ? ""
                                        : fr_field_get_choice (self->field, index - self->first_choice).id;
    }

  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->control));
  FrChoice choice;
  for (guint i = 0; (choice = fr_field_get_choice (self->field, i)).id; i++)
    if (g_str_equal (_ (choice.label), text))
      return choice.id;
  return text;
}

FrEntry
fr_field_input_get (FrFieldInput *self)
{
  return (FrEntry){ (char *) get_text (self), NAN, self->record };
}

static void
edited_cb (FrFieldInput *self)
{
  if (!self->setting)
    g_signal_emit (self, edited_signal, 0);
}

static void
activate_cb (FrFieldInput *self)
{
  g_signal_emit (self, committed_signal, 0);
}

static void
chosen_cb (FrFieldInput *self)
{
  if (self->setting)
    return;
  edited_cb (self);
  activate_cb (self);
}

static void
imported_cb (gpointer self, const FrRecord *record, const FrSource *source G_GNUC_UNUSED)
{
  fr_field_input_set (self, "", record);
  chosen_cb (self);
}

static void
choose_record_cb (FrFieldInput *self)
{
  fr_source_choose (self, imported_cb);
}

static void
word_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *id)
{
  fr_field_input_set (FR_FIELD_INPUT (widget), g_variant_get_string (id, NULL), NULL);
  chosen_cb (FR_FIELD_INPUT (widget));
}

static void
append_word (GMenu *menu, const char *label, const char *id)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);
  g_menu_item_set_action_and_target (item, "field.word", "s", id);
  g_menu_append_item (menu, item);
}

/* The words that a number or a text may be besides. */
static GtkWidget *
words_button_new (const FrField *field, const char *label, const char *blank)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  FrChoice choice;

  if (blank)
    append_word (menu, blank, "");
  for (guint i = 0; (choice = fr_field_get_choice (field, i)).id; i++)
    append_word (menu, _ (choice.label), choice.id);
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "menu-model", menu, NULL);
  fr_widget_set_label (button, label);
  return button;
}

static GtkWidget *
control_new (FrFieldInput *self, const char *blank)
{
  GtkWidget *control;
  FrChoice choice;

  switch (self->field->type)
    {
    case FR_FIELD_CHOICE:
      {
        GtkStringList *labels = gtk_string_list_new ((const char *[]){ blank, NULL });
        self->first_choice = blank != NULL;
        for (guint i = 0; (choice = fr_field_get_choice (self->field, i)).id; i++)
          gtk_string_list_append (labels, _ (choice.label));
        control = fr_drop_down_new (labels);
        g_signal_connect_swapped (control, "notify::selected", G_CALLBACK (chosen_cb), self);
        return control;
      }
    case FR_FIELD_FLAG:
      control = gtk_check_button_new ();
      g_signal_connect_swapped (control, "toggled", G_CALLBACK (chosen_cb), self);
      return control;
    case FR_FIELD_RECORD:
      control = g_object_new (GTK_TYPE_BUTTON, "child",
                              g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL), NULL);
      g_signal_connect_swapped (control, "clicked", G_CALLBACK (choose_record_cb), self);
      return control;
    default:
      /* With no history of its own, Ctrl+Z reaches the document. */
      control = g_object_new (GTK_TYPE_ENTRY, "width-chars", 3, "max-width-chars", 3, "placeholder-text",
                              blank, "enable-undo", FALSE, NULL);
      g_signal_connect_swapped (control, "changed", G_CALLBACK (edited_cb), self);
      g_signal_connect_swapped (control, "activate", G_CALLBACK (activate_cb), self);
      return control;
    }
}

GtkWidget *
fr_field_input_new (const FrField *field, const char *label, const char *blank)
{
  FrFieldInput *self = g_object_new (FR_TYPE_FIELD_INPUT, NULL);
  self->field = field;
  self->blank = g_strdup (blank);
  self->control = control_new (self, blank);
  gtk_widget_set_hexpand (self->control, field->type != FR_FIELD_FLAG);
  fr_widget_set_label (self->control, label);
  gtk_box_append (GTK_BOX (self), self->control);
  if (GTK_IS_ENTRY (self->control) && fr_field_get_choice (field, 0).id)
    {
      gtk_widget_add_css_class (GTK_WIDGET (self), "linked");
      gtk_box_append (GTK_BOX (self), words_button_new (field, label, blank));
    }
  return GTK_WIDGET (self);
}

static gboolean
fr_field_input_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (FR_FIELD_INPUT (widget)->control);
}

static gboolean
fr_field_input_mnemonic_activate (GtkWidget *widget, gboolean cycling)
{
  return gtk_widget_mnemonic_activate (FR_FIELD_INPUT (widget)->control, cycling);
}

static void
fr_field_input_finalize (GObject *object)
{
  fr_record_unref (FR_FIELD_INPUT (object)->record);
  g_free (FR_FIELD_INPUT (object)->blank);
  G_OBJECT_CLASS (fr_field_input_parent_class)->finalize (object);
}

static void
fr_field_input_class_init (FrFieldInputClass *class)
{
  G_OBJECT_CLASS (class)->finalize = fr_field_input_finalize;
  GTK_WIDGET_CLASS (class)->grab_focus = fr_field_input_grab_focus;
  GTK_WIDGET_CLASS (class)->mnemonic_activate = fr_field_input_mnemonic_activate;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "field.word", "s", word_action);
  edited_signal = fr_signal_new ("edited", class);
  committed_signal = fr_signal_new ("committed", class);
}

static void
fr_field_input_init (FrFieldInput *self G_GNUC_UNUSED)
{
}
