/* What stands in for a figure or a page that is not there: why, and a button that mends it. */
#pragma once

#include <gtk/gtk.h>

#define FR_TYPE_STATUS_VIEW (fr_status_view_get_type ())
G_DECLARE_FINAL_TYPE (FrStatusView, fr_status_view, FR, STATUS_VIEW, GtkBox)

/* `purpose` says what the pane is for, and may be NULL.  `action` is a detailed name. */
void fr_status_view_show_lack (FrStatusView *self, const char *purpose, const GError *error,
                               const char *button, const char *action);
void fr_status_view_show_error (FrStatusView *self, const GError *error);
void fr_status_view_show_cancelled (FrStatusView *self);
void fr_status_view_hide (FrStatusView *self);
