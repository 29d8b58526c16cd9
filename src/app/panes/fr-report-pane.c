#include "fr-report-pane.h"

#include "fr-chooser.h"
#include "fr-errand.h"
#include "fr-finding-view.h"
#include "fr-progress-view.h"
#include "fr-report-pages.h"
#include "fr-section-row.h"
#include "fr-settings-panel.h"
#include "fr-status-view.h"
#include "fr-widgets.h"

struct _FrReportPane
{
  GtkBox parent_instance;
  FrFindingView *finding;
  FrReportPages *pages;
  FrStatusView *status;
  FrProgressView *progress;
  FrSettingsPanel *settings;
  GtkWidget *content, *position, *exports;
  GtkAdjustment *scroll;

  FrDocument *document;
  FrWorker *worker;
  guint revision; /* of the document, as it was last asked for; 0 if it must be asked for again */
  FrReport *report;
  GError *error;
};

G_DEFINE_FINAL_TYPE (FrReportPane, fr_report_pane, GTK_TYPE_BOX)

typedef struct
{
  FrProject *project;
  FrReport *earlier;
  char *path; /* to export it to, or NULL */
} Request;

static Request *
request_new (FrReportPane *self, const char *path)
{
  Request *request = g_new (Request, 1);
  *request = (Request){ fr_project_copy (fr_document_get_project (self->document)),
                        self->report ? fr_report_ref (self->report) : NULL, g_strdup (path) };
  return request;
}

static void
request_free (gpointer data)
{
  Request *request = data;
  fr_project_free (request->project);
  g_clear_pointer (&request->earlier, fr_report_unref);
  g_free (request->path);
  g_free (request);
}

/* An export makes its own report of the project as it is now, so it never has to wait for the preview. */
static gpointer
compose (gpointer input, FrJob *job, GError **error)
{
  const Request *request = input;
  g_autoptr (FrReport) report = fr_report_new (request->project, request->earlier, job, error);
  return report && (!request->path || fr_report_export (report, request->path, job, error))
             ? g_steal_pointer (&report)
             : NULL;
}

const FrReport *
fr_report_pane_get_current (FrReportPane *self)
{
  return self->revision == fr_document_get_revision (self->document) && !fr_worker_is_busy (self->worker)
             ? self->report
             : NULL;
}

static void
show_position (FrReportPane *self)
{
  g_autofree char *text = g_strdup_printf (_ ("Page %u of %u"), fr_report_pages_get_page (self->pages) + 1,
                                           self->report ? fr_report_count_pages (self->report) : 0);
  fr_label_show_text (self->position, text);
}

static void
show (FrReportPane *self)
{
  gboolean busy = fr_worker_is_busy (self->worker), stale = !fr_report_pane_get_current (self);

  if (!self->error)
    fr_status_view_hide (self->status);
  else if (g_error_matches (self->error, FR_ERROR, FR_ERROR_CANCELLED))
    fr_status_view_show_cancelled (self->status);
  else if (!fr_project_get_record (fr_document_get_project (self->document)))
    fr_status_view_show_lack (self->status, NULL, self->error, _ ("Open a Record…"), "win.open");
  else
    fr_status_view_show_error (self->status, self->error);
  fr_finding_view_show (self->finding, self->report ? fr_report_get_finding (self->report) : NULL, NULL,
                        self->report ? fr_report_get_warnings (self->report) : NULL);
  fr_report_pages_show (self->pages, self->report);
  fr_progress_view_follow (self->progress, busy ? self->worker : NULL, _ ("Writing the report…"));
  gtk_widget_set_visible (self->content, self->report != NULL);
  fr_widget_set_class (GTK_WIDGET (self->finding), "stale", stale);
  fr_widget_set_class (GTK_WIDGET (self->pages), "stale", stale);
  fr_widget_set_class (GTK_WIDGET (self), "unsettled", busy);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "pane.cancel", busy);
  show_position (self);
}

static void
composed (gpointer owner, gpointer input G_GNUC_UNUSED, gpointer report, const GError *error)
{
  FrReportPane *self = owner;
  g_clear_pointer (&self->report, fr_report_unref);
  self->report = report ? fr_report_ref (report) : NULL;
  self->error = error ? g_error_copy (error) : NULL;
  show (self);
}

static const FrWorkType preview_work = { compose, request_free, (GDestroyNotify) fr_report_unref, composed };

static void
update (FrReportPane *self)
{
  gboolean wanted = gtk_widget_get_mapped (GTK_WIDGET (self));
  if (self->revision == fr_document_get_revision (self->document))
    return;

  g_clear_error (&self->error);
  self->revision = wanted ? fr_document_get_revision (self->document) : 0;
  if (wanted)
    fr_worker_start (self->worker, request_new (self, NULL));
  else
    fr_worker_cancel (self->worker);
  show (self);
}

static void
cancel_cb (FrReportPane *self)
{
  g_autoptr (GError) error = g_error_new_literal (FR_ERROR, FR_ERROR_CANCELLED, "");
  if (!fr_worker_is_busy (self->worker))
    return;
  fr_worker_cancel (self->worker);
  composed (self, NULL, NULL, error);
}

static void
cancel_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  cancel_cb (FR_REPORT_PANE (widget));
}

static void
resume_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrReportPane *self = FR_REPORT_PANE (widget);
  self->revision = self->error ? 0 : self->revision;
  update (self);
}

static void
section_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *id)
{
  FrReportPane *self = FR_REPORT_PANE (widget);
  int page = self->report ? fr_report_find_section (self->report, g_variant_get_string (id, NULL)) : -1;
  if (page >= 0)
    fr_report_pages_scroll_to (self->pages, (guint) page);
}

static void
whole_toggled_cb (FrReportPane *self, GtkToggleButton *button)
{
  fr_report_pages_set_whole (self->pages, gtk_toggle_button_get_active (button));
}

static void
exported (gpointer owner, gpointer input, gpointer report, const GError *error G_GNUC_UNUSED)
{
  if (report)
    fr_notify_written (owner, ((Request *) input)->path);
}

static const FrWorkType export_work = { compose, request_free, (GDestroyNotify) fr_report_unref, exported };

static void
export_to (gpointer self, const char *path)
{
  fr_errand_start (self, _ ("Exporting the report…"), _ ("The Report Cannot Be Exported"), &export_work,
                   request_new (self, path));
}

static void
export_to_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *path)
{
  export_to (widget, g_variant_get_string (path, NULL));
}

static void
export_action (GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *extension)
{
  g_autofree char *name = fr_document_get_name (FR_REPORT_PANE (widget)->document);
  fr_window_finish_typing (fr_widget_get_main_window (widget));
  fr_choose_new_file (widget, _ ("Export the Report"), name,
                      extension ? g_variant_get_string (extension, NULL) : fr_report_formats[0].extension,
                      export_to);
}

static void
add_settings (FrReportPane *self)
{
  fr_settings_panel_add_scope (self->settings, self->document, &fr_scope_report);
  fr_settings_panel_add (
      self->settings, fr_setting_row_new (self->document, &fr_scope_report, fr_setting_find ("report.logo")));

  GtkWidget *sections = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  for (const FrSection *section = fr_sections; section->id; section++)
    gtk_box_append (GTK_BOX (sections), fr_section_row_new (self->document, section));
  fr_settings_panel_add_heading (self->settings, _ ("Sections and notes"));
  fr_settings_panel_add (self->settings, sections);

  for (const FrReportFormat *format = fr_report_formats; format->extension; format++)
    {
      g_autofree char *label = g_strdup_printf (_ ("%s…"), _ (format->label));
      GtkWidget *button = gtk_button_new_with_label (label);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", format->extension);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "pane.export-as");
      fr_widget_set_class (button, "suggested-action", format == fr_report_formats);
      gtk_box_append (GTK_BOX (self->exports), button);
    }
}

GtkWidget *
fr_report_pane_new (const FrPaneType *type G_GNUC_UNUSED, FrDocument *document)
{
  FrReportPane *self = g_object_new (FR_TYPE_REPORT_PANE, NULL);
  self->document = g_object_ref (document);
  add_settings (self);
  fr_report_pages_follow (self->pages, self->scroll);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return GTK_WIDGET (self);
}

static void
fr_report_pane_dispose (GObject *object)
{
  FrReportPane *self = FR_REPORT_PANE (object);
  if (self->document)
    {
      g_signal_handlers_disconnect_by_data (self->document, self);
      g_signal_handlers_disconnect_by_data (self->scroll, self);
    }
  G_OBJECT_CLASS (fr_report_pane_parent_class)->dispose (object);
  g_clear_pointer (&self->worker, fr_worker_free);
  g_clear_pointer (&self->report, fr_report_unref);
  g_clear_object (&self->document);
  g_clear_error (&self->error);
}

static void
fr_report_pane_class_init (FrReportPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_report_pane_dispose;
  g_type_ensure (FR_TYPE_FINDING_VIEW);
  g_type_ensure (FR_TYPE_REPORT_PAGES);
  g_type_ensure (FR_TYPE_STATUS_VIEW);
  g_type_ensure (FR_TYPE_PROGRESS_VIEW);
  g_type_ensure (FR_TYPE_SETTINGS_PANEL);
  fr_widget_class_set_template (class, "report-pane");
  FR_BIND (FrReportPane, finding);
  FR_BIND (FrReportPane, pages);
  FR_BIND (FrReportPane, status);
  FR_BIND (FrReportPane, progress);
  FR_BIND (FrReportPane, settings);
  FR_BIND (FrReportPane, content);
  FR_BIND (FrReportPane, position);
  FR_BIND (FrReportPane, exports);
  FR_BIND (FrReportPane, scroll);
  FR_BIND_CALLBACK (cancel_cb);
  FR_BIND_CALLBACK (show_position);
  FR_BIND_CALLBACK (whole_toggled_cb);
  gtk_widget_class_install_action (widget_class, "pane.cancel", NULL, cancel_action);
  gtk_widget_class_install_action (widget_class, "pane.resume", NULL, resume_action);
  gtk_widget_class_install_action (widget_class, "pane.section", "s", section_action);
  gtk_widget_class_install_action (widget_class, "pane.export", NULL, export_action);
  gtk_widget_class_install_action (widget_class, "pane.export-as", "s", export_action);
  gtk_widget_class_install_action (widget_class, "pane.export-to", "s", export_to_action);
}

static void
fr_report_pane_init (FrReportPane *self)
{
  self->worker = fr_worker_new (&preview_work, self);
  gtk_widget_init_template (GTK_WIDGET (self));
}
