/* The column of settings at the side of a pane. */
#pragma once

#include "fr-result.h"
#include "fr-setting-row.h"

#define FR_TYPE_SETTINGS_PANEL (fr_settings_panel_get_type ())
G_DECLARE_FINAL_TYPE (FrSettingsPanel, fr_settings_panel, FR, SETTINGS_PANEL, GtkWidget)

/* Adds the common settings of `scope` at the top, and folds its rare ones away below.  A scope that is there
 * already is left as it is. */
void fr_settings_panel_add_scope (FrSettingsPanel *self, FrDocument *document, const FrScope *scope);

/* Adds any other widget after the common settings so far. */
void fr_settings_panel_add (FrSettingsPanel *self, GtkWidget *widget);
void fr_settings_panel_add_heading (FrSettingsPanel *self, const char *heading);

/* Shows what automatic settings have come to: a setting "a-b" takes the result's value "a_b". */
void fr_settings_panel_show_automatic (FrSettingsPanel *self, const FrResult *result);

/* Unfolds a setting and gives it the focus.  FALSE if it is not here. */
gboolean fr_settings_panel_focus (FrSettingsPanel *self, const FrSetting *setting);
