/* The choices of the import dialog.  It emits "changed" when the user makes one. */
#pragma once

#include "fr-preview.h"

#include <gtk/gtk.h>

#define FR_TYPE_IMPORT_CHOICES (fr_import_choices_get_type ())
G_DECLARE_FINAL_TYPE (FrImportChoices, fr_import_choices, FR, IMPORT_CHOICES, GtkBox)

/* Offers what the preview says can be chosen, and marks what must be. */
void fr_import_choices_show (FrImportChoices *self, const FrPreview *preview);

/* Its strings are interned, so a copy is safe on any thread. */
FrImportOptions fr_import_choices_get (FrImportChoices *self);

/* What the user must do about a preview that has no record. */
const char *fr_import_choices_word_request (const FrPreview *preview);
