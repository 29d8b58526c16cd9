/* Shows an FrTable of any length.  It emits "activated" (row) for Enter or a double click, "toggled" (row,
 * on) for a check box or the space bar, and "selected" when the selection changes. */
#pragma once

#include "fr-table.h"

#include <gtk/gtk.h>

#define FR_TYPE_TABLE_VIEW (fr_table_view_get_type ())
G_DECLARE_FINAL_TYPE (FrTableView, fr_table_view, FR, TABLE_VIEW, GtkWidget)

/* Borrows `table`, which may be NULL, until the next call.  The flag column `check`, if there is one, comes
 * first, as check boxes headed "Use".  A table with the same columns keeps the selection and the place
 * scrolled to. */
void fr_table_view_set_table (FrTableView *self, const FrTable *table, const char *check);

/* A copy. */
GtkBitset *fr_table_view_get_selection (FrTableView *self);

/* Selects a row and scrolls to it. */
void fr_table_view_select (FrTableView *self, guint row);

/* Where a row is in the view, or the view's top if it is out of sight. */
GdkRectangle fr_table_view_locate (FrTableView *self, guint row);

/* Tab-separated text with headings, which a spreadsheet takes: of `rows`, or of all if that is NULL. */
char *fr_table_to_text (const FrTable *table, const GtkBitset *rows);
