/* What the parts of the report, and its writers, share. */
#pragma once

#include "fr-content.h"
#include "fr-outcome.h"
#include "fr-report.h"
#include "fr-sections.h"

struct FrReport
{
  FrProject *project;
  GPtrArray *outcomes; /* of FrOutcome */
  FrWarnings *warnings;
  char *finding;
  FrContent *content;
  GPtrArray *sheets; /* as in fr-sheets.h */
};

/* Each adds to the content. */
gboolean fr_report_compose (FrReport *self, GError **error);
gboolean fr_report_add_cover (FrReport *self, GError **error);
void fr_report_add_summary (FrReport *self);
void fr_report_add_results (FrReport *self, const FrSection *section);
void fr_report_add_record (FrReport *self);
void fr_report_add_settings (FrReport *self);

/* The finding, or the failure, with which a section opens; NULL if it has none. */
char *fr_report_get_lead (const FrReport *self, const FrSection *section);

/* The user's note on a section, if there is one. */
void fr_report_add_note (FrReport *self, const char *section);

/* The lines of the title block: a label and a text. */
FrTable *fr_report_list_title_block (const FrReport *self);

/* Tables of what the analyses were given.  The first has the scope, label, value and flag of each setting
 * that they read, and whether it was changed.  The others are the settings that are tables, and their
 * records. */
GPtrArray *fr_report_list_settings (const FrReport *self);

/* Each as a label and a text: the version, the seed, and where the record came from. */
FrTable *fr_report_list_provenance (const FrReport *self);

GBytes *fr_report_write_pdf (const FrReport *self, FrJob *job, GError **error);
GBytes *fr_report_write_docx (const FrReport *self, FrJob *job, GError **error);
GBytes *fr_report_write_xlsx (const FrReport *self, FrJob *job, GError **error);
