#include "fr-progress-view.h"

#include "fr-widgets.h"

#define TICK_MS 100
#define QUIET_TICKS 4

struct _FrProgressView
{
  GtkBox parent_instance;
  GtkWidget *label, *bar;
  const FrWorker *worker;
  guint timer, ticks;
};

G_DEFINE_FINAL_TYPE (FrProgressView, fr_progress_view, GTK_TYPE_BOX)

static guint cancel_signal;

static gboolean
tick_cb (gpointer data)
{
  FrProgressView *self = data;
  double share = fr_worker_get_progress (self->worker);
  if (++self->ticks < QUIET_TICKS)
    return G_SOURCE_CONTINUE;

  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  if (share > 0 && share < 1)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->bar), share);
  else
    gtk_progress_bar_pulse (GTK_PROGRESS_BAR (self->bar));
  return G_SOURCE_CONTINUE;
}

void
fr_progress_view_follow (FrProgressView *self, const FrWorker *worker, const char *text)
{
  self->worker = worker;
  if (!worker)
    {
      g_clear_handle_id (&self->timer, g_source_remove);
      gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
      self->ticks = 0;
      return;
    }
  fr_label_show_text (self->label, text);
  if (!self->timer)
    self->timer = g_timeout_add (TICK_MS, tick_cb, self);
}

static void
cancel_cb (FrProgressView *self)
{
  g_signal_emit (self, cancel_signal, 0);
}

static void
fr_progress_view_dispose (GObject *object)
{
  g_clear_handle_id (&FR_PROGRESS_VIEW (object)->timer, g_source_remove);
  G_OBJECT_CLASS (fr_progress_view_parent_class)->dispose (object);
}

static void
fr_progress_view_class_init (FrProgressViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_progress_view_dispose;
  fr_widget_class_set_template (class, "progress-view");
  FR_BIND (FrProgressView, label);
  FR_BIND (FrProgressView, bar);
  FR_BIND_CALLBACK (cancel_cb);
  cancel_signal = fr_signal_new ("cancel", class);
}

static void
fr_progress_view_init (FrProgressView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
