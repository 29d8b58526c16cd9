/* The design report of a project: its analyses, set as pages, and written as PDF, Word or a workbook.  It is
 * immutable and reference-counted, and may be made, drawn and exported on any thread. */
#pragma once

#include "fr-job.h"
#include "fr-project.h"

#include <cairo.h>

typedef struct FrReport FrReport;

/* Runs the analyses that the project's sections need.  One that fails is reported in the document; only if
 * all do is there no report.  Whatever `earlier`, which may be NULL, computed from the same record and
 * settings is used again, so a change to the title block or a note is quick. */
FrReport *fr_report_new (const FrProject *project, const FrReport *earlier, FrJob *job, GError **error);
FrReport *fr_report_ref (const FrReport *self);
void fr_report_unref (FrReport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrReport, fr_report_unref)

/* The report's main finding, in a sentence. */
const char *fr_report_get_finding (const FrReport *self);

/* Each warning once, with an `analysis_failed` or `figure_failed` for what could not be computed. */
const FrWarnings *fr_report_get_warnings (const FrReport *self);

/* Pages count from 0, and are all of one size, in points. */
guint fr_report_count_pages (const FrReport *self);
void fr_report_get_page_size (const FrReport *self, double *width, double *height);

/* The page on which a section of fr-sections.h starts, or -1. */
int fr_report_find_section (const FrReport *self, const char *id);

/* Paints a page, white paper included.  `cr` has points as its unit, and its origin at the top left. */
void fr_report_draw_page (const FrReport *self, guint page, cairo_t *cr);

typedef struct
{
  const char *extension; /* without its dot */
  const char *label;     /* marked with N_ */
  GBytes *(*write) (const FrReport *report, FrJob *job, GError **error);
} FrReportFormat;

extern const FrReportFormat fr_report_formats[]; /* ends with a NULL extension */

/* By the extension of `path`.  Fails with FR_ERROR_SETTING. */
const FrReportFormat *fr_report_find_format (const char *path, GError **error);

/* Atomic: if it fails or is cancelled, an earlier file is left whole. */
gboolean fr_report_export (const FrReport *self, const char *path, FrJob *job, GError **error);
