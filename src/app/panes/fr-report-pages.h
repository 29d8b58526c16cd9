/* The pages of a report, one under another.  It goes in a scrolled window, and paints in the background only
 * the pages that are in sight. */
#pragma once

#include "fr-report.h"

#include <gtk/gtk.h>

#define FR_TYPE_REPORT_PAGES (fr_report_pages_get_type ())
G_DECLARE_FINAL_TYPE (FrReportPages, fr_report_pages, FR, REPORT_PAGES, GtkWidget)

void fr_report_pages_follow (FrReportPages *self, GtkAdjustment *scroll);

/* `report` may be NULL. */
void fr_report_pages_show (FrReportPages *self, const FrReport *report);

/* Whether a whole page is in sight, or the pages are as wide as the view. */
void fr_report_pages_set_whole (FrReportPages *self, gboolean whole);

void fr_report_pages_scroll_to (FrReportPages *self, guint page);

/* The page in the middle of the view. */
guint fr_report_pages_get_page (FrReportPages *self);
