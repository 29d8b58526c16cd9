/* Puts the report together, section by section. */
#include "fr-cross-references.h"
#include "fr-report-private.h"

#include <string.h>

#define A4 210 * FR_POINTS_PER_MM, 297 * FR_POINTS_PER_MM
#define LETTER 612, 792

void
fr_report_add_note (FrReport *self, const char *section)
{
  const FrValue *note = fr_project_get_value (self->project, fr_section_get_note (fr_section_find (section)));
  g_auto (GStrv) lines = g_strsplit (note->rows ? note->entries[0].text : "", "\n", 0);
  gconstpointer owner = g_steal_pointer (&self->content->owner);
  for (char **line = lines; *line; line++)
    if (*g_strstrip (*line))
      fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_NOTE, *line);
  self->content->owner = owner;
}

/* The analysis that gave a warning, if only one did. */
static const FrAnalysis *
find_source (const FrReport *self, const FrWarning *warning)
{
  const FrAnalysis *source = NULL;
  for (guint i = 0; i < self->outcomes->len; i++)
    {
      const FrOutcome *outcome = self->outcomes->pdata[i];
      for (guint w = 0; outcome->result && w < outcome->result->warnings->len; w++)
        if (g_str_equal (((const FrWarning *) outcome->result->warnings->pdata[w])->message,
                         warning->message))
          {
            if (source)
              return NULL;
            source = outcome->analysis;
          }
    }
  return source;
}

static void
add_warning (FrReport *self, const FrWarning *warning)
{
  const FrAnalysis *source = find_source (self, warning);
  g_autofree char *lead = source ? g_strdup_printf ("%s. ", _ (source->title)) : g_strdup ("");
  g_autofree char *text = g_strconcat (lead, warning->message, NULL);
  fr_block_set_lead (fr_content_add_counted (self->content, FR_COUNT_WARNING, text), strlen (lead));
}

static void
add_warnings (FrReport *self)
{
  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY,
                  self->warnings->len ? _ ("The results of this report are subject to the following.")
                                      : _ ("The analyses gave no warning."))
      ->keep_next = self->warnings->len > 0;
  for (guint i = 0; i < self->warnings->len; i++)
    add_warning (self, self->warnings->pdata[i]);
  fr_report_add_note (self, "warnings");
}

/* The methods, or the references, of every result, each once. */
static GPtrArray *
gather (const FrReport *self, gboolean references)
{
  GPtrArray *texts = g_ptr_array_new ();
  for (guint i = 0; i < self->outcomes->len; i++)
    {
      const FrResult *result = ((const FrOutcome *) self->outcomes->pdata[i])->result;
      const GPtrArray *own = !result ? NULL : references ? result->references : result->methods;
      for (guint t = 0; own && t < own->len; t++)
        if (!g_ptr_array_find_with_equal_func (texts, own->pdata[t], g_str_equal, NULL))
          g_ptr_array_add (texts, own->pdata[t]);
    }
  return texts;
}

static int
compare_texts (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (*(const char *const *) a, *(const char *const *) b);
}

static void
add_methods (FrReport *self)
{
  g_autoptr (GPtrArray) methods = gather (self, FALSE), references = gather (self, TRUE);
  fr_content_add_text (
      self->content, FR_FACE_BODY,
      _ ("The calculations were made with Freshet %s, and only the methods that were used are described "
         "here. "
         "A return period of T years means a chance of 1 in T of being exceeded in any one year."),
      FR_VERSION);
  fr_report_add_note (self, "methods");

  /* Each method stands under the first analysis that used it. */
  for (guint i = 0, done = 0; i < self->outcomes->len; i++)
    {
      const FrOutcome *outcome = self->content->owner = self->outcomes->pdata[i];
      for (guint first = done; outcome->result && done < methods->len
                               && g_ptr_array_find (outcome->result->methods, methods->pdata[done], NULL);
           done++)
        {
          if (done == first)
            fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SUBHEADING, _ (outcome->analysis->title));
          fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY, methods->pdata[done]);
        }
    }

  if (references->len)
    fr_content_add_counted (self->content, FR_COUNT_SECTION, _ ("References"));
  g_ptr_array_sort (references, compare_texts);
  for (guint i = 0; i < references->len; i++)
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_REFERENCE, references->pdata[i])->keep_next =
        i < 2 && i + 1 < references->len;
}

/* The sections that are not simply their analyses' results. */
static const struct
{
  const char *id;
  FrCount count;
  void (*add) (FrReport *self);
} specials[] = {
  { "summary", FR_COUNT_SECTION, fr_report_add_summary },
  { "warnings", FR_COUNT_SECTION, add_warnings },
  { "methods", FR_COUNT_SECTION, add_methods },
  { "record", FR_COUNT_APPENDIX, fr_report_add_record },
  { "settings", FR_COUNT_APPENDIX, fr_report_add_settings },
  { NULL, FR_COUNT_SECTION },
};

static void
add_section (FrReport *self, const FrSection *section, gboolean new_page)
{
  gsize kind = 0;
  while (specials[kind].id && !g_str_equal (specials[kind].id, section->id))
    kind++;

  self->content->owner = NULL;
  FrBlock *heading =
      fr_content_add_counted (self->content, specials[kind].count, fr_section_get_title (section));
  heading->key = g_strconcat ("section:", section->id, NULL);
  heading->new_page =
      new_page || (heading->count == FR_COUNT_APPENDIX && self->content->counts[FR_COUNT_APPENDIX] == 1);
  if (specials[kind].add)
    specials[kind].add (self);
  else
    fr_report_add_results (self, section);
}

gboolean
fr_report_compose (FrReport *self, GError **error)
{
  gboolean letter = g_str_equal (fr_project_get_text (self->project, "report.page-size"), "letter");
  self->content = letter ? fr_content_new (LETTER) : fr_content_new (A4);
  if (!fr_report_add_cover (self, error))
    return FALSE;

  guint cover = self->content->blocks->len;
  gboolean new_page = TRUE;
  for (const FrSection *section = fr_sections; section->id; section++)
    if (fr_section_is_chosen (section, self->project))
      {
        add_section (self, section, new_page);
        new_page = g_str_equal (section->id, "summary");
      }
  fr_content_link (self->content);
  fr_content_insert_contents (self->content, cover);
  return TRUE;
}
