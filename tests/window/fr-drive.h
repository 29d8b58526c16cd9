/* Drives the real window as a user would, through its widgets and actions.  Whatever is not found, or does
 * not happen in time, fails the test. */
#pragma once

#include "fr-result-pane.h"
#include "fr-test-product.h"
#include "fr-window.h"

/* Starts the application with a home of its own, or `state` if that is not NULL, and cut off from the
 * desktop.  NULL if there is no display. */
GtkApplication *fr_drive_start (const char *state);

/* Ends all work, and frees the application. */
void fr_drive_stop (void);

/* A new window on show, with a file or an example open in it unless that is NULL. */
FrWindow *fr_drive_open (const char *path);
FrWindow *fr_drive_open_example (const char *id);

/* Discards any changes, and requires that the window and its document are freed. */
void fr_drive_close (FrWindow *window);

/* Runs the main loop until all work is done and on show. */
void fr_drive_settle (FrWindow *window);
void fr_drive_idle (guint milliseconds);

/* Runs one turn of the main loop, and returns TRUE. */
gboolean fr_drive_step (gint64 deadline, const char *awaited);
#define FR_DRIVE_UNTIL(condition)                                                                            \
  for (const gint64 deadline = g_get_monotonic_time () + 120 * G_TIME_SPAN_SECOND;                           \
       !(condition) && fr_drive_step (deadline, #condition);)                                                \
  continue

/* The first widget of a type in `top`, and in the pane on show if that is a window with a document.  If
 * `name` is not NULL, it or a widget around it has that name. */
gpointer fr_drive_search (gpointer top, GType type, const char *name);
gpointer fr_drive_find (gpointer top, GType type, const char *name);

/* The dialog that is open over `window`, or NULL. */
GtkWindow *fr_drive_get_dialog (gpointer window);

/* Whether a visible label in `top` holds `text`. */
gboolean fr_drive_shows (gpointer top, const char *text);

/* `text` is the action's parameter, or NULL. */
void fr_drive_act (gpointer widget, const char *action, const char *text);
void fr_drive_go (FrWindow *window, const char *pane);
void fr_drive_press (gpointer top, const char *label);

/* These work the row of a setting, which is named by its key. */
void fr_drive_type (gpointer top, const char *name, const char *text);
void fr_drive_choose (gpointer top, const char *name, const char *label);

/* Changes the document with no widget, for a setting that a test does not care about. */
void fr_drive_set (FrWindow *window, const char *key, const char *text);

const FrProject *fr_drive_get_project (FrWindow *window);
FrResultPane *fr_drive_get_pane (FrWindow *window);

/* Of the pane on show, once it has settled. */
const FrResult *fr_drive_get_result (FrWindow *window);
const FrTable *fr_drive_get_table (FrWindow *window, const char *key);

/* These work the table on show.  A NULL text is left as the form offers it. */
void fr_drive_toggle (FrWindow *window, guint row, gboolean on);
void fr_drive_select (FrWindow *window, guint row);
void fr_drive_fill_form (FrWindow *window, const char *action, const char *first, const char *second);

char *fr_drive_read_clipboard (gpointer widget);
