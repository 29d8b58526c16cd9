/* Light or dark, as the desktop asks unless the user has chosen. */
#pragma once

#include <gtk/gtk.h>

typedef enum
{
  FR_THEME_SYSTEM,
  FR_THEME_LIGHT,
  FR_THEME_DARK
} FrTheme;

/* Loads the style sheet, and starts to follow the desktop.  `bus` may be NULL. */
void fr_theme_init (GDBusConnection *bus);
void fr_theme_choose (FrTheme theme);
gboolean fr_theme_is_dark (void);

/* Calls `callback (object)` after a change, while the object lives. */
void fr_theme_watch (GCallback callback, gpointer object);
