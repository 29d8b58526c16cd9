/* Work that the user has asked for once, such as opening or exporting a file.  It runs in the background,
 * with its progress and a button that cancels at the foot of the main window. */
#pragma once

#include "fr-worker.h"

#include <gtk/gtk.h>

/* Makes `box` the place where the errands of its window are shown. */
void fr_errand_set_place (GtkWindow *window, GtkWidget *box);

/* Takes `input`.  A failure is told in a dialog under the heading `failure`, which must be static.  The
 * type's `done`, which may be NULL, is then called with the widget `owner`, unless that has left its window.
 */
void fr_errand_start (gpointer owner, const char *text, const char *failure, const FrWorkType *type,
                      gpointer input);
