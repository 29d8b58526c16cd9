/* The rows in which one figure's title, labels, ranges, paper and legend are edited. */
#pragma once

#include "fr-document.h"
#include "fr-figure.h"

#include <gtk/gtk.h>

#define FR_TYPE_FIGURE_EDITS (fr_figure_edits_get_type ())
G_DECLARE_FINAL_TYPE (FrFigureEdits, fr_figure_edits, FR, FIGURE_EDITS, GtkBox)

/* Each change is made in `document` as it is typed.  Both must outlive the widget. */
GtkWidget *fr_figure_edits_new (FrDocument *document, const FrFigure *figure);
