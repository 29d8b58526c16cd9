#include "fr-record-edit.h"
#include "fr-tables-private.h"
#include "fr-widgets.h"

#define VALUES_KEY ":values"
#define PROSE_KEY ":prose"

G_DEFINE_FINAL_TYPE (FrTables, fr_tables, GTK_TYPE_BOX)

typedef struct
{
  const char *key, *title;
  const FrRun *run;
  const FrTable *table; /* NULL for the values and the prose */
} Tab;

static void
add_tab (GArray *tabs, Tab tab)
{
  for (guint i = 0; i < tabs->len; i++)
    if (g_str_equal (g_array_index (tabs, Tab, i).key, tab.key))
      return;
  g_array_append_val (tabs, tab);
}

static gboolean
is_shown (const FrPart *part, const FrTable *table)
{
  return table->role != FR_TABLE_PROGRAMS && table->rows > 0 && g_strcmp0 (table->key, part->except) != 0
         && (!part->only || g_str_equal (table->key, part->only));
}

static GArray *
list_tabs (FrTables *self)
{
  GArray *tabs = g_array_new (FALSE, FALSE, sizeof (Tab));
  const FrRun *first = self->runs[0];
  if (!first->result)
    return tabs;

  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p]; p++)
    for (guint i = 0; self->runs[p]->result && i < self->runs[p]->result->tables->len; i++)
      {
        const FrTable *table = self->runs[p]->result->tables->pdata[i];
        if (is_shown (&self->type->parts[p], table))
          add_tab (tabs, (Tab){ table->key, fr_tables_name_tab (table), self->runs[p], table });
      }
  for (guint i = 0; i < first->result->values->len; i++)
    if (((const FrTable *) first->result->values->pdata[i])->columns[0].label)
      add_tab (tabs, (Tab){ VALUES_KEY, _ ("Summary"), first });
  if (first->result->paragraphs->len + first->result->methods->len > 0)
    add_tab (tabs, (Tab){ PROSE_KEY, _ ("Explanation"), first });
  return tabs;
}

static void
show_prose (FrTables *self)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p]; p++)
    if (self->runs[p]->result && !self->type->parts[p].only)
      {
        fr_tables_explain (self->runs[p]->result, markup);
        self->current &= self->runs[p]->state == FR_RUN_READY;
      }
  if (!g_str_equal (gtk_label_get_label (GTK_LABEL (self->prose)), g_strchomp (markup->str)))
    gtk_label_set_markup (GTK_LABEL (self->prose), markup->str);
}

static void
show_tab (FrTables *self, const Tab *tab)
{
  FrResult *result = tab->run ? tab->run->result : NULL;
  gboolean values = g_strcmp0 (tab->key, VALUES_KEY) == 0;
  if (result == self->listed.result && (values ? self->owned != NULL : tab->table == self->listed.table))
    return;

  g_autoptr (FrResult) old_result G_GNUC_UNUSED = self->listed.result;
  g_autoptr (FrTable) old_table G_GNUC_UNUSED = self->owned;
  fr_tables_close_form (self);
  self->owned = values ? fr_tables_tabulate_values (result) : NULL;
  self->listed = (FrListed){ result ? fr_result_ref (result) : NULL, values ? self->owned : tab->table };
  self->editor = fr_editor_find (tab->table ? tab->run->analysis : NULL, tab->key);
  fr_table_view_set_table (self->view, self->listed.table, self->editor->check);
  fr_label_show_text (self->caption,
                      tab->table && !g_str_equal (tab->title, tab->table->title) ? tab->table->title : NULL);
}

void
fr_tables_update (FrTables *self)
{
  g_autoptr (GArray) tabs = list_tabs (self);
  g_autofree const char **labels = g_new0 (const char *, 2 * tabs->len + 1);
  const Tab *tab = &(Tab){ NULL };

  for (guint i = 0; i < tabs->len; i++)
    {
      labels[2 * i] = g_array_index (tabs, Tab, i).key;
      labels[2 * i + 1] = g_array_index (tabs, Tab, i).title;
    }
  fr_switcher_set_tabs (self->switcher, labels);
  for (guint i = 0; i < tabs->len; i++)
    if (g_str_equal (labels[2 * i], fr_switcher_get_key (self->switcher)))
      tab = &g_array_index (tabs, Tab, i);

  self->updating = TRUE;
  self->current = tab->run && tab->run->state == FR_RUN_READY;
  show_tab (self, tab);
  if (tab->run && !self->listed.table)
    show_prose (self);
  if (!self->current)
    fr_tables_close_form (self);
  else if (self->row_to_select != FR_NEW_ROW)
    {
      fr_table_view_select (self->view, self->row_to_select);
      self->row_to_select = FR_NEW_ROW;
    }
  self->updating = FALSE;

  gtk_stack_set_visible_child_name (GTK_STACK (self->stack), self->listed.table ? "table" : "prose");
  gtk_widget_set_visible (GTK_WIDGET (self), tabs->len > 0);
  fr_widget_set_class (self->stack, "stale", !self->current);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.copy", self->current && self->listed.table);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.export", self->current && self->listed.table);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.export-to", self->current && self->listed.table);
  fr_tables_offer_edits (self);
}

void
fr_tables_attach (FrTables *self, FrDocument *document, const FrPaneType *type, FrRun *const *runs)
{
  self->document = document;
  self->type = type;
  self->runs = runs;
}

FrSwitcher *
fr_tables_get_switcher (FrTables *self)
{
  return self->switcher;
}

const FrTable *
fr_tables_get_table (FrTables *self)
{
  return self->listed.table;
}

static void
fr_tables_dispose (GObject *object)
{
  FrTables *self = FR_TABLES (object);
  self->updating = TRUE;
  fr_tables_close_form (self);
  G_OBJECT_CLASS (fr_tables_parent_class)->dispose (object);
  g_clear_pointer (&self->listed.result, fr_result_unref);
  g_clear_pointer (&self->owned, fr_table_free);
}

static void
fr_tables_class_init (FrTablesClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_tables_dispose;
  g_type_ensure (FR_TYPE_SWITCHER);
  g_type_ensure (FR_TYPE_TABLE_VIEW);
  fr_widget_class_set_template (class, "tables");
  FR_BIND (FrTables, switcher);
  FR_BIND (FrTables, view);
  FR_BIND (FrTables, stack);
  FR_BIND (FrTables, caption);
  FR_BIND (FrTables, prose);
  FR_BIND (FrTables, add_button);
  FR_BIND (FrTables, edit_button);
  FR_BIND (FrTables, delete_button);
  FR_BIND_CALLBACK (fr_tables_update);
  fr_tables_class_add_edits (class);
  fr_tables_class_add_exports (class);
}

static void
fr_tables_init (FrTables *self)
{
  self->editor = fr_editor_find (NULL, NULL);
  self->row_to_select = FR_NEW_ROW;
  gtk_widget_init_template (GTK_WIDGET (self));
}
