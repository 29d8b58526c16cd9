/* The lower part of a pane: its tables, its values and its explanation, one at a time. */
#pragma once

#include "fr-editors.h"
#include "fr-pane-type.h"
#include "fr-run.h"
#include "fr-switcher.h"

#define FR_TYPE_TABLES (fr_tables_get_type ())
G_DECLARE_FINAL_TYPE (FrTables, fr_tables, FR, TABLES, GtkBox)

/* Borrows `runs`, one or NULL for each part of `type`. */
void fr_tables_attach (FrTables *self, FrDocument *document, const FrPaneType *type, FrRun *const *runs);

/* Call it after any change of the runs. */
void fr_tables_update (FrTables *self);

FrSwitcher *fr_tables_get_switcher (FrTables *self);

/* The table on show, or NULL. */
const FrTable *fr_tables_get_table (FrTables *self);
