/* The top of a pane: what was found, and the warnings. */
#pragma once

#include "fr-warnings.h"

#include <gtk/gtk.h>

#define FR_TYPE_FINDING_VIEW (fr_finding_view_get_type ())
G_DECLARE_FINAL_TYPE (FrFindingView, fr_finding_view, FR, FINDING_VIEW, GtkBox)

/* Each may be NULL. */
void fr_finding_view_show (FrFindingView *self, const char *finding, const char *aside,
                           const FrWarnings *warnings);
