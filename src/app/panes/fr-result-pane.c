#include "fr-result-pane.h"

#include "fr-finding-view.h"
#include "fr-load.h"
#include "fr-progress-view.h"
#include "fr-record-rows.h"
#include "fr-settings-panel.h"
#include "fr-status-view.h"
#include "fr-table-editor.h"
#include "fr-widgets.h"

#define DATA_TABLE_HEIGHT 240
#define UNIT_KEY "record.unit" /* what an analysis names when it lacks the record's unit */

struct _FrResultPane
{
  GtkBox parent_instance;
  FrFindingView *finding;
  FrFigures *figures;
  FrTables *tables;
  FrStatusView *status;
  FrProgressView *progress;
  FrSettingsPanel *settings;
  GtkWidget *unit_row;

  const FrPaneType *type;
  FrDocument *document;
  FrRun *runs[FR_PANE_PARTS];
};

G_DEFINE_FINAL_TYPE (FrResultPane, fr_result_pane, GTK_TYPE_BOX)

static gboolean
is_data_pane (FrResultPane *self)
{
  return self->runs[0]->analysis == &fr_analysis_read;
}

/* The key of the setting that the pane lacks; NULL if it is the record itself. */
static const char *
find_lack (FrResultPane *self)
{
  const FrProject *project = fr_document_get_project (self->document);
  const FrAnalysis *analysis = self->runs[0]->analysis;
  const char *message;
  return analysis->lacks && (analysis->record_optional || fr_project_get_record (project))
             ? analysis->lacks (project, &message)
             : NULL;
}

static void
show_lack (FrResultPane *self, const GError *error)
{
  const char *key = find_lack (self);
  const FrSetting *setting = key ? fr_setting_find (key) : NULL;
  g_autofree char *button = !key                      ? g_strdup (_ ("Open a Record…"))
                            : !setting                ? g_strdup (_ ("Set the Unit"))
                            : fr_load_suits (setting) ? g_strdup_printf (_ ("Load “%s”…"), _ (setting->label))
                                                      : g_strdup_printf (_ ("Set “%s”"), _ (setting->label));
  fr_status_view_show_lack (self->status, _ (self->runs[0]->analysis->summary), error, button,
                            key ? "pane.supply" : "win.open");
}

static void
supply_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrResultPane *self = FR_RESULT_PANE (widget);
  const char *key = find_lack (self);
  const FrSetting *setting = key ? fr_setting_find (key) : NULL;

  if (setting && fr_load_suits (setting))
    fr_load_setting (widget, self->document, setting, NULL);
  else if (setting && setting->shape == FR_SHAPE_TABLE)
    fr_table_editor_open (widget, self->document, setting);
  else if (setting && !fr_settings_panel_focus (self->settings, setting))
    gtk_widget_activate_action (widget, "win.pane", "s", "data");
  else if (!setting)
    gtk_widget_child_focus (self->unit_row, GTK_DIR_TAB_FORWARD);
}

static void
show_status (FrResultPane *self)
{
  const FrRun *run = self->runs[0];
  if (g_error_matches (run->error, FR_ERROR, FR_ERROR_MISSING))
    show_lack (self, run->error);
  else if (run->error)
    fr_status_view_show_error (self->status, run->error);
  else if (run->state == FR_RUN_CANCELLED)
    fr_status_view_show_cancelled (self->status);
  else
    fr_status_view_hide (self->status);

  /* Once it has been asked for, the unit stays at hand. */
  if (run->error && g_strcmp0 (find_lack (self), UNIT_KEY) == 0)
    gtk_widget_set_visible (self->unit_row, TRUE);
}

/* What a second part says is left out while it is stale, since the first may already be current. */
static void
show_finding (FrResultPane *self)
{
  const FrResult *result = self->runs[0]->result;
  const FrRun *second = result ? self->runs[1] : NULL;
  gboolean stale = self->runs[0]->state != FR_RUN_READY;
  const FrResult *aside = second && (stale || second->state == FR_RUN_READY) ? second->result : NULL;
  g_autoptr (FrWarnings) warnings = fr_warnings_new ();

  if (result)
    fr_warnings_extend (warnings, result->warnings);
  if (aside)
    fr_warnings_extend (warnings, aside->warnings);
  if (second && second->error)
    fr_warn (warnings, "failed", "%s", second->error->message);
  if (second && second->state == FR_RUN_CANCELLED)
    fr_warn (warnings, "cancelled", _ ("“%s” was cancelled. Press F5 to compute it again."),
             _ (second->analysis->title));
  fr_finding_view_show (self->finding, result ? result->finding : NULL,
                        aside && !self->type->parts[1].only ? aside->finding : NULL, warnings);
  fr_widget_set_class (GTK_WIDGET (self->finding), "stale", stale);
}

static void
show_progress (FrResultPane *self)
{
  const FrWorker *busy = fr_figures_get_busy (self->figures);
  for (guint p = FR_PANE_PARTS; p-- > 0;)
    if (self->runs[p] && self->runs[p]->state == FR_RUN_BUSY)
      busy = self->runs[p]->worker;

  /* While only the second part is awaited, the figure is current and must not be covered. */
  gtk_widget_set_valign (GTK_WIDGET (self->progress), self->runs[1] && self->runs[0]->state == FR_RUN_READY
                                                          ? GTK_ALIGN_END
                                                          : GTK_ALIGN_CENTER);
  fr_progress_view_follow (self->progress, busy, _ ("Computing…"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "pane.cancel", busy != NULL);
  fr_widget_set_class (GTK_WIDGET (self), "unsettled", busy || !fr_figures_is_settled (self->figures));
}

static void
show (gpointer owner)
{
  FrResultPane *self = owner;
  fr_figures_update (self->figures); /* first, so that its worker runs beside the rest */
  show_finding (self);
  show_status (self);
  if (self->runs[0]->state != FR_RUN_BUSY)
    fr_settings_panel_show_automatic (self->settings, self->runs[0]->result);
  fr_tables_update (self->tables);
}

static void
update (FrResultPane *self)
{
  gboolean wanted = gtk_widget_get_mapped (GTK_WIDGET (self));
  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p]; p++)
    fr_run_update (self->runs[p], self->document, wanted);
  show (self);
}

static void
cancel_cb (FrResultPane *self)
{
  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p]; p++)
    fr_run_cancel (self->runs[p]);
  fr_figures_cancel (self->figures);
  show (self);
}

static void
cancel_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  cancel_cb (FR_RESULT_PANE (widget));
}

static void
resume_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrResultPane *self = FR_RESULT_PANE (widget);
  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p]; p++)
    fr_run_resume (self->runs[p]);
  fr_figures_resume (self->figures);
  update (self);
}

static void
switch_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  FrResultPane *self = FR_RESULT_PANE (widget);
  FrSwitcher *switcher = g_str_has_suffix (name, "figure") ? fr_figures_get_switcher (self->figures)
                                                           : fr_tables_get_switcher (self->tables);
  if (g_variant_is_of_type (parameter, G_VARIANT_TYPE_STRING))
    fr_switcher_choose (switcher, g_variant_get_string (parameter, NULL));
  else
    fr_switcher_step (switcher, g_variant_get_int32 (parameter));
}

static void
export_action (GtkWidget *widget, const char *name, GVariant *path)
{
  const char *action = path                                ? "figure.export-to"
                       : g_str_equal (name, "pane.export") ? "figure.export"
                                                           : "figure.copy";
  gtk_widget_activate_action_variant (GTK_WIDGET (FR_RESULT_PANE (widget)->figures), action, path);
}

/* These scopes are set in one pane alone, whichever others read them. */
static gboolean
is_set_here (FrResultPane *self, const FrScope *scope)
{
  if (scope == &fr_scope_record || scope == &fr_scope_history)
    return is_data_pane (self);
  return scope != &fr_scope_design || self->runs[0]->analysis == &fr_analysis_design;
}

static void
add_settings (FrResultPane *self)
{
  self->unit_row = fr_record_unit_row_new (self->document);
  gtk_widget_set_visible (self->unit_row, is_data_pane (self));
  if (is_data_pane (self))
    {
      GtkWidget *button = g_object_new (
          GTK_TYPE_BUTTON, "label", _ ("Import Options…"), "action-name", "win.reimport", "tooltip-text",
          _ ("Read the file again, with another sheet, column, station or order of dates."), NULL);
      fr_settings_panel_add_heading (self->settings, _ ("Source"));
      fr_settings_panel_add (self->settings, fr_record_name_row_new (self->document));
      fr_settings_panel_add (self->settings, self->unit_row);
      fr_settings_panel_add (self->settings, button);
      g_object_bind_property (button, "sensitive", button, "visible", G_BINDING_SYNC_CREATE);
    }
  else
    fr_settings_panel_add (self->settings, self->unit_row);

  for (guint p = 0; p < FR_PANE_PARTS && self->runs[p] && !self->type->parts[p].only; p++)
    for (const FrScope *const *scope = self->runs[p]->analysis->scopes; *scope; scope++)
      if (is_set_here (self, *scope))
        fr_settings_panel_add_scope (self->settings, self->document, *scope);
}

GtkWidget *
fr_result_pane_new (const FrPaneType *type, FrDocument *document)
{
  FrResultPane *self = g_object_new (FR_TYPE_RESULT_PANE, NULL);
  self->type = type;
  self->document = g_object_ref (document);
  for (guint p = 0; p < FR_PANE_PARTS && type->parts[p].analysis; p++)
    self->runs[p] = fr_run_new (type->parts[p].analysis, show, self);
  fr_figures_attach (self->figures, document, type, self->runs);
  fr_tables_attach (self->tables, document, type, self->runs);
  add_settings (self);
  if (is_data_pane (self))
    gtk_widget_set_size_request (GTK_WIDGET (self->tables), -1, DATA_TABLE_HEIGHT);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  update (self);
  return GTK_WIDGET (self);
}

const FrRun *
fr_result_pane_get_run (FrResultPane *self, guint part)
{
  return self->runs[part];
}

FrFigures *
fr_result_pane_get_figures (FrResultPane *self)
{
  return self->figures;
}

FrTables *
fr_result_pane_get_tables (FrResultPane *self)
{
  return self->tables;
}

static void
fr_result_pane_dispose (GObject *object)
{
  FrResultPane *self = FR_RESULT_PANE (object);
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  G_OBJECT_CLASS (fr_result_pane_parent_class)->dispose (object);
  for (guint p = 0; p < FR_PANE_PARTS; p++)
    g_clear_pointer (&self->runs[p], fr_run_free);
  g_clear_object (&self->document);
}

static void
fr_result_pane_class_init (FrResultPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_result_pane_dispose;
  g_type_ensure (FR_TYPE_FINDING_VIEW);
  g_type_ensure (FR_TYPE_FIGURES);
  g_type_ensure (FR_TYPE_TABLES);
  g_type_ensure (FR_TYPE_STATUS_VIEW);
  g_type_ensure (FR_TYPE_PROGRESS_VIEW);
  g_type_ensure (FR_TYPE_SETTINGS_PANEL);
  fr_widget_class_set_template (class, "result-pane");
  FR_BIND (FrResultPane, finding);
  FR_BIND (FrResultPane, figures);
  FR_BIND (FrResultPane, tables);
  FR_BIND (FrResultPane, status);
  FR_BIND (FrResultPane, progress);
  FR_BIND (FrResultPane, settings);
  FR_BIND_CALLBACK (show_progress);
  FR_BIND_CALLBACK (cancel_cb);
  gtk_widget_class_install_action (widget_class, "pane.supply", NULL, supply_action);
  gtk_widget_class_install_action (widget_class, "pane.cancel", NULL, cancel_action);
  gtk_widget_class_install_action (widget_class, "pane.resume", NULL, resume_action);
  gtk_widget_class_install_action (widget_class, "pane.figure", "s", switch_action);
  gtk_widget_class_install_action (widget_class, "pane.table", "s", switch_action);
  gtk_widget_class_install_action (widget_class, "pane.step-figure", "i", switch_action);
  gtk_widget_class_install_action (widget_class, "pane.step-table", "i", switch_action);
  gtk_widget_class_install_action (widget_class, "pane.export", NULL, export_action);
  gtk_widget_class_install_action (widget_class, "pane.export-to", "s", export_action);
  gtk_widget_class_install_action (widget_class, "pane.copy-figure", NULL, export_action);
}

static void
fr_result_pane_init (FrResultPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
