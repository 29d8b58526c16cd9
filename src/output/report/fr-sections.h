/* The sections of the report, and which of them a project prints. */
#pragma once

#include "fr-analysis.h"

typedef struct
{
  const char *id;                /* its note is the setting "report.ID-note" */
  const FrAnalysis *analyses[4]; /* what it is made from; ends with NULL */
  gboolean fixed;                /* always printed */

  /* Whether it is printed while the user has not chosen sections; NULL if it always is. */
  gboolean (*is_usual) (const FrProject *project);
} FrSection;

extern const FrSection fr_sections[]; /* in order; ends with a NULL id */

const FrSection *fr_section_find (const char *id);
const char *fr_section_get_title (const FrSection *self); /* translated */
const FrSetting *fr_section_get_note (const FrSection *self);

gboolean fr_section_is_chosen (const FrSection *self, const FrProject *project);

/* Whether a chosen section is made from the analysis. */
gboolean fr_sections_need (const FrProject *project, const FrAnalysis *analysis);

/* Changes "report.sections", which is automatic again once the choice is the usual one.  The last section
 * cannot be taken away. */
void fr_section_choose (const FrSection *self, FrProject *project, gboolean chosen);
