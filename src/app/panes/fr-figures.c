#include "fr-figures.h"

#include "fr-export-dialog.h"
#include "fr-figure-exports.h"
#include "fr-status-view.h"
#include "fr-widgets.h"

typedef struct
{
  FrResult *result;
  const FrFigureSource *source;
} Request;

struct _FrFigures
{
  GtkBox parent_instance;
  FrSwitcher *switcher;
  FrFigureView *view;
  FrStatusView *status;
  GtkWidget *reset_button;

  FrDocument *document;
  const FrPaneType *type;
  FrRun *const *runs;

  FrWorker *worker;
  const FrRun *run; /* of the figure that is chosen */
  Request asked;
  FrFigure *figure;
  GError *error;
  FrValue *edits; /* the user's, as they were last drawn */
};

G_DEFINE_FINAL_TYPE (FrFigures, fr_figures, GTK_TYPE_BOX)

static guint changed_signal;

const FrWorker *
fr_figures_get_busy (FrFigures *self)
{
  return fr_worker_is_busy (self->worker) ? self->worker : NULL;
}

gboolean
fr_figures_is_settled (FrFigures *self)
{
  return !self->run
         || (self->run->state == FR_RUN_READY && self->asked.result == self->run->result
             && !fr_worker_is_busy (self->worker)
             && !fr_canvas_is_behind (fr_figure_view_get_canvas (self->view)));
}

FrFigure *
fr_figures_get_current (FrFigures *self)
{
  return fr_figures_is_settled (self) ? self->figure : NULL;
}

static void
show_state (FrFigures *self)
{
  const GError *error =
      self->error ? self->error : fr_canvas_get_error (fr_figure_view_get_canvas (self->view));
  gboolean current = fr_figures_get_current (self) != NULL;

  if (g_error_matches (error, FR_ERROR, FR_ERROR_CANCELLED))
    fr_status_view_show_cancelled (self->status);
  else if (error)
    fr_status_view_show_error (self->status, error);
  else
    fr_status_view_hide (self->status);
  fr_widget_set_class (GTK_WIDGET (self->view), "stale", !fr_figures_is_settled (self));
  gtk_widget_set_visible (self->reset_button, fr_figure_view_get_zoom (self->view)->active);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "figure.copy", current);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "figure.export", current);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "figure.export-to", current);
  g_signal_emit (self, changed_signal, 0);
}

static void
draw (FrFigures *self)
{
  const FrProject *project = fr_document_get_project (self->document);
  g_clear_pointer (&self->edits, fr_value_unref);
  self->edits = fr_value_ref (fr_project_get (project, "figure.edits"));
  fr_figure_view_show (self->view, self->figure, project);
}

static void
set_figure (FrFigures *self, FrFigure *figure, const GError *error)
{
  g_clear_pointer (&self->figure, fr_figure_unref);
  g_clear_error (&self->error);
  self->figure = figure ? fr_figure_ref (figure) : NULL;
  self->error = error ? g_error_copy (error) : NULL;
  draw (self);
}

static void
request_free (gpointer data)
{
  fr_result_unref (((Request *) data)->result);
  g_free (data);
}

static gpointer
build (gpointer input, FrJob *job, GError **error)
{
  const Request *request = input;
  return fr_result_build_figure (request->result, request->source, job, error);
}

static void
built (gpointer self, gpointer input G_GNUC_UNUSED, gpointer figure, const GError *error)
{
  set_figure (self, figure, error);
  show_state (self);
}

static const FrWorkType build_work = { build, request_free, (GDestroyNotify) fr_figure_unref, built };

static void
ask (FrFigures *self, FrResult *result, const FrFigureSource *source)
{
  gboolean follow = source == self->asked.source && fr_document_is_dragging (self->document);
  if (result == self->asked.result && source == self->asked.source)
    return;

  g_clear_pointer (&self->asked.result, fr_result_unref);
  self->asked = (Request){ result ? fr_result_ref (result) : NULL, source };
  if (!follow || !result)
    fr_worker_cancel (self->worker);
  if (!result || self->error)
    set_figure (self, NULL, NULL);
  if (!result)
    return;
  fr_result_ref (result);
  fr_worker_follow (self->worker, g_memdup2 (&self->asked, sizeof self->asked));
}

static const GPtrArray *
get_sources (FrFigures *self, guint part)
{
  const FrRun *run = self->runs[part];
  return run && run->result && !self->type->parts[part].only ? run->result->figures : NULL;
}

void
fr_figures_update (FrFigures *self)
{
  g_autoptr (GPtrArray) tabs = g_ptr_array_new ();
  const FrFigureSource *source = NULL;

  for (guint p = 0; p < FR_PANE_PARTS && self->runs[0]->result; p++)
    for (guint i = 0; get_sources (self, p) && i < get_sources (self, p)->len; i++)
      {
        const FrFigureSource *each = get_sources (self, p)->pdata[i];
        g_ptr_array_add (tabs, (gpointer) each->name);
        g_ptr_array_add (tabs, _ (each->title));
      }
  g_ptr_array_add (tabs, NULL);
  fr_switcher_set_tabs (self->switcher, (const char *const *) tabs->pdata);

  const char *name = fr_switcher_get_key (self->switcher);
  self->run = NULL;
  for (guint p = 0; name && !source && p < FR_PANE_PARTS; p++)
    if (get_sources (self, p) && (source = fr_result_find_figure (self->runs[p]->result, name)))
      self->run = self->runs[p];

  /* A figure of a stale result is not worth finishing, unless it is a step of a drag. */
  if (self->run && self->run->state != FR_RUN_READY && !fr_document_is_dragging (self->document))
    {
      fr_worker_cancel (self->worker);
      g_clear_pointer (&self->asked.result, fr_result_unref);
    }
  else
    ask (self, self->run ? self->run->result : NULL, source);
  if (self->figure
      && !fr_value_equal (self->edits,
                          fr_project_get (fr_document_get_project (self->document), "figure.edits")))
    draw (self);
  gtk_widget_set_visible (GTK_WIDGET (self), source != NULL);
  show_state (self);
}

void
fr_figures_cancel (FrFigures *self)
{
  g_autoptr (GError) error = g_error_new_literal (FR_ERROR, FR_ERROR_CANCELLED, "");
  if (!fr_worker_is_busy (self->worker))
    return;
  fr_worker_cancel (self->worker);
  set_figure (self, NULL, error);
}

void
fr_figures_resume (FrFigures *self)
{
  if (self->error)
    g_clear_pointer (&self->asked.result, fr_result_unref);
}

void
fr_figures_attach (FrFigures *self, FrDocument *document, const FrPaneType *type, FrRun *const *runs)
{
  self->document = document;
  self->type = type;
  self->runs = runs;
}

FrSwitcher *
fr_figures_get_switcher (FrFigures *self)
{
  return self->switcher;
}

FrFigureView *
fr_figures_get_view (FrFigures *self)
{
  return self->view;
}

static void
export_action (GtkWidget *widget, const char *name, GVariant *path)
{
  FrFigures *self = FR_FIGURES (widget);
  g_autoptr (FrFigureStyle) style =
      fr_figure_style_new (fr_document_get_project (self->document), self->figure->name);

  style->zoom = *fr_figure_view_get_zoom (self->view);
  if (g_str_equal (name, "figure.copy"))
    fr_export_to_clipboard (widget, self->figure, style);
  else if (path)
    fr_export_figure (widget, self->figure, style, g_variant_get_string (path, NULL));
  else
    fr_export_dialog_open (widget, self->document, self->figure, self->run->analysis, &style->zoom);
}

static void
switched_cb (FrFigures *self)
{
  if (fr_figure_view_get_zoom (self->view)->active)
    fr_figure_view_reset_zoom (self->view);
  fr_figures_update (self);
}

static void
reset_zoom_cb (FrFigures *self)
{
  fr_figure_view_reset_zoom (self->view);
}

static void
fr_figures_dispose (GObject *object)
{
  FrFigures *self = FR_FIGURES (object);
  G_OBJECT_CLASS (fr_figures_parent_class)->dispose (object);
  g_clear_pointer (&self->worker, fr_worker_free);
  g_clear_pointer (&self->asked.result, fr_result_unref);
  g_clear_pointer (&self->figure, fr_figure_unref);
  g_clear_pointer (&self->edits, fr_value_unref);
  g_clear_error (&self->error);
}

static void
fr_figures_class_init (FrFiguresClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_figures_dispose;
  g_type_ensure (FR_TYPE_SWITCHER);
  g_type_ensure (FR_TYPE_FIGURE_VIEW);
  g_type_ensure (FR_TYPE_STATUS_VIEW);
  fr_widget_class_set_template (class, "figures");
  FR_BIND (FrFigures, switcher);
  FR_BIND (FrFigures, view);
  FR_BIND (FrFigures, status);
  FR_BIND (FrFigures, reset_button);
  FR_BIND_CALLBACK (switched_cb);
  FR_BIND_CALLBACK (show_state);
  FR_BIND_CALLBACK (reset_zoom_cb);
  gtk_widget_class_install_action (widget_class, "figure.copy", NULL, export_action);
  gtk_widget_class_install_action (widget_class, "figure.export", NULL, export_action);
  gtk_widget_class_install_action (widget_class, "figure.export-to", "s", export_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "figure.copy", NULL);
  changed_signal = fr_signal_new ("changed", class);
}

static void
fr_figures_init (FrFigures *self)
{
  self->worker = fr_worker_new (&build_work, self);
  gtk_widget_init_template (GTK_WIDGET (self));
}
