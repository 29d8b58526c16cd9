/* A list model of row numbers, whose items are made on demand, so that millions of rows cost nothing. */
#pragma once

#include <gio/gio.h>

#define FR_TYPE_ROWS (fr_rows_get_type ())
G_DECLARE_FINAL_TYPE (FrRows, fr_rows, FR, ROWS, GObject)

FrRows *fr_rows_new (void);

/* Adds or removes rows at the end only, so an item keeps its number. */
void fr_rows_set_count (FrRows *self, guint count);

/* Has the rows from `first` on shown anew. */
void fr_rows_refresh (FrRows *self, guint first);

guint fr_rows_get_number (gpointer item);
