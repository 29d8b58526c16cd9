/* Starting the application, and waiting for it. */
#include "fr-drive.h"

#include "fr-application.h"
#include "fr-process.h"

static GtkApplication *application;

GtkApplication *
fr_drive_start (const char *state)
{
  static const char *const environment[][2] = {
    { "GSK_RENDERER", "cairo" },   { "GSETTINGS_BACKEND", "memory" },
    { "GTK_A11Y", "test" },        { "GIO_USE_VFS", "local" },
    { "GDK_DEBUG", "gl-disable" }, { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
  };
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (environment); i++)
    g_setenv (environment[i][0], environment[i][1], TRUE);
  g_setenv ("XDG_STATE_HOME", state ? state : fr_test_scratch ("state"), TRUE);
  g_setenv ("XDG_CONFIG_HOME", g_getenv ("XDG_STATE_HOME"), TRUE);
  g_unsetenv ("WAYLAND_DISPLAY");
  g_unsetenv ("GTK_THEME");
  fr_process_init ();

  application = GTK_APPLICATION (fr_application_new ());
  if (!gtk_init_check ())
    {
      g_clear_object (&application);
      return NULL;
    }
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
  return application;
}

void
fr_drive_stop (void)
{
  FR_DRIVE_UNTIL (!fr_worker_any_running ());
  g_clear_object (&application);
}

static gboolean
wake_cb (gpointer data G_GNUC_UNUSED)
{
  return G_SOURCE_CONTINUE;
}

gboolean
fr_drive_step (gint64 deadline, const char *awaited)
{
  if (g_get_monotonic_time () > deadline)
    g_error ("Waited in vain for %s", awaited);
  guint timer = g_timeout_add (5, wake_cb, NULL);
  g_main_context_iteration (NULL, TRUE);
  g_source_remove (timer);
  return TRUE;
}

void
fr_drive_idle (guint milliseconds)
{
  gint64 end = g_get_monotonic_time () + milliseconds * G_TIME_SPAN_MILLISECOND;
  FR_DRIVE_UNTIL (g_get_monotonic_time () >= end);
}

static gboolean
is_busy (FrWindow *window)
{
  GtkWidget *pane = fr_window_get_pane (window);
  return fr_worker_any_running () || (pane && gtk_widget_has_css_class (pane, "unsettled"));
}

/* A new layout may ask for the figure again, so it waits for a frame with nothing to do after it. */
void
fr_drive_settle (FrWindow *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  do
    {
      FR_DRIVE_UNTIL (!is_busy (window));
      gint64 frame = gdk_frame_clock_get_frame_counter (clock);
      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
      FR_DRIVE_UNTIL (gdk_frame_clock_get_frame_counter (clock) > frame);
    }
  while (is_busy (window));
}

FrWindow *
fr_drive_open (const char *path)
{
  FrWindow *window = fr_window_new (application);
  gtk_window_present (GTK_WINDOW (window));
  if (path)
    fr_drive_act (window, "win.open-file", path);
  fr_drive_settle (window);
  return window;
}

FrWindow *
fr_drive_open_example (const char *id)
{
  FrWindow *window = fr_drive_open (NULL);
  fr_drive_act (window, "win.example", id);
  fr_drive_settle (window);
  g_assert_nonnull (fr_window_get_document (window));
  return window;
}

void
fr_drive_close (FrWindow *window)
{
  FrDocument *document = NULL;
  g_set_weak_pointer (&document, fr_window_get_document (window));
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  fr_drive_act (window, "win.discard", NULL);
  FR_DRIVE_UNTIL (!fr_worker_any_running () && !window && !document);
}

static void
read_cb (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

char *
fr_drive_read_clipboard (gpointer widget)
{
  char *text = NULL;
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, read_cb, (gpointer) &text);
  FR_DRIVE_UNTIL (text);
  return text;
}
