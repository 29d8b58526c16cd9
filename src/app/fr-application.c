#include "fr-application.h"

#include "fr-installed.h"
#include "fr-memory.h"
#include "fr-theme.h"
#include "fr-widgets.h"
#include "fr-window.h"
#include "fr-worker.h"

#include <stdlib.h>

#define WRONG_CALL 2

struct _FrApplication
{
  GtkApplication parent_instance;
  gboolean opened; /* an example is open, so the activation that follows must not add an empty window */
};

G_DEFINE_FINAL_TYPE (FrApplication, fr_application, GTK_TYPE_APPLICATION)

FrApplication *
fr_application_new (void)
{
  gtk_disable_setlocale ();
  g_set_application_name ("Freshet");
  return g_object_new (FR_TYPE_APPLICATION, "application-id", FR_APP_ID, "resource-base-path", FR_RESOURCES,
                       "flags", G_APPLICATION_HANDLES_OPEN, NULL);
}

static FrWindow *
present_window (gpointer self)
{
  FrWindow *window = fr_window_new (self);
  gtk_window_present (GTK_WINDOW (window));
  return window;
}

/* Whether there was any. */
static gboolean
recover_work (gpointer self)
{
  g_autoptr (GPtrArray) copies = fr_copy_find_abandoned ();
  for (guint i = 0; i < copies->len; i++)
    fr_window_recover (present_window (self), copies->pdata[i]);
  return copies->len > 0;
}

static void
fr_application_activate (GApplication *self)
{
  if (!FR_APPLICATION (self)->opened && !recover_work (self))
    present_window (self);
  FR_APPLICATION (self)->opened = FALSE;
}

static void
fr_application_open (GApplication *self, GFile **files, int count, const char *hint G_GNUC_UNUSED)
{
  for (int i = 0; i < count; i++)
    fr_window_open_file (present_window (self), files[i]);
  recover_work (self);
}

static void
example_action (GSimpleAction *action G_GNUC_UNUSED, GVariant *id, gpointer self)
{
  fr_window_open_example (present_window (self), g_variant_get_string (id, NULL));
  recover_work (self);
}

static void
new_window_action (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer self)
{
  present_window (self);
}

static void
quit_action (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));
  for (GList *window = windows; window; window = window->next)
    gtk_window_close (window->data);
}

static void
about_action (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer self)
{
  gtk_show_about_dialog (gtk_application_get_active_window (self), "program-name", "Freshet", "version",
                         FR_VERSION, "logo-icon-name", FR_APP_ID, "comments",
                         _ ("From a river's flow record to a design flood, and the report that defends it"),
                         "license-type", GTK_LICENSE_GPL_3_0, NULL);
}

static void
theme_changed_cb (GSimpleAction *action, GVariant *state, gpointer self G_GNUC_UNUSED)
{
  FrTheme theme = CLAMP (g_variant_get_int32 (state), FR_THEME_SYSTEM, FR_THEME_DARK);
  g_simple_action_set_state (action, g_variant_new_int32 (theme));
  fr_memory_set_number ("theme", theme);
  fr_theme_choose (theme);
}

static const GActionEntry actions[] = {
  { "example", example_action, "s" }, { "new-window", new_window_action },           { "quit", quit_action },
  { "about", about_action },          { "theme", NULL, "i", "0", theme_changed_cb },
};

static void
fr_application_startup (GApplication *self)
{
  G_APPLICATION_CLASS (fr_application_parent_class)->startup (self);
  gtk_window_set_default_icon_name (FR_APP_ID);
  fr_theme_init (g_application_get_dbus_connection (self));
  g_action_group_change_action_state (G_ACTION_GROUP (self), "theme",
                                      g_variant_new_int32 (fr_memory_get_number ("theme", FR_THEME_SYSTEM)));
}

/* A file that is being written is finished, and cancelled work ends by itself. */
static void
fr_application_shutdown (GApplication *self)
{
  while (fr_worker_any_running ())
    g_main_context_iteration (NULL, TRUE);
  G_APPLICATION_CLASS (fr_application_parent_class)->shutdown (self);
}

static int
fr_application_handle_local_options (GApplication *self, GVariantDict *options)
{
  g_autoptr (GError) error = NULL;
  const char *example;

  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("freshet %s\n", FR_VERSION);
      return EXIT_SUCCESS;
    }
  if (!g_variant_dict_lookup (options, "example", "&s", &example))
    return -1;

  g_autofree char *path = fr_installed_find_example (example, &error);
  if (!path || !g_application_register (self, NULL, &error))
    {
      g_printerr ("freshet: %s\n", error->message);
      return path ? EXIT_FAILURE : WRONG_CALL;
    }
  g_action_group_activate_action (G_ACTION_GROUP (self), "example", g_variant_new_string (example));
  FR_APPLICATION (self)->opened = TRUE;
  return g_application_get_is_remote (self) ? EXIT_SUCCESS : -1;
}

static void
fr_application_class_init (FrApplicationClass *class)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (class);
  application_class->startup = fr_application_startup;
  application_class->shutdown = fr_application_shutdown;
  application_class->activate = fr_application_activate;
  application_class->open = fr_application_open;
  application_class->handle_local_options = fr_application_handle_local_options;
}

static void
fr_application_init (FrApplication *self)
{
  GApplication *application = G_APPLICATION (self);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_application_set_option_context_parameter_string (application, _ ("[FILE]"));
  g_application_set_option_context_summary (
      application, _ ("Opens a flow record or a project. For scripts, use freshet-cli."));
  g_application_add_main_option (application, "example", 0, 0, G_OPTION_ARG_STRING,
                                 _ ("Open an example: ocmulgee-macon or synthetic-river"), _ ("NAME"));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE, _ ("Print the version"),
                                 NULL);
}
