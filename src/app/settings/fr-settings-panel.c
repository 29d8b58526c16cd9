#include "fr-settings-panel.h"

#include "fr-widgets.h"

struct _FrSettingsPanel
{
  GtkWidget parent_instance;
  GtkWidget *common, *folds;
  GHashTable *rows; /* FrSetting to FrSettingRow */
  GHashTable *scopes;
};

G_DEFINE_FINAL_TYPE (FrSettingsPanel, fr_settings_panel, GTK_TYPE_WIDGET)

void
fr_settings_panel_add (FrSettingsPanel *self, GtkWidget *widget)
{
  gtk_box_append (GTK_BOX (self->common), widget);
}

void
fr_settings_panel_add_heading (FrSettingsPanel *self, const char *heading)
{
  fr_settings_panel_add (self, fr_label_new (heading, "group-heading"));
}

/* The box has a rule above it, which should not stand over nothing. */
static void
update_folds_cb (FrSettingsPanel *self)
{
  GtkWidget *fold = gtk_widget_get_first_child (self->folds);
  while (fold && !gtk_widget_get_visible (fold))
    fold = gtk_widget_get_next_sibling (fold);
  gtk_widget_set_visible (self->folds, fold != NULL);
}

/* A fold says how many of its settings have been changed, so that nothing that matters is out of sight. */
static void
update_fold_cb (FrDocument *document, GtkWidget *fold)
{
  const FrScope *scope = g_object_get_data (G_OBJECT (fold), "scope");
  const FrProject *project = fr_document_get_project (document);
  guint shown = 0, changed = 0;

  for (const FrSetting *setting = scope->settings; setting->name; setting++)
    if (setting->place == FR_RARE && (!setting->applies || setting->applies (project)))
      {
        g_autoptr (FrValue) usual = fr_value_parse (setting, setting->fallback, NULL);
        changed += !fr_value_equal (usual, fr_project_get_value (project, setting));
        shown++;
      }
  g_autofree char *count = g_strdup_printf (ngettext ("%u changed", "%u changed", changed), changed);
  fr_label_show_text (gtk_widget_get_last_child (gtk_expander_get_label_widget (GTK_EXPANDER (fold))),
                      changed ? count : NULL);
  gtk_widget_set_visible (fold, shown > 0);
}

static GtkWidget *
fold_new (FrDocument *document, const FrScope *scope, const char *title)
{
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *rows = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10,
                                  "margin-top", 8, "margin-bottom", 4, NULL);
  GtkWidget *fold = g_object_new (GTK_TYPE_EXPANDER, "label-widget", heading, "child", rows, NULL);

  gtk_box_append (GTK_BOX (heading),
                  g_object_new (GTK_TYPE_LABEL, "label", title, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append (GTK_BOX (heading), g_object_new (GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, NULL));
  gtk_widget_add_css_class (gtk_widget_get_last_child (heading), "badge");
  fr_widget_set_label (fold, title);
  g_object_set_data (G_OBJECT (fold), "scope", (gpointer) scope);
  g_signal_connect_object (document, "changed", G_CALLBACK (update_fold_cb), fold, 0);
  update_fold_cb (document, fold);
  return fold;
}

static gboolean
has_place (const FrScope *scope, FrPlace place)
{
  for (const FrSetting *setting = scope->settings; setting->name; setting++)
    if (setting->place == place)
      return TRUE;
  return FALSE;
}

static void
add_rows (FrSettingsPanel *self, GtkWidget *box, FrDocument *document, const FrScope *scope, FrPlace place)
{
  for (const FrSetting *setting = scope->settings; setting->name; setting++)
    if (setting->place == place)
      {
        GtkWidget *row = fr_setting_row_new (document, scope, setting);
        gtk_box_append (GTK_BOX (box), row);
        g_hash_table_insert (self->rows, (gpointer) setting, row);
      }
}

void
fr_settings_panel_add_scope (FrSettingsPanel *self, FrDocument *document, const FrScope *scope)
{
  gboolean common = has_place (scope, FR_COMMON);
  if (!g_hash_table_add (self->scopes, (gpointer) scope))
    return;
  if (common)
    fr_settings_panel_add_heading (self, _ (scope->label));
  add_rows (self, self->common, document, scope, FR_COMMON);
  if (!has_place (scope, FR_RARE))
    return;

  GtkWidget *fold = fold_new (document, scope, common ? _ ("More settings") : _ (scope->label));
  add_rows (self, gtk_expander_get_child (GTK_EXPANDER (fold)), document, scope, FR_RARE);
  gtk_box_append (GTK_BOX (common ? self->common : self->folds), fold);
  g_signal_connect_object (fold, "notify::visible", G_CALLBACK (update_folds_cb), self, G_CONNECT_SWAPPED);
  update_folds_cb (self);
}

void
fr_settings_panel_show_automatic (FrSettingsPanel *self, const FrResult *result)
{
  GHashTableIter iter;
  g_hash_table_iter_init (&iter, self->rows);
  for (gpointer key, row; g_hash_table_iter_next (&iter, &key, &row);)
    {
      const FrSetting *setting = key;
      if (g_strcmp0 (setting->empty, "auto") != 0 || setting->shape != FR_SHAPE_ONE
          || setting->fields[0].flow_power)
        continue;
      g_autofree char *name = g_strdelimit (g_strdup (setting->name), "-", '_');
      fr_setting_row_set_automatic (row, result ? fr_result_find_value (result, name) : NULL);
    }
}

static void
unfold (GtkWidget *box, GtkWidget *row)
{
  for (GtkWidget *child = gtk_widget_get_first_child (box); child;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_EXPANDER (child)
        && gtk_expander_get_child (GTK_EXPANDER (child)) == gtk_widget_get_parent (row))
      gtk_expander_set_expanded (GTK_EXPANDER (child), TRUE);
}

gboolean
fr_settings_panel_focus (FrSettingsPanel *self, const FrSetting *setting)
{
  GtkWidget *row = g_hash_table_lookup (self->rows, setting);
  if (!row)
    return FALSE;
  unfold (self->common, row);
  unfold (self->folds, row);
  gtk_widget_child_focus (row, GTK_DIR_TAB_FORWARD);
  return TRUE;
}

/* Its width is its own, whatever its rows would like. */
static void
fr_settings_panel_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                           int *natural, int *minimum_baseline G_GNUC_UNUSED,
                           int *natural_baseline G_GNUC_UNUSED)
{
  gtk_widget_measure (gtk_widget_get_first_child (widget), orientation, for_size, minimum, NULL, NULL, NULL);
  *natural = *minimum;
}

static void
fr_settings_panel_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gtk_widget_allocate (gtk_widget_get_first_child (widget), width, height, baseline, NULL);
}

static void
fr_settings_panel_dispose (GObject *object)
{
  FrSettingsPanel *self = FR_SETTINGS_PANEL (object);
  fr_widget_remove_children (GTK_WIDGET (self));
  g_clear_pointer (&self->rows, g_hash_table_unref);
  g_clear_pointer (&self->scopes, g_hash_table_unref);
  G_OBJECT_CLASS (fr_settings_panel_parent_class)->dispose (object);
}

static void
fr_settings_panel_class_init (FrSettingsPanelClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_settings_panel_dispose;
  GTK_WIDGET_CLASS (class)->measure = fr_settings_panel_measure;
  GTK_WIDGET_CLASS (class)->size_allocate = fr_settings_panel_size_allocate;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "settings");
  fr_widget_class_set_template (class, "settings-panel");
  FR_BIND (FrSettingsPanel, common);
  FR_BIND (FrSettingsPanel, folds);
}

static void
fr_settings_panel_init (FrSettingsPanel *self)
{
  self->rows = g_hash_table_new (NULL, NULL);
  self->scopes = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
}
