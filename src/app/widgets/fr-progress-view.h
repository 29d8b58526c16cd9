/* A label, a bar and a button that cancels.  It appears only once work has lasted long enough to notice,
 * and emits "cancel". */
#pragma once

#include "fr-worker.h"

#include <gtk/gtk.h>

#define FR_TYPE_PROGRESS_VIEW (fr_progress_view_get_type ())
G_DECLARE_FINAL_TYPE (FrProgressView, fr_progress_view, FR, PROGRESS_VIEW, GtkBox)

/* Borrows `worker` until the next call; NULL hides the view. */
void fr_progress_view_follow (FrProgressView *self, const FrWorker *worker, const char *text);
