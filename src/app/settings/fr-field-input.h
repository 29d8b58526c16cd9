/* The widget for one field of a setting.  It holds typed text, the id of a choice, or a record.  It emits
 * "edited" for each change by the user, and "committed" when a choice is made or Enter is pressed. */
#pragma once

#include "fr-typed.h"

#include <gtk/gtk.h>

#define FR_TYPE_FIELD_INPUT (fr_field_input_get_type ())
G_DECLARE_FINAL_TYPE (FrFieldInput, fr_field_input, FR, FIELD_INPUT, GtkBox)

/* `label` is for screen readers.  `blank` says what leaving it empty means, and may be NULL. */
GtkWidget *fr_field_input_new (const FrField *field, const char *label, const char *blank);

void fr_field_input_set (FrFieldInput *self, const char *text, const FrRecord *record);
void fr_field_input_set_entry (FrFieldInput *self, const FrEntry *entry);
void fr_field_input_set_blank (FrFieldInput *self, const char *blank);

/* Valid until the next change. */
FrEntry fr_field_input_get (FrFieldInput *self);

/* A unit of flow: one of the known ones, or any label. */
extern const FrField fr_unit_field;
