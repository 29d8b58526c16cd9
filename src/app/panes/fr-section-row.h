/* One section of the report: whether it is printed, and the user's note in it. */
#pragma once

#include "fr-document.h"
#include "fr-sections.h"

#include <gtk/gtk.h>

#define FR_TYPE_SECTION_ROW (fr_section_row_get_type ())
G_DECLARE_FINAL_TYPE (FrSectionRow, fr_section_row, FR, SECTION_ROW, GtkBox)

/* Its widget name is the section's id.  Opening its note activates pane.section with that id. */
GtkWidget *fr_section_row_new (FrDocument *document, const FrSection *section);
