/* A pane made from the results of its analyses and the declarations of their settings. */
#pragma once

#include "fr-figures.h"
#include "fr-tables.h"

#define FR_TYPE_RESULT_PANE (fr_result_pane_get_type ())
G_DECLARE_FINAL_TYPE (FrResultPane, fr_result_pane, FR, RESULT_PANE, GtkBox)

GtkWidget *fr_result_pane_new (const FrPaneType *type, FrDocument *document);

/* NULL if there is no such part. */
const FrRun *fr_result_pane_get_run (FrResultPane *self, guint part);
FrFigures *fr_result_pane_get_figures (FrResultPane *self);
FrTables *fr_result_pane_get_tables (FrResultPane *self);
