/* The main window.  It holds one document, or none yet.  What is opened while it has unsaved work goes into a
 * new window. */
#pragma once

#include "fr-autosave.h"

#include <gtk/gtk.h>

#define FR_TYPE_WINDOW (fr_window_get_type ())
G_DECLARE_FINAL_TYPE (FrWindow, fr_window, FR, WINDOW, GtkApplicationWindow)

FrWindow *fr_window_new (GtkApplication *application);

/* These read in the background.  A file is a project or data. */
void fr_window_open_file (FrWindow *self, GFile *file);
void fr_window_open_example (FrWindow *self, const char *id);
void fr_window_recover (FrWindow *self, FrCopy *copy);

/* NULL while the window is empty. */
FrDocument *fr_window_get_document (FrWindow *self);
GtkWidget *fr_window_get_pane (FrWindow *self);
