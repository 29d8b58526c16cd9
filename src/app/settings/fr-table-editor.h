/* The dialog for a setting that is a table: its rows are typed, pasted or loaded from a file. */
#pragma once

#include "fr-document.h"

#include <gtk/gtk.h>

#define FR_TYPE_TABLE_EDITOR (fr_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (FrTableEditor, fr_table_editor, FR, TABLE_EDITOR, GtkWindow)

void fr_table_editor_open (GtkWidget *parent, FrDocument *document, const FrSetting *setting);
