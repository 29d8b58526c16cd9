/* Sets the size and style of a figure beside a preview, keeps them in the project, and exports. */
#pragma once

#include "fr-analysis.h"
#include "fr-document.h"
#include "fr-figure-style.h"

#include <gtk/gtk.h>

#define FR_TYPE_EXPORT_DIALOG (fr_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FrExportDialog, fr_export_dialog, FR, EXPORT_DIALOG, GtkWindow)

/* `analysis` is the figure's, and `zoom` the part of it that is on show. */
void fr_export_dialog_open (GtkWidget *parent, FrDocument *document, FrFigure *figure,
                            const FrAnalysis *analysis, const FrZoom *zoom);
