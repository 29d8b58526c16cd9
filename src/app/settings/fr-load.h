/* Fills a setting from a file, in the background, as one step of the document. */
#pragma once

#include "fr-document.h"

#include <gtk/gtk.h>

/* By the setting's own loader, or as a record, or as a table of numbers with a column for each field.  The
 * user is asked for the file if `path` is NULL. */
void fr_load_setting (GtkWidget *owner, FrDocument *document, const FrSetting *setting, const char *path);
gboolean fr_load_suits (const FrSetting *setting);
