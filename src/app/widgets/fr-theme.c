#include "fr-theme.h"

#include "fr-widgets.h"

#include <string.h>

#define PORTAL "org.freedesktop.portal.Desktop"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"
#define PORTAL_SETTINGS "org.freedesktop.portal.Settings"
#define APPEARANCE "org.freedesktop.appearance"
#define PREFER_DARK "gtk-application-prefer-dark-theme"

static FrTheme chosen;
static gboolean desktop_is_dark;

void
fr_theme_choose (FrTheme theme)
{
  chosen = theme;
  if (theme == FR_THEME_SYSTEM && !desktop_is_dark)
    gtk_settings_reset_property (gtk_settings_get_default (), PREFER_DARK);
  else
    g_object_set (gtk_settings_get_default (), PREFER_DARK, theme != FR_THEME_LIGHT, NULL);
}

static void
take_scheme (GVariant *value)
{
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_VARIANT))
    {
      g_autoptr (GVariant) inner = g_variant_get_variant (value);
      take_scheme (inner);
    }
  else if (g_variant_is_of_type (value, G_VARIANT_TYPE_UINT32))
    {
      desktop_is_dark = g_variant_get_uint32 (value) == 1;
      fr_theme_choose (chosen);
    }
}

static void
read_cb (GObject *bus, GAsyncResult *result, gpointer data G_GNUC_UNUSED)
{
  g_autoptr (GVariant) reply = g_dbus_connection_call_finish (G_DBUS_CONNECTION (bus), result, NULL);
  g_autoptr (GVariant) value = reply ? g_variant_get_child_value (reply, 0) : NULL;
  if (value)
    take_scheme (value);
}

static void
setting_changed_cb (GDBusConnection *bus G_GNUC_UNUSED, const char *sender G_GNUC_UNUSED,
                    const char *path G_GNUC_UNUSED, const char *interface G_GNUC_UNUSED,
                    const char *signal G_GNUC_UNUSED, GVariant *change, gpointer data G_GNUC_UNUSED)
{
  g_autoptr (GVariant) value = NULL;
  const char *key = NULL;
  if (g_variant_is_of_type (change, G_VARIANT_TYPE ("(ssv)")))
    g_variant_get (change, "(&s&sv)", NULL, &key, &value);
  if (g_strcmp0 (key, "color-scheme") == 0)
    take_scheme (value);
}

void
fr_theme_init (GDBusConnection *bus)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (style, FR_RESOURCES "/style.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  if (!bus)
    return;
  g_dbus_connection_signal_subscribe (bus, PORTAL, PORTAL_SETTINGS, "SettingChanged", PORTAL_PATH, APPEARANCE,
                                      G_DBUS_SIGNAL_FLAGS_NONE, setting_changed_cb, NULL, NULL);
  g_dbus_connection_call (bus, PORTAL, PORTAL_PATH, PORTAL_SETTINGS, "Read",
                          g_variant_new ("(ss)", APPEARANCE, "color-scheme"), G_VARIANT_TYPE ("(v)"),
                          G_DBUS_CALL_FLAGS_NONE, -1, NULL, read_cb, NULL);
}

gboolean
fr_theme_is_dark (void)
{
  g_autofree char *name = NULL;
  const char *forced = g_getenv ("GTK_THEME");
  gboolean preferred;

  g_object_get (gtk_settings_get_default (), PREFER_DARK, &preferred, "gtk-theme-name", &name, NULL);
  g_autofree char *theme = g_ascii_strdown (forced ? forced : name ? name : "", -1);
  return (preferred && !forced) || strstr (theme, "dark") || strstr (theme, "inverse");
}

void
fr_theme_watch (GCallback callback, gpointer object)
{
  GtkSettings *settings = gtk_settings_get_default ();
  g_signal_connect_object (settings, "notify::" PREFER_DARK, callback, object, G_CONNECT_SWAPPED);
  g_signal_connect_object (settings, "notify::gtk-theme-name", callback, object, G_CONNECT_SWAPPED);
}
