/* A popover in which the fields of one row are filled in. */
#pragma once

#include "fr-project.h"

#include <gtk/gtk.h>

#define FR_TYPE_FORM (fr_form_get_type ())
G_DECLARE_FINAL_TYPE (FrForm, fr_form, FR, FORM, GtkPopover)

/* If it fails, the form stays open and says why.  `value` has no row if every field was left blank. */
typedef gboolean (*FrFormFunc) (gpointer owner, const FrValue *value, GError **error);

/* `fields` declares them as a setting would, and `typed` holds a text for each. */
GtkWidget *fr_form_new (const FrSetting *fields, const GArray *typed, const FrProject *project,
                        FrFormFunc apply, gpointer owner);

void fr_form_focus_last (FrForm *self);
