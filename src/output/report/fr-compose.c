/* Writes the sections of the report from the results of their analyses. */
#include "fr-cross-references.h"
#include "fr-report-private.h"
#include "fr-sections.h"

#include <string.h>

#define A4 210 * FR_POINTS_PER_MM, 297 * FR_POINTS_PER_MM
#define LETTER 612, 792
#define FEW_VALUES 4 /* so few are in the prose already, and need no table */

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

/* `describe` serves two sections: what bears on the L-moment diagram belongs to the choice of distribution,
 * and the rest to the tests.  `what` is a key, a name or a paragraph. */
static gboolean
belongs (const FrSection *section, const FrOutcome *outcome, const char *what)
{
  gboolean diagram = g_str_equal (what, "lmoments") || g_str_equal (what, "distances")
                     || strstr (what, "{figure:lmoments}") || strstr (what, "{table:distances}");
  return outcome->analysis != &fr_analysis_describe || diagram == g_str_equal (section->id, "distribution");
}

static void
add_prose (FrReport *self, const FrSection *section, const FrOutcome *outcome)
{
  const FrResult *result = outcome->result;
  if (!result)
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FAILURE, outcome->failure);
  else if (result->finding && outcome->analysis == section->analyses[0]
           && belongs (section, outcome, "lmoments"))
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FINDING, result->finding)->keep_next =
        result->paragraphs->len > 0;
  for (guint i = 0; result && i < result->paragraphs->len; i++)
    if (belongs (section, outcome, result->paragraphs->pdata[i]))
      fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY, result->paragraphs->pdata[i]);
}

static void
add_figures (FrReport *self, const FrSection *section, const FrOutcome *outcome, guint from, guint to)
{
  for (guint i = from; i < MIN (to, outcome->figures->len); i++)
    {
      const FrOutcomeFigure *each = &g_array_index (outcome->figures, FrOutcomeFigure, i);
      if (!belongs (section, outcome, each->source->name)
          || (each->source->minor && !fr_project_get_flag (self->project, "report.all-figures")))
        continue;
      if (each->figure)
        fr_content_add_figure (self->content, each->figure, _ (each->source->title), self->project, NAN);
      else
        fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FAILURE, each->failure);
    }
}

/* Whether an analysis before `outcome` gave the same, as many do with the length of the record. */
static gboolean
is_repeated (const FrReport *self, const FrOutcome *outcome, const FrTable *value, const char *text)
{
  for (guint i = 0; self->outcomes->pdata[i] != outcome; i++)
    {
      const FrResult *result = ((const FrOutcome *) self->outcomes->pdata[i])->result;
      const FrTable *other = result ? fr_result_find_value (result, value->key) : NULL;
      g_autofree char *shown =
          other ? fr_cell_format (fr_table_get (other, 0, 0), other->columns->quantity) : NULL;
      if (other && other->columns->label && g_str_equal (shown, text))
        return TRUE;
    }
  return FALSE;
}

static void
add_values (FrReport *self, const FrOutcome *outcome)
{
  g_autoptr (FrListing) listing = fr_listing_new (2);
  listing->paired = TRUE;
  FR_LIST_ROW (listing, FR_FACE_HEAD, _ ("Quantity"), _ ("Value"));
  for (guint i = 0; i < outcome->result->values->len; i++)
    {
      const FrTable *value = outcome->result->values->pdata[i];
      FrCell cell = fr_table_get (value, 0, 0);
      g_autofree char *label = fr_column_format_heading (value->columns);
      g_autofree char *text = fr_cell_format (cell, value->columns->quantity);
      if (value->columns->label && (!isnan (cell.number) || cell.text)
          && !is_repeated (self, outcome, value, text))
        FR_LIST_ROW (listing, FR_FACE_CELL, label, text);
    }

  g_autofree char *title = g_strdup_printf (_ ("%s: key values"), _ (outcome->analysis->title));
  if (listing->rows->len > 1 + FEW_VALUES)
    fr_content_add_listing (self->content, g_steal_pointer (&listing), title, NULL);
}

static void
add_exhibits (FrReport *self, const FrSection *section, const FrOutcome *outcome)
{
  add_figures (self, section, outcome, 0, 1);
  for (guint i = 0; i < outcome->result->tables->len; i++)
    {
      const FrTable *table = outcome->result->tables->pdata[i];
      if (table->role == FR_TABLE_MAIN && belongs (section, outcome, table->key))
        fr_content_add_table (self->content, table);
    }
  if (belongs (section, outcome, "lmoments"))
    add_values (self, outcome);
  add_figures (self, section, outcome, 1, G_MAXUINT);
}

static void
add_results (FrReport *self, const FrSection *section)
{
  for (guint i = 0; section->analyses[i]; i++)
    {
      const FrOutcome *outcome = self->content->owner =
          fr_outcomes_find (self->outcomes, section->analyses[i]);
      if (i > 0)
        fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SUBHEADING, _ (outcome->analysis->title));
      add_prose (self, section, outcome);
      if (i == 0)
        fr_report_add_note (self, section->id);
      if (outcome->result)
        add_exhibits (self, section, outcome);
    }
}

static void
add_warnings (FrReport *self)
{
  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY,
                  self->warnings->len ? _ ("The results of this report are subject to the following.")
                                      : _ ("The analyses gave no warning."))
      ->keep_next = self->warnings->len > 0;
  for (guint i = 0; i < self->warnings->len; i++)
    fr_content_add_counted (self->content, FR_COUNT_WARNING,
                            ((const FrWarning *) self->warnings->pdata[i])->message);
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
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_REFERENCE, references->pdata[i]);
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
    add_results (self, section);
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
