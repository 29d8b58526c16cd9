/* The rows for what is the record's own rather than a setting. */
#pragma once

#include "fr-document.h"

#include <gtk/gtk.h>

GtkWidget *fr_record_name_row_new (FrDocument *document);
GtkWidget *fr_record_unit_row_new (FrDocument *document);
