/* The report: its pages, its title block, sections and notes, and its export. */
#pragma once

#include "fr-pane-type.h"
#include "fr-report.h"

#define FR_TYPE_REPORT_PANE (fr_report_pane_get_type ())
G_DECLARE_FINAL_TYPE (FrReportPane, fr_report_pane, FR, REPORT_PANE, GtkBox)

GtkWidget *fr_report_pane_new (const FrPaneType *type, FrDocument *document);

/* NULL unless it is up to date. */
const FrReport *fr_report_pane_get_current (FrReportPane *self);
