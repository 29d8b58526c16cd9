#include "fr-errand.h"

#include "fr-progress-view.h"
#include "fr-question.h"
#include "fr-widgets.h"

typedef struct
{
  const FrWorkType *type;
  gpointer input;
  const char *failure;
  GtkWidget *owner, *view;
  FrWorker *worker;
} Errand;

void
fr_errand_set_place (GtkWindow *window, GtkWidget *box)
{
  g_object_set_data (G_OBJECT (window), "errands", box);
}

static gpointer
run (gpointer input, FrJob *job, GError **error)
{
  Errand *self = input;
  return self->type->run (self->input, job, error);
}

static void
done (gpointer owner, gpointer input G_GNUC_UNUSED, gpointer output, const GError *error)
{
  Errand *self = owner;
  GtkWidget *place = gtk_widget_get_parent (self->view);

  fr_progress_view_follow (FR_PROGRESS_VIEW (self->view), NULL, NULL);
  if (place && gtk_widget_get_realized (place) && error
      && !g_error_matches (error, FR_ERROR, FR_ERROR_CANCELLED))
    fr_alert (self->owner && gtk_widget_get_realized (self->owner) ? self->owner : place, self->failure,
              error);
  if (place)
    gtk_box_remove (GTK_BOX (place), self->view);
  if (self->type->done && self->owner && gtk_widget_get_realized (self->owner))
    self->type->done (self->owner, self->input, output, error);

  if (self->type->free_input)
    self->type->free_input (self->input);
  if (output && self->type->free_output)
    self->type->free_output (output);
  g_clear_weak_pointer (&self->owner);
  g_object_unref (self->view);
  fr_worker_free (self->worker);
  g_free (self);
}

static const FrWorkType errand_work = { run, NULL, NULL, done };

void
fr_errand_start (gpointer owner, const char *text, const char *failure, const FrWorkType *type,
                 gpointer input)
{
  Errand *self = g_new (Errand, 1);
  *self = (Errand){ type, input, .failure = failure,
                    .view = g_object_ref_sink (g_object_new (FR_TYPE_PROGRESS_VIEW, NULL)),
                    .worker = fr_worker_new (&errand_work, self) };
  g_set_weak_pointer (&self->owner, owner);
  gtk_box_append (g_object_get_data (G_OBJECT (fr_widget_get_main_window (owner)), "errands"), self->view);
  g_signal_connect_swapped (self->view, "cancel", G_CALLBACK (fr_worker_interrupt), self->worker);
  fr_progress_view_follow (FR_PROGRESS_VIEW (self->view), self->worker, text);
  fr_worker_start (self->worker, self);
}
