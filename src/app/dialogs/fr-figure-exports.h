/* Figures to files and to the clipboard, in the background.  `owner` is any widget of the window. */
#pragma once

#include "fr-analysis.h"
#include "fr-figure-style.h"

#include <gtk/gtk.h>

void fr_export_figure (GtkWidget *owner, FrFigure *figure, const FrFigureStyle *style, const char *path);
void fr_export_to_clipboard (GtkWidget *owner, FrFigure *figure, const FrFigureStyle *style);

/* Every figure of `analysis` and of the analyses that the report prints, into a new folder in `parent` that
 * is named after `name`. */
void fr_export_all_figures (GtkWidget *owner, const FrProject *project, const FrAnalysis *analysis,
                            const char *parent, const char *name, const char *extension);
