/* What an empty window shows: ways to open a record, the examples and the recent files. */
#pragma once

#include <gtk/gtk.h>

#define FR_TYPE_WELCOME (fr_welcome_get_type ())
G_DECLARE_FINAL_TYPE (FrWelcome, fr_welcome, FR, WELCOME, GtkBox)

/* Replaces the items of `menu` with the recent files and the examples. */
void fr_welcome_fill_menu (GMenu *menu);
