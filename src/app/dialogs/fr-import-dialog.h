/* Shows how a source would be read, and lets the user choose its sheet, columns, station and conventions. */
#pragma once

#include "fr-source.h"

#include <gtk/gtk.h>

#define FR_TYPE_IMPORT_DIALOG (fr_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FrImportDialog, fr_import_dialog, FR, IMPORT_DIALOG, GtkWindow)

void fr_import_dialog_open (gpointer owner, const FrSource *source, FrImportedFunc imported);
