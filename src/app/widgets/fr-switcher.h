/* A row of tabs.  Those that do not fit go into a menu at its end.  It emits "switched" when the user chooses
 * one. */
#pragma once

#include <gtk/gtk.h>

#define FR_TYPE_SWITCHER (fr_switcher_get_type ())
G_DECLARE_FINAL_TYPE (FrSwitcher, fr_switcher, FR, SWITCHER, GtkWidget)

/* `tabs` holds a key and a title for each, and ends with NULL. */
void fr_switcher_set_tabs (FrSwitcher *self, const char *const *tabs);

/* The key last chosen if there is such a tab, and otherwise the first; NULL if there is none. */
const char *fr_switcher_get_key (FrSwitcher *self);

/* As if by the user.  The tab need not be there yet. */
void fr_switcher_choose (FrSwitcher *self, const char *key);
void fr_switcher_step (FrSwitcher *self, int by);
