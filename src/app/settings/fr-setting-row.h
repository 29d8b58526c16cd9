/* The row of one setting at the side of a pane, made from its declaration.  Its widget name is its key. */
#pragma once

#include "fr-document.h"
#include "fr-table.h"

#include <gtk/gtk.h>

#define FR_TYPE_SETTING_ROW (fr_setting_row_get_type ())
G_DECLARE_FINAL_TYPE (FrSettingRow, fr_setting_row, FR, SETTING_ROW, GtkBox)

GtkWidget *fr_setting_row_new (FrDocument *document, const FrScope *scope, const FrSetting *setting);

/* Says what the automatic value has turned out to be: a value of a result, or NULL if it is not known. */
void fr_setting_row_set_automatic (FrSettingRow *self, const FrTable *value);
