/* The desktop's file chooser.  It is wrapped here alone, since GTK 4.10 replaces it. */
#pragma once

#include <gtk/gtk.h>

/* Not called if the user cancels, or if `owner` has gone from its window. */
typedef void (*FrChosenFunc) (gpointer owner, const char *path);

/* `owner` is a widget. */
void fr_choose_file (gpointer owner, const char *title, FrChosenFunc chosen);
void fr_choose_folder (gpointer owner, const char *title, FrChosenFunc chosen);

/* Offers "NAME.EXTENSION", and adds the extension to a name that is typed without it. */
void fr_choose_new_file (gpointer owner, const char *title, const char *name, const char *extension,
                         FrChosenFunc chosen);
