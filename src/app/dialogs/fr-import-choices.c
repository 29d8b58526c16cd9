#include "fr-import-choices.h"

#include "fr-chooser.h"
#include "fr-field-input.h"
#include "fr-unit.h"
#include "fr-widgets.h"

typedef struct
{
  FrAsk ask;
  const char *flag, *label, *request;
  gsize offset; /* in FrImportOptions */
} Question;

#define QUESTION(ask, flag, label, member, request)                                                          \
  {                                                                                                          \
    ask, flag, label, request, G_STRUCT_OFFSET (FrImportOptions, member)                                     \
  }

static const Question questions[] = {
  QUESTION (FR_ASK_DATA_FILE, "data-file", N_ ("Data file"), data_file,
            N_ ("Choose the file that holds the peaks.")),
  QUESTION (FR_ASK_SHEET, "sheet", N_ ("Sheet"), sheet, N_ ("Choose the sheet.")),
  QUESTION (FR_ASK_STATION, "station", N_ ("Station"), station, N_ ("Choose the station.")),
  QUESTION (FR_ASK_COLUMN, "column", N_ ("Column of flows"), column, N_ ("Choose the column of flows.")),
  QUESTION (FR_ASK_TIME_COLUMN, "time-column", N_ ("Column of years or dates"), time_column,
            N_ ("Choose the column of years or dates.")),
  QUESTION (FR_ASK_DATE_ORDER, "date-order", N_ ("Order of dates"), date_order,
            N_ ("Choose the order of the dates.")),
  QUESTION (FR_ASK_DECIMAL, "decimal", N_ ("Decimal sign"), decimal, N_ ("Choose the decimal sign.")),
  QUESTION (FR_ASK_UNIT, "unit", N_ ("Unit of flow"), unit, N_ ("Give the unit of flow.")),
};

#define QUESTIONS G_N_ELEMENTS (questions)

static const FrChoice date_orders[] = { { "dmy", N_ ("Day, month, year") },
                                        { "mdy", N_ ("Month, day, year") },
                                        { "ymd", N_ ("Year, month, day") },
                                        { NULL } };
static const FrChoice decimals[] = { { "point", N_ ("Point, as in 1,234.5") },
                                     { "comma", N_ ("Comma, as in 1.234,5") },
                                     { NULL } };

struct _FrImportChoices
{
  GtkBox parent_instance;
  FrImportOptions options;
  GtkWidget *rows[QUESTIONS], *controls[QUESTIONS];
  char **keys[QUESTIONS]; /* of the items of a drop-down; the first is empty, and leaves it to the file */
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (FrImportChoices, fr_import_choices, GTK_TYPE_BOX)

static guint changed_signal;

static const char **
get_answer (FrImportChoices *self, const Question *question)
{
  return G_STRUCT_MEMBER_P (&self->options, question->offset);
}

const char *
fr_import_choices_word_request (const FrPreview *preview)
{
  for (guint i = 0; i < QUESTIONS; i++)
    if (preview->open & questions[i].ask)
      return _ (questions[i].request);
  return _ ("It cannot be read with these choices.");
}

FrImportOptions
fr_import_choices_get (FrImportChoices *self)
{
  return self->options;
}

static void
set_answer (FrImportChoices *self, FrAsk ask, const char *answer)
{
  /* Another sheet has other columns and stations. */
  if (ask == FR_ASK_SHEET)
    self->options = (FrImportOptions){ .unit = self->options.unit };
  for (guint i = 0; i < QUESTIONS; i++)
    if (questions[i].ask == ask)
      *get_answer (self, &questions[i]) = answer && *answer ? g_intern_string (answer) : NULL;
  g_signal_emit (self, changed_signal, 0);
}

typedef struct
{
  GStrvBuilder *keys, *labels;
  guint count, chosen;
} Items;

static void
add_item (Items *items, const char *key, const char *label, gboolean chosen)
{
  g_strv_builder_add (items->keys, key);
  g_strv_builder_add (items->labels, label);
  items->chosen = chosen ? items->count : items->chosen;
  items->count++;
}

static void
add_list (Items *items, const FrPreviewList *list, int chosen, const char *answer)
{
  for (guint i = 0; list->items && i < list->items->len; i++)
    {
      const FrPreviewItem *item = &g_array_index (list->items, FrPreviewItem, i);
      add_item (items, item->key, item->label,
                chosen < 0 ? g_strcmp0 (answer, item->key) == 0 : (int) i == chosen);
    }
}

static void
add_choices (Items *items, const FrChoice *choices, const char *chosen)
{
  for (; choices->id; choices++)
    add_item (items, choices->id, _ (choices->label), g_strcmp0 (choices->id, chosen) == 0);
}

static void
list_items (Items *items, const FrPreview *preview, FrAsk ask, const char *answer)
{
  add_item (items, "", preview->open & ask ? _ ("Choose…") : _ ("Automatic"), TRUE);
  if (ask == FR_ASK_SHEET)
    add_list (items, &preview->sheets, preview->sheets.chosen, answer);
  else if (ask == FR_ASK_STATION)
    add_list (items, &preview->stations, preview->stations.chosen, answer);
  else if (ask == FR_ASK_COLUMN)
    add_list (items, &preview->columns, preview->columns.chosen, answer);
  else if (ask == FR_ASK_DATE_ORDER)
    add_choices (items, date_orders, answer ? answer : preview->date_order);
  else if (ask == FR_ASK_DECIMAL)
    add_choices (items, decimals, answer ? answer : preview->decimal);
  else
    {
      add_item (items, "none", _ ("None"), preview->record || g_strcmp0 (answer, "none") == 0);
      add_list (items, &preview->columns, preview->time_column, answer);
    }
}

static void
show_items (FrImportChoices *self, guint index, const FrPreview *preview)
{
  g_autoptr (GStrvBuilder) keys = g_strv_builder_new ();
  g_autoptr (GStrvBuilder) labels = g_strv_builder_new ();
  GtkDropDown *drop_down = GTK_DROP_DOWN (self->controls[index]);
  GListModel *model = gtk_drop_down_get_model (drop_down);
  Items items = { keys, labels };

  list_items (&items, preview, questions[index].ask, *get_answer (self, &questions[index]));
  g_auto (GStrv) texts = g_strv_builder_end (labels);
  g_strfreev (self->keys[index]);
  self->keys[index] = g_strv_builder_end (keys);
  gtk_string_list_splice (GTK_STRING_LIST (model), 0, g_list_model_get_n_items (model),
                          (const char **) texts);
  gtk_drop_down_set_enable_search (drop_down, items.count > 20);
  gtk_drop_down_set_selected (drop_down, items.chosen);
}

void
fr_import_choices_show (FrImportChoices *self, const FrPreview *preview)
{
  self->showing = TRUE;
  for (guint i = 0; i < QUESTIONS; i++)
    {
      const char *answer = *get_answer (self, &questions[i]);
      FrAsk ask = questions[i].ask;
      gtk_widget_set_visible (self->rows[i], answer || (preview->offered | preview->open) & ask);
      fr_widget_set_class (self->rows[i], "wanted", (preview->open & ask) != 0);
      if (GTK_IS_DROP_DOWN (self->controls[i]))
        show_items (self, i, preview);
      else if (ask == FR_ASK_UNIT && !answer)
        fr_field_input_set_blank (FR_FIELD_INPUT (self->controls[i]),
                                  preview->record && preview->record->unit
                                      ? fr_unit_symbol (preview->record->unit)
                                      : _ ("Not stated"));
      else if (ask == FR_ASK_DATA_FILE)
        {
          g_autofree char *name =
              answer ? g_filename_display_basename (answer) : g_strdup (_ ("Choose a File…"));
          gtk_button_set_label (GTK_BUTTON (self->controls[i]), name);
          gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (self->controls[i]))),
                                   PANGO_ELLIPSIZE_MIDDLE);
        }
    }
  self->showing = FALSE;
}

static void
selected_cb (GtkWidget *control, GParamSpec *property G_GNUC_UNUSED, FrImportChoices *self)
{
  guint selected = gtk_drop_down_get_selected (GTK_DROP_DOWN (control));
  for (guint i = 0; !self->showing && i < QUESTIONS; i++)
    if (self->controls[i] == control && selected != GTK_INVALID_LIST_POSITION)
      set_answer (self, questions[i].ask, self->keys[i][selected]);
}

static void
unit_edited_cb (FrFieldInput *input, FrImportChoices *self)
{
  set_answer (self, FR_ASK_UNIT, fr_field_input_get (input).text);
}

static void
data_file_chosen_cb (gpointer self, const char *path)
{
  set_answer (self, FR_ASK_DATA_FILE, path);
}

static void
choose_data_file_cb (FrImportChoices *self)
{
  fr_choose_file (self, _ ("Choose the Data File"), data_file_chosen_cb);
}

static GtkWidget *
control_new (FrImportChoices *self, const Question *question)
{
  GtkWidget *control;
  if (question->ask == FR_ASK_UNIT)
    {
      control = fr_field_input_new (&fr_unit_field, _ (question->label), _ ("Automatic"));
      g_signal_connect (control, "edited", G_CALLBACK (unit_edited_cb), self);
    }
  else if (question->ask == FR_ASK_DATA_FILE)
    {
      control = gtk_button_new ();
      g_signal_connect_swapped (control, "clicked", G_CALLBACK (choose_data_file_cb), self);
    }
  else
    {
      control = fr_drop_down_new (gtk_string_list_new (NULL));
      g_signal_connect (control, "notify::selected", G_CALLBACK (selected_cb), self);
    }
  fr_widget_set_label (control, _ (question->label));
  return control;
}

static void
fr_import_choices_finalize (GObject *object)
{
  for (guint i = 0; i < QUESTIONS; i++)
    g_strfreev (FR_IMPORT_CHOICES (object)->keys[i]);
  G_OBJECT_CLASS (fr_import_choices_parent_class)->finalize (object);
}

static void
fr_import_choices_class_init (FrImportChoicesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = fr_import_choices_finalize;
  changed_signal = fr_signal_new ("changed", class);
}

static void
fr_import_choices_init (FrImportChoices *self)
{
  for (guint i = 0; i < QUESTIONS; i++)
    {
      self->controls[i] = control_new (self, &questions[i]);
      self->rows[i] = fr_labelled_new (_ (questions[i].label), self->controls[i]);
      g_object_set (self->rows[i], "visible", FALSE, "name", questions[i].flag, NULL);
      gtk_box_append (GTK_BOX (self), self->rows[i]);
    }
}
