#include "fr-sections.h"

#define SECTIONS_KEY "report.sections"

static gboolean
has_record (const FrProject *project)
{
  return fr_project_get_record (project) != NULL;
}

/* A single hydrograph has no annual floods. */
static gboolean
has_floods (const FrProject *project)
{
  return has_record (project) && !fr_project_get_record (project)->elapsed;
}

static gboolean
is_changed (const FrProject *project, const FrScope *scope)
{
  g_autoptr (FrProject) fresh = fr_project_new ();
  for (const FrSetting *setting = scope->settings; setting->name; setting++)
    if (!fr_value_equal (fr_project_get_value (project, setting), fr_project_get_value (fresh, setting)))
      return TRUE;
  return FALSE;
}

static gboolean
has_promise (const FrProject *project)
{
  return has_floods (project) && is_changed (project, &fr_scope_promise);
}

static gboolean
has_bounds (const FrProject *project)
{
  return has_floods (project)
         && (fr_project_get_record (project)->kind != FR_RECORD_ANNUAL
             || is_changed (project, &fr_scope_bounds));
}

static gboolean
has_reservoir (const FrProject *project)
{
  return fr_project_get (project, "reservoir.reservoir")->rows > 0;
}

static gboolean
has_routing (const FrProject *project)
{
  return has_reservoir (project)
         && (is_changed (project, &fr_scope_route) || (has_record (project) && !has_floods (project)));
}

/* A reservoir may be there only to route one flood.  Otherwise the report must say what the dam lacks. */
static gboolean
has_dam (const FrProject *project)
{
  return has_reservoir (project)
         && (!has_routing (project)
             || (fr_analysis_check (&fr_analysis_dam, project, NULL)
                 && (has_floods (project) || !has_record (project))));
}

const FrSection fr_sections[] = {
  { "summary", { &fr_analysis_read, &fr_analysis_describe, &fr_analysis_design } },
  { "data", { &fr_analysis_read }, .is_usual = has_record },
  { "tests", { &fr_analysis_describe }, .is_usual = has_floods },
  { "distribution", { &fr_analysis_describe, &fr_analysis_goodness }, .is_usual = has_floods },
  { "frequency", { &fr_analysis_frequency }, .is_usual = has_floods },
  { "design", { &fr_analysis_design }, .is_usual = has_floods },
  { "promise", { &fr_analysis_promise }, .is_usual = has_promise },
  { "robustness", { &fr_analysis_bounds }, .is_usual = has_bounds },
  { "dam", { &fr_analysis_dam }, .is_usual = has_dam },
  { "routing", { &fr_analysis_route }, .is_usual = has_routing },
  { "warnings", .fixed = TRUE },
  { "methods" },
  { "record", { &fr_analysis_read }, .is_usual = has_record },
  { "settings" },
  { NULL },
};

const FrSection *
fr_section_find (const char *id)
{
  const FrSection *section = fr_sections;
  while (section->id && !g_str_equal (section->id, id))
    section++;
  return section->id ? section : NULL;
}

const char *
fr_section_get_title (const FrSection *self)
{
  for (const FrChoice *choice = fr_setting_find (SECTIONS_KEY)->fields[0].choices; choice->id; choice++)
    if (g_str_equal (choice->id, self->id))
      return _ (choice->label);
  return _ ("Warnings");
}

const FrSetting *
fr_section_get_note (const FrSection *self)
{
  g_autofree char *key = g_strdup_printf ("report.%s-note", self->id);
  return fr_setting_find (key);
}

static gboolean
is_usual (const FrSection *self, const FrProject *project)
{
  return !self->is_usual || self->is_usual (project);
}

gboolean
fr_section_is_chosen (const FrSection *self, const FrProject *project)
{
  const FrValue *chosen = fr_project_get (project, SECTIONS_KEY);
  for (guint row = 0; row < chosen->rows; row++)
    if (g_str_equal (chosen->entries[row].text, self->id))
      return TRUE;
  return self->fixed || (chosen->rows == 0 && is_usual (self, project));
}

gboolean
fr_sections_need (const FrProject *project, const FrAnalysis *analysis)
{
  /* Without annual floods the summary, which comes first, only repeats the findings of the others. */
  for (const FrSection *section = fr_sections + !has_floods (project); section->id; section++)
    for (const FrAnalysis *const *each = section->analyses; *each; each++)
      if (*each == analysis && fr_section_is_chosen (section, project))
        return TRUE;
  return FALSE;
}

void
fr_section_choose (const FrSection *self, FrProject *project, gboolean chosen)
{
  g_autoptr (GString) ids = g_string_new (NULL);
  gboolean usual = TRUE;
  for (const FrSection *section = fr_sections; section->id; section++)
    {
      if (section->fixed)
        continue;
      gboolean printed = section == self ? chosen != FALSE : fr_section_is_chosen (section, project);
      if (printed)
        g_string_append_printf (ids, "%s%s", ids->len ? "," : "", section->id);
      usual = usual && printed == is_usual (section, project);
    }
  if (ids->len)
    fr_project_parse (project, SECTIONS_KEY, usual ? NULL : ids->str, NULL);
}
